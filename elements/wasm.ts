// Loads the compiled kernels. In a browser, wasm.browser.ts takes this file's place.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

export type KernelName = "multiply" | "vectors" | "cholesky" | "cholesky-fused";

export function readWasm(name: KernelName): Uint8Array<ArrayBuffer> {
  return readFileSync(createRequire(import.meta.url).resolve(`#dist/solver/kernels/${name}.wasm`));
}

/** Later versions of Node have relaxed SIMD without a flag; in Node 20 it is known to work on x64. */
export function enableRelaxedSimd(): void {
  if (process.versions.v8.startsWith("11.3.") && process.arch === "x64") {
    setFlagsFromString("--experimental-wasm-relaxed-simd");
  }
}
