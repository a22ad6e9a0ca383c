// The stages in which a slab is loaded.
import { aidOfMaterials } from "../../elements/brick-body.js";
import type { Progress } from "../../materials/material.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { Assembler } from "../../solver/assembly.js";
import type { Aid } from "../../solver/path.js";
import type { Stage } from "../../solver/problem.js";
import { ELASTIC_LOAD_KN } from "../engine-types.js";
import type { StepRecord } from "../results/types.js";
import { wholeSlabKn } from "./monitor.js";
import { defaultStep, progressAt, stepAfter } from "./stepping.js";
import type { Structure } from "./structure.js";

/** The factor is rounded, so even a linear step iterates. */
const ELASTIC_TOLERANCES = { energyTolerance: 1e-18, forceTolerance: 1e-5, maxIterations: 50 };

export function elasticStages(mesh: Mesh, { rig }: Structure): Stage[] {
  const load = ELASTIC_LOAD_KN / wholeSlabKn(mesh);
  return [{ pattern: rig.pattern, control: "load", until: load, step: () => load, tolerances: ELASTIC_TOLERANCES }];
}

/** The slab stands on the column under its own weight; then the supports are attached, and pull. */
export function stagesToFailure(model: Model, mesh: Mesh, structure: Structure, curve: StepRecord[]): Stage[] {
  const { rig, dead, bricks, coordinates } = structure;
  const tolerances = model.solver;
  const createAid = ({ u, force }: Assembler): Aid => {
    const mirrors = [mesh.symmetry.x, mesh.symmetry.y] as const;
    const aid = aidOfMaterials(bricks, { coordinates, u, mirrors, evaluate: force });
    const progress = (): Progress => progressAt(model, curve[curve.length - 1].deflectionMm);
    return { ...aid, predicted: (size) => aid.predicted(size / defaultStep(model), progress()) };
  };
  return [
    { pattern: dead, control: "load", until: 1, step: () => 1, tolerances },
    {
      pattern: rig.pattern,
      control: "displacement",
      step: () => stepAfter(model, curve),
      progress: () => progressAt(model, curve[curve.length - 1].deflectionMm).part,
      tolerances,
      installs: rig.ties ? [{ group: rig.ties }] : [],
      createAid,
    },
  ];
}
