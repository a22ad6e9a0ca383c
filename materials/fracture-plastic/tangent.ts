// The iteration matrix: no stiffness across an opening crack, less along a strut that slides or crushes, and a floor.
import type { ElasticLaw } from "../elastic.js";
import { rotateOrthotropic } from "../orthotropic.js";
import { SHEAR_FIRST, SHEAR_SECOND } from "../tensor.js";
import { opening, type ReturnMap, stress } from "./return-map.js";

/** The part of the elastic matrix that is always kept. A plastic point may unload, and a softer matrix then overshoots. */
const STIFFNESS_FLOOR = 0.2;
/** What a crushing strut keeps. */
const CRUSHING_STIFFNESS = 0.5;

interface Axes {
  frame: Float64Array;
  /** The stress less the cohesion, before and after the return. */
  shiftedTrial: Float64Array;
  shifted: Float64Array;
  /** What damage leaves of each stress. */
  left: Float64Array;
}

const normal = new Float64Array(9);
const shear = new Float64Array(3);
const intact = new Float64Array(3);

/** out[6][6], after the return. */
export function iterationMatrix(out: Float64Array, map: ReturnMap, elastic: ElasticLaw, axes: Axes): void {
  const { frame, shiftedTrial, shifted, left } = axes;
  const { lambda, shearModulus } = elastic;
  const ofStrut = (map.isCrushing ? CRUSHING_STIFFNESS : 1) * Math.sqrt(map.slidingLeft);
  let cracks = 0;
  for (let i = 0; i < 3; i++) {
    if (opening[i] > 0) cracks++;
    intact[i] = opening[i] > 0 ? 0 : Math.sqrt((1 - STIFFNESS_FLOOR) * left[i] * (stress[i] < 0 ? ofStrut : 1));
  }
  // Lamé's constant, once the stress across the cracks is condensed out.
  const coupling = (2 * shearModulus * lambda) / (2 * shearModulus + cracks * lambda);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) normal[3 * i + j] = intact[i] * intact[j] * coupling + STIFFNESS_FLOOR * lambda;
    normal[4 * i] += (intact[i] * intact[i] + STIFFNESS_FLOOR) * 2 * shearModulus;
    // The return brings two principal stresses together, and with them lowers the stiffness against turning their axes.
    const a = SHEAR_FIRST[i];
    const b = SHEAR_SECOND[i];
    const gap = shiftedTrial[a] - shiftedTrial[b];
    const turning = gap > 1e-9 ? Math.max(0, Math.min(1, (shifted[a] - shifted[b]) / gap)) : Number(opening[a] === 0);
    shear[i] = ((1 - STIFFNESS_FLOOR) * turning * Math.sqrt(left[a] * left[b]) + STIFFNESS_FLOOR) * shearModulus;
  }
  rotateOrthotropic(out, normal, shear, frame);
}
