// Symmetric tensors are six components, XX YY ZZ XY YZ XZ. A frame is three unit axes, [axis][3].

/** The two axes of each shear component. */
export const SHEAR_FIRST = [0, 1, 0];
export const SHEAR_SECOND = [1, 2, 2];

/** aᵀ T b, for the axes that start at frame[a] and frame[b]. */
export function project(tensor: Float64Array, frame: Float64Array, a: number, b: number): number {
  const x = frame[b];
  const y = frame[b + 1];
  const z = frame[b + 2];
  return (
    frame[a] * (tensor[0] * x + tensor[3] * y + tensor[5] * z) +
    frame[a + 1] * (tensor[3] * x + tensor[1] * y + tensor[4] * z) +
    frame[a + 2] * (tensor[5] * x + tensor[4] * y + tensor[2] * z)
  );
}

// The next two read every number once, since the compiler reads an array again after any write to another.

export function toFrame(out: Float64Array, tensor: Float64Array, frame: Float64Array): void {
  const xx = tensor[0];
  const yy = tensor[1];
  const zz = tensor[2];
  const xy = tensor[3];
  const yz = tensor[4];
  const xz = tensor[5];
  const ax = xx * frame[0] + xy * frame[1] + xz * frame[2];
  const ay = xy * frame[0] + yy * frame[1] + yz * frame[2];
  const az = xz * frame[0] + yz * frame[1] + zz * frame[2];
  const bx = xx * frame[3] + xy * frame[4] + xz * frame[5];
  const by = xy * frame[3] + yy * frame[4] + yz * frame[5];
  const bz = xz * frame[3] + yz * frame[4] + zz * frame[5];
  const aa = ax * frame[0] + ay * frame[1] + az * frame[2];
  const bb = bx * frame[3] + by * frame[4] + bz * frame[5];
  const ab = ax * frame[3] + ay * frame[4] + az * frame[5];
  const bc = bx * frame[6] + by * frame[7] + bz * frame[8];
  const ac = ax * frame[6] + ay * frame[7] + az * frame[8];
  out[0] = aa;
  out[1] = bb;
  out[2] = xx + yy + zz - aa - bb;
  out[3] = ab;
  out[4] = bc;
  out[5] = ac;
}

export function fromFrame(out: Float64Array, local: Float64Array, frame: Float64Array): void {
  // The third axis's dyad is the identity less the other two, so T = cc I + a pᵀ + p aᵀ + b qᵀ + q bᵀ.
  const cc = local[2];
  const aa = (local[0] - cc) / 2;
  const bb = (local[1] - cc) / 2;
  const px = aa * frame[0] + local[3] * frame[3] + local[5] * frame[6];
  const py = aa * frame[1] + local[3] * frame[4] + local[5] * frame[7];
  const pz = aa * frame[2] + local[3] * frame[5] + local[5] * frame[8];
  const qx = bb * frame[3] + local[4] * frame[6];
  const qy = bb * frame[4] + local[4] * frame[7];
  const qz = bb * frame[5] + local[4] * frame[8];
  const xx = cc + 2 * (frame[0] * px + frame[3] * qx);
  const yy = cc + 2 * (frame[1] * py + frame[4] * qy);
  const zz = cc + 2 * (frame[2] * pz + frame[5] * qz);
  const xy = frame[0] * py + frame[1] * px + frame[3] * qy + frame[4] * qx;
  const yz = frame[1] * pz + frame[2] * py + frame[4] * qz + frame[5] * qy;
  const xz = frame[0] * pz + frame[2] * px + frame[3] * qz + frame[5] * qx;
  out[0] = xx;
  out[1] = yy;
  out[2] = zz;
  out[3] = xy;
  out[4] = yz;
  out[5] = xz;
}

/** The tensor with the principal values values[3] along the axes of `frame`. */
export function fromPrincipal(out: Float64Array, values: Float64Array, frame: Float64Array): void {
  // The three dyads sum to the identity, which saves the middle one.
  const first = values[0] - values[1];
  const last = values[2] - values[1];
  for (let i = 0; i < 3; i++) {
    const next = i === 2 ? 0 : i + 1;
    out[i] = values[1] + first * frame[i] * frame[i] + last * frame[6 + i] * frame[6 + i];
    out[3 + i] = first * frame[i] * frame[next] + last * frame[6 + i] * frame[6 + next];
  }
}

/** Turns the second and third axes about the first until they are principal in their plane, the larger second. */
export function alignInPlane(frame: Float64Array, tensor: Float64Array): void {
  const half = (project(tensor, frame, 3, 3) - project(tensor, frame, 6, 6)) / 2;
  const shear = project(tensor, frame, 3, 6);
  const radius = Math.sqrt(half * half + shear * shear);
  if (radius < 1e-150) return;
  // Of the two forms of the eigenvector, take the one that does not cancel.
  const along = half >= 0 ? half + radius : shear;
  const across = half >= 0 ? shear : radius - half;
  const scale = 1 / Math.sqrt(along * along + across * across);
  const cos = along * scale;
  const sin = across * scale;
  for (let i = 3; i < 6; i++) {
    const second = frame[i];
    frame[i] = cos * second + sin * frame[i + 3];
    frame[i + 3] = cos * frame[i + 3] - sin * second;
  }
}

