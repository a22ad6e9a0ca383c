// Where the work of the loads has gone, summed over the steps by the trapezoidal rule.
import type { Assembler } from "./assembly.js";
import { dot, sumScaled } from "./vectors.js";

/** N mm. What the last three leave of `work` was done against out-of-balance forces. */
export interface EnergyBalance {
  /** Of the loads, and of any jack that stressed a part as it was installed. */
  work: number;
  /** Elastic strain energy. */
  stored: number;
  /** What the materials' stresses have absorbed beyond that. */
  dissipated: number;
  /** What the artificial inertia has taken. */
  artificial: number;
}

export class EnergyLedger {
  balance: EnergyBalance = { work: 0, stored: 0, dissipated: 0, artificial: 0 };
  /** Nodal forces at the end of the last step. */
  readonly forces: Record<"external" | "material" | "inertial", Float64Array>;
  private readonly assembler: Assembler;
  private readonly moved: Float64Array;

  constructor(assembler: Assembler) {
    const vector = (): Float64Array => new Float64Array(assembler.u.length);
    this.assembler = assembler;
    this.moved = vector();
    this.forces = { external: vector(), material: vector(), inertial: vector() };
  }

  /** Starts from the present state, at rest. Energy that has appeared since the last step is a jack's work. */
  open(): void {
    const { assembler, balance, forces } = this;
    const stored = assembler.storedEnergy();
    this.balance = { ...balance, work: balance.work + stored - balance.stored, stored };
    forces.material.set(assembler.materialForce);
    forces.external.set(assembler.materialForce);
    forces.inertial.fill(0);
  }

  /** Adds the step from `start` to the assembler's displacements, at which the loads are `loads`. */
  addStep(start: Float64Array, loads: Float64Array): EnergyBalance {
    const { assembler, forces, moved } = this;
    const { u, internal, materialForce } = assembler;
    const stored = assembler.storedEnergy();
    sumScaled(moved, u, -1, start);
    const workOf = (): number[] =>
      [forces.external, forces.material, forces.inertial].map((force) => dot(force, moved));
    const before = workOf();
    forces.external.set(loads);
    forces.material.set(materialForce);
    sumScaled(forces.inertial, internal, -1, materialForce);
    const [work, absorbed, artificial] = workOf().map((after, k) => (before[k] + after) / 2);
    this.balance = {
      work: this.balance.work + work,
      stored,
      dissipated: this.balance.dissipated + absorbed - (stored - this.balance.stored),
      artificial: this.balance.artificial + artificial,
    };
    return this.balance;
  }
}
