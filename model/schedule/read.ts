// A column schedule: a row for each column and load case.
import { withAnnex } from "../annex-file.js";
import { InputError, type InputProblem } from "../errors.js";
import { nearest } from "../fields.js";
import { exportTitle } from "../forces/find.js";
import { type ForceOptions, Forces } from "../forces/join.js";
import { ValueError } from "../numbers.js";
import { applyOverrides } from "../overrides.js";
import { readModelInput } from "../read.js";
import type { ModelInput } from "../resolve.js";
import { readTable, type Table } from "../table.js";
import { squash } from "../table-header.js";
import type { NoDataLine } from "../table-sections.js";
import { parseQuantity } from "../units.js";
import { unitOf } from "./cells.js";
import { ColumnList, type ScheduledColumn } from "./column-list.js";
import { Draft } from "./draft.js";
import { HEADINGS, OF_FORCES, readHeader } from "./headers.js";
import { type Common, NEEDS } from "./row.js";
import { UnreadCells } from "./unread.js";

const MOST_ROWS = 20_000;

/** To pass over a header like these would make a column look stronger than it is. */
const WEAKENING = /^(m[\s_,]*(ed|u)?[\s_,]*[xyz\d]{0,2}\b|moment|opening|hole|void|eccentr|e[xy]\b)/i;
const LIKE_POSITION = /^(posit|locat|type\b|edge|corner)/i;

export interface ScheduleSource extends ForceOptions {
  /** The values that the columns share: a model file, or an object laid out like one. It need not be whole. */
  base?: string | { [Section in keyof ModelInput]?: Partial<ModelInput[Section]> };
  /** Model paths and values for every row, over the row's own. */
  set?: Record<string, unknown>;
  /** The worksheet to read, where a workbook has several with such a table. */
  sheet?: string;
  /** Headers whose cells say nothing that the checks need. */
  ignore?: readonly string[];
}

export interface Schedule {
  columns: ScheduledColumn[];
  /** The lines that are neither blank nor a row of some column. */
  noData: NoDataLine[];
  /** What holds for the whole table. */
  warnings: string[];
}

function commonValues({ base = {}, set = {} }: ScheduleSource): Common {
  const given = typeof base === "string" ? readModelInput(base) : base;
  // A test belongs to one connection.
  const shared = withAnnex(applyOverrides(given, { measured: null, ...set }), ".");
  return { base: shared, set: "design.annex" in set ? { ...set, "design.annex": shared.design?.annex } : set };
}

function unitProblems({ file, headers }: Table): InputProblem[] {
  return Object.entries(headers).flatMap(([column, header]) => {
    const { kind } = HEADINGS[column];
    try {
      if (kind) parseQuantity(`1 ${unitOf(header)}`, kind);
      return [];
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return { file, field: header, cause: error.message };
    }
  });
}

function refuseHeaders(table: Table, { base }: Common, unread: string[], ignore: readonly string[]): void {
  const { file, headers } = table;
  const problems = unitProblems(table);
  const shared = new Draft(base);
  for (const { columns, paths } of NEEDS) {
    if (columns.some((column) => headers[column]) || paths.some((path) => shared.has(path))) continue;
    const guess = unread.length > 0 ? `; is it "${nearest(columns[0], unread)}"?` : "";
    problems.push({
      file,
      field: columns[0],
      cause: `the header has no such column, and no base model gives it${guess}`,
    });
  }
  const mayMatter = (header: string): boolean =>
    WEAKENING.test(header) || (!headers.Position && LIKE_POSITION.test(header));
  for (const header of unread.filter(mayMatter)) {
    const cause =
      "is not a known header, and may matter; use Position, MEdx, MEdy or Opening, or leave it out with --ignore";
    problems.push({ file, field: header, cause });
  }
  for (const header of ignore.filter((name) => !table.unread.some((other) => squash(other) === squash(name))))
    problems.push({ file, field: "ignore", cause: `the table has no header "${header}"` });
  if (problems.length > 0) throw new InputError(problems);
}

