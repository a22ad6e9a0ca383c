// Runs an assessment and writes its calculation sheets.
import { join } from "node:path";
import { type RunAssessmentOptions, runAssessment } from "../analyses/assessment/assess.js";
import { sheetFile } from "../analyses/assessment/folder.js";
import type { Assessment } from "../analyses/assessment/types.js";
import { writeAtomically } from "../analyses/results/atomic.js";
import { checkOptions, TASK_OPTIONS } from "../model/arguments.js";
import { refuseUnknownWord } from "../model/errors.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import { assessmentPage } from "../viewer/assessment/page.js";
import { UNIT_SYSTEMS, type UnitSystem } from "../viewer/sheet/figures.js";
import { refuseAsSheet } from "./write-sheet.js";

export interface AssessmentOptions extends RunAssessmentOptions {
  /** A file for the sheet, besides the one in `out`. */
  report?: string;
  /** Of the sheet; `si` by default. */
  units?: UnitSystem;
}

/**
 * A design resistance from nonlinear runs, by the least of the safety formats or by one. Runs that `out` holds are not made again.
 * If they give no resistance it still resolves, with `resistanceKn: null` and the reason in `message`.
 */
export async function assessModel(source: ModelSource, options: AssessmentOptions = {}): Promise<Assessment> {
  checkOptions(options, { ...TASK_OPTIONS, modelUncertainty: "number", meanRun: "flag", report: "path" });
  const { out, report, units = "si" } = options;
  refuseUnknownWord("units", units, UNIT_SYSTEMS);
  if (report !== undefined) refuseAsSheet(report);
  const model = modelFrom(source);
  const assessments = await runAssessment(model, options);
  for (const each of assessments) {
    if (out) writeAtomically(join(out, sheetFile(each)), assessmentPage(each, model, units));
  }
  if (report) writeAtomically(report, assessmentPage(assessments[0], model, units));
  return assessments[0];
}
