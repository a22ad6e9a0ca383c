// The five cases of a convergence study.
import { DENSITIES } from "../../mesh/densities.js";
import { layerCount } from "../../mesh/layers.js";
import { brickSize } from "../../mesh/rings.js";
import { rounded } from "../../model/numbers.js";
import { numericField } from "../../model/parameter.js";
import type { MeshDensity, Model } from "../../model/types.js";
import { defaultStep } from "../punching/stepping.js";
import { refuseHeldLoad } from "../punching/unsupported.js";
import type { Settings } from "../study/plan.js";
import type { ConvergenceCase } from "./types.js";

export interface Refinement extends Pick<ConvergenceCase, "name" | "varies"> {
  /** Empty for the model itself. */
  set: Settings;
}

/** The least ratio of brick sizes that Celik et al. (2008) advise, as recalled. */
const MESH_RATIO = 1.3;
/** A step that is given does not grow with the deflection, so halving it takes well over twice as many. */
const MORE_STEPS = 8;

function namedMeshes({ mesh }: Model): Refinement[] {
  const all = Object.keys(DENSITIES) as MeshDensity[];
  const first = Math.min(Math.max(all.indexOf(mesh.density) - 1, 0), all.length - 3);
  return all.slice(first, first + 3).map((density) => ({
    name: `${density} mesh`,
    varies: "mesh",
    set: density === mesh.density ? {} : { "mesh.density": density },
  }));
}

/** The model's own mesh is the middle one, unless it has too few bricks to be coarsened. */
function scaledMeshes(model: Model): Refinement[] {
  const { mesh, slab } = model;
  const density = DENSITIES[mesh.density];
  const [layers, sectors] = [layerCount(model), mesh.sectors ?? density.sectors];
  const size = brickSize(model);
  const maxSize = Math.max(size, mesh.maxSize ?? density.maxSize * slab.thickness);
  const powers = Math.min(layers, sectors) >= DENSITIES.draft.layers ? [-1, 0, 1] : [0, 1, 2];
  return powers.map((power) => {
    if (power === 0) return { name: "own mesh", varies: "mesh", set: {} };
    const finer = MESH_RATIO ** power;
    // A small count would round to that of the mesh before.
    const scaled = (count: number): number => Math.max(Math.round(count * finer), power > 0 ? count + power : 1);
    const set = {
      "mesh.layers": scaled(layers),
      "mesh.sectors": scaled(sectors),
      "mesh.size": rounded(size / finer),
      "mesh.maxSize": rounded(maxSize / finer),
    };
    return { name: `bricks × ${(1 / finer).toFixed(2)}`, varies: "mesh", set };
  });
}

export function refinements(model: Model): Refinement[] {
  refuseHeldLoad(model, "to converge");
  const { mesh, solver } = model;
  const hasOwnSizes = [mesh.size, mesh.maxSize, mesh.layers, mesh.sectors].some((size) => size !== null);
  const mostSteps = numericField("solver.maxSteps")?.range[1] ?? Infinity;
  const halved = {
    "solver.step": (solver.step ?? defaultStep(model)) / 2,
    "solver.maxSteps": Math.min(MORE_STEPS * solver.maxSteps, mostSteps),
  };
  const tightened = {
    "solver.energyTolerance": solver.energyTolerance / 10,
    "solver.forceTolerance": solver.forceTolerance / 10,
  };
  return [
    ...(hasOwnSizes ? scaledMeshes(model) : namedMeshes(model)),
    { name: "half the step", varies: "step", set: halved },
    { name: "a tenth of the tolerances", varies: "tolerance", set: tightened },
  ];
}
