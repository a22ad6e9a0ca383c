import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { singleThreadPool } from "../worker-pool.js";
import { createCholmodSolver } from "./cholmod.js";
import { Common, hasExpectedLayout, openCholmod, refuseVersion } from "./cholmod-library.js";
import { createLinearSolver } from "./index.js";
import { brickSystem, randomVector, residual, solveWith } from "./testing/systems.js";

const opened = openCholmod();
const missing = typeof opened === "string" ? opened : null;

test("a missing library and an unchecked version are named", () => {
  expect(openCholmod(["no-such-library"])).toMatch(/not found \(looked for no-such-library\)|koffi/);
  expect(refuseVersion("6.0.0")).toMatch(/6\.0\.0 is installed.*3, 4, 5/);
  expect(["3.0.14", "4.2.1", "5.2.0"].map(refuseVersion)).toEqual([null, null, null]);
});

test("asking for CHOLMOD gives it, or the embedded solver and the reason", () => {
  const solver = createLinearSolver(singleThreadPool(), brickSystem(1, 1, 1), "cholmod");
  expect([solver.backend, solver.fallbackReason]).toEqual([missing ? "embedded" : "cholmod", missing]);
  // One brick is a dense matrix of 60 equations.
  expect(solver.factorEntries).toBe((60 * 61) / 2);
  solver.dispose();
});

describe.skipIf(missing)("with CHOLMOD installed", () => {
  test("a structure whose later fields have moved is noticed", () => {
    const bytes = new Uint8Array(opened.common.buffer.slice(0));
    expect(hasExpectedLayout(new DataView(bytes.buffer))).toBe(true);
    bytes.copyWithin(Common.indexType - 8, Common.indexType);
    expect(hasExpectedLayout(new DataView(bytes.buffer))).toBe(false);
  });

  test("it solves, and refuses what is not positive definite", () => {
    const system = brickSystem(4, 4, 2);
    const rhs = randomVector(system, 1);
    const solver = createLinearSolver(singleThreadPool(), system, "cholmod", "double");
    const good = system.values[0];
    for (const bad of [-1, Number.NaN]) {
      system.values[0] = bad;
      expect(solver.factorize()).toBe(false);
      expect(() => solver.solve(rhs.slice(), rhs)).toThrow("no factor");
    }
    system.values[0] = good;
    expect(residual(system, solveWith(solver, rhs), rhs)).toBeLessThan(1e-13);
  });

  test("its factor, copied to single precision, solves as the embedded solver's does", () => {
    const side = fc.integer({ min: 1, max: 5 });
    const property = fc.property(side, side, side, (x, y, z) => {
      const system = brickSystem(x, y, z);
      const rhs = randomVector(system, x + y);
      const [theirs, ours] = ["cholmod", "embedded"].map((backend) =>
        createLinearSolver(singleThreadPool(), system, backend),
      );
      expect(theirs.backend).toBe("cholmod");
      // The second factor overwrites the first.
      expect(theirs.factorize()).toBe(true);
      system.values.set(system.values.map((value) => 2 * value));
      const errors = [theirs, ours].map((solver) => residual(system, solveWith(solver, rhs), rhs));
      expect(errors[0]).toBeLessThan(Math.min(1e-5, 2 * errors[1]));
    });
    fc.assert(property, { seed: 3, numRuns: 12 });
  });

  test("the embedded ordering fills at most a tenth more than METIS", () => {
    const system = brickSystem(12, 10, 4);
    const ours = createLinearSolver(singleThreadPool(), system, "embedded");
    const metis = createCholmodSolver(openCholmod(), system, { pool: singleThreadPool() });
    expect(ours.factorEntries).not.toBe(metis.factorEntries);
    expect(ours.factorEntries / metis.factorEntries).toBeLessThan(1.1);
    const rhs = randomVector(system, 2);
    expect(residual(system, solveWith(metis, rhs), rhs)).toBeLessThan(1e-13);
    ours.dispose();
  });
});
