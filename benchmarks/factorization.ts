// The embedded solver against CHOLMOD, on the elastic stiffness matrix of a model.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { buildStructure } from "../analyses/punching/structure.js";
import { buildMesh } from "../mesh/build.js";
import type { Model } from "../model/types.js";
import { createAssembler } from "../solver/assembly.js";
import type { LinearSolver, LinearSystem } from "../solver/linear-solver.js";
import { createCholmodSolver } from "../solver/sparse/cholmod.js";
import { openCholmod } from "../solver/sparse/cholmod-library.js";
import { createLinearSolver } from "../solver/sparse/index.js";
import { createLinks, lead, type WorkerPool } from "../solver/worker-pool.js";

/** Wall times; those of a factorisation and a solve are medians. */
export interface BackendFigures {
  /** The ordering and the symbolic analysis. */
  setupSeconds: number;
  factorizeSeconds: number;
  solveSeconds: number;
  /** CHOLMOD's are those of the METIS ordering. */
  factorEntries: number;
}

export interface FactorizationFigures {
  nodes: number;
  threads: number;
  embedded: BackendFigures;
  /** Null where CHOLMOD cannot be used, and `skipped` says why. */
  cholmod: BackendFigures | null;
  skipped: string | null;
  /** The largest difference between the two solutions, over the largest displacement. */
  difference: number | null;
}

const SOLVES_PER_FACTORIZATION = 10;

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function median(count: number, work: () => void): number {
  const times = Array.from({ length: count }, () => seconds(work)).sort((a, b) => a - b);
  return (times[(count - 1) >> 1] + times[count >> 1]) / 2;
}

function measureBackend(
  create: () => LinearSolver,
  out: Float64Array,
  load: Float64Array,
  repeats: number,
): BackendFigures {
  const start = performance.now();
  const solver = create();
  const setupSeconds = (performance.now() - start) / 1000;
  const factorize = (): void => {
    if (!solver.factorize()) throw new Error(`the ${solver.backend} solver found the matrix not positive definite`);
  };
  try {
    // The first one also pays for fresh pages of memory.
    factorize();
    const factorizeSeconds = median(repeats, factorize);
    const solveSeconds = median(SOLVES_PER_FACTORIZATION * repeats, () => solver.solve(out, load));
    return { setupSeconds, factorizeSeconds, solveSeconds, factorEntries: solver.factorEntries };
  } finally {
    solver.dispose();
  }
}

function compare(pool: WorkerPool, model: Model, repeats: number): FactorizationFigures {
  const { groups, constraints, rig, coordinates } = buildStructure(model, buildMesh(model), true);
  const { pattern, values, stiffness } = createAssembler(pool, groups, constraints.fixed);
  stiffness();
  const system: LinearSystem = { pattern, values, coordinates };
  const load = rig.pattern;
  const [ours, theirs] = [load.slice(), load.slice()];
  const embedded = measureBackend(() => createLinearSolver(pool, system, "embedded", "compact"), ours, load, repeats);
  const common = { nodes: pattern.nodeCount, threads: pool.size, embedded };
  const library = openCholmod();
  if (typeof library === "string") return { ...common, cholmod: null, skipped: library, difference: null };
  const cholmod = measureBackend(() => createCholmodSolver(library, system, { pool }), theirs, load, repeats);
  const largest = (vector: Float64Array): number => vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const difference = largest(ours.map((value, dof) => value - theirs[dof])) / largest(theirs);
  return { ...common, cholmod, skipped: null, difference };
}

/** The calling thread leads the pool, and is blocked while it measures. */
export async function measureFactorization(model: Model, threads = 2, repeats = 3): Promise<FactorizationFigures> {
  const [leader, ...links] = createLinks(threads);
  const script = new URL("factorization-follower.js", import.meta.url);
  const workers = links.map((link) => new Worker(script, { workerData: link, transferList: link.ports as never }));
  try {
    await Promise.all(workers.map((worker) => once(worker, "online")));
    return compare(lead(leader), model, repeats);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
