// Top bars that end at a free edge are bent down there, behind the cover, and reach the cover of the soffit.
import { soffitCover, topCover } from "../model/bars.js";
import { freeEdges, TOUCH } from "../model/plan.js";
import type { Model } from "../model/types.js";
import type { Triple } from "./brick-map.js";
import type { Bar } from "./embed.js";
import type { Side } from "./rays.js";

/** `bar` runs along `side`, away from the edge. It is given back as it is if it does not begin there. */
export function bentAtEdge({ slab, column, reinforcement }: Model, bar: Bar, side: Side, diameter: number): Bar[] {
  const edge = freeEdges(column)[side];
  const bend = edge + topCover(slab, reinforcement) + diameter / 2;
  const foot = soffitCover(slab, reinforcement);
  const hasRoom = bar.end[side] > bend + TOUCH && bar.start[2] > foot + TOUCH;
  if (reinforcement.edges?.ends !== "bent" || bar.start[side] > edge + TOUCH || !hasRoom) return [bar];
  const corner = bar.start.with(side, bend) as Triple;
  return [
    { ...bar, start: [corner[0], corner[1], foot], end: corner },
    { ...bar, start: corner, continues: true },
  ];
}
