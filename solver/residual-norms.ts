// How far a state is from equilibrium, in two norms that owe nothing to the iteration matrix.
import type { Assembler } from "./assembly.js";
import { dot } from "./vectors.js";

/** Nodes whose dofs are rotations. In the force norm their moments count as pairs of forces `lever` apart. */
export interface Rotations {
  nodes: number[];
  lever: number;
}

export interface Norms {
  /** 60 rᵀD⁻¹r over the work of the loads in a plain step; r is the residual, D the diagonal of the elastic stiffness. */
  energyNorm: number;
  /** The length of r, over the total load. */
  forceNorm: number;
}

/** The diagonal sees a small part of the energy that a residual holds. This unit keeps a released tolerance as strict. */
const ENERGY_UNIT = 1 / 60;

export class ResidualNorms {
  private readonly u: Float64Array;
  private readonly compliance: Float64Array;
  private readonly forceWeights: Float64Array;
  private least = { energy: 0, force: 0 };
  private resultants = { held: 0, pattern: 0 };
  private held: Float64Array = new Float64Array();
  private pattern: Float64Array = new Float64Array();

  /** The assembler's `values` must hold the elastic stiffness. */
  constructor({ u, values, pattern }: Assembler, rotations?: Rotations) {
    this.u = u;
    // A row's first block is the one on the diagonal.
    this.compliance = u.map((_, dof) => 1 / values[9 * pattern.rowStart[Math.floor(dof / 3)] + 4 * (dof % 3)]);
    this.forceWeights = new Float64Array(u.length).fill(1);
    for (const node of rotations?.nodes ?? [])
      this.forceWeights.fill((rotations?.lever ?? 1) ** -2, 3 * node, 3 * node + 3);
  }

  /** A prestress has no load to be compared with, so the first residual of the step is the least scale. */
  beginStep(residual: Float64Array, held: Float64Array, pattern: Float64Array): void {
    [this.held, this.pattern] = [held, pattern];
    this.least = this.sizes(residual);
    this.resultants = { held: resultant(held), pattern: resultant(pattern) };
  }

  /** Under `load` times the pattern, in a stage whose plain step is `step`. */
  measure(residual: Float64Array, load: number, step: number): Norms {
    const { least, resultants, u } = this;
    const { energy, force } = this.sizes(residual);
    const displacement = Math.abs(dot(this.pattern, u));
    const work = (Math.abs(dot(this.held, u)) + load * displacement) * Math.min(1, step / displacement);
    return {
      energyNorm: energy === 0 ? 0 : energy / (ENERGY_UNIT * Math.max(work, least.energy)),
      forceNorm: force === 0 ? 0 : force / Math.max(resultants.held + load * resultants.pattern, least.force),
    };
  }

  private sizes(residual: Float64Array): { energy: number; force: number } {
    return { energy: weighted(residual, this.compliance), force: Math.sqrt(weighted(residual, this.forceWeights)) };
  }
}

function weighted(vector: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i += 3) {
    const x = vector[i];
    const y = vector[i + 1];
    const z = vector[i + 2];
    sum += weights[i] * x * x + weights[i + 1] * y * y + weights[i + 2] * z * z;
  }
  return sum;
}

/** Consistent nodal loads differ in sign, so their magnitudes would sum to far more than the load. */
function resultant(forces: Float64Array): number {
  const sums = [0, 0, 0];
  for (let dof = 0; dof < forces.length; dof++) sums[dof % 3] += forces[dof];
  return Math.hypot(...sums);
}
