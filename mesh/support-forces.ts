// How the supports share a load whose resultant acts at a given place. Statics only: the slab plays no part.
import type { Model, Pair } from "../model/types.js";
import type { Symmetry } from "./symmetry.js";
import type { Mesh } from "./types.js";

/** The supports of the meshed part, and the part of the load that each takes under equal forces. */
export interface Bearings {
  points: Pair[];
  shares: number[];
  symmetry: Symmetry;
}

/** A plane over the plan. */
export type Plane = (point: Pair) => number;

/** Supports that spread less than this lie on a line, and a resultant this near its place is there; mm. */
const NEAR = 0.01;
const MOST_ROUNDS = 50;

/** Where each pad's nodal forces act. */
export function bearingsOf({ coordinates, supports: { pads, share }, symmetry }: Mesh): Bearings {
  const points = Array.from(share, (_, pad) => {
    const centroid: Pair = [0, 0];
    for (let k = pads.start[pad]; k < pads.start[pad + 1]; k++) {
      for (const axis of [0, 1]) centroid[axis] += pads.weights[k] * coordinates[3 * pads.nodes[k] + axis];
    }
    return centroid;
  });
  return { points, shares: [...share], symmetry };
}

/** Where the load must act; null where it acts wherever the supports or the frame put it. */
export function prescribedEccentricity({ load, column, floor }: Model): Pair | null {
  return load.eccentricity ?? (floor || column.fixed || column.position !== "interior" ? null : [0, 0]);
}

export function unmirroredAxes({ x, y }: Symmetry): number[] {
  return [0, 1].filter((axis) => ![x, y][axis]);
}

/** The rigid motions of the supports, orthonormal under their shares: a lift, and each tilt that they can resist. */
export function rigidMotions({ points, shares, symmetry }: Bearings): Plane[] {
  const total = shares.reduce((sum, share) => sum + share, 0);
  const product = (a: Plane, b: Plane): number =>
    points.reduce((sum, point, k) => sum + shares[k] * a(point) * b(point), 0) / total;
  const motions: Plane[] = [() => 1];
  for (const axis of unmirroredAxes(symmetry)) {
    const parts = motions.map((motion) => ({ motion, size: product((point) => point[axis], motion) }));
    const tilt: Plane = (point) => parts.reduce((rest, { motion, size }) => rest - size * motion(point), point[axis]);
    const spread = Math.sqrt(product(tilt, tilt));
    if (spread > NEAR) motions.push((point) => tilt(point) / spread);
  }
  return motions;
}

/** The force on a share, as a plane over the plan, under a unit load at `at`. */
function planeFor(bearings: Bearings, at: Pair): Plane {
  const total = bearings.shares.reduce((sum, share) => sum + share, 0);
  const motions = rigidMotions(bearings);
  return (point) => motions.reduce((sum, motion) => sum + motion(at) * motion(point), 0) / total;
}

/** Forces that vary linearly over the plan, and come as near as any can to balancing a unit load at `at`. */
export function linearForces(bearings: Bearings, at: Pair): number[] {
  const plane = planeFor(bearings, at);
  return bearings.points.map((point, k) => bearings.shares[k] * plane(point));
}

export function resultantOf({ points, symmetry }: Bearings, forces: number[]): Pair {
  const resultant: Pair = [0, 0];
  for (const axis of unmirroredAxes(symmetry)) {
    resultant[axis] = forces.reduce((sum, force, k) => sum + force * points[k][axis], 0);
  }
  return resultant;
}

/** As under a rigid footing: linear over the supports that bear, and none on those that would have to push. */
function oneWayForces(bearings: Bearings, at: Pair): number[] | null {
  const { points, shares } = bearings;
  let bearing = shares;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const plane = planeFor({ ...bearings, shares: bearing }, at);
    const next = shares.map((share, k) => (plane(points[k]) > 0 ? share : 0));
    if (next.every((share, k) => share === bearing[k])) return next.map((share, k) => share * plane(points[k]));
    bearing = next;
  }
  return null;
}

/** The supports' forces under a unit load, or null if they cannot balance it. */
export function supportForces(model: Model, bearings: Bearings): number[] | null {
  const at = prescribedEccentricity(model);
  if (bearings.points.length === 0) return null;
  if (!at || unmirroredAxes(bearings.symmetry).length === 0) return bearings.shares;
  const canPush = model.support.control === "displacement" && !model.support.lift;
  const forces = canPush ? linearForces(bearings, at) : oneWayForces(bearings, at);
  const isBalanced = forces && resultantOf(bearings, forces).every((value, axis) => Math.abs(value - at[axis]) < NEAR);
  return isBalanced ? forces : null;
}
