// A calculation line by line, and the requirements that it is held to.
import { citation } from "../../design/provenance.js";
import type { CalculationLine, Figure, Verification } from "../../design/types.js";
import { figureText, type UnitSystem } from "./figures.js";
import { type Content, html, type Markup, table, verdict } from "./markup.js";
import { typeset } from "./mathematics.js";
import { formulaSetter, symbol, withPowers } from "./notation.js";

const unbroken = (figure: string): string => figure.replace(" ", "\u00a0");

const withNumbers = (parts: (string | Figure)[], units: UnitSystem): string =>
  parts.map((part) => (typeof part === "string" ? part : unbroken(figureText(part, units)))).join("");

/** The second line of an equation, unless it would only repeat the result. */
function secondLine(parts: (string | Figure)[] | undefined, units: UnitSystem, result: Figure): Content {
  const text = parts ? withNumbers(parts, units) : "";
  return (
    text !== "" &&
    text !== unbroken(figureText(result, units)) &&
    html`<div class="numbers">= ${withPowers(html`${text}`)}</div>`
  );
}

const isSame = (line: CalculationLine, other: CalculationLine | undefined): boolean =>
  line.symbol === other?.symbol && line.formula === other.formula && line.value === other.value;

/** `above` is a calculation that this one goes on from; the lines that both begin with are not printed again. */
export function calculationTable(all: CalculationLine[], units: UnitSystem, above: CalculationLine[] = []): Content {
  const shared = all.findIndex((line, k) => !isSame(line, above[k]));
  if (shared < 0) return false;
  const lines = all.slice(shared);
  const set = formulaSetter([...above, ...lines].map((line) => line.symbol));
  const repeat =
    shared > 0 && html`<p class="lead">Down to ${symbol(all[shared - 1].symbol)}, the lines are those above.</p>\n`;
  // An empirical equation is worked in mm and MPa, so the reader needs its figures in those too.
  const needsMetric = units === "us" && all.some(({ empirical }) => empirical);
  const rows = lines.map((line, k) => {
    const [value, metric] = [figureText(line, units), figureText(line, "si")];
    const step = line.step !== lines[k - 1]?.step && line.step;
    const heading = step && html`<tr class="step"><th colspan="4">${step}</th></tr>\n`;
    const numbers = secondLine(line.substituted, line.empirical ? "si" : units, line);
    const second = needsMetric && metric !== value && html`<div class="numbers">${metric}</div>`;
    return html`${heading}<tr><td>${symbol(line.symbol)}</td><td>${line.equation ? typeset(line.equation) : set(line.formula)}${numbers}</td><td class="number">${value}${second}</td><td>${citation(line)}</td></tr>\n`;
  });
  return html`${repeat}<table class="calculation stacks"><thead><tr><th>Symbol</th><th>Equation</th><th class="number">Value</th><th>Clause</th></tr></thead><tbody>${rows}</tbody></table>\n`;
}

export function verificationTable(checks: Verification[], lines: CalculationLine[], units: UnitSystem): Markup {
  const set = formulaSetter(lines.map((line) => line.symbol));
  const rows = checks.map((check): Content[] => {
    const limit = { value: check.limit, unit: check.unit };
    return [
      html`${set(check.what)} ${check.relation} ${set(check.formula)}${secondLine(check.substituted, units, limit)}`,
      `${figureText(check, units)} ${check.relation} ${figureText(limit, units)}`,
      verdict(check.holds, ["met", "NOT MET"]),
      citation(check),
    ];
  });
  return table(["Requirement", ">Value and limit", "Verdict", "Clause"], rows);
}
