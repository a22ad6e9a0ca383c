// From points and edges in plan to quads and triangles: a constrained Delaunay triangulation whose triangles are then paired.

import Delaunator from "delaunator";
import Constrainautor from "#constrainautor";
import type { Pair } from "../model/types.js";
import { edgeKey } from "./plan-builder.js";

export type Edge = [from: number, to: number];

export function edgesOf(corners: number[]): Edge[] {
  return corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);
}

/** The inner angle at each corner of an anticlockwise cell. */
export function cornerAngles(corners: Pair[]): number[] {
  return corners.map(([x, y], index) => {
    const [next, previous] = [corners[(index + 1) % corners.length], corners[(index || corners.length) - 1]];
    const turn = Math.atan2(previous[1] - y, previous[0] - x) - Math.atan2(next[1] - y, next[0] - x);
    return (turn + 2 * Math.PI) % (2 * Math.PI);
  });
}

export function centreOf(corners: Pair[]): Pair {
  const mean = (axis: number): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return [mean(0), mean(1)];
}

/** The corners of each triangle, anticlockwise. None crosses one of the edges. */
export function triangulate(points: Pair[], edges: Edge[]): number[][] {
  // A frame keeps the points off the convex hull, where points in a line would make triangles of no area.
  const far = 3 * points.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const frame = [-far, -far, far, -far, far, far, -far, far];
  const delaunay = new Delaunator(Float64Array.from([...points.flat(), ...frame]));
  const { triangles } = new Constrainautor(delaunay, edges).del;
  return Array.from({ length: triangles.length / 3 }, (_, at) =>
    [0, 2, 1].map((corner) => triangles[3 * at + corner]),
  ).filter((corners) => corners.every((corner) => corner < points.length));
}

/** Joins triangles, never across one of the edges, into quads whose angles are within `largestSkew` of a right angle. */
export function pairTriangles(points: Pair[], triangles: number[][], edges: Edge[], largestSkew: number): number[][] {
  const drawn = new Set(edges.map(([from, to]) => edgeKey(from, to)));
  const firstSide = new Map<number, { triangle: number; apex: number }>();
  const pairs: { triangles: number[]; corners: number[]; skew: number }[] = [];
  for (const [triangle, corners] of triangles.entries()) {
    for (let turn = 0; turn < 3; turn++) {
      const [from, to, apex] = [0, 1, 2].map((step) => corners[(turn + step) % 3]);
      const key = edgeKey(from, to);
      const other = firstSide.get(key);
      firstSide.set(key, { triangle, apex });
      if (other === undefined || drawn.has(key)) continue;
      const quad = [from, other.apex, to, apex];
      const angles = cornerAngles(quad.map((corner) => points[corner]));
      const skew = Math.max(...angles.map((angle) => Math.abs(angle - Math.PI / 2)));
      if (skew < largestSkew) pairs.push({ triangles: [triangle, other.triangle], corners: quad, skew });
    }
  }

  const single = new Set(triangles.keys());
  const quads: number[][] = [];
  for (const pair of pairs.sort((a, b) => a.skew - b.skew)) {
    if (!pair.triangles.every((triangle) => single.has(triangle))) continue;
    for (const triangle of pair.triangles) single.delete(triangle);
    quads.push(pair.corners);
  }
  return [...quads, ...[...single].map((triangle) => triangles[triangle])];
}
