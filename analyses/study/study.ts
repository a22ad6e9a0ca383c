// A study, from its description to its folder.

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { unlessRefused } from "../../model/errors.js";
import { threadCount } from "../punching/threads.js";
import { writeAtomically } from "../results/atomic.js";
import { claimFolder, contents, defaultFolder, describeFiles } from "../results/folder.js";
import { readRecord, writeRecord } from "../results/record.js";
import { restated } from "../results/resume.js";
import { SOLVER_REVISION } from "../results/revision.js";
import { runAnalysis } from "../run.js";
import { CaseStore } from "./case-store.js";
import { type CasesProgress, runCases } from "./cases.js";
import type { Settings, StudyPlan } from "./plan.js";
import { CASES_FOLDER, type CaseState, type StudyResult, studyResult } from "./result.js";
import { nextValue, type Probe, searchResult } from "./search.js";
import { collectAndSubmit } from "./slurm.js";
import { studyCsv } from "./tables.js";

export interface StudyOptions {
  /** The study's folder, which also keeps its cases; by default results/NAME. */
  out?: string;
  /** Model paths and values for every case, after the study's own `set`. */
  set?: Settings;
  /** The path of a JavaScript module whose concrete law replaces the model's. */
  law?: string;
  /** The cores to use in all; with `slurm`, for each case. */
  threads?: number;
  /** Submits the missing cases to Slurm and returns at once. Call again to collect them. */
  slurm?: boolean;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
  signal?: AbortSignal;
  onProgress?(progress: CasesProgress): void;
}

const FILES = { result: "study.json", table: "study.csv" };
const SLURM_FOLDER = "slurm";
const NOT_RUN: CaseState = { hash: null, summary: null, error: null, cached: false };

const storedStudy = (folder: string): StudyResult | null =>
  readRecord<StudyResult>(join(folder, FILES.result), ["name", "cases", "meshChanges"]);

const storedStudyName = (folder: string): string | undefined => unlessRefused(() => storedStudy(folder))?.name;

/** A study's folder may be written again by a study of its name, whatever else the user keeps there. */
function objectionToStudy(folder: string, name: string): string | null {
  const stored = storedStudy(folder);
  if (stored === null) return describeFiles(contents(folder));
  return stored.name === name ? null : `another study ("${stored.name}")`;
}

export function defaultStudyFolder(name: string): string {
  return defaultFolder(name, (folder) => storedStudyName(folder) === name);
}

function writeStudy(folder: string, result: StudyResult): void {
  writeRecord(join(folder, FILES.result), result);
  writeAtomically(join(folder, FILES.table), studyCsv(result));
}

/** Another revision's cases stay in the folder, and so do the tables that say which is which. */
function keepEarlierTables(folder: string): void {
  for (const name of Object.values(FILES).filter((file) => existsSync(join(folder, file)))) {
    const copy = join(folder, name.replace(".", `-before-revision-${SOLVER_REVISION}.`));
    writeAtomically(copy, [readFileSync(join(folder, name))], true);
  }
}

/** A reused case's own summary, and so its viewer, gets the `design` and `measured` that the study has now. */
async function restateCases(store: CaseStore, { cases, fields }: StudyPlan, states: CaseState[]): Promise<void> {
  for (const [index, { hash, cached }] of states.entries()) {
    const isFirst = states.findIndex((state) => state.hash === hash) === index;
    const stored = hash && cached && isFirst ? store.finished(hash, fields) : null;
    if (!stored || restated(stored, cases[index].model) === stored) continue;
    await runAnalysis(cases[index].model, { out: store.runFolder(stored.inputHash), resume: true, fields, threads: 1 });
  }
}

async function runCasesOf(plan: StudyPlan, out: string, options: StudyOptions): Promise<StudyResult> {
  const { signal, onProgress } = options;
  const { fields } = plan;
  const threads = threadCount(options.threads, options.slurm ? 1 : Infinity);
  signal?.throwIfAborted();
  const store = new CaseStore(resolve(out, CASES_FOLDER));

  // Each case has its own lock, so several processes may work on one study; this one is held only to mark the folder.
  const lock = await claimFolder(out, (folder) => objectionToStudy(folder, plan.name), options.force ?? false);
  try {
    const stored = unlessRefused(() => storedStudy(out));
    const unrun = plan.cases.map(() => NOT_RUN);
    if (stored?.name !== plan.name) writeStudy(out, studyResult(plan, unrun));
    else if (stored.solverRevision !== SOLVER_REVISION) keepEarlierTables(out);
  } finally {
    lock.release();
  }

  const models = plan.cases.map(({ model }) => model);
  const states = options.slurm
    ? await collectAndSubmit(store, models, { folder: resolve(out, SLURM_FOLDER), fields, threads })
    : await runCases(models, { cache: store.folder, fields, threads, signal, onProgress });
  await restateCases(store, plan, states);
  const result = studyResult(plan, states);
  writeStudy(out, result);
  return result;
}

/** Each round adds one case. The rounds of an earlier call are found in the folder, so it goes on where that ended. */
async function runSearch(
  search: NonNullable<StudyPlan["search"]>,
  out: string,
  options: StudyOptions,
): Promise<StudyResult> {
  const solved = new Set<string>();
  let values = [search.values[0], search.values[search.values.length - 1]];
  for (;;) {
    const round = await runCasesOf(search.at(values), out, options);
    for (const { folder, cached } of round.cases) if (!cached) solved.add(folder);
    const probes = round.cases.map(
      ({ status, message, failure }, k): Probe => ({
        value: values[k],
        status,
        message,
        loadKn: failure?.loadKn ?? null,
      }),
    );
    const next = nextValue(search, probes);
    if (next === null) {
      const cases = round.cases.map((item) => ({ ...item, cached: !solved.has(item.folder) }));
      const result = { ...round, cases, found: searchResult(search, probes) };
      writeStudy(out, result);
      return result;
    }
    values = [...values, next].sort((a, b) => a - b);
  }
}

/** Runs the cases of a planned study that its folder does not have yet, and writes its tables. */
export function runPlan(plan: StudyPlan, options: StudyOptions): Promise<StudyResult> {
  const { out = defaultStudyFolder(plan.name) } = options;
  return plan.search ? runSearch(plan.search, out, options) : runCasesOf(plan, out, options);
}
