// The one reader of tables: CSV files and .xlsx workbooks, as offices keep them.
import { csvGrids } from "./csv.js";
import { InputError, type InputProblem } from "./errors.js";
import { readBytes } from "./files.js";
import { cellName, type GridRow } from "./grid.js";
import { type DecimalMark, halfWidth, provenMark, refuseLoneGroup } from "./numbers.js";
import { findColumns, findHeader, type Header, spareHeaders, type TableLayout } from "./table-header.js";
import { decodeText, isArchive, KILOBYTE } from "./text-file.js";
import { parseQuantity, type QuantityKind } from "./units.js";
import { type Worksheet, worksheets } from "./workbook/workbook.js";

const TEXT_LIMIT_BYTES = 4096 * KILOBYTE;
/** A workbook carries other sheets and pictures too. */
const WORKBOOK_LIMIT_BYTES = 32_768 * KILOBYTE;

export interface TableRow {
  line: number;
  /** Trimmed text by column name, for the columns that were asked for; empty where the table has none. */
  cells: Record<string, string>;
  source: GridRow;
}

export class Table {
  /** The header of each column, as written; empty for one that the table lacks. */
  readonly headers: Record<string, string>;
  /** The headers of the columns that were not asked for. */
  readonly unread: string[];
  readonly rows: TableRow[] = [];
  /** The rows that cannot be read, with their cells as far as they can be told, and why. */
  readonly broken: (TableRow & { problems: InputProblem[] })[] = [];
  private readonly positions: Map<string, number>;
  /** Stands behind the cells of every row, which then holds only those that the table has. */
  private readonly blanks: Record<string, string>;
  private readonly mark: DecimalMark | undefined;

  constructor(
    readonly file: string,
    private readonly header: Header,
    layout: TableLayout,
  ) {
    const columns = [...findColumns(header, layout, file)];
    this.positions = new Map(columns.filter(([, position]) => position >= 0));
    this.blanks = Object.fromEntries(columns.map(([column]) => [column, ""]));
    this.headers = { ...this.blanks, ...this.pick(header.cells) };
    this.unread = spareHeaders(header);
    const body = bodyOf(header);
    const usualLength = body.map(({ cells }) => cells.length).sort((a, b) => a - b)[(body.length - 1) >> 1];
    const least = layout.shortRows
      ? 1 + Math.max(...layout.required.map((column) => this.positions.get(column) ?? 0))
      : widthOf(header);
    for (const source of body) {
      const row = { line: source.line, cells: this.pick(source.cells), source };
      const cause = source.fault ?? widthFault(source.cells, header, least, usualLength);
      const problems = cause ? [{ file, line: row.line, field: "", cause }] : this.cellProblems(row);
      const isComment = cause !== "" && source.cells[0].startsWith("#");
      if (problems.length === 0) this.rows.push(row);
      else if (!isComment) this.broken.push({ ...row, problems });
    }
    this.mark = this.provenMark(layout.words ?? []);
  }

  /** The lines that stop before the header does; the rest of their cells are taken as empty. */
  get shortLines(): number[] {
    const width = this.header.grid.delimiter ? widthOf(this.header) : 0;
    return this.rows.filter(({ source }) => source.cells.length < width).map(({ line }) => line);
  }

  /** What is wrong with the broken rows. */
  get problems(): InputProblem[] {
    return this.broken.flatMap(({ problems }) => problems);
  }

  /** Names the row's line and, if the table has that column, its cell. */
  problem({ line, source }: TableRow, column: string, cause: string): InputProblem {
    const position = this.positions.get(column) ?? -1;
    const place = position < 0 ? {} : { cell: cellName(position, source.row) };
    return { file: this.file, line, ...place, field: this.headers[column] || column, cause };
  }

  /** A cell's value in the kind's own unit; `unit` is that of a bare number. Throws a `ValueError`. */
  quantity(row: TableRow, column: string, kind: QuantityKind, unit = "", part = row.cells[column]): number {
    const text = halfWidth(part);
    const withUnit = /[\d.,]$/.test(text) && /^[-+−]?[\d.,]/.test(text) ? `${text} ${unit}`.trim() : text;
    if (row.source.numbers?.has(this.positions.get(column) ?? -1)) return parseQuantity(withUnit, kind, ".");
    // No ratio runs into thousands.
    if (kind === "ratio") return parseQuantity(withUnit, kind, text.includes(",") ? "," : ".");
    // Only between commas is a point sure to be a decimal point.
    if (!this.mark && this.header.grid.delimiter !== ",") refuseLoneGroup(text);
    return parseQuantity(withUnit, kind, this.mark);
  }

