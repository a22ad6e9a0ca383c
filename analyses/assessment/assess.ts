// A design resistance from nonlinear runs, which are made and kept as the cases of a study are.
import { join } from "node:path";
import { Worksheet } from "../../design/worksheet.js";
import { layerCount } from "../../mesh/layers.js";
import { meshedSymmetry } from "../../mesh/meshed-part.js";
import { brickSize } from "../../mesh/rings.js";
import { symmetryName } from "../../mesh/symmetry.js";
import { InputError, refuseUnknownWord } from "../../model/errors.js";
import type { Model } from "../../model/types.js";
import { findConvergence } from "../convergence/quote.js";
import { refuseUnsupported } from "../punching/unsupported.js";
import type { RunSummary } from "../results/format.js";
import { inputHash } from "../results/identity.js";
import { type CaseResult, type CasesProgress, runCases } from "../study/cases.js";
import { CASES_FOLDER } from "../study/result.js";
import { underDesignActions } from "./actions.js";
import { conclude, concludeEach, type FinishedRun } from "./conclusion.js";
import { useAssessmentFolder } from "./folder.js";
import { FORMATS } from "./formats.js";
import { describeStrengths, modelWith, strengthsAt } from "./strengths.js";
import { type Assessment, type AssessmentRun, SAFETY_FORMATS, type SafetyFormat } from "./types.js";

const UNCERTAINTY_RANGE = [1, 3];

export interface RunAssessmentOptions {
  /** By default all three, and the least governs. */
  format?: SafetyFormat;
  /** γRd, from 1 to 3. By default from the scatter on tests and of the geometry, and at least 1.42. */
  modelUncertainty?: number;
  /** Adds the run with mean strengths to a format that lacks it, to compare the failure modes. */
  meanRun?: boolean;
  /** A folder for the result, its sheet and the runs, which a later call reuses. Without it nothing is kept. */
  out?: string;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
  /** The cores to use in all. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?(progress: CasesProgress): void;
}

function describeMesh({ model, mesh }: RunSummary): string {
  const part = { quarter: "a quarter", half: "a half", none: "the whole" }[symmetryName(meshedSymmetry(model))];
  const density = Object.entries(model.mesh).some(([, value]) => typeof value === "number")
    ? `${model.mesh.density} with sizes of its own`
    : model.mesh.density;
  const bricks = `${layerCount(model)} layers of bricks, ${brickSize(model).toFixed(0)} mm long at the column`;
  return `${density}: ${bricks}; ${mesh.nodes} nodes in ${part} of the slab`;
}

function finishedRun(
  planned: Pick<AssessmentRun, "name" | "values">,
  { summary, error, hash, cached }: CaseResult,
  kept: boolean,
): FinishedRun {
  const failure = summary?.failure ?? null;
  const run: AssessmentRun = {
    ...planned,
    loadKn: failure?.loadKn ?? null,
    failure,
    message: summary?.message ?? error ?? "It did not run.",
    curve: (summary?.curve ?? []).map(({ deflectionMm, loadKn }) => [deflectionMm, loadKn]),
    mesh: summary && describeMesh(summary),
    folder: kept && summary ? `${CASES_FOLDER}/${hash}` : null,
    cached,
  };
  return { run, trust: summary?.trust ?? null, firstLoss: summary?.firstLoss, warnings: summary?.warnings ?? [] };
}

/** Bad input is refused before any run starts. The assessment comes first; one of several formats is followed by each alone. */
export async function runAssessment(model: Model, options: RunAssessmentOptions): Promise<Assessment[]> {
  const { format, modelUncertainty, meanRun = false, out, force = false, threads, signal, onProgress } = options;
  refuseUnknownWord("format", format, SAFETY_FORMATS);
  const [least, most] = UNCERTAINTY_RANGE;
  if (modelUncertainty !== undefined && !(modelUncertainty >= least && modelUncertainty <= most)) {
    throw new InputError({
      field: "modelUncertainty",
      cause: `expected a factor from ${least} to ${most}, not ${modelUncertainty}`,
    });
  }
  const { analysed, loading } = underDesignActions(model);
  refuseUnsupported(analysed);
  const formats = format === undefined ? SAFETY_FORMATS : [format];
  const levels = new Set([...formats.flatMap((name) => FORMATS[name].levels), ...(meanRun ? (["mean"] as const) : [])]);
  const sheet = new Worksheet();
  describeStrengths(model, sheet);
  const planned = [...levels].map((name) => ({ name, values: strengthsAt(name, model, sheet) }));
  const models = planned.map(({ name, values }) => modelWith(analysed, name, values));
  signal?.throwIfAborted();
  if (out !== undefined) await useAssessmentFolder(out, model.name, force);

  const cache = out === undefined ? undefined : join(out, CASES_FOLDER);
  const results = await runCases(models, { cache, fields: cache !== undefined, threads, signal, onProgress });
  const finished = planned.map((run, k) => finishedRun(run, results[k], cache !== undefined));
  const convergence = findConvergence(inputHash(analysed, false), out) ?? findConvergence(inputHash(model, false), out);
  const evidence = { model, analysed, loading, finished, convergence, givenUncertainty: modelUncertainty };
  const together = conclude(evidence, formats);
  const assessments = [together, ...(formats.length > 1 ? concludeEach(evidence, together) : [])];
  if (out !== undefined) await useAssessmentFolder(out, model.name, force, assessments);
  return assessments;
}
