// An opening that is meant to touch the column misses it by a hair once its size has been converted or rounded.
import { gapBetween } from "./geometry-faults.js";
import { TOUCH } from "./plan.js";
import type { Opening, Outline, Pair } from "./types.js";

/** Drawings are to the millimetre. */
const NEAR = 0.5;

/** The opening, moved onto the column's face if it is that near to it on either side. */
export function snapped(opening: Opening, column: Outline): Opening {
  const gapAt = (at: Pair): number => gapBetween({ ...opening, at }, column);
  const [x, y] = opening.at;
  const gap = gapAt([x, y]);
  if (Math.abs(gap) <= TOUCH || Math.abs(gap) >= NEAR) return opening;
  const h = Math.abs(gap) / 10;
  const normal = [gapAt([x + h, y]) - gapAt([x - h, y]), gapAt([x, y + h]) - gapAt([x, y - h])].map(
    (rise) => rise / (2 * h),
  );
  const shift = gap / (normal[0] ** 2 + normal[1] ** 2);
  const [snappedX, snappedY] = opening.at.map((at, axis) => Number((at - shift * normal[axis]).toFixed(8)));
  return { ...opening, at: [snappedX, snappedY] };
}
