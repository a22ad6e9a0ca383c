import { enableRelaxedSimd, readWasm } from "../../elements/wasm.js";

/** The exports of solver/kernels/cholesky.ts. `front` is the address of a front's record. */
export interface Kernels {
  beginStrips(front: number, entryBytes: number, first: number, last: number): void;
  eliminateStrips(front: number, entryBytes: number, first: number, last: number, from: number, to: number): number;
  finishStrips(front: number, entryBytes: number, first: number, last: number): void;
  forwardPivots(front: number, entryBytes: number): void;
  forwardRows(front: number, entryBytes: number, part: number, parts: number): void;
  backwardRows(front: number, entryBytes: number, part: number, parts: number): void;
  backwardPivots(front: number, entryBytes: number): void;
}

/** The build with fused multiply-add where the engine accepts it, else the plain one. */
function chooseKernels(): Uint8Array<ArrayBuffer> {
  const fused = readWasm("cholesky-fused");
  if (!WebAssembly.validate(fused)) enableRelaxedSimd();
  return WebAssembly.validate(fused) ? fused : readWasm("cholesky");
}

let compiled: WebAssembly.Module | undefined;

export function compileKernels(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(chooseKernels());
  return compiled;
}

export function instantiateKernels(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
}
