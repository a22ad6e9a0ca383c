// Accounts for every line of a table: it is a title, a header, a comment, or a row under the nearest header above it.
import { InputError } from "./errors.js";
import { type GridRow, isNumeric } from "./grid.js";
import { findColumns, type Header, headerAt, type Matcher, matcher, type TableLayout } from "./table-header.js";
import { namesOtherUnit } from "./unit-remarks.js";
import { isUnit } from "./units.js";

/** A line that is not blank, and holds no data. */
export interface NoDataLine {
  line: number;
  kind: "title" | "header" | "heading" | "remark" | "total";
}

/** A header, and the rows down to the next one that differs from it. */
export interface Section {
  header: Header;
  /** Of the columns that the header has. */
  positions: Map<string, number>;
  rows: GridRow[];
  /** Why none of the rows can be read. */
  fault?: string;
  /** Where the first of the rows is a header that cannot be used: why not. */
  headerFault?: string;
}

export interface Sections {
  sections: Section[];
  noData: NoDataLine[];
}

/** A longer cell is a remark, and no name or unit. */
const LONGEST_UNKNOWN = 12;

const NUMBER = /^[-+]?[.,]?\d[\d.,]*( ?\p{L}{1,3})?$/u;

/** Counts those too that a wrong delimiter has left side by side in one cell. */
export function countNumbers({ cells }: GridRow): number {
  const within = (cell: string): number => (cell.match(/(?<=[\d,;|\t] *[,;|\t] *|\d +)-?\d/g) ?? []).length;
  return cells.reduce(
    (count, cell) => count + (NUMBER.test(cell) && within(cell) < 3 ? 1 : within(cell.slice(0, 1000))),
    0,
  );
}

function sectionOf(header: Header, layout: TableLayout, file: string): Section {
  const positions = new Map([...findColumns(header, layout, file)].filter(([, position]) => position >= 0));
  return { header, positions, rows: [] };
}

/** Whether a row above the header is one of the table's, and no title. */
function holdsData(row: GridRow, { positions }: Section, { required, words = [] }: TableLayout): boolean {
  const numeric = [...positions.keys()].filter((column) => !words.includes(column));
  const cell = (column: string): string => row.cells[positions.get(column) ?? -1] ?? "";
  const needed = numeric.filter((column) => required.includes(column));
  const hasNeeded = needed.length > 0 && needed.every((column) => NUMBER.test(cell(column)));
  return hasNeeded || countNumbers(row) >= Math.max(4, numeric.length / 2);
}

/** Whether a row has names of columns, or units, where the rows above it have numbers. */
function isHeader(
  { cells, fault }: GridRow,
  { header }: Section,
  { words = [] }: TableLayout,
  match: Matcher,
): boolean {
  const numbers = cells.filter(isNumeric).length;
  const texts = cells.filter((cell, k) => cell && !isNumeric(cell) && !words.includes(header.columns[k] ?? ""));
  if (texts.length <= numbers || cells[0]?.startsWith("# ")) return false;
  const names = texts.filter(match).length;
  if (fault || numbers > 0) return names > numbers;
  const isLone = cells.filter(Boolean).length === 1;
  const isOfUnit = (cell: string): boolean =>
    isUnit(cell) || /^[([].*[)\]]$/.test(cell) || (!isLone && namesOtherUnit(cell));
  // Names and units that are not known still differ from one another, or stand alone under the numbers.
  const worded = texts.filter((cell) => /\p{L}/u.test(cell) && cell.length <= LONGEST_UNKNOWN);
  const isUnknown = new Set(worded).size >= 4 || (!cells[0] && worded.length === cells.filter(Boolean).length);
  return (names > 0 && !(isLone && cells[0])) || texts.some(isOfUnit) || isUnknown;
}

/** As at the top of each printed page, perhaps in capitals. */
function repeats({ cells }: GridRow, { rows }: Header): boolean {
  const text = (some: string[]): string => some.join("\n").trimEnd().toLowerCase();
  return rows.some((row) => text(row.cells) === text(cells));
}

/** Throws if the first header cannot be used. `rows` are all those of its grid. */
export function splitSections(first: Header, rows: GridRow[], layout: TableLayout, file: string): Sections {
  const known = new Map<string, string | undefined>();
  const anew = matcher(layout);
  const match: Matcher = (cell) => (known.has(cell) ? known : known.set(cell, anew(cell))).get(cell);
  let section = sectionOf(first, layout, file);
  const fault = `is above the header, which is on line ${first.rows[0].line}`;
  const above: Section = { ...section, rows: [], fault };
  const found: Sections = { sections: [section, above], noData: [] };
  const begin = (header: Header): Section => {
    const { line } = header.rows[0];
    try {
      return sectionOf(header, layout, file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ field, cause }] = error.problems;
      const headerFault = `looks like a header or a row of units, but is not a whole header (${field}: ${cause})`;
      return {
        ...section,
        rows: [],
        headerFault,
        fault: `is under line ${line}, which is not a whole header like the first`,
      };
    }
  };
  for (const [k, row] of rows.entries()) {
    const { line } = row;
    const next = (): Header => headerAt(first.grid, row, rows[k + 1], layout, match);
    if (line < first.rows[0].line) {
      if (holdsData(row, section, layout)) above.rows.push(row);
      else found.noData.push({ line, kind: "title" });
    } else if (!section.fault && repeats(row, section.header) && !changesUnits(next(), section.header)) {
      found.noData.push({ line, kind: "header" });
    } else if (isHeader(row, section, layout, match)) {
      section = begin(next());
      found.sections.push(section);
      if (section.fault) section.rows.push(row);
      else found.noData.push({ line, kind: "header" });
    } else section.rows.push(row);
  }
  return found;
}

/** The same names may stand over another row of units. */
const changesUnits = ({ rows: [, units] }: Header, earlier: Header): boolean => !!units && !repeats(units, earlier);
