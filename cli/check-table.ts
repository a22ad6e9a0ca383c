// The result of the checks as the terminal shows it.

import { NO_DESIGN_FORM } from "../design/method.js";
import { citation, PROVENANCE_LEGEND } from "../design/provenance.js";
import type { CalculationLine, CheckResult, MethodResult } from "../design/types.js";
import { utilisationText } from "../design/utilisation.js";
import { alignColumns } from "./columns.js";

const BASES = ["mean", "design"] as const;
const CODES = ["ec2", "ec2-2023", "tr060", "aci318", "aci318-19", "csa-a23.3", "as3600", "mc2010", "mc2010-iv"];
const NONE = "–";

function meanCells({ mean }: MethodResult, testKn: number | null): string[] {
  const cells = mean.applicable ? [mean.loadKn.toFixed(0), mean.mode] : [NONE, ""];
  return testKn === null ? cells : [...cells, mean.applicable ? (testKn / mean.loadKn).toFixed(2) : ""];
}

function designCells({ design }: MethodResult): string[] {
  if (!design.applicable) return [NONE];
  const { resistanceKn, mode, utilisation, passes } = design;
  const verdict = passes ? "passes" : (utilisation ?? 0) > 1 ? "FAILS" : "FAILS on detailing";
  return [resistanceKn.toFixed(0), mode, ...(utilisation === null ? [] : [utilisationText(utilisation), verdict])];
}

const applies = ({ mean, design }: MethodResult): boolean => mean.applicable || design.applicable;

/** The codes first, with a code's editions and levels together. */
function inOrder(methods: MethodResult[]): MethodResult[] {
  const rank = ({ method }: MethodResult): number => (CODES.includes(method) ? CODES.indexOf(method) : CODES.length);
  return [...methods].sort((a, b) => rank(a) - rank(b));
}

/** A header, and a line for each method that gives a value. */
export function checkTableLines({ methods, testKn, actionKn }: CheckResult): string[] {
  const header = [
    ...["Method", "Mean, kN", "Mode", ...(testKn === null ? [] : ["Test/mean"])],
    ...["|", "Design, kN", "Mode", ...(actionKn === null ? [] : ["VEd/design", ""])],
  ];
  const rows = inOrder(methods.filter(applies)).map((result) => [
    result.method,
    ...meanCells(result, testKn),
    "|",
    ...designCells(result),
  ]);
  return rows.length > 0 ? alignColumns([header, ...rows], (column) => /kN|\//.test(header[column])) : [];
}

/** Each text once, after the methods that it holds for. */
function grouped(entries: [method: string, text: string][]): string[] {
  const byText = new Map<string, Set<string>>();
  for (const [method, text] of entries) byText.set(text, (byText.get(text) ?? new Set<string>()).add(method));
  return [...byText].map(([text, methods]) => `${[...methods].join(", ")}: ${text}`);
}

/** Why a value is missing, and what to know of one that is there. */
function remarksOn({ mean, design }: MethodResult, verbose: boolean): string[] {
  if (!mean.applicable && !design.applicable) return [mean.reason];
  const ofMean = mean.applicable ? mean.warnings : [mean.reason];
  if (design.applicable) {
    const ofDesign = [...design.violations, ...design.warnings];
    // A remark on the mean value is left out if the design value has the same one, but for its figures.
    const wording = (text: string): string => text.replace(/[\d.]+/g, "");
    const meanOnly = ofMean.filter((text) => !ofDesign.some((said) => wording(said) === wording(text)));
    return [...ofDesign, ...meanOnly.map((text) => `For the mean value: ${text}`)];
  }
  return verbose || design.reason !== NO_DESIGN_FORM ? [...ofMean, design.reason] : ofMean;
}

function reinforcementText({ methods, reinforcement }: CheckResult): string[] {
  // A result of release 0.1.0 has the proposal of ec2 only, and outside its methods.
  const proposals = inOrder(methods).flatMap(({ method, reinforcement: own }) => {
    const proposal = own ?? (method === "ec2" ? reinforcement : null);
    return proposal ? [{ method, ...proposal }] : [];
  });
  if (proposals.length === 0) return [];
  const messages = grouped(proposals.map(({ method, message }) => [method, message]));
  const lines = ["Shear reinforcement for VEd", ...messages.map((line) => `  ${line}`)];
  const first = proposals.find(({ shearReinforcement }) => shearReinforcement);
  if (!first?.shearReinforcement) return lines;
  const value = (given: unknown): unknown => (typeof given === "number" ? +given.toFixed(4) : given);
  const entries = Object.entries(first.shearReinforcement).map(([key, given]) => `${key}: ${value(given)}`);
  return [
    ...lines,
    "",
    `To paste into the model, for ${first.method}:`,
    `shearReinforcement: { ${entries.join(", ")} }`,
  ];
}

const joinBlocks = (blocks: string[][]): string =>
  blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");

export function formatCheckTable(result: CheckResult, verbose = false): string {
  const { name, testKn, actionKn, methods, notes } = result;
  const loads = [testKn && `, test ${testKn.toFixed(0)} kN`, actionKn && `, VEd ${actionKn.toFixed(0)} kN`];
  const legend = "Mean: mean strengths and no safety factors, to compare with a test. Design: with partial factors.";
  const remarks = inOrder(methods).flatMap((one) =>
    remarksOn(one, verbose).map((text): [string, string] => [one.method, text]),
  );
  return joinBlocks([
    [`Checks of ${name}${loads.join("")}`, legend],
    checkTableLines(result).map((line) => `  ${line}`),
    [...notes, ...grouped(remarks)],
    reinforcementText(result),
  ]);
}

function figure(value: number): string {
  if (Math.abs(value) >= 1e6) return value.toExponential(3);
  return Math.abs(value) >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(4)));
}

function calculationText(heading: string, lines: CalculationLine[]): string[] {
  const rows = lines.map(({ symbol, value, unit, formula, ...line }) => [
    symbol,
    figure(value),
    unit,
    line.source ? `${formula}  [${citation(line)}]` : formula,
  ]);
  return [heading, ...alignColumns(rows, (column) => column === 1).map((line) => `  ${line}`)];
}

/** Every calculation, line by line. */
export function formatCalculations({ methods, reinforcement }: CheckResult): string {
  const blocks = methods.flatMap((result) =>
    BASES.map((basis) => {
      const value = result[basis];
      if (!value.applicable) return [];
      const load = value.basis === "mean" ? value.loadKn : value.resistanceKn;
      const heading = `${result.title} (${result.method}), ${basis} value: ${figure(load)} kN, ${value.mode}`;
      return calculationText(heading, value.calculation);
    }),
  );
  if (reinforcement?.calculation.length)
    blocks.push(calculationText("Shear reinforcement to ec2", reinforcement.calculation));
  return joinBlocks([[PROVENANCE_LEGEND], ...blocks]);
}
