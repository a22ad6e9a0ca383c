// The cells of a schedule's row as values, in the notations of drawings.
import type { InputProblem } from "../errors.js";
import { ValueError } from "../numbers.js";
import type { Table, TableRow } from "../table.js";
import type { Pair } from "../types.js";
import { parseQuantity } from "../units.js";
import { HEADINGS, readHeader } from "./headers.js";

const NOTHING = /^([-–—]|none|n\/a)?$/i;
const ROUND = /^(?:[øØ⌀∅φΦ]|dia\.?)\s*/i;
/** 16@150, H16-150, Ø16/150, 16 at 150 c/c, #5@6 */
const BARS =
  /^(?:[øØ⌀∅φΦ]|[HTBYND])?\s*((?:#\s*|No\.?\s*)?\d.*?)\s*(?:@|\bat\b|\/(?!.*@)|-)\s*(\d.*?)(?:\s*(?:c\/c|crs|o\.?c\.?))?$/i;
const COUNTED_BARS = /^(\d+)\s*(?:[x×*-]?\s*[øØ⌀∅φΦHTBYND]|[x×*]|-?(?=\s*#))\s*(#?\s*\d.*)$/i;
/** Nominal diameters in inches, by bar number (ASTM A615). */
const US_BARS: Record<string, number> = {
  3: 0.375,
  4: 0.5,
  5: 0.625,
  6: 0.75,
  7: 0.875,
  8: 1,
  9: 1.128,
  10: 1.27,
  11: 1.41,
  14: 1.693,
  18: 2.257,
};
/** Beside a US bar, a bare spacing up to this is in inches. */
const WIDEST_US_SPACING = 36;
/** A semicolon parts two openings only if a size and a place follow it. */
const BETWEEN_OPENINGS = /\s*(?:[|&\n]|\s\+\s|;(?=[^;]*(?:@|\bat\b)))\s*/i;
/** Above this a bare ratio can only be in per cent, and below it only a fraction. */
const LARGEST_FRACTION = 0.05;

export const isBlank = (text: string): boolean => NOTHING.test(text);

/** The unit of a header's bare numbers; empty if it has none. */
export const unitOf = (header: string): string => readHeader(header)?.unit.replace(/^[-–]$/, "") ?? "";

/** In "12 x 16 in" the unit is that of both. */
const lastUnit = (...parts: string[]): string =>
  parts.map((part) => /\d(\D*)$/.exec(part)?.[1]).findLast(Boolean) ?? "";
const withUnit = (part: string, unit: string): string => (/\d$/.test(part) ? part + unit : part);

function usBar(text: string): number | undefined {
  const size = /^(?:#|No\.?)\s*(\d+)$/i.exec(text)?.[1];
  if (size === undefined) return undefined;
  if (!US_BARS[size]) throw new ValueError(`"${text}" is not a US bar size; give the diameter`);
  return parseQuantity(`${US_BARS[size]} in`, "length");
}

export interface Shaped {
  shape?: "circle";
  size: number | Pair;
}

/** A value that cannot be read is undefined, and its cause is kept in `problems`. */
export class Cells {
  readonly problems: InputProblem[] = [];

  /** `rowOf` gives the row that holds a column's cell: a further load case shares most with its first. */
  constructor(
    private readonly table: Table,
    private readonly rowOf: (column: string) => TableRow,
  ) {}

  has(column: string): boolean {
    return !isBlank(this.text(column));
  }

  text(column: string): string {
    return this.rowOf(column).cells[column];
  }

  /** As a problem names it. */
  header(column: string): string {
    return this.rowOf(column).headers[column] || column;
  }

  isInTable(column: string): boolean {
    return this.rowOf(column).headers[column] !== "";
  }

  refuse(column: string, cause: string): void {
    this.problems.push(this.table.problem(this.rowOf(column), column, cause));
  }

  number(column: string): number | undefined {
    return this.read(column, (text) => (/^Bar\b/.test(column) && usBar(text)) || this.quantity(column, text));
  }

  /** 400, 300x500 or Ø400 */
  outline(column: string): Shaped | undefined {
    return this.read(column, (text) => this.shaped(column, text));
  }

  bars(column: string): { diameter: number; spacing: number } | undefined {
    return this.read(column, (text) => {
      const parts = BARS.exec(text);
      if (!parts) throw new ValueError(`expected a diameter and a spacing such as 16@150, not "${text}"`);
      const [, bar, pitch] = parts;
      const diameter = usBar(bar);
      if (!diameter) return { diameter: this.quantity(column, bar), spacing: this.quantity(column, pitch) };
      const isInInches = Number(pitch.replace(",", ".")) <= WIDEST_US_SPACING && !unitOf(this.header(column));
      // ASTM A615M numbers its bars by the millimetre.
      if (/10$/.test(bar) && !isInInches && !/in|["″]/.test(pitch + unitOf(this.header(column))))
        throw new ValueError(`"${bar}" is 9.5 mm in metric numbers and 1.27 in in US ones; give the diameter`);
      return { diameter, spacing: this.quantity(column, isInInches ? `${pitch} in` : pitch) };
    });
  }

  /** 3Ø16, 3 x 16, 3H16 or 2#5 */
  countedBars(column: string): { count: number; diameter: number } | undefined {
    return this.read(column, (text) => {
      const [, count, bar] = COUNTED_BARS.exec(text) ?? [];
      if (!bar) throw new ValueError(`expected a number of bars and their diameter such as 3Ø16, not "${text}"`);
      return { count: Number(count), diameter: usBar(bar) ?? this.quantity(column, bar) };
    });
  }

  /** 300x400 @ 450/0; Ø150 @ 0/-420 */
  openings(column: string): (Shaped & { at: Pair })[] | undefined {
    return this.read(column, (text) =>
      text.split(BETWEEN_OPENINGS).map((opening) => {
        const [size, place = "", ...rest] = opening.split(/\s*(?:@|\bat\b)\s*/i);
        const point = place.replace(/^[([]\s*|\s*[)\]]$/g, "");
        const at = [/\s*[/;]\s*/, /,\s+/, /,/, /\s+/].map((gap) => point.split(gap)).find(({ length }) => length > 1);
        if (at?.length !== 2 || rest.length > 0) {
          throw new ValueError(`expected a size and its centre x/y such as 300x400 @ 450/0, not "${opening}"`);
        }
        const unit = lastUnit(size, ...at);
        const [x, y] = at.map((part) => this.quantity(column, withUnit(part, unit)));
        return { ...this.shaped(column, withUnit(size, unit)), at: [x, y] };
      }),
    );
  }

  private shaped(column: string, text: string): Shaped {
    if (ROUND.test(text)) return { shape: "circle", size: this.quantity(column, text.replace(ROUND, "")) };
    const sides = text.split(/\s*[x×*]\s*/i);
    if (sides.length !== 2) return { size: this.quantity(column, text) };
    const [x, y] = sides.map((side) => this.quantity(column, withUnit(side, lastUnit(...sides))));
    return { size: [x, y] };
  }

  private quantity(column: string, text: string): number {
    const { kind = "number" } = HEADINGS[column];
    const row = this.rowOf(column);
    const unit = unitOf(row.headers[column]);
    const value = this.table.quantity(row, column, kind, unit, text);
    const isBarePercentage = column.startsWith("rho") && !unit && /\d$/.test(text) && value > LARGEST_FRACTION;
    return isBarePercentage ? value / 100 : value;
  }

  private read<Value>(column: string, parse: (text: string) => Value): Value | undefined {
    try {
      return this.has(column) ? parse(this.text(column)) : undefined;
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      this.refuse(column, error.message);
      return undefined;
    }
  }
}
