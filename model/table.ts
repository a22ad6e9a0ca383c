// The one reader of tables: CSV files and .xlsx workbooks, as offices keep them.
import { csvGrids } from "./csv.js";
import { InputError, type InputProblem } from "./errors.js";
import { readBytes } from "./files.js";
import { cellName, type GridRow } from "./grid.js";
import { type DecimalMark, halfWidth, provenMark, refuseLoneGroup, ValueError } from "./numbers.js";
import { StatedUnits } from "./stated-units.js";
import { findHeader, HEADER_SEARCH, type Header, isWhole, spareHeaders, type TableLayout } from "./table-header.js";
import { countNumbers, type NoDataLine, type Section, splitSections } from "./table-sections.js";
import { beginsWith, decodeText, isArchive, KILOBYTE } from "./text-file.js";
import { parseQuantity, type QuantityKind } from "./units.js";
import { type Worksheet, worksheets } from "./workbook/workbook.js";

const MOST_ROWS = 100_000;

/** In bytes. A workbook carries other sheets and pictures too. */
const tableLimit = (file: string): number => (/\.xls[xm]$/i.test(file) ? 32_768 : 4096) * KILOBYTE;

export interface TableRow {
  line: number;
  /** Trimmed text by column name, for the columns that were asked for; empty where its header has none. */
  cells: Record<string, string>;
  /** The header of each column, as written above this row; empty for one that it lacks. */
  headers: Record<string, string>;
  source: GridRow;
  section: Section;
}

type BrokenRow = TableRow & { problems: InputProblem[] };

export class Table {
  /** The first header of each column, as written; empty for one that the table lacks. */
  readonly headers: Record<string, string>;
  /** The headers of the columns that were not asked for. */
  readonly unread: string[];
  readonly rows: TableRow[] = [];
  /** The rows that cannot be read, with their cells as far as they can be told, and why. */
  readonly broken: BrokenRow[] = [];
  /** Every other line that is not blank. */
  readonly noData: NoDataLine[];
  /** Stands behind the cells of every row, which then holds only those that the table has. */
  private readonly blanks: Record<string, string>;
  private readonly mark: DecimalMark | undefined;
  private readonly statedUnits: StatedUnits;

  /** `otherSheets` are those of a workbook that were not read. */
  constructor(
    readonly file: string,
    private readonly header: Header,
    layout: TableLayout,
    readonly otherSheets: string[] = [],
  ) {
    const all = [...header.grid.rows()];
    const { required, optional = [], mostRows = MOST_ROWS } = layout;
    if (all.filter(({ line }) => line > header.rows[header.rows.length - 1].line).length > mostRows)
      throw new InputError({ file, field: "", cause: `has more than the limit of ${mostRows} rows` });
    const { sections, noData } = splitSections(header, all, layout, file);
    this.noData = noData;
    this.blanks = Object.fromEntries([...required, ...optional].map((column) => [column, ""]));
    const headers = sections.map((section) => this.pick(section, section.header.cells));
    this.headers = Object.assign({}, this.blanks, ...headers.toReversed());
    this.unread = [...new Set(sections.flatMap(({ header }) => spareHeaders(header)))];
    for (const [k, section] of sections.entries()) this.addRows(section, headers[k], layout);
    this.broken.sort((a, b) => a.line - b.line);
    this.statedUnits = new StatedUnits(all, { sections, noData });
    this.mark = this.provenMark(layout.words ?? []);
  }

  private addRows(section: Section, headers: Record<string, string>, layout: TableLayout): void {
    const { header, positions, rows } = section;
    const usualLength = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[(rows.length - 1) >> 1];
    const least = layout.shortRows
      ? 1 + Math.max(...layout.required.map((column) => positions.get(column) ?? 0))
      : widthOf(header);
    for (const source of rows) {
      const row = { line: source.line, cells: this.pick(section, source.cells), headers, source, section };
      const cause =
        (source === rows[0] && section.headerFault) ||
        (section.fault ?? source.fault ?? widthFault(source.cells, header, least, usualLength));
      const problems = cause ? [{ file: this.file, line: row.line, field: "", cause }] : this.cellProblems(row);
      if (problems.length === 0) this.rows.push(row);
      else if (cause && isComment(source)) this.noData.push({ line: row.line, kind: "remark" });
      else this.broken.push({ ...row, problems });
    }
  }

  /** The lines that stop before the header does; the rest of their cells are taken as empty. */
  get shortLines(): number[] {
    if (!this.header.grid.delimiter) return [];
    return this.rows
      .filter(({ source, section }) => source.cells.length < widthOf(section.header))
      .map(({ line }) => line);
  }

  /** What is wrong with the broken rows. */
  get problems(): InputProblem[] {
    return this.broken.flatMap(({ problems }) => problems);
  }

