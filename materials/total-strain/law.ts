// The total-strain crack model: uniaxial laws along three orthogonal axes, which follow the principal
// strains until cracks fix them.

import type { Concrete } from "../../model/types.js";
import { bandShare, extentAlong, widestBand } from "../crack-band.js";
import { ElasticLaw } from "../elastic.js";
import { lateralCrackingFactor } from "../lateral-cracking.js";
import { rotateOrthotropic } from "../orthotropic.js";
import { equivalentStrains, normalStiffness } from "../poisson.js";
import { TensionLaw } from "../softening.js";
import type { BrickSize, GaussPoint, PointDamage, SolidLaw } from "../solid.js";
import {
  alignInPlane,
  deviatoricInvariant,
  fromFrame,
  principalAxes,
  project,
  SHEAR_FIRST,
  SHEAR_SECOND,
  toFrame,
} from "../tensor.js";
import { workspace } from "../workspace.js";
import { compressionEnvelope, peakStrain } from "./compression.js";
import { confinementGain, selbyVecchioGain } from "./confinement.js";
import { interlockStrength, roughness, shearRetention } from "./shear.js";
import { PROFILE_SIZE, PROFILE_SLOPE } from "./smoothing.js";
import { FRICTION, HELD_SIZE, Hold, type HookMemory } from "./step-hooks.js";

// A point's history; all zero is virgin concrete.
const FIXED_AXES = 0;
const FRAME = 1;
/** For each axis: the largest tensile strain once cracked, the loss of secant modulus there, the largest shortening. */
const STRETCH = 10;
const LOSS = 13;
const SHORTENING = 16;
export const STATE_SIZE = 19;
/** FIXED_AXES of a point that has left the linear range but has no fixed crack. */
const NONE_YET = -1;

/** Keeps the iteration matrix positive definite, and its steps short where a crack may close. It enters no stress. */
const STIFFNESS_FLOOR = 0.02;
const GAIN_ROUNDS = 20;
const GAIN_TOLERANCE = 1e-4;

// The last point evaluated on this thread, by axis.
const frame = workspace(9);
const localStrain = workspace(6);
const localStress = workspace(6);
const equivalent = workspace(3);
const coupling = workspace(3);
const FULL_COUPLING = workspace(3).fill(1);
const band = workspace(3);
const stretch = workspace(3);
/** Secant moduli over the elastic ones: in tension, as loaded now, and of each shear component. */
const tensionSecant = workspace(3);
const normalSecant = workspace(3);
const shearSecant = workspace(3);
const fromPressure = workspace(HELD_SIZE);
const smoothedStrain = workspace(6);
const retention = workspace(3);
const scale = workspace(3);
const scratch = workspace(3);
const normalMatrix = workspace(9);

export class TotalStrainLaw implements SolidLaw {
  private readonly memory: HookMemory;
  private readonly concrete: Concrete;
  private readonly crackSpacing: number;
  private readonly elastic: ElasticLaw;
  private readonly tension: TensionLaw;
  private readonly roughness: number;
  private readonly rotating: boolean;
  /** A narrower crack still turns with the strain, mm. Gf/ft is the scale of the softening curve. */
  private readonly fixingWidth: number;
  private readonly fading: boolean;
  private readonly projected: boolean;
  private readonly bandShare: number;
  private readonly interlock: boolean;

  private linear = true;
  private crushed = false;
  private fixedAxes = 0;

  /** Interlock sees a crack whose width is the smoothed strain over `crackSpacing`, measured along the slab. */
  constructor(concrete: Concrete, crackSpacing: number, memory: HookMemory) {
    this.memory = memory;
    this.concrete = concrete;
    this.crackSpacing = crackSpacing;
    this.elastic = new ElasticLaw(concrete.E, concrete.nu);
    this.tension = new TensionLaw(concrete);
    this.roughness = roughness(concrete.aggregate);
    this.rotating = concrete.cracks === "rotating";
    this.fixingWidth = concrete.cracks === "rotating-to-fixed" ? concrete.Gf / concrete.ft : 0;
    this.fading = concrete.poisson === "fading";
    this.projected = concrete.band !== "volume";
    this.bandShare = bandShare(concrete.band);
    this.interlock = concrete.shear === "interlock";
  }

