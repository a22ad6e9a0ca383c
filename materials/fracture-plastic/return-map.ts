// Returns a trial stress in three principal axes: cracks open, then slide, and then the concrete between them crushes.

import type { Concrete } from "../../model/types.js";
import {
  BIAXIAL_GAIN,
  crushingCurve,
  ELASTIC_LIMIT,
  LAST_COMPRESSION,
  MERIDIAN_GAIN,
  plasticPeakStrain,
} from "../crushing.js";
import type { ElasticLaw } from "../elastic.js";
import { findRoot, type Residual } from "../root.js";
import type { TensionLaw } from "../softening.js";
import { workspace } from "../workspace.js";

/** The compression, over ft, at which a crack slides at half its rate. Without compression it only opens. */
const ROUNDING = 0.5;
/** Over ft: of the cohesions, and of the surface in compression. */
const SOFTENING_TOLERANCE = 1e-3;
const CRUSHING_TOLERANCE = 1e-4;
/** Each round gains the band's part of the snap-back limit, which is at most 0.95. */
const MOST_ROUNDS = 200;

// The last point evaluated on this thread, by axis.
/** The caller writes these three: the trial stress, e^(−x) of the softening curve so far, and x per opening strain. */
export const trialStress = workspace(3);
export const decayBefore = workspace(3);
export const softeningRate = workspace(3);
/** The result: the stress, the strain by which cracks have opened, and the factor on e^(−x). */
export const stress = workspace(3);
export const opening = workspace(3);
export const decayFactor = workspace(3);
const cohesion = workspace(3);
/** The trial stress, less what sliding has relieved; and then less crushing too. */
const slid = workspace(3);
const crushed = workspace(3);

export class ReturnMap implements Residual {
  /** The tensile strength of uncracked concrete; the caller writes it before `crack`. */
  strength = 0.5;
  /** The part of the compression that sliding has left. */
  slidingLeft = 0.5;
  /** The plastic shortening, whether it has grown, and what damage leaves of a compression. */
  shortening = 0.5;
  isCrushing = false;
  compressionLeft = 0.5;

  readonly peak: number;
  private readonly concrete: Concrete;
  private readonly tension: TensionLaw;
  private readonly spread: number;
  private readonly lame: number;
  private readonly twoG: number;
  private shorteningBefore = 0.5;
  private range = 0.5;

  constructor(concrete: Concrete, elastic: ElasticLaw, tension: TensionLaw, spread: number) {
    this.concrete = concrete;
    this.tension = tension;
    this.spread = spread;
    this.peak = plasticPeakStrain(concrete.fc, concrete.E);
    this.lame = elastic.lambda;
    this.twoG = 2 * elastic.shearModulus;
  }

  /** Cuts the tension off at today's cohesions. True if a crack opens; `soften` and `slide` then follow. */
  crack(): boolean {
    for (let i = 0; i < 3; i++) {
      cohesion[i] = this.strength * this.tension.partLeftAtDecay(decayBefore[i]);
      decayFactor[i] = 1;
      slid[i] = trialStress[i];
    }
    this.slidingLeft = 1;
    open(trialStress, this.lame, this.twoG);
    return opening[0] + opening[1] + opening[2] > 0;
  }

