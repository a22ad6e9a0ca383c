// A checked schedule as rows: for a spreadsheet, the terminal and the page.
import { spreadsheetCsv } from "../../model/csv-writer.js";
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
  const header =
    "column,method,utilisation,verdict,case,line,ved_kn,vrd_kn,mode,studs_needed,first_stud_mm,remarks,stud_type";
  const rows = columns.map((entry) => [
    ...[entry.name, entry.method, entry.utilisation, verdictOf(entry), entry.case, entry.line],
    ...[entry.actionKn, entry.resistanceKn, entry.mode, studsNeeded(entry)],
    entry.passes ? null : entry.reinforcement?.shearReinforcement?.first,
    entry.cause ?? [...entry.violations, ...entry.warnings].join(" "),
    entry.studType,
  ]);
  return spreadsheetCsv([header.split(","), ...rows]);
}

const some = (names: string[]): string =>
  names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");

/** Each remark once, with the columns that it is about, and the methods unless it holds for all of them. */
export function groupedRemarks({ columns }: ScheduleResult, remarksOf: (entry: ScheduleEntry) => string[]): string[] {
  const methodsOf = new Map<string, Map<string, string[]>>();
  for (const entry of columns) {
    const { name, method } = entry;
    for (const remark of new Set(remarksOf(entry))) {
      const byName = methodsOf.get(remark) ?? new Map<string, string[]>();
      methodsOf.set(remark, byName.set(name, [...(byName.get(name) ?? []), method]));
    }
  }
  const [nameCount, allMethods] = (["name", "method"] as const).map(
    (key) => new Set(columns.map((entry) => entry[key])).size,
  );
  return [...methodsOf].flatMap(([remark, byName]) => {
    const groups = new Map<string, string[]>();
    for (const [name, methods] of byName) {
      const by = methods.length === allMethods ? "" : `, by ${methods.sort().join(", ")}`;
      if (!groups.get(by)?.push(name)) groups.set(by, [name]);
    }
    return [...groups].map(
      ([by, names]) => `${names.length === nameCount && nameCount > 1 ? "Every column" : some(names)}${by}: ${remark}`,
    );
  });
}

/** Every line that is not blank is counted once. */
export function lineTally({ lines }: ScheduleResult): string {
  if (!lines) return "";
  const [checked, refused, noData] = [lines.checked.length, lines.refused.length, lines.noData.length];
  const kinds = [...new Set(lines.noData.map(({ kind }) => kind))].join(", ");
  return `Of the table's ${checked + refused + noData} lines: ${checked} checked, ${refused} refused, ${noData} no data (${kinds}).`;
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
