// The one writer of CSV.
import Papa from "papaparse";

export type Cell = string | number | boolean | null | undefined;

/**
 * Text that a spreadsheet would take for a formula gets an apostrophe in front. So does any that follows a
 * semicolon, tab or line break, where a spreadsheet set to other separators starts a new cell.
 */
function inert(cell: Cell): Cell {
  if (typeof cell === "number") return Number(cell.toPrecision(7));
  return typeof cell === "string" ? cell.replace(/(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "'") : cell;
}

/** Numbers have seven digits. */
export function csvText(rows: Cell[][]): string {
  const cells = rows.map((row) => row.map(inert));
  return `${Papa.unparse(cells, { newline: "\n", quotes: (cell) => /[;\t]/.test(String(cell)) })}\n`;
}

/** The byte-order mark tells Excel that the text is UTF-8. */
export const spreadsheetCsv = (rows: Cell[][]): string => `\ufeff${csvText(rows)}`;
