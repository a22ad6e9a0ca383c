// Concrete that is tied through its depth: it cracks and crushes in its plane, and cannot fail in transverse shear.
import type { SolidLaw } from "./solid.js";

/** The transverse shears are the components from YZ on. */
const YZ = 4;
const ZZ = 2;
/** As of 1 % of links that never yield, MPa. */
const LINK_MODULUS = 2000;

export function withLinks(law: SolidLaw, shearModulus: number): SolidLaw {
  const planeStrain = new Float64Array(6);
  return {
    stress(out, strain, point, committed, trial, at) {
      for (let i = 0; i < YZ; i++) planeStrain[i] = strain[i];
      law.stress(out, planeStrain, point, committed, trial, at);
      for (let i = YZ; i < 6; i++) out[i] = 2 * shearModulus * strain[i];
      out[ZZ] += LINK_MODULUS * Math.max(0, strain[ZZ]);
    },
    secant(out) {
      law.secant(out);
      for (let i = YZ; i < 6; i++) out[7 * i] = shearModulus;
      out[7 * ZZ] += LINK_MODULUS;
    },
    get hasFailed() {
      return law.hasFailed;
    },
    storedEnergy: law.storedEnergy?.bind(law),
    damage: law.damage?.bind(law),
  };
}
