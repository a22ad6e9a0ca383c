// Arrays that every solving thread sees.

/** False on a web page that is not cross-origin isolated; a run then has one thread. */
export const CAN_SHARE_MEMORY = typeof SharedArrayBuffer !== "undefined";

export const sharedBytes = (length: number): ArrayBufferLike =>
  CAN_SHARE_MEMORY ? new SharedArrayBuffer(length) : new ArrayBuffer(length);

export function sharedFloats(length: number): Float64Array {
  return new Float64Array(sharedBytes(8 * length));
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(sharedBytes(4 * length));
}

export function shareFloats(values: ArrayLike<number>): Float64Array {
  const copy = sharedFloats(values.length);
  copy.set(values);
  return copy;
}

export function shareInts(values: ArrayLike<number>): Int32Array {
  const copy = sharedInts(values.length);
  copy.set(values);
  return copy;
}
