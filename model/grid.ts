// What a CSV file and a worksheet have in common: rows of cells.

/** As many columns as a worksheet has. */
export const MOST_COLUMNS = 16_384;

export const DATE_FAULT = "holds a date, which the spreadsheet may have made of what was typed";

export interface GridRow {
  /** Its line in a text file. */
  line: number;
  /** Its row in a spreadsheet, which falls behind `line` after a cell with a line break. */
  row: number;
  /** Trimmed text. A worksheet's row has holes where it has no cell. */
  cells: string[];
  /** Why the row cannot be trusted as a whole. */
  fault?: string;
  /** By position: the cells that a worksheet holds as numbers, and those that have no value to read. */
  numbers?: Set<number>;
  cellFaults?: Map<number, string>;
}

export interface Grid {
  /** The worksheet's name, or the delimiter of a text file. */
  sheet?: string;
  delimiter?: string;
  /** The rows that are not blank, from the top at each call. */
  rows(): Iterable<GridRow>;
}

/** Whether a cell begins as a number does. */
export const isNumeric = (cell = ""): boolean => /^[-+−]?[.,]?\p{Nd}/u.test(cell);

/** A spreadsheet's name for a cell: position 5 of row 7 is F7. */
export function cellName(position: number, row: number): string {
  const letters = (k: number): string =>
    k < 0 ? "" : letters(Math.floor(k / 26) - 1) + String.fromCharCode(65 + (k % 26));
  return `${letters(position)}${row}`;
}

export function cellPlace(name: string): { position: number; row: number } {
  const [, letters = "", row] = /^([A-Z]{1,3})(\d+)$/.exec(name) ?? [];
  return {
    position: [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(row),
  };
}
