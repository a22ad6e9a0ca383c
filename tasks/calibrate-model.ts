// Runs a calibration and writes its page.
import { join } from "node:path";
import { type CalibrationOptions, runCalibration } from "../analyses/calibration/calibrate.js";
import { defaultCalibrationFolder } from "../analyses/calibration/folder.js";
import { type CalibrationPlan, planCalibration } from "../analyses/calibration/plan.js";
import type { CalibrationResult } from "../analyses/calibration/types.js";
import { writeAtomically } from "../analyses/results/atomic.js";
import { loadLaw } from "../materials/law-module.js";
import { checkOptions, TASK_OPTIONS } from "../model/arguments.js";
import type { ModelSource } from "../model/read.js";
import { calibrationPage, fitChart } from "../viewer/calibration/page.js";
import { chartSvg } from "../viewer/chart.js";
import { PAGE_FILE } from "../viewer/document.js";

export async function publishCalibration(
  plan: CalibrationPlan,
  options: CalibrationOptions,
): Promise<CalibrationResult> {
  const { out = defaultCalibrationFolder(plan.name) } = options;
  const result = await runCalibration(plan, { ...options, out });
  writeAtomically(join(out, "fit.svg"), chartSvg(fitChart(result, 0)));
  writeAtomically(join(out, PAGE_FILE), calibrationPage(result));
  return result;
}

/**
 * Fits values of a model, or of several at once, to what `measured` says of their tests, and writes the fitted models
 * and a page. Resolves also when no value fits: read `status`. A second call goes on from the runs in its folder.
 */
export async function calibrateModel(
  models: ModelSource | ModelSource[],
  options: CalibrationOptions = {},
): Promise<CalibrationResult> {
  checkOptions(options, {
    ...TASK_OPTIONS,
    law: "path",
    fit: "texts",
    set: "section",
    tolerance: "number",
    onTrial: "callback",
  });
  const set = { ...options.set, ...(await loadLaw(options.law)) };
  return publishCalibration(planCalibration([models].flat(), { ...options, set }), options);
}
