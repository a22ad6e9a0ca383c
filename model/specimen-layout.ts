// The cells of a table of tests that say more than one key each: free edges, moments, openings and capitals.
import type { InputProblem } from "./errors.js";
import type { Pair } from "./types.js";
import type { QuantityKind } from "./units.js";

export const LAYOUT_WORDS = ["opening_shape", "opening_centres_mm", "opening_place", "trimmers", "family", "assumed"];

export const LAYOUT_COLUMNS = [
  ...LAYOUT_WORDS,
  ...["slab2_mm", "rho_bottom_pct", "m_test_knm", "m2_test_knm", "opening_mm", "opening_gap_mm"],
  ...["capital_reach_mm", "capital_depth_mm"],
];

/** A row as it is being read. A cell that is empty gives NaN, and so does a bad one, which is then a problem. */
export interface RowReader {
  cells: Record<string, string>;
  number(column: string, kind: QuantityKind, unit?: string, part?: string): number;
  problems: InputProblem[];
  /** What was taken in place of an empty cell. */
  assumptions: string[];
}

type Settings = Record<string, unknown>;

/** What a free edge leaves of a rectangular support. */
const SIDES: Record<string, string> = { "three sides": "edge", "two sides": "corner" };

const isOnSides = (supportShape: string): boolean => Object.hasOwn(SIDES, supportShape.toLowerCase());

/** From the supports to the slab's edge, over its thickness. */
const USUAL_MARGIN = 0.25;
const USUAL_FY = 500;
/** Of the top steel. */
const USUAL_BOTTOM_STEEL = 0.6;

/** The cells that a row may leave empty if it has remarks under `assumed`. */
export const ASSUMABLE = ["fy_mpa", "support_mm", "support_points"];

const has = ({ cells }: RowReader, column: string): boolean => !/^(0|-|)$/.test(cells[column]);

function assume<Value>(row: RowReader, value: Value, words: string): Value {
  row.assumptions.push(words);
  return value;
}

function need(row: RowReader, column: string, reason: string): number {
  if (row.cells[column] === "") row.problems.push({ field: column, cause: `is empty, but ${reason}` });
  return row.number(column, "length");
}

/** By model path. `column` is the column's size. */
export function layoutOf(row: RowReader, column: Pair): Settings {
  const { cells } = row;
  const lacksFy = cells.fy_mpa === "" && cells.ffu_mpa === "";
  return {
    ...planOf(row, column),
    ...(cells.support_points === "" && { "support.points": assume(row, 0, "a continuous support") }),
    ...(lacksFy && { "reinforcement.fy": assume(row, USUAL_FY, `fy = ${USUAL_FY} MPa`) }),
    ...bottomBarsOf(row),
    ...momentsOf(row),
    ...openingsOf(row, column),
    ...capitalOf(row, column),
    ...(has(row, "stud_mm") && /bolt/i.test(cells.family) && { "shearReinforcement.type": "bolts" }),
  };
}

/** With `slab2_mm` the table gives the slab as it was cast, flush with the column; a model has it whole round the column. */
function planOf(row: RowReader, column: Pair): Settings {
  const { cells, number, problems } = row;
  const position = cells.position.toLowerCase();
  const sides = cells.support_shape.toLowerCase();
  const [width, thickness] = [number("slab_mm", "length"), number("h_mm", "length")];
  const margins =
    cells.support_mm === ""
      ? assume(row, 2 * USUAL_MARGIN * thickness, "supports h/4 from the slab's edges")
      : width - number("support_mm", "length");
  if (!isOnSides(sides)) {
    if (cells.slab2_mm === "") return cells.support_mm === "" ? { "support.size": width - margins } : {};
    problems.push({ field: "slab2_mm", cause: "is for a support_shape of three sides or two sides" });
    return {};
  }
  if (position !== SIDES[sides]) problems.push({ field: "support_shape", cause: `is for position ${SIDES[sides]}` });
  const away = need(row, "slab2_mm", `the slab is held on ${sides}`);
  const size = [2 * away - column[0], position === "corner" ? 2 * width - column[1] : width];
  return {
    "slab.shape": "rectangle",
    "slab.size": size,
    "support.shape": "rectangle",
    "support.size": size.map((side) => side - margins),
    "support.control": "displacement",
    "support.lift": assume(row, false, "supports that hold the slab both ways"),
  };
}

