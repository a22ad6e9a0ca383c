// The back end on the system's CHOLMOD. The leader calls it alone, and the BLAS brings its own threads.
import { InputError } from "../../model/errors.js";
import type { LinearSolver, LinearSystem } from "../linear-solver.js";
import type { WorkerPool } from "../worker-pool.js";
import {
  type Columns,
  entryCount,
  field,
  fieldMemory,
  skeleton,
  viewSupernodes,
  writeEntries,
  writePattern,
} from "./cholmod-data.js";
import { type Cholmod, Common, Dense, Factor, REAL, Sparse } from "./cholmod-library.js";
import type { Supernodes } from "./factor-copy.js";
import { orderBlocks } from "./layout.js";
import { type Pointer, touchPagesDuring } from "./native.js";
import type { FrontTree } from "./symbolic.js";

const ALWAYS_SUPERNODAL = 2;
const Ordering = { natural: 0, metis: 3 } as const;
const LOWER_TRIANGLE = -1;
const SOLVE_WHOLE_SYSTEM = 0;
const Status = { outOfMemory: -2, notPositiveDefinite: 1 } as const;

export interface CholmodOptions {
  pool: WorkerPool;
  /** The order of elimination. Without it, METIS finds one. */
  tree?: FrontTree;
  fallbackReason?: string | null;
}

export interface CholmodSolver extends LinearSolver {
  /** Views of the factor. Its equations are in the tree's order. */
  readonly supernodes: Supernodes;
}

/** Takes `cholmod` over, and closes it when disposed of. */
export function createCholmodSolver(cholmod: Cholmod, system: LinearSystem, options: CholmodOptions): CholmodSolver {
  const { common } = cholmod;
  const size = 3 * system.pattern.nodeCount;
  const owned: [Parameters<Cholmod["call"]>[0], Pointer][] = [];
  let state: "empty" | "factorized" | "disposed" = "empty";
  const dispose = (): void => {
    if (state === "disposed") return;
    state = "disposed";
    for (const [free, pointer] of owned) cholmod.call(free, [pointer]);
    cholmod.close();
  };
  const status = (): number => common.getInt32(Common.status, true);
  const checked = (result: Pointer): Pointer => {
    const code = status();
    if (code >= 0) return result;
    dispose();
    if (code !== Status.outOfMemory) throw new Error(`CHOLMOD failed with status ${code}`);
    throw new InputError({
      field: "mesh",
      cause: `CHOLMOD ran out of memory on ${size} equations; use a coarser mesh`,
    });
  };
  const own = (free: (typeof owned)[number][0], pointer: Pointer): Pointer => {
    owned.push([free, checked(pointer)]);
    return pointer;
  };
  const allocate = (columns: Columns): Pointer =>
    own("free_sparse", cholmod.call("allocate_sparse", size, size, entryCount(columns), 0, 1, LOWER_TRIANGLE, REAL));

  const { pool, tree } = options;
  cholmod.setThreads(pool.size);
  common.setInt32(Common.print, 0, true);
  common.setInt32(Common.supernodal, ALWAYS_SUPERNODAL, true);
  common.setInt32(Common.quickReturn, 1, true);
  common.setInt32(Common.methodCount, 1, true);
  // A lower triangle that is already in order is factorised where it lies, with no copy.
  common.setInt32(Common.firstOrdering, tree ? Ordering.natural : Ordering.metis, true);
  common.setInt32(Common.postorder, tree ? 0 : 1, true);
  const order = tree?.order ?? new Int32Array(size / 3).map((_, node) => node);
  const blocks = { ...orderBlocks(order, system.pattern), width: 3 } as const;
  const matrix = allocate(blocks);
  const entries = new Float64Array(fieldMemory(cholmod, matrix, Sparse.values, 8 * entryCount(blocks)));
  const right = own("free_dense", cholmod.call("zeros", size, 1, REAL));
  const rightValues = new Float64Array(fieldMemory(cholmod, right, Dense.values, 8 * size));
  const outline = tree ? skeleton(tree) : blocks;
  const analysed = tree ? allocate(outline) : matrix;
  writePattern(cholmod, analysed, outline);
  const factor = own("free_factor", cholmod.call("analyze", analysed));
  checked(cholmod.call("change_factor", REAL, 1, 1, 1, 1, factor));
  const [address, count] = [Factor.values, Factor.valueCount].map((offset) => field(cholmod, factor, offset));
  touchPagesDuring(pool, { address, bytes: 8 * Number(count) }, () => {
    if (analysed !== matrix) writePattern(cholmod, matrix, blocks);
    entries.fill(0);
  });
  let supernodes: Supernodes | undefined;

  return {
    backend: "cholmod",
    fallbackReason: options.fallbackReason ?? null,
    factorEntries: tree?.entries ?? common.getFloat64(Common.factorEntries, true),
    get supernodes() {
      supernodes ??= viewSupernodes(cholmod, factor);
      return supernodes;
    },
    factorize() {
      if (state === "disposed") throw new Error("the linear solver has been disposed of");
      state = "empty";
      if (!writeEntries(entries, system.values, blocks)) return false;
      checked(cholmod.call("factorize", matrix, factor));
      if (status() === Status.notPositiveDefinite) return false;
      state = "factorized";
      return true;
    },
    solve(out, rhs) {
      if (state !== "factorized") throw new Error("there is no factor to solve with");
      for (let i = 0; i < size; i++) rightValues[i] = rhs[3 * order[Math.floor(i / 3)] + (i % 3)];
      const solution = checked(cholmod.call("solve", SOLVE_WHOLE_SYSTEM, factor, right));
      const values = new Float64Array(fieldMemory(cholmod, solution, Dense.values, 8 * size));
      for (let i = 0; i < size; i++) out[3 * order[Math.floor(i / 3)] + (i % 3)] = values[i];
      cholmod.call("free_dense", [solution]);
    },
    dispose,
  };
}
