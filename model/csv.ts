// CSV as spreadsheets and people write it.
import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "./errors.js";
import type { Grid, GridRow } from "./grid.js";

const DELIMITERS = [",", ";", "\t", "|"];
const LONGEST_LINE = 100_000;
/** How many lines a row with line breaks in its cells may run over. */
const MOST_LINES_A_ROW = 40;

/** The text as each delimiter splits it. */
export function csvGrids(text: string, file: string): Grid[] {
  const lines = text.split("\n");
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0) {
    const cause = `the line is longer than the limit of ${LONGEST_LINE} characters`;
    throw new InputError({ file, line: long + 1, field: "", cause });
  }
  return DELIMITERS.map((delimiter) => ({ delimiter, rows: () => records(lines, delimiter) }));
}

/** A quoted cell may run over a few lines; one left open spoils only its own. */
function* records(lines: string[], delimiter: string): Generator<GridRow> {
  // A spreadsheet does not show the line that names the delimiter.
  let row = /^sep=.$/.test(lines[0]) ? -1 : 0;
  for (let k = 0; k < lines.length; k++) {
    const line = k + 1;
    row++;
    if (lines[k] === "") continue;
    let cells = split(lines[k], delimiter);
    if (!cells) {
      const whole = untilQuotesClose(lines, k);
      cells = split(whole.join("\n"), delimiter);
      if (cells && swallowsRow(whole, cells.length, delimiter)) cells = undefined;
      if (cells) k += whole.length - 1;
    }
    if (cells?.some((cell) => cell !== "")) yield { line, row, cells };
    if (!cells)
      yield {
        line,
        row,
        cells: lines[k].replaceAll('"', "").split(delimiter),
        fault: "a quotation mark is not closed",
      };
  }
}

function untilQuotesClose(lines: string[], start: number): string[] {
  const ahead = lines.slice(start, start + MOST_LINES_A_ROW);
  let quotes = 0;
  const last = ahead.findIndex((line) => {
    quotes += line.split('"').length - 1;
    return quotes % 2 === 0;
  });
  return ahead.slice(0, Math.max(last, 0) + 1);
}

/** Two stray quotation marks would make one row of two, each of which is as wide on its own. */
const swallowsRow = (lines: string[], width: number, delimiter: string): boolean =>
  width > 1 && lines.filter((line) => line.split(delimiter).length >= width).length > 1;

function split(text: string, delimiter: string): string[] | undefined {
  try {
    // A parser for each line is slow, and only quotes need one.
    const cells: string[] = text.includes('"')
      ? (parse(text, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t", record_delimiter: "\0" })[0] ?? [])
      : text.split(delimiter);
    return cells.map((cell) => cell.trim());
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}
