/** A length is good enough when the slope has fallen to this part of its first value. */
export const SLACK = 0.9;
const TRIALS = 5;

/**
 * Looks along a direction for the point where the out-of-balance force does no more work. `slopeAt` moves
 * there and gives that work per unit length; the last length tried is the one returned.
 */
export function lineSearch(firstSlope: number, slopeAt: (length: number) => number): number {
  let [short, shortSlope] = [0, firstSlope];
  let [long, longSlope] = [Number.NaN, 0];
  let length = 1;
  for (let trial = 1; ; trial++) {
    const slope = slopeAt(length);
    if (Math.abs(slope) <= SLACK * firstSlope || trial === TRIALS) return length;
    if (slope > 0) [short, shortSlope] = [length, slope];
    else [long, longSlope] = [length, slope];
    if (Number.isNaN(long)) length *= 2;
    else {
      // The false position, kept off the ends of the bracket.
      const part = shortSlope / (shortSlope - longSlope);
      length = short + (long - short) * (part > 1 - SLACK ? Math.min(SLACK, part) : 1 - SLACK);
    }
  }
}
