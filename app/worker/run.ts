// One analysis in a browser, kept in its database as the steps arrive.
import { AnalysisError, errorMessage } from "../../analyses/errors.js";
import { solveModel } from "../../analyses/punching/engine.js";
import { containerChunks } from "../../analyses/results/container.js";
import { fieldsFile, MESH_FILE, type RunSummary, SUMMARY_FILE } from "../../analyses/results/format.js";
import { headingOf, Recorder, type RunStore } from "../../analyses/results/recorder.js";
import type { Model } from "../../model/types.js";
import { storeFile } from "../storage.js";

export interface Progress {
  fraction: number;
  step: number;
  loadKn: number;
}

/** The database takes writes in order, so a summary names only what is there. */
function databaseStore(id: number, onFault: (error: unknown) => void): RunStore & { written(): Promise<unknown> } {
  let last: Promise<unknown> = Promise.resolve();
  let waiting: RunSummary | null = null;
  const write = (file: string, bytes: Uint8Array): void => {
    last = Promise.all([last, storeFile(id, file, bytes).catch(onFault)]);
  };
  const writeWaiting = (): Promise<unknown> => {
    const bytes = new TextEncoder().encode(JSON.stringify(waiting));
    waiting = null;
    return storeFile(id, SUMMARY_FILE, bytes).catch(onFault);
  };
  // Without shared memory nothing holds the solver back, so steps can come faster than their summaries are stored.
  const writeSummary = (summary: RunSummary): void => {
    if (waiting === null) last = last.then(writeWaiting);
    waiting = summary;
  };
  return {
    written: () => last,
    begin: writeSummary,
    writeSummary,
    writeMesh: (mesh) => write(MESH_FILE, Buffer.concat(containerChunks("mesh", mesh))),
    writeFields: (step, fields) => write(fieldsFile(step), Buffer.concat(containerChunks("fields", fields))),
    writeCheckpoint() {},
    finish: writeSummary,
  };
}

/** Ends with the run stored, however it ended. Throws only if it could not be stored. */
export async function solveAndStore(
  id: number,
  model: Model,
  threads: number,
  stop: AbortSignal,
  onStored: (progress: Progress | null) => void,
): Promise<void> {
  const storage = new AbortController();
  const store = databaseStore(id, (error) => {
    const cause = `The browser could not store the run (${errorMessage(error)}). Delete earlier runs, and try again.`;
    storage.abort(new AnalysisError(cause));
  });
  const recorder = new Recorder(headingOf(model, false), store, true);
  try {
    recorder.start(null);
    void store.written().then(() => storage.signal.aborted || onStored(null));
    const outcome = await solveModel(model, {
      threads,
      elastic: false,
      fields: true,
      checkpoints: false,
      resumeFrom: null,
      signal: AbortSignal.any([stop, storage.signal]),
      onMesh: (mesh) => recorder.addMesh(mesh),
      onStep(event) {
        recorder.addStep(event);
        const { step, loadKn } = event.record;
        void store.written().then(() => onStored({ fraction: event.progress, step, loadKn }));
      },
    });
    recorder.finish(outcome);
  } catch (error) {
    if (stop.aborted) recorder.breakOff("interrupted", "The run was stopped before it reached failure.");
    else recorder.breakOff("error", errorMessage(error));
  }
  await store.written();
  storage.signal.throwIfAborted();
}
