import { type Equation, equationOf } from "./equation.js";
import type { Perimeter } from "./perimeter.js";
import { citation, provenanceOf, type Reading } from "./provenance.js";
import type { CalculationLine, CalculationUnit, Figure, Verification } from "./types.js";
import { type Remedy, ROUND_OFF } from "./verdict.js";

/** In N, mm and radians; the other units are these already. */
const SIZE_OF: Partial<Record<CalculationUnit, number>> = {
  kN: 1e3,
  kNm: 1e6,
  "kNm/m": 1e3,
  "mm²/m": 1e-3,
  "°": Math.PI / 180,
};

/** An equation with the lines that its symbols stood for. */
interface Working {
  equation: Equation;
  operands: Entry[];
  value: number;
}

interface Entry {
  symbol: string;
  unit: CalculationUnit;
  value: number;
  from: string | Working;
  source: string;
  step: string;
  empirical: boolean;
}

interface Rule {
  kind: Verification["kind"];
  what: string;
  given: Entry;
  relation: Verification["relation"];
  limit: Working;
  source: string;
  holds: boolean;
  remedy?: Remedy;
}

const figureOf = ({ value, unit }: Figure): Figure => ({ value: value / (SIZE_OF[unit] ?? 1), unit });

/** A figure is bracketed where its sign or its unit could be misread. */
function substituted({ equation: { texts }, operands }: Working): (string | Figure)[] {
  const parts: (string | Figure)[] = [];
  let text = texts[0];
  for (const [index, operand] of operands.entries()) {
    const after = texts[index + 1];
    const binds = /[√/]$/.test(text) || /^[²^]/.test(after);
    const bracketed = operand.value < 0 || (binds && operand.unit !== "");
    parts.push(bracketed ? `${text}(` : text, figureOf(operand));
    text = bracketed ? `)${after}` : after;
  }
  return [...parts, text].filter((part) => part !== "");
}

const sourced = (source: string, reading: Reading): Pick<CalculationLine, "source" | "provenance"> =>
  source ? { source, provenance: provenanceOf(source, reading) } : { source };

function lineOf(entry: Entry, reading: Reading): CalculationLine {
  const { symbol, from, step } = entry;
  const source = sourced(entry.source, reading);
  const { value, unit } = figureOf(entry);
  if (typeof from === "string") return { symbol, formula: from, value, unit, ...source, step };
  const line = {
    symbol,
    formula: from.equation.written,
    equation: from.equation.text,
    value,
    unit,
    ...source,
    step,
    substituted: substituted(from),
  };
  return entry.empirical ? { ...line, empirical: true } : line;
}

function verificationOf({ kind, what, given, relation, limit, source, holds }: Rule, reading: Reading): Verification {
  return {
    ...{ kind, what, ...figureOf(given), relation, limit: figureOf({ value: limit.value, unit: given.unit }).value },
    ...{ formula: limit.equation.written, substituted: substituted(limit), ...sourced(source, reading), holds },
  };
}

function violationOf(rule: Rule, reading: Reading): string {
  const verification = verificationOf(rule, reading);
  const { what, value, relation, limit, formula } = verification;
  const source = citation(verification);
  // The small offset makes a tie round the same way in any units.
  const [given, allowed] = [value, limit].map((number) => Number((number * (1 + ROUND_OFF)).toPrecision(4)));
  const reason = rule.limit.operands.length > 0 ? `${formula}, ${source}` : source;
  return `${what} is ${given}, ${relation === "≤" ? "more" : "less"} than ${allowed} (${reason}).`;
}

/** Keeps a calculation as it is made. Values go in and come out in N, mm and radians, whatever unit is shown. */
export class Worksheet {
  readonly warnings: string[] = [];
  readonly perimeters: [symbol: string, Perimeter][] = [];
  private readonly entries: Entry[] = [];
  private readonly latest = new Map<string, Entry>();
  private readonly rules: Rule[] = [];
  private heading = "";

