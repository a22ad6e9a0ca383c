// The failure load: the highest load in equilibrium before the test is over.
import type { Model } from "../../model/types.js";
import type { Failure, StepRecord } from "../results/types.js";
import { evidenceOf } from "./evidence.js";
import { type History, locate, mechanismOf, tellingStep } from "./mode.js";
import { curvePoint, opensInSpan, sideOf, withPlace } from "./place.js";
import { findStop, hasYielded, inEquilibrium, stopLimits } from "./stop.js";

const highest = (steps: StepRecord[]): StepRecord =>
  steps.reduce((best, record) => (record.loadKn > best.loadKn ? record : best));

/** The failure that the curve shows so far, or null if the run must go on. */
export function findFailure(model: Model, curve: StepRecord[]): Failure | null {
  const stop = findStop(model, curve);
  if (!stop) return null;
  const steps = inEquilibrium(curve.slice(0, stop.step + 1));
  const history = { steps, peak: highest(steps), reason: stop.reason };
  const mechanism = mechanismOf(model, history);
  const residualKn = loadAfterCracking(model, history);
  const common = {
    ...curvePoint(history.peak),
    ...(residualKn !== undefined && { residualKn }),
    evidence: evidenceOf(history, mechanism, residualKn),
  };
  if (mechanism !== "punching") {
    const at = steps[steps.length - 1].yieldedAt;
    return withPlace({ ...common, mode: "flexure", location: null, side: sideOf(model, at) }, at);
  }
  const opened = tellingStep(history);
  const at = (opensInSpan(model, opened) ? history.peak : opened).openingAt;
  return withPlace({ ...common, mode: "punching", location: locate(model, opened), side: sideOf(model, at) }, at);
}

/** If the peak is that of flexural cracking and the load then climbs again, the top of that climb. */
function loadAfterCracking(model: Model, { steps, peak, reason }: History): number | undefined {
  if (hasYielded(peak)) return undefined;
  const { crackMm } = stopLimits(model);
  const from = steps.indexOf(peak);
  const climb = steps.findIndex((record, k) => k > from && record.loadKn >= steps[k - 1].loadKn);
  if (climb < 0) return reason === "plateau" ? steps[steps.length - 1].loadKn : undefined;
  return steps[climb - 1].thickeningMm < crackMm ? highest(steps.slice(climb)).loadKn : undefined;
}
