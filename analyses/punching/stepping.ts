// How long the next step may be, and how far cracking lags behind it.
import { carriesAnyShear } from "../../materials/concrete/shear.js";
import type { Model } from "../../model/types.js";
import { defaultStep, typicalDeflection } from "./scales.js";

export interface StepPlan {
  largest: number;
  /** The deflection over which a crack's damage catches up with its strain, mm. */
  relaxation: number;
}

/** The part of the typical deflection within which the flexural cracks form; the first come at about a tenth. */
const CRACK_FORMING = 0.5;
/** Within that range steps grow with the deflection, from this part of their full length. */
const FIRST_STEP = 1 / 4;
/** Over the default step. Much more makes the load overshoot and then fall. */
const RELAXATION = 0.3;

/**
 * While flexural cracks form, a step has many equilibria, and chance in the iteration would pick the cracks that
 * open. Where a crack's shear fades with its width, that choice moves the failure load. Viscous cracking leaves one.
 */
export function planStep(model: Model, deflection: number): StepPlan {
  const largest = model.solver.step ?? defaultStep(model, deflection);
  const formed = deflection / (CRACK_FORMING * typicalDeflection(model));
  if (formed >= 1 || carriesAnyShear(model.concrete)) return { largest, relaxation: 0 };
  const part = Math.max(FIRST_STEP, formed);
  const fading = Math.min(1, 2 * (1 - formed));
  return {
    // A very short step of the user's needs no more shortening.
    largest: Math.min(largest, Math.max(largest, defaultStep(model) / 2) * part),
    relaxation: RELAXATION * defaultStep(model) * part * fading,
  };
}
