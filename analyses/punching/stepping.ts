// How long a slab's next step may be.
import { findMaterial } from "../../materials/catalogue.js";
import type { Pace, Progress } from "../../materials/material.js";
import type { Model } from "../../model/types.js";
import type { StepLimit } from "../../solver/step-strategy.js";
import type { StepRecord } from "../results/types.js";
import { thickeningRate } from "./place.js";
import { slabConcrete, typicalDeflection } from "./scales.js";

/** Plain steps to the typical deflection; beyond that, the step grows with the deflection. */
const STEPS = 14;
/** Thickening over deflection, which is about 0.01 until a shear crack forms. */
const OPENING_CRACK = 0.03;
const RUNNING_CRACK = 0.06;

export function plainStep(model: Model, deflection = 0): number {
  return Math.max(typicalDeflection(model), deflection) / STEPS;
}

export function progressAt(model: Model, deflection: number): Progress {
  return { part: deflection / typicalDeflection(model), isDraft: model.mesh.density === "draft" };
}

function paceAt(model: Model, deflection: number): Pace {
  const concrete = slabConcrete(model);
  const asked = findMaterial(concrete).pace?.(concrete.properties, progressAt(model, deflection));
  return asked ?? { length: 1, easing: 1, aim: 1 };
}

export function defaultStep(model: Model, deflection = 0): number {
  return plainStep(model, deflection) * paceAt(model, deflection).length;
}

/** The user's step or the default one, as far as the concrete's law allows. */
export function planStep(model: Model, deflection: number): { largest: number; aim: number } {
  const { easing, aim: plainAim, aimWithStuds = plainAim } = paceAt(model, deflection);
  const aim = model.shearReinforcement ? aimWithStuds : plainAim;
  const largest = model.solver.step ?? defaultStep(model, deflection);
  // A very short step of the user's needs no more shortening.
  return { largest: Math.min(largest, Math.max(largest, defaultStep(model) / 2) * easing), aim };
}

/**
 * Steps are shortened while a shear crack opens, and redone in fine ones if it runs: a long step could pass the peak.
 * `thickeningNow` reads the step that is being tried.
 */
export function limitAfter(model: Model, curve: StepRecord[], thickeningNow: () => number): StepLimit {
  const last = curve[curve.length - 1];
  const before = curve.at(-2);
  const lastRate = before ? thickeningRate(before, last) : 0;
  const { largest, aim } = planStep(model, last.deflectionMm);
  const { whileOpening = 1 / 2 } = paceAt(model, last.deflectionMm);
  return {
    largest: lastRate > OPENING_CRACK ? whileOpening * largest : largest,
    aim,
    hidesAnEvent(size) {
      const rate = (thickeningNow() - last.thickeningMm) / size;
      return rate > RUNNING_CRACK && rate > 2 * lastRate;
    },
  };
}
