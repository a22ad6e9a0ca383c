// The rows of a schedule that are no load case: headings, remarks and totals.
import { isNumeric } from "../grid.js";
import { ValueError } from "../numbers.js";
import type { Table, TableRow } from "../table.js";
import { countNumbers } from "../table-sections.js";
import { isBlank, unitOf } from "./cells.js";
import { HEADINGS } from "./headers.js";

const LEVEL_HEADING = /^(level|floor|storey|story)\b|\b(floor|roof|level)$/i;
export const TOTAL = /^(sub|grand )?-?(total|sum)s?:?$|^Σ/i;
const REMARK = /^(#|```|(sub|grand )?totals?\b|sum\b|notes?\b|source\b)|^(\S+\s+){3}/i;

/** A row with one cell, which is neither a load nor a whole row that a wrong delimiter has left in one piece. */
export function loneText({ source, section, cells }: TableRow): "heading" | "remark" | undefined {
  const [text, ...others] = source.cells.filter(Boolean);
  if (others.length > 0 || countNumbers(source) >= 3) return undefined;
  const position = source.cells.indexOf(text);
  if (position > 0 && HEADINGS[section.header.columns[position] ?? ""]?.kind && /\d/.test(text)) return undefined;
  if (LEVEL_HEADING.test(text) || cells.Level !== "") return "heading";
  return REMARK.test(text) && !(isNumeric(text) && cells.VEd !== "") ? "remark" : undefined;
}

/** Where a total has any of these, it has their sums too; a column that is named Total has not. */
const SUMMED = ["VEd", "c1", "Diameter", "h", "d", "fck"];

class Sum {
  readonly values = SUMMED.map(() => 0);
  readonly names = new Set<string>();
  rows = 0;
}

/** A row is a total only if it holds the sums of those above: its name alone proves nothing. */
export class Totals {
  private sums = { table: new Sum(), level: new Sum(), part: new Sum() };
  private level = "";

  constructor(private readonly table: Table) {}

  add(row: TableRow, name: string, level: string): void {
    if (level !== this.level) this.sums = { ...this.sums, level: new Sum(), part: new Sum() };
    this.level = level;
    const values = SUMMED.map((column) => this.value(row, column) || 0);
    for (const sum of Object.values(this.sums)) {
      for (const [k, value] of values.entries()) sum.values[k] += value;
      sum.names.add(name);
      sum.rows++;
    }
  }

  /** Whether the row is a total; if so, the next subtotal begins. */
  take(row: TableRow): boolean {
    const { source, cells } = row;
    if (!TOTAL.test(source.cells.find(Boolean) ?? "") || TOTAL.test(cells.Case) || !isBlank(cells.Position))
      return false;
    const given = SUMMED.filter((column) => !isBlank(cells[column]));
    // The sum of one column's load cases may be the load that it has to carry.
    const addsUp = ({ values, names, rows }: Sum): boolean =>
      (names.size > 1 || (rows === 1 && given.length === 1)) &&
      given.every((column) => Math.abs(this.value(row, column) - values[SUMMED.indexOf(column)]) <= rows / 2);
    const isTotal = given.length === 0 || Object.values(this.sums).some(addsUp);
    if (isTotal) this.sums.part = new Sum();
    return isTotal;
  }

  private value(row: TableRow, column: string): number {
    if (isBlank(row.cells[column])) return Number.NaN;
    try {
      return this.table.quantity(row, column, HEADINGS[column].kind ?? "number", unitOf(row.headers[column]));
    } catch (error) {
      if (error instanceof ValueError) return Number.NaN;
      throw error;
    }
  }
}
