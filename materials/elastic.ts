import type { Elasticity, Material } from "./material.js";
import type { SolidLaw } from "./solid.js";
import { deviatoricInvariant } from "./tensor.js";

export class ElasticLaw implements SolidLaw {
  readonly lambda: number;
  readonly shearModulus: number;

  constructor(E: number, nu: number) {
    this.lambda = (E * nu) / ((1 + nu) * (1 - 2 * nu));
    this.shearModulus = E / (2 * (1 + nu));
  }

  stress(out: Float64Array, strain: Float64Array): void {
    const pressure = this.lambda * (strain[0] + strain[1] + strain[2]);
    for (let i = 0; i < 3; i++) {
      out[i] = pressure + 2 * this.shearModulus * strain[i];
      out[3 + i] = 2 * this.shearModulus * strain[3 + i];
    }
  }

  /** What unloading from this stress would give back, per volume. */
  storedEnergy(stress: Float64Array): number {
    const mean = (stress[0] + stress[1] + stress[2]) / 3;
    const bulkModulus = this.lambda + (2 * this.shearModulus) / 3;
    return (mean * mean) / (2 * bulkModulus) + deviatoricInvariant(stress) / (2 * this.shearModulus);
  }

  secant(out: Float64Array): void {
    out.fill(0);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) out[6 * i + j] = this.lambda;
      out[7 * i] += 2 * this.shearModulus;
      out[7 * (3 + i)] = this.shearModulus;
    }
  }
}

export const elastic: Material<Elasticity> = {
  name: "elastic",
  revision: 1,
  stateSize: 0,
  create: ({ E, nu }) => new ElasticLaw(E, nu),
};
