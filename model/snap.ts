// An opening that is meant to touch the column or an edge misses it by a hair once its size has been converted or rounded.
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

/** The opening, moved onto the slab's outline or a free edge if it is that near to it on either side. */
export function snappedToEdges(opening: Opening, slab: Outline, edges: Pair): Opening {
  const { shape, size, at } = opening;
  const isNear = (gap: number): boolean => Math.abs(gap) > TOUCH && Math.abs(gap) < NEAR;
  const shift = at.map((centre, axis): number => {
    const [low, high] = [centre - size[axis] / 2, centre + size[axis] / 2];
    const toOutline = slab.shape === "circle" ? [] : [-slab.size[axis] / 2 - low, slab.size[axis] / 2 - high];
    return [edges[axis] - low, ...toOutline].find(isNear) ?? 0;
  });
  if (slab.shape === "circle" && !shift.some(Boolean)) {
    const farthest = at.map(
      (centre, axis) => centre + (shape === "circle" ? 0 : (centre < 0 ? -size[axis] : size[axis]) / 2),
    );
    const reach = Math.hypot(...farthest);
    const gap = slab.size[0] / 2 - reach - (shape === "circle" ? size[0] / 2 : 0);
    if (isNear(gap)) for (const axis of [0, 1]) shift[axis] = (gap * farthest[axis]) / reach;
  }
  if (!shift.some(Boolean)) return opening;
  return { ...opening, at: at.map((centre, axis) => Number((centre + shift[axis]).toFixed(8))) as Pair };
}
