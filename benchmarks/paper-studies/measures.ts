// Figures read off a study's results. What a case cannot give is NaN, which meets no criterion.
import type { ArmStation } from "../../analyses/results/types.js";
import type { StudyCase } from "../../analyses/study/result.js";

export const loadOf = (item: StudyCase | undefined): number => item?.failure?.loadKn ?? Number.NaN;

/** The largest over the smallest, less 1. */
export const spread = (values: number[]): number => Math.max(...values) / Math.min(...values) - 1;

/** The furthest that a value lies below the highest before it, as a part of that. */
export const largestReversal = (values: number[]): number =>
  Math.max(...values.map((value, k) => 1 - value / Math.max(...values.slice(0, k + 1))));

/** Where the polyline first reaches x. */
function interpolate(points: [x: number, y: number][], x: number): number {
  const index = points.findIndex(([at]) => at >= x);
  if (index < 1) return Number.NaN;
  const [[x0, y0], [x1, y1]] = [points[index - 1], points[index]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export function deflectionAt({ curve }: StudyCase, loadKn: number): number {
  return interpolate(
    curve.map((point) => [point.loadKn, point.deflectionMm]),
    loadKn,
  );
}

/** The secant between two loads, kN/mm. */
export function slopeBetween(item: StudyCase, fromKn: number, toKn: number): number {
  return (toKn - fromKn) / (deflectionAt(item, toKn) - deflectionAt(item, fromKn));
}

/** The part of an arm's largest shear that has entered within the outer third of its length beyond the column. */
export function shareAtTip(stations: ArmStation[], faceMm: number, tipMm: number): number {
  const shears = stations
    .filter(({ distanceMm }) => distanceMm >= faceMm)
    .toSorted((a, b) => a.distanceMm - b.distanceMm)
    .map(({ distanceMm, shearKn }): [number, number] => [distanceMm, Math.abs(shearKn)]);
  const start = tipMm - (tipMm - faceMm) / 3;
  const outer = [interpolate([...shears, [tipMm, 0]], start), ...shears.filter(([at]) => at > start).map(([, v]) => v)];
  return Math.max(...outer) / Math.max(...shears.map(([, shear]) => shear));
}
