// The yield surface of Lubliner et al. (1989), with the two cohesions of Lee and Fenves (1998). Tension is positive.
import { BIAXIAL_GAIN as ALPHA, MERIDIAN_GAIN as GAMMA } from "../crushing.js";

/** With a larger cohesion in tension, over that in compression, tension would strengthen the concrete. */
export const LARGEST_COHESION = (1 - ALPHA) / (1 + ALPHA);

/**
 * How far a stress lies outside the surface, in MPa of tension. `mean` and `mises` are its invariants p and q, `top`
 * its largest principal value, and `tension` and `compression` the cohesions.
 */
export function yieldExcess(mean: number, mises: number, top: number, tension: number, compression: number): number {
  const scale = 1 / ((1 - ALPHA) * compression);
  const cohesion = Math.min(tension, LARGEST_COHESION * compression);
  const friction = (mises + 3 * ALPHA * mean) * scale - 1;
  return top > 0
    ? top + cohesion * (friction - (1 + ALPHA) * top * scale)
    : cohesion * (friction + GAMMA * top * scale);
}
