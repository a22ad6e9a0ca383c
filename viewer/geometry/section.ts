// The filled cut of a plane through curved bricks.
import { vec3 } from "gl-matrix";
import { BRICK_NATURAL, BRICK_NODES } from "../../elements/brick-shape.js";
import { type Point, pointIn, type Solid } from "./solid.js";
import { type Surface, SurfaceBuilder } from "./surface.js";

/** What lies at normal · x > offset is cut away. */
export interface Plane {
  normal: Point;
  offset: number;
}

// biome-ignore format: a cell's corner c lies at (c & 1, c >> 1 & 1, c >> 2)
const CELL_EDGES = [[0, 1], [2, 3], [4, 5], [6, 7], [0, 2], [1, 3], [4, 6], [5, 7], [0, 4], [1, 5], [2, 6], [3, 7]];
const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

export function sectionOf(solid: Solid, plane: Plane | null): Surface {
  const builder = new SurfaceBuilder(solid);
  for (let brick = 0; plane && brick < solid.count; brick++) {
    if (solid.absent?.[brick] || !mayCross(solid, brick, plane)) continue;
    for (const octant of EIGHT) cutOctant(builder, solid, brick, octant, plane);
  }
  return builder.finish();
}

function mayCross(solid: Solid, brick: number, { normal, offset }: Plane): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let node = 0, at = 3 * BRICK_NODES * brick; node < BRICK_NODES; node++, at += 3) {
    const height = normal[0] * solid.points[at] + normal[1] * solid.points[at + 1] + normal[2] * solid.points[at + 2];
    low = Math.min(low, height);
    high = Math.max(high, height);
  }
  // A curved edge bulges a little past its nodes.
  const bulge = (high - low) / 8;
  return offset > low - bulge && offset < high + bulge;
}

/** Splits the octant into 2 × 2 × 2 cells, small enough to be taken as straight, and cuts each. */
function cutOctant(builder: SurfaceBuilder, solid: Solid, brick: number, octant: number, plane: Plane): void {
  const grid = Array.from({ length: 27 }, (_, at) => {
    const steps = [at % 3, Math.floor(at / 3) % 3, Math.floor(at / 9)];
    const natural = steps.map((step, axis) => (BRICK_NATURAL[octant][axis] * step) / 2) as Point;
    return { natural, height: vec3.dot(plane.normal, pointIn(solid, brick, natural)) - plane.offset };
  });
  const gridStep = (corner: number) => (corner & 1) + 3 * ((corner >> 1) & 1) + 9 * (corner >> 2);
  const vertices: Point[] = [];
  const polygons: number[][] = [];
  for (const cell of EIGHT) {
    const crossings: Point[] = [];
    const uphill: Point = [0, 0, 0];
    for (const edge of CELL_EDGES) {
      const [from, to] = edge.map((corner) => grid[gridStep(cell) + gridStep(corner)]);
      vec3.scaleAndAdd(uphill, uphill, vec3.sub([0, 0, 0], to.natural, from.natural), to.height - from.height);
      if (from.height > 0 === to.height > 0) continue;
      crossings.push(vec3.lerp([0, 0, 0], from.natural, to.natural, from.height / (from.height - to.height)) as Point);
    }
    if (crossings.length < 3) continue;
    polygons.push(crossings.map((_, at) => vertices.length + at));
    vertices.push(...sortRound(crossings, uphill));
  }
  if (polygons.length > 0) builder.addPatch(brick, octant, vertices, polygons);
}

/** Orders the corners of a convex polygon by their angle, seen along the largest component of its normal. */
function sortRound(corners: Point[], normal: Point): Point[] {
  const sizes = normal.map(Math.abs);
  const along = sizes.indexOf(Math.max(...sizes));
  const [u, v] = [(along + 1) % 3, (along + 2) % 3];
  const mean = (axis: number) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  const [centreU, centreV] = [mean(u), mean(v)];
  const angle = (corner: Point) => Math.atan2(corner[v] - centreV, corner[u] - centreU);
  return corners.sort((a, b) => angle(a) - angle(b));
}
