// Native calls, through the optional package koffi.

import { sharedInts } from "../../materials/shared-memory.js";
import type { JobKind, WorkerPool } from "../worker-pool.js";
import { loadKoffi } from "./koffi.js";

export type Pointer = bigint;

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export interface Region {
  address: Pointer;
  bytes: number;
}

const PAGE_BYTES = 4096;
const CHUNK_BYTES = 2 ** 24;
const MADV_HUGEPAGE = 14;

/** Asks Linux for huge pages, which take fewer faults and address look-ups. `start` is that of a page. */
export function preferHugePages(start: Pointer | Uint8Array, bytes: number): void {
  if (process.platform !== "linux") return;
  const madvise = attempt(() => loadKoffi()?.load("libc.so.6").func("int madvise(void *, size_t, int)"));
  madvise?.(start, bytes, MADV_HUGEPAGE);
}

type Touching = Region & { nextChunk: Int32Array };

function touch({ address, bytes, nextChunk }: Touching): void {
  const koffi = loadKoffi();
  const take = (): number => CHUNK_BYTES * Atomics.add(nextChunk, 0, 1);
  for (let start = take(); koffi && start < bytes; start = take()) {
    const chunk = new Uint8Array(koffi.view(address + BigInt(start), Math.min(CHUNK_BYTES, bytes - start)));
    for (let at = 0; at < chunk.length; at += PAGE_BYTES) chunk[at] = 0;
  }
}

export const TOUCH_JOB: JobKind<Touching> = {
  name: "touch",
  create(data) {
    touch(data);
    return () => {};
  },
};

/** Writes to every page of fresh memory, on all threads; the leader does `work` first. CHOLMOD would do it alone. */
export function touchPagesDuring<Result>(pool: WorkerPool, region: Region, work: () => Result): Result {
  preferHugePages(region.address & BigInt(-PAGE_BYTES), region.bytes);
  const data = { ...region, nextChunk: sharedInts(1) };
  return pool.startDuring(TOUCH_JOB, data, () => {
    const result = work();
    touch(data);
    return result;
  });
}
