// The surface on which a slab has punched. The cone and the rest of the slab part there as it collapses, so a vertical
// line through it is stretched at one height. That needs the displacements alone, and so holds for every law.
import { BRICK_NATURAL, BRICK_NODES } from "../../elements/brick-shape.js";
import type { Location } from "../../mesh/locate.js";
import { mirrorImages } from "../../mesh/symmetry.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { TOUCH } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import { punchingReach } from "../data/extent.js";
import { reflect } from "./mirrors.js";
import type { Plane } from "./section.js";
import type { Point } from "./solid.js";

/** Its brick lies in the meshed part. */
export interface SurfacePoint extends Location {
  /** In the whole unloaded slab. */
  at: Point;
}

export interface FailureSurface {
  points: SurfacePoint[];
  triangles: number[];
}

/** A side has failed if it opens by this part of the most of all. Its crack ends at the second part of its own most. */
const FAILED_SIDE = 0.25;
const CRACK_TIP = 0.2;
/** Concrete that is stretched by less than this part of the most on its vertical lies between two cracks. */
const SOUND = 0.2;
/** Rise over run, beyond which two neighbouring splits are different cracks. */
const STEEPEST = 3;

/** An upright edge: the bricks that share it, and its corner in the first of them. */
interface Edge {
  bricks: number[];
  corner: number;
  lower: number;
  upper: number;
}

/** Where the crack crosses a vertical. */
interface Split extends SurfacePoint {
  openingMm: number;
  /** Of the brick that holds it, within which its height is not known. */
  depthMm: number;
}

const positionOf = ({ coordinates }: Mesh, node: number): Point =>
  Array.from(coordinates.subarray(3 * node, 3 * node + 3)) as Point;

const planOf = ({ coordinates }: Mesh, node: number): Pair => [coordinates[3 * node], coordinates[3 * node + 1]];

function neighboursIn<Item>(cells: Item[][]): Map<Item, Item[]> {
  const neighbours = new Map(cells.flat().map((item): [Item, Item[]] => [item, []]));
  for (const cell of cells) for (const item of cell) neighbours.get(item)?.push(...cell);
  return neighbours;
}

/** The plan's cells as their four nodes on the tension face, and the edges under each of those from the top down. */
interface Verticals {
  cells: number[][];
  edges: Map<number, Edge[]>;
}

function verticalsOf(mesh: Mesh): Verticals {
  const { nodes, part } = mesh.bricks;
  const below = new Map<number, Edge>();
  const tops: number[][] = [];
  for (let brick = 0; brick < part.length; brick++) {
    if (part[brick] !== BrickPart.slab && part[brick] !== BrickPart.overlay) continue;
    const own = nodes.subarray(BRICK_NODES * brick);
    for (let corner = 0; corner < 4; corner++) {
      const [lower, upper] = [own[corner], own[4 + corner]];
      if (!below.has(upper)) below.set(upper, { bricks: [], corner, lower, upper });
      below.get(upper)?.bricks.push(brick);
    }
    tops.push(Array.from(own.subarray(4, 8)));
  }
  const covered = new Set(Array.from(below.values(), ({ lower }) => lower));
  const cells = tops.filter((cell) => cell.every((node) => !covered.has(node)));
  const down = (node: number): Edge[] => [below.get(node) ?? []].flat().flatMap((edge) => [edge, ...down(edge.lower)]);
  return { cells, edges: new Map([...new Set(cells.flat())].map((node) => [node, down(node)])) };
}

/** What each node adds to the mean rise of its brick's upper face over the lower: −1/12 a corner, 1/3 a side. */
const STRETCH_WEIGHTS = BRICK_NATURAL.map(([r, s, t]) => t * (r * s === 0 ? 1 / 3 : -1 / 12));

/** How much a brick has thickened. The nodes alone would show the hourglass modes of reduced integration. */
function stretchOf({ bricks }: Mesh, displacement: Float32Array, brick: number): number {
  const up = (slot: number): number => displacement[3 * bricks.nodes[BRICK_NODES * brick + slot] + 2];
  return Math.max(
    0,
    STRETCH_WEIGHTS.reduce((sum, weight, slot) => sum + weight * up(slot), 0),
  );
}

/** The middle of the stretched band that holds the most stretched edge. Other cracks on the vertical are left out. */
function splitOn(mesh: Mesh, moved: Float32Array, edges: Edge[]): Split | null {
  const stretches = edges.map(
    ({ bricks }) => bricks.reduce((sum, brick) => sum + stretchOf(mesh, moved, brick), 0) / bricks.length,
  );
  const most = Math.max(0, ...stretches);
  if (most === 0) return null;
  const peak = stretches.indexOf(most);
  const from = stretches.findLastIndex((stretch, level) => level < peak && stretch < SOUND * most) + 1;
  const to = [...stretches, 0].findIndex((stretch, level) => level > peak && stretch < SOUND * most);
  let [openingMm, weight, moment] = [0, 0, 0];
  for (let level = from; level < to; level++) {
    openingMm += stretches[level];
    weight += stretches[level] ** 2;
    moment += stretches[level] ** 2 * (level + 0.5);
  }
  const down = moment / weight;
  const { bricks, corner, lower, upper } = edges[Math.floor(down)];
  const [top, bottom] = [upper, lower].map((node) => positionOf(mesh, node));
  const at = top.map((start, axis) => start + (down % 1) * (bottom[axis] - start)) as Point;
  const [r, s] = BRICK_NATURAL[corner];
  return { brick: bricks[0], natural: [r, s, 1 - 2 * (down % 1)], at, openingMm, depthMm: top[2] - bottom[2] };
}

