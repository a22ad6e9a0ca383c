// The fracture-plastic law. Cracks are Rankine plasticity whose cohesion is a tensor (Feenstra and de Borst 1995), so
// a crack opens only across itself, and leaves struts and some tension along it.

import { extentAlong, LOCALISED_SHARE, widestBand } from "../crack-band.js";
import { crushingRange, ELASTIC_LIMIT } from "../crushing.js";
import { ElasticLaw } from "../elastic.js";
import { strutFactor } from "../lateral-cracking.js";
import type { ConcreteProperties } from "../material.js";
import { TensionLaw } from "../softening.js";
import { describeCrack, type GaussPoint, type PointDamage, type SolidLaw } from "../solid.js";
import { fromFrame, principalAxes, principalValues, project, SHEAR_FIRST, SHEAR_SECOND, toFrame } from "../tensor.js";
import { workspace } from "../workspace.js";
import { decayBefore, decayFactor, opening, ReturnMap, softeningRate, stress, trialStress } from "./return-map.js";
import { iterationMatrix } from "./tangent.js";

// A point's history starts with its plastic strain.
/** A tensor: along each direction, 1 − e^(−x) of the softening curve. */
const SOFTENED = 6;
const SHORTENING = 12;
/** The highest compression so far, over fc, and at most 1. */
const PRESSED = 13;
/** The cracks' opening, as a strain and as a width. */
const STRETCH = 14;
const WIDTH = 15;
export const STATE_SIZE = 16;

/** Narrower cracks are not shown; in Gf/ft. */
const VISIBLE_CRACK = 0.01;

// The last point evaluated on this thread.
const tensor = workspace(6);
const softened = workspace(6);
const plasticStrain = workspace(6);
const frame = workspace(9);
/** These are in the axes of `frame`. */
const localSoftened = workspace(6);
const localStress = workspace(6);
const shiftedTrial = workspace(3);
const shifted = workspace(3);
const left = workspace(3);
const axes = { frame, shiftedTrial, shifted, left };

export class FracturePlasticLaw implements SolidLaw {
  hasFailed = false;
  private readonly concrete: ConcreteProperties;
  private readonly elastic: ElasticLaw;
  private readonly tension: TensionLaw;
  private readonly map: ReturnMap;
  private readonly peakStrain: number;
  private readonly slidingWidth: number;
  private readonly interlock: number;
  private linear = true;
  private width = 0.5;
  private stretch = 0.5;
  /** The brick that `ft` and `range` are of. */
  private brick = -1;
  private ft = 0.5;
  private range = 0.5;

  constructor(concrete: ConcreteProperties) {
    const { E, nu, fc, ft, aggregate, parameters } = concrete;
    this.concrete = concrete;
    this.elastic = new ElasticLaw(E, nu);
    this.tension = new TensionLaw(concrete);
    this.map = new ReturnMap(concrete, this.elastic, this.tension, parameters.spread);
    this.peakStrain = this.map.peak + fc / E;
    // A crack's roughness grows with the aggregate as in the critical shear crack theory (Muttoni 2008).
    this.slidingWidth = (parameters.slidingWidth * (16 + aggregate)) / 32;
    this.interlock = (parameters.interlock * fc) / ft;
  }

