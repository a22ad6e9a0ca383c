// When a test of the slab is over. One rule serves every slab; what the failure was, and its words, are decided elsewhere.
import { findMaterial } from "../../materials/catalogue.js";
import type { Model } from "../../model/types.js";
import type { StepRecord } from "../results/types.js";
import { slabConcrete } from "./scales.js";

/** The slab has opened wide once it has thickened by this part of its depth. */
const WIDE_OPEN = 0.02;
/** From this part of that opening on it has a shear crack. A fall before then is that of flexural cracking. */
const SHEAR_CRACK = 0.1;
/** A clear part of the load. */
const CLEAR_LOSS = 0.1;
/** A plateau begins at this multiple of the deflection of first yield; it is judged over the last such part. */
export const DUCTILITY = 4;
const PLATEAU_GAIN = 0.04;

export interface Stop {
  /** The last step that counts. */
  step: number;
  reason: "opened" | "lost" | "plateau" | "first-loss";
}

/** The thickening, mm, at which the slab is wide open and at which it has a shear crack, and the loss that is clear. */
export function stopLimits(model: Model): { wideMm: number; crackMm: number; loss: number } {
  const concrete = slabConcrete(model);
  const material = findMaterial(concrete);
  const wideMm = Math.min(WIDE_OPEN * model.slab.thickness, material.wideOpening?.(concrete.properties) ?? Infinity);
  const signs = material.peakSigns?.(concrete.properties);
  const crackMm = signs ? signs.opening * model.slab.thickness : SHEAR_CRACK * wideMm;
  return { wideMm, crackMm, loss: signs?.fall ?? CLEAR_LOSS };
}

/** Runs of earlier releases kept steps that were out of equilibrium or stabilised. */
export const inEquilibrium = (curve: StepRecord[]): StepRecord[] =>
  curve.filter(({ converged, propped }) => converged && !propped);

export const hasYielded = (record: StepRecord): boolean => record.yieldedFraction > 0 || record.yieldedAt !== undefined;

/** FRP does not yield, so `yieldedFraction` counts the bars that have ruptured. */
export const hasRuptured = (model: Model, record: StepRecord): boolean =>
  model.reinforcement.type === "frp" && record.yieldedFraction > 0;

/** The step from which a fall in load is a loss: the last before the slab has a shear crack or a broken bar. */
function lastIntact(model: Model, steps: StepRecord[]): number {
  const { crackMm } = stopLimits(model);
  const broken = steps.findIndex((record) => record.thickeningMm >= crackMm || hasRuptured(model, record));
  return broken < 0 ? steps.length : Math.max(0, broken - 1);
}

/** The first peak that the slab falls from once it has a shear crack, and the step that shows it. */
export function firstLoss(model: Model, curve: StepRecord[]): { peak: StepRecord; fallen: StepRecord } | null {
  const steps = inEquilibrium(curve);
  const intact = lastIntact(model, steps);
  const fallen = steps.findIndex((record, k) => k > intact && record.loadKn < steps[k - 1].loadKn);
  if (fallen < 0) return null;
  let peak = fallen - 1;
  while (peak > 0 && steps[peak - 1].loadKn > steps[peak].loadKn) peak--;
  return { peak: steps[peak], fallen: steps[fallen] };
}

/** The steps of the last quarter of the deflection up to steps[last], and the load at which that stretch begins. */
export function lastStretch(steps: StepRecord[], last: number): { records: StepRecord[]; startKn: number } {
  const from = (1 - 1 / DUCTILITY) * steps[last].deflectionMm;
  let first = last;
  while (first > 1 && steps[first - 1].deflectionMm > from) first--;
  const [before, after] = [steps[first - 1], steps[first]];
  const part = (from - before.deflectionMm) / (after.deflectionMm - before.deflectionMm);
  return { records: steps.slice(first, last + 1), startKn: before.loadKn + part * (after.loadKn - before.loadKn) };
}

/** Whether the load has stayed within a narrow band, a part of `referenceKn`, over the last stretch. */
export function isLevel(steps: StepRecord[], last: number, referenceKn: number): boolean {
  const { records, startKn } = lastStretch(steps, last);
  return records.every(({ loadKn }) => Math.abs(loadKn - startKn) <= PLATEAU_GAIN * referenceKn);
}

/** The first step at which the test is over, or null if it must go on. */
export function findStop(model: Model, curve: StepRecord[]): Stop | null {
  const steps = inEquilibrium(curve);
  const { wideMm, loss } = stopLimits(model);
  const intact = lastIntact(model, steps);
  const ductileFrom =
    DUCTILITY * (steps.find((record) => record.step > 0 && hasYielded(record))?.deflectionMm ?? Infinity);
  const chosenLoss = model.solver.stopAt === "first-loss" ? firstLoss(model, curve)?.fallen : undefined;
  let highestKn = 0;
  for (let k = 1; k < steps.length; k++) {
    const { step, loadKn, thickeningMm, deflectionMm } = steps[k];
    if (k > intact) highestKn = Math.max(highestKn, steps[k - 1].loadKn);
    if (k > intact && loadKn <= (1 - loss) * highestKn) return { step, reason: "lost" };
    if (steps[k] === chosenLoss) return { step, reason: "first-loss" };
    if (thickeningMm >= wideMm) return { step, reason: "opened" };
    if (deflectionMm >= ductileFrom && isLevel(steps, k, loadKn)) return { step, reason: "plateau" };
  }
  return null;
}
