// The slab as it is built: what free edges and openings leave of it, and how deep it is at each point.
import { asPair, distanceFrom, quarterSupportPoints, radiusTowards } from "./outline.js";
import { studPositions } from "./stud-layout.js";
import type { Column, Model, Opening, Outline, Pair, ShearReinforcement, Slab, Support } from "./types.js";

/** Where the radial moment of a floor changes sign, from the column's centre, over the span (Model Code 2010). */
export const CONTRAFLEXURE = 0.22;

type Plan = Pick<Model, "slab" | "column">;

/** Parts that touch must not be told apart by a rounding error; mm. */
export const TOUCH = 1e-6;

/** The concrete that a leg needs round its axis, in diameters: the radius of a stud's head. */
const LEG_ROOM = 1.5;

/** The least x and the least y that the slab may have; −Infinity where no free edge cuts it. */
export function freeEdges({ position, size, overhang }: Column): Pair {
  const [x, y] = asPair(overhang).map((length, axis) => -size[axis] / 2 - length);
  return [position === "interior" ? -Infinity : x, position === "corner" ? y : -Infinity];
}

/** Positive outside the opening, negative inside. */
export function distanceFromOpening(opening: Opening, [x, y]: Pair): number {
  return distanceFrom(opening, [x - opening.at[0], y - opening.at[1]]);
}

/** To the nearest free edge or opening; negative beyond or inside it, and Infinity if there is none. */
export function distanceToCut({ slab, column }: Plan, point: Pair): number {
  const edges = freeEdges(column).map((edge, axis) => point[axis] - edge);
  return Math.min(...edges, ...slab.openings.map((opening) => distanceFromOpening(opening, point)));
}

/** The slab's boundary counts as inside. */
export function isInSlab(plan: Plan, point: Pair): boolean {
  return distanceFrom(plan.slab, point) <= TOUCH && distanceToCut(plan, point) >= -TOUCH;
}

/** How far the drop and the capital together reach below the slab. */
export function headDepth({ drop, capital }: Slab): number {
  return (drop?.depth ?? 0) + (capital?.depth ?? 0);
}

/** z of the concrete's underside: 0, or less under a drop or a capital. That has plane faces, or if round tapers along rays. */
export function soffitAt({ slab, column }: Plan, point: Pair): number {
  const { drop, capital } = slab;
  const ofDrop = drop && distanceFrom(drop, point) <= TOUCH ? drop.depth : 0;
  if (!capital || distanceFrom(capital, point) >= 0) return 0 - ofDrop;
  if (distanceFrom(column, point) <= 0) return -headDepth(slab);
  if (column.shape !== "circle" && capital.shape !== "circle") {
    const inset = point.map(
      (at, axis) => (capital.size[axis] - 2 * Math.abs(at)) / (capital.size[axis] - column.size[axis]),
    );
    return -ofDrop - capital.depth * Math.min(...inset);
  }
  const [inner, outer] = [column, capital].map((outline) => radiusTowards(outline, point));
  return -ofDrop - (capital.depth * (outer - Math.hypot(...point))) / (outer - inner);
}

/** With the drop and the capital; 0 off the slab. */
export function thicknessAt(plan: Plan, point: Pair): number {
  return isInSlab(plan, point) ? plan.slab.thickness - soffitAt(plan, point) : 0;
}

/** M/V as the design forces give it; null if they have no moment. */
export function designEccentricity({ VEd, MEdx, MEdy }: Pick<Model["design"], "VEd" | "MEdx" | "MEdy">): Pair | null {
  if (VEd == null || (MEdx == null && MEdy == null)) return null;
  return [(1000 * (MEdx ?? 0)) / VEd, (1000 * (MEdy ?? 0)) / VEd];
}

export function isEccentric({ load }: Pick<Model, "load">): boolean {
  return load.eccentricity?.some((e) => e !== 0) ?? false;
}

export function takesMoment(model: Pick<Model, "column" | "load">): boolean {
  const { column, load } = model;
  return column.position !== "interior" || isEccentric(model) || load.drift !== undefined || column.fixed === true;
}

/** Whether the support line bears on the side at the positive or the negative end of an axis. */
export function bearsOn({ sides }: Support, axis: number, sign: number): boolean {
  return sides?.includes(`${sign > 0 ? "+" : "-"}${axis === 0 ? "x" : "y"}`) ?? true;
}

/** What a hollow column, with the gap round it, takes out of the slab. */
export function holeOf({ shape, size, gap = 0 }: Column): Outline {
  return { shape, size: [size[0] + 2 * gap, size[1] + 2 * gap] };
}

/** The axis along which the storey sways, and the sign of the side that this bends down. */
export function swayOf({ load: { drift } }: Pick<Model, "load">): { axis: number; sign: number } | null {
  return drift ? { axis: drift.endsWith("x") ? 0 : 1, sign: drift.startsWith("-") ? -1 : 1 } : null;
}

/** z of the column's foot and of its top, which is the slab's tension face if no stub stands on it. */
export function columnEnds(
  model: Pick<Model, "slab" | "column" | "load" | "floor" | "support">,
): [foot: number, top: number] {
  const { slab, column, floor } = model;
  const foot = -headDepth(slab) - column.height;
  if (floor) return [foot, (slab.thickness + floor.storey) / 2];
  const hasStub = column.type === "concrete" && takesMoment(model) && !model.support.soil;
  return [foot, slab.thickness + (column.above ?? (hasStub ? column.height : 0))];
}

/** The least distance from a leg's axis to a free edge or an opening. */
export function legRoom({ diameter, head, sideCover }: ShearReinforcement): number {
  const room = LEG_ROOM * diameter;
  return sideCover === undefined ? room : Math.max(room, (head ?? 0) / 2) + sideCover;
}

/** The legs that free edges and openings leave, with their rings and rails counted from 0, in the order of `studPositions`. */
export function remainingStuds(
  model: Plan & Pick<Model, "shearReinforcement">,
): { at: Pair; ring: number; rail: number }[] {
  const studs = model.shearReinforcement;
  if (!studs) return [];
  const lean = (studs.top - studs.bottom) / 2 / Math.tan((studs.angle * Math.PI) / 180);
  return studPositions(model)
    .map((at, k) => ({ at, ring: Math.floor(k / studs.perRing), rail: k % studs.perRing }))
    .filter(({ at }) =>
      [-lean, 0, lean].every((shift) => {
        const scale = 1 + shift / Math.hypot(...at);
        return distanceToCut(model, [scale * at[0], scale * at[1]]) >= legRoom(studs) - TOUCH;
      }),
    );
}

/** The point supports of the whole slab that the free edges leave; none for a line or a floor. */
export function supportPoints({ support, column }: Pick<Model, "support" | "column">): Pair[] {
  const bothSigns = (value: number): number[] => (Math.abs(value) < TOUCH ? [0] : [value, -value]);
  const mirrored = ([x, y]: Pair): Pair[] => bothSigns(x).flatMap((a) => bothSigns(y).map((b): Pair => [a, b]));
  const edges = freeEdges(column);
  const points = support.at ?? quarterSupportPoints(support).flatMap(mirrored);
  return points.filter((point) => point.every((value, axis) => value >= edges[axis] - TOUCH));
}
