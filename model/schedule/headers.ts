// The columns that a schedule may have, by the names that offices give them.
import { allFields, describeSchema } from "../fields.js";
import { halfWidth } from "../numbers.js";
import { modelSchema } from "../schema/model.js";
import { isUnit, type QuantityKind } from "../units.js";

export interface Heading {
  /** Of the numbers in it. Without a kind it holds words. */
  kind?: QuantityKind;
  /** The model's value that it gives, where that is a single one. */
  path?: string;
  /** Other names for it, separated by commas. Case, spaces and punctuation do not count. */
  names: string;
}

const words = (names: string, path?: string): Heading => ({ names, path });
const of =
  (kind: QuantityKind) =>
  (names: string, path?: string): Heading => ({ kind, names, path });
const [length, stress, number, moment] = [of("length"), of("stress"), of("number"), of("moment")];

export const MOST_OPENING_COLUMNS = 4;

function barHeadings(axis: "" | "x" | "y"): Record<string, Heading> {
  const named = (names: string): string => names.replace(/,|$/g, `${axis},`);
  const at = (key: string): string => ["reinforcement.tension", axis, key].filter(Boolean).join(".");
  const suffix = axis && ` ${axis}`;
  return {
    [`d${axis}`]: length(named("deff, dv, effective depth, eff depth"), at("depth")),
    [`rho${suffix}`]: of("ratio")(named("ρ, ρl, rho l, ratio, reinforcement ratio, steel ratio"), at("ratio")),
    [`As${suffix}`]: of("areaPerWidth")(named("As prov, Asl")),
    [`Bars${suffix}`]: length(named("top bars, rebar, reinforcement, top steel")),
    [`Bar${suffix}`]: length(named("bar diameter, bar dia, bar size, phi, φ, ø, db"), at("diameter")),
    [`Spacing${suffix}`]: length(named("bar spacing, s"), at("spacing")),
  };
}

function openingHeadings(count: number): Record<string, Heading> {
  const name = count === 1 ? "Opening" : `Opening ${count}`;
  const named = (...parts: string[]): string =>
    parts.flatMap((part) => [`opening ${count} ${part}`, `${name} ${part}`]).join();
  return {
    [name]: length(count === 1 ? "openings, opening 1, hole, holes" : ""),
    [`${name} width`]: length(named("a", "w", "lx", "size x", "size")),
    [`${name} length`]: length(named("b", "l", "ly", "size y")),
    [`${name} x`]: length(named("x", "at x", "centre x", "center x")),
    [`${name} y`]: length(named("y", "at y", "centre y", "center y")),
  };
}

const NAMED: Record<string, Heading> = {
  Column: words(
    "col, name, mark, id, ref, column id, column name, column mark, column ref, column no, col id, col no, col ref",
  ),
  Level: words("floor, story"),
  Case: words("load case, lc, combination, load combination, combo, comb"),
  Support: words("support name, label, node, joint, member, point"),
  Above: words("column above, member above, level above, story above, storey above"),
  Position: words("column position, pos", "column.position"),
  "Free side": words("free sides, free edge, free edges"),
  Rotation: of("angle")("column rotation, column angle"),
  X: length("x coordinate, x coord, coord x, global x, easting"),
  Y: length("y coordinate, y coord, coord y, global y, northing"),
  Shape: words("column shape", "column.shape"),
  c1: length("cx, c, column size, size, column width"),
  c2: length("cy, column depth"),
  Diameter: length("column diameter, dia, dc"),
  Overhang: length("overhang x"),
  "Overhang y": length(""),
  h: length("thickness, slab thickness, slab depth", "slab.thickness"),
  ...barHeadings(""),
  ...barHeadings("x"),
  ...barHeadings("y"),
  Cover: length("cnom, top cover", "reinforcement.tension.cover"),
  fck: stress("f'c, concrete strength", "design.fck"),
  Class: words("concrete, concrete class, concrete grade, grade", "concrete.class"),
  dg: length("aggregate, aggregate size", "concrete.aggregate"),
  fyk: stress("fy", "design.fyk"),
  VEd: of("force")("V, Vu, shear, shear force, design shear, reaction", "design.VEd"),
  MEdx: moment("", "design.MEdx"),
  MEdy: moment("", "design.MEdy"),
  Mx: moment("Mux, M about x"),
  My: moment("Muy, M about y"),
  M: moment("MEd, Mu, moment"),
  beta: number("β", "design.ec2.beta"),
  sigmaCp: stress("σcp, fpc, prestress, precompression", "design.sigmaCp"),
  Vp: of("force")("Vpd, tendon uplift", "design.Vp"),
  ep: length("tendon eccentricity", "design.ep"),
  Unbonded: words("", "design.unbonded"),
  Footing: length("footing size, pad, pad size"),
  "Soil pressure": stress("net soil pressure, ground pressure", "design.soilPressure"),
  Drift: of("ratio")("drift ratio, storey drift, story drift", "design.drift"),
  "Integrity bars": length("integrity, integrity steel"),
  "Integrity load": of("force")("accidental load", "design.integrity.load"),
  Annex: words("national annex", "design.annex"),
  Span: length("span x, L, Lx, L1"),
  "Span y": length("Ly, L2"),
  Storey: length("storey height, story height", "floor.storey"),
  Drop: length("drop size, drop panel"),
  "Drop depth": length("", "slab.drop.depth"),
  Capital: length("capital size"),
  "Capital depth": length("", "slab.capital.depth"),
  ...Object.assign({}, ...Array.from({ length: MOST_OPENING_COLUMNS }, (_, k) => openingHeadings(k + 1))),
  "Stud diameter": length("stud, stud dia, stud size, φw, øw", "shearReinforcement.diameter"),
  "Studs per ring": number("per ring, rails, stud rails, legs per ring", "shearReinforcement.perRing"),
  Rings: number("stud rings, studs per rail, perimeters", "shearReinforcement.rings"),
  "First stud": length("first, first ring, s0", "shearReinforcement.first"),
  "Stud spacing": length("ring spacing, sr", "shearReinforcement.spacing"),
  "Stud layout": words("layout", "shearReinforcement.layout"),
  "Stud type": words("", "shearReinforcement.type"),
  fywk: stress("fyw, fyt", "design.fywk"),
  Notes: words("note, remark, remarks, comment, comments", "notes"),
};

