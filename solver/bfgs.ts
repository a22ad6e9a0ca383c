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
    // Each pass over the vectors also finds the product that the next one needs.
    let product = space.dot(updates.at(-1)?.step ?? work, work);
    for (let k = updates.length - 1; k >= 0; k--) {
      const weight = product / updates[k].curvature;
      product = space.addScaledThenDot(work, -weight, updates[k].change, updates[k - 1]?.step ?? work);
      updates[k].weight = weight;
    }
    solve(out, work);
    product = space.dot(updates[0]?.change ?? out, out);
    for (const [k, { step, curvature, weight }] of updates.entries())
      product = space.addScaledThenDot(out, weight - product / curvature, step, updates[k + 1]?.change ?? out);
  }
}
