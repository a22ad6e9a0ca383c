// The plastic multiplier of a return map. It runs at every Gauss point, so it takes an object and allocates nothing.

export interface Residual {
  /** Positive at 0, and negative from some multiplier on. The last call is at the root. */
  residualAt(multiplier: number): number;
  tolerance(): number;
}

/** The bracket grows threefold at least, and the root is then found in a few tries; this many are never needed. */
const MOST_TRIES = 60;

/** Brackets the root from a guess, and closes in by the method of Anderson and Björck (1973). False if it found none. */
export function findRoot(problem: Residual, atZero: number, guess: number): boolean {
  let low = 0;
  let atLow = atZero;
  let high = guess;
  let atHigh = problem.residualAt(high);
  for (let tries = 0; Math.abs(atHigh) > problem.tolerance() && tries < MOST_TRIES; tries++) {
    const isBracketed = atHigh * atLow < 0;
    const secant = high - (atHigh * (high - low)) / (atHigh - atLow);
    const next = isBracketed ? secant : atHigh < atLow ? Math.min(secant, 100 * high) : 3 * high;
    const atNext = problem.residualAt(next);
    if (isBracketed && atNext * atHigh > 0) {
      // The end that stays put counts for less.
      const gain = 1 - atNext / atHigh;
      atLow *= gain > 0 ? gain : 0.5;
    } else {
      low = high;
      atLow = atHigh;
    }
    high = next;
    atHigh = atNext;
  }
  return Math.abs(atHigh) <= problem.tolerance();
}
