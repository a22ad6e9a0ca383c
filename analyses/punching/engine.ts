// Runs an analysis on worker threads, so that the caller's thread stays free.
import { moduleOf } from "../../materials/law-module.js";
import { sharedInts } from "../../materials/shared-memory.js";
import { InputError } from "../../model/errors.js";
import type { Model } from "../../model/types.js";
import { createLinks } from "../../solver/worker-pool.js";
import type { EngineOptions } from "../engine-types.js";
import { AnalysisError } from "../errors.js";
import type { Outcome } from "../results/types.js";
import type { Report } from "./messages.js";
import { takeThreads } from "./threads.js";

export async function solveModel(model: Model, options: EngineOptions): Promise<Outcome> {
  const { threads, elastic, fields, checkpoints, resumeFrom, signal } = options;
  signal?.throwIfAborted();
  const workers = takeThreads(threads);
  const channels = Array.from({ length: threads }, () => new MessageChannel());
  const finished = new AbortController();
  const stepPending = sharedInts(1);
  const allowNextStep = (): void => {
    Atomics.store(stepPending, 0, 0);
    Atomics.notify(stepPending, 0);
  };
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason), { signal: finished.signal });
      const died = (cause?: unknown): void => {
        const reason = cause instanceof Error ? `: ${cause.message}` : "; it may have run out of memory";
        reject(new AnalysisError(`a solving thread died${reason}`, { cause }));
      };
      const receive = (report: Report): void => {
        if (finished.signal.aborted || signal?.aborted) return;
        try {
          if ("mesh" in report) options.onMesh?.(report.mesh);
          else if ("step" in report) {
            options.onStep?.(report.step);
            setTimeout(allowNextStep);
          } else if ("outcome" in report) resolve(report.outcome);
          else throw "problems" in report ? new InputError(report.problems) : report.error;
        } catch (error) {
          finished.abort();
          reject(error);
        }
      };
      for (const link of createLinks(threads)) {
        const { port1, port2: reports } = channels[link.rank];
        // A Web Worker waits for this, to know that its port is connected.
        port1.postMessage("ready");
        port1.onmessage = ({ data }) => receive(data);
        // The thread's error, which has the cause, gets a moment to arrive first.
        port1.addEventListener("close", () => finished.signal.aborted || setTimeout(died, 100));
        const own = { elastic, fields, checkpoints, resumeFrom: link.rank === 0 ? resumeFrom : null };
        workers.assign({ link, reports, stepPending, model, law: moduleOf(model.concrete), options: own }).catch(died);
      }
    });
  } finally {
    finished.abort();
    for (const { port1 } of channels) port1.close();
    await workers.destroy();
  }
}
