import { expect, test } from "vitest";
import { readModel } from "../model/read.js";
import { runAnalysis } from "./run.js";

// The band is one standard deviation of the series set aside, to which this slab belongs.
test("the default law predicts Tolf's slab S1.1 within 15 % of its test", { timeout: 180_000 }, async () => {
  const model = readModel("examples/tests/tolf-s1-1.yaml", { "mesh.density": "draft" });
  const { failure, trust } = await runAnalysis(model, { threads: 1, fields: false });
  expect(trust?.statistics).not.toBeNull();
  expect(Math.abs(Number(model.measured?.loadKn) / Number(failure?.loadKn) - 1)).toBeLessThan(0.15);
});
