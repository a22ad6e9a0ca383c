// Runs a study and writes its pages.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../analyses/results/atomic.js";
import { REPORT_FILE } from "../analyses/results/run-files.js";
import { planStudy, type StudyPlan } from "../analyses/study/plan.js";
import type { StudyCase, StudyResult } from "../analyses/study/result.js";
import type { StudyInput } from "../analyses/study/schema.js";
import { studyFile } from "../analyses/study/shipped.js";
import { defaultStudyFolder, runPlan, type StudyOptions } from "../analyses/study/study.js";
import { loadLaw } from "../materials/law-module.js";
import { checkOptions, TASK_OPTIONS } from "../model/arguments.js";
import { chartSvg } from "../viewer/chart.js";
import { PAGE_FILE } from "../viewer/document.js";
import { studyPage } from "../viewer/study/page.js";
import { curvesChart } from "../viewer/study/plots.js";
import { writeReport } from "./write-report.js";

const viewerIn = (out: string, { folder }: StudyCase): string | null =>
  existsSync(join(out, folder, REPORT_FILE)) ? `${folder}/${REPORT_FILE}` : null;

/** `finding` heads the page. */
export function writePages(result: StudyResult, out: string, finding?: string): void {
  writeAtomically(join(out, "curves.svg"), chartSvg(curvesChart(result)));
  writeAtomically(
    join(out, PAGE_FILE),
    studyPage(result, (item) => viewerIn(out, item), finding),
  );
}

/** Runs a planned study, and writes its page and each case's viewer. */
export async function publishPlan(plan: StudyPlan, options: StudyOptions): Promise<StudyResult> {
  const { out = defaultStudyFolder(plan.name), signal } = options;
  const result = await runPlan(plan, { ...options, out });
  try {
    for (const item of plan.fields ? result.cases : []) {
      if (item.curve.length > 0 && !viewerIn(out, item)) await writeReport(join(out, item.folder), { signal });
    }
  } finally {
    writePages(result, out, result.found?.message);
  }
  return result;
}

/**
 * Runs the cases of a study that its folder does not have yet, and writes its tables, its page and each case's viewer.
 * `study` may be the name of one that comes with punchfe. Bad input is refused before any case starts. A case that fails has its cause in the result, and the rest go on.
 */
export async function runStudy(study: string | StudyInput, options: StudyOptions = {}): Promise<StudyResult> {
  checkOptions(options, { ...TASK_OPTIONS, law: "path", set: "section", slurm: "flag" });
  const source = typeof study === "string" ? studyFile(study) : study;
  return publishPlan(planStudy(source, { ...options.set, ...(await loadLaw(options.law)) }), options);
}
