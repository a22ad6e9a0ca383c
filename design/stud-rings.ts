// The rings of shear reinforcement, as far as they lie in the slab, and the rules that the codes share for them.
import { matExtent } from "../model/bars.js";
import { distanceToCut, freeEdges, legRoom, TOUCH } from "../model/plan.js";
import { studPositions } from "../model/stud-layout.js";
import type { Pair, ShearReinforcement } from "../model/types.js";
import { type Connection, extentOf, toRadians } from "./connection.js";
import { gross, type OuterRule, outerPerimeter } from "./control-perimeters.js";
import { distanceBetween, lengthOf } from "./line.js";
import { chainOf, endsOf, type Perimeter } from "./perimeter.js";
import { OWN } from "./provenance.js";
import { type Remedy, ROUND_OFF } from "./verdict.js";
import type { Worksheet } from "./worksheet.js";

export interface Ring {
  /** From the column's face. */
  distance: number;
  /** Those in an overhang are left out, as if the slab ended at the column. */
  legs: Pair[];
  /** Between neighbouring legs, and from the end legs to the column's outer faces. */
  widestGap: number;
}

export function ringsOf(connection: Connection, studs: ShearReinforcement): Ring[] {
  const { column } = connection.model;
  const positions = studPositions({ column, shearReinforcement: studs });
  const ends = endsOf(connection);
  const isKept = (leg: Pair): boolean =>
    studs.sideCover === undefined ||
    freeEdges(column).every((edge, axis) => leg[axis] - edge >= legRoom(studs) - TOUCH);
  return Array.from({ length: studs.rings }, (_, index) => {
    const legs = chainOf(
      connection,
      positions.slice(index * studs.perRing, (index + 1) * studs.perRing).filter(isKept),
    );
    const last = legs[legs.length - 1];
    const toFaces = ends.map(({ axis }, end) => (end === 0 ? legs[0] : last)[axis] + extentOf(connection, axis)[0] / 2);
    let widestGap = ends.length > 0 ? Math.max(...toFaces) : distanceBetween(last, legs[0]);
    for (let leg = 1; leg < legs.length; leg++)
      widestGap = Math.max(widestGap, distanceBetween(legs[leg - 1], legs[leg]));
    return { distance: studs.first + index * studs.spacing, legs, widestGap };
  });
}

/** A ring that lies on a limit is counted. */
export function ringsBetween(rings: Ring[], from: number, to: number): Ring[] {
  return rings.filter(({ distance }) => distance >= from * (1 - ROUND_OFF) && distance <= to * (1 + ROUND_OFF));
}

export const outermost = (rings: Ring[]): Ring => rings[rings.length - 1];

export const widestGap = (rings: Ring[]): number => Math.max(0, ...rings.map((ring) => ring.widestGap));

/** The lines that describe the legs: φw, s0, sr, nr and α. */
export function describeLegs(connection: Connection, sheet: Worksheet, studs: ShearReinforcement): Ring[] {
  sheet.step("Shear reinforcement");
  sheet.given(
    "fyw",
    "MPa",
    `of the ${studs.type === "bonded" ? "bonded bars" : studs.type}, ${connection.basis === "mean" ? "mean" : "characteristic"}`,
    connection.fyw,
  );
  sheet.given("φw", "mm", "the diameter of a leg", studs.diameter);
  sheet.given("s0", "mm", "from the column's face to the first ring", studs.first);
  sheet.given("sr", "mm", "between rings", studs.spacing);
  sheet.given("nr", "", "the number of rings", studs.rings);
  sheet.given("α", "°", "from the slab's plane to a leg", toRadians(studs.angle));
  sheet.given("zb", "mm", "the height of a leg's lower end", studs.bottom);
  sheet.given("zt", "mm", "the height of its upper end", studs.top);
  const overhangs = [0, 1].some((axis) => extentOf(connection, axis)[1] > 0);
  sheet.warn(overhangs, "Legs in the overhang, beyond the column's outer face, are not counted.");
  return ringsOf(connection, studs);
}

