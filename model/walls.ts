// The end or the corner of a wall punches as an edge or a corner column does, with the wall where the free edges are.
import { meanDepth } from "./bars.js";
import type { Corner, Model, Pair } from "./types.js";

/** How much of a wall counts from a corner, in effective depths. */
const COUNTED = 1.5;

export const isWallPosition = (position: string): position is "wall-end" | "wall-corner" => position.startsWith("wall");

/**
 * The model with the part of the wall that counts as its column, and that part's centre as its origin: the end at +x,
 * or the corner at +x and +y. Legs stand round this part. Any other model is given back as it is.
 */
export function wallPart(model: Model): Model {
  const { slab, column, reinforcement, design } = model;
  if (!isWallPosition(design.position) || column.position !== "interior") return model;
  const along = Math.min(COUNTED * meanDepth(reinforcement.tension), column.size[0] / 2);
  const isEnd = design.position === "wall-end";
  const size: Pair = [along, isEnd ? column.size[1] : along];
  const shift = column.size.map((side, axis) => (side - size[axis]) / 2);
  const moved = ([x, y]: Pair): Pair => [x - shift[0], y - shift[1]];
  const zones = reinforcement.zones.map((zone) =>
    zone.at
      ? { ...zone, at: moved(zone.at) }
      : { ...zone, size: zone.size.map((side, axis) => side - 2 * Math.abs(shift[axis])) as Pair },
  );
  const bars = reinforcement.bars?.map((bar) => ({
    ...bar,
    path: bar.path.map(([x, y, z]): Corner => [...moved([x, y]), z]),
  }));
  return {
    ...model,
    column: { ...column, shape: "rectangle", size, position: isEnd ? "edge" : "corner" },
    slab: { ...slab, openings: slab.openings.map((opening) => ({ ...opening, at: moved(opening.at) })) },
    reinforcement: { ...reinforcement, zones, ...(bars && { bars }) },
  };
}
