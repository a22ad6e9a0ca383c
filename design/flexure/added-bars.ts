// How far added bars cover the support, and what anchors the bars at a free edge.
import { type Segment, segmentsOf } from "../../model/bar-paths.js";
import { ANCHORAGE, barArea, DIRECTIONS } from "../../model/bars.js";
import { asPair } from "../../model/outline.js";
import { freeEdges, TOUCH } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import type { Connection } from "../connection.js";
import { areaPerWidth } from "./section.js";

/** Across the bars along `axis`: what a free edge leaves of a strip over the column. */
export function stripLimits({ column }: Model, axis: number, strip: number): Pair {
  return [Math.max(-strip / 2, freeEdges(column)[1 - axis]), strip / 2];
}

/** How far bars run beyond a section at `distance` from the support, at the nearer end that is not at a free edge. */
export function runBeyond({ model, support }: Connection, axis: number, [from, to]: Pair, distance: number): number {
  const behind = from <= freeEdges(model.column)[axis] + TOUCH ? Infinity : -from;
  return Math.min(behind, to) - support.size[axis] / 2 - distance;
}

/**
 * The drawn bars in the upper half of the strip that lie level and along `axis`. One that is bent within h/2 of a
 * free edge counts as reaching that edge.
 */
export function drawnOver(
  model: Model,
  axis: number,
  strip: number,
): { diameter: number; depth: number; extent: Pair }[] {
  const [low, high] = stripLimits(model, axis, strip);
  const edge = freeEdges(model.column)[axis];
  return (model.reinforcement.bars ?? []).flatMap(({ diameter, path }) =>
    segmentsOf({ diameter, path }).flatMap((segment) => {
      const [start, end] = segment.toSorted((a, b) => a[axis] - b[axis]) as Segment;
      const [offset, depth] = [start[1 - axis], start[2]];
      const isAlong = Math.hypot(end[1 - axis] - offset, end[2] - depth) < TOUCH;
      if (!isAlong || offset < low || offset > high || depth <= model.slab.thickness / 2) return [];
      const isHooked = start !== path[0] && start !== path.at(-1) && start[axis] < edge + model.slab.thickness / 2;
      return { diameter, depth, extent: [isHooked ? edge : start[axis], end[axis]] as Pair };
    }),
  );
}

/** The axes along which top bars end straight, too near the column's face to be anchored by bond. */
function straightAxes({ column, reinforcement: { edges, tension } }: Model): ("x" | "y")[] {
  if (edges?.ends !== "straight") return [];
  return DIRECTIONS.filter(
    (name, axis) =>
      Number.isFinite(freeEdges(column)[axis]) && asPair(column.overhang)[axis] < ANCHORAGE * tension[name].diameter,
  );
}

export function whyUnanchored(model: Model): string | null {
  if (straightAxes(model).length === 0 || model.reinforcement.edges?.uBars) return null;
  return "It needs the top bars anchored at the free edge, and they end straight; give bent ends or U-bars.";
}

export function hasLightUBars(model: Model): boolean {
  const { edges, tension } = model.reinforcement;
  const uBars = edges?.uBars;
  return (
    !!uBars &&
    straightAxes(model).some((name) => barArea(uBars.diameter) / uBars.spacing < areaPerWidth(tension[name]) - TOUCH)
  );
}
