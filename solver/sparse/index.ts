import { InputError } from "../../model/errors.js";
import type { LinearSolver, LinearSystem } from "../linear-solver.js";
import type { IdleTaskKind, JobKind, WorkerPool } from "../worker-pool.js";
import { createCholmodSolver } from "./cholmod.js";
import { openCholmod } from "./cholmod-library.js";
import { withFallback } from "./compact.js";
import { CHOLESKY_JOB, createEmbeddedSolver, planEmbedded, planFronts } from "./embedded.js";
import { createFactorMemory, EMBEDDED_LIMIT_BYTES, WARMING_TASK, warmFactorMemory } from "./factor-memory.js";
import { TOUCH_JOB } from "./native.js";
import type { FactorPrecision } from "./precision.js";

/** The jobs and idle tasks that a follower must know. */
export const SPARSE_JOBS: JobKind<never>[] = [CHOLESKY_JOB, TOUCH_JOB];
export const SPARSE_IDLE_TASKS: IdleTaskKind<never>[] = [WARMING_TASK];

type Backend = "auto" | "embedded" | "cholmod";

/** Roughly what the embedded solver allocates for a slab of 20-node bricks, before any mesh is ordered. */
export function estimateSolverBytes(nodeCount: number): number {
  return Math.round(750 * nodeCount ** (4 / 3));
}

/** Memory for `createLinearSolver`, made ready while the leader sets up and orders a mesh of so many nodes. */
export function reserveSolverMemory(
  pool: WorkerPool,
  nodeCount: number,
  backend: Backend,
  precision: FactorPrecision,
): WebAssembly.Memory | undefined {
  const bytes = estimateSolverBytes(nodeCount);
  if (backend === "cholmod" || bytes > EMBEDDED_LIMIT_BYTES) return undefined;
  // The estimate is rough, and only what is surely needed is worth touching.
  return warmFactorMemory(pool, bytes / (precision === "compact" ? 3 : 2));
}

/**
 * `auto` is the embedded solver unless the factor does not fit its memory; a compact one needs room for its fall-back.
 * CHOLMOD's factor is copied to single precision, unless that is too large or `precision` is double.
 */
export function createLinearSolver(
  pool: WorkerPool,
  system: LinearSystem,
  backend: Backend,
  precision: FactorPrecision = "single",
  memory?: WebAssembly.Memory,
): LinearSolver {
  const plan = planEmbedded(system, pool.size, precision === "compact" ? "single" : precision);
  const embedded = (fallbackReason: string | null): LinearSolver => {
    const options = { fallbackReason, memory: memory ?? createFactorMemory() };
    const createPlanned = (): LinearSolver => createEmbeddedSolver(pool, system, plan, options);
    if (precision !== "compact") return createPlanned();
    const compact = createEmbeddedSolver(pool, system, planFronts(plan.tree, pool.size, precision), options);
    return withFallback(compact, system, createPlanned);
  };
  const fits = plan.memory.bytes <= EMBEDDED_LIMIT_BYTES;
  if (fits && backend !== "cholmod") return embedded(null);
  const library = backend === "embedded" ? "solver.linear rules CHOLMOD out" : openCholmod();
  const gigabytes = (plan.memory.bytes / 2 ** 30).toFixed(1);
  const need = `the embedded solver needs ${gigabytes} GB for ${system.pattern.nodeCount} nodes, and WebAssembly ends at 4 GB`;
  if (typeof library === "string") {
    if (fits) return embedded(library);
    throw new InputError({ field: "mesh", cause: `${need}. Use a coarser mesh, or CHOLMOD; but ${library}` });
  }
  const fallbackReason = backend === "auto" ? need : null;
  const native = createCholmodSolver(library, system, { pool, tree: plan.tree, fallbackReason });
  return fits && precision !== "double" ? createEmbeddedSolver(pool, system, plan, { native }) : native;
}
