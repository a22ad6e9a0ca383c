// Where on the curve, and where round the column, something happened.
import { meshedSymmetry } from "../../mesh/meshed-part.js";
import { axisBeyond } from "../../model/outline.js";
import { CONTRAFLEXURE } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import type { CurvePoint, Failure, SlabSide, StepRecord } from "../results/types.js";
import { isLopsided } from "./kinds.js";

export function curvePoint(record: StepRecord): CurvePoint {
  const { step, loadKn, deflectionMm, rotationMrad, momentKnm, columnRotationMrad, floorLoadKpa, driftRatio } = record;
  return {
    ...{ step, loadKn, deflectionMm, rotationMrad },
    ...(momentKnm && { momentKnm, columnRotationMrad }),
    ...(floorLoadKpa !== undefined && { floorLoadKpa }),
    ...(driftRatio !== undefined && { driftRatio }),
  };
}

/** What the slab thickened between two steps, over what it deflected. */
export function thickeningRate(from: StepRecord, to: StepRecord): number {
  return (to.thickeningMm - from.thickeningMm) / (to.deflectionMm - from.deflectionMm);
}

/** The step after `step` that opened the slab most. The widest crack may be an older one elsewhere. */
export function widestSince(curve: StepRecord[], step: number): StepRecord | undefined {
  const since = curve.filter((record) => record.step > step);
  return since.reduce((best, next) => ((next.openingMm ?? 0) >= (best.openingMm ?? 0) ? next : best), since[0]);
}

/** Whether a step opened a floor most beyond its line of contraflexure, where a crack is not the connection's. */
export function opensInSpan({ floor }: Model, record: StepRecord | undefined): boolean {
  return Boolean(floor && (record?.openingDistanceMm ?? 0) > CONTRAFLEXURE * Math.min(...floor.span));
}

export function sideOf(model: Model, at: Pair | undefined): SlabSide | null {
  if (!at || !isLopsided(model)) return null;
  const axis = axisBeyond(model.column, at);
  const name = axis === 0 ? "x" : "y";
  const mirrors = meshedSymmetry({ ...model, mesh: { ...model.mesh, symmetry: "auto" } });
  if (mirrors[name]) return `±${name}`;
  return `${at[axis] < 0 ? "-" : "+"}${name}`;
}

/** Adds the place to the evidence of a failure that has a side. */
export function withPlace(failure: Failure, at: Pair | undefined): Failure {
  if (!at || !failure.side) return failure;
  const what = failure.mode === "punching" ? "The slab opened most" : "The yield line is widest";
  const place = `${what} on the column's ${failure.side} side, at (${at.map(Math.round).join(", ")}) mm.`;
  return { ...failure, evidence: [...failure.evidence, place] };
}
