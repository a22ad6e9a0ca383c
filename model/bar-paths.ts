// Bars that are given by their corners: those of `reinforcement.bars`, and U-bars.
import { soffitCover, topCover } from "./bars.js";
import { distanceFrom } from "./outline.js";
import { freeEdges, holeOf, TOUCH } from "./plan.js";
import type { Corner, DrawnBar, Model, Outline, Pair } from "./types.js";

export type Segment = [from: Corner, to: Corner];

export const segmentsOf = ({ path }: DrawnBar): Segment[] => path.slice(1).map((to, k) => [path[k], to]);

export const lengthOf = ([from, to]: Segment): number => Math.hypot(...to.map((at, axis) => at - from[axis]));

export const pointAlong = ([from, to]: Segment, fraction: number): Corner =>
  from.map((at, axis) => at + fraction * (to[axis] - at)) as Corner;

/** The part of a segment whose coordinate along `axis` lies between two limits, or null. */
export function clipped(segment: Segment, axis: number, low: number, high: number): Segment | null {
  const [from, to] = fractionsBetween(segment, axis, low, high);
  const part: Segment = [pointAlong(segment, from), pointAlong(segment, to)];
  return to > from && lengthOf(part) > TOUCH ? part : null;
}

function fractionsBetween([from, to]: Segment, axis: number, low: number, high: number): Pair {
  const run = to[axis] - from[axis];
  if (run === 0) return from[axis] >= low && from[axis] <= high ? [0, 1] : [0, 0];
  const fractions = [low, high].map((limit) => (limit - from[axis]) / run);
  return [Math.max(0, Math.min(...fractions)), Math.min(1, Math.max(...fractions))];
}

/** The fractions of a segment between which it lies, in plan, in an outline round `at`. They do not rise if it misses. */
export function fractionsInside(segment: Segment, { shape, size }: Outline, at: Pair = [0, 0]): Pair {
  if (shape !== "circle") {
    const [x, y] = at.map((centre, axis) =>
      fractionsBetween(segment, axis, centre - size[axis] / 2, centre + size[axis] / 2),
    );
    return [Math.max(x[0], y[0]), Math.min(x[1], y[1])];
  }
  const [from, to] = segment;
  const [x, y, dx, dy] = [from[0] - at[0], from[1] - at[1], to[0] - from[0], to[1] - from[1]];
  const [run, radius] = [Math.hypot(dx, dy), size[0] / 2];
  if (run === 0) return [0, Number(Math.hypot(x, y) < radius)];
  const nearest = -(x * dx + y * dy) / run ** 2;
  const half = Math.sqrt(Math.max(0, radius ** 2 - ((x * dy - y * dx) / run) ** 2)) / run;
  return [Math.max(0, nearest - half), Math.min(1, nearest + half)];
}

/** Where a bar leaves the concrete of the slab and its drop, in words; null if it does not. */
export function whereOutside({ slab, column }: Pick<Model, "slab" | "column">, bar: DrawnBar): string | null {
  const radius = bar.diameter / 2 - TOUCH;
  const edges = freeEdges(column);
  const isOff = (outline: Outline, [x, y]: Corner): boolean => distanceFrom(outline, [x, y]) > TOUCH;
  const enters = (outline: Outline, at?: Pair): boolean =>
    segmentsOf(bar).some((segment) => {
      const [from, to] = fractionsInside(segment, outline, at);
      return (to - from) * lengthOf(segment) > TOUCH;
    });
  const low = segmentsOf(bar).flatMap((segment) => clipped(segment, 2, -Infinity, radius) ?? []);
  const isInDrop = (corner: Corner): boolean =>
    slab.drop !== null && !isOff(slab.drop, corner) && corner[2] >= radius - slab.drop.depth;
  const opening = slab.openings.findIndex((outline) => enters(outline, outline.at));
  if (bar.path.some((corner) => isOff(slab, corner))) return "passes the slab's edge";
  if (bar.path.some((corner) => edges.some((edge, axis) => corner[axis] < edge - TOUCH))) return "passes a free edge";
  if (bar.path.some(([, , z]) => z > slab.thickness - radius)) return "breaks through the tension face";
  if (!low.every(isInDrop)) return "breaks through the compression face";
  if (opening >= 0) return `crosses slab.openings.${opening}`;
  return column.type === "steel" && enters(holeOf(column)) ? "crosses the hollow column" : null;
}

/** They lie at odd half spacings from the column's axis. One that an opening or a hollow column would cut is left out. */
export function uBarsOf(model: Pick<Model, "slab" | "column" | "reinforcement">): DrawnBar[] {
  const { slab, column, reinforcement } = model;
  if (!reinforcement.edges?.uBars) return [];
  const { diameter, spacing, length } = reinforcement.edges.uBars;
  const inset = topCover(slab, reinforcement) + diameter / 2;
  return freeEdges(column).flatMap((edge, axis) => {
    if (!Number.isFinite(edge)) return [];
    const direction = axis === 0 ? "x" : "y";
    const top = reinforcement.tension[direction].depth;
    const bottom = reinforcement.compression?.[direction].depth ?? soffitCover(slab, reinforcement) + diameter / 2;
    const aSide = Math.ceil(slab.size[1 - axis] / 2 / spacing);
    return Array.from({ length: 2 * aSide }, (_, k): DrawnBar => {
      const offset = (k - aSide + 0.5) * spacing;
      const at = (along: number, z: number): Corner => (axis === 0 ? [along, offset, z] : [offset, along, z]);
      const [bend, tip] = [edge + inset, edge + inset + length];
      return { diameter, path: [at(tip, top), at(bend, top), at(bend, bottom), at(tip, bottom)] };
    }).filter((bar) => whereOutside(model, bar) === null);
  });
}

/** What a square of this side, centred on the column, holds of the bars. */
export function barsWithin(bars: DrawnBar[], side: number): DrawnBar[] {
  return bars.flatMap((bar) => {
    if (bar.path.every(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) <= side / 2)) return bar;
    return segmentsOf(bar).flatMap((segment) => {
      const alongX = clipped(segment, 0, -side / 2, side / 2);
      const path = alongX && clipped(alongX, 1, -side / 2, side / 2);
      return path ? { ...bar, path } : [];
    });
  });
}
