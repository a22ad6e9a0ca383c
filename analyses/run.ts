// One analysis, from a model to its summary and, if asked, its folder.
import { loadLaw } from "../materials/law-module.js";
import { checkOptions, TASK_OPTIONS } from "../model/arguments.js";
import { InputError } from "../model/errors.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import type { Model } from "../model/types.js";
import { refuseIfNoAddressSpace } from "./address-space.js";
import { AnalysisError, errorMessage } from "./errors.js";
import { solveModel } from "./punching/engine.js";
import { refuseUnusableLaw } from "./punching/own-law.js";
import { threadsOfRun } from "./punching/threads.js";
import { refuseUnsupported } from "./punching/unsupported.js";
import { refuseIfTooLarge } from "./resources.js";
import { claimFolder } from "./results/folder.js";
import type { RunSummary } from "./results/format.js";
import { modelOfRun } from "./results/identity.js";
import { headingOf, Recorder } from "./results/recorder.js";
import { findResumption, restated, warnOfDamage } from "./results/resume.js";
import { warnOfOtherSolver } from "./results/revision.js";
import type { StoredCheckpoint } from "./results/run-files.js";
import { describeOtherRun, isComplete, objectionToRun, summaryIfReadable } from "./results/run-files.js";
import type { StepRecord } from "./results/types.js";
import { RunWriter } from "./results/writer.js";

export interface RunProgress {
  /** A guess at the part of the run that is done, 0 to 1. */
  fraction: number;
  /** The step just solved. */
  step: StepRecord;
}

export interface RunOptions {
  /** The folder for the results. Without one, nothing is written. */
  out?: string;
  /** Whether `out` gets the mesh and each step's fields, which the viewer and ParaView need. True by default. */
  fields?: boolean;
  /** By default the number of cores. Results do not depend on it. */
  threads?: number;
  /** The path of a JavaScript module whose concrete law replaces the model's. */
  law?: string;
  /** One linear step under a fixed load. */
  elastic?: boolean;
  /** Goes on from the last checkpoint in `out`; a run that has ended is only read. */
  resume?: boolean;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: RunProgress): void;
}

async function solve(
  recorder: Recorder,
  resumeFrom: StoredCheckpoint | null,
  options: RunOptions,
): Promise<RunSummary> {
  const { signal } = options;
  try {
    recorder.start(resumeFrom);
    const outcome = await solveModel(recorder.model, {
      threads: threadsOfRun(options.threads),
      elastic: options.elastic ?? false,
      fields: recorder.storesFields,
      checkpoints: options.out !== undefined,
      resumeFrom: resumeFrom?.engine ?? null,
      signal,
      onMesh: (mesh) => recorder.addMesh(mesh),
      onStep: (event) => {
        recorder.addStep(event);
        options.onProgress?.({ fraction: event.progress, step: event.record });
      },
    });
    return recorder.finish(outcome);
  } catch (error) {
    if (signal?.aborted) {
      recorder.breakOff("interrupted", "The run was interrupted before it reached failure.");
      throw signal.reason;
    }
    recorder.breakOff("error", errorMessage(error));
    if (error instanceof InputError || error instanceof AnalysisError) throw error;
    throw new AnalysisError(`The analysis stopped: ${errorMessage(error)}`, { cause: error });
  }
}

/** Files of the user's own may lie beside a run that is carried on, since nothing but its own steps is added. */
function objectionToResuming(folder: string, model: Model, elastic: boolean): string | null {
  const summary = summaryIfReadable(folder);
  if (summary === null) return objectionToRun(folder, model, elastic);
  if (modelOfRun(summary, model, elastic) !== null) return null;
  throw new InputError({ field: "--resume", cause: `cannot go on: ${folder} holds ${describeOtherRun(summary)}` });
}

/**
 * Analyses a model to failure. A run that ends without one resolves too, with `failure` null: read `status`.
 * Rejects with an `InputError` for bad input, an `AnalysisError` if it could not go on, or the signal's reason.
 */
export async function runAnalysis(source: ModelSource, options: RunOptions = {}): Promise<RunSummary> {
  checkOptions(options, { ...TASK_OPTIONS, law: "path", fields: "flag", elastic: "flag", resume: "flag" });
  const { out, elastic = false, resume = false, fields = true } = options;
  options.signal?.throwIfAborted();
  if (resume && out === undefined) throw new InputError({ field: "resume", cause: "needs `out`, the run's folder" });
  const model = modelFrom(source, await loadLaw(options.law));
  const threads = threadsOfRun(options.threads);
  refuseUnsupported(model);
  if (!elastic) refuseUnusableLaw(model);
  refuseIfTooLarge(model, threads);
  refuseIfNoAddressSpace(threads);
  if (out === undefined) return solve(new Recorder(headingOf(model, elastic), null, false), null, options);

  const objection = resume ? objectionToResuming : objectionToRun;
  const lock = await claimFolder(out, (folder) => objection(folder, model, elastic), options.force ?? false);
  try {
    const writer = new RunWriter(out, lock);
    const earlier = resume ? summaryIfReadable(out) : null;
    const ownModel = modelOfRun(earlier, model, elastic);
    const heading = headingOf(ownModel ?? model, elastic);
    if (!resume || (earlier && !ownModel)) return await solve(new Recorder(heading, writer, fields), null, options);
    if (earlier && isComplete(earlier, fields)) {
      const summary = restated(earlier, heading.model);
      if (summary !== earlier) writer.restate(summary);
      return warnOfDamage(out, warnOfOtherSolver(summary));
    }
    const { checkpoint, warnings } = findResumption(out, earlier, heading.model, fields);
    const begun = checkpoint && earlier ? { inputHash: earlier.inputHash, solverRevision: earlier.solverRevision } : {};
    return await solve(new Recorder({ ...heading, ...begun }, writer, fields, warnings), checkpoint, options);
  } finally {
    lock.release();
  }
}
