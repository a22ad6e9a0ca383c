// A study's result as rows: for the terminal, the page and a spreadsheet.

import { type Cell, csvText } from "../../model/csv-writer.js";
import { groupBy } from "../validation/statistics.js";
import { showValue } from "./plan.js";
import type { MeshChange, StudyCase, StudyResult } from "./result.js";

const TABLE_HEADER = ["Case", "Result", "Load, kN", "Deflection, mm", "Rotation, mrad", "Nodes"];
export const TEXT_COLUMNS = 2;

function tableRow({ name, status, failure, nodes }: StudyCase): string[] {
  const figures = [failure?.loadKn.toFixed(1), failure?.deflectionMm.toFixed(1), failure?.rotationMrad.toFixed(1)];
  return [name, failure?.mode ?? status, ...[...figures, nodes?.toLocaleString("en")].map((cell) => cell ?? "–")];
}

const sways = (cases: StudyCase[]): boolean => cases.some(({ failure }) => failure?.driftRatio !== undefined);

function driftCells({ failure }: StudyCase): string[] {
  if (failure?.driftRatio === undefined) return ["–", "–"];
  return [(100 * failure.driftRatio).toFixed(2), failure.peakMomentKnm?.toFixed(1) ?? "–"];
}

/** The header and a row for each case, with its drift or the test beside it where there is one. */
export function caseTable({ cases }: StudyResult): string[][] {
  if (sways(cases)) {
    return [
      [...TABLE_HEADER, "Drift, %", "Peak moment, kNm"],
      ...cases.map((item) => [...tableRow(item), ...driftCells(item)]),
    ];
  }
  if (cases.every(({ testKn }) => testKn === null)) return [TABLE_HEADER, ...cases.map(tableRow)];
  const compared = ({ testKn, failure }: StudyCase): string[] => [
    testKn?.toFixed(1) ?? "–",
    testKn && failure ? (testKn / failure.loadKn).toFixed(2) : "–",
  ];
  return [[...TABLE_HEADER, "Test, kN", "Test/load"], ...cases.map((item) => [...tableRow(item), ...compared(item)])];
}

function someOf(cases: StudyCase[]): string {
  return cases[0].name + (cases.length > 1 ? ` and ${cases.length - 1} more` : "");
}

function describeTwins(cases: StudyCase[]): string[] {
  const twins = groupBy(cases, ({ folder }) => folder).flatMap(([, [, ...same]]) => same);
  return twins.length > 0
    ? [`The same analysis as an earlier case, since it reads nothing that differs: ${someOf(twins)}.`]
    : [];
}

function describeMeshChange({ from, to, percent }: MeshChange): string {
  const mesh = ({ name, nodes }: MeshChange["to"]): string => `${name} (${nodes.toLocaleString("en")} nodes)`;
  const change = `${percent > 0 ? "+" : ""}${percent.toFixed(1)} %`;
  return `The last refinement, from ${mesh(from)} to ${mesh(to)}, changed the failure load by ${change}.`;
}

/** What a reader of the table must know too: mesh convergence, why a case has no load, and the warnings. */
export function remarks({ cases, meshChanges }: StudyResult): string[] {
  // Samples' warnings that differ only in their figures are given once, with those of the first case.
  const all = cases.flatMap((item) => item.warnings.map((text) => ({ item, text })));
  const kinds = groupBy(all, ({ item, text }) => (item.family === null ? text : text.replace(/[\d.,\s]+/g, " ")));
  const warnings = kinds.map(([, same]) => {
    const isCommon = same.length === cases.length && same.every(({ text }) => text === same[0].text);
    return `Warning (${isCommon ? "every case" : someOf(same.map(({ item }) => item))}): ${same[0].text}`;
  });
  const causes = cases.filter((item) => !item.failure).map(({ name, message }) => `${name}: ${message}`);
  return [...meshChanges.map(describeMeshChange), ...describeTwins(cases), ...causes, ...warnings];
}

/** Columns that later releases add stand at the end. */
export function studyCsv({ parameters, cases }: StudyResult): string {
  const results = ["status", "mode", "load_kn", "deflection_mm", "rotation_mrad", "nodes", "folder", "message"];
  const later = [
    "moment_x_knm",
    "moment_y_knm",
    "side",
    "test_kn",
    ...(sways(cases) ? ["drift_ratio", "peak_moment_knm"] : []),
  ];
  const all = new Set(cases.flatMap(({ otherValues }) => Object.keys(otherValues)));
  const others = [...all].filter((path) => !parameters.includes(path));
  const valueCell = (value: unknown): Cell =>
    value === undefined || typeof value === "number" ? value : showValue(value);
  const rows = cases.map(({ name, values, otherValues, status, failure, nodes, folder, message, testKn }): Cell[] => [
    name,
    ...parameters.map((path) => valueCell(path in values ? values[path] : (otherValues[path] ?? undefined))),
    ...[status, failure?.mode, failure?.loadKn, failure?.deflectionMm, failure?.rotationMrad, nodes, folder, message],
    ...[failure?.momentKnm?.[0], failure?.momentKnm?.[1], failure?.side, testKn],
    ...(sways(cases) ? [failure?.driftRatio, failure?.peakMomentKnm] : []),
    ...others.map((path) => valueCell(otherValues[path] ?? undefined)),
  ]);
  const header = ["case", ...parameters, ...results, ...later, ...others];
  return csvText([header, ...rows]);
}
