// The solver that needs nothing but WebAssembly: a multifrontal Cholesky in one shared memory.
import { sharedInts } from "../../materials/shared-memory.js";
import type { LinearSolver, LinearSystem } from "../linear-solver.js";
import type { JobKind, WorkerPool } from "../worker-pool.js";
import type { CholmodSolver } from "./cholmod.js";
import { dissect } from "./dissection.js";
import { copyFactor } from "./factor-copy.js";
import { createFactorMemory, growTo } from "./factor-memory.js";
import { createFactorization, FAILED, type FactorizationData, factorizationFlags } from "./factorize.js";
import { adjacency } from "./graph.js";
import { compileKernels, instantiateKernels } from "./kernels.js";
import { mapBlocks, nodeSlots, placeFronts, planTables, type Tables, writeFronts } from "./layout.js";
import { type MemoryPlan, planMemory } from "./memory-plan.js";
import { ENTRY_BYTES, type FactorPrecision, workingNumbers } from "./precision.js";
import { type Schedule, scheduleFactorization, scheduleSolve } from "./schedule.js";
import { createSubstitution, type SubstitutionData, substitutionStages } from "./substitution.js";
import { buildFrontTree, type FrontTree } from "./symbolic.js";

/** All that follows from the pattern alone; nothing large is allocated yet. */
export interface EmbeddedPlan {
  tree: FrontTree;
  tables: Tables;
  schedule: Schedule;
  memory: MemoryPlan;
  entryBytes: number;
}

export function planEmbedded(system: LinearSystem, threads: number, precision: FactorPrecision): EmbeddedPlan {
  const neighbours = adjacency(system.pattern);
  const tree = buildFrontTree(neighbours, dissect(neighbours, system.coordinates));
  return planFronts(tree, threads, precision);
}

export function planFronts(tree: FrontTree, threads: number, precision: FactorPrecision): EmbeddedPlan {
  const tables = planTables(tree);
  const schedule = scheduleFactorization(tree, threads);
  const entryBytes = ENTRY_BYTES[precision];
  return { tree, tables, schedule, entryBytes, memory: planMemory(tree, schedule, threads, entryBytes, tables.end) };
}

interface CholeskyData {
  module: WebAssembly.Module;
  factorization: FactorizationData;
  substitution: SubstitutionData;
}

const Operation = { factorize: 0, solve: 1, release: 2 } as const;

/** Runs operations by their index, and lets go of them, and so of the memory, on `release`. */
function releasable(operations: (() => void)[]): (operation: number) => void {
  return (operation) => {
    if (operation === Operation.release) operations.length = 0;
    else operations[operation]();
  };
}

export const CHOLESKY_JOB: JobKind<CholeskyData> = {
  name: "cholesky",
  create({ module, factorization, substitution }, thread) {
    const kernels = instantiateKernels(module, factorization.memory);
    return releasable([
      createFactorization(factorization, kernels, thread),
      createSubstitution(substitution, kernels, thread),
    ]);
  },
};

/** `slots` has the place of each node's three dofs in the fronts' vectors. */
function toFronts(vectors: Float32Array | Float64Array, slots: ArrayLike<number>, values: Float64Array): void {
  for (let node = 0; node < slots.length; node++) {
    const slot = slots[node];
    vectors[slot] = values[3 * node];
    vectors[slot + 1] = values[3 * node + 1];
    vectors[slot + 2] = values[3 * node + 2];
  }
}

function fromFronts(values: Float64Array, slots: ArrayLike<number>, vectors: Float32Array | Float64Array): void {
  for (let node = 0; node < slots.length; node++) {
    const slot = slots[node];
    values[3 * node] = vectors[slot];
    values[3 * node + 1] = vectors[slot + 1];
    values[3 * node + 2] = vectors[slot + 2];
  }
}

export interface EmbeddedOptions {
  fallbackReason?: string | null;
  /** Factorises in the plan's order, so that only the solves are made here. */
  native?: CholmodSolver;
  /** It is grown to the plan's size. */
  memory?: WebAssembly.Memory;
}

export function createEmbeddedSolver(
  pool: WorkerPool,
  system: LinearSystem,
  plan: EmbeddedPlan,
  { fallbackReason = null, native, memory = createFactorMemory() }: EmbeddedOptions = {},
): LinearSolver {
  const { tree, tables, schedule, entryBytes } = plan;
  const { bytes, workspaces, panel, update } = plan.memory;
  growTo(memory, bytes);
  writeFronts(new Uint32Array(memory.buffer), tree, tables);
  const solveSchedule = scheduleSolve(tree, pool.size);
  const flags = sharedInts(factorizationFlags(tree.parent.length));
  const tickets = sharedInts(substitutionStages(solveSchedule));
  const blocks = mapBlocks(tree, system.pattern);
  const run = pool.start(CHOLESKY_JOB, {
    module: compileKernels(),
    factorization: { memory, entryBytes, values: system.values, blocks, schedule, workspaces, panel, update, flags },
    substitution: { entryBytes, schedule: solveSchedule, tickets },
  });
  let numbers: Float32Array | Float64Array | null = workingNumbers(memory, entryBytes);
  const slots = nodeSlots(tree, tables, numbers.BYTES_PER_ELEMENT);
  let factorized = false;
  return {
    backend: native?.backend ?? "embedded",
    fallbackReason,
    factorEntries: tree.entries,
    factorize() {
      if (!numbers) throw new Error("the linear solver has been disposed of");
      placeFronts(new Uint32Array(numbers.buffer), plan.memory);
      if (native) {
        factorized = native.factorize();
        if (factorized) copyFactor(new Float32Array(numbers.buffer), plan.memory.factor, tree, native.supernodes);
        return factorized;
      }
      flags.fill(0);
      run(Operation.factorize);
      factorized = flags[FAILED] === 0;
      return factorized;
    },
    solve(out, rhs) {
      const vectors = numbers;
      if (!vectors || !factorized) throw new Error("there is no factor to solve with");
      toFronts(vectors, slots, rhs);
      tickets.fill(0);
      run(Operation.solve);
      fromFronts(out, slots, vectors);
    },
    dispose() {
      if (numbers) run(Operation.release);
      numbers = null;
      native?.dispose();
    },
  };
}
