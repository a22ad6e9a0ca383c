// What can be kept of a stored run of the same input.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { checkModel } from "../../design/check.js";
import { buildMesh } from "../../mesh/build.js";
import { InputError } from "../../model/errors.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";
import { countMesh } from "./counts.js";
import { type RunSummary, SUMMARY_FILE } from "./format.js";
import { inputHash } from "./identity.js";
import { inputWarnings } from "./ignored.js";
import { withLevelFour } from "./level-four.js";
import { readFields, readMesh } from "./read.js";
import { SOLVER_REVISION } from "./revision.js";
import type { StoredCheckpoint } from "./run-files.js";
import { CHECKPOINT_FILE, readCheckpoint } from "./run-files.js";

export interface Resumption {
  /** Null if the steps must be solved again. */
  checkpoint: StoredCheckpoint | null;
  warnings: string[];
}

const startAgain = (cause: string): Resumption => ({
  checkpoint: null,
  warnings: [`${cause}. The run was solved again from its first step.`],
});

/** Another revision may mesh the same model differently, and its checkpoint then fits no node. */
function hasSameMesh(folder: string, earlier: RunSummary, model: Model): boolean {
  if (earlier.solverRevision === SOLVER_REVISION) return true;
  const mesh = buildMesh(model);
  const { nodes, bricks, cables, shells } = countMesh(mesh);
  if (!isDeepStrictEqual({ ...earlier.mesh, nodes, bricks, cables, shells }, earlier.mesh)) return false;
  if (earlier.storedSteps.length === 0) return true;
  const stored = readMesh(folder);
  const coincide = (a: Float64Array, b: Float64Array): boolean => a.every((x, k) => Math.abs(x - b[k]) < 1e-6);
  return coincide(stored.coordinates, mesh.coordinates) && coincide(stored.cables.points, mesh.cables.points);
}

/** Reads the mesh and the fields of these steps, and so throws an `InputError` that names one that is damaged. */
function checkSteps(folder: string, steps: number[]): void {
  if (steps.length > 0) readMesh(folder);
  for (const step of steps) readFields(folder, step);
}

/**
 * The checkpoint that an unfinished run of `model` can go on from. `earlier` is null if its summary is lost; only a
 * checkpoint of this revision of the solver can then be told to be the run's.
 */
export function findResumption(folder: string, earlier: RunSummary | null, model: Model, fields: boolean): Resumption {
  try {
    const checkpoint = readCheckpoint(folder);
    if (checkpoint === null || checkpoint.fields !== fields) return { checkpoint: null, warnings: [] };
    if (checkpoint.inputHash !== (earlier?.inputHash ?? inputHash(model, false))) {
      return startAgain(`${join(folder, CHECKPOINT_FILE)} is of another run`);
    }
    checkSteps(folder, fields ? checkpoint.curve.map(({ step }) => step) : []);
    if (earlier && !hasSameMesh(folder, earlier, model)) {
      return startAgain("This revision of the solver meshes the model differently");
    }
    const lost = `${join(folder, SUMMARY_FILE)} was missing or damaged, and was made again from the checkpoint.`;
    return { checkpoint, warnings: earlier ? [] : [lost] };
  } catch (error) {
    if (error instanceof InputError) return startAgain(error.message);
    throw error;
  }
}

/** A finished run's summary, with a warning if one of the files that it lists is damaged. */
export function warnOfDamage(folder: string, summary: RunSummary): RunSummary {
  try {
    checkSteps(folder, summary.storedSteps);
    return summary;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...summary, warnings: [...summary.warnings, `${error.message}. A new run would write it again.`] };
  }
}

/** A finished run's summary for a model that may differ in `design` and `measured`; the same object if it does not. */
export function restated(summary: RunSummary, model: Model): RunSummary {
  // A default that has changed since is no change to the model.
  const defaults = model.derived.filter((path) => path.startsWith("design.") && summary.model.derived.includes(path));
  const removed = Object.fromEntries(defaults.map((path) => [path, null]));
  const unread = ({ design, measured, fitted }: Model): unknown =>
    applyOverrides({ design, measured, fitted }, removed);
  if (isDeepStrictEqual(unread(resolveModel(summary.model)), unread(model))) return summary;
  const [earlier, present] = [summary.model, model].map((input) => inputWarnings(input, summary.elastic));
  const warnings = [...present, ...summary.warnings.filter((warning) => !earlier.includes(warning))];
  return withLevelFour({ ...summary, name: model.name, model, checks: checkModel(model), warnings });
}
