import { readWasm } from "./wasm.js";

/** C (3 × columns) = A (3 × depth) · B (depth × columns); addresses and strides in bytes, columns a multiple of 4. */
export type MultiplyThreeRows = (
  c: number,
  strideC: number,
  a: number,
  strideA: number,
  b: number,
  strideB: number,
  columns: number,
  depth: number,
) => void;

/** A SIMD kernel with a small memory of its own. */
export interface SmallProduct {
  multiply: MultiplyThreeRows;
  /** An array in the kernel's memory; its `byteOffset` is its address. */
  allocate(length: number): Float64Array;
}

let compiled: WebAssembly.Module | undefined;

export function createSmallProduct(): SmallProduct {
  compiled ??= new WebAssembly.Module(readWasm("multiply"));
  const { exports } = new WebAssembly.Instance(compiled);
  const { buffer } = exports.memory as WebAssembly.Memory;
  let free = 1024;
  return {
    multiply: exports.multiplyThreeRows as MultiplyThreeRows,
    allocate(length) {
      const array = new Float64Array(buffer, free, length);
      free += 64 * Math.ceil(length / 8);
      return array;
    },
  };
}
