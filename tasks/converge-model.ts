// A convergence study with its pages.
import { join } from "node:path";
import { convergenceOf } from "../analyses/convergence/conclusion.js";
import { refinements } from "../analyses/convergence/refinements.js";
import { CONVERGENCE_FILE, type ConvergenceResult } from "../analyses/convergence/types.js";
import { refuseUnusableLaw } from "../analyses/punching/own-law.js";
import { refuseUnsupported } from "../analyses/punching/unsupported.js";
import { writeRecord } from "../analyses/results/record.js";
import { planStudy } from "../analyses/study/plan.js";
import type { StudyResult } from "../analyses/study/result.js";
import { defaultStudyFolder, runPlan, type StudyOptions } from "../analyses/study/study.js";
import { loadLaw } from "../materials/law-module.js";
import { checkOptions, TASK_OPTIONS } from "../model/arguments.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import type { Model } from "../model/types.js";
import { writePages } from "./run-study.js";

/** `out` is results/NAME-convergence by default. */
export type ConvergenceOptions = Omit<StudyOptions, "slurm">;

const studyName = ({ name }: Model): string => `${name} convergence`;

export const defaultConvergenceFolder = (model: Model): string => defaultStudyFolder(studyName(model));

/** The result, and the study that it is drawn from. */
export async function publishConvergence(
  model: Model,
  options: ConvergenceOptions,
): Promise<{ convergence: ConvergenceResult; study: StudyResult }> {
  const { out = defaultConvergenceFolder(model), threads, force, signal, onProgress } = options;
  refuseUnsupported(model);
  refuseUnusableLaw(model);
  const planned = refinements(model);
  const cases = planned.map(({ name, set }) => ({ name, set }));
  const plan = planStudy({ name: studyName(model), base: model, cases, fields: false });
  const study = await runPlan(plan, { out, threads, force, signal, onProgress });
  const convergence = convergenceOf(model.name, planned, study);
  writeRecord(join(out, CONVERGENCE_FILE), convergence);
  writePages(study, out, convergence.message);
  return { convergence, study };
}

/**
 * Runs a model on three meshes, with half the step and with a tenth of the tolerances, and gives its failure load
 * with a numerical uncertainty. Cases that `out` holds are not run again.
 */
export async function convergeModel(source: ModelSource, options: ConvergenceOptions = {}): Promise<ConvergenceResult> {
  checkOptions(options, { ...TASK_OPTIONS, law: "path", set: "section" });
  const model = modelFrom(source, { ...options.set, ...(await loadLaw(options.law)) });
  return (await publishConvergence(model, options)).convergence;
}
