import { SLACK } from "./line-search.js";
import type { VectorSpace } from "./vector-space.js";

interface Update {
  step: Float64Array;
  /** The fall of the out-of-balance force over that step. */
  change: Float64Array;
  curvature: number;
  weight: number;
}

const MEMORY = 12;
/** What it takes from its vector space. */
export const BFGS_VECTORS = 2 * MEMORY + 1;

/** Limited-memory BFGS: corrections to an inverse stiffness, from the latest iterations. */
export class Bfgs {
  private readonly updates: Update[] = [];
  private readonly spare: Update[];
  private readonly space: VectorSpace;
  private readonly work: Float64Array;

  constructor(space: VectorSpace) {
    this.space = space;
    this.work = space.allocate();
    this.spare = Array.from({ length: MEMORY }, () => ({
      step: space.allocate(),
      change: space.allocate(),
      curvature: 0.5,
      weight: 0.5,
    }));
  }

  clear(): void {
    this.spare.push(...this.updates.splice(0));
  }

  /** Learns from a move of `length` along `direction`. One that fails Wolfe's condition is left out. */
  learn(direction: Float64Array, length: number, before: Float64Array, after: Float64Array): void {
    const { space } = this;
    const slope = space.dot(direction, before);
    const curvature = length * (slope - space.dot(direction, after));
    if (!(curvature >= (1 - SLACK) * length * slope)) return;
    const update = this.spare.pop() ?? this.updates.splice(0, 1)[0];
    space.combine(update.step, length, direction, 0, direction);
    space.combine(update.change, 1, before, -1, after);
    update.curvature = curvature;
    this.updates.push(update);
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
    for (const { step, change, curvature, weight } of updates)
      space.addScaled(out, weight - space.dot(change, out) / curvature, step);
  }
}
