// A study, from its description to its folder.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { threadCount } from "../punching/threads.js";
import { writeAtomically } from "../results/atomic.js";
import { claimFolder, contents, defaultFolder, describeFiles } from "../results/folder.js";
import { FORMAT_VERSION } from "../results/format.js";
import { REPORT_FILE } from "../results/run-files.js";
import { CaseStore } from "./case-store.js";
import { type CasesProgress, runCases } from "./cases.js";
import { chartSvg } from "./chart.js";
import { studyPage } from "./page.js";
import type { Settings, StudyPlan } from "./plan.js";
import { curvesChart } from "./plots.js";
import { CASES_FOLDER, type CaseState, type StudyCase, type StudyResult, studyResult } from "./result.js";
import { collectAndSubmit } from "./slurm.js";
import { studyCsv } from "./tables.js";

export interface StudyOptions {
  /** The study's folder, which also keeps its cases; by default results/NAME. */
  out?: string;
  /** Model paths and values for every case, after the study's own `set`. */
  set?: Settings;
  /** The cores to use in all; with `slurm`, for each case. */
  threads?: number;
  /** Submits the missing cases to Slurm and returns at once. Call again to collect them. */
  slurm?: boolean;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: CasesProgress): void;
}

/** Writes the viewer of the run in a folder, as its report. */
export type ReportWriter = (folder: string, options: { signal?: AbortSignal }) => Promise<unknown>;

export const STUDY_PAGE = "index.html";
const FILES = { result: "study.json", table: "study.csv", curves: "curves.svg", page: STUDY_PAGE };
const SLURM_FOLDER = "slurm";
const NOT_RUN: CaseState = { hash: null, summary: null, error: null, cached: false };

function storedStudyName(folder: string): string | null {
  try {
    const stored: Partial<StudyResult> = JSON.parse(readFileSync(join(folder, FILES.result), "utf8"));
    return stored.formatVersion === FORMAT_VERSION && stored.meshChanges ? (stored.name ?? null) : null;
  } catch {
    return null;
  }
}

/** A study's folder may be written again by a study of its name, whatever else the user keeps there. */
function objectionToStudy(folder: string, name: string): string | null {
  const stored = storedStudyName(folder);
  if (stored === null) return describeFiles(contents(folder));
  return stored === name ? null : `another study ("${stored}")`;
}

export function defaultStudyFolder(name: string): string {
  return defaultFolder(name, (folder) => storedStudyName(folder) === name);
}

function writeStudy(folder: string, result: StudyResult): void {
  const viewerOf = (item: StudyCase): string | null =>
    existsSync(join(folder, item.folder, REPORT_FILE)) ? `${item.folder}/${REPORT_FILE}` : null;
  writeAtomically(join(folder, FILES.result), `${JSON.stringify(result, null, 2)}\n`);
  writeAtomically(join(folder, FILES.table), studyCsv(result));
  writeAtomically(join(folder, FILES.curves), chartSvg(curvesChart(result)));
  writeAtomically(join(folder, FILES.page), studyPage(result, viewerOf));
}

async function writeReports(
  folder: string,
  states: CaseState[],
  write: ReportWriter,
  signal?: AbortSignal,
): Promise<void> {
  for (const { hash, summary } of states) {
    const run = join(folder, CASES_FOLDER, hash ?? "");
    if (!summary?.storedSteps.length || existsSync(join(run, REPORT_FILE))) continue;
    await write(run, { signal });
  }
}

/** Runs the cases of a planned study that its folder does not have yet, and writes its tables and its page. */
export async function runPlan(
  plan: StudyPlan,
  options: StudyOptions,
  writeReport?: ReportWriter,
): Promise<StudyResult> {
  const { out = defaultStudyFolder(plan.name), signal, onProgress } = options;
  const { fields } = plan;
  const threads = threadCount(options.threads, options.slurm ? 1 : Infinity);
  signal?.throwIfAborted();
  const store = new CaseStore(resolve(out, CASES_FOLDER));

  // Each case has its own lock, so several processes may work on one study; this one is held only to mark the folder.
  const lock = await claimFolder(out, (folder) => objectionToStudy(folder, plan.name), options.force ?? false);
  try {
    if (storedStudyName(out) !== plan.name)
      writeStudy(
        out,
        studyResult(
          plan,
          plan.cases.map(() => NOT_RUN),
        ),
      );
  } finally {
    lock.release();
  }

  const models = plan.cases.map(({ model }) => model);
  const states = options.slurm
    ? await collectAndSubmit(store, models, { folder: resolve(out, SLURM_FOLDER), fields, threads })
    : await runCases(models, { cache: store.folder, fields, threads, signal, onProgress });
  const result = studyResult(plan, states);
  try {
    if (writeReport) await writeReports(out, states, writeReport, signal);
  } finally {
    writeStudy(out, result);
  }
  return result;
}
