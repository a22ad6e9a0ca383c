/** What a law may know of the brick it is in. */
export interface BrickContext {
  /** ∛V, mm */
  length: number;
  /** [3][3]: the brick's three mean edges. */
  edges: Float64Array;
  /** The part of the brick that is kept elastic to arrest a collapse; 0 at all other times. */
  prop: number;
  /** The part of its new damage that a crack leaves to later steps; 0 unless cracking is viscous. */
  lag: number;
  /** [6]: the strain of the slab round the point, at its level. It is held through a step. */
  smoothedStrain: Float64Array;
  /** The strength that pressure lends the point. A law writes it, or reads it if it `isHeld`. */
  lent: Float64Array;
  isHeld: boolean;
}

/** `lent` is the gain from confinement, or 0 at a linear point, then the friction on each axis's crack in MPa. */
export const LENT_FRICTION = 1;
export const LENT_SIZE = 4;

/** A 3D material. Strains are tensor components. A point's history is `stateSize` numbers from `at`. */
export interface SolidLaw {
  readonly stateSize: number;
  /** out[6]. Reads `committed`, writes `trial`. */
  stress(
    out: Float64Array,
    strain: Float64Array,
    size: BrickContext,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void;
  /** out[6][6], for engineering shear strains: a positive definite secant at the last call of `stress`. */
  secant(out: Float64Array): void;
  /** The cracking and crushing at the last call of `stress`. */
  damage(out: PointDamage): void;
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

export function clearDamage(out: PointDamage): void {
  out.crackWidth = 0;
  out.crackStrain = 0;
  out.crackNormal.fill(0);
  out.cracked = false;
  out.crushed = false;
}