  stress(
    out: Float64Array,
    strain: Float64Array,
    point: GaussPoint,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void {
    this.linear = committed[at + FIXED_AXES] === 0 && this.staysLinear(out, strain, point);
    const { hold, held } = this.memory;
    const heldAt = HELD_SIZE * point.index;
    if (this.linear) {
      if (hold[0] === Hold.recording) held.fill(0, heldAt, heldAt + HELD_SIZE);
      if (trial[at + FIXED_AXES] !== 0) trial.fill(0, at, at + STATE_SIZE);
      return;
    }
    this.orient(strain, committed, at);
    toFrame(localStrain, strain, frame);
    this.measureBands(point);
    this.crack(committed, trial, at);
    const isHeld = hold[0] === Hold.held;
    for (let i = 0; i < HELD_SIZE; i++) fromPressure[i] = isHeld ? held[heldAt + i] : 0;
    if (fromPressure[0] === 0) fromPressure[0] = this.gain(committed, trial, at);
    this.normalStresses(committed, trial, at, fromPressure[0]);
    this.shearStresses();
    if (this.interlock) this.capShear(point, isHeld);
    if (hold[0] === Hold.recording) held.set(fromPressure, heldAt);
    fromFrame(out, localStress, frame);
  }

  /** Writes the elastic stress, and says whether bounds on its principal values lie in the linear range. */
  private staysLinear(out: Float64Array, strain: Float64Array, size: BrickSize): boolean {
    this.elastic.stress(out, strain);
    const mean = (out[0] + out[1] + out[2]) / 3;
    const reach = 2 * Math.sqrt(deviatoricInvariant(out) / 3);
    const leastStrength = this.tension.strength(widestBand(this.concrete.band, size));
    return mean + reach < leastStrength && reach - mean < this.concrete.fc / 3;
  }

  private orient(strain: Float64Array, committed: Float64Array, at: number): void {
    const fixedAxes = committed[at + FIXED_AXES];
    this.fixedAxes = fixedAxes;
    if (fixedAxes <= 0) {
      principalAxes(frame, strain);
      return;
    }
    for (let i = 0; i < 9; i++) frame[i] = committed[at + FRAME + i];
    if (fixedAxes === 1) alignInPlane(frame, strain);
  }

  private measureBands({ length, edges }: BrickSize): void {
    for (let axis = 0; axis < 3; axis++) {
      band[axis] = (this.projected ? extentAlong(edges, frame, 3 * axis) : length) * this.bandShare;
    }
  }

  /** Finds the equivalent strains and the tension secants, and fixes the axes of cracks that are wide enough. */
  private crack(committed: Float64Array, trial: Float64Array, at: number): void {
    const { E, nu } = this.concrete;
    if (this.fading) this.guessCoupling(committed, at);
    equivalentStrains(equivalent, localStrain, this.fading ? coupling : FULL_COUPLING, nu);
    let cracks = 0;
    for (let axis = 0; axis < 3; axis++) {
      const strain = equivalent[axis];
      stretch[axis] = committed[at + STRETCH + axis];
      tensionSecant[axis] = 1 - committed[at + LOSS + axis];
      if (strain > stretch[axis] && strain * E > this.tension.strength(band[axis])) {
        stretch[axis] = strain;
        const secant = this.tension.envelope(strain, band[axis]) / (E * strain);
        tensionSecant[axis] = Math.min(tensionSecant[axis], secant);
      }
      if (stretch[axis] > 0 && (axis < this.fixedAxes || this.largestWidth(axis) >= this.fixingWidth)) {
        cracks = axis + 1;
      }
      if (this.fading) coupling[axis] = strain > 0 ? tensionSecant[axis] : 1;
      trial[at + STRETCH + axis] = stretch[axis];
      trial[at + LOSS + axis] = 1 - tensionSecant[axis];
    }
    if (this.fading) equivalentStrains(equivalent, localStrain, coupling, nu);
    trial[at + FIXED_AXES] = cracks === 0 || this.rotating ? NONE_YET : cracks;
    for (let i = 0; i < 9; i++) trial[at + FRAME + i] = frame[i];
  }

  private largestWidth(axis: number): number {
    return stretch[axis] * (1 - tensionSecant[axis]) * band[axis];
  }

  /** Couplings as if no crack's stress had changed. The error reaches a crack's own strain only through ν². */
  private guessCoupling(committed: Float64Array, at: number): void {
    const { E, ft, nu } = this.concrete;
    const squeeze = Math.min(0, localStrain[0]) + Math.min(0, localStrain[1]) + Math.min(0, localStrain[2]);
    for (let axis = 0; axis < 3; axis++) {
      const strain = localStrain[axis] + nu * squeeze;
      const reached = Math.max(committed[at + STRETCH + axis], ft / E);
      const secant = 1 - committed[at + LOSS + axis];
      coupling[axis] = strain <= 0 ? 1 : strain > reached ? (secant * reached) / strain : secant;
    }
  }

  private gain(committed: Float64Array, trial: Float64Array, at: number): number {
    const { concrete } = this;
    if (!concrete.confinement || concrete.confinementLaw !== "selby-vecchio")
      return confinementGain(concrete, equivalent);
    // The lateral stresses depend on the gain in turn. Under equal ones whole corrections would swing to and fro.
    let gain = 1;
    for (let round = 0; round < GAIN_ROUNDS; round++) {
      this.normalStresses(committed, trial, at, gain);
      let major = 0;
      for (let axis = 1; axis < 3; axis++) if (localStress[axis] < localStress[major]) major = axis;
      const lacking =
        selbyVecchioGain(localStress[(major + 1) % 3] / concrete.fc, localStress[(major + 2) % 3] / concrete.fc) - gain;
      gain += lacking / 2;
      if (Math.abs(lacking) < GAIN_TOLERANCE) break;
    }
    return gain;
  }

  /** Unloading follows the secant to the origin, where a crack closes and takes compression again. */
  private normalStresses(committed: Float64Array, trial: Float64Array, at: number, gain: number): void {
    const { concrete } = this;
    const { E, fc } = concrete;
    const peak = peakStrain(fc, E);
    this.crushed = false;
    for (let axis = 0; axis < 3; axis++) {
      const strain = equivalent[axis];
      const shortening = Math.max(committed[at + SHORTENING + axis], -strain);
      trial[at + SHORTENING + axis] = shortening;
      let secant = tensionSecant[axis];
      if (strain < 0) {
        secant = compressionEnvelope(shortening, gain * fc, E, concrete.Gc / band[axis]) / (E * shortening);
        if (concrete.lateralCracking) {
          const left = lateralCrackingFactor(stretch[axis === 0 ? 1 : 0], stretch[axis === 2 ? 1 : 2], peak);
          secant *= Math.max(left, concrete.lateralFloor ?? 0);
        }
        if (shortening > gain * peak) this.crushed = true;
      }
      normalSecant[axis] = secant;
      localStress[axis] = secant * E * strain;
    }
  }

  private shearStresses(): void {
    const twoG = 2 * this.elastic.shearModulus;
    for (let axis = 0; axis < 3; axis++) {
      const width = this.largestWidth(axis);
      retention[axis] =
        stretch[axis] > 0 ? shearRetention(this.concrete, tensionSecant[axis], stretch[axis], width) : 1;
    }
    for (let pair = 0; pair < 3; pair++) {
      shearSecant[pair] = Math.min(retention[SHEAR_FIRST[pair]], retention[SHEAR_SECOND[pair]]);
      localStress[3 + pair] = shearSecant[pair] * twoG * localStrain[3 + pair];
    }
  }

  /** Scales the shear on each crack down to what interlock and friction can carry. */
  private capShear({ brick, level }: GaussPoint, isHeld: boolean): void {
    const { smoothed } = this.memory;
    for (let i = 0, at = PROFILE_SIZE * brick; i < 6; i++, at++) {
      smoothedStrain[i] = smoothed[at] + level * smoothed[at + PROFILE_SLOPE];
    }
    for (let axis = 0; axis < 3; axis++) {
      scale[axis] = 1;
      if (stretch[axis] === 0) continue;
      const a = localStress[3 + axis];
      const b = localStress[axis === 0 ? 5 : 2 + axis];
      const horizontal = Math.sqrt(frame[3 * axis] * frame[3 * axis] + frame[3 * axis + 1] * frame[3 * axis + 1]);
      const alongSlab = Math.max(0, project(smoothedStrain, frame, 3 * axis, 3 * axis)) * horizontal;
      const width = this.largestWidth(axis) + alongSlab * this.crackSpacing;
      if (!isHeld) fromPressure[FRICTION + axis] = Math.max(0, -localStress[axis]);
      const capacity = interlockStrength(this.concrete.fc, this.roughness, width) + fromPressure[FRICTION + axis];
      if (a * a + b * b > capacity * capacity) scale[axis] = capacity / Math.sqrt(a * a + b * b);
    }
    for (let pair = 0; pair < 3; pair++) {
      const factor = Math.min(scale[SHEAR_FIRST[pair]], scale[SHEAR_SECOND[pair]]);
      localStress[3 + pair] *= factor;
      shearSecant[pair] *= factor;
    }
  }

  /** It unloads along its secant. */
  storedEnergy(stress: Float64Array, strain: Float64Array): number {
    let energy = 0;
    for (let i = 0; i < 3; i++) energy += (stress[i] * strain[i]) / 2 + stress[3 + i] * strain[3 + i];
    return energy;
  }

  secant(out: Float64Array): void {
    if (this.linear) {
      this.elastic.secant(out);
      return;
    }
    for (let axis = 0; axis < 3; axis++) scratch[axis] = Math.max(STIFFNESS_FLOOR, normalSecant[axis]);
    normalStiffness(normalMatrix, scratch, this.concrete.E, this.concrete.nu);
    for (let pair = 0; pair < 3; pair++) {
      const i = SHEAR_FIRST[pair];
      const j = SHEAR_SECOND[pair];
      const kept = this.areFixed(i, j) ? shearSecant[pair] : this.coaxialRetention(i, j);
      scratch[pair] = this.elastic.shearModulus * Math.max(STIFFNESS_FLOOR, kept);
    }
    rotateOrthotropic(out, normalMatrix, scratch, frame);
  }

  /** Whether two axes cannot turn in their common plane. */
  private areFixed(i: number, j: number): boolean {
    if (this.rotating) return false;
    return this.fixingWidth > 0 ? Math.min(i, j) < this.fixedAxes : stretch[i] > 0 || stretch[j] > 0;
  }

  /** The shear stiffness that keeps stress and strain coaxial as two free axes turn. */
  private coaxialRetention(i: number, j: number): number {
    const slope =
      (localStress[i] - localStress[j]) / (2 * this.elastic.shearModulus * (localStrain[i] - localStrain[j]));
    const least = Math.min(normalSecant[i], normalSecant[j]);
    return slope > least ? Math.min(1, slope) : least;
  }

  damage(out: PointDamage): void {
    if (this.linear) return;
    out.crushed = this.crushed;
    for (let axis = 0; axis < 3; axis++) {
      if (stretch[axis] > 0) out.cracked = true;
      const strain = equivalent[axis] * (1 - tensionSecant[axis]);
      if (strain * band[axis] <= out.crackWidth) continue;
      out.crackStrain = strain;
      out.crackWidth = strain * band[axis];
      for (let i = 0; i < 3; i++) out.crackNormal[i] = frame[3 * axis + i];
    }
  }
}
