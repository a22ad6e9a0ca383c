// A checked schedule as rows: for a spreadsheet, the terminal and the page.
import { csvText } from "../study/tables.js";
import type { ScheduleEntry, ScheduleResult } from "./types.js";

export const verdictOf = ({ passes, utilisation }: ScheduleEntry): string =>
  utilisation === null ? "not checked" : passes ? "passes" : "fails";

/** `length` writes a length in mm. */
export function studsNeeded({ reinforcement, passes }: ScheduleEntry, length: (mm: number) => string = String): string {
  if (!reinforcement) return "";
  const { status, shearReinforcement: studs } = reinforcement;
  if (status === "not-needed") return "none";
  if (passes) return "as given";
  if (!studs) return "none will do";
  return `${studs.rings} rings of ${studs.perRing} Ø${length(studs.diameter)} at ${length(studs.spacing)}`;
}

export function scheduleCsv({ columns }: ScheduleResult): string {
  const header = "column,method,utilisation,verdict,case,line,ved_kn,vrd_kn,mode,studs_needed,first_stud_mm,remarks";
  const rows = columns.map((entry) => [
    ...[entry.name, entry.method, entry.utilisation, verdictOf(entry), entry.case, entry.line],
    ...[entry.actionKn, entry.resistanceKn, entry.mode, studsNeeded(entry)],
    entry.passes ? null : entry.reinforcement?.shearReinforcement?.first,
    entry.cause ?? [...entry.violations, ...entry.warnings].join(" "),
  ]);
  // The byte-order mark tells Excel that the text is UTF-8.
  return `\ufeff${csvText([header.split(","), ...rows])}`;
}

/** Each remark once, with the columns that it is about. */
export function groupedRemarks({ columns }: ScheduleResult, remarksOf: (entry: ScheduleEntry) => string[]): string[] {
  const groups = new Map<string, Set<string>>();
  for (const entry of columns) {
    for (const remark of remarksOf(entry))
      groups.set(remark, (groups.get(remark) ?? new Set<string>()).add(entry.name));
  }
  const count = new Set(columns.map(({ name }) => name)).size;
  return [...groups].map(([remark, names]) => {
    const more = names.size > 3 ? ` and ${names.size - 3} more` : "";
    return `${names.size === count && count > 1 ? "Every column" : [...names].slice(0, 3).join(", ") + more}: ${remark}`;
  });
}

/** A column passes if it does by every method. */
export function tally({ columns }: ScheduleResult): string {
  const count = (keep: (entry: ScheduleEntry) => boolean): number =>
    new Set(columns.filter(keep).map(({ name }) => name)).size;
  const [all, failing, notPassing] = [
    count(() => true),
    count((entry) => verdictOf(entry) === "fails"),
    count(({ passes }) => !passes),
  ];
  const unchecked = notPassing > failing ? `, ${notPassing - failing} not checked` : "";
  const methods = new Set(columns.map(({ method }) => method));
  const by = methods.size > 1 ? `all of ${[...methods].sort().join(", ")}` : [...methods][0];
  return `Of ${all} ${all === 1 ? "column" : "columns"}, by ${by}: ${all - notPassing} pass, ${failing} fail${unchecked}.`;
}
