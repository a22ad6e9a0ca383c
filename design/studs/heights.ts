// Which heights of stud fit a slab, and where their ends then lie.
import { soffitCover } from "../../model/bars.js";
import { resolveStuds } from "../../model/resolve-steel.js";
import { type StudSize, tidy } from "../../model/stud-catalogue.js";
import type { Model, ShearReinforcement } from "../../model/types.js";

/** Above the slab's soffit, mm. */
export type Ends = Pick<ShearReinforcement, "bottom" | "top">;

/** Heights that differ by less are the same; mm. */
const SAME = 1e-3;

/** A cover that was worked out from a ratio of bars is rounded to whole mm; one that was typed, in any unit, stays. */
const neat = (length: number, round: (length: number) => number): number =>
  tidy(length) === Number(length.toFixed(4)) ? tidy(length) : round(length);

/** Studs with the covers of the bars. Their other keys are to be replaced. */
export function betweenCovers({ slab, reinforcement }: Model): ShearReinforcement {
  const given = { type: "studs", layout: "radial", diameter: 10, perRing: 8, rings: 2 } as const;
  const shearReinforcement = { ...given, angle: 90, prestress: 0 };
  const studs = resolveStuds({ slab, shearReinforcement }, reinforcement) as ShearReinforcement;
  return { ...studs, bottom: neat(soffitCover(slab, reinforcement), Math.ceil), top: neat(studs.top, Math.floor) };
}

export const isStocked = ({ heights }: StudSize, height: number): boolean =>
  heights.some((stocked) => Math.abs(stocked - height) < SAME);

/**
 * The ends to try for one size, the best first: its tallest stock height standing on the bottom cover, then hung
 * from the top cover, then one made to length. `drop` is what a drop adds to the height.
 */
export function endsFor({ heights }: StudSize, { bottom, top }: Ends, drop: number, toLength: boolean): Ends[] {
  const room = top + drop - bottom;
  const fitting = heights.filter((height) => height <= room + SAME);
  if (fitting.length === 0) return [];
  const spare = room - Math.max(...fitting);
  if (spare < SAME) return [{ bottom, top }];
  const isMade = toLength && fitting.length < heights.length;
  return [
    { bottom, top: tidy(top - spare) },
    { bottom: tidy(bottom + spare), top },
    ...(isMade ? [{ bottom, top }] : []),
  ];
}
