// A checked schedule as the terminal shows it.
import { groupedRemarks, lineTally, studsNeeded, tally, verdictOf } from "../analyses/schedule/tables.js";
import type { ScheduleResult } from "../analyses/schedule/types.js";
import { utilisationText } from "../design/utilisation.js";
import { orderSummary } from "../viewer/studs/order.js";
import { alignColumns } from "./columns.js";

const HEADER = ["Column", "Method", "Case", "VEd, kN", "VRd, kN", "Utilisation", "Verdict", "Studs needed"];

export function scheduleText(result: ScheduleResult): string {
  const rows = result.columns.map((entry) => [
    entry.name,
    entry.method,
    entry.case ?? (entry.line === null ? "" : `line ${entry.line}`),
    ...[entry.actionKn, entry.resistanceKn].map((force) => force?.toFixed(0) ?? "–"),
    utilisationText(entry.utilisation),
    entry.passes ? "passes" : entry.line === null ? "NO VERDICT" : verdictOf(entry).toUpperCase(),
    [entry.studType, studsNeeded(entry)].filter(Boolean).join(": "),
  ]);
  const remarks = groupedRemarks(result, ({ cause, violations, warnings }) => [
    ...(cause === null ? [] : [cause]),
    ...violations,
    ...warnings,
  ]);
  const table = alignColumns([HEADER, ...rows], (column) => column >= 3 && column <= 5);
  const { order } = result;
  const ordered =
    order && order.types.length + order.omitted.length > 0 ? [`To ${order.method}: ${orderSummary(order)}`] : [];
  const blocks = [table, [...result.warnings, ...remarks], [...ordered, lineTally(result), tally(result)]];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
