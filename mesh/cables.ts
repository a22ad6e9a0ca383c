// The cables of a mesh, bar by bar. It runs in a browser too.
import type { Triple } from "./brick-map.js";
import type { Cables } from "./types.js";

/** For each bar of a `CableRole`, its cables from one end to the other. */
export function cablesByBar({ role, bar }: Cables, wanted: number): number[][] {
  const bars = new Map<number, number[]>();
  for (const [cable, own] of role.entries()) {
    if (own === wanted) bars.set(bar[cable], [...(bars.get(bar[cable]) ?? []), cable]);
  }
  return [...bars.values()];
}

/** Where a run of cables starts and ends, from their `points` or their `natural` coordinates. */
export function endsOf(values: Float64Array, cables: number[]): [Triple, Triple] {
  const point = (at: number): Triple => [values[at], values[at + 1], values[at + 2]];
  return [point(9 * cables[0]), point(9 * cables[cables.length - 1] + 6)];
}
