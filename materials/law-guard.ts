// Holds a user's law to its contract at every call. The built-in laws are not wrapped, and pay nothing for it.
import type { SolidLaw } from "./solid.js";

/** A strain beyond this is an iterate that has run away, and its step is cut whatever the law makes of it. */
const RUNAWAY_STRAIN = 1;

export class LawFault extends Error {
  constructor(
    law: string,
    readonly fault: string,
  ) {
    super(`The law ${law} does not work: ${fault}`);
  }
}

function firstNotFinite(values: Float64Array, count: number): number {
  for (let i = 0; i < count; i++) if (!Number.isFinite(values[i])) return i;
  return -1;
}

export function guarded(law: SolidLaw, name: string, stateSize: number): SolidLaw {
  const history = new Float64Array(stateSize);
  const lastStrain = new Float64Array(6);
  const refuse = (fault: string): never => {
    const strain = Array.from(lastStrain, (value) => Number(value.toPrecision(4)));
    throw new LawFault(name, `${fault}, at the strain [${strain.join(", ")}]`);
  };
  const requireFinite = (out: Float64Array, count: number, duty: string): void => {
    const at = firstNotFinite(out, count);
    if (at >= 0 && lastStrain.every((value) => Math.abs(value) < RUNAWAY_STRAIN)) {
      refuse(`its ${duty}, but out[${at}] is ${out[at]}`);
    }
  };
  return {
    stress(out, strain, point, committed, trial, at) {
      for (let i = 0; i < 6; i++) lastStrain[i] = strain[i];
      for (let i = 0; i < stateSize; i++) history[i] = committed[at + i];
      const result = law.stress(out, strain, point, committed, trial, at);
      for (let i = 0; i < stateSize; i++) {
        if (Object.is(history[i], committed[at + i])) continue;
        refuse(`its stress() wrote into committed[at + ${i}], which it may only read; history goes to trial`);
      }
      requireFinite(out, 6, "stress() must write six finite numbers");
      return result;
    },
    secant(out) {
      law.secant(out);
      requireFinite(out, 36, "secant() must write finite numbers");
    },
    get hasFailed() {
      return law.hasFailed;
    },
    storedEnergy: law.storedEnergy?.bind(law),
    damage: law.damage?.bind(law),
  };
}
