// A validation as the terminal shows it.
import { groupBy } from "../analyses/validation/statistics.js";
import type {
  StatisticsByMethod,
  ValidationMethod,
  ValidationResult,
  ValidationRow,
} from "../analyses/validation/types.js";
import { alignColumns } from "./columns.js";

const fixed = (value: number | null, digits: number): string => value?.toFixed(digits) ?? "–";

/** Text from the table, with nothing in it that would steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

const nameOf = ({ series, specimen }: ValidationRow): string => printable(`${series} ${specimen}`.trim());

function predictionCell({ predictedKn, ratio, mode, method }: ValidationRow): string {
  if (predictedKn === null) return "–";
  const mark = mode === "flexure" && method !== "yield-line" ? "F " : "";
  return `${mark}${fixed(predictedKn, 0)} (${fixed(ratio, 2)})`;
}

function rowLines({ rows, statistics }: ValidationResult): string[] {
  const lines = groupBy(rows, (row) => row.line).map(([, own]) => [
    `${nameOf(own[0])}${own[0].keptOut === "recalled" ? " †" : ""}`,
    `${own[0].keptOut === "lower bound" ? "≥ " : ""}${fixed(own[0].testKn, 0)}`,
    ...own.map(predictionCell),
  ]);
  return alignColumns([["Specimen", "Test", ...Object.keys(statistics)], ...lines], (column) => column > 0);
}

function shareLines({ rows, statistics, shares }: ValidationResult): string[] {
  if (!shares) return [];
  const methods = Object.keys(statistics) as ValidationMethod[];
  const lines = groupBy(
    rows.filter(({ testShare }) => testShare !== undefined),
    (row) => row.line,
  ).map(([, own]) => [
    nameOf(own[0]),
    ...[own[0].testShare, ...own.map(({ share }) => share)].map((share) => fixed(share ?? null, 2)),
  ]);
  const errors = (title: string, key: "meanError" | "largestError"): string[] => [
    title,
    "",
    ...methods.map((method) => fixed(shares[method]?.[key] ?? null, 2)),
  ];
  const table = [
    ["Share of the control", "Test", ...methods],
    ...lines,
    errors("Mean difference", "meanError"),
    errors("Largest", "largestError"),
  ];
  return alignColumns(table, (column) => column > 0);
}

function statisticsRows(name: string, statistics: StatisticsByMethod): string[][] {
  return Object.entries(statistics)
    .filter(([, { n, missing }]) => n + missing > 0)
    .map(([method, { n, missing, mean, cov, fractile }]) => [
      method,
      printable(name),
      missing > 0 ? `${n} of ${n + missing}` : `${n}`,
      ...[mean, cov, fractile].map((value) => fixed(value, 3)),
    ]);
}

function statisticsLines(rows: string[][]): string[] {
  const header = ["Method", "Series", "Rows", "Mean", "COV", "5 % fractile"];
  return rows.length === 0 ? [] : alignColumns([header, ...rows], (column) => column > 1);
}

/** Each row without a load, and each warning once. */
function remarks({ rows, problems, unread = [] }: ValidationResult): string[] {
  const warned = rows.flatMap((row) => row.warnings.map((warning) => ({ row, warning })));
  const warnings = groupBy(warned, ({ row, warning }) => `${row.method}: ${warning}`).map(([, own]) => {
    const { row, warning } = own[0];
    return `Warning, ${row.method}, ${nameOf(row)}${own.length > 1 ? ` and ${own.length - 1} more` : ""}: ${warning}`;
  });
  const causes = rows
    .filter(({ cause }) => cause !== null)
    .map((row) => `No load, ${row.method}, ${nameOf(row)} (line ${row.line}): ${row.cause}`);
  const badLines = [...new Set(problems.map(({ line }) => line))];
  const assumed = groupBy(
    rows.filter((row) => row.assumed),
    (row) => printable(row.assumed ?? ""),
  ).map(([text, own]) => {
    const others = new Set(own.map(({ line }) => line)).size - 1;
    return `Assumed, ${nameOf(own[0])}${others > 0 ? ` and ${others} more` : ""}: ${text}`;
  });
  const hasBounds = rows.some(({ keptOut }) => keptOut === "lower bound");
  return [
    ...assumed,
    ...(hasBounds ? ["≥: the slab did not fail, so the statistics leave it out."] : []),
    ...warnings,
    ...causes,
    ...(unread.length > 0 ? [`Columns that were not read: ${printable(unread.slice(0, 20).join(", "))}`] : []),
    ...(badLines.length > 0 ? [`Left out as bad input: line ${badLines.join(", ")}`] : []),
  ];
}

const RECALLED = "†: recalled, not read. These rows show gross errors only, and are in no other statistic.";

export function validationText(result: ValidationResult): string {
  const perSeries = result.series.length > 1 ? result.series : [];
  const seriesRows = perSeries.flatMap(({ name, statistics }) => statisticsRows(name, statistics));
  const recalled = (result.recalled ?? []).flatMap(({ name, statistics }) => statisticsRows(`${name} †`, statistics));
  const blocks = [
    ["Predicted load in kN (test/predicted), with mean strengths and no safety factors. F: flexure came first."],
    rowLines(result),
    statisticsLines(groupBy(seriesRows, ([method]) => method).flatMap(([, own]) => own)),
    shareLines(result),
    recalled.length > 0
      ? [RECALLED, ...statisticsLines(groupBy(recalled, ([method]) => method).flatMap(([, own]) => own))]
      : [],
    remarks(result),
    statisticsLines(statisticsRows("all", result.statistics)),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
