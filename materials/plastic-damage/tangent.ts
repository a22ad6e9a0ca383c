// The iteration matrix: the tangent of the return map, made symmetric and kept positive definite.
import type { ElasticLaw } from "../elastic.js";
import { rotateOrthotropic } from "../orthotropic.js";
import { SHEAR_FIRST, SHEAR_SECOND } from "../tensor.js";
import type { ReturnMap } from "./return-map.js";

/** The part of the elastic matrix that is always kept. A plastic point may unload, and a softer matrix then overshoots. */
const STIFFNESS_FLOOR = 0.1;

// In the axes of stress.
const normal = new Float64Array(9);
const shear = new Float64Array(3);
const flow = new Float64Array(3);
const relief = new Float64Array(3);
const intact = new Float64Array(3);

/** out[6][6], after `map.solve()`. `frame` has the axes of stress, and `left[3]` what damage leaves along each. */
export function iterationMatrix(
  out: Float64Array,
  map: ReturnMap,
  elastic: ElasticLaw,
  frame: Float64Array,
  left: Float64Array,
): void {
  const { lambda, shearModulus } = elastic;
  // The return shortens the deviator, and with it the stiffness against turning it.
  const turning = map.trialMises > 0 ? 1 - (2 * shearModulus * map.deviatoricFlow) / map.trialMises : 1;
  setRadialReturn(map.direction, elastic, turning);
  if (map.normalFlow > 0) releaseFlow(map);
  for (let i = 0; i < 3; i++) intact[i] = Math.sqrt((1 - STIFFNESS_FLOOR) * left[i]);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++)
      normal[3 * i + j] = intact[i] * intact[j] * normal[3 * i + j] + STIFFNESS_FLOOR * lambda;
    normal[4 * i] += STIFFNESS_FLOOR * 2 * shearModulus;
    shear[i] = (intact[SHEAR_FIRST[i]] * intact[SHEAR_SECOND[i]] * turning + STIFFNESS_FLOOR) * shearModulus;
  }
  rotateOrthotropic(out, normal, shear, frame);
}

/** Elastic in volume and along the deviator, whose `direction` has a squared length of 2/3. */
function setRadialReturn(direction: Float64Array, { lambda, shearModulus }: ElasticLaw, turning: number): void {
  const lost = shearModulus * (1 - turning);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) normal[3 * i + j] = lambda + lost * (2 / 3 + 3 * direction[i] * direction[j]);
    normal[4 * i] += 2 * shearModulus * turning;
  }
}

/** Leaves no stiffness along the plastic flow, as if that were normal to a surface that did not harden. */
function releaseFlow({ direction, deviatoricFlow, normalFlow }: ReturnMap): void {
  for (let i = 0; i < 3; i++) flow[i] = (deviatoricFlow / normalFlow) * direction[i] + 1;
  let work = 0;
  for (let i = 0; i < 3; i++) {
    relief[i] = normal[3 * i] * flow[0] + normal[3 * i + 1] * flow[1] + normal[3 * i + 2] * flow[2];
    work += relief[i] * flow[i];
  }
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) normal[3 * i + j] -= (relief[i] * relief[j]) / work;
}
