import { principalAxes, project } from "./tensor.js";

/** What a law may know of the Gauss point it is at. */
export interface GaussPoint {
  /** Its number among all the points, and its brick's. */
  index: number;
  brick: number;
  /** Its place through the brick's depth, from −1 to 1. */
  level: number;
  /** ∛V of the brick, mm. */
  length: number;
  /** [3][3]: the brick's three mean edges. */
  edges: Float64Array;
}

export type BrickSize = Pick<GaussPoint, "length" | "edges">;

/** A 3D law on one thread. Strains are tensor components. A point's history is `stateSize` numbers from `at`. */
export interface SolidLaw {
  /** out[6]. Reads `committed`, which starts as zeros, and writes `trial`. */
  stress(
    out: Float64Array,
    strain: Float64Array,
    point: GaussPoint,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void;
  /** out[6][6], for engineering shear strains: a positive definite iteration matrix at the last call of `stress`. */
  secant(out: Float64Array): void;
  /** True if its own iteration failed in the last call of `stress`. A step that ends so is cut. */
  readonly hasFailed?: boolean;
  /** What unloading would give back, per volume. Without it the law is taken to unload with its first stiffness. */
  storedEnergy?(stress: Float64Array, strain: Float64Array): number;
  /** Writes the outputs that it has at the last call of `stress`; they come cleared. */
  damage?(out: PointDamage): void;
}

export interface PointDamage {
  /** Of the widest open crack; all zero if there is none. */
  crackWidth: number;
  crackStrain: number;
  crackNormal: Float64Array;
  cracked: boolean;
  /** Whether the strain has passed the peak of the compression curve. */
  crushed: boolean;
}

export function createPointDamage(): PointDamage {
  return { crackWidth: 0, crackStrain: 0, crackNormal: new Float64Array(3), cracked: false, crushed: false };
}

/** The outputs of a law at its last call of `stress`. */
export function readDamage(out: PointDamage, law: SolidLaw): void {
  out.crackWidth = 0;
  out.crackStrain = 0;
  out.crackNormal.fill(0);
  out.cracked = false;
  out.crushed = false;
  law.damage?.(out);
}

const crackAxes = new Float64Array(9);

/** In a law of plasticity, the crack lies across the largest plastic strain. */
export function describeCrack(out: PointDamage, plasticStrain: Float64Array, width: number): void {
  principalAxes(crackAxes, plasticStrain);
  out.crackWidth = width;
  out.crackStrain = project(plasticStrain, crackAxes, 0, 0);
  for (let i = 0; i < 3; i++) out.crackNormal[i] = crackAxes[i];
}
