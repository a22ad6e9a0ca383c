import type { CheckMode } from "./types.js";

/** Relative tolerance, so that a value exactly at a limit still meets it after a conversion of units. */
export const ROUND_OFF = 1e-9;

/** More rings, more legs in a ring, thicker legs or thinner legs. */
export type Remedy = "rings" | "legs" | "thicker" | "thinner";

/** A failure load in N, with the rotation in radians where the method has one. */
export interface Verdict {
  mode: CheckMode;
  load: number;
  /** The load from the lines of the calculation. */
  equation: string;
  rotation?: number;
  /** The change to the shear reinforcement that would raise the load, and the most that any change could give. */
  remedy?: Remedy;
  ceiling: number;
}

/** The verdict of the line `symbol`. */
export function limit(mode: CheckMode, symbol: string, load: number, remedy?: Remedy): Verdict {
  return { mode, load, equation: `{${symbol}}`, remedy, ceiling: remedy ? Number.POSITIVE_INFINITY : load };
}

export function weakest(verdicts: Verdict[]): Verdict {
  if (verdicts.length === 1) return verdicts[0];
  return {
    ...verdicts.reduce((a, b) => (b.load < a.load ? b : a)),
    equation: `min(${verdicts.map(({ equation }) => equation).join(", ")})`,
    ceiling: Math.min(...verdicts.map(({ ceiling }) => ceiling)),
  };
}

/** Reinforcement that adds nothing leaves the plain slab's resistance. */
export function atLeastPlain(reinforced: Verdict, plain: Verdict): Verdict {
  return {
    ...(reinforced.load > plain.load * (1 + ROUND_OFF) ? reinforced : plain),
    equation: `max(${plain.equation}, ${reinforced.equation})`,
    remedy: reinforced.remedy,
    ceiling: Math.max(reinforced.ceiling, plain.load),
  };
}
