import { vec3 } from "gl-matrix";
import type { Triple } from "../../mesh/brick-map.js";
import type { Mirror } from "../../mesh/symmetry.js";

/** A force at a point, with a couple; N and mm. */
export interface Action {
  at: Triple;
  force: Triple;
  couple: Triple;
}

/** Along and about x, y and z, with z up. Moments are about the column's axis at the slab's mid-depth. */
export interface Resultant {
  forceKn: Triple;
  momentKnm: Triple;
}

/** A couple is an axial vector: a mirror keeps its component normal to the plane, and turns the others round. */
export function mirroredAction({ at, force, couple }: Action, [x, y]: Mirror): Action {
  return {
    at: [x * at[0], y * at[1], at[2]],
    force: [x * force[0], y * force[1], force[2]],
    couple: [y * couple[0], x * couple[1], x * y * couple[2]],
  };
}

export function scaledAction({ at, force, couple }: Action, by: number): Action {
  return { at, force: force.map((part) => by * part) as Triple, couple: couple.map((part) => by * part) as Triple };
}

export function sumAbout(about: Triple, actions: Action[]): Action {
  const sum: Action = { at: about, force: [0, 0, 0], couple: [0, 0, 0] };
  for (const { at, force, couple } of actions) {
    vec3.add(sum.force, sum.force, force);
    vec3.add(sum.couple, sum.couple, couple);
    vec3.add(sum.couple, sum.couple, vec3.cross([0, 0, 0], vec3.sub([0, 0, 0], at, about), force));
  }
  return sum;
}

export function resultantOf(actions: Action[], thickness: number): Resultant {
  const { force, couple } = sumAbout([0, 0, thickness / 2], actions);
  return { forceKn: force.map((part) => part / 1e3) as Triple, momentKnm: couple.map((part) => part / 1e6) as Triple };
}
