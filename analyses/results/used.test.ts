import { expect, test } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { resolveModel } from "../../model/resolve.js";
import { inputValues } from "../../viewer/input-values.js";
import { runAnalysis } from "../run.js";
import { TINY } from "../testing/runs.js";
import { usedInputs } from "./used.js";

test("a run stores what it used, and no key that its law ignores", async () => {
  const { used, solver } = await runAnalysis({ ...TINY, solver: { maxSteps: 1 } }, { threads: 1 });
  expect(used).toMatchObject({
    concrete: { parameters: { slidingWidth: expect.any(Number) } },
    mesh: { symmetry: "quarter", integration: "reduced", maxSize: expect.any(Number), refinedZone: 400 },
    solver: { step: solver.stepMm },
  });
  expect(JSON.stringify(used)).not.toMatch(/"(beta|cracks|shear|band|design)"|null/);
  const damage = usedInputs(resolveModel({ ...TINY, concrete: { fc: 25, model: "eder2010", shear: "damage" } }));
  expect(Object.keys(damage.concrete)).toSatisfy((keys) => keys.includes("cracks") && !keys.includes("beta"));
});

test("the sizes that it lists give the mesh that it had", () => {
  const model = resolveModel({ ...TINY, mesh: "draft" });
  const again = resolveModel({ ...TINY, mesh: usedInputs(model).mesh });
  expect(buildMesh(again).coordinates).toEqual(buildMesh(model).coordinates);
});

test("its values are shown in the schema's units", () => {
  const gauges = [{ name: "g", type: "concrete-strain", at: [200, 0], level: 10 }];
  const model = resolveModel({ ...TINY, gauges, design: { VEd: 300, MEdx: 20 } });
  const texts = Object.fromEntries(inputValues(model, usedInputs(model)).map(({ path, text }) => [path, text]));
  expect(texts).toMatchObject({
    "design.mc2010.level": "2",
    "gauges.0.level": "10 mm",
    "design.MEdx": "20 kNm",
    "concrete.density": "2400 kg/m³",
    "reinforcement.tension.x.spacing": "120 mm",
  });
});
