// The nodal forces that the supports put on a mesh.
import { InputError } from "../model/errors.js";
import { rounded } from "../model/numbers.js";
import { swayOf } from "../model/plan.js";
import type { Model, Pair } from "../model/types.js";
import {
  type Bearings,
  bearingsOf,
  linearForces,
  prescribedEccentricity,
  resultantOf,
  supportForces,
} from "./support-forces.js";
import type { Mesh } from "./types.js";

/** Adds a downward force on each pad to `out`, [node][3]. */
export function addPadForces(out: Float64Array, { supports: { pads } }: Mesh, forces: number[]): void {
  for (const [pad, force] of forces.entries()) {
    for (let k = pads.start[pad]; k < pads.start[pad + 1]; k++) out[3 * pads.nodes[k] + 2] -= force * pads.weights[k];
  }
}

/** The nodal forces of a unit load on the meshed part, [node][3], where the supports' forces are given. */
export function unitLoad(model: Model, mesh: Mesh): Float64Array {
  const load = new Float64Array(mesh.fixed.length);
  addPadForces(load, mesh, balancingForces(model, bearingsOf(mesh)));
  return load;
}

/** Throws if the supports cannot balance the load. */
export function balancingForces(model: Model, bearings: Bearings): number[] {
  const forces = supportForces(model, bearings);
  if (forces) return forces;
  const at = prescribedEccentricity(model);
  if (!at || bearings.points.length === 0) {
    throw new InputError({ field: "support.size", cause: "free edges and openings leave nothing of the support" });
  }
  if (model.support.soil) {
    throw new InputError({
      field: "load.eccentricity",
      cause: "is too near the footing's edge for soil to balance it",
    });
  }
  const holding: Model = { ...model, support: { ...model.support, control: "displacement", lift: false } };
  const reason = supportForces(holding, bearings)
    ? "it lies outside them, and they act one way only; let them hold the slab both ways with " +
      "support: { control: displacement, lift: false }"
    : "they lie on one line, and it does not; add a support";
  throw new InputError({
    field: model.load.eccentricity ? "load.eccentricity" : model.support.at ? "support.at" : "support.size",
    cause: `the supports cannot balance a load at (${at.map((e) => rounded(e)).join(", ")}) mm from the column: ${reason}`,
  });
}

/** The arm of the unit couple that sways the storey, mm: about that of the supports, so that its steps are like theirs. */
export const swayLever = ({ support }: Model): number => (support.size[0] + support.size[1]) / 4;

/** That couple is a unit load here, less one on the column. Null without drift. */
export function swayPoint(model: Model): Pair | null {
  const sway = swayOf(model);
  if (!sway) return null;
  const point: Pair = [0, 0];
  point[sway.axis] = sway.sign * swayLever(model);
  return point;
}

/** The supports' forces under that couple. Throws if they cannot give it. */
export function swayForces(model: Model, bearings: Bearings): number[] {
  const at = swayPoint(model) ?? [0, 0];
  const [moved, centred] = [linearForces(bearings, at), linearForces(bearings, [0, 0])];
  const forces = moved.map((force, pad) => force - centred[pad]);
  if (resultantOf(bearings, forces).every((moment, axis) => Math.abs(moment - at[axis]) < 1)) return forces;
  throw new InputError({
    field: "load.drift",
    cause: "the supports lie on one line, and cannot sway the slab; add one",
  });
}
