// A table of tests, one slab a row, as models.
import { InputError, type InputProblem } from "./errors.js";
import { ValueError } from "./numbers.js";
import { applyOverrides } from "./overrides.js";
import { type ModelInput, resolveModel } from "./resolve.js";
import { ASSUMABLE, LAYOUT_COLUMNS, LAYOUT_WORDS, layoutOf, type RowReader } from "./specimen-layout.js";
import { readTable, type Table, type TableRow } from "./table.js";
import { baseUnit, inPerCent, type QuantityKind } from "./units.js";

export interface Specimen {
  line: number;
  series: string;
  specimen: string;
  testKn: number;
  /** Known to resolve. */
  input: ModelInput;
  /** Why no statistic may count it. */
  keptOut?: "recalled" | "lower bound";
  /** The row's own remarks under `assumed`, and what was taken for its empty cells. */
  assumed?: string;
  /** The line of its control, and the part of that slab's load that it carried. */
  control?: { line: number; share: number };
}

export interface SpecimenTable {
  specimens: Specimen[];
  /** What is wrong with the rows that were left out, by line and column. */
  problems: InputProblem[];
  /** The headers of the columns that were not read. */
  unread: string[];
}

/** The field of the model that each column fills. */
const FIELDS = {
  slab_shape: "slab.shape",
  slab_mm: "slab.size",
  support_shape: "support.shape",
  support_mm: "support.size",
  support_points: "support.points",
  h_mm: "slab.thickness",
  column_shape: "column.shape",
  c1_mm: "column.size",
  c2_mm: "column.size.1",
  rho_pct: "reinforcement.tension.ratio",
  d_mm: "reinforcement.tension",
  fc_mpa: "concrete.fc",
  fy_mpa: "reinforcement.fy",
  dg_mm: "concrete.aggregate",
  v_test_kn: "measured.loadKn",
};

/** What only some tests have: a free edge, a moment, FRP bars, studs. */
const EXTRAS = {
  position: { path: "column.position" },
  e_mm: { path: "load.eccentricity", kind: "length" },
  ffu_mpa: { path: "reinforcement.fu", kind: "stress" },
  e_gpa: { path: "reinforcement.Es", kind: "stress", unit: "GPa" },
  stud_mm: { path: "shearReinforcement.diameter", kind: "length" },
  fyw_mpa: { path: "shearReinforcement.fy", kind: "stress" },
  rails: { path: "shearReinforcement.perRing", kind: "number" },
  studs_per_rail: { path: "shearReinforcement.rings", kind: "number" },
  s0_mm: { path: "shearReinforcement.first", kind: "length" },
  s1_mm: { path: "shearReinforcement.spacing", kind: "length" },
  head_mm: { path: "shearReinforcement.head", kind: "length" },
  layout: { path: "shearReinforcement.layout" },
} satisfies Record<string, Extra>;

interface Extra {
  path: string;
  kind?: QuantityKind;
  unit?: string;
}

type ColumnName = keyof typeof FIELDS;
type NumberReader = RowReader["number"];

const OPTIONAL = [
  "series",
  "c2_mm",
  "dg_mm",
  ...Object.keys(EXTRAS),
  ...LAYOUT_COLUMNS,
  "share_of_control",
  "v_is_lower_bound",
];
const REQUIRED = ["specimen", ...Object.keys(FIELDS).filter((column) => !OPTIONAL.includes(column))];

const LARGEST_SHARE = 5;

const WORDS = [
  "series",
  "specimen",
  "slab_shape",
  "support_shape",
  "column_shape",
  "position",
  "layout",
  ...LAYOUT_WORDS,
];

/** Throws if the file is no such table; a bad row goes to `problems` and the rest are kept. */
export function readSpecimens(file: string, sheet?: string): SpecimenTable {
  const table = readTable(file, { required: REQUIRED, optional: OPTIONAL, words: WORDS, sheet });
  const { problems } = table;
  const controls = new Map<string, number>();
  const specimens = table.rows.flatMap((row) => {
    try {
      return [toSpecimen(row, table, controls)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { field, cause } of error.problems) {
        const column = columnOf(field);
        problems.push({
          ...table.problem(row, column, column === "rho_pct" ? inPerCent(cause) : cause),
          field: column,
        });
      }
      return [];
    }
  });
  if (specimens.length + problems.length === 0) throw new InputError({ file, field: "", cause: "has no rows" });
  return { specimens, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)), unread: table.unread };
}

/** The columns that `layoutOf` reads, by the field that they fill. */
const LAID_OUT = [
  ["opening_mm", "slab.openings"],
  ["capital_reach_mm", "slab.capital"],
  ["rho_bottom_pct", "reinforcement.compression"],
];

function columnOf(field: string): string {
  const extras = Object.entries(EXTRAS).map(([column, { path }]) => [column, path]);
  const within = [...Object.entries(FIELDS), ...extras, ...LAID_OUT].filter(([, path]) =>
    `${field}.`.startsWith(`${path}.`),
  );
  return within.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? field;
}

