// What a study finds: study.json.
import { brickSize } from "../../mesh/rings.js";
import { valueAt } from "../../model/fields.js";
import type { Gauge, Model } from "../../model/types.js";
import { FORMAT_VERSION, type RunSummary } from "../results/format.js";
import { inputHash } from "../results/identity.js";
import { SOLVER_REVISION } from "../results/revision.js";
import type { ArmStation, CurvePoint, Failure, StepRecord } from "../results/types.js";
import { groupBy } from "../validation/statistics.js";
import { VERSION } from "../version.js";
import type { CaseResult } from "./cases.js";
import type { PlannedCase, Sampling, Settings, StudyPlan } from "./plan.js";
import { type ScatterResult, scatterResult } from "./scatter.js";
import type { SearchResult } from "./search.js";
import { otherValues } from "./varying.js";

export const CASES_FOLDER = "cases";

export interface StudyCase {
  name: string;
  /** The listed case that it is, or is a variation of; empty if the study lists none. */
  group: string;
  /** The varied paths with their values, quantities in mm, kN and MPa. */
  values: Settings;
  /** Every other value of the model that differs between the cases. */
  otherValues: Settings;
  /** Of a sample: the name of its entry in `scatter`. */
  family: string | null;
  /** The measured failure load. */
  testKn: number | null;
  /** Its place in the study's `tests`. Older studies lack it. */
  test?: number;
  /** The run's own status, `error` if it broke off, or `pending` if it has yet to end. */
  status: Exclude<RunSummary["status"], "running" | "interrupted" | "elastic"> | "pending";
  message: string;
  failure: Failure | null;
  /** The concrete's law. Release 0.1.0 did not store it, nor `brickMm` and `arm`. */
  law: string;
  nodes: number | null;
  /** The radial size of the bricks at the column. */
  brickMm: number;
  /** The forces at failure along the shearhead's arm that has most shear; null without one. */
  arm: ArmStation[] | null;
  warnings: string[];
  curve: (CurvePoint & Pick<StepRecord, "gauges">)[];
  /** The case's run folder, relative to the study's. */
  folder: string;
  /** Whether it had ended before this call. */
  cached: boolean;
}

/** Of cases that differ only in their mesh: what the step between the two finest did to the failure load. */
export interface MeshChange {
  from: { name: string; nodes: number; loadKn: number };
  to: { name: string; nodes: number; loadKn: number };
  percent: number;
}

export interface StudyResult {
  formatVersion: typeof FORMAT_VERSION;
  version: string;
  solverRevision: number;
  name: string;
  notes: string;
  status: "done" | "pending";
  parameters: string[];
  cases: StudyCase[];
  meshChanges: MeshChange[];
  scatter: ScatterResult[];
  /** Of a study with `scatter`. Older studies lack it. */
  sampling?: Sampling;
  /** The base models, and the different tests that the cases stand for. */
  models: Model[];
  tests: Pick<Model, "name" | "measured">[];
  /** The gauges of the cases, each name once. */
  gauges: Gauge[];
  /** What the runs say of how far they can be trusted, each statement once. */
  trust: string[];
  /** Only of a study with `find`. */
  found?: SearchResult;
}

/** A case that has no result yet has neither a summary nor an error, or has a Slurm task. */
export type CaseState = CaseResult & { task?: string | null };

/** A quantity that was given with a unit is shown as the number it became. */
function plainValues({ values, model }: PlannedCase): Settings {
  const entries = Object.entries(values).map(([path, given]) => {
    const resolved = valueAt(model, path.split("."));
    const isQuantity = typeof given === "string" && [resolved].flat().every((part) => typeof part === "number");
    // A square's size resolves to a pair of equal numbers.
    const [first, ...others] = [resolved].flat();
    const isSingle = isQuantity && others.every((part) => part === first);
    return [path, isSingle ? Number(Number(first).toPrecision(6)) : given];
  });
  return Object.fromEntries(entries);
}

function describeState({ summary, error, task }: CaseState): Pick<StudyCase, "status" | "message"> {
  if (summary) return { status: summary.status as StudyCase["status"], message: summary.message };
  if (!task)
    return error === null ? { status: "pending", message: "Not yet run" } : { status: "error", message: error };
  return { status: "pending", message: `Slurm task ${task}${error === null ? "" : `. The last try failed: ${error}`}` };
}

