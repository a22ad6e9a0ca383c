import type { VectorSpace } from "./vector-space.js";

interface Update {
  step: Float64Array;
  /** The fall of the out-of-balance force over that step. */
  change: Float64Array;
  curvature: number;
  weight: number;
}

/** How much the iteration learns of the stiffness, beyond what its factor holds. */
export interface Learning {
  /** The updates that are kept. */
  memory: number;
  /** Whether they outlast a step, and whether the factor's flexibility is scaled to the moves that it has given. */
  isLasting: boolean;
}

/** Cracks open in the same way for many steps, so what one step has learnt serves the next. */
export const LASTING: Learning = { memory: 24, isLasting: true };
/** For a law whose stiffness jumps between steps, or whose load depends on the path of the iteration. */
export const WITHIN_A_STEP: Learning = { memory: 12, isLasting: false };

/** The scale stays above this, and one move raises it as if the best length had been at most `LONGEST_MOVE`. */
const LEAST_SCALE = 0.05;
const LONGEST_MOVE = 2;

/** What it takes from its vector space. */
export const bfgsVectors = ({ memory }: Learning): number => 2 * memory + 1;

/** Limited-memory BFGS: corrections to an inverse stiffness, from the latest iterations. */
export class Bfgs {
  /** The part of the factor's flexibility that is used. Cracks that shut make the structure stiffer than its matrix. */
  scale = 1;
  private readonly updates: Update[] = [];
  private readonly spare: Update[];
  private readonly space: VectorSpace;
  private readonly work: Float64Array;
  private readonly isLasting: boolean;

  constructor(space: VectorSpace, { memory, isLasting }: Learning) {
    this.space = space;
    this.isLasting = isLasting;
    this.work = space.allocate();
    this.spare = Array.from({ length: memory }, () => ({
      step: space.allocate(),
      change: space.allocate(),
      curvature: 0.5,
      weight: 0.5,
    }));
  }

  clear(): void {
    this.spare.push(...this.updates.splice(0));
    this.scale = 1;
  }

  beginStep(): void {
    if (!this.isLasting) this.clear();
  }

  /** Learns from a move of `length` along `direction`. Softening that would make the matrix indefinite is left out. */
  learn(direction: Float64Array, length: number, before: Float64Array, after: Float64Array): void {
    const { space } = this;
    const slope = space.dot(direction, before);
    const curvature = length * (slope - space.dot(direction, after));
    if (!(curvature > 0.01 * length * slope)) return;
    if (this.isLasting) this.rescale((length * length * slope) / curvature);
    const update = this.spare.pop() ?? this.updates.splice(0, 1)[0];
    space.combine(update.step, length, direction, 0, direction);
    space.combine(update.change, 1, before, -1, after);
    update.curvature = curvature;
    this.updates.push(update);
  }

  /** Goes half the way, in ratio, to the scale at which the last move's best length would have been 1. */
  private rescale(bestLength: number): void {
    this.scale = Math.min(1, Math.max(LEAST_SCALE, this.scale * Math.sqrt(Math.min(bestLength, LONGEST_MOVE))));
  }

  /** out = H residual, by the two-loop recursion round `solve`. */
  apply(out: Float64Array, residual: Float64Array, solve: (out: Float64Array, rhs: Float64Array) => void): void {
    const { updates, work, space } = this;
    work.set(residual);
    for (let k = updates.length - 1; k >= 0; k--) {
      updates[k].weight = space.dot(updates[k].step, work) / updates[k].curvature;
      space.addScaled(work, -updates[k].weight, updates[k].change);
    }
    solve(out, work);
    space.combine(out, this.scale, out, 0, out);
    for (const { step, change, curvature, weight } of updates)
      space.addScaled(out, weight - space.dot(change, out) / curvature, step);
  }
}
