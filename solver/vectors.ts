// Loops over all dofs. Each ends its function: Node 20 compiles a long loop before it has seen the code after it, and
// would throw that away again on every call.

export function dot(a: Float64Array, b: Float64Array): number {
  // Three sums, one for each dof of a node, hide the latency of the additions.
  let x = 0;
  let y = 0;
  let z = 0;
  let sum = 0;
  for (let i = 0; i < a.length; i += 3) {
    x += a[i] * b[i];
    y += a[i + 1] * b[i + 1];
    z += a[i + 2] * b[i + 2];
    // Here, so that the loop ends the function.
    sum = x + y + z;
  }
  return sum;
}

/** out += scale × a */
export function addScaled(out: Float64Array, scale: number, a: Float64Array): void {
  for (let i = 0; i < out.length; i += 3) {
    out[i] += scale * a[i];
    out[i + 1] += scale * a[i + 1];
    out[i + 2] += scale * a[i + 2];
  }
}

/** out = a + scale × b */
export function sumScaled(out: Float64Array, a: Float64Array, scale: number, b: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + scale * b[i];
}

export function multiplyBy(out: Float64Array, scale: number): void {
  for (let i = 0; i < out.length; i++) out[i] *= scale;
}

/** out = a − b, and 0 at the fixed dofs. */
export function freeDifference(out: Float64Array, a: Float64Array, b: Float64Array, fixed: Uint8Array): void {
  for (let i = 0; i < out.length; i++) out[i] = fixed[i] ? 0 : a[i] - b[i];
}
