// How long a slab's steps are.
import { findMaterial } from "../../materials/catalogue.js";
import { hooksOf, type Progress } from "../../materials/material.js";
import type { Model } from "../../model/types.js";
import { FINE_STEP } from "../../solver/step-strategy.js";
import type { StepRecord } from "../results/types.js";
import { thickeningRate } from "./place.js";
import { slabConcrete, typicalDeflection } from "./scales.js";
import { stopLimits } from "./stop.js";

/** Plain steps to the typical deflection; beyond that, the step grows with the deflection. */
const STEPS = 20;

export function defaultStep(model: Model, deflection = 0): number {
  return Math.max(typicalDeflection(model), deflection) / STEPS;
}

export function progressAt(model: Model, deflection: number): Progress {
  return { part: deflection / typicalDeflection(model), isDraft: false };
}

/** The user's step or the default one, as far as the law allows, and not far past the opening that ends the test. */
export function stepAfter(model: Model, curve: StepRecord[]): number {
  const [before, last] = [curve.at(-2), curve[curve.length - 1]];
  const concrete = slabConcrete(model);
  const { stepControl } = hooksOf(findMaterial(concrete));
  const asked = stepControl?.(concrete.properties, progressAt(model, last.deflectionMm));
  const step =
    (model.solver.step ?? defaultStep(model, last.deflectionMm) * (asked?.length ?? 1)) * (asked?.easing ?? 1);
  const [opening, rate] = [stopLimits(model).wideMm - last.thickeningMm, before ? thickeningRate(before, last) : 0];
  return opening > 0 && rate > 0 ? Math.min(step, Math.max(FINE_STEP * step, opening / rate)) : step;
}
