// A connection that sways under a held column force: its steps, and when it has failed.
import { swayOf } from "../../model/plan.js";
import type { Model } from "../../model/types.js";
import type { Failure, StepRecord } from "../results/types.js";
import { locate } from "./mode.js";
import { curvePoint, sideOf, widestSince, withPlace } from "./place.js";
import { stopLimits } from "./stop.js";

/** The plain step of drift, and its part of the drift so far once that is more. */
const DRIFT_STEP = 0.001;
const GROWTH = 0.1;
/** No connection is followed further. */
export const LARGEST_DRIFT = 0.1;

export const driftStep = (curve: StepRecord[]): number =>
  Math.max(DRIFT_STEP, GROWTH * (curve.at(-1)?.driftRatio ?? 0));

export const inPercent = (drift = 0): string => `${(100 * drift).toFixed(2)} %`;

/**
 * It has failed once the sway's moment has fallen clearly, or the slab has opened wide. The failure is the step before
 * that. A plateau is none: a connection that yields goes on until it punches.
 */
export function findDriftFailure(model: Model, curve: StepRecord[]): Failure | null {
  const sway = swayOf(model);
  const first = curve.findIndex(({ driftRatio }) => driftRatio !== undefined);
  if (!sway || first < 0) return null;
  const steps = curve.slice(first - 1);
  const momentOf = ({ momentKnm }: StepRecord): number => sway.sign * (momentKnm?.[sway.axis] ?? 0);
  const added = (record: StepRecord): number => momentOf(record) - momentOf(steps[0]);
  const { wideMm, crackMm, loss } = stopLimits(model);
  let peak = steps[0];
  for (const [k, record] of steps.entries()) {
    if (added(record) > added(peak)) peak = record;
    const isCracked = record.thickeningMm >= crackMm;
    // A fall before a shear crack or a yielding bar is that of flexural cracking.
    const hasFallen = (isCracked || record.yieldedAt) && added(record) < (1 - loss) * added(peak);
    if (k === 0 || !(hasFallen || record.thickeningMm >= wideMm)) continue;
    const last = steps[k - 1];
    const opened = widestSince(curve.slice(0, record.step + 1), last.step) ?? record;
    const at = isCracked ? opened.openingAt : record.yieldedAt;
    const moment = (own: StepRecord): string => `${(sway.sign * momentOf(own)).toFixed(0)} kNm`;
    const failure: Failure = {
      ...curvePoint(last),
      driftRatio: last.driftRatio ?? 0,
      peakMomentKnm: sway.sign * momentOf(peak),
      mode: isCracked ? "punching" : "flexure",
      location: isCracked ? locate(model, opened) : null,
      side: sideOf(model, at),
      evidence: [
        `The moment went from ${moment(steps[0])} under gravity to ${moment(peak)} at a drift of ${inPercent(peak.driftRatio)}.`,
        `At ${inPercent(record.driftRatio)} it was ${moment(record)}, and the slab had thickened by ${record.thickeningMm.toFixed(2)} mm.`,
      ],
    };
    return withPlace(failure, at);
  }
  return null;
}
