// AssemblyScript. Sums over vectors of doubles, given by address; `bytes` is that of a whole number of nodes.

/** One sum for each dof of a node, as in solver/vectors.ts, so both give the same bits. */
export function dot(a: usize, b: usize, bytes: usize): f64 {
  let xy = f64x2.splat(0);
  let z: f64 = 0;
  for (const end = a + bytes; a !== end; a += 24, b += 24) {
    xy = f64x2.add(xy, f64x2.mul(v128.load(a), v128.load(b)));
    z += load<f64>(a, 16) * load<f64>(b, 16);
  }
  return f64x2.extract_lane(xy, 0) + f64x2.extract_lane(xy, 1) + z;
}

/** out = scaleA × a + scaleB × b. Every vector is padded to whole pairs. */
export function combine(out: usize, scaleA: f64, a: usize, scaleB: f64, b: usize, bytes: usize): void {
  const byA = f64x2.splat(scaleA);
  const byB = f64x2.splat(scaleB);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(out + at, f64x2.add(f64x2.mul(byA, v128.load(a + at)), f64x2.mul(byB, v128.load(b + at))));
  }
}

/** out += scale × a, and then b · out as `dot` gives it. In one pass, a and b come from memory side by side. */
export function addScaledThenDot(out: usize, scale: f64, a: usize, b: usize, bytes: usize): f64 {
  const by = f64x2.splat(scale);
  let xy = f64x2.splat(0);
  let z: f64 = 0;
  for (let at: usize = 0; at < bytes; at += 24) {
    const pair = f64x2.add(v128.load(out + at), f64x2.mul(by, v128.load(a + at)));
    const third = load<f64>(out + at, 16) + scale * load<f64>(a + at, 16);
    v128.store(out + at, pair);
    store<f64>(out + at, third, 16);
    xy = f64x2.add(xy, f64x2.mul(v128.load(b + at), pair));
    z += load<f64>(b + at, 16) * third;
  }
  return f64x2.extract_lane(xy, 0) + f64x2.extract_lane(xy, 1) + z;
}