function areJoined({ at: a, depthMm }: Split, { at: b }: Split): boolean {
  return Math.abs(a[2] - b[2]) <= Math.max(depthMm, STEEPEST * Math.hypot(a[0] - b[0], a[1] - b[1]));
}

/** The splits of every side that failed, each side followed out from its widest. */
function failedSplits(cells: Split[][]): Set<Split> {
  const neighbours = neighboursIn(cells);
  const widestFirst = [...neighbours.keys()].sort((a, b) => b.openingMm - a.openingMm);
  const failed = new Set<Split>();
  for (const seed of widestFirst) {
    if (seed.openingMm < FAILED_SIDE * widestFirst[0].openingMm) break;
    const front = [seed];
    for (const split of front) {
      if (failed.has(split) || split.openingMm < CRACK_TIP * seed.openingMm) continue;
      failed.add(split);
      front.push(...(neighbours.get(split) ?? []));
    }
  }
  return failed;
}

/** From the column outwards. A punching crack rises, so another that opens well below it, as in a drop, is passed over. */
function findSplits(model: Model, mesh: Mesh, moved: Float32Array, { cells, edges }: Verticals): Map<number, Split> {
  const reach = 1.5 * punchingReach(model);
  const distanceOf = (vertical: number): number => distanceFrom(model.column, planOf(mesh, vertical));
  // Over the column the concrete swells as it crushes, which is no crack.
  const searched = [...edges]
    .filter(([vertical]) => distanceOf(vertical) > -TOUCH && Math.hypot(...planOf(mesh, vertical)) < reach)
    .sort(([a], [b]) => distanceOf(a) - distanceOf(b));
  const widest = searched.reduce((most, [, own]) => Math.max(most, splitOn(mesh, moved, own)?.openingMm ?? 0), 0);
  const neighbours = neighboursIn(cells);
  const splits = new Map<number, Split>();
  for (const [vertical, own] of searched) {
    const inner = (neighbours.get(vertical) ?? []).flatMap((other) => splits.get(other) ?? []);
    const floors = inner.flatMap(({ at, depthMm, openingMm }) =>
      openingMm > CRACK_TIP * widest ? at[2] - depthMm : [],
    );
    const floor = floors.length > 0 ? Math.min(...floors) : -Infinity;
    const split = splitOn(
      mesh,
      moved,
      own.filter(({ upper }) => positionOf(mesh, upper)[2] > floor),
    );
    if (split) splits.set(vertical, split);
  }
  return splits;
}

type Displaced = { displacement: Float32Array };

/** From the step of the failure load, and one of the collapse after it. */
export function findFailureSurface(model: Model, mesh: Mesh, peak: Displaced, collapsed: Displaced): FailureSurface {
  const moved = collapsed.displacement.map((end, dof) => end - peak.displacement[dof]);
  const verticals = verticalsOf(mesh);
  const splits = findSplits(model, mesh, moved, verticals);
  const split = verticals.cells.map((cell) => cell.flatMap((vertical) => splits.get(vertical) ?? []));
  const failed = failedSplits(split);
  const facets = split.flatMap((cell) => {
    const [a, b, c, d] = cell.filter((each) => failed.has(each));
    const triangles = [c && [a, b, c], d && [a, c, d]].filter(Boolean);
    return triangles.filter((corners) => corners.every((one, k) => areJoined(one, corners[(k + 1) % 3])));
  });
  const points = mirrorImages(mesh.symmetry).flatMap((mirror) =>
    facets.flat().map(({ brick, natural, at }) => ({ brick, natural, at: reflect(at, mirror) })),
  );
  return { points, triangles: [...points.keys()] };
}

/** Where the plane cuts the triangles: for each segment its two ends, as two vertices and the part between them. */
export function crossings(
  points: Point[],
  triangles: number[],
  { normal, offset }: Plane,
): [number, number, number][][] {
  const heights = points.map(([x, y, z]) => normal[0] * x + normal[1] * y + normal[2] * z - offset);
  const segments: [number, number, number][][] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const ends = [0, 1, 2].flatMap((corner): [number, number, number][] => {
      const [from, to] = [triangles[at + corner], triangles[at + ((corner + 1) % 3)]];
      return heights[from] > 0 === heights[to] > 0 ? [] : [[from, to, heights[from] / (heights[from] - heights[to])]];
    });
    if (ends.length === 2) segments.push(ends);
  }
  return segments;
}
