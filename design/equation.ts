// An equation is written once, as a calculation shows it, and is worked out from that text. So the numbers that
// a checker reads are those that were used. A symbol stands in braces: "min(1 + √(200 mm/{d}), 2)".
import jsep from "jsep";
import { UNITS } from "../model/units.js";

/** Of the values of the equation's symbols, in N, mm and radians. */
type Formula = (values: number[]) => number;

export interface Equation {
  text: string;
  /** In the order of the text, with repeats. */
  symbols: string[];
  /** The text before, between and after the symbols. */
  texts: string[];
  /** The text as it is printed, with products written side by side. */
  written: string;
  evaluate: Formula;
}

const LITERAL_UNITS: Record<string, number> = { ...UNITS.length, ...UNITS.stress, "°": Math.PI / 180 };
const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  ...{ min: Math.min, max: Math.max, abs: Math.abs, sin: Math.sin, exp: Math.exp, ln: Math.log },
  ...{ "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b, "**": Math.pow },
  ...{ "~": Math.sqrt, negative: (value) => -value },
};
const SIGNS: Record<string, string> = { "×": "*", "−": "-", "^": "**", "²": "**2", "√": "~" };

/** A symbol by its place among the equation's, a number with its unit, or one of `FUNCTIONS` of other terms. */
export type Term = { symbol: number } | { number: number; unit: string } | { operator: string; terms: Term[] };

function termOf(expression: jsep.Expression): Term {
  const node = expression as jsep.CoreExpression;
  const applied = (operator: string, ...operands: jsep.Expression[]): Term => {
    if (!(operator in FUNCTIONS)) throw new Error(`An equation has the unknown operator ${operator}`);
    return { operator, terms: operands.map(termOf) };
  };
  if (node.type === "Literal") {
    const [number, unit = ""] = String(node.value).split(" ");
    return { number: Number(number), unit };
  }
  if (node.type === "Identifier" && node.name === "π") return { number: Math.PI, unit: "" };
  if (node.type === "Identifier" && node.name[0] === "$") return { symbol: Number(node.name.slice(1)) };
  if (node.type === "UnaryExpression") return applied(node.operator, node.argument);
  if (node.type === "CallExpression") return applied(String(node.callee.name), ...node.arguments);
  if (node.type !== "BinaryExpression") throw new Error(`An equation has a stray ${node.type}`);
  return node.left.name === "_" ? applied("negative", node.right) : applied(node.operator, node.left, node.right);
}

/** jsep reads JavaScript's signs. A leading minus is given a left side, so that −x² is not read as (−x)². */
export function termsOf(text: string): Term {
  let symbols = 0;
  const script = text
    .replace(/\{[^}]+\}/g, () => `$${symbols++}`)
    .replace(/([\d.]+)(?: (mm|in|MPa|psi)\b|(°))/g, '"$1 $2$3"')
    .replace(/\|([^|]+)\|/g, "abs($1)")
    .replace(/(^|[(,] ?)−/g, "$1_ −")
    .replace(/[×−^²√]/g, (sign) => SIGNS[sign]);
  return termOf(jsep(script));
}

function formulaOf(term: Term): Formula {
  if ("symbol" in term) return (values) => values[term.symbol];
  if ("number" in term) return () => term.number * (term.unit ? LITERAL_UNITS[term.unit] : 1);
  const [operation, [first, ...others]] = [FUNCTIONS[term.operator], term.terms.map(formulaOf)];
  if (others.length === 0) return (values) => operation(first(values));
  return others.reduce((left, right) => (values) => operation(left(values), right(values)), first);
}

/** The cache is bounded, since an equation's text holds no value of the model. */
const known = new Map<string, Equation>();

export function equationOf(text: string): Equation {
  let equation = known.get(text);
  if (!equation) {
    const parts = text.split(/[{}]/);
    equation = {
      text,
      symbols: parts.filter((_, index) => index % 2 === 1),
      texts: parts.filter((_, index) => index % 2 === 0),
      // A product after a division or a unit keeps its ×, so that it is not read as part of them.
      written: text.replace(/(?<!\/√?(?:\{[^}]*\}|[\d.]+|\([^()]*\))²?|[a-z]) × (?!\d)/g, " ").replace(/[{}]/g, ""),
      evaluate: formulaOf(termsOf(text)),
    };
    known.set(text, equation);
  }
  return equation;
}
