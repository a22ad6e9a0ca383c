import fc from "fast-check";
import { expect, test } from "vitest";
import { relaxation } from "../../materials/total-strain/pace.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { limitAfter, plainStep, planStep as planLength, progressAt } from "./stepping.js";
import { lawWarnings } from "./warnings.js";

// 0.001 a²/d is 9.8 mm, and the plain step a fourteenth of that.
const SLAB = {
  slab: { size: 3300, thickness: 250 },
  column: { size: 200 },
  support: { shape: "circle", size: 3000, points: 8 },
  concrete: { fc: 30, model: "predictive" },
  reinforcement: { fy: 550, tension: { ratio: "1 %", depth: 200 } },
};
const slab = (set = {}) => resolveModel(applyOverrides(SLAB, set));
const fixed = (set = {}) => slab({ "concrete.cracks": "fixed", ...set });
const planStep = (model, deflection) => ({
  ...planLength(model, deflection),
  relaxation: plainStep(model) * relaxation(model.concrete, progressAt(model, deflection)),
});
const viscosityWarnings = (model, peak) => lawWarnings(model, { bricks: { material: [] } }, peak);

test.each([
  [0, 0.175, 0.0525],
  [2.45, 0.35, 0.105],
  [4.9, 0.7, 0],
  [14, 1, 0],
])(
  "at %f mm the step is %f mm, or half that with fixed cracks past draft, and cracks relax over %f mm",
  (deflection, largest, relaxation) => {
    const [draft, standard] = ["draft", "standard"].map((own) => planStep(fixed({ "mesh.density": own }), deflection));
    expect(planStep(slab(), deflection)).toEqual(draft);
    expect(draft.largest).toBeCloseTo(largest, 9);
    expect(standard.largest).toBeCloseTo(largest / 2, 9);
    for (const plan of [draft, standard]) expect(plan.relaxation).toBeCloseTo(relaxation, 9);
  },
);

test("steps are close only until the bars have yielded, and never at draft, with the paper's laws or the defaults", () => {
  expect(planStep(fixed(), 19.5).aim).toBe(0.1);
  expect(planStep(fixed(), 19.7).aim).toBe(1);
  expect(planStep(fixed(), 19.7).largest).toBeCloseTo(19.7 / 14, 9);
  expect(planStep(fixed({ "mesh.density": "draft" }), 5).aim).toBe(1);
  expect(planStep(slab({ "concrete.model": "eder2010" }), 5).aim).toBe(1);
  expect(planStep(slab(), 5).aim).toBe(1);
});

test("the paper's laws take full steps and are never viscous", () => {
  const plan = planStep(slab({ "concrete.model": "eder2010" }), 1);
  expect(plan.largest).toBeCloseTo(0.7, 9);
  expect(plan.relaxation).toBe(0);
});

test("a user's step is never exceeded, and leaves the viscosity as it is", () => {
  const [steps, deflections] = [
    fc.double({ min: 0.001, max: 5, noNaN: true }),
    fc.double({ min: -1, max: 20, noNaN: true }),
  ];
  const property = fc.property(steps, deflections, (step, deflection) => {
    const plan = planStep(slab({ "solver.step": step }), deflection);
    expect(plan.largest).toBeLessThanOrEqual(step);
    expect(plan.largest).toBeGreaterThanOrEqual(step / 4);
    expect(plan.relaxation).toBe(planStep(slab(), deflection).relaxation);
  });
  fc.assert(property, { seed: 7, numRuns: 50 });
});

test("only a failure while cracking is viscous gets the warning", () => {
  expect(viscosityWarnings(slab(), { deflectionMm: 4 }).join()).toMatch(/may be too high/);
  expect(viscosityWarnings(slab(), { deflectionMm: 5 })).toEqual([]);
  expect(viscosityWarnings(slab({ "concrete.model": "eder2010" }), { deflectionMm: 4 })).toEqual([]);
});

test.each([
  ["predictive", 0.5],
  ["plastic-damage", 1],
])("while the slab thickens, %s takes %f of a step", (law, part) => {
  const curve = [13, 14].map((deflectionMm) => ({ deflectionMm, thickeningMm: 0.05 * deflectionMm }));
  expect(limitAfter(slab({ "concrete.model": law }), curve, () => 0).largest).toBeCloseTo(part, 9);
});

test.each([
  ["predictive", 1],
  ["plastic-damage", 0.1],
])("with studs, %s aims at %f of a plain slab's energy norm", (law, part) => {
  const studs = { shearReinforcement: { diameter: 10, perRing: 8, rings: 2 } };
  const [plain, studded] = [{}, studs].map((set) => planLength(slab({ "concrete.model": law, ...set }), 5).aim);
  expect(studded / plain).toBeCloseTo(part, 9);
});
