// Groups a schedule's rows into columns. A level holds until the next, and a further load case may omit the geometry.
import type { InputProblem } from "../errors.js";
import type { Forces } from "../forces/join.js";
import type { Table, TableRow } from "../table.js";
import { countNumbers, type NoDataLine } from "../table-sections.js";
import type { Pair } from "../types.js";
import { Cells, isBlank } from "./cells.js";
import { ACTIONS, type Load, rowLoads, type SupportKind } from "./loads.js";
import { loneText, TOTAL, Totals } from "./no-data.js";
import { type Common, casesOfRow, type LoadCase } from "./row.js";
import type { UnreadCells } from "./unread.js";

const LONGEST_NAME = 200;

/** What differs between the load cases of a column. */
const OF_A_CASE = ["Column", "Level", "Case", ...ACTIONS, "beta", "Soil pressure", "Notes"];

const DIFFERS =
  "Its rows differ in more than their loads. Each was checked as it stands; are they two columns of one name?";

export interface ScheduledColumn {
  name: string;
  level: string;
  /** In plan, in mm; null unless the table gives X and Y. */
  at: Pair | null;
  /** Those of its rows. */
  lines: number[];
  cases: LoadCase[];
  /** Of its bad rows. With any, the column cannot pass. */
  problems: InputProblem[];
  remarks: string[];
}

type AnyRow = TableRow & { problems?: InputProblem[] };

interface Entry {
  column: ScheduledColumn;
  /** The last of its rows that describes the connection. */
  described: AnyRow;
}

export class ColumnList {
  readonly noData: NoDataLine[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly present: string[];
  private readonly ofConnection: string[];
  private readonly totals: Totals;
  private level = "";
  private last: Entry | undefined;

  constructor(
    private readonly table: Table,
    private readonly common: Common,
    private readonly unread: UnreadCells,
    private readonly forces?: Forces,
  ) {
    this.present = Object.keys(table.headers).filter((column) => table.headers[column] !== "");
    this.ofConnection = this.present.filter((column) => !OF_A_CASE.includes(column));
    this.totals = new Totals(table);
    for (const row of [...table.rows, ...table.broken].sort((a, b) => a.line - b.line)) this.add(row);
    this.spoilNamesakes();
  }

  get columns(): ScheduledColumn[] {
    return [...this.entries.values()].map(({ column }) => column);
  }

  private add(row: AnyRow): void {
    const kind = loneText(row) ?? (!row.section.fault && this.totals.take(row) ? "total" : undefined);
    if (kind === "heading") this.level = row.source.cells.find(Boolean) ?? "";
    if (kind) {
      this.noData.push({ line: row.line, kind });
      return;
    }
    this.level = row.cells.Level || this.level;
    const isBare = this.ofConnection.every((column) => isBlank(row.cells[column]));
    const above = this.last && (isBare || this.isAlike(row, this.last.described)) ? this.last : undefined;
    const name = this.nameOf(row, above);
    const entry = this.entryOf(name ?? `line ${row.line}`, row);
    const { column } = entry;
    column.lines.push(row.line);
    this.totals.add(row, column.name, this.level);
    if (!isBare && column.remarks.length === 0 && !this.isAlike(row, entry.described)) column.remarks.push(DIFFERS);
    if (!isBare) entry.described = row;
    const isFalseTotal = TOTAL.test(row.cells.Column) && isBare && entry.described === row;
    if (row.problems) column.problems.push(...row.problems);
    else if (isFalseTotal)
      column.problems.push(
        this.table.problem(row, "VEd", "is not the sum of the columns above; if it is a load case, name its column"),
      );
    else if (name === undefined)
      column.problems.push(this.table.problem(row, "Column", `give a name of up to ${LONGEST_NAME} characters`));
    else if (!entry.described.problems) this.addCases(entry, row);
    const isStray = isFalseTotal || (row.cells.Column === "" && (!row.section.fault || countNumbers(row.source) > 0));
    if (above && isStray && above !== entry) this.suspect(above.column, row);
    else if (name !== undefined) this.last = entry;
  }

  private entryOf(name: string, row: AnyRow): Entry {
    const column = { name, level: this.level, at: null, lines: [], cases: [], problems: [], remarks: [] };
    const entry = this.entries.get(name) ?? { column, described: row };
    this.entries.set(name, entry);
    return entry;
  }

  private addCases({ column, described }: Entry, row: TableRow): void {
    const cells = new Cells(this.table, (name) => (OF_A_CASE.includes(name) ? row : described));
    const [x, y] = [cells.number("X"), cells.number("Y")];
    if (x !== undefined && y !== undefined) column.at = [x, y];
    const cases = casesOfRow(column.name, cells, this.present, this.common, (support) =>
      this.loadsOn(column, cells, row === described, row.line, support),
    );
    for (const loadCase of cases) column.cases.push(loadCase);
    const isNew = ({ cell, line, field }: InputProblem): boolean =>
      line === row.line ||
      !column.problems.some((old) => old.cell === cell && old.line === line && old.field === field);
    column.problems.push(...cells.problems.filter(isNew), ...this.unread.problemsOf(row));
  }

  /** A row takes the export's forces if it has no load of its own, and besides its own if the export names its column. */
  private loadsOn(
    column: ScheduledColumn,
    cells: Cells,
    isDescribed: boolean,
    line: number,
    support: SupportKind,
  ): Load[] {
    const { forces } = this;
    const hasOwn = !forces || !isDescribed || ["Case", ...ACTIONS].some((action) => cells.has(action));
    const name = column.name.slice(column.level.length).trim();
    const isNamed = cells.has("Support") || (!support.position.startsWith("wall") && forces?.has(name));
    const isJoined = forces && isDescribed && (!hasOwn || (isNamed && !column.cases.some(({ load }) => load.source)));
    return [
      ...(hasOwn ? rowLoads(cells, line, support) : []),
      ...(isJoined ? forces.loadsOn(cells, name, column.level, line, support) : []),
    ];
  }

  private nameOf({ cells }: TableRow, above: Entry | undefined): string | undefined {
    if (cells.Column === "")
      return cells.Case !== "" && above?.column.level === this.level ? above.column.name : undefined;
    const name = `${this.level} ${cells.Column}`.replace(/\s+/g, " ").trim();
    return name.length <= LONGEST_NAME ? name : undefined;
  }

  private isAlike(one: TableRow, other: TableRow): boolean {
    return this.ofConnection.every((column) => one.cells[column] === other.cells[column]);
  }

  private suspect(column: ScheduledColumn, { line }: TableRow): void {
    const cause = `could not be read, and may be a load case of ${column.name}`;
    if (column.problems.length === 0) column.problems.push({ file: this.table.file, line, field: "", cause });
  }

  /** A broken row may have its name in any cell, and a column that has lost a row cannot pass. */
  private spoilNamesakes(): void {
    const rows = new Map<string, TableRow>();
    for (const row of this.table.broken.filter(({ problems }) => !problems[0].cell)) {
      const texts = row.source.cells.flatMap((cell) => [cell, ...cell.split(/\s*[,;|\t]\s*/), cell.split(" ")[0]]);
      for (const text of texts)
        if (/^(?![\d.,]*$)/.test(text) || text === row.source.cells[0]) rows.set(text.replaceAll('"', ""), row);
    }
    for (const { column } of this.entries.values()) {
      const row = rows.get(column.name.slice(column.level.length).trim());
      if (row && !this.noData.some(({ line }) => line === row.line)) this.suspect(column, row);
    }
  }
}
