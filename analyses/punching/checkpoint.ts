// A slab's run as a checkpoint, and back.
import type { SolutionState } from "../../solver/solution.js";
import { FINE_STEP } from "../../solver/step-strategy.js";
import type { Checkpoint } from "../engine-types.js";
import type { StepDetails, StepRecord } from "../results/types.js";
import type { SlabTest } from "./slab-test.js";

interface SavedState extends SolutionState {
  curve: StepRecord[];
  details: StepDetails[];
}

/** Up to revision 7 of the solver, a checkpoint lay in the second of two stages and had no balance of energy. */
interface EarlierState extends Pick<SavedState, "curve" | "details" | "iterations" | "factorizations"> {
  path: { load: number };
}

/** What the checkpoints of every revision have. Any other array that one lacks stays zero. */
const REQUIRED_ARRAYS = /^(u|increment|datum|history\d+)$/;

function upgraded({ curve, details, iterations, factorizations, path: { load } }: EarlierState): SavedState {
  const path = { load, peak: load, size: 0, gain: 0 };
  return { curve, details, iterations, factorizations, stage: 1, path, strategy: { scale: FINE_STEP }, energy: null };
}

/** A checkpoint holds no factor: either the next step makes a new one, or solving the first step again gives it. */
export const canSaveRun = ({ solution, curve }: SlabTest): boolean => solution.path.startsAfresh || curve.length === 1;

export function saveRun(test: SlabTest): Checkpoint {
  const state: SavedState = { curve: test.curve, details: test.details, ...test.solution.state };
  const arrays = Object.entries(test.arrays()).map(([name, values]) => [name, new Float64Array(values)]);
  return { state: structuredClone(state), arrays: Object.fromEntries(arrays) };
}

export function restoreRun(test: SlabTest, { state, arrays }: Checkpoint): void {
  const stored = state as SavedState | EarlierState;
  if ("energy" in stored && stored.curve.length === 1) {
    test.accept(test.solution.solveStep());
    return;
  }
  for (const [name, values] of Object.entries(test.arrays())) {
    if (!(name in arrays || REQUIRED_ARRAYS.test(name))) continue;
    if (arrays[name]?.length !== values.length) throw new Error("the checkpoint does not belong to this model's mesh");
    values.set(arrays[name]);
  }
  const saved = "energy" in stored ? stored : upgraded(stored);
  test.curve.push(...saved.curve);
  test.details.push(...saved.details);
  test.solution.restore(saved);
}
