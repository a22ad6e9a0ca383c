// The stages in which a slab is loaded.

import { hooksOfMaterials } from "../../elements/brick-body.js";
import type { Progress } from "../../materials/material.js";
import { swayLever } from "../../mesh/loads.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import type { Assembler } from "../../solver/assembly.js";
import type { IterationHooks, Stage } from "../../solver/problem.js";
import { ELASTIC_LOAD_KN } from "../engine-types.js";
import type { StepRecord } from "../results/types.js";
import { prestressLegs } from "./cables.js";
import { driftStep } from "./drift.js";
import { afterSelfWeight, elementsOf } from "./installs.js";
import { wholeSlabKn } from "./monitor.js";
import type { Phase } from "./programme.js";
import { defaultStep, progressAt, stepAfter } from "./stepping.js";
import type { Structure } from "./structure.js";

/** The factor is rounded, so even a linear step iterates. */
const ELASTIC_TOLERANCES = { energyTolerance: 1e-16, forceTolerance: 1e-5, maxIterations: 50 };

/** A power of two, so that they add up exactly. */
const UNLOADING_STEPS = 4;

export function elasticStages(mesh: Mesh, { rig }: Structure): Stage[] {
  const load = ELASTIC_LOAD_KN / wholeSlabKn(mesh);
  return [{ pattern: rig.pattern, control: "load", until: load, step: () => load, tolerances: ELASTIC_TOLERANCES }];
}

/** One for each phase. The slab stands on the column under its own weight; then the supports are attached. */
export function stagesToFailure(
  model: Model,
  mesh: Mesh,
  structure: Structure,
  phases: Phase[],
  curve: StepRecord[],
): Stage[] {
  const { rig, dead, bricks, cables, coordinates } = structure;
  const progress = (): Progress => progressAt(model, curve[curve.length - 1].deflectionMm);
  const createHooks = ({ u, force }: Assembler): IterationHooks => {
    const mirrors = [mesh.symmetry.x, mesh.symmetry.y] as const;
    const hooks = hooksOfMaterials(bricks, { coordinates, u, mirrors, evaluate: force });
    return { ...hooks, predicted: (size) => hooks.predicted(size / defaultStep(model), progress()) };
  };
  const loadingOf = ({ kind, changeKn }: Phase): Omit<Stage, "tolerances"> => {
    const until = changeKn && changeKn / wholeSlabKn(mesh);
    if (kind === "loading") {
      return {
        pattern: rig.pattern,
        control: "displacement",
        until,
        step: () => stepAfter(model, curve),
        progress: () => progress().part,
        createHooks,
      };
    }
    if (kind === "unloading" && until) {
      return {
        pattern: rig.pattern.map((force) => -force),
        control: "load",
        until,
        step: () => until / UNLOADING_STEPS,
      };
    }
    if (kind === "drift" && rig.sway) {
      const step = (): number => model.solver.step ?? swayLever(model) * driftStep(curve);
      return { pattern: rig.sway, control: "displacement", step, createHooks };
    }
    // Tightening adds no load: the legs pull with their prestress while they wait.
    return { pattern: kind === "weight" ? dead : dead.map(() => 0), control: "load", until: 1, step: () => 1 };
  };
  return phases.map((phase, index) => ({
    ...loadingOf(phase),
    tolerances: model.solver,
    installs: [
      ...(index === 1 ? afterSelfWeight(model, mesh, structure) : []),
      ...phase.installs.flatMap((part) => elementsOf(part, mesh, structure)),
    ],
    ...(phases[index + 1]?.kind === "tightening" && { onEnd: () => prestressLegs(model, mesh, cables) }),
  }));
}
