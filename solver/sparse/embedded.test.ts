import fc from "fast-check";
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { singleThreadPool } from "../worker-pool.js";
import { createEmbeddedSolver, planEmbedded } from "./embedded.js";
import { warmFactorMemory } from "./factor-memory.js";
import { createLinearSolver } from "./index.js";
import { planMemory } from "./memory-plan.js";
import { startPool } from "./testing/pool.js";
import { brickSystem, forEachEntry, randomSystem, randomVector, residual, solveWith } from "./testing/systems.js";

const pools = [singleThreadPool()];
beforeAll(async () => {
  pools.push(await startPool(2), await startPool(3));
});
afterAll(() => {
  for (const pool of pools.slice(1)) pool.stop();
});

/** Any graph: lone nodes, several parts, overlapping cliques, and coordinates that say nothing. */
const systems = fc
  .integer({ min: 1, max: 40 })
  .chain((count) =>
    fc
      .tuple(
        fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3 * count, maxLength: 3 * count }),
        fc.array(fc.array(fc.nat(count - 1), { maxLength: 8 }), { maxLength: 40, size: "max" }),
        fc.integer(),
      )
      .map(([coordinates, elements, seed]) => randomSystem(Float64Array.from(coordinates), elements, seed)),
  );

function dense(system) {
  const matrix = Matrix.zeros(system.coordinates.length, system.coordinates.length);
  forEachEntry(system, (row, column, value) => matrix.set(row, column, value));
  return matrix;
}

describe("against dense algebra", () => {
  test.each([
    ["double", 1e-13],
    ["single", 1e-6],
    ["compact", 1e-4],
  ])("a %s factor solves any pattern", (precision, tolerance) => {
    const property = fc.property(systems, fc.nat(2), (system, pool) => {
      const rhs = randomVector(system, 1);
      const expected = new CholeskyDecomposition(dense(system)).solve(Matrix.columnVector([...rhs]));
      const found = solveWith(createLinearSolver(pools[pool], system, "embedded", precision), rhs);
      expect(
        Matrix.columnVector([...found])
          .sub(expected)
          .norm(),
      ).toBeLessThan(tolerance * expected.norm());
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test("a shift just past the least eigenvalue is refused, and one just short of it is not", () => {
    const property = fc.property(systems, fc.nat(2), (system, pool) => {
      const least = Math.min(...new EigenvalueDecomposition(dense(system), { assumeSymmetric: true }).realEigenvalues);
      const shift = (by) => {
        for (const block of system.pattern.rowStart.slice(0, -1))
          for (const at of [0, 4, 8]) system.values[9 * block + at] += by;
      };
      const solver = createLinearSolver(pools[pool], system, "embedded");
      shift(-1.001 * least);
      expect(solver.factorize()).toBe(false);
      shift(0.002 * least);
      expect(solver.factorize()).toBe(true);
      solver.dispose();
    });
    fc.assert(property, { seed: 3, numRuns: 20 });
  });
});

describe("a mesh of bricks", () => {
  const system = brickSystem(7, 6, 3);
  const rhs = randomVector(system, 4);

  test.each([
    ["double", 1e-13],
    ["single", 1e-6],
    ["compact", 1e-4],
  ])("gives the same bits on one, two and three threads with a %s factor", (precision, tolerance) => {
    const [one, two, three] = pools.map((pool) =>
      solveWith(createLinearSolver(pool, system, "embedded", precision), rhs),
    );
    expect(residual(system, one, rhs)).toBeLessThan(tolerance);
    expect(two).toEqual(one);
    expect(three).toEqual(one);
  });

  test.each([-1, 0, Number.NaN, Infinity])("a diagonal of %d is refused, and leaves nothing behind", (bad) => {
    const solver = createLinearSolver(pools[2], system, "embedded");
    const out = new Float64Array(rhs.length);
    const { order } = planEmbedded(system, 3, "single").tree;
    for (const node of [order[0], order.at(-1)]) {
      const at = 9 * system.pattern.rowStart[node];
      const good = system.values[at];
      system.values[at] = bad;
      const factorized = solver.factorize();
      system.values[at] = good;
      expect(factorized).toBe(false);
      expect(() => solver.solve(out, rhs)).toThrow("no factor");
    }
    solver.factorize();
    solver.solve(
      out,
      rhs.map(() => Number.NaN),
    );
    solver.solve(out, rhs);
    expect(residual(system, out, rhs)).toBeLessThan(1e-6);
    solver.dispose();
    expect(() => solver.factorize()).toThrow("disposed");
  });

  test("an identity row returns its right-hand side exactly", () => {
    const held = brickSystem(3, 3, 2);
    const { rowStart, columns } = held.pattern;
    for (let block = 0; block < columns.length; block++) {
      if (columns[block] === 40 || (block >= rowStart[40] && block < rowStart[41]))
        held.values.fill(0, 9 * block, 9 * block + 9);
    }
    held.values.set([1, 0, 0, 0, 1, 0, 0, 0, 1], 9 * rowStart[40]);
    const load = randomVector(held, 5);
    expect(solveWith(createLinearSolver(pools[0], held, "auto"), load).slice(120, 123)).toEqual(load.slice(120, 123));
  });

  test.each([2 ** 16, 2 ** 27])("memory of which %d bytes are being warmed gives the same bits", (bytes) => {
    const warmed = createLinearSolver(pools[2], system, "embedded", "single", warmFactorMemory(pools[2], bytes));
    expect(solveWith(warmed, rhs)).toEqual(solveWith(createLinearSolver(pools[0], system, "embedded"), rhs));
  });

  test("addresses above 2 GB work", () => {
    const plan = planEmbedded(system, 2, "single");
    const offset = 3.5 * 2 ** 30;
    const lift = (addresses) => addresses.map((address) => address + offset);
    const tables = {
      vector: lift(plan.tables.vector),
      parentRows: lift(plan.tables.parentRows),
      end: plan.tables.end + offset,
    };
    const memory = planMemory(plan.tree, plan.schedule, 2, 4, tables.end);
    const high = solveWith(createEmbeddedSolver(pools[1], system, { ...plan, tables, memory }), rhs);
    expect(high).toEqual(solveWith(createLinearSolver(pools[0], system, "embedded"), rhs));
  });
});

test("a factor past 4 GB is refused before anything is allocated", () => {
  // A random graph has no small separator, so its factor is nearly dense.
  const count = 20_000;
  const links = Array.from({ length: count }, (_, node) =>
    [7919, 104_729, 1301, 4409].map((by) => [node, (node * by + 1) % count]),
  );
  const system = randomSystem(new Float64Array(3 * count), links.flat(), 6);
  expect(() => createLinearSolver(pools[0], system, "embedded")).toThrow(/^mesh: .* needs [\d.]+ GB .* ends at 4 GB/);
});
