// What the total-strain laws need done within a step: smoothed strain and held strengths.
import type { Body, ConcreteProperties, StepHooks } from "../material.js";
import { sharedFloats } from "../shared-memory.js";
import { carriesAnyShear } from "./shear.js";
import { createSmoother, PROFILE_SIZE } from "./smoothing.js";

/** Confinement and friction have no potential, and can keep the iteration circling. After this many they are held. */
const HOLD_AFTER = 20;
/** The radius of smoothing over the effective depth: wider than a brick, and of the order of a crack spacing. */
const SMOOTHING_DEPTHS = 0.5;

/** Whether the strength that pressure adds follows the strains, is being recorded, or stays as recorded. */
export const Hold = { none: 0, recording: 1, held: 2 } as const;

/** A point's strength from pressure: the gain from confinement (0 if linear), then the friction on each crack, MPa. */
export const FRICTION = 1;
export const HELD_SIZE = 4;

export interface HookMemory {
  /** One `Hold`, and each point's strength from pressure. Cracks that carry any shear are never held, and have none. */
  hold: Float64Array;
  held: Float64Array;
  /** Each brick's profile of the strain round it. Empty without interlock. */
  smoothed: Float64Array;
}

export function allocateHookMemory(
  concrete: ConcreteProperties,
  counts: { bricks: number; points: number },
): HookMemory {
  return {
    hold: sharedFloats(1),
    held: sharedFloats(carriesAnyShear(concrete) ? 0 : HELD_SIZE * counts.points),
    smoothed: sharedFloats(concrete.shear === "interlock" ? PROFILE_SIZE * counts.bricks : 0),
  };
}

export function createHooks(concrete: ConcreteProperties, memory: HookMemory, body: Body): StepHooks {
  const { hold, held, smoothed } = memory;
  const smooth = smoothed.length > 0 ? createSmoother(smoothed, body, SMOOTHING_DEPTHS * concrete.depth) : null;
  return {
    predicted() {
      hold[0] = Hold.none;
      smooth?.();
    },
    iterated(iterations) {
      if (iterations !== HOLD_AFTER || held.length === 0) return;
      hold[0] = Hold.recording;
      body.evaluate();
      hold[0] = Hold.held;
    },
    used: () => (hold[0] === Hold.held ? ["held strengths"] : []),
  };
}