/** A slab on three or two sides sags along its free edges. */
function bottomBarsOf(row: RowReader): Settings {
  const { cells, number } = row;
  const isGiven = cells.rho_bottom_pct !== "";
  if (isGiven ? !has(row, "rho_bottom_pct") : !isOnSides(cells.support_shape)) return {};
  const ratio = isGiven
    ? number("rho_bottom_pct", "ratio", "%")
    : assume(row, USUAL_BOTTOM_STEEL * number("rho_pct", "ratio", "%"), `bottom steel of ${USUAL_BOTTOM_STEEL} ρ`);
  return { "reinforcement.compression": { ratio, depth: number("h_mm", "length") - number("d_mm", "length") } };
}

/** `e_mm` holds where a table has both. */
function momentsOf(row: RowReader): Settings {
  const lever = (column: string): number =>
    has(row, column) ? (1000 * row.number(column, "moment")) / row.number("v_test_kn", "force") : 0;
  if (!has(row, "m2_test_knm") && (row.cells.e_mm !== "" || !has(row, "m_test_knm"))) return {};
  const { e_mm, m_test_knm, m2_test_knm } = row.cells;
  const x = e_mm === "" ? lever("m_test_knm") : row.number("e_mm", "length");
  return { "load.eccentricity": [x, m2_test_knm === m_test_knm ? x : lever("m2_test_knm")] };
}

const PLACES = ["inner face", "side face"];

function centresOf(row: RowReader, column: Pair, size: number): number[][] {
  const { cells, problems } = row;
  if (cells.opening_centres_mm !== "") {
    const pairs = cells.opening_centres_mm.split(";").map((pair) => pair.trim().split(/\s+/));
    if (pairs.every((pair) => pair.length === 2)) {
      return pairs.map((pair) => pair.map((part) => row.number("opening_centres_mm", "length", "mm", part)));
    }
    problems.push({ field: "opening_centres_mm", cause: "write x and y of each centre, as 300 0;-300 0" });
    return [];
  }
  const axis = PLACES.indexOf(cells.opening_place.toLowerCase());
  if (axis >= 0)
    return [[0, 0].with(axis, (column[axis] + size) / 2 + need(row, "opening_gap_mm", "there is an opening"))];
  const cause = `the opening needs a place: opening_centres_mm, or an opening_place of ${PLACES.join(" or ")}`;
  problems.push({ field: "opening_mm", cause });
  return [];
}

function openingsOf(row: RowReader, column: Pair): Settings {
  const { cells } = row;
  if (!has(row, "opening_mm") && !has(row, "opening_centres_mm") && !has(row, "opening_place")) return {};
  const size = need(row, "opening_mm", "an opening has a place");
  const opening = { size, shape: cells.opening_shape || null, trimmers: cells.trimmers || null };
  if (cells.trimmers === "") row.assumptions.push("no trimmers");
  return { "slab.openings": centresOf(row, column, size).map((at) => ({ ...opening, at })) };
}

function capitalOf(row: RowReader, column: Pair): Settings {
  if (!has(row, "capital_reach_mm") && !has(row, "capital_depth_mm")) return {};
  const [reach, depth] = ["capital_reach_mm", "capital_depth_mm"].map((name) => need(row, name, "there is a capital"));
  const shape = row.cells.column_shape;
  return { "slab.capital": { shape, size: column.map((side) => side + 2 * reach), depth } };
}