/** Orthonormal principal axes, the largest value first; finite for repeated values too. */
export function principalAxes(frame: Float64Array, tensor: Float64Array): void {
  const mean = (tensor[0] + tensor[1] + tensor[2]) / 3;
  const size = Math.sqrt(deviatoricInvariant(tensor) / 3);
  if (size < 1e-100) {
    for (let i = 0; i < 9; i++) frame[i] = i % 4 === 0 ? 1 : 0;
    return;
  }
  const scale = 1 / size;
  let xx = (tensor[0] - mean) * scale;
  let yy = (tensor[1] - mean) * scale;
  let zz = (tensor[2] - mean) * scale;
  const xy = tensor[3] * scale;
  const yz = tensor[4] * scale;
  const xz = tensor[5] * scale;
  const determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
  // The value furthest from the other two has a well-conditioned axis.
  const outlier = (determinant >= 0 ? 1 : -1) * largestRoot(Math.min(2, Math.abs(determinant)));
  xx -= outlier;
  yy -= outlier;
  zz -= outlier;
  // Every row of the adjugate lies along that axis; the one with the largest diagonal is the most accurate.
  const ax = yy * zz - yz * yz;
  const ay = xx * zz - xz * xz;
  const az = xx * yy - xy * xy;
  const useX = ax >= ay && ax >= az;
  const useY = !useX && ay >= az;
  let x = useX ? ax : useY ? xz * yz - xy * zz : xy * yz - xz * yy;
  let y = useX ? xz * yz - xy * zz : useY ? ay : xy * xz - xx * yz;
  let z = useX ? xy * yz - xz * yy : useY ? xy * xz - xx * yz : az;
  // Two more axes, b and c. All stays in variables, and the two roots do not wait for each other.
  const leansToX = Math.abs(x) > Math.abs(y);
  const other = leansToX ? x : y;
  const perLength = 1 / Math.sqrt(x * x + y * y + z * z);
  const perWidth = 1 / Math.sqrt(other * other + z * z);
  const bx = leansToX ? -z * perWidth : 0;
  const by = leansToX ? 0 : -z * perWidth;
  const bz = other * perWidth;
  x *= perLength;
  y *= perLength;
  z *= perLength;
  const cx = y * bz - z * by;
  const cy = z * bx - x * bz;
  const cz = x * by - y * bx;
  // As in `alignInPlane`; the shift of the diagonal does not turn the axes.
  const tx = xx * bx + xy * by + xz * bz;
  const ty = xy * bx + yy * by + yz * bz;
  const tz = xz * bx + yz * by + zz * bz;
  const onC = cx * (xx * cx + 2 * (xy * cy + xz * cz)) + cy * (yy * cy + 2 * yz * cz) + cz * zz * cz;
  const half = (bx * tx + by * ty + bz * tz - onC) / 2;
  const shear = cx * tx + cy * ty + cz * tz;
  const radius = Math.sqrt(half * half + shear * shear);
  const along = radius < 1e-150 ? 1 : half >= 0 ? half + radius : shear;
  const across = half >= 0 ? shear : radius - half;
  const perTurn = 1 / Math.sqrt(along * along + across * across);
  const cos = along * perTurn;
  const sin = across * perTurn;
  const own = determinant >= 0 ? 0 : 6;
  const rest = determinant >= 0 ? 3 : 0;
  frame[own] = x;
  frame[own + 1] = y;
  frame[own + 2] = z;
  frame[rest] = cos * bx + sin * cx;
  frame[rest + 1] = cos * by + sin * cy;
  frame[rest + 2] = cos * bz + sin * cz;
  frame[rest + 3] = cos * cx - sin * bx;
  frame[rest + 4] = cos * cy - sin * by;
  frame[rest + 5] = cos * cz - sin * bz;
}

/** J₂ */
export function deviatoricInvariant(t: Float64Array): number {
  const a = t[0] - t[1];
  const b = t[1] - t[2];
  const c = t[2] - t[0];
  return (a * a + b * b + c * c) / 6 + t[3] * t[3] + t[4] * t[4] + t[5] * t[5];
}

/** The root of x³ − 3x = q in [√3, 2], by two Newton steps from a parabola: cheaper than acos and cos. */
function largestRoot(q: number): number {
  let x = 1.7320508 + q * (0.1602 - 0.01312 * q);
  x -= (x * (x * x - 3) - q) / (3 * x * x - 3);
  return x - (x * (x * x - 3) - q) / (3 * x * x - 3);
}

/** out[3], the largest first. Cheaper than their axes, and good to about seven digits where two are equal. */
export function principalValues(out: Float64Array, t: Float64Array): void {
  const mean = (t[0] + t[1] + t[2]) / 3;
  const square = deviatoricInvariant(t) / 3;
  const size = Math.sqrt(square);
  const xx = t[0] - mean;
  const yy = t[1] - mean;
  const zz = t[2] - mean;
  const determinant =
    xx * (yy * zz - t[4] * t[4]) - t[3] * (t[3] * zz - t[4] * t[5]) + t[5] * (t[3] * t[4] - yy * t[5]);
  const root = size < 1e-100 ? 2 : largestRoot(Math.min(2, Math.abs(determinant) / (square * size)));
  const outlier = size * root;
  const opposite = (outlier + size * Math.sqrt(Math.max(0, 12 - 3 * root * root))) / 2;
  out[0] = mean + (determinant >= 0 ? outlier : opposite);
  out[2] = mean - (determinant >= 0 ? opposite : outlier);
  out[1] = 3 * mean - out[0] - out[2];
}
