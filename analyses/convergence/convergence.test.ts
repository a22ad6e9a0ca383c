import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import type { RunSummary } from "../results/format.js";
import { inputHash } from "../results/identity.js";
import { writeRecord } from "../results/record.js";
import { scratch, TINY } from "../testing/runs.js";
import { resultOf } from "../testing/studies.js";
import { convergenceOf } from "./conclusion.js";
import { findConvergence, withConvergence } from "./quote.js";
import { refinements } from "./refinements.js";
import { CONVERGENCE_FILE } from "./types.js";

const modelWith = (set: Record<string, unknown>) => resolveModel(applyOverrides(TINY, set));
const STANDARD = modelWith({ mesh: null });

/** The bricks are 4, 2 and 1 long. */
function concluded(loads: (number | null)[]) {
  const planned = refinements(STANDARD);
  const study = { base: STANDARD, cases: planned.map(({ name, set }) => ({ name, set })) };
  const runs = loads.map((load, k): [number, number | null] => [[100, 800, 6400, 800, 800][k], load]);
  return convergenceOf("Slab", planned, resultOf(study, runs));
}

test.each([1, 1.5, 2])("loads of 500 + 4 h^%d have 1.25 times their true error", (order) => {
  const [coarse, middle, fine] = [4, 2, 1].map((h) => 500 + 4 * h ** order);
  expect(concluded([coarse, middle, fine, middle, middle])).toMatchObject({
    converged: true,
    loadKn: 504,
    uncertainty: expect.closeTo((1.25 * 4) / 504, 6),
  });
});

test("the step and the tolerances add in quadrature, from the model's own mesh", () => {
  expect(concluded([500, 500, 500, 507.5, 482]).uncertainty).toBeCloseTo(Math.hypot(0.03, 0.04), 9);
});

test("two fine meshes that agree by chance do not hide the coarse one", () => {
  expect(concluded([620, 500, 500, 500, 500]).uncertainty).toBeCloseTo((1.25 * 120) / (16 - 4) / 500, 9);
});

test.each([[[500, 540, 620, 540, 540]], [[500, 500, 500, 440, 500]], [[500, 500, null, 500, 500]]])(
  "%j has not converged",
  (loads) => {
    expect(concluded(loads)).toMatchObject({ converged: false, message: expect.stringContaining("has not converged") });
  },
);

test.each([
  [{ mesh: "draft" }, ["draft mesh", "standard mesh", "fine mesh"], 0],
  [{ mesh: "reference" }, ["standard mesh", "fine mesh", "reference mesh"], 2],
  [{ mesh: { size: 30 } }, ["bricks × 1.30", "own mesh", "bricks × 0.77"], 1],
  [{}, ["own mesh", "bricks × 0.77", "bricks × 0.59"], 0],
])("%j is refined round its own settings", (set, names, own) => {
  const planned = refinements(
    modelWith({ ...set, solver: { step: 0.4, energyTolerance: 0.002, forceTolerance: 0.5 } }),
  );
  expect(planned.slice(0, 3).map(({ name }) => name)).toEqual(names);
  expect(planned[own].set).toEqual({});
  expect(planned[3].set["solver.step"]).toBe(0.2);
  expect(Object.values(planned[4].set)).toEqual([0.0002, 0.05]);
});

test("a study beside a run is quoted for that model, and for no other", () => {
  const folder = scratch();
  mkdirSync(join(folder, "study"));
  writeRecord(join(folder, "study", CONVERGENCE_FILE), concluded([510, 504, 502, 504, 504]));
  const summary = { inputHash: inputHash(STANDARD, false), trust: { statement: "Tested." } } as RunSummary;
  expect(withConvergence(summary, join(folder, "run")).trust?.statement).toMatch(/^Tested.*502 kN ± 0\.\d %/);
  const other = modelWith({ mesh: null, "concrete.fc": 26 });
  expect(findConvergence(inputHash(other, false), join(folder, "run"))).toBeNull();
});