function mostLoadedArm(summary: RunSummary | null): ArmStation[] | null {
  const arms = summary?.failure ? (summary.shearhead?.arms ?? []) : [];
  const shearOf = (stations: ArmStation[]): number => Math.max(...stations.map(({ shearKn }) => shearKn));
  return arms.map(({ stations }) => stations).sort((a, b) => shearOf(b) - shearOf(a))[0] ?? null;
}

function studyCase(planned: PlannedCase, state: CaseState, others: Settings): StudyCase {
  const { summary } = state;
  return {
    name: planned.name,
    group: planned.group,
    values: plainValues(planned),
    otherValues: others,
    family: planned.sample?.family ?? null,
    testKn: planned.model.measured?.loadKn ?? null,
    ...describeState(state),
    failure: summary?.failure ?? null,
    law: planned.model.concrete.law ?? planned.model.concrete.model,
    nodes: summary?.mesh.nodes ?? null,
    brickMm: brickSize(planned.model),
    arm: mostLoadedArm(summary),
    warnings: summary?.warnings ?? planned.model.warnings,
    curve: (summary?.curve ?? []).map(({ step, loadKn, deflectionMm, rotationMrad, gauges }) => ({
      step,
      loadKn,
      deflectionMm,
      rotationMrad,
      ...(gauges && { gauges }),
    })),
    folder: `${CASES_FOLDER}/${inputHash(planned.model, false)}`,
    cached: state.cached,
  };
}

/** A family with a mesh that gave no load is passed over: the change that could be given might not be the last. */
function meshChanges(plan: StudyPlan, cases: StudyCase[]): MeshChange[] {
  const families = new Map<string, StudyCase[]>();
  for (const [index, { model }] of plan.cases.entries()) {
    const family = inputHash({ ...model, mesh: plan.cases[0].model.mesh }, false);
    families.set(family, [...(families.get(family) ?? []), cases[index]]);
  }
  return [...families.values()].flatMap((family) => {
    const points = family.flatMap(({ name, nodes, failure }) =>
      nodes && failure ? [{ name, nodes, loadKn: failure.loadKn }] : [],
    );
    const [to, ...coarser] = points.sort((a, b) => b.nodes - a.nodes);
    const from = coarser.find(({ nodes }) => nodes < to.nodes);
    return from && points.length === family.length ? [{ from, to, percent: 100 * (to.loadKn / from.loadKn - 1) }] : [];
  });
}

function scatterOf(plan: StudyPlan, cases: StudyCase[]): ScatterResult[] {
  const samples = plan.cases.flatMap(({ sample }, index) => {
    const { failure, status } = cases[index];
    return sample ? [{ ...sample, loadKn: failure?.loadKn ?? null, isPending: status === "pending" }] : [];
  });
  return groupBy(samples, ({ family }) => family).map(([family, own]) => scatterResult(family, own));
}

function testsOf({ cases }: StudyPlan): StudyResult["tests"] {
  const tested = cases.filter(({ model }) => model.measured);
  const tests = groupBy(tested, ({ model }) => JSON.stringify(model.measured));
  return tests.map(([, [{ testName, model }]]) => ({ name: testName, measured: model.measured }));
}

export function studyResult(plan: StudyPlan, states: CaseState[]): StudyResult {
  const others = otherValues(plan);
  const tests = testsOf(plan);
  const measured = tests.map((test) => JSON.stringify(test.measured));
  const cases = plan.cases.map((planned, index) => ({
    ...studyCase(planned, states[index], others[index]),
    ...(planned.model.measured && { test: measured.indexOf(JSON.stringify(planned.model.measured)) }),
  }));
  return {
    formatVersion: FORMAT_VERSION,
    version: VERSION,
    solverRevision: SOLVER_REVISION,
    name: plan.name,
    notes: plan.notes,
    status: cases.some(({ status }) => status === "pending") ? "pending" : "done",
    parameters: plan.parameters,
    cases,
    meshChanges: meshChanges(plan, cases),
    scatter: scatterOf(plan, cases),
    ...(plan.sampling && { sampling: plan.sampling }),
    models: plan.models,
    tests,
    gauges: groupBy(
      plan.cases.flatMap(({ model }) => model.gauges),
      ({ name }) => name,
    ).map(([, [first]]) => first),
    trust: [...new Set(states.flatMap(({ summary }) => summary?.trust?.statement ?? []))],
  };
}