/** Any other single value of a model goes by its path, such as `design.gammaC`. */
function pathHeadings(): Record<string, Heading> {
  const fields = allFields(describeSchema(modelSchema));
  const lists = fields.filter(({ isList }) => isList).map(({ path }) => `${path}.`);
  const taken = Object.values(NAMED).map(({ path }) => path);
  const single = fields.filter(
    ({ path, keys }) =>
      path.includes(".") && !keys && !taken.includes(path) && !lists.some((list) => `${path}.`.startsWith(list)),
  );
  return Object.fromEntries(single.map(({ path, kind }) => [path, { kind, path, names: "" }]));
}

/** The columns that only say where to find the forces. */
export const OF_FORCES = ["Support", "Above"];

export const HEADINGS: Record<string, Heading> = { ...NAMED, ...pathHeadings() };

const squash = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, "");

// A name is entered after the paths, so that it holds where the two are spelt alike.
const BY_NAME = new Map([
  ...Object.entries(HEADINGS).map(([column, { path }]) => [squash(path ?? ""), column] as const),
  ...Object.entries(NAMED).flatMap(([column, { names }]) =>
    [column, ...names.split(",")].map((name) => [squash(name), column] as const),
  ),
]);
BY_NAME.delete("");

/** By its name, or by two of its names in a row: "Effective depth d". */
function columnNamed(name: string): string | undefined {
  const [, description = "", symbol = ""] = /^(.*\S)\s+(\S+)$/s.exec(name.trim()) ?? [];
  const described = BY_NAME.get(squash(description));
  return BY_NAME.get(squash(name)) ?? (described === BY_NAME.get(squash(symbol)) ? described : undefined);
}

type Reading = { column: string; unit: string } | undefined;

/** Each cell of a table asks for its header's unit. */
const readings = new Map<string, Reading>();

/** Reads `VEd (kN)`, `VEd [kN]`, `V_Ed, kN` or `ved_kn`. The unit is empty if the header has none. */
export function readHeader(header: string): Reading {
  if (readings.size > 10_000) readings.clear();
  if (!readings.has(header)) readings.set(header, readAnew(header));
  return readings.get(header);
}

function readAnew(header: string): Reading {
  const text = halfWidth(header)
    .replace(/\s+/g, " ")
    .replace(/pct$|per ?cent$/i, "%")
    .trim();
  const bracketed = /^(.*?)[([]([^()[\]]*)[)\]]$/.exec(text);
  const atSeparators = [...text.matchAll(/[\s_,/-]+|(?=%)/g)]
    .map(({ index, 0: gap }) => [text.slice(0, index), text.slice(index + gap.length)])
    .filter(([, unit]) => isUnit(unit));
  // "Span (x)" is a name, but "d (m)" and "c1 (furlong)" have a unit.
  const isName = !bracketed || !isUnit(bracketed[2]);
  const ways = [...(isName ? [[text, ""]] : []), ...(bracketed ? [bracketed.slice(1)] : atSeparators)];
  for (const [name, unit] of ways) {
    const column = columnNamed(name);
    if (column) return { column, unit: unit.trim() };
  }
  return undefined;
}
