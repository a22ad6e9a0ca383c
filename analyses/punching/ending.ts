// How a run ends, and what it then says.

import type { Model } from "../../model/types.js";
import type { Step } from "../../solver/problem.js";
import type { CurvePoint, Failure, Outcome, StepRecord } from "../results/types.js";
import { findDriftFailure, inPercent, LARGEST_DRIFT } from "./drift.js";
import { findFailure } from "./failure.js";
import { curvePoint } from "./place.js";
import { shearSpan } from "./scales.js";
import { inEquilibrium, isLevel } from "./stop.js";
import { failedAtSupports } from "./warnings.js";

/** No slab is followed beyond this rotation. */
const LARGEST_ROTATION = 0.15;
const NO_CAPACITY = "The last load is not a capacity.";

export interface Ending {
  status: Outcome["status"];
  message: string;
  failure?: Failure;
  residual?: CurvePoint | null;
}

/** The ending of a run whose curve shows a failure, or null. */
export function verdictOn(model: Model, curve: StepRecord[]): Ending | null {
  const sways = curve[curve.length - 1].driftRatio !== undefined;
  const failure = (sways ? findDriftFailure : findFailure)(model, curve);
  if (!failure) return null;
  if (failedAtSupports(model, curve, failure)) {
    const message =
      `The slab split near its supports at ${failure.loadKn.toFixed(0)} kN, not at the column, so the run gives no ` +
      "capacity of the connection. Check support.pad and the slab's overhang.";
    return { status: "support-failure", message };
  }
  if (sways) {
    const message = `The connection failed in ${failure.mode} at a drift of ${inPercent(failure.driftRatio)}, under the ${failure.loadKn.toFixed(0)} kN that was held.`;
    return { status: "failure", message, failure };
  }
  const how =
    failure.residualKn === undefined
      ? `in ${failure.mode}.`
      : `as it cracked, which is brittle: its bars carry only ${failure.residualKn.toFixed(0)} kN.`;
  return { status: "failure", message: `The slab failed ${how}`, failure };
}

/** The ending of a run whose load has levelled off since it failed, or null. */
export function endingAtResidual(verdict: Ending, { step, loadKn }: Failure, curve: StepRecord[]): Ending | null {
  const steps = inEquilibrium(curve);
  const last = steps[steps.length - 1];
  if (last.step <= step || !isLevel(steps, steps.length - 1, loadKn)) return null;
  const message = `${verdict.message} Its load then levelled off at ${last.loadKn.toFixed(0)} kN.`;
  return { ...verdict, message, residual: curvePoint(last) };
}

/** The limit that a run has reached, or null. */
export function limitReached(model: Model, curve: StepRecord[]): string | null {
  const maxDeflection = model.solver.maxDeflection ?? LARGEST_ROTATION * shearSpan(model);
  if (curve[curve.length - 1].deflectionMm >= maxDeflection)
    return `solver.maxDeflection, ${maxDeflection.toPrecision(3)} mm`;
  if ((curve[curve.length - 1].driftRatio ?? 0) >= LARGEST_DRIFT) return `a drift of ${100 * LARGEST_DRIFT} %`;
  return curve.length > model.solver.maxSteps ? `solver.maxSteps, ${model.solver.maxSteps}` : null;
}

export function endingAtLimit(limit: string): Ending {
  return { status: "limit-reached", message: `No failure was found within ${limit}. ${NO_CAPACITY}` };
}

/** A failure stands, although the run could not be followed to its residual load. */
export function withoutResidual(verdict: Ending, obstacle: string): Ending {
  return { ...verdict, message: `${verdict.message} Its load had not levelled off ${obstacle}.`, residual: null };
}

export function noEquilibrium({ solver }: Model, what: string, step: Step): Ending {
  const cut = step.cutBacks > 0 ? ", even when cut back" : "";
  const causes: Partial<Record<Step["verdict"], string>> = {
    unstable: "the stiffness matrix is singular, so part of the structure is free to move",
    "law-failed": "the concrete's law found no stress at some point",
  };
  const cause =
    causes[step.verdict] ??
    `within solver.maxIterations (${solver.maxIterations}) the energy norm came to ` +
      `${step.energyNorm.toExponential(1)} and the force norm to ${step.forceNorm.toExponential(1)}`;
  return { status: "no-equilibrium", message: `${what} found no equilibrium${cut}: ${cause}. ${NO_CAPACITY}` };
}
