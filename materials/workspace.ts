/** Working space for a law. With a buffer of its own, and as a constant of a module, it compiles to a plain address. */
export const workspace = (length: number): Float64Array => new Float64Array(new ArrayBuffer(8 * length));
