import type { BrickFields } from "../../elements/brick-samples.js";
import { BarState } from "../../materials/bar-steel.js";
import type { Mesh } from "../../mesh/types.js";
import type { NodalForces, StepFields } from "../results/types.js";
import { shellFields } from "../shearhead/steel.js";
import type { Structure } from "./structure.js";

/** Of each cable's points, the value of the largest magnitude. */
export function cableValues({ cables }: Structure, quantity: number): Float32Array {
  const values = new Float32Array(cables.steel.length);
  for (let point = 0; point < cables.volume.length; point++) {
    const cable = Math.floor(point / cables.pointsPerElement);
    const value = cables.trial[BarState.size * point + quantity];
    if (Math.abs(value) > Math.abs(values[cable])) values[cable] = value;
  }
  return values;
}

/** A copy of a step's fields, in memory of its own. */
export function collectFields(
  mesh: Mesh,
  structure: Structure,
  u: Float64Array,
  bricks: BrickFields,
  forces: NodalForces,
): StepFields {
  return {
    displacement: new Float32Array(u.subarray(0, 3 * mesh.brickNodeCount)),
    stress: new Float32Array(bricks.stress),
    strain: new Float32Array(bricks.strain),
    crackWidth: new Float32Array(bricks.crackWidth),
    crackStrain: new Float32Array(bricks.crackStrain),
    crackNormal: new Float32Array(bricks.crackNormal),
    barStress: cableValues(structure, BarState.stress),
    barPlasticStrain: cableValues(structure, BarState.accumulated),
    ...shellFields(mesh, structure.shells, u),
    forces,
  };
}
