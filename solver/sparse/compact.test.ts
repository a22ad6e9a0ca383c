import { expect, test } from "vitest";
import { singleThreadPool } from "../worker-pool.js";
import { factorError } from "./compact.js";
import { createEmbeddedSolver, planEmbedded } from "./embedded.js";
import { createLinearSolver } from "./index.js";
import { brickSystem, randomVector, solveWith } from "./testing/systems.js";

const pool = singleThreadPool();
const bare = (system, precision) => createEmbeddedSolver(pool, system, planEmbedded(system, 1, precision));

/** Ties the first two nodes with springs so stiff that single precision loses what else holds them. */
function tie({ pattern, values }, stiffness) {
  const other = pattern.columns[1];
  for (const at of [0, 4, 8]) {
    values[at] += stiffness;
    values[9 + at] -= stiffness;
    values[9 * pattern.rowStart[other] + at] += stiffness;
  }
}

test.each([1e9, 1e11, 1e13])("a tie of %d takes double precision, and the next matrix does not", (stiffness) => {
  const system = brickSystem(4, 3, 2);
  const rhs = randomVector(system, 1);
  const plain = system.values.slice();
  const compact = solveWith(bare(system, "compact"), rhs);
  expect(compact).not.toEqual(solveWith(bare(system, "single"), rhs));
  const solver = createLinearSolver(pool, system, "embedded", "compact");
  const solve = () => {
    const out = new Float64Array(rhs.length);
    expect(solver.factorize()).toBe(true);
    solver.solve(out, rhs);
    return out;
  };
  for (let turn = 0; turn < 2; turn++) {
    tie(system, stiffness);
    expect(solve()).toEqual(solveWith(bare(system, "single"), rhs));
    system.values.set(plain);
    expect(solve()).toEqual(compact);
  }
});

test("the error of a factor is the part by which it misjudges the stiffness", () => {
  const system = brickSystem(3, 3, 2);
  const solver = bare(system, "double");
  solver.factorize();
  system.values.set(system.values.map((value) => 1.25 * value));
  expect(factorError(solver, system)).toBeCloseTo(0.25, 10);
});

test("a compact factor takes little more than half the memory", () => {
  const system = brickSystem(7, 6, 3);
  const [compact, single] = ["compact", "single"].map((precision) => planEmbedded(system, 2, precision).memory.bytes);
  expect(compact).toBeLessThan(0.55 * single);
});
