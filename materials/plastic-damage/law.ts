// The plastic-damage law: plasticity in the effective stress, whose tension and compression are then each reduced by a
// damage of their own.

import { extentAlong, LOCALISED_SHARE, widestBand } from "../crack-band.js";
import { crushingRange, ELASTIC_LIMIT } from "../crushing.js";
import { ElasticLaw } from "../elastic.js";
import { strutFactor } from "../lateral-cracking.js";
import type { ConcreteProperties } from "../material.js";
import { TensionLaw } from "../softening.js";
import { describeCrack, type GaussPoint, type PointDamage, type SolidLaw } from "../solid.js";
import { deviatoricInvariant, fromPrincipal, principalAxes, project } from "../tensor.js";
import { workspace } from "../workspace.js";
import { ReturnMap } from "./return-map.js";
import { yieldExcess } from "./surface.js";
import { iterationMatrix } from "./tangent.js";

// A point's history: its plastic strain, the two hardening variables, and its cracks' opening as a strain and as a width.
const CRACKING = 6;
const CRUSHING = 7;
const STRETCH = 8;
const WIDTH = 9;
export const STATE_SIZE = 10;

/** Concrete that only dilates in compression has no crack. Its swelling counts as one from this softening on, in Gf/ft. */
const FORMED_CRACK = 0.1;
const formedPart = (cracking: number): number => Math.min(1, cracking / FORMED_CRACK);

// The last point evaluated on this thread.
const elasticStrain = workspace(6);
const plasticStrain = workspace(6);
const frame = workspace(9);
const principal = workspace(3);
const left = workspace(3);

export class PlasticDamageLaw implements SolidLaw {
  hasFailed = false;
  private readonly concrete: ConcreteProperties;
  private readonly elastic: ElasticLaw;
  private readonly tension: TensionLaw;
  private readonly map: ReturnMap;
  private readonly peakStrain: number;
  private readonly dilatancy: number;
  private readonly fadingWidth: number;
  private linear = true;
  private width = 0.5;

  constructor(concrete: ConcreteProperties, dilation: number, fadingWidth: number) {
    this.concrete = concrete;
    this.elastic = new ElasticLaw(concrete.E, concrete.nu);
    this.tension = new TensionLaw(concrete);
    this.map = new ReturnMap(concrete, this.elastic, this.tension);
    this.dilatancy = Math.tan((dilation * Math.PI) / 180);
    this.fadingWidth = fadingWidth;
    this.peakStrain = this.map.peak + concrete.fc / concrete.E;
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
    for (let i = 0; i < 6; i++) elasticStrain[i] = strain[i] - committed[at + i];
    this.elastic.stress(out, elasticStrain);
    const mean = (out[0] + out[1] + out[2]) / 3;
    const mises = Math.sqrt(3 * deviatoricInvariant(out));
    this.linear = committed[at + CRACKING] + committed[at + CRUSHING] === 0 && this.staysLinear(mean, mises, point);
    if (this.linear) {
      this.hasFailed = false;
      if (trial[at + CRACKING] + trial[at + CRUSHING] !== 0) trial.fill(0, at, at + STATE_SIZE);
      return;
    }

    principalAxes(frame, out);
    const perMises = mises > 1e-12 * concrete.fc ? 1 / mises : 0;
    map.trialMean = mean;
    map.trialMises = mises;
    map.direction[0] = (project(out, frame, 0, 0) - mean) * perMises;
    map.direction[2] = (project(out, frame, 6, 6) - mean) * perMises;
    map.direction[1] = -map.direction[0] - map.direction[2];
    map.before.cracking = committed[at + CRACKING];
    map.before.crushing = committed[at + CRUSHING];
    map.band = LOCALISED_SHARE * extentAlong(point.edges, frame, 0);
    map.ft = this.tension.strength(map.band);
    map.range = crushingRange(concrete.fc, concrete.Gc, LOCALISED_SHARE * point.length);
    // The faces of a wide crack no longer ride up on each other. Its width is that of the step's middle, as if the trial
    // tension all went into opening it: the width at the start would make a long step too strong.
    const expectedOpening = Math.max(0, mean + mises * map.direction[0]) / concrete.E;
    const middleWidth = committed[at + WIDTH] + (formedPart(map.before.cracking) * expectedOpening * map.band) / 2;
    map.dilatancy = this.dilatancy / (1 + middleWidth / this.fadingWidth);
    this.hasFailed = !map.solve();

    const flow = map.deviatoricFlow * perMises;
    for (let i = 0; i < 6; i++) {
      plasticStrain[i] = committed[at + i] + (i < 3 ? flow * (out[i] - mean) + map.normalFlow : flow * out[i]);
      trial[at + i] = plasticStrain[i];
    }
    const opening = formedPart(map.after.cracking) * (map.deviatoricFlow * map.direction[0] + map.normalFlow);
    const stretch = committed[at + STRETCH] + opening;
    this.width = committed[at + WIDTH] + opening * map.band;
    trial[at + STRETCH] = stretch;
    trial[at + CRACKING] = map.after.cracking;
    trial[at + CRUSHING] = map.after.crushing;
    trial[at + WIDTH] = this.width;

    const compressionLeft = map.compressionLeft * strutFactor(stretch, this.peakStrain);
    for (let i = 0; i < 3; i++) {
      left[i] = map.effective[i] > 0 ? map.tensionLeft : compressionLeft;
      principal[i] = left[i] * map.effective[i];
    }
    fromPrincipal(out, principal, frame);
  }

  /** Whether virgin concrete stays within its surface, even if all of its deviator were tension. */
  private staysLinear(mean: number, mises: number, point: GaussPoint): boolean {
    const ft = this.tension.strength(widestBand("half-projected", point));
    return yieldExcess(mean, mises, mean + (2 * mises) / 3, ft, ELASTIC_LIMIT * this.concrete.fc) < 0;
  }

  secant(out: Float64Array): void {
    if (this.linear) this.elastic.secant(out);
    else iterationMatrix(out, this.map, this.elastic, frame, left);
  }

  damage(out: PointDamage): void {
    if (this.linear) return;
    const { after, peak } = this.map;
    out.crushed = after.crushing > peak;
    out.cracked = after.cracking > FORMED_CRACK / 10;
    if (out.cracked) describeCrack(out, plasticStrain, this.width);
  }
}
