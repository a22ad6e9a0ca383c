// AssemblyScript. A factor of 16 bits an entry, and the triangular solves with it in single precision. A strip holds
// a scale for each of its four rows, then its tiles, and in the triangle a last tile of singles from `factorTile`.
// A tile is two vectors of 32-bit integers, a lane for each column. Each gives one row as it is, and the row above
// when shifted left by 16 bits.
// biome-ignore lint/style/useImportType: AssemblyScript has no type imports
import { Front, panelStrip, tileBytes, tilesBefore } from "./front";
import { handDown, slot, takeFromChildren } from "./pass-on";
import { entry, lessProduct } from "./tiles";

const SCALES: usize = 16;
const TILE: usize = 32;
/** What a row's largest entry becomes; rounding leaves it within 16 bits. */
const LARGEST: f32 = 32766;

/** `factorBytes` in solver/sparse/memory-plan.ts makes the room. */
function stripAt(front: Front, strip: i32): usize {
  const diagonals = <usize>min(strip, front.pivotStrips);
  return front.factor + (tilesBefore(front, strip) + diagonals) * TILE + <usize>strip * SCALES;
}

/** To the nearest integer, which the sum with 1.5 × 2²³ leaves in the low bits. */
function rounded(values: v128): v128 {
  return f32x4.add(values, f32x4.splat(12582912));
}

function packRows(upper: v128, lower: v128): v128 {
  const low = v128.and(rounded(upper), i32x4.splat(0xffff));
  // The low bits will count as a fraction of the lower row.
  const fraction = f32x4.mul(f32x4.convert_i32x4_s(low), f32x4.splat(1.0 / 65536));
  return v128.or(low, i32x4.shl(rounded(f32x4.sub(lower, fraction)), 16));
}

function storeStrip(target: usize, source: usize, end: usize): void {
  let largest = f32x4.splat(1e-24);
  // Magnitudes are in the same order as their bits.
  for (let at = source; at !== end; at += 16) largest = i32x4.max_s(largest, f32x4.abs(v128.load(at)));
  const by = f32x4.div(f32x4.splat(LARGEST), largest);
  v128.store(target, f32x4.div(f32x4.splat(1.0 / 65536), by));
  for (target += SCALES; source !== end; source += tileBytes<f32>(), target += TILE) {
    const c0 = f32x4.mul(v128.load(source), by);
    const c1 = f32x4.mul(v128.load(source, 16), by);
    const c2 = f32x4.mul(v128.load(source, 32), by);
    const c3 = f32x4.mul(v128.load(source, 48), by);
    const upperLeft = v128.shuffle<f32>(c0, c1, 0, 4, 1, 5);
    const upperRight = v128.shuffle<f32>(c2, c3, 0, 4, 1, 5);
    const lowerLeft = v128.shuffle<f32>(c0, c1, 2, 6, 3, 7);
    const lowerRight = v128.shuffle<f32>(c2, c3, 2, 6, 3, 7);
    const r0 = v128.shuffle<f64>(upperLeft, upperRight, 0, 2);
    const r2 = v128.shuffle<f64>(lowerLeft, lowerRight, 0, 2);
    v128.store(target, packRows(r0, v128.shuffle<f64>(upperLeft, upperRight, 1, 3)));
    v128.store(target, packRows(r2, v128.shuffle<f64>(lowerLeft, lowerRight, 1, 3)), 16);
  }
}

/** Copies finished strips of a panel of singles to the factor. */
export function storeStrips(front: Front, first: i32, last: i32): void {
  for (let strip = first; strip < last; strip++) {
    const source = panelStrip<f32>(front, strip);
    const end = source + <usize>min(strip, front.pivotStrips) * tileBytes<f32>();
    storeStrip(stripAt(front, strip), source, end);
    if (strip >= front.pivotStrips) continue;
    const diagonal = diagonalAt(front, strip);
    for (let at: usize = 0; at < tileBytes<f32>(); at += 16) v128.store(diagonal + at, v128.load(end + at));
  }
}

function diagonalAt(front: Front, strip: i32): usize {
  return stripAt(front, strip) + SCALES + <usize>strip * TILE;
}

function upperRow(rows: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.shl(rows, 16));
}

