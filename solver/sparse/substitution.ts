// One thread's part in the forward and backward substitution. Each front sums into a vector of its own, in a
// fixed order, so it does not matter which thread takes it.
import type { PoolThread } from "../worker-pool.js";
import type { Kernels } from "./kernels.js";
import { recordOf } from "./layout.js";
import type { SolveSchedule } from "./schedule.js";

export interface SubstitutionData {
  entryBytes: number;
  schedule: SolveSchedule;
  /** `substitutionStages` shared counters, zero at the start: the next task of each stage. */
  tickets: Int32Array;
}

/** Tasks that may run at the same time. */
interface Stage {
  count: number;
  run(task: number): void;
}

export function substitutionStages({ levels }: SolveSchedule): number {
  return 2 + 4 * levels.length;
}

export function createSubstitution(data: SubstitutionData, kernels: Kernels, thread: PoolThread): () => void {
  const { entryBytes, tickets } = data;
  const { subtrees, levels } = data.schedule;
  const parts = thread.size;
  const triangles = (level: number[], kernel: Kernels["forwardPivots"]): Stage => ({
    count: level.length,
    run: (task) => kernel(recordOf(level[task]), entryBytes),
  });
  const rectangles = (level: number[], kernel: Kernels["forwardRows"]): Stage => ({
    count: level.length * parts,
    run: (task) => kernel(recordOf(level[Math.floor(task / parts)]), entryBytes, task % parts, parts),
  });
  const up = (task: number): void => {
    for (let front = subtrees[task][0]; front <= subtrees[task][1]; front++) {
      kernels.forwardPivots(recordOf(front), entryBytes);
      kernels.forwardRows(recordOf(front), entryBytes, 0, 1);
    }
  };
  const down = (task: number): void => {
    for (let front = subtrees[task][1]; front >= subtrees[task][0]; front--) {
      kernels.backwardRows(recordOf(front), entryBytes, 0, 1);
      kernels.backwardPivots(recordOf(front), entryBytes);
    }
  };
  const stages: Stage[] = [
    { count: subtrees.length, run: up },
    ...levels.flatMap((level) => [triangles(level, kernels.forwardPivots), rectangles(level, kernels.forwardRows)]),
    ...levels
      .toReversed()
      .flatMap((level) => [rectangles(level, kernels.backwardRows), triangles(level, kernels.backwardPivots)]),
    { count: subtrees.length, run: down },
  ];
  return () => {
    stages.forEach(({ count, run }, stage) => {
      if (stage > 0) thread.barrier();
      for (let task = Atomics.add(tickets, stage, 1); task < count; task = Atomics.add(tickets, stage, 1)) run(task);
    });
  };
}