/** A leg needs the room of its head, 1.5 diameters, from an opening or a free edge, and is lost at one diameter. */
function legsInConcrete({ model, studs }: Connection, { legs }: Ring, diameter: number): number {
  if (studs?.sideCover !== undefined)
    return legs.filter((leg) => distanceToCut(model, leg) >= legRoom(studs) - TOUCH).length;
  if (model.slab.openings.length === 0 && model.column.position === "interior") return legs.length;
  return legs.reduce((sum, leg) => sum + Math.min(Math.max((2 * distanceToCut(model, leg)) / diameter - 2, 0), 1), 0);
}

/**
 * The area of the legs of `rings`: all of them, or those of the least ring. Openings and long sides take the same
 * part of the legs as of the control perimeter; openings take the legs that they cut if these are more.
 */
export function legArea(
  connection: Connection,
  sheet: Worksheet,
  symbol: string,
  rings: Ring[],
  which: "one ring" | `${string} to ${string}`,
  [name, perimeter]: [string, Perimeter],
): number {
  const total = (counts: number[]): number =>
    which === "one ring" ? Math.min(...counts) : counts.reduce((sum, count) => sum + count, 0);
  const words = which === "one ring" ? "the legs of one ring" : `the legs from ${which}`;
  const legs = sheet.given("nw", "", words, total(rings.map(({ legs }) => legs.length)));
  const uncut = total(rings.map((ring) => legsInConcrete(connection, ring, sheet.value("φw"))));
  const isLong = lengthOf(perimeter.overlong) > TOUCH;
  const isWhole = perimeter.shaded.length === 0 && !isLong;
  if (isWhole && uncut === legs) return sheet.derive(symbol, "mm²", "{nw} × π × {φw}²/4");
  sheet.given("nw,c", "", "those clear of openings and free edges", uncut);
  if (isLong) sheet.given(`${name},all`, "mm", "with the whole of its long sides", lengthOf(perimeter.whole));
  const whole = isLong ? `{${name},all}` : gross(name, perimeter);
  const counted = isWhole ? "{nw,c}" : `min({nw} × {${name}}/${whole}, {nw,c})`;
  return sheet.derive(symbol, "mm²", `${counted} × π × {φw}²/4`);
}

/** The perimeter beyond the last ring, and what would lengthen it. */
export function beyondLegs(
  connection: Connection,
  sheet: Worksheet,
  symbol: string,
  rings: Ring[],
  rule: OuterRule,
): [Perimeter, Remedy] {
  sheet.step("Outside the shear reinforcement");
  const { legs, distance, widestGap } = outermost(rings);
  const perimeter = outerPerimeter(connection, sheet, symbol, { corners: legs, radius: 0 }, distance, rule);
  return [perimeter, rule.gap && widestGap > rule.gap[0] ? "legs" : "rings"];
}

/** The Model Code's limit on the cover under the legs. */
export function checkCoverUnderLegs(sheet: Worksheet, source: string): void {
  sheet.atMost("The cover under the legs", "zb", "{d}/6", source);
}

/** Every code counts a leg only if it is anchored at the tension bars and in the compression zone. */
export function checkAnchorage({ model, thickening, studs, d }: Connection, sheet: Worksheet): void {
  const source = `${OWN}'s rule for anchorage`;
  const { tension, compression } = model.reinforcement;
  const [lowest, highest] = matExtent(tension);
  const cover = compression ? matExtent(compression)[1] : model.slab.thickness - highest;
  sheet.given("zt,min", "mm", "the underside of the tension bars", lowest + thickening);
  sheet.given("zb,max", "mm", "the top of the compression bars, the cover or d/4", Math.max(cover, d / 4));
  // A bonded bar ends lower, and counts as far as its bond anchors it.
  if (studs?.type !== "bonded") sheet.atLeast("The height of the legs' upper ends", "zt", "{zt,min}", source);
  sheet.atMost("The height of the legs' lower ends", "zb", "{zb,max}", source);
  if (studs?.type !== "studs" || studs.head === null) return;
  sheet.given("φh", "mm", "the diameter of a head", studs.head);
  sheet.atLeast("The diameter of the heads", "φh", "3 × {φw}", source);
}
