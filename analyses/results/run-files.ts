// Which files of a folder are a run's, and whose run it is.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError, unlessRefused } from "../../model/errors.js";
import type { Model } from "../../model/types.js";
import type { Checkpoint } from "../engine-types.js";
import { removeFile, TEMPORARY_SUFFIX } from "./atomic.js";
import { decodeContainer } from "./container.js";
import { contents, defaultFolder, describeFiles, isFolder, RESULTS_FOLDER } from "./folder.js";
import { folderName } from "./folder-name.js";
import { CURVE_FILE, MESH_FILE, type RunSummary, SUMMARY_FILE } from "./format.js";
import { inputHash, modelOfRun } from "./identity.js";
import { readResultFile, readSummary } from "./read.js";
import type { StepRecord } from "./types.js";

export interface StoredCheckpoint {
  inputHash: string;
  /** Whether the steps up to here were stored with their fields. */
  fields: boolean;
  curve: StepRecord[];
  engine: Checkpoint;
}

export const CHECKPOINT_FILE = "checkpoint.bin";
export const COLLECTION_FILE = "results.pvd";
export const REPORT_FILE = "report.html";
export const STEP_FOLDERS = ["fields", "vtu"];

const RUN_FILES = [CHECKPOINT_FILE, COLLECTION_FILE, REPORT_FILE, CURVE_FILE, MESH_FILE, SUMMARY_FILE];
const STEP_FILE = /^step-(\d{4,})(\.bin|-(bricks|bars|shells)\.vtu)$/;

export const summaryIfReadable = (folder: string): RunSummary | null => unlessRefused(() => readSummary(folder));

/** Whether the run came to its own end, with or without a failure load, and stored its fields if they are wanted. */
export function isComplete({ status, curve, storedSteps }: RunSummary, fields: boolean): boolean {
  const hasEnded = status !== "running" && status !== "interrupted" && status !== "error";
  return hasEnded && (!fields || storedSteps.length === curve.length);
}

export const describeOtherRun = ({ name }: RunSummary): string =>
  `the results of another model or other settings ("${name}")`;

/** What a folder without a readable summary holds. */
function describeUnknown(folder: string): string {
  try {
    if (existsSync(join(folder, SUMMARY_FILE))) readSummary(folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { cause } = error.problems[0];
    if (!cause.includes("not a punchfe")) return `a ${SUMMARY_FILE} that ${cause}`;
  }
  return describeFiles(contents(folder));
}

/** Throws an `InputError` that names a damaged one. */
export function readCheckpoint(folder: string): StoredCheckpoint | null {
  const path = join(folder, CHECKPOINT_FILE);
  return existsSync(path) ? decodeContainer<StoredCheckpoint>("checkpoint", readResultFile(path), path) : null;
}

/** Whether the folder has lost its summary, but has a checkpoint of this very run. */
function hasOnlyCheckpoint(folder: string, model: Model, elastic: boolean): boolean {
  if (summaryIfReadable(folder) !== null) return false;
  return unlessRefused(() => readCheckpoint(folder))?.inputHash === inputHash(model, elastic);
}

/** What stands in the way of writing this model's run into the folder. */
export function objectionToRun(folder: string, model: Model, elastic: boolean): string | null {
  const summary = summaryIfReadable(folder);
  if (summary === null) return hasOnlyCheckpoint(folder, model, elastic) ? null : describeUnknown(folder);
  if (modelOfRun(summary, model, elastic) === null) return describeOtherRun(summary);
  const others = contents(folder).filter((name) => !RUN_FILES.includes(name) && !STEP_FOLDERS.includes(name));
  return others.length > 0 ? describeFiles(others) : null;
}

/** Removes the stored steps from `first` on. */
function removeSteps(folder: string, first: number): void {
  for (const steps of STEP_FOLDERS.map((name) => join(folder, name))) {
    if (!isFolder(steps)) continue;
    for (const name of readdirSync(steps)) {
      const step = STEP_FILE.exec(name.replace(TEMPORARY_SUFFIX, ""))?.[1];
      if (step !== undefined && Number(step) >= first) removeFile(join(steps, name));
    }
  }
}

/** Removes what a killed run was writing, and an earlier run's files unless some of its steps are kept. */
export function clearRun(folder: string, keptSteps: number): void {
  for (const name of readdirSync(folder)) {
    const target = name.replace(TEMPORARY_SUFFIX, "");
    const isStale = target !== name || name === REPORT_FILE || (keptSteps === 0 && name !== SUMMARY_FILE);
    if (RUN_FILES.includes(target) && isStale) removeFile(join(folder, name));
  }
  removeSteps(folder, keptSteps);
}

/** The folder under results/ that has this run already, or else a free one. With `resume`, it must have it. */
export function defaultRunFolder(model: Model, elastic: boolean, resume: boolean): string {
  const name = elastic ? `${model.name}-elastic` : model.name;
  const hasRun = (folder: string): boolean =>
    modelOfRun(summaryIfReadable(folder), model, elastic) !== null || hasOnlyCheckpoint(folder, model, elastic);
  if (!resume)
    return defaultFolder(name, (folder) => hasRun(folder) && objectionToRun(folder, model, elastic) === null);
  const folder = defaultFolder(name, hasRun);
  const first = join(RESULTS_FOLDER, folderName(name));
  // Handing on another model's folder, or a damaged one, has the run refused, with the reason.
  return hasRun(folder) || !existsSync(join(first, SUMMARY_FILE)) ? folder : first;
}
