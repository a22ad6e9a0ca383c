// Lines in plan as lists of straight pieces, and their integrals.
import type { Pair } from "../model/types.js";

export interface Piece {
  from: Pair;
  to: Pair;
  /** Along the arc, where the piece is a chord of one. */
  length: number;
}

export const distanceBetween = (a: Pair, b: Pair): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export const cross = (a: Pair, b: Pair): number => a[0] * b[1] - a[1] * b[0];

export const straight = (from: Pair, to: Pair): Piece => ({ from, to, length: distanceBetween(from, to) });

/** The part between two fractions of its length. */
export function partOf({ from, to, length }: Piece, start: number, end: number): Piece {
  const at = (part: number): Pair => [from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])];
  return { from: at(start), to: at(end), length: (end - start) * length };
}

/** The sum of length × `mean`, the mean of some quantity on the piece. */
export function integrate(line: Piece[], mean: (from: Pair, to: Pair) => number): number {
  let sum = 0;
  for (const { from, to, length } of line) sum += length * mean(from, to);
  return sum;
}

export const lengthOf = (line: Piece[]): number => integrate(line, () => 1);

export function centroidOf(line: Piece[]): Pair {
  const length = lengthOf(line);
  const along = (axis: number): number => integrate(line, (from, to) => (from[axis] + to[axis]) / 2) / length;
  // A line that is symmetric has its centroid on the axis, not a rounding error away.
  return [along(0), along(1)].map((offset) => (Math.abs(offset) < 1e-9 * length ? 0 : offset)) as Pair;
}

/** The overall widths along x and y. */
export function widthsOf(line: Piece[]): Pair {
  const along = (axis: number): number => {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const { from, to } of line) {
      least = Math.min(least, from[axis], to[axis]);
      most = Math.max(most, from[axis], to[axis]);
    }
    return most - least;
  };
  return [along(0), along(1)];
}

/** ∫ |e| dl, with e along an axis from `centre`. */
export function plasticModulus(line: Piece[], axis: number, centre: Pair): number {
  return integrate(line, (from, to) => {
    const [a, b] = [from[axis] - centre[axis], to[axis] - centre[axis]];
    return a * b >= 0 ? Math.abs(a + b) / 2 : (a * a + b * b) / (2 * Math.abs(a - b));
  });
}

/** Pieces that meet, joined into polylines to the nearest 0.1 mm. */
export function polylines(line: Piece[]): Pair[][] {
  const lines: Pair[][] = [];
  let end: Pair | undefined;
  for (const { from, to, length } of line) {
    if (length < 1e-6) continue;
    if (!end || distanceBetween(end, from) > 1e-6) lines.push([roundedPoint(from)]);
    lines[lines.length - 1].push(roundedPoint(to));
    end = to;
  }
  // A closed line that is cut elsewhere runs on through its start.
  const [first, last] = [lines[0], lines[lines.length - 1]];
  if (first === last || String(first[0]) !== String(last[last.length - 1])) return lines;
  return [[...last, ...first.slice(1)], ...lines.slice(1, -1)];
}

/** The small offset makes a tie round the same way in any units; adding 0 turns −0 into the 0 that JSON gives back. */
const tenths = (value: number): number => Math.round(10 * value + 1e-6) / 10 + 0;

export const roundedPoint = ([x, y]: Pair): Pair => [tenths(x), tenths(y)];
