// Finds a table's header among the rows of a file, and its columns in the header.
import { InputError } from "./errors.js";
import { nearest } from "./fields.js";
import { type Grid, type GridRow, isNumeric } from "./grid.js";
import { isUnit, UNITS } from "./units.js";

/** How many rows of title may stand above the header. */
export const HEADER_SEARCH = 50;
/** A longer cell is a sentence. */
const LONGEST_HEADER = 100;

export interface TableLayout {
  required: string[];
  optional?: string[];
  /** The columns of names and words, whose points and commas say nothing of the decimal mark. */
  words?: string[];
  /** The column that a header stands for. By default: the one with the same letters and digits, in any case. */
  columnOf?(header: string): string | undefined;
  /** Whether a row of a text file may stop after the last required column. */
  shortRows?: boolean;
  /** The worksheet to read, where a workbook has the table on several. */
  sheet?: string;
  /** 100,000 unless given. */
  mostRows?: number;
}

export interface Header {
  grid: Grid;
  /** The header's row, and the row of units under it if there is one. */
  rows: GridRow[];
  /** The text of each header with its unit, and the column that it stands for. */
  cells: string[];
  columns: (string | undefined)[];
  /** How many of the layout's columns it has. */
  score: number;
}

export function squash(header: string): string {
  return header
    .toLowerCase()
    .replace("%", "pct")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export type Matcher = (header: string) => string | undefined;

export function matcher({ required, optional = [], columnOf }: TableLayout): Matcher {
  const bySpelling = new Map([...required, ...optional].map((column) => [squash(column), column]));
  const match = columnOf ?? ((header: string) => bySpelling.get(squash(header)));
  return (header) => (header === "" || header.length > LONGEST_HEADER ? undefined : match(header));
}

/** The header's cells with the units that stand under them, or nothing if the row below is not one of units. */
function withUnits(header: GridRow, below: GridRow): string[] | undefined {
  const units = Array.from(below.cells, (cell = "", k) =>
    cell === header.cells[k] ? "" : cell.replace(/^[([]|[)\]]$/g, "").replace(/^([-–—]|text|unitless)$/i, ""),
  );
  if (!units.some(Boolean) || !units.every((unit) => unit === "" || isUnit(unit))) return undefined;
  const repeats = (cell: string, unit: string): boolean =>
    cell
      .toLowerCase()
      .replace(/_pct$/, "_%")
      .split(/[\s()[\]_,]+/)
      .includes(unit.toLowerCase(), 1);
  return header.cells.map((cell, k) => (units[k] && !repeats(cell, units[k]) ? `${cell} (${units[k]})` : cell));
}

/** Beside "Column", a header such as "ID" is something else. Two headers of numbers stay a fault. */
function withoutRivals(cells: string[], columns: Header["columns"], { words = [] }: TableLayout): Header["columns"] {
  const isExact = (column: string | undefined, k: number): boolean => !!column && squash(cells[k]) === squash(column);
  const settled = columns.filter((column, k) => isExact(column, k) && words.includes(column ?? ""));
  return columns.map((column, k) => (settled.includes(column) && !isExact(column, k) ? undefined : column));
}

/** A row as a header, with the row below it if that is one of units. */
export function headerAt(
  grid: Grid,
  row: GridRow,
  below: GridRow | undefined,
  layout: TableLayout,
  match: Matcher,
): Header {
  const joined = below && withUnits(row, below);
  const cells = joined ?? row.cells;
  const columns = withoutRivals(cells, cells.map(match), layout);
  const score = row.fault ? 0 : new Set(columns.filter(Boolean)).size;
  return { grid, rows: below && joined ? [row, below] : [row], cells, columns, score };
}

export const isWhole = ({ columns }: Header, { required }: TableLayout): boolean =>
  required.every((column) => columns.includes(column));

/** The first whole header with data under it; or else the row with the most columns. Undefined if no row has any. */
export function findHeader(grid: Grid, layout: TableLayout): Header | undefined {
  const match = matcher(layout);
  const top: GridRow[] = [];
  for (const row of grid.rows()) if (top.push(row) > HEADER_SEARCH) break;
  let best: Header | undefined;
  let hasData = false;
  for (const [k, row] of top.entries()) {
    const header = headerAt(grid, row, top[k + 1], layout, match);
    // A title can name the columns too, but the header is the last such row above the data.
    const isOutranked = best !== undefined && isWhole(best, layout) && !isWhole(header, layout);
    if (!isOutranked && (header.score > (best?.score ?? 0) || (header.score === best?.score && !hasData))) {
      [best, hasData] = [header, false];
    } else hasData ||= row.cells.slice(0, -1).some((cell) => /\d$/.test(cell));
    if (!best || best === header || best.score < 2 || !isWhole(best, layout)) continue;
    if ((hasData || best.cells.length === row.cells.length) && row.cells.some(isNumeric)) break;
  }
  return best;
}

/** The position of each column; −1 for an optional one that the table lacks. */
export function findColumns(header: Header, layout: TableLayout, file: string): Map<string, number> {
  const { required, optional = [] } = layout;
  const columns = [...required, ...optional];
  const spare = spareHeaders(header).filter((cell) => cell.length <= LONGEST_HEADER);
  // To pass over `dg_in` where `dg_mm` is optional would silently put a default in its place.
  const otherUnits = (column: string): string[] => {
    const name = /^(.+)_(mm|[mg]pa)$/.exec(column)?.[1];
    const units = Object.keys(column.endsWith("mm") ? UNITS.length : UNITS.stress);
    const spellings = name ? units.flatMap((unit) => [squash(name + unit), squash(column + unit)]) : [];
    return spare.filter((cell) => spellings.includes(squash(cell)));
  };
  const problems = columns.flatMap((column) => {
    const found = header.cells.filter((_, k) => header.columns[k] === column);
    const guesses = required.includes(column) ? spare : otherUnits(column);
    if (found.length === 1 || (found.length === 0 && optional.includes(column) && guesses.length === 0)) return [];
    const guess = guesses.length > 0 ? `; is it "${nearest(column, guesses)}"?` : "";
    const cause =
      found.length > 1
        ? `${found.length} columns have this meaning: "${found.slice(0, 3).join('", "')}"`
        : `the header has no such column${guess}`;
    return { file, line: header.rows[0].line, field: column, cause };
  });
  if (problems.length > 0) throw new InputError(problems);
  return new Map(columns.map((column) => [column, header.columns.indexOf(column)]));
}

export const spareHeaders = ({ cells, columns }: Header): string[] =>
  cells.filter((cell, k) => cell !== "" && !columns[k]);