  /** Lowers the cohesions and opens the cracks in turn. False if they do not settle. */
  soften(): boolean {
    const { spread, strength, tension } = this;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const most = Math.max(
        opening[0] * softeningRate[0],
        opening[1] * softeningRate[1],
        opening[2] * softeningRate[2],
      );
      const shared = Math.exp(-spread * most);
      let change = 0;
      for (let i = 0; i < 3; i++) {
        decayFactor[i] = opening[i] > 0 ? shared * Math.exp((spread - 1) * opening[i] * softeningRate[i]) : shared;
        const next = strength * tension.partLeftAtDecay(decayBefore[i] * decayFactor[i]);
        change += Math.abs(next - cohesion[i]);
        cohesion[i] = next;
      }
      open(trialStress, this.lame, this.twoG);
      if (change <= SOFTENING_TOLERANCE * this.concrete.ft) return true;
    }
    return false;
  }

  /** Shortens the compressed directions by `ratio` times the opening, in proportion to their stress. */
  slide(ratio: number): void {
    const { lame, twoG } = this;
    const { E, ft } = this.concrete;
    const a = Math.min(0, stress[0]);
    const b = Math.min(0, stress[1]);
    const c = Math.min(0, stress[2]);
    if (a + b + c === 0) return;
    // The compression s that is left solves pressure − s = E × shortening × s / (s + rounding), a quadratic.
    const pressure = Math.sqrt(a * a + b * b + c * c);
    const half = (pressure - E * ratio * (opening[0] + opening[1] + opening[2]) - ROUNDING * ft) / 2;
    this.slidingLeft = (half + Math.sqrt(half * half + ROUNDING * ft * pressure)) / pressure;
    const compliance = (1 - this.slidingLeft) / E;
    for (let i = 0; i < 3; i++)
      slid[i] = trialStress[i] - compliance * (lame * (a + b + c) + twoG * Math.min(0, stress[i]));
    open(slid, lame, twoG);
  }

  /** Lets the concrete flow at constant volume until it is within its surface. False if it found no root. */
  crush(shortening: number, range: number): boolean {
    const { fc, ft } = this.concrete;
    this.shortening = shortening;
    this.compressionLeft = 1;
    this.isCrushing = false;
    if (shortening === 0 && Math.min(stress[0], stress[1], stress[2]) >= -ELASTIC_LIMIT * fc) return true;
    this.shorteningBefore = shortening;
    this.range = range;
    const excess = this.residualAt(0);
    this.isCrushing = excess > this.tolerance();
    return !this.isCrushing || findRoot(this, excess, excess / (3 * fc + ft));
  }

  tolerance(): number {
    return CRUSHING_TOLERANCE * this.concrete.ft;
  }

  /** Writes the result for a plastic strain of `flow` times the elastic deviator, and returns the yield function. */
  residualAt(flow: number): number {
    const kept = 1 / (1 + flow);
    const mean = (slid[0] + slid[1] + slid[2]) / 3;
    for (let i = 0; i < 3; i++) crushed[i] = mean + kept * (slid[i] - mean);
    open(crushed, this.lame + ((1 - kept) * this.twoG) / 3, kept * this.twoG);
    const deviator = (stress[0] + stress[1] + stress[2]) / 3 - Math.min(stress[0], stress[1], stress[2]);
    this.shortening = this.shorteningBefore + (flow * deviator) / this.twoG;
    const onCurve = crushingCurve(this.shortening, this.peak, this.range);
    const strength = this.shortening < this.peak ? onCurve : LAST_COMPRESSION + (1 - LAST_COMPRESSION) * onCurve;
    this.compressionLeft = onCurve / strength;
    const a = Math.min(0, stress[0]);
    const b = Math.min(0, stress[1]);
    const c = Math.min(0, stress[2]);
    const mises = Math.sqrt(((a - b) * (a - b) + (b - c) * (b - c) + (c - a) * (c - a)) / 2);
    const load = mises + BIAXIAL_GAIN * (a + b + c) + MERIDIAN_GAIN * Math.max(a, b, c);
    return load - (1 - BIAXIAL_GAIN) * strength * this.concrete.fc;
  }
}

/** Rankine's return with fixed cohesions. Of one, two or three cracks, the set that opens most is the right one. */
function open(from: Float64Array, lame: number, twoG: number): void {
  const a = from[0] - cohesion[0];
  const b = from[1] - cohesion[1];
  const c = from[2] - cohesion[2];
  const all = a + b + c;
  const ofOne = Math.max(a, b, c) / (twoG + lame);
  const ofTwo = (all - Math.min(a, b, c)) / (twoG + 2 * lame);
  const relief = lame * Math.max(0, ofOne, ofTwo, all / (twoG + 3 * lame));
  const compliance = 1 / twoG;
  for (let i = 0; i < 3; i++) {
    const over = Math.max(0, from[i] - relief - cohesion[i]);
    opening[i] = over * compliance;
    stress[i] = from[i] - relief - over;
  }
}
