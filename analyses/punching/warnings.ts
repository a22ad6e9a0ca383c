import { brickSize } from "../../elements/brick-body.js";
import { findMaterial } from "../../materials/catalogue.js";
import { freeEdges } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import type { CurvePoint, Failure, StepRecord } from "../results/types.js";
import { opensInSpan, widestSince } from "./place.js";
import { effectiveDepth, shearSpan, slabConcrete } from "./scales.js";
import { progressAt } from "./stepping.js";
import type { Structure } from "./structure.js";

/** What the concrete's law has to say of this mesh and this failure. */
export function lawWarnings(
  model: Model,
  { bricks }: Pick<Structure, "bricks">,
  failure: Pick<Failure, "mode" | "deflectionMm"> | null,
): string[] {
  const concrete = slabConcrete(model);
  const own = [...bricks.material.keys()].filter(
    (brick) => bricks.materials[bricks.material[brick]].law === concrete.law,
  );
  const run = {
    bricks: own.map((brick) => brickSize(bricks, brick)),
    failure: failure && { mode: failure.mode, progress: progressAt(model, failure.deflectionMm) },
  };
  return findMaterial(concrete).warnings?.(concrete.properties, run) ?? [];
}

/** The part of the shear span, next to the supports, in which a crack is theirs. */
const NEAR_SUPPORTS = 0.15;

/** Listed points may lie at any distance from the column, and a floor or a footing has no supports. */
function isNearSupports(model: Model, distanceMm: number, at?: Pair): boolean {
  const { floor, support } = model;
  const reach = NEAR_SUPPORTS * shearSpan(model);
  if (!support.at) return !floor && !support.soil && distanceMm >= shearSpan(model) - reach;
  return at !== undefined && support.at.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) <= reach + support.pad / 2);
}

export function failedAtSupports(model: Model, curve: StepRecord[], { mode, step }: Failure): boolean {
  const widest = widestSince(curve, step) ?? curve[step];
  if (mode !== "punching") return false;
  return isNearSupports(model, widest.openingDistanceMm ?? widest.thickeningDistanceMm, widest.openingAt);
}

/** Where the slab along a free edge or in the span may have failed before the connection could. */
export function spanWarnings(model: Model, curve: StepRecord[], { step, mode }: Failure): string[] {
  const { column, floor, reinforcement } = model;
  if (column.position === "interior" && !floor) return [];
  const remedy = "so this load may be the span's and not the connection's. Add to reinforcement.compression.";
  if (!reinforcement.compression)
    return [`A slab may sag along a free edge, and this one has no bottom bars, ${remedy}`];
  if (curve[step].sagging) return [`The slab yielded most in its bottom bars, ${remedy}`];
  const widest = widestSince(curve, step);
  if (mode === "punching" && opensInSpan(model, widest)) {
    return ["The load fell as the span split, where the mesh is coarse, so the connection may carry more."];
  }
  const at = widest?.openingAt;
  const isAtEdge = at && freeEdges(column).some((edge, axis) => at[axis] - edge < effectiveDepth(model) / 2);
  if (mode !== "punching" || !isAtEdge) return [];
  if (reinforcement.edges?.ends === "bent" || reinforcement.edges?.uBars) return [];
  return ["The slab split at its free edge, where its bars end straight; bent ends or U-bars would tie it."];
}

/** Says what moment the column took, where the model left it open. */
export function momentWarnings({ column, load, floor }: Model, point: CurvePoint | undefined): string[] {
  if ((column.position === "interior" && !column.fixed) || load.eccentricity || !point?.momentKnm) return [];
  const found = `M/V = [${point.momentKnm.map((moment) => Math.round((1000 * moment) / point.loadKn)).join(", ")}] mm`;
  if (column.fixed) return [`The column was kept from turning, and took ${found}.`];
  return [
    floor
      ? `The frame gave ${found}. The checks use design.MEdx and design.MEdy instead, or their own rule without them.`
      : `No load.eccentricity is given, so the column was kept from turning, and the supports gave ${found}.`,
  ];
}

export function placeWarnings(model: Model, curve: StepRecord[], failure: Failure): string[] {
  if (failure.mode !== "punching" || !isNearSupports(model, curve[curve.length - 1].thickeningDistanceMm)) return [];
  return [
    "The slab's widest crack is near the supports, though it failed further in: check support.pad and the slab's overhang.",
  ];
}

/** A failure load is remarked on if it passes the first loss of load by this part, or owes this part to the inertia. */
const NOTABLE_RESERVE = 0.1;
const NOTABLE_INERTIA = 0.02;

/** What the peak rests on, beside equilibrium under the concrete's own law. */
export function peakWarnings(curve: StepRecord[], { step }: Pick<Failure, "step">, loss: CurvePoint | null): string[] {
  const { aids = [], energyJ, loadKn } = curve[step];
  const inertia = energyJ ? energyJ.artificial / energyJ.work : 0;
  const doubtful = curve.slice(0, step + 1).filter((record) => !record.converged || record.propped);
  const flaws = [
    ...(aids.length > 0 ? [`was solved with ${aids.join(" and ")}`] : []),
    ...(inertia > NOTABLE_INERTIA
      ? [`came after the artificial inertia had taken ${(100 * inertia).toFixed(0)} % of the work`]
      : []),
    ...(doubtful.length > 0
      ? [`follows a state out of equilibrium (step ${doubtful.map((record) => record.step).join(", ")})`]
      : []),
  ];
  return [
    ...(flaws.length > 0 ? [`The peak, step ${step}, ${flaws.join(", and ")}, so its load may be too high.`] : []),
    ...(loss && loadKn > (1 + NOTABLE_RESERVE) * loss.loadKn
      ? [
          `The slab first lost load at ${loss.loadKn.toFixed(0)} kN, and regained it only with its shear crack open. Do not count on that reserve.`,
        ]
      : []),
  ];
}
