import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readModel } from "../../model/read.js";
import { runAnalysis } from "../run.js";
import { releasedFiles } from "../testing/released.js";
import { punchfe, snapshot } from "../testing/runs.js";
import { readFields, readMesh, readSummary } from "./read.js";
import { SOLVER_REVISION } from "./revision.js";

test("the release's results open, in a script and in a report", async () => {
  const cwd = releasedFiles();
  const run = join(cwd, "interrupted");
  const stored = JSON.parse(readFileSync(join(run, "summary.json"), "utf8"));
  expect(readSummary(run)).toMatchObject({ ...stored, model: { ...stored.model, derived: expect.any(Array) } });
  expect(readSummary(run).model.slab.openings).toEqual([]);
  expect(readFields(run, 2).displacement).toHaveLength(3 * readMesh(run).brickNodeCount);
  expect(await punchfe(cwd, "report", "interrupted")).toMatchObject({ code: 0 });
});

test("the release's finished run is known by its model file, and left as it is", async () => {
  const cwd = releasedFiles();
  const [file, out] = [join(cwd, "slab.yaml"), join(cwd, "finished")];
  const before = snapshot(out);
  const summary = await runAnalysis(file, { out, resume: true, fields: false, threads: 1 });
  expect(summary.failure).toEqual(readSummary(out).failure);
  expect(summary.warnings.join()).toContain("another revision of the solver");
  for (const change of [
    { "concrete.ft": 2 },
    { "concrete.model": "eder2010" },
    { "reinforcement.tension.cover": 30 },
  ]) {
    await expect(runAnalysis(readModel(file, change), { out, resume: true })).rejects.toThrow("another model");
  }
  await expect(runAnalysis(file, { out, resume: true, elastic: true })).rejects.toThrow("another model");
  expect(snapshot(out)).toEqual(before);
});

test.each([
  { name: "interrupted", fields: true, firstStep: 1 },
  { name: "cracked", fields: false, firstStep: 23 },
])("the release's $name run goes on from its checkpoint, with its own law", async ({ name, fields, firstStep }) => {
  const cwd = releasedFiles();
  const whole = readSummary(join(cwd, "finished"));
  const steps: number[] = [];
  const onProgress = ({ step }) => steps.push(step.step);
  const options = { out: join(cwd, name), resume: true, fields, threads: 1, onProgress };
  const resumed = await runAnalysis(join(cwd, "slab.yaml"), options);
  expect(resumed.warnings.join()).not.toContain("solved again");
  expect(steps[0]).toBeGreaterThanOrEqual(firstStep);
  expect(resumed.model.concrete).toMatchObject(whole.model.concrete);
  expect(resumed.model.support.strengthened).toBe(false);
  expect(resumed.curve.slice(0, firstStep)).toMatchObject(whole.curve.slice(0, firstStep));
  // The release ended a run at a smaller loss of load.
  expect(resumed.firstLoss.loadKn / whole.failure.loadKn).toBeCloseTo(1, 1);
});

test("the release's study is taken up in its folder, and its cases are kept", async () => {
  const cwd = releasedFiles();
  const before = snapshot(join(cwd, "study", "cases"));
  const table = readFileSync(join(cwd, "study", "study.csv"), "utf8");
  const args = ["study.yaml", "--out", "study", "--set", "solver.maxSteps=2", "--threads", "1", "--json"];
  const { cases } = JSON.parse((await punchfe(cwd, "study", ...args)).stdout);
  expect(cases.map(({ curve }) => curve.length)).toEqual([3, 3]);
  expect(snapshot(join(cwd, "study", "cases"))).toMatchObject(before);
  expect(readFileSync(join(cwd, "study", `study-before-revision-${SOLVER_REVISION}.csv`), "utf8")).toBe(table);
});
