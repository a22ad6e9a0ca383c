// One thread's part in the numerical factorisation.
import type { PoolThread } from "../worker-pool.js";
import type { Kernels } from "./kernels.js";
import { type BlockMap, Field, recordOf, wordOf } from "./layout.js";
import { workingNumbers } from "./precision.js";
import type { Schedule } from "./schedule.js";
import { tilesBefore } from "./symbolic.js";

export interface FactorizationData {
  memory: WebAssembly.Memory;
  entryBytes: number;
  values: Float64Array;
  blocks: BlockMap;
  schedule: Schedule;
  workspaces: number[];
  /** Where each front's panel and update lie, as `MemoryPlan` gives them. */
  panel: Float64Array;
  update: Float64Array;
  /** `factorizationFlags` shared integers, zero at the start. */
  flags: Int32Array;
}

/** The flag that is set when a pivot is not positive. */
export const FAILED = 0;
const NEXT_SUBTREE = 1;
/** Each front then has two: the next strip to hand out, and how many strips of its panel are finished. */
const FRONT_FLAGS = 2;

export function factorizationFlags(frontCount: number): number {
  return FRONT_FLAGS + 2 * frontCount;
}

/** Strips are taken in bands of about so many bytes, which stay in the second-level cache. */
const BAND_BYTES = 393_216;

export function createFactorization(data: FactorizationData, kernels: Kernels, thread: PoolThread): () => void {
  const { values, flags, schedule, entryBytes } = data;
  const { pivotStart, start, block, row } = data.blocks;
  const words = new Uint32Array(data.memory.buffer);
  const numbers = workingNumbers(data.memory, entryBytes);

  /** Adds the matrix entries that lie in the strips first … last of a panel. */
  const addEntries = (front: number, first: number, last: number): void => {
    const panel = words[wordOf(front, Field.panel)] / numbers.BYTES_PER_ELEMENT;
    const width = words[wordOf(front, Field.pivotStrips)];
    for (let place = pivotStart[front], column = 0; place < pivotStart[front + 1]; place++, column += 3) {
      for (let at = start[place], end = start[place + 1]; at < end; at++) {
        const top = row[at];
        if (top + 3 <= 4 * first || top >= 4 * last) continue;
        const transposed = block[at] < 0;
        const source = 9 * (transposed ? ~block[at] : block[at]);
        for (let i = Math.max(0, 4 * first - top); i < 3 && top + i < 4 * last; i++) {
          const target = panel + 16 * tilesBefore((top + i) >> 2, width) + 4 * column + ((top + i) & 3);
          for (let j = 0; j < 3 && column + j <= top + i; j++) {
            numbers[target + 4 * j] += values[source + (transposed ? 3 * j + i : 3 * i + j)];
          }
        }
      }
    }
  };

  /** Waits until more than `strips` strips are finished, and returns how many are. */
  const finishedBeyond = (flag: number, strips: number): number => {
    for (;;) {
      const finished = Atomics.load(flags, flag);
      if (finished > strips) return finished;
      thread.waitWhile(flags, flag, finished);
    }
  };

  /** Any number of threads may run this together: each band follows the bands above it as they are finished. */
  const factorFront = (front: number): void => {
    const record = recordOf(front);
    const width = words[wordOf(front, Field.pivotStrips)];
    const strips = words[wordOf(front, Field.strips)];
    const band = 2 * Math.max(2, Math.min(16, Math.floor(BAND_BYTES / (32 * numbers.BYTES_PER_ELEMENT * width))));
    const next = FRONT_FLAGS + 2 * front;
    const finished = next + 1;
    for (let first = Atomics.add(flags, next, band); first < strips; first = Atomics.add(flags, next, band)) {
      const last = Math.min(first + band, strips);
      kernels.beginStrips(record, entryBytes, first, last);
      addEntries(front, first, last);
      for (let column = 0; column < Math.min(width, last); ) {
        const ready = Math.min(width, column < first ? finishedBeyond(finished, column) : last);
        if (!kernels.eliminateStrips(record, entryBytes, first, last, column, ready)) Atomics.store(flags, FAILED, 1);
        column = ready;
      }
      finishedBeyond(finished, first - 1);
      Atomics.store(flags, finished, last);
      if (thread.size > 1) Atomics.notify(flags, finished);
      kernels.finishStrips(record, entryBytes, first, last);
    }
  };

  const factorSubtree = ([first, root]: [number, number]): void => {
    const workspace = data.workspaces[thread.rank];
    for (let front = first; front <= root && !Atomics.load(flags, FAILED); front++) {
      words[wordOf(front, Field.panel)] = workspace + data.panel[front];
      if (front < root) words[wordOf(front, Field.update)] = workspace + data.update[front];
      factorFront(front);
    }
  };

  return () => {
    const take = (): number => Atomics.add(flags, NEXT_SUBTREE, 1);
    for (let task = take(); task < schedule.subtrees.length; task = take()) factorSubtree(schedule.subtrees[task]);
    for (const front of schedule.shared) {
      thread.barrier();
      if (!Atomics.load(flags, FAILED)) factorFront(front);
    }
  };
}
