// The numerical uncertainty of a failure load, by Richardson extrapolation.
import type { ConvergenceResult } from "./types.js";

export interface MeshLoad {
  nodes: number;
  loadKn: number;
}

/** Of the grid convergence index with three meshes (Roache, 1994, as recalled). */
const SAFETY_FACTOR = 1.25;
/** A crack band converges as the brick's size, and smooth fields as its square; tried in hundredths. */
const ORDERS = Array.from({ length: 101 }, (_, k) => 1 + k / 100);

/**
 * The error that is left on the finest mesh, if it falls as h^p. Each of the two refinements gives one estimate. At
 * the observed order they are equal; where that is outside 1 to 2, or the loads oscillate, the larger holds.
 */
function meshError(meshes: MeshLoad[]): number {
  const finest = meshes[2];
  const estimates = (order: number): number[] => {
    const left = meshes.map(({ nodes }) => (finest.nodes / nodes) ** (order / 3));
    return [0, 1].map((k) => (meshes[k].loadKn - meshes[k + 1].loadKn) / (left[k] - left[k + 1]));
  };
  // Not a number where the loads oscillate, so that the order stays 2.
  const mismatch = (order: number): number => Math.abs(Math.log(estimates(order)[0] / estimates(order)[1]));
  const observed = ORDERS.reduce((best, order) => (mismatch(order) < mismatch(best) ? order : best), 2);
  return (SAFETY_FACTOR * Math.max(...estimates(observed).map(Math.abs))) / finest.loadKn;
}

/** The error of a setting that is cut by `ratio`, if it falls in proportion. */
const settingError = (ownKn: number, refinedKn: number, ratio: number): number =>
  (Math.abs(refinedKn / ownKn - 1) * ratio) / (ratio - 1);

/** `meshes` go from coarse to fine. The other loads are on the model's own mesh. */
export function uncertaintyParts(
  meshes: MeshLoad[],
  loads: { ownKn: number; halfStepKn: number; tighterKn: number },
): NonNullable<ConvergenceResult["parts"]> {
  return {
    mesh: meshError(meshes),
    step: settingError(loads.ownKn, loads.halfStepKn, 2),
    tolerance: settingError(loads.ownKn, loads.tighterKn, 10),
  };
}
