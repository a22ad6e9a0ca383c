// How and where a slab failed. Nothing here moves its load.
import { headDiameter } from "../../model/structure-defaults.js";
import type { Model } from "../../model/types.js";
import type { Failure, StepRecord } from "../results/types.js";
import { thickeningRate, widestSince } from "./place.js";
import { DUCTILITY, hasRuptured, hasYielded, lastStretch, type Stop } from "./stop.js";

/** A curve also levels off on its way to punching; the slab then thickens by over this part of its deflection. */
const OPENING_RATE = 0.1;
/** The part of the tension bars that yield in a mechanism, and of the concrete beside the column that crushes. */
const MOST = 0.5;

/** The steps that count, the highest of them, and why there are no more. */
export interface History {
  steps: StepRecord[];
  peak: StepRecord;
  reason: Stop["reason"];
}

/** `ductile`: the slab punched, but only long after its bars had yielded widely. */
export type Mechanism = "rupture" | "yield lines" | "ductile" | "punching";

export function mechanismOf(model: Model, { steps, peak, reason }: History): Mechanism {
  const last = steps[steps.length - 1];
  if (hasRuptured(model, steps.find(({ step }) => step > peak.step) ?? peak)) return "rupture";
  if (reason === "plateau") {
    const [first] = lastStretch(steps, steps.length - 1).records;
    if (last.sagging || last.yieldedFraction >= MOST || !(thickeningRate(first, last) > OPENING_RATE))
      return "yield lines";
  }
  const firstYield = steps.find(hasYielded);
  const isDuctile =
    firstYield && peak.yieldedFraction >= MOST && peak.deflectionMm >= DUCTILITY * firstYield.deflectionMm;
  return isDuctile ? "ductile" : "punching";
}

/** The step that shows the failure best: the one after the peak that opened the slab most, or else the last. */
export function tellingStep({ steps, peak }: History): StepRecord {
  return widestSince(steps, peak.step) ?? peak;
}

/** Studs hold a crack shut where they cross it, so the slab opens most beside the crack that governs. */
export function locate(model: Model, opened: StepRecord): Failure["location"] {
  const studs = model.shearReinforcement;
  if (!studs) return null;
  // Between the rails a crack outside the studs begins level with the last heads.
  const reach = studs.first + (studs.rings - 1) * studs.spacing - headDiameter(model) / 2;
  if (Math.max(opened.thickeningDistanceMm, opened.openingDistanceMm ?? 0) > reach) return "outside";
  return opened.thickeningDistanceMm < studs.first && opened.crushedFraction >= MOST ? "crushing" : "inside";
}
