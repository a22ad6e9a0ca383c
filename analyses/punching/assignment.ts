// What a solving thread does: it leads the analysis, or follows the thread that does.
import { CAN_SHARE_MEMORY } from "../../materials/shared-memory.js";
import { InputError } from "../../model/errors.js";
import { ASSEMBLY_JOB } from "../../solver/assembly.js";
import { SPARSE_IDLE_TASKS, SPARSE_JOBS } from "../../solver/sparse/index.js";
import { follow, lead } from "../../solver/worker-pool.js";
import { analysePunching } from "./analysis.js";
import type { Assignment, Report } from "./messages.js";

export async function carryOut({ link, reports, stepPending, model, law, options }: Assignment): Promise<void> {
  // Reports are copied. Transferring any buffer makes V8 check every typed array on this thread, a quarter slower.
  const send = (report: Report): void => reports.postMessage(report);
  // Keeps the port open for as long as the thread lives.
  reports.onmessage = () => {};
  try {
    // Imported only if needed: it brings the model's schema, which would delay every thread.
    if (law) await (await import("../../materials/law-module.js")).loadLaw(law);
    if (link.rank > 0) {
      await follow(link, [ASSEMBLY_JOB, ...SPARSE_JOBS], SPARSE_IDLE_TASKS);
      return;
    }
    const pool = lead(link);
    const outcome = analysePunching(pool, model, {
      ...options,
      onMesh: (mesh) => send({ mesh }),
      onStep: (step) => {
        // On a slow disk, steps would otherwise pile up in memory and keep Ctrl-C waiting behind them.
        while (CAN_SHARE_MEMORY && Atomics.exchange(stepPending, 0, 1) === 1) Atomics.wait(stepPending, 0, 1);
        send({ step });
      },
    });
    pool.stop();
    send({ outcome });
  } catch (error) {
    send(error instanceof InputError ? { problems: error.problems } : { error: error as Error });
  }
}
