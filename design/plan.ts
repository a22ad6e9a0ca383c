// The connection in plan, for a drawing.
import { freeEdges, remainingStuds } from "../model/plan.js";
import type { Model, Outline, Pair } from "../model/types.js";
import { wallPart } from "../model/walls.js";
import { onCircle } from "./flexure/facets.js";
import { roundedPoint } from "./line.js";
import type { Plan } from "./types.js";

const CIRCLE_POINTS = 48;

function cornersOf({ shape, size: [x, y] }: Outline): Pair[] {
  if (shape === "circle") {
    return Array.from({ length: CIRCLE_POINTS }, (_, k) => onCircle(x / 2, (2 * Math.PI * k) / CIRCLE_POINTS));
  }
  return [
    [x / 2, y / 2],
    [-x / 2, y / 2],
    [-x / 2, -y / 2],
    [x / 2, -y / 2],
  ];
}

/** A wall is drawn running on from the part that counts. */
function wallOutline({ column, design }: Model, thickness: number): Pair[] {
  const [x, y] = column.size.map((side) => side / 2);
  const far = -5 * x;
  const corners: Pair[] =
    design.position === "wall-end"
      ? [
          [x, y],
          [far, y],
          [far, -y],
          [x, -y],
        ]
      : [
          [x, y],
          [far, y],
          [far, y - thickness],
          [x - thickness, y - thickness],
          [x - thickness, far],
          [x, far],
        ];
  return corners.map(roundedPoint);
}

export function planOf(given: Model): Plan {
  const model = wallPart(given);
  const isWall = model !== given;
  const { column, slab } = model;
  const [edgeX, edgeY] = freeEdges(given.column);
  // An outline is convex, so points beyond a free edge may be drawn onto it.
  const polygon = (outline: Outline, [u, v]: Pair = [0, 0]): Pair[] =>
    cornersOf(outline).map(([x, y]) => roundedPoint([Math.max(x + u, edgeX), Math.max(y + v, edgeY)]));
  return {
    column: isWall ? wallOutline(model, given.column.size[1]) : polygon(column),
    ...(isWall && { isWall }),
    ...(model.support.soil && !model.floor && { pad: polygon(slab) }),
    drop: slab.drop && polygon(slab.drop),
    capital: slab.capital && polygon(slab.capital),
    openings: slab.openings.map((opening) => polygon(opening, opening.at)),
    freeEdges: [Number.isFinite(edgeX) ? edgeX : null, Number.isFinite(edgeY) ? edgeY : null],
    legs: remainingStuds(model).map(({ at }) => roundedPoint(at)),
  };
}
