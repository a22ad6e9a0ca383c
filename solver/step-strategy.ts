// How long a step is, and what to do when one fails. A step's `shortfall` is how far its load lies below the line of
// the last step, over the highest load: the error of the prediction, which grows with the square of the step.
import type { Attempt } from "./equilibrium.js";

/** A step with a larger shortfall is cut back, and the next is sized for half as much. */
const LARGEST_SHORTFALL = 0.02;
/** Parts of the plain step: the shortest that is taken to follow the curve, and the shortest to find equilibrium. */
export const FINE_STEP = 1 / 4;
const SHORTEST_STEP = 1 / 256;

/** Plain JSON: all that the next step depends on. */
export interface StrategyState {
  /** The next step, as a part of the plain one. */
  scale: number;
}

export class StepStrategy {
  state: StrategyState = { scale: 1 };

  /** Whether a step with this shortfall is too long to follow the curve. */
  isTooLong(shortfall: number): boolean {
    return this.state.scale > FINE_STEP && shortfall > LARGEST_SHORTFALL;
  }

  /** Shortens the step if the attempt was not good enough. False if it is to be kept, or cannot be cut. */
  cutsBack({ verdict }: Attempt, shortfall: number): boolean {
    const { state } = this;
    if (verdict !== "unstable" && this.isTooLong(shortfall)) {
      state.scale = Math.max(FINE_STEP, Math.min(state.scale / 2, this.scaleFor(shortfall)));
    } else if (verdict !== "converged" && state.scale > SHORTEST_STEP) state.scale /= 2;
    else return false;
    return true;
  }

  /** Sizes the next step from the one that was kept. */
  conclude(shortfall: number): void {
    const { state } = this;
    state.scale = Math.min(1, 2 * state.scale, Math.max(FINE_STEP, this.scaleFor(shortfall)));
  }

  private scaleFor(shortfall: number): number {
    return this.state.scale * Math.sqrt(LARGEST_SHORTFALL / 2 / Math.abs(shortfall));
  }
}
