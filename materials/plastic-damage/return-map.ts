// The backward-Euler return of a trial stress to the surface. The flow scales the deviator and shifts the mean, so the
// principal axes stay, and one root, the plastic multiplier, settles all the rest.
import type { Concrete } from "../../model/types.js";
import { crushingCurve, LAST_COMPRESSION, plasticPeakStrain } from "../crushing.js";
import type { ElasticLaw } from "../elastic.js";
import { findRoot, type Residual } from "../root.js";
import type { TensionLaw } from "../softening.js";
import { yieldExcess } from "./surface.js";

/** A point's hardening variables. */
export interface Hardening {
  /** The crack width that has softened it, in Gf/ft. */
  cracking: number;
  /** Its plastic shortening. */
  crushing: number;
}

/** The radius over which the potential's apex is rounded, over ft. */
const ECCENTRICITY = 0.1;
/** The effective cohesion keeps this part of ft, so that the surface never shrinks to a point. Damage takes it away. */
const LAST_TENSION = 0.02;
/** Of the yield function, over the cohesion in tension. */
const TOLERANCE = 1e-4;

export class ReturnMap implements Residual {
  // The caller writes these before `solve`.
  /** The trial stress: its mean, its von Mises stress, and its principal deviator over that, the largest first. */
  trialMean = 0.5;
  trialMises = 0.5;
  readonly direction = new Float64Array(3);
  readonly before: Hardening = { cracking: 0.5, crushing: 0.5 };
  /** The band across the largest principal stress, the strength in tension of such a band, and `crushingRange`. */
  band = 0.5;
  ft = 0.5;
  range = 0.5;
  /** tan ψ */
  dilatancy = 0.5;

  // These hold the result.
  readonly after: Hardening = { cracking: 0.5, crushing: 0.5 };
  /** The principal effective stresses. */
  readonly effective = new Float64Array(3);
  /** The plastic strain is `deviatoricFlow` times the deviator's direction, plus `normalFlow` along every axis. */
  deviatoricFlow = 0.5;
  normalFlow = 0.5;
  /** What damage leaves of an effective tension, and of an effective compression. */
  tensionLeft = 0.5;
  compressionLeft = 0.5;

  readonly peak: number;
  private readonly fc: number;
  private readonly Gf: number;
  private readonly tension: TensionLaw;
  private readonly shearModulus: number;
  private readonly bulkModulus: number;
  private readonly rounding: number;
  private cohesion = 0.5;

  constructor(concrete: Concrete, elastic: ElasticLaw, tension: TensionLaw) {
    this.fc = concrete.fc;
    this.Gf = concrete.Gf;
    this.peak = plasticPeakStrain(concrete.fc, concrete.E);
    this.tension = tension;
    this.shearModulus = elastic.shearModulus;
    this.bulkModulus = elastic.lambda + (2 * elastic.shearModulus) / 3;
    this.rounding = ECCENTRICITY * concrete.ft;
  }

  /** False if it found no root. */
  solve(): boolean {
    const excess = this.residualAt(0);
    if (excess <= this.tolerance()) return true;
    // What would do if only the largest stress had to fall; under pressure the search goes on from there.
    return findRoot(
      this,
      excess,
      excess / (3 * this.shearModulus * this.direction[0] + this.bulkModulus * this.dilatancy),
    );
  }

  tolerance(): number {
    return TOLERANCE * this.cohesion;
  }

  /** Writes the result for a multiplier, and returns the yield function there. */
  residualAt(multiplier: number): number {
    const { direction, effective, before, after, trialMises, rounding } = this;
    // The potential q − a ln(1 + q/a) + p tan ψ gives trial q − q = 3Gλ q/(q + a), a quadratic.
    const half = (trialMises - 3 * this.shearModulus * multiplier - rounding) / 2;
    const mises = half + Math.sqrt(half * half + rounding * trialMises);
    const mean = this.trialMean - this.bulkModulus * this.dilatancy * multiplier;
    const top = mean + mises * direction[0];
    const middle = mean + mises * direction[1];
    const bottom = mean + mises * direction[2];
    effective[0] = top;
    effective[1] = middle;
    effective[2] = bottom;
    const deviatoric = (trialMises - mises) / (2 * this.shearModulus);
    const normal = (this.dilatancy * multiplier) / 3;
    this.deviatoricFlow = deviatoric;
    this.normalFlow = normal;

    // Lee and Fenves' weight: a crack beside a strut softens more slowly than one that is only pulled open.
    const tensile = top > 0 ? top + Math.max(0, middle) + Math.max(0, bottom) : 0;
    const weight = top > 0 ? tensile / (2 * tensile - 3 * mean) : 0;
    after.cracking = before.cracking + (weight * (deviatoric * direction[0] + normal) * this.band * this.ft) / this.Gf;
    after.crushing = before.crushing + (1 - weight) * Math.max(0, -deviatoric * direction[2] - normal);

    const inTension = this.tension.partLeft(after.cracking);
    const inCompression = crushingCurve(after.crushing, this.peak, this.range);
    const tension = LAST_TENSION + (1 - LAST_TENSION) * inTension;
    const compression =
      after.crushing < this.peak ? inCompression : LAST_COMPRESSION + (1 - LAST_COMPRESSION) * inCompression;
    this.tensionLeft = inTension / tension;
    this.compressionLeft = inCompression / compression;
    this.cohesion = tension * this.ft;
    return yieldExcess(mean, mises, top, this.cohesion, compression * this.fc);
  }
}
