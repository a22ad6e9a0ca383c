// The shared memory of the embedded solver. The first write to a page is slow, above all on a virtual machine.
import { sharedInts } from "../../materials/shared-memory.js";
import type { IdleTaskKind, WorkerPool } from "../worker-pool.js";
import { preferHugePages } from "./native.js";

const PAGE_BYTES = 65_536;
/** One page short of 4 GiB, so that the address just past a block never wraps round. */
export const EMBEDDED_LIMIT_BYTES = 2 ** 32 - PAGE_BYTES;
const SYSTEM_PAGE_WORDS = 1024;
const CHUNK_WORDS = 2 ** 19;
/** Below this, huge pages do not repay the loading of koffi. */
const LEAST_HUGE_BYTES = 2 ** 25;

export function createFactorMemory(): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: 1, maximum: EMBEDDED_LIMIT_BYTES / PAGE_BYTES, shared: true });
}

export function growTo(memory: WebAssembly.Memory, bytes: number): void {
  const missing = Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES);
  if (missing > 0) memory.grow(missing);
  if (bytes >= LEAST_HUGE_BYTES) preferHugePages(new Uint8Array(memory.buffer, 0, 1), bytes);
}

export const WARMING_TASK: IdleTaskKind<{ words: Int32Array; nextChunk: Int32Array }> = {
  name: "warming",
  create:
    ({ words, nextChunk }) =>
    () => {
      const start = CHUNK_WORDS * Atomics.add(nextChunk, 0, 1);
      const end = Math.min(start + CHUNK_WORDS, words.length);
      // A write that changes nothing, since the solver may have begun to use the page.
      for (let at = start; at < end; at += SYSTEM_PAGE_WORDS) Atomics.or(words, at, 0);
      return end < words.length;
    },
};

/** Memory whose first `bytes` the followers touch while the leader sets up and orders. */
export function warmFactorMemory(pool: WorkerPool, bytes: number): WebAssembly.Memory {
  const memory = createFactorMemory();
  if (pool.size === 1) return memory;
  growTo(memory, bytes);
  pool.whenIdle(WARMING_TASK, { words: new Int32Array(memory.buffer), nextChunk: sharedInts(1) });
  return memory;
}