function warningsOf(table: Table, noData: NoDataLine[], unread: string[]): string[] {
  const { headers, shortLines, otherSheets } = table;
  const some = (what: string, items: (string | number)[]): string | false =>
    items.length > 0 && `${what} ${items.slice(0, 20).join(", ")}${items.length > 20 ? ", …" : ""}.`;
  const remarks = noData.filter(({ kind }) => kind === "remark" || kind === "total").map(({ line }) => line);
  const warnings = [
    some("These headers are not known, and their cells were not read:", unread),
    some(
      "Left out, as asked:",
      table.unread.filter((header) => !unread.includes(header)),
    ),
    some("These worksheets were not read:", otherSheets),
    some("Taken as a remark or a total, and not checked: line", remarks),
    some("Shorter than the header, and taken as empty at the end: line", shortLines),
    (headers.MEdx || headers.MEdy) &&
      "MEdx shifts VEd along +x, the direction of c1, and MEdy along +y. Without a Free side, that is away from a free edge.",
    (headers.Mx || headers.My) &&
      "Mx is about x, so it shifts VEd along y, and My along x; each is taken with either sign. For moments along the axes, use MEdx and MEdy.",
  ];
  return warnings.flatMap((warning) => warning || []);
}

function scheduleTable(file: string, { sheet, forces }: ScheduleSource, isIgnored: (header: string) => boolean): Table {
  const required = forces === undefined ? ["Column", "VEd"] : ["Column"];
  const columnOf = (header: string): string | undefined => {
    const column = isIgnored(header) ? undefined : readHeader(header)?.column;
    return forces === undefined && OF_FORCES.includes(column ?? "") ? undefined : column;
  };
  const columns = Object.keys(HEADINGS);
  try {
    return readTable(file, {
      required,
      optional: columns.filter((column) => !required.includes(column)),
      words: columns.filter((column) => !HEADINGS[column].kind || /^Opening( \d)?$/.test(column)),
      columnOf,
      shortRows: true,
      sheet,
      mostRows: MOST_ROWS,
    });
  } catch (error) {
    const lacksColumn = error instanceof InputError && error.problems.some(({ field }) => required.includes(field));
    const title = lacksColumn && exportTitle(file, sheet);
    if (!title) throw error;
    const cause = `is a table of ${title}, not a schedule. List the columns with their sizes and slabs ("init schedule" writes such a table), and give this file as --forces`;
    throw new InputError({ file, field: "", cause });
  }
}

function forcesOf(source: ForceOptions): Forces | undefined {
  if (source.forces !== undefined) return new Forces(source.forces, source);
  const field = (["forcesFormat", "forcesSheet", "cases", "envelopes"] as const).find((key) => source[key] != null);
  if (field) throw new InputError({ field, cause: "is for exported forces; give them with --forces" });
  return undefined;
}

/** Throws if the file is no schedule. A bad row goes to its column's `problems`, and the rest are read. */
export function readSchedule(file: string, source: ScheduleSource = {}): Schedule {
  const { ignore = [] } = source;
  const common = commonValues(source);
  const ignored = new Set(ignore.map(squash));
  const isIgnored = (header: string): boolean =>
    header.startsWith("#") || (header !== "" && ignored.has(squash(header)));
  const table = scheduleTable(file, source, isIgnored);
  const unread = table.unread.filter((header) => !isIgnored(header));
  refuseHeaders(table, common, unread, ignore);
  const forces = forcesOf(source);
  const list = new ColumnList(table, common, new UnreadCells(file, isIgnored), forces);
  if (list.columns.length === 0) throw new InputError({ file, field: "", cause: "has no rows" });
  const noData = [...table.noData, ...list.noData].sort((a, b) => a.line - b.line);
  return {
    columns: list.columns,
    noData,
    warnings: [...warningsOf(table, noData, unread), ...(forces?.warnings() ?? [])],
  };
}
