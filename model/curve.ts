// Measured curves from tables: a column of loads, and one for each reading.
import { InputError } from "./errors.js";
import { GAUGE_TYPES } from "./gauge-types.js";
import { halfWidth, ValueError } from "./numbers.js";
import { readTable, type Table, type TableRow } from "./table.js";
import type { Gauge, History } from "./types.js";
import { isUnit, parseQuantity, type QuantityKind } from "./units.js";

export interface CurveColumn {
  name: string;
  kind: QuantityKind;
  /** The unit in a header of this column, empty if it has none; undefined for the header of another column. */
  unitOf(header: string): string | undefined;
}

const bare = (rest: string): string => rest.replace(/^[\s_([/,-]+|[\s)\]]+$/g, "");

/** The unit follows the name, as in `load_kn`, `loadKn` or `Load (kip)`. */
function wordColumn(name: string, kind: QuantityKind, words: string): CurveColumn {
  const pattern = new RegExp(`^(?:${words})(.*)$`, "is");
  const unitOf = (header: string): string | undefined => {
    const rest = pattern.exec(halfWidth(header))?.[1];
    return rest !== undefined && (isUnit(bare(rest)) || /^[a-z.°]{0,6}$/i.test(bare(rest))) ? bare(rest) : undefined;
  };
  return { name, kind, unitOf };
}

/** One name may begin another, so only a known unit or one in brackets may follow. The pattern of a name is itself. */
export function namedColumn(name: string, kind: QuantityKind): CurveColumn {
  const pattern = new RegExp(`^(?:gauge_)?${name}([\\s_([/].*)?$`, "isu");
  const unitOf = (header: string): string | undefined => {
    const match = pattern.exec(halfWidth(header));
    const rest = match?.[1] ?? "";
    return match && (rest === "" || isUnit(bare(rest)) || /^\s*[([]/.test(rest)) ? bare(rest) : undefined;
  };
  return { name, kind, unitOf };
}

const LOAD = wordColumn("load", "force", "load|force");
const AGAINST_LOAD = {
  length: wordColumn("deflection", "length", "deflection|displacement"),
  rotation: wordColumn("rotation", "rotation", "rotation|psi|ψ"),
};

/** The numbers of each column that the table has, by name; NaN where an optional column's cell is empty. */
export function readColumns(
  file: string,
  required: CurveColumn[],
  optional: CurveColumn[] = [],
): Map<string, number[]> {
  const all = [...required, ...optional];
  const table: Table = readTable(file, {
    required: required.map(({ name }) => name),
    optional: optional.map(({ name }) => name),
    columnOf: (header) => all.find(({ unitOf }) => unitOf(header) !== undefined)?.name,
  });
  const { headers, rows, problems } = table;
  const read = (column: CurveColumn, row?: TableRow): number => {
    const { name, kind } = column;
    const unit = column.unitOf((row?.headers ?? headers)[name]);
    const isEmpty = row?.cells[name] === "";
    if (isEmpty && optional.includes(column)) return Number.NaN;
    try {
      return row ? table.quantity(row, name, kind, unit) : parseQuantity(`1 ${unit}`, kind);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const cause = isEmpty ? "is empty" : error.message;
      problems.push(row ? table.problem(row, name, cause) : { file, field: headers[name], cause });
      return Number.NaN;
    }
  };
  const present = all.filter(({ name }) => headers[name] !== "");
  // A unit that is not known is one fault of the header, and not one of every row.
  const unitsAreKnown = present.map((column) => read(column)).every(Number.isFinite);
  const values = unitsAreKnown ? rows.map((row) => present.map((column) => read(column, row))) : [];
  if (problems.length === 0 && values.length === 0) problems.push({ file, field: "", cause: "has no points" });
  if (optional.length > 0 && present.length === required.length) {
    const names = optional.slice(0, 10).map(({ name }) => name);
    problems.push({ file, field: "", cause: `has no column headed ${names.join(" or ")}` });
  }
  if (problems.length > 0) throw new InputError(problems.slice(0, 50));
  return new Map(present.map(({ name }, k) => [name, values.map((row) => row[k])]));
}

function againstLoad(columns: Map<string, number[]>, name: string): History {
  const [readings = [], loads = []] = [columns.get(name), columns.get(LOAD.name)];
  return readings.flatMap((reading, row): History => (Number.isNaN(reading) ? [] : [[reading, loads[row]]]));
}

/** From a table with the columns `load` and `deflection`, or `rotation`. */
export function readCurve(file: string, kind: keyof typeof AGAINST_LOAD): History {
  return againstLoad(readColumns(file, [AGAINST_LOAD[kind], LOAD]), AGAINST_LOAD[kind].name);
}

/** From a table with the column `load` and a column for any of the gauges. A gauge that gave out leaves empty cells. */
export function readHistories(file: string, gauges: Pick<Gauge, "name" | "type">[]): Record<string, History> {
  const wanted = gauges.map(({ name, type }) => namedColumn(name, GAUGE_TYPES[type].kind));
  const columns = readColumns(file, [LOAD], wanted);
  return Object.fromEntries(
    wanted.flatMap(({ name }) => (columns.has(name) ? [[name, againstLoad(columns, name)]] : [])),
  );
}
