// Where the corners of the rings' bricks lie along the lines that the steel follows.
import type { Model, Pair } from "../../model/types.js";
import type { Levels } from "../layers.js";
import { asInPlan, type Layout } from "../layout.js";
import { COINCIDENT } from "../point-set.js";
import { rayAt, SIDES, type Side } from "../rays.js";
import { ringPlan } from "../ring-plan.js";

export interface BrickGrid {
  /** Along the x axis and the y axis. */
  axes: number[][];
  levels: number[];
  /** Round the column's outline, on each side of its corner. */
  face: Pair[][];
  /** Radial size of the bricks round the column. */
  size: number;
}

export function brickGrid(model: Model, layout: Layout, levels: Levels): BrickGrid {
  const { points, quads } = ringPlan(asInPlan(model), layout);
  const corners = quads.flatMap(({ nodes }) => nodes.slice(0, 4).map((node) => points[node]));
  const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const onAxis = (side: Side): number[] =>
    distinct(corners.filter((at) => Math.abs(at[1 - side]) < COINCIDENT).map((at) => at[side]));
  const { sectors, rings } = layout;
  return {
    axes: SIDES.map(onAxis),
    levels: distinct([...levels.below, ...levels.slab]),
    face: SIDES.map((side) =>
      Array.from({ length: sectors[side] + 1 }, (_, sector) => rayAt(model, side, sector / sectors[side]).from),
    ),
    size: rings.size,
  };
}
