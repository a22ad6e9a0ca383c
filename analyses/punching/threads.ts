// The solving threads. This file imports little, so that they can start while the rest of the program loads.
// In a browser, threads.browser.ts takes its place.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { StaticPool } from "node-worker-threads-pool";
import { InputError } from "../../model/errors.js";
import { threadsThatFit } from "../address-space.js";
import type { Assignment, Threads } from "./messages.js";

const MAX_THREADS = 1024;
/** One analysis has too little work between barriers for more threads than this. */
const DEFAULT_THREADS_OF_A_RUN = 16;

export function threadCount(given: number | undefined, mostByDefault: number = DEFAULT_THREADS_OF_A_RUN): number {
  if (given === undefined) return Math.min(availableParallelism(), mostByDefault);
  if (Number.isInteger(given) && given >= 1 && given <= MAX_THREADS) return given;
  throw new InputError({ field: "threads", cause: `expected a whole number from 1 to ${MAX_THREADS}, not ${given}` });
}

export function threadsOfRun(given: number | undefined): number {
  return threadCount(given, Math.max(1, Math.min(DEFAULT_THREADS_OF_A_RUN, threadsThatFit())));
}

const waiting = new Map<number, Threads>();

function startThreads(size: number): Threads {
  const task = createRequire(import.meta.url).resolve("#dist/analyses/punching/worker-entry.cjs");
  const pool = new StaticPool<(assignment: Assignment) => void>({ size, task });
  return {
    assign(assignment) {
      // Node's ports are the web's, but are declared apart.
      const ports = [assignment.reports, ...assignment.link.ports] as never[];
      return pool.createExecutor().setTransferList(ports).exec(assignment);
    },
    destroy: () => pool.destroy(),
  };
}

/** The caller destroys them. */
export function takeThreads(size: number): Threads {
  const early = waiting.get(size);
  waiting.delete(size);
  return early ?? startThreads(size);
}

/** Starts the threads for an analysis that `work` is about to make, and ends them if it makes none. */
export async function withThreadsStarted<Result>(
  given: number | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const size = given ?? threadsOfRun(undefined);
  // More threads than cores gain nothing by an early start, and may yet be refused.
  if (size <= Math.min(availableParallelism(), threadsThatFit())) waiting.set(size, takeThreads(size));
  try {
    return await work();
  } finally {
    if (waiting.has(size)) await takeThreads(size).destroy();
  }
}
