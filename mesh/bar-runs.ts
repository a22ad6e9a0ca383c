// A bar along x or y, and what edges, openings, a hollow column and corrosion leave of it.
import { columnEnds, freeEdges, holeOf, TOUCH } from "../model/plan.js";
import type { Model, Opening, Outline } from "../model/types.js";
import { bentAtEdge } from "./bent-ends.js";
import { corroded, type Interval } from "./corrosion.js";
import type { Bar } from "./embed.js";
import { halfSize, onSide, type Side } from "./rays.js";
import { CableRole } from "./types.js";

/** A bar as it is drawn, before anything cuts it. */
export interface Run {
  /** It runs along this axis, at `offset` from it. */
  side: Side;
  offset: number;
  extent: Interval;
  depth: number;
  diameter: number;
  area: number;
  role: number;
}

export function laid(model: Model, { side, offset, extent, depth, diameter, area, role }: Run): Bar[] {
  const damage = role === CableRole.overlay ? [] : (model.slab.damage ?? []);
  const losses = damage.map((region) => ({ interval: across(region, side, offset), part: region.barLoss }));
  return gapsAlong(model, side, offset, role)
    .reduce((pieces, gap) => pieces.flatMap((piece) => without(piece, gap)), [extent])
    .flatMap((piece) => corroded(piece, losses))
    .map(
      ({ interval: [from, to], part, continues }): Bar => ({
        start: [...onSide(side, [from, offset]), depth],
        end: [...onSide(side, [to, offset]), depth],
        area: area * (1 - part),
        role,
        ...(continues && { continues }),
      }),
    )
    .flatMap((bar) => (role === CableRole.tension ? bentAtEdge(model, bar, side, diameter) : bar));
}

/** Where a line at `offset` from the side's axis is not in concrete. An overlay's bars end at the column above. */
function gapsAlong(model: Model, side: Side, offset: number, role: number): Interval[] {
  const { slab, column } = model;
  const meetsColumn = role === CableRole.overlay ? columnEnds(model)[1] > slab.thickness : column.type === "steel";
  const inSlab = reach(slab, side, offset);
  const inColumn = meetsColumn ? reach(holeOf(column), side, offset) : 0;
  const [edge, edgeBeside] = onSide(side, freeEdges(column));
  const gaps: Interval[] = [
    [-Infinity, offset < edgeBeside ? Infinity : edge],
    [-Infinity, -inSlab],
    [inSlab, Infinity],
    [-inColumn, inColumn],
    ...slab.openings.map((opening) => across(opening, side, offset)),
  ];
  return gaps.filter(([low, high]) => high > low);
}

/** A bar in the very face of a rectangular opening has no cover, and is cut too. */
export function across(opening: Opening, side: Side, offset: number): Interval {
  const [along, centre] = onSide(side, opening.at);
  const half = reach(opening, side, Math.max(0, Math.abs(offset - centre) - (opening.shape === "circle" ? 0 : TOUCH)));
  return [along - half, along + half];
}

function without([from, to]: Interval, [low, high]: Interval): Interval[] {
  const rest: Interval[] = [
    [from, Math.min(to, low)],
    [Math.max(from, high), to],
  ];
  return rest.filter(([start, end]) => end - start > TOUCH);
}

/** How far a line at `offset` from the side's axis runs inside an outline from its middle; zero if it passes by. */
export function reach(outline: Outline, side: Side, offset: number): number {
  const [along, across] = onSide(side, halfSize(outline));
  if (Math.abs(offset) >= across) return 0;
  return outline.shape === "circle" ? Math.sqrt(along ** 2 - offset ** 2) : along;
}
