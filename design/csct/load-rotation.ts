// What the critical shear crack theory and the Model Code share: a slab fails where its load-rotation curve
// meets a failure criterion.
import { findRoot } from "../roots.js";
import type { CheckMode } from "../types.js";
import { atLeastPlain, limit, type Remedy, type Verdict, weakest } from "../verdict.js";

/** The force in N that the slab can carry at a rotation in radians. */
export type Criterion = (rotation: number) => number;

/** One way to fail, and the line of the calculation that gives its load. */
export interface Mechanism {
  mode: CheckMode;
  symbol: string;
  at: Criterion;
  remedy?: Remedy;
}

/** Where a slab's curve meets a criterion. Without a rotation, the slab yields first. */
export type Meeting = (mechanism: Mechanism) => { load: number; rotation?: number };

/** ψ = yieldRotation ((V − decompression)/(flexural − decompression))^1.5, and any beyond that at V = flexural. */
export interface Response {
  yieldRotation: number;
  flexural: number;
  decompression: number;
}

export function loadAt({ yieldRotation, flexural, decompression }: Response, rotation: number): number {
  return decompression + (flexural - decompression) * Math.cbrt(Math.min(rotation / yieldRotation, 1)) ** 2;
}

export function rotationAt({ yieldRotation, flexural, decompression }: Response, load: number): number {
  return yieldRotation * (Math.max(load - decompression, 0) / (flexural - decompression)) ** 1.5;
}

/** The criterion can rise again as legs take load, so its first meeting is bracketed in this many steps. */
const STRETCHES_WITH_LEGS = 100;

/** The slab takes the largest rotation of those of its strips, and yields with the first. */
export function meetingOf(strips: Response[]): Meeting {
  const flexural = Math.min(...strips.map((strip) => strip.flexural));
  const yieldRotation = Math.max(...strips.map((strip) => rotationAt(strip, flexural)));
  const load = (rotation: number): number =>
    strips.reduce((least, strip) => Math.min(least, loadAt(strip, rotation)), flexural);
  return ({ mode, at }) => {
    // A slab may fail before it has turned at all.
    if (load(0) >= at(0)) return { load: at(0), rotation: 0 };
    const excess = (rotation: number): number => load(rotation) - at(rotation);
    const stretches = mode === "inside" ? STRETCHES_WITH_LEGS : 1;
    const step = yieldRotation / stretches;
    for (let stretch = 1; stretch <= stretches; stretch++) {
      if (excess(stretch * step) < 0) continue;
      const rotation = findRoot(excess, (stretch - 1) * step, stretch * step);
      return { load: load(rotation), rotation };
    }
    return { load: flexural };
  };
}

/** The load V over that which yields the line `flexural`, counted from the line `decompression` if there is one. */
export function loadRatio(flexural: string, decompression: string | null): string {
  return decompression
    ? `((max({V}, {${decompression}}) − {${decompression}})/({${flexural}} − {${decompression}}))`
    : `({V}/{${flexural}})`;
}

/** The first failure of a slab, with or without shear reinforcement. */
export function firstFailure(meet: Meeting, plain: Mechanism, reinforced: Mechanism[]): Verdict {
  const verdictOf = (mechanism: Mechanism): Verdict => {
    const { load, rotation } = meet(mechanism);
    const { mode, symbol, remedy } = mechanism;
    return rotation === undefined ? limit("flexure", symbol, load) : { ...limit(mode, symbol, load, remedy), rotation };
  };
  return reinforced.length > 0 ? atLeastPlain(weakest(reinforced.map(verdictOf)), verdictOf(plain)) : verdictOf(plain);
}

/** The same, no higher than the line Vflex. */
export const upToFlexure = (verdict: Verdict): Verdict => ({
  ...verdict,
  equation: `min(${verdict.equation}, {Vflex})`,
});
