import { matExtent, meanDepth, resolveAddedBars, resolveMat, soffitCover, spaceBetweenMats } from "./bars.js";
import type { InputProblem } from "./errors.js";
import { asPair } from "./outline.js";
import type { ParsedModel } from "./schema/model.js";
import { isInPlaceBy, resolveInstallation } from "./strengthening.js";
import type {
  Column,
  DrawnBar,
  EdgeBars,
  Gusset,
  Pair,
  Reinforcement,
  Shearhead,
  ShearReinforcement,
} from "./types.js";

type GivenShearhead = NonNullable<ParsedModel["shearhead"]>;

/** MPa */
export const STEEL_MODULUS = 200_000;

/** Whether the bars are as stiff as steel, as the codes and the tests of steel slabs assume. */
export const hasSteelBars = ({ type, Es }: Reinforcement): boolean => type !== "frp" && Es >= 0.75 * STEEL_MODULUS;

/** What steel or FRP bars must and may not be given. */
export function barProblems({ reinforcement: bars, shearReinforcement: studs, derived }: ParsedModel): InputProblem[] {
  const isFrp = bars.type === "frp";
  const hasOwnFy = bars.fy != null && bars.fy !== bars.fu && !derived?.includes("reinforcement.fy");
  const causes = {
    "reinforcement.fy": isFrp ? hasOwnFy && "FRP does not yield; give fu alone" : bars.fy == null && "is missing",
    "reinforcement.fu": isFrp ? bars.fu == null && "is missing" : bars.fu != null && "is for type: frp",
    "reinforcement.Es": isFrp && bars.Es == null && "is missing; FRP has no usual modulus",
    "reinforcement.hardening": isFrp && !!bars.hardening && "FRP does not yield",
    "shearReinforcement.fy":
      isFrp && !!studs && studs.fy == null && "is missing; the legs are steel, and the bars are not",
  };
  return Object.entries(causes).flatMap(([field, cause]) => (cause ? [{ field, cause }] : []));
}

export function resolveReinforcement({ reinforcement: given, slab }: ParsedModel, column: Column): Reinforcement {
  const Es = given.Es ?? STEEL_MODULUS;
  const tension = resolveMat(given.tension, slab.thickness);
  const compression = given.compression ? resolveMat(given.compression, slab.thickness, tension) : null;
  return {
    ...(given.type === "frp"
      ? { type: given.type, fu: given.fu ?? 0, fy: given.fu ?? 0, Es, hardening: 0 }
      : { fy: given.fy ?? 0, Es, hardening: given.hardening ?? Es / 100 }),
    tension,
    compression,
    zones: (given.zones ?? []).map((zone) => ({
      size: asPair(zone.size),
      ...(zone.at?.some((centre) => centre !== 0) && { at: zone.at }),
      tension: zone.tension ? resolveAddedBars(zone.tension, tension, slab.thickness) : null,
      compression: zone.compression ? resolveAddedBars(zone.compression, compression, slab.thickness, tension) : null,
    })),
    ...(column.position !== "interior" && { edges: resolveEdges(given.edges, slab.thickness) }),
    ...(given.bars?.length ? { bars: given.bars as DrawnBar[] } : {}),
  };
}

function resolveEdges(given: ParsedModel["reinforcement"]["edges"], thickness: number): EdgeBars {
  const uBars = given?.uBars;
  // EN 1992-1-1, 9.3.1.4 (recalled), asks for legs of 2 h.
  return { ends: given?.ends ?? "bent", ...(uBars && { uBars: { ...uBars, length: uBars.length ?? 2 * thickness } }) };
}

export function resolveShearhead({ shearhead: given, slab }: ParsedModel, bars: Reinforcement): Shearhead | null {
  if (!given) return null;
  const [bottom, top] = spaceBetweenMats(bars);
  const half = given.depth / 2 + (given.gusset?.thickness ?? 0);
  const { layout, section, armLength, depth, width, web, flange, fy, Es } = given;
  return {
    ...{ layout, section, armLength, depth, width, web, flange },
    level: given.level ?? Math.max(bottom + half, Math.min(slab.thickness / 2, top - half)),
    fy,
    Es,
    hardening: given.hardening ?? Es / 100,
    gusset: given.gusset ? resolveGusset(given.gusset, width) : null,
  };
}

function resolveGusset(given: NonNullable<GivenShearhead["gusset"]>, armWidth: number): Gusset {
  const half = (given.size ?? 0) / 2;
  const outline: Pair[] = given.outline?.map(([x, y]) => [x, y]) ?? [
    [half, armWidth / 2],
    [armWidth / 2, half],
  ];
  const [first, last] = [outline[0], outline[outline.length - 1]];
  if (first[1] !== 0) outline.unshift([first[0], 0]);
  if (last[0] !== 0) outline.push([0, last[1]]);
  return { size: given.size ?? 2 * first[0], thickness: given.thickness, outline };
}

type StudInput = Pick<ParsedModel, "shearReinforcement"> & {
  slab: { thickness: number; overlay?: { thickness: number; installedAt?: number | null } | null };
};

export function resolveStuds(model: StudInput, bars: Reinforcement): ShearReinforcement | null {
  const given = model.shearReinforcement;
  if (!given) return null;
  const depth = meanDepth(bars.tension);
  const { thickness, overlay } = model.slab;
  const [inside, outside] = matExtent(bars.tension);
  // Model Code 2010 allows no more than d/6 under a leg.
  const lowest = Math.min(soffitCover(model.slab, bars), depth / 6);
  const topFace = thickness + (overlay && isInPlaceBy(overlay, given) ? overlay.thickness : 0);
  const tops = { studs: outside, links: outside, bolts: topFace, bonded: inside };
  return {
    type: given.type,
    layout: given.layout,
    diameter: given.diameter,
    fy: given.fy ?? bars.fy,
    perRing: given.perRing,
    rings: given.rings,
    first: given.first ?? 0.5 * depth,
    spacing: given.spacing ?? 0.75 * depth,
    bottom: given.bottom ?? (given.type === "bolts" ? 0 : lowest),
    top: given.top ?? tops[given.type],
    angle: given.angle,
    surface: given.surface ?? (given.type === "studs" || given.type === "bolts" ? "smooth" : "deformed"),
    prestress: given.prestress,
    head: given.head ?? null,
    ...(given.railsAlike && { railsAlike: true }),
    ...(given.sideCover != null && { sideCover: given.sideCover }),
    ...resolveInstallation(given),
  };
}
