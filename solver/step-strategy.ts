// How long a step is, and what to do when one fails. A step's `shortfall` is how far its load lies below the line of
// the last step, over the highest load: the error of the prediction, which grows with the square of the step.
import type { Attempt } from "./equilibrium.js";

/** A step with a larger shortfall is cut back, and the next is sized for half as much. */
const LARGEST_SHORTFALL = 0.02;
/** The shortest part of the plain step that is taken to follow the curve. Only one that fails is cut further. */
export const FINE_STEP = 1 / 4;
/**
 * A step is one of implicit dynamics by the backward Euler rule, with an artificial mass in proportion to the elastic
 * stiffness. It resists only a change of rate, so a steady path is static, and a snap becomes a motion of finite steps.
 * This is the mass over the square of a plain step, as a part of that stiffness.
 */
const INERTIA = 0.002;

/** Plain JSON: all that the next step depends on. */
export interface StrategyState {
  /** The next step, as a part of the plain one. */
  scale: number;
}

export class StepStrategy {
  state: StrategyState = { scale: 1 };
  /** The stage's, at the start of the step. */
  progress = 1;

  /**
   * While cracks form, a static step has many equilibria and the iteration would choose among them, so the inertia
   * starts from the elastic stiffness itself. A cut step is held more firmly too; the shortest, by that stiffness again.
   */
  get inertia(): number {
    return INERTIA ** Math.sqrt(Math.max(0, Math.min(1, this.progress))) / this.state.scale;
  }

  /** Whether a step with this shortfall is too long to follow the curve. */
  isTooLong(shortfall: number): boolean {
    return this.state.scale > FINE_STEP && shortfall > LARGEST_SHORTFALL;
  }

  /** Shortens the step if the attempt was not good enough. False if it is to be kept, or cannot be cut. */
  cutsBack({ verdict }: Attempt, shortfall: number): boolean {
    const { state } = this;
    if (verdict !== "unstable" && this.isTooLong(shortfall)) {
      state.scale = Math.max(FINE_STEP, Math.min(state.scale / 2, this.scaleFor(shortfall)));
    } else if (verdict !== "converged" && state.scale > INERTIA) state.scale /= 2;
    else return false;
    return true;
  }

  /** Sizes the next step from the one that was kept. It grows only after one that was not cut. */
  conclude(shortfall: number, wasCut: boolean): void {
    const { state } = this;
    state.scale = Math.min(1, (wasCut ? 1 : 2) * state.scale, Math.max(FINE_STEP, this.scaleFor(shortfall)));
  }

  private scaleFor(shortfall: number): number {
    return this.state.scale * Math.sqrt(LARGEST_SHORTFALL / 2 / Math.abs(shortfall));
  }
}
