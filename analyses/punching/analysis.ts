// A punching analysis from mesh to outcome, on the pool's leader.

import { buildMesh } from "../../mesh/build.js";
import type { Model } from "../../model/types.js";
import type { Step } from "../../solver/problem.js";
import { reserveSolverMemory } from "../../solver/sparse/index.js";
import { Stopwatch } from "../../solver/stopwatch.js";
import type { WorkerPool } from "../../solver/worker-pool.js";
import type { EngineOptions } from "../engine-types.js";
import { countMesh } from "../results/counts.js";
import type { CurvePoint, Outcome, StepRecord } from "../results/types.js";
import { assumptionWarnings } from "./assumptions.js";
import { barNotes } from "./bar-notes.js";
import { canSaveRun, restoreRun, saveRun } from "./checkpoint.js";
import {
  type Ending,
  endingAtLimit,
  endingAtResidual,
  limitReached,
  noEquilibrium,
  verdictOn,
  withoutResidual,
} from "./ending.js";
import { curvePoint } from "./place.js";
import { factorPrecision } from "./precision.js";
import { describeStages, programmeWarnings, sinceUnloading } from "./programme.js";
import { typicalDeflection } from "./scales.js";
import { SlabTest } from "./slab-test.js";
import { defaultStep } from "./stepping.js";
import { firstLoss } from "./stop.js";
import { describeTrust } from "./trust.js";
import { lawWarnings, momentWarnings, peakWarnings, placeWarnings, spanWarnings } from "./warnings.js";

export type AnalysisOptions = Omit<EngineOptions, "threads" | "signal">;

export function analysePunching(pool: WorkerPool, model: Model, options: AnalysisOptions): Outcome {
  const watch = new Stopwatch();
  const start = performance.now();
  const mesh = watch.time("mesh", () => buildMesh(model));
  const precision = factorPrecision(model, options.elastic);
  const memory = watch.time("setup", () =>
    reserveSolverMemory(pool, mesh.brickNodeCount, model.solver.linear, precision),
  );
  options.onMesh?.(mesh);
  const test = new SlabTest(pool, model, mesh, { ...options, memory }, watch);
  try {
    const {
      status,
      message,
      failure = null,
      residual,
    } = (options.elastic ? loadElastically : loadToFailure)(model, test, options);
    const { curve, details, phases } = test;
    const loss = firstLoss(model, sinceUnloading(phases, curve))?.peak ?? null;
    const { backend, factorEntries, fallbackReason } = test.solution.solver;
    const { iterations, factorizations } = test.solution.equilibrium;
    const stepMm = model.solver.step ?? defaultStep(model);
    const { trust, warnings } = options.elastic ? { trust: ELASTIC_TRUST, warnings: [] } : describeTrust(model);
    if (!options.elastic) warnings.push(...lawWarnings(model, test.structure, failure));
    if (!options.elastic) warnings.push(...assumptionWarnings(model, failure ?? curve.at(-1)));
    warnings.push(...barNotes(model), ...momentWarnings(model, failure ?? curve.at(-1)));
    if (!options.elastic)
      warnings.push(...programmeWarnings(model, phases, test.weightKn, curve.at(failure?.step ?? -1)));
    if (failure)
      warnings.push(
        ...placeWarnings(model, curve, failure),
        ...spanWarnings(model, curve, failure),
        ...peakWarnings(curve, failure, loss),
      );
    return {
      status,
      message,
      failure,
      firstLoss: loss && curvePoint(loss),
      ...(residual !== undefined && { residual }),
      firstCrack: firstWhere(curve, (record) => record.crackedFraction > 0),
      firstYield: firstWhere(
        curve.slice(0, (failure?.step ?? curve.length) + 1),
        (record) => record.yieldedFraction > 0,
      ),
      curve,
      ...(curve[0]?.stage !== undefined && { stages: describeStages(phases, curve) }),
      ...(details[failure?.step ?? details.length - 1] ?? { shearhead: null, studs: [], profiles: [] }),
      mesh: countMesh(mesh),
      solver: { backend, threads: pool.size, iterations, factorizations, factorEntries, stepMm },
      seconds: { ...watch.seconds, total: (performance.now() - start) / 1000 },
      trust,
      warnings: [...model.warnings, ...warnings, ...(fallbackReason ? [fallbackReason] : [])],
    };
  } finally {
    test.solution.solver.dispose();
  }
}

const ELASTIC_TRUST = { statistics: null, statement: "An elastic run gives stiffness and stresses, and no capacity." };

function firstWhere(curve: StepRecord[], happened: (record: StepRecord) => boolean): CurvePoint | null {
  const record = curve.find(happened);
  return record ? curvePoint(record) : null;
}

function loadElastically(model: Model, test: SlabTest, { onStep }: AnalysisOptions): Ending {
  const step = test.solution.solveStep();
  if (step.verdict !== "converged") return noEquilibrium(model, "The elastic step", step);
  const { record, fields } = test.accept(step);
  onStep?.({ record, fields, checkpoint: null, progress: 1 });
  return { status: "elastic", message: "One linear step was solved." };
}

function loadToFailure(model: Model, test: SlabTest, { resumeFrom, checkpoints, onStep }: AnalysisOptions): Ending {
  const { curve, solution, phases } = test;
  const accept = (step: Step): void => {
    const { record, fields } = test.accept(step);
    const checkpoint = checkpoints && canSaveRun(test) ? saveRun(test) : null;
    const progress = 1 - Math.exp((-1.3 * Math.max(0, record.deflectionMm)) / typicalDeflection(model));
    onStep?.({ record, fields, checkpoint, progress });
  };
  if (resumeFrom) restoreRun(test, resumeFrom);
  let verdict: Ending | null = null;
  for (;;) {
    if (curve.length > 0) {
      verdict ??= verdictOn(model, sinceUnloading(phases, curve));
      const failure = model.solver.stopAt === "residual" ? verdict?.failure : undefined;
      const ending = verdict && failure ? endingAtResidual(verdict, failure, curve) : verdict;
      if (ending) return ending;
      const limit = limitReached(model, curve);
      if (limit) return verdict ? withoutResidual(verdict, `within ${limit}`) : endingAtLimit(limit);
    }
    const step = solution.solveStep();
    if (step.verdict === "converged") accept(step);
    else if (verdict) return withoutResidual(verdict, "when no equilibrium was found any more");
    else return noEquilibrium(model, curve.length > 0 ? `Step ${curve.length}` : "The step of self-weight", step);
  }
}
