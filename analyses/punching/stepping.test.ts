import { expect, test } from "vitest";
import { registerMaterial } from "../../materials/catalogue.js";
import { elastic } from "../../materials/elastic.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { stepAfter } from "./stepping.js";

// 0.001 a²/d is 9.8 mm, and the plain step a twentieth of that.
const SLAB = {
  slab: { size: 3300, thickness: 250 },
  column: { size: 200 },
  support: { shape: "circle", size: 3000, points: 8 },
  concrete: { fc: 30 },
  reinforcement: { fy: 550, tension: { ratio: "1 %", depth: 200 } },
};
const stepAt = (set, ...rows) =>
  stepAfter(
    resolveModel(applyOverrides(SLAB, set)),
    rows.map(([deflectionMm, thickeningMm = 0]) => ({ deflectionMm, thickeningMm })),
  );

test.each([
  {},
  { "concrete.model": "predictive" },
  { "concrete.model": "eder2010" },
  { "mesh.density": "draft" },
  { shearReinforcement: { diameter: 10, perRing: 8, rings: 2 } },
])("with %j the step is plain, and later grows with the deflection", (set) => {
  expect(stepAt(set, [2])).toBeCloseTo(0.49, 9);
  expect(stepAt(set, [28])).toBeCloseTo(1.4, 9);
});

test("a user's step does not grow", () => expect(stepAt({ "solver.step": 0.3 }, [28])).toBe(0.3));

test.each([
  [{}, 3],
  [{ "concrete.model": "plastic-damage" }, 5],
])("with %j a step is aimed at the opening that ends the test, %d mm", (set, wide) => {
  expect(stepAt(set, [27, wide - 1], [28, wide - 0.5])).toBeCloseTo(1, 9);
  expect(stepAt(set, [27, wide - 1], [28, wide - 0.01])).toBeCloseTo(0.35, 9);
  expect(stepAt(set, [27, wide], [28, wide + 1])).toBeCloseTo(1.4, 9);
});

test("a law may ask for shorter steps", () => {
  registerMaterial({ ...elastic, name: "careful", pace: () => ({ length: 0.5, easing: 0.5, aim: 1 }) });
  expect(stepAt({ "concrete.law": "careful" }, [2])).toBeCloseTo(0.1225, 9);
  expect(stepAt({ "concrete.law": "careful", "solver.step": 0.3 }, [2])).toBeCloseTo(0.15, 9);
});
