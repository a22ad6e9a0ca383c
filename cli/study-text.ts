import type { StudyResult } from "../analyses/study/result.js";
import type { ScatterResult } from "../analyses/study/scatter.js";
import { SCATTER_HEADER, scatterRemarks, scatterRows, scatterTitle } from "../analyses/study/scatter-text.js";
import { caseTable, remarks, TEXT_COLUMNS } from "../analyses/study/tables.js";
import { alignColumns } from "./columns.js";

const BAR_LENGTH = 40;

function scatterText(scatter: ScatterResult): string[][] {
  const most = Math.max(BAR_LENGTH, ...scatter.histogram.map(({ count }) => count));
  const bars = scatter.histogram.map(({ fromKn, toKn, count }) => [
    `${fromKn} to ${toKn} kN`,
    String(count),
    "█".repeat(Math.ceil((BAR_LENGTH * count) / most)),
  ]);
  const table = scatter.mean ? alignColumns([SCATTER_HEADER, ...scatterRows(scatter)], (column) => column > 0) : [];
  return [[scatterTitle(scatter)], table, alignColumns(bars, (column) => column < 2), scatterRemarks(scatter)];
}

/** A scatter study's statistics stand in place of its cases. */
export function studyText(result: StudyResult): string {
  const cases = alignColumns(caseTable(result), (column) => column >= TEXT_COLUMNS);
  const blocks = result.scatter.length > 0 ? result.scatter.flatMap(scatterText) : [cases];
  const laws = new Set(result.cases.map(({ law }) => law));
  const facts = [`Concrete law: ${[...laws].join(", ")}.`, ...remarks(result)];
  return [...blocks, facts, result.found ? [result.found.message] : []]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