function lowerRow(rows: v128): v128 {
  return f32x4.convert_i32x4_s(rows);
}

function pairSums(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
}

/** Four singles at `out` −= strip · (the singles x … end). */
function subtractStrip(out: usize, strip: usize, x: usize, end: usize): void {
  let s0 = f32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let tile = strip + SCALES; x !== end; x += 16, tile += TILE) {
    const by = v128.load(x);
    const upper = v128.load(tile);
    const lower = v128.load(tile, 16);
    s0 = lessProduct<f32>(s0, upperRow(upper), by);
    s1 = lessProduct<f32>(s1, lowerRow(upper), by);
    s2 = lessProduct<f32>(s2, upperRow(lower), by);
    s3 = lessProduct<f32>(s3, lowerRow(lower), by);
  }
  const first = pairSums(s0, s1);
  const second = pairSums(s2, s3);
  const sums = f32x4.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
  v128.store(out, f32x4.add(v128.load(out), f32x4.mul(sums, v128.load(strip))));
}

/** The tile columns first … last of the vector −= stripᵀ · (the strip's own four singles), in falling addresses. */
function subtractTransposed(front: Front, strip: i32, first: i32, last: i32): void {
  const scales = stripAt(front, strip);
  const x = f32x4.mul(v128.load(slot<f32>(front, strip)), v128.load(scales));
  const x0 = v128.shuffle<f32>(x, x, 0, 0, 0, 0);
  const x1 = v128.shuffle<f32>(x, x, 1, 1, 1, 1);
  const x2 = v128.shuffle<f32>(x, x, 2, 2, 2, 2);
  const x3 = v128.shuffle<f32>(x, x, 3, 3, 3, 3);
  let tile = scales + SCALES + <usize>last * TILE;
  let out = slot<f32>(front, last);
  const start = slot<f32>(front, first);
  if (out === start) return;
  // With the test at the loop's head, V8 would work out x0 … x3 anew for every tile.
  do {
    out -= 16;
    tile -= TILE;
    const upper = v128.load(tile);
    const lower = v128.load(tile, 16);
    const sum = lessProduct<f32>(lessProduct<f32>(v128.load(out), upperRow(upper), x0), lowerRow(upper), x1);
    v128.store(out, lessProduct<f32>(lessProduct<f32>(sum, upperRow(lower), x2), lowerRow(lower), x3));
  } while (out !== start);
}

// The four steps of a solve, as in substitute.ts.

export function forwardPivots(front: Front): void {
  takeFromChildren<f32>(front);
  for (let strip = 0; strip < front.pivotStrips; strip++) {
    const x = slot<f32>(front, strip);
    subtractStrip(x, stripAt(front, strip), front.vector, x);
    const tile = diagonalAt(front, strip);
    for (let row: usize = 0; row < 4; row++) {
      let sum = load<f32>(x + 4 * row);
      for (let k: usize = 0; k < row; k++) sum -= load<f32>(entry<f32>(tile, row, k)) * load<f32>(x + 4 * k);
      store<f32>(x + 4 * row, sum * load<f32>(entry<f32>(tile, row, row)));
    }
  }
}

export function forwardRows(front: Front, first: i32, last: i32): void {
  const end = slot<f32>(front, front.pivotStrips);
  for (let strip = first; strip < last; strip++)
    subtractStrip(slot<f32>(front, strip), stripAt(front, strip), front.vector, end);
}

export function backwardRows(front: Front, first: i32, last: i32): void {
  for (let strip = front.strips - 1; strip >= front.pivotStrips; strip--) subtractTransposed(front, strip, first, last);
}

export function backwardPivots(front: Front): void {
  for (let strip = front.pivotStrips - 1; strip >= 0; strip--) {
    const x = slot<f32>(front, strip);
    const tile = diagonalAt(front, strip);
    for (let column: usize = 4; column-- > 0; ) {
      let sum = load<f32>(x + 4 * column);
      for (let k = column + 1; k < 4; k++) sum -= load<f32>(entry<f32>(tile, k, column)) * load<f32>(x + 4 * k);
      store<f32>(x + 4 * column, sum * load<f32>(entry<f32>(tile, column, column)));
    }
    subtractTransposed(front, strip, 0, strip);
  }
  handDown<f32>(front);
}