/** By model path. The bars' modulus counts only for FRP, and the studs' other cells only with their diameter. */
function extrasOf({ cells }: TableRow, number: NumberReader): Record<string, unknown> {
  const has = (column: string): boolean => !/^(0|-|)$/.test(cells[column]);
  const values = Object.entries<Extra>(EXTRAS).flatMap(([column, { path, kind, unit }]) => {
    const needs = column === "e_gpa" ? "ffu_mpa" : path.startsWith("shearReinforcement") ? "stud_mm" : column;
    if (cells[column] === "" || !has(needs)) return [];
    const value = kind ? number(column, kind, unit) : cells[column];
    return [[path, column === "e_mm" ? [value, 0] : value]];
  });
  const frp = has("ffu_mpa") && { "reinforcement.type": "frp", "reinforcement.fy": null };
  return { ...Object.fromEntries(values), ...frp };
}

/** A slab's control is the last row above it in its series with a share of 1 and no opening. `controls` keeps their lines. */
function controlOf(
  { cells, number, problems }: RowReader,
  line: number,
  controls: Map<string, number>,
): Specimen["control"] {
  if (cells.share_of_control === "") return undefined;
  const share = number("share_of_control", "ratio");
  if (share === 1 && /^(0|-|)$/.test(cells.opening_mm)) {
    controls.set(cells.series, line);
    return undefined;
  }
  const control = controls.get(cells.series);
  if (control === undefined) {
    problems.push({ field: "share_of_control", cause: "no row above it in its series has a share of 1" });
  } else if (share <= 0 || share > LARGEST_SHARE) {
    problems.push({ field: "share_of_control", cause: `must be a fraction above 0, up to ${LARGEST_SHARE}` });
  }
  return control === undefined ? undefined : { line: control, share };
}

function toSpecimen(row: TableRow, table: Table, controls: Map<string, number>): Specimen {
  const { line, cells } = row;
  const needed = REQUIRED.filter(
    (column) => (column !== "fy_mpa" || cells.ffu_mpa === "") && (cells.assumed === "" || !ASSUMABLE.includes(column)),
  );
  const problems: InputProblem[] = needed
    .filter((column) => cells[column] === "")
    .map((field) => ({ field, cause: "is empty" }));
  const number: NumberReader = (column, kind, unit = baseUnit(kind), part = cells[column]) => {
    try {
      return cells[column] === "" ? Number.NaN : table.quantity(row, column, kind, unit, part);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      if (!problems.some(({ field }) => field === column)) problems.push({ field: column, cause: error.message });
      return Number.NaN;
    }
  };
  const length = (column: ColumnName): number => number(column, "length");
  // resolveModel checks the word.
  const shape = (column: ColumnName) => cells[column] as ModelInput["slab"]["shape"];
  const { series, specimen } = cells;
  const testKn = number("v_test_kn", "force");
  const c1 = length("c1_mm");
  if (cells.c2_mm === "" && /rectangle/i.test(cells.column_shape)) problems.push({ field: "c2_mm", cause: "is empty" });
  if (cells.stud_mm === "" && ["rails", "studs_per_rail"].some((column) => Number(cells[column]) > 0))
    problems.push({ field: "stud_mm", cause: "is empty, but the row has rails of studs" });
  const plain: ModelInput = {
    name: `${series} ${specimen}`.trim(),
    slab: { shape: shape("slab_shape"), size: length("slab_mm"), thickness: length("h_mm") },
    column: { shape: shape("column_shape"), size: cells.c2_mm === "" ? c1 : [c1, length("c2_mm")], type: "concrete" },
    support: { shape: shape("support_shape"), size: length("support_mm"), points: number("support_points", "number") },
    concrete: { fc: number("fc_mpa", "stress"), ...(cells.dg_mm === "" ? {} : { aggregate: length("dg_mm") }) },
    reinforcement: {
      fy: number("fy_mpa", "stress"),
      tension: { ratio: number("rho_pct", "ratio", "%"), depth: length("d_mm") },
    },
    measured: { loadKn: testKn },
  };
  const reader: RowReader = { cells, number, problems, assumptions: [] };
  const layout = layoutOf(reader, [c1, cells.c2_mm === "" ? c1 : length("c2_mm")]);
  const input = applyOverrides(plain, { ...extrasOf(row, number), ...layout });
  const control = controlOf(reader, line, controls);
  if (problems.length > 0) throw new InputError(problems);
  resolveModel(input);
  const taken = reader.assumptions.length > 0 ? `taken: ${reader.assumptions.join(", ")}` : "";
  const assumed = [cells.assumed, taken].filter(Boolean).join("; ");
  const isLowerBound = /^(1|true|yes)$/i.test(cells.v_is_lower_bound);
  const keptOut = /^recalled/i.test(cells.assumed) ? "recalled" : isLowerBound && "lower bound";
  return {
    line,
    series,
    specimen,
    testKn,
    input,
    ...(keptOut && { keptOut }),
    ...(assumed && { assumed }),
    ...(control && { control }),
  };
}