  /** Names the row's line and, if its header has that column, its cell. */
  problem({ line, source, section, headers }: TableRow, column: string, cause: string): InputProblem {
    const position = section.positions.get(column);
    const place = position === undefined ? {} : { cell: cellName(position, source.row) };
    return { file: this.file, line, ...place, field: headers[column] || column, cause };
  }

  /** A cell's value in the kind's own unit; `unit` is that of a bare number. Throws a `ValueError`. */
  quantity(row: TableRow, column: string, kind: QuantityKind, unit = "", part = row.cells[column]): number {
    const text = halfWidth(part);
    const isBare = /[\d.,]$/.test(text) && /^[-+−]?[\d.,]/.test(text) && !/['′’]\s*-/.test(text);
    const other = isBare && /[1-9]/.test(text) && this.statedUnits.against(row, column, kind, unit);
    if (other) {
      const remedy = "give the unit in the cell, or in a header right above it";
      throw new ValueError(`has no unit, and line ${other.line} speaks of ${other.unit}; ${remedy}`);
    }
    const withUnit = isBare ? `${text} ${unit}`.trim() : text;
    if (row.source.numbers?.has(row.section.positions.get(column) ?? -1)) return parseQuantity(withUnit, kind, ".");
    // No ratio runs into thousands.
    if (kind === "ratio") return parseQuantity(withUnit, kind, text.includes(",") ? "," : ".");
    // Only between commas is a point sure to be a decimal point.
    if (!this.mark && this.header.grid.delimiter !== ",") refuseLoneGroup(text);
    return parseQuantity(withUnit, kind, this.mark);
  }

  private pick({ positions }: Section, cells: string[]): Record<string, string> {
    const picked: Record<string, string> = Object.create(this.blanks);
    for (const [column, position] of positions) picked[column] = cells[position] ?? "";
    return picked;
  }

  private cellProblems(row: TableRow): InputProblem[] {
    if (!row.source.cellFaults?.size) return [];
    return [...row.section.positions].flatMap(([column, position]) => {
      const fault = row.source.cellFaults?.get(position);
      return fault ? this.problem(row, column, fault) : [];
    });
  }

  /** The decimal mark, if the numbers that were typed as text prove one and only one. */
  private provenMark(words: string[]): DecimalMark | undefined {
    const marks = new Set<DecimalMark | undefined>();
    for (const { cells, source, section } of this.rows) {
      for (const [column, position] of section.positions)
        if (!words.includes(column) && !source.numbers?.has(position)) marks.add(provenMark(cells[column]));
    }
    marks.delete(undefined);
    return marks.size === 1 ? [...marks][0] : undefined;
  }
}

/** A name may begin with # too. */
const isComment = (row: GridRow): boolean =>
  /^#/.test(row.cells[0]) && countNumbers(row) < (/^#+ /.test(row.cells[0]) ? 3 : 1);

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
  const whole = headers.filter((header) => isWhole(header, layout));
  const filled = whole.filter(({ grid, rows }) => [...grid.rows()].at(-1) !== rows.at(-1));
  if (filled.length <= 1) return filled[0] ?? whole[0] ?? headers[0];
  const cause = `the sheets ${names(filled.map(({ grid }) => grid))} each have such a table; name the one to read`;
  throw new InputError({ file, field: "sheet", cause });
}

/** Finds a table in a file, by one layout or several in turn; the file is unpacked once. */
export function tableFinder(
  file: string,
  mostRows = MOST_ROWS,
): (layout: TableLayout) => { header?: Header; table(): Table } {
  const bytes = readBytes(file, tableLimit(file));
  const refuse = (cause: string, field = ""): InputError => new InputError({ file, field, cause });
  if (beginsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw refuse("is an .xls workbook or has a password; save it as CSV, or as .xlsx without one");
  }
  const sheets = isArchive(bytes) ? worksheets(bytes, file, mostRows + HEADER_SEARCH + 2) : undefined;
  const grids = sheets ? [] : csvGrids(decodeText(bytes, file), file);
  return (layout) => {
    if (!sheets && layout.sheet !== undefined) throw refuse("only a workbook has sheets", "sheet");
    const header = sheets
      ? workbookHeader(sheets, layout, file)
      : bestFirst(grids.map((grid) => findHeader(grid, layout)))[0];
    const table = (): Table => {
      if (!header) throw refuse(`found no header with the columns ${layout.required.join(", ")}`);
      const others = sheets?.filter((sheet) => sheet !== header.grid).map(({ sheet }) => sheet);
      return new Table(file, header, { ...layout, mostRows }, others);
    };
    return { header, table };
  };
}

/** Throws if there is no table to read; a single bad row goes to `broken` and the rest are kept. */
export const readTable = (file: string, layout: TableLayout): Table =>
  tableFinder(file, layout.mostRows)(layout).table();