  private pick(cells: string[]): Record<string, string> {
    const picked: Record<string, string> = Object.create(this.blanks);
    for (const [column, position] of this.positions) picked[column] = cells[position] ?? "";
    return picked;
  }

  private cellProblems(row: TableRow): InputProblem[] {
    if (!row.source.cellFaults?.size) return [];
    return [...this.positions].flatMap(([column, position]) => {
      const fault = row.source.cellFaults?.get(position);
      return fault ? this.problem(row, column, fault) : [];
    });
  }

  /** The decimal mark, if the numbers that were typed as text prove one and only one. */
  private provenMark(words: string[]): DecimalMark | undefined {
    const marks = new Set<DecimalMark | undefined>();
    for (const [column, position] of this.positions) {
      if (words.includes(column)) continue;
      for (const { cells, source } of this.rows)
        if (!source.numbers?.has(position)) marks.add(provenMark(cells[column]));
    }
    marks.delete(undefined);
    return marks.size === 1 ? [...marks][0] : undefined;
  }
}

/** The rows under the header, without its repeats at the top of each printed page. */
function bodyOf({ grid, rows: headerRows }: Header): GridRow[] {
  const repeats = ({ cells }: GridRow): boolean =>
    headerRows.some((row) => row.cells.every((cell, k) => cell === (cells[k] ?? "")));
  const start = headerRows[headerRows.length - 1].line;
  return [...grid.rows()].filter((row) => row.line > start && !repeats(row));
}

const widthOf = ({ cells }: Header): number => cells.findLastIndex(Boolean) + 1;

function widthFault(cells: string[], header: Header, least: number, usualLength: number): string {
  const { grid, cells: headers } = header;
  if (!grid.delimiter) return "";
  const width = widthOf(header);
  const hasCommas = grid.delimiter === ",";
  // A comma in a number shifts the row, even if all that it pushes out is an empty cell.
  const isShifted = hasCommas && cells.length > Math.max(headers.length, usualLength);
  const isLong = isShifted || cells.slice(hasCommas ? width : headers.length).some((cell) => cell !== "");
  if (cells.length >= least && !isLong) return "";
  const hint = isLong && hasCommas ? "; a comma inside a number, as in 1,500, is ambiguous here" : "";
  return `the row has ${cells.length} cells and the header ${width}${hint}`;
}

const bestFirst = (headers: (Header | undefined)[]): Header[] =>
  headers.filter((header) => header !== undefined).sort((a, b) => b.score - a.score);

function workbookHeader(sheets: Worksheet[], layout: TableLayout, file: string): Header | undefined {
  const names = (some: { sheet?: string }[]): string => some.map(({ sheet }) => `"${sheet}"`).join(", ");
  const wanted = layout.sheet?.trim().toLowerCase();
  const chosen = sheets.filter(({ sheet, hidden }) =>
    wanted === undefined ? !hidden : sheet.trim().toLowerCase() === wanted,
  );
  if (chosen.length === 0) {
    throw new InputError({ file, field: "sheet", cause: `name one of its sheets: ${names(sheets)}` });
  }
  const headers = bestFirst(chosen.map((sheet) => findHeader(sheet, layout)));
  const whole = headers.filter(({ columns }) => layout.required.every((column) => columns.includes(column)));
  const filled = whole.filter((header) => bodyOf(header).length > 0);
  if (filled.length <= 1) return filled[0] ?? whole[0] ?? headers[0];
  const cause = `the sheets ${names(filled.map(({ grid }) => grid))} each have such a table; name the one to read`;
  throw new InputError({ file, field: "sheet", cause });
}

/** Throws if there is no table to read; a single bad row goes to `broken` and the rest are kept. */
export function readTable(file: string, layout: TableLayout): Table {
  const refuse = (cause: string, field = ""): InputError => new InputError({ file, field, cause });
  const bytes = readBytes(file, /\.xls[xm]$/i.test(file) ? WORKBOOK_LIMIT_BYTES : TEXT_LIMIT_BYTES);
  if (bytes.toString("hex", 0, 4) === "d0cf11e0") {
    throw refuse("is an .xls workbook or has a password; save it as CSV, or as .xlsx without one");
  }
  if (!isArchive(bytes) && layout.sheet !== undefined) throw refuse("only a workbook has sheets", "sheet");
  const header = isArchive(bytes)
    ? workbookHeader(worksheets(bytes, file), layout, file)
    : bestFirst(csvGrids(decodeText(bytes, file), file).map((grid) => findHeader(grid, layout)))[0];
  if (!header) throw refuse(`found no header with the columns ${layout.required.join(", ")}`);
  return new Table(file, header, layout);
}