  stress(
    out: Float64Array,
    strain: Float64Array,
    point: GaussPoint,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void {
    const { map, concrete } = this;
    for (let i = 0; i < 6; i++) tensor[i] = strain[i] - committed[at + i];
    this.elastic.stress(out, tensor);
    if (point.brick !== this.brick) {
      this.brick = point.brick;
      this.ft = this.tension.strength(widestBand("half-projected", point));
      this.range = crushingRange(concrete.fc, concrete.Gc, LOCALISED_SHARE * point.length);
    }
    const pressed = committed[at + PRESSED];
    // Compression lowers the tensile strength, to nothing at fc (Kupfer, Hilsdorf and Rüsch 1969).
    const strength = this.ft * (1 - pressed);
    this.hasFailed = false;
    this.linear = committed[at + STRETCH] + committed[at + SHORTENING] === 0 && this.staysLinear(out, strength);
    if (this.linear) {
      if (trial[at + STRETCH] + trial[at + SHORTENING] !== 0) trial.fill(0, at, at + STATE_SIZE);
      trial[at + PRESSED] = Math.max(pressed, -stress[2] / concrete.fc);
      return;
    }

    // Cracks open along the principal axes of the stress less the cohesion.
    for (let i = 0; i < 6; i++) {
      softened[i] = committed[at + SOFTENED + i];
      tensor[i] = out[i] + strength * softened[i];
    }
    principalAxes(frame, tensor);
    toFrame(localSoftened, softened, frame);
    shiftedTrial[0] = project(tensor, frame, 0, 0);
    shiftedTrial[2] = project(tensor, frame, 6, 6);
    shiftedTrial[1] = tensor[0] + tensor[1] + tensor[2] - shiftedTrial[0] - shiftedTrial[2];
    for (let i = 0; i < 3; i++) {
      trialStress[i] = shiftedTrial[i] - strength * localSoftened[i];
      decayBefore[i] = 1 - localSoftened[i];
    }
    map.strength = strength;
    this.stretch = committed[at + STRETCH];
    this.width = committed[at + WIDTH];
    if (map.crack()) this.openCracks(point, pressed);
    if (!map.crush(committed[at + SHORTENING], this.range)) this.hasFailed = true;

    for (let i = 0; i < 3; i++) {
      localStress[i] = stress[i];
      localStress[3 + i] = -strength * localSoftened[3 + i];
      shifted[i] = stress[i] + strength * localSoftened[i];
    }
    fromFrame(out, localStress, frame);
    this.writeHistory(trial, at, strain, out, pressed);
    this.applyDamage(out);
  }

  private staysLinear(trial: Float64Array, strength: number): boolean {
    principalValues(stress, trial);
    return stress[0] <= strength && stress[2] >= -ELASTIC_LIMIT * this.concrete.fc;
  }

  private openCracks({ edges }: GaussPoint, pressed: number): void {
    const { map } = this;
    // The faces of a crack beside a strut interlock, so it softens more slowly than one that is only pulled open.
    const perWidth = this.ft / (this.concrete.Gf * (1 + this.interlock * pressed));
    for (let i = 0; i < 3; i++) softeningRate[i] = LOCALISED_SHARE * extentAlong(edges, frame, 3 * i) * perWidth;
    this.hasFailed = !map.soften();
    const widest = opening[0] >= opening[1] ? 0 : 1;
    const widening = (opening[widest] * softeningRate[widest]) / perWidth;
    const middleWidth = this.width + widening / 2;
    this.stretch += opening[widest];
    this.width += widening;
    // The faces of a wide crack no longer ride up on each other: it shortens the strut as much as it opens.
    map.slide(middleWidth / (middleWidth + this.slidingWidth));
    for (let i = 0; i < 3; i++) {
      localSoftened[i] = 1 - decayBefore[i] * decayFactor[i];
      localSoftened[3 + i] *= Math.sqrt(decayFactor[SHEAR_FIRST[i]] * decayFactor[SHEAR_SECOND[i]]);
    }
    fromFrame(softened, localSoftened, frame);
  }

  private writeHistory(
    trial: Float64Array,
    at: number,
    strain: Float64Array,
    effective: Float64Array,
    pressed: number,
  ): void {
    const { E, nu, fc } = this.concrete;
    const contraction = (nu * (effective[0] + effective[1] + effective[2])) / E;
    const compliance = (1 + nu) / E;
    for (let i = 0; i < 6; i++) {
      plasticStrain[i] = strain[i] - compliance * effective[i] + (i < 3 ? contraction : 0);
      trial[at + i] = plasticStrain[i];
      trial[at + SOFTENED + i] = softened[i];
    }
    trial[at + SHORTENING] = this.map.shortening;
    trial[at + PRESSED] = Math.min(1, Math.max(pressed, -Math.min(stress[0], stress[1], stress[2]) / fc));
    trial[at + STRETCH] = this.stretch;
    trial[at + WIDTH] = this.width;
  }

  /** Crushing and the cracks beside a strut take a part of its stress. */
  private applyDamage(out: Float64Array): void {
    const part = this.map.compressionLeft * strutFactor(this.stretch, this.peakStrain);
    for (let i = 0; i < 3; i++) {
      left[i] = stress[i] < 0 ? part : 1;
      localStress[i] *= left[i];
    }
    if (part < 1) fromFrame(out, localStress, frame);
  }

  secant(out: Float64Array): void {
    if (this.linear) this.elastic.secant(out);
    else iterationMatrix(out, this.map, this.elastic, axes);
  }

  damage(out: PointDamage): void {
    if (this.linear) return;
    const { Gf, ft } = this.concrete;
    out.crushed = this.map.shortening > this.map.peak;
    out.cracked = this.width > (VISIBLE_CRACK * Gf) / ft;
    if (out.cracked) describeCrack(out, plasticStrain, this.width);
  }
}
