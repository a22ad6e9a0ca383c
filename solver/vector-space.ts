// Vectors of one length in a WebAssembly memory, where their sums run in SIMD.
import { readWasm } from "../elements/wasm.js";

/** The exports of solver/kernels/vectors.ts. */
interface Kernels {
  dot(a: number, b: number, bytes: number): number;
  combine(out: number, scaleA: number, a: number, scaleB: number, b: number, bytes: number): void;
  addScaledThenDot(out: number, scale: number, a: number, b: number, bytes: number): number;
}

const PAGE_BYTES = 65_536;
const LINE_BYTES = 64;

let compiled: WebAssembly.Module | undefined;

/** Its operations take only vectors from its own `allocate`. */
export class VectorSpace {
  private readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private readonly length: number;
  private readonly stride: number;
  private free = 0;

  /** Makes room for `count` vectors; `length` is a multiple of 3. */
  constructor(length: number, count: number) {
    compiled ??= new WebAssembly.Module(readWasm("vectors"));
    this.length = length;
    this.stride = LINE_BYTES * Math.ceil((8 * length) / LINE_BYTES);
    const pages = Math.ceil((count * this.stride) / PAGE_BYTES);
    // Without a maximum, 4 GB of address space would be reserved.
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = memory.buffer;
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
  }

  /** A vector of `values`, or of zeros. */
  allocate(values: ArrayLike<number> = []): Float64Array {
    const vector = new Float64Array(this.buffer, this.free, this.length);
    this.free += this.stride;
    vector.set(values);
    return vector;
  }

  dot(a: Float64Array, b: Float64Array): number {
    return this.kernels.dot(a.byteOffset, b.byteOffset, a.byteLength);
  }

  /** out = scaleA × a + scaleB × b */
  combine(out: Float64Array, scaleA: number, a: Float64Array, scaleB: number, b: Float64Array): void {
    this.kernels.combine(out.byteOffset, scaleA, a.byteOffset, scaleB, b.byteOffset, out.byteLength);
  }

  /** out += scale × a */
  addScaled(out: Float64Array, scale: number, a: Float64Array): void {
    this.combine(out, 1, out, scale, a);
  }

  /** out += scale × a; returns b · out. */
  addScaledThenDot(out: Float64Array, scale: number, a: Float64Array, b: Float64Array): number {
    return this.kernels.addScaledThenDot(out.byteOffset, scale, a.byteOffset, b.byteOffset, out.byteLength);
  }
}
