// A calculation's equations with their fractions and roots: as TeX, which Temml turns into the MathML of browsers.
import temml from "temml";
import { equationOf, type Term, termsOf } from "../../design/equation.js";
import { Markup } from "./markup.js";
import { SYMBOL } from "./notation.js";

/** How tightly each operator binds as it is set; a fraction, a root or a function holds its own terms together. */
const BINDING: Record<string, number> = { "+": 1, "-": 1, negative: 1, "*": 2, "/": 3, "~": 3, "**": 3 };
const WHOLE = 4;

/** A symbol's name may be a product or a quotient of symbols. */
const symbolTex = (name: string): string =>
  name.replace(/[^ /]+/g, (part) => {
    const [, factor, letter, subscript] = SYMBOL.exec(part.replace(/\*$/, "")) ?? [];
    if (!subscript) return part.length > 2 ? `\\text{${part}}` : `{${part}}`;
    const set = `{${letter}}_{\\text{${subscript}}}${part.endsWith("*") ? "^*" : ""}`;
    return factor === "√" ? `\\sqrt{${set}}` : `${factor}${set}`;
  });

const hasFraction = (term: Term): boolean =>
  "operator" in term && (term.operator === "/" || (term.operator === "*" && term.terms.some(hasFraction)));

export function equationTex(text: string): string {
  const { symbols } = equationOf(text);
  const binding = (term: Term): number => {
    if ("operator" in term) return BINDING[term.operator] ?? WHOLE;
    if ("number" in term) return term.unit ? 2 : WHOLE;
    return symbols[term.symbol].includes("/") ? 1 : symbols[term.symbol].includes(" ") ? 2 : WHOLE;
  };
  const held = (term: Term, least: number): string =>
    binding(term) < least ? `\\left(${tex(term)}\\right)` : tex(term);
  const tex = (term: Term): string => {
    if ("symbol" in term) return symbolTex(symbols[term.symbol]);
    if ("number" in term) {
      if (term.number === Math.PI) return "\\pi ";
      return `${term.number}${term.unit && (term.unit === "°" ? "°" : `\\,\\text{${term.unit}}`)}`;
    }
    const [a, b] = term.terms;
    switch (term.operator) {
      case "+":
        return `${tex(a)}+${tex(b)}`;
      case "-":
        return `${tex(a)}-${held(b, 2)}`;
      case "negative":
        return `-${held(a, 2)}`;
      case "*":
        // Side by side, a number and a fraction of numbers would read as one number.
        return `${held(a, 2)}${/^(\\dfrac\{)?\d/.test(held(b, 2)) ? "\\times " : "\\,"}${held(b, 2)}`;
      case "/":
        // a/b × c/d is two fractions, and not one within another.
        if ("operator" in a && a.operator === "*" && hasFraction(a.terms[0])) {
          return tex({ operator: "*", terms: [a.terms[0], { operator: "/", terms: [a.terms[1], b] }] });
        }
        return `\\dfrac{${tex(a)}}{${tex(b)}}`;
      case "**":
        return `{${held(a, WHOLE)}}^{${tex(b).replace(/^\\dfrac\{(\d+)\}\{(\d+)\}$/, "$1/$2")}}`;
      case "~":
        return `\\sqrt{${tex(a)}}`;
      case "abs":
        return `\\left|${tex(a)}\\right|`;
      default:
        return `\\${term.operator}\\left(${term.terms.map(tex).join(",\\;")}\\right)`;
    }
  };
  return tex(termsOf(text));
}

const known = new Map<string, Markup>();

/** `equation` is a calculation line's. */
export function typeset(equation: string): Markup {
  const markup = known.get(equation) ?? new Markup(temml.renderToString(equationTex(equation), { throwOnError: true }));
  known.set(equation, markup);
  return markup;
}
