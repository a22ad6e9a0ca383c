// The one rule for every verdict: a method may pass a connection only if it counts all that the model states.
// A key, or a choice of a key, that is named nowhere here is counted by no method.
import { describeSchema, type Field, isRecord, joinPath } from "./fields.js";
import { modelSchema } from "./schema/model.js";
import type { Model } from "./types.js";

/** Keys are dotted paths without positions in lists. `key: choice` is one choice, and `key.*` all that it holds. */
const under = (section: string, keys: string): string[] => keys.split(", ").map((key) => `${section}.${key}`);

const outline = (section: string): string[] => under(section, "shape: square, shape: rectangle, shape: circle, size");

/** The plain slab on an interior column, and the keys that describe a method, a rig or a test and not the slab. */
const COMMON = [
  ...["formatVersion", "name", "notes", "derived", "warnings"],
  ...["concrete", "mesh", "solver", "measured", "fitted", "profiles", "gauges"].map((section) => `${section}.*`),
  ...["slab", "column", "support"].flatMap(outline),
  "slab.thickness",
  ...under("column", "type.*, height, above, wall, fy, fixed, diaphragm, bars: through, position: interior"),
  ...under("support", "at, points, control.*, lift, pad, strengthened"),
  ...under("floor", "span, storey, restrained"),
  ...under("reinforcement", "fy, Es, hardening, tension.*, compression.*"),
  ...under("design", "VEd, span, fck, fyk, fywk, gammaC, gammaS, gammaV"),
  ...under("design", "ec2.*, aci318.*, mc2010.*, csct.*, crackSliding.*, studs.*, annex.*"),
];

/** What a method may declare that it counts. */
const FEATURES = {
  moments: ["design.MEdx", "design.MEdy", "load.eccentricity"],
  "free edges": [
    ...["column", "design"].flatMap((section) => under(section, "position: edge, position: corner")),
    "column.overhang",
    "reinforcement.edges.*",
  ],
  openings: [...outline("slab.openings"), "slab.openings.at", "slab.openings.trimmers.*"],
  heads: ["slab.drop", "slab.capital"].flatMap((head) => [...outline(head), `${head}.depth`]),
  zones: [...under("reinforcement.zones", "size, at, tension.*, compression.*"), "reinforcement.bars.*"],
  frp: under("reinforcement", "type: frp, fu"),
  shearhead: ["shearhead.*"],
  gap: ["column.gap"],
  "open sides": ["support.sides.*"],
  legs: [
    ...under("shearReinforcement", "type: links, layout: cruciform, diameter, fy, perRing, rings, first, spacing"),
    ...under("shearReinforcement", "bottom, top, angle, surface.*, head, railsAlike, sideCover"),
  ],
  "prestressed legs": ["shearReinforcement.prestress"],
  "added legs": under("shearReinforcement", "type: bolts, type: bonded, installedAt, unloadedFrom"),
  walls: under("design", "position: wall-end, position: wall-corner"),
  footing: ["support.soil"],
  "soil pressure": ["design.soilPressure"],
  prestress: under("design", "sigmaCp, ep, unbonded"),
  uplift: ["design.Vp"],
  tendons: ["tendons.*"],
  "in-plane force": ["slab.inPlane.stress"],
  restraint: ["slab.inPlane.stiffness"],
  overlay: ["slab.overlay.*"],
  collar: ["column.collar.*"],
  damage: ["slab.damage.*"],
  integrity: ["design.integrity.*"],
  drift: ["design.drift"],
} satisfies Record<string, string[]>;

export type Feature = keyof typeof FEATURES;

const SCHEMA = describeSchema(modelSchema);

/** Nothing, zero and a key's own default state nothing. */
function isStated(value: unknown, field?: Field): boolean {
  if (Array.isArray(value)) return value.some((item) => isStated(item, field));
  if (isRecord(value)) return Object.entries(value).some(([key, inner]) => isStated(inner, field?.keys?.get(key)));
  return value != null && value !== (field?.default ?? (typeof value === "boolean" ? false : 0));
}

interface Counted {
  keys: Set<string>;
  /** Those that hold any of the keys. */
  sections: Set<string>;
}

const byFeatures = new Map<string, Counted>();

function countedWith(features: readonly Feature[]): Counted {
  const known = byFeatures.get(features.join());
  if (known) return known;
  const keys = new Set([...COMMON, ...features.flatMap((feature) => FEATURES[feature])]);
  const sections = new Set([...keys].flatMap((key) => key.split(".").map((_, k, all) => all.slice(0, k).join("."))));
  byFeatures.set(features.join(), { keys, sections });
  return { keys, sections };
}

function leftOut(value: unknown, path: string, field: Field | undefined, counted: Counted): string[] {
  if (counted.keys.has(`${path}.*`) || !isStated(value, field)) return [];
  if (Array.isArray(value)) return value.flatMap((item) => leftOut(item, path, field, counted));
  if (isRecord(value)) {
    if (!counted.sections.has(path)) return [path];
    return Object.entries(value).flatMap(([key, inner]) =>
      leftOut(inner, joinPath(path, key), field?.keys?.get(key), counted),
    );
  }
  const name = typeof value === "string" ? `${path}: ${value}` : path;
  return counted.keys.has(path) || counted.keys.has(name) ? [] : [name];
}

/** The keys that the model states and that a method which counts `features` leaves out. */
export function uncountedKeys(model: Model, features: readonly Feature[]): string[] {
  return [...new Set(leftOut(model, "", SCHEMA, countedWith(features)))];
}

/** Why a method that leaves out these keys gives no verdict; null if there are none. */
export function whyNoVerdict(uncounted: readonly string[]): string | null {
  return uncounted.length > 0 ? `It does not count ${uncounted.join(" or ")}, so it gives no verdict.` : null;
}
