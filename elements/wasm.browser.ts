import type { KernelName } from "./wasm.js";

/** The kernels' bytes, which the build writes into the bundle. */
declare const KERNELS: Record<KernelName, number[]>;

export const readWasm = (name: KernelName): Uint8Array<ArrayBuffer> => Uint8Array.from(KERNELS[name]);

/** A page cannot set the engine's flags. */
export function enableRelaxedSimd(): void {}