  /** `part` names the section of the slab that the steps are about, where there are several. */
  constructor(
    private readonly part = "",
    private readonly reading: Reading = {},
  ) {}

  step(heading: string): void {
    this.heading = this.part ? `${this.part}: ${heading[0].toLowerCase()}${heading.slice(1)}` : heading;
  }

  /** An input, a length measured in plan, or the root of an equation. */
  given(symbol: string, unit: CalculationUnit, words: string, value: number, source = ""): number {
    return this.add({ symbol, unit, value, from: words, source, step: this.heading, empirical: false });
  }

  /** By an equation that holds in any units. */
  derive(symbol: string, unit: CalculationUnit, equation: string, source = "", empirical = false): number {
    const from = this.work(equation);
    return this.add({ symbol, unit, value: from.value, from, source, step: this.heading, empirical });
  }

  /** By an equation that holds in mm and MPa only. */
  empirical(symbol: string, unit: CalculationUnit, equation: string, source = ""): number {
    return this.derive(symbol, unit, equation, source, true);
  }

  value(symbol: string): number {
    return this.entryOf(symbol).value;
  }

  /** A sheet that goes on from this one's lines and leaves it as it is, for a trial. */
  copy(): Worksheet {
    const copy = new Worksheet();
    for (const [symbol, entry] of this.latest) copy.latest.set(symbol, entry);
    return copy;
  }

  has(symbol: string): boolean {
    return this.latest.has(symbol);
  }

  warn(when: boolean, text: string): void {
    if (when) this.warnings.push(text);
  }

  /** A detailing rule on the line `symbol`. `remedy` is what a designer of studs can do about it. */
  atMost(what: string, symbol: string, limit: string, source: string, remedy?: Remedy): void {
    this.verify("detailing", what, symbol, "≤", limit, source, remedy);
  }

  atLeast(what: string, symbol: string, limit: string, source: string, remedy?: Remedy): void {
    this.verify("detailing", what, symbol, "≥", limit, source, remedy);
  }

  verify(
    kind: Rule["kind"],
    what: string,
    symbol: string,
    relation: Rule["relation"],
    equation: string,
    source: string,
    remedy?: Remedy,
  ): void {
    const [given, limit] = [this.entryOf(symbol), this.work(equation)];
    const margin = relation === "≤" ? limit.value - given.value : given.value - limit.value;
    const holds = margin >= -ROUND_OFF * Math.abs(limit.value);
    this.rules.push({ kind, what, given, relation, limit, source, holds, remedy });
  }

  /** Copies the broken rules of another sheet of the same section, so that they fail this one too. */
  adoptBrokenRules(other: Worksheet): void {
    const isNew = ({ what }: Rule): boolean => !this.broken.some((rule) => rule.what === what);
    this.rules.push(...other.broken.filter(isNew));
  }

  get broken(): Rule[] {
    return this.rules.filter(({ kind, holds }) => kind === "detailing" && !holds);
  }

  get violations(): string[] {
    return this.broken.map((rule) => violationOf(rule, this.reading));
  }

  get verifications(): Verification[] {
    return this.rules.map((rule) => verificationOf(rule, this.reading));
  }

  get lines(): CalculationLine[] {
    return this.entries.map((entry) => lineOf(entry, this.reading));
  }

  private add(entry: Entry): number {
    this.entries.push(entry);
    this.latest.set(entry.symbol, entry);
    return entry.value;
  }

  private entryOf(symbol: string): Entry {
    const entry = this.latest.get(symbol);
    if (!entry) throw new Error(`The calculation has no line for ${symbol}`);
    return entry;
  }

  /** An equation worked out, without a line of its own. */
  work(text: string): Working {
    const equation = equationOf(text);
    const operands = equation.symbols.map((symbol) => this.entryOf(symbol));
    return { equation, operands, value: equation.evaluate(operands.map(({ value }) => value)) };
  }
}
