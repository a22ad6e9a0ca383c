// The folder's rules, against a scripted engine. cli/run.test.ts drives the real one.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { buildMesh } from "../mesh/build.js";
import { InputError } from "../model/errors.js";
import { resolveModel } from "../model/resolve.js";
import type { EngineOptions } from "./engine-types.js";
import { AnalysisError } from "./errors.js";
import { solveModel } from "./punching/engine.js";
import { readFields, readSummary } from "./results/read.js";
import { defaultRunFolder } from "./results/run-files.js";
import type { Outcome, StepFields, StepRecord } from "./results/types.js";
import { runAnalysis } from "./run.js";
import { scratch, snapshot, TINY } from "./testing/runs.js";

vi.mock("./punching/engine.js");

const STRONGER = { ...TINY, concrete: { fc: 40 } };

/** The engine reports these steps, each with its load as the first displacement, and then calls `end`. */
function script(steps: [step: number, loadKn: number][], end: (options: EngineOptions) => unknown = () => {}) {
  vi.mocked(solveModel).mockImplementation(async (model, options) => {
    options.onMesh?.(buildMesh(model));
    const curve: StepRecord[] = [];
    for (const [step, loadKn] of steps) {
      const record = { step, loadKn, energyNorm: Number.NaN } as StepRecord;
      curve.push(record);
      const names = "displacement stress strain crackWidth crackStrain crackNormal barStress barPlasticStrain";
      const fields = Object.fromEntries(names.split(" ").map((name) => [name, Float32Array.of(loadKn)]));
      const event = { record, checkpoint: null, progress: 0 };
      options.onStep?.({ ...event, fields: options.fields ? (fields as unknown as StepFields) : null });
    }
    await end(options);
    return { status: "limit-reached", curve, warnings: [], seconds: {}, solver: {} } as unknown as Outcome;
  });
}

// biome-ignore format: one step a pair
const THREE_STEPS: [number, number][] = [[0, 1], [1, 2], [2, 3]];

test("every step is stored, and no file has a number that is not one", async () => {
  script(THREE_STEPS);
  const out = scratch();
  await runAnalysis(TINY, { out });
  expect(readSummary(out).storedSteps).toEqual([0, 1, 2]);
  expect(readFields(out, 2).displacement[0]).toBe(3);
  for (const file of ["summary.json", "curve.csv", "results.pvd"]) {
    expect(readFileSync(join(out, file), "utf8")).not.toMatch(/NaN/);
  }
});

test("without a folder, neither fields nor checkpoints are asked for", async () => {
  script(THREE_STEPS, (options) => expect(options).toMatchObject({ fields: false, checkpoints: false }));
  expect((await runAnalysis(TINY)).storedSteps).toEqual([]);
});

test("while a run goes on its steps can be read, and a second writer is refused", async () => {
  const out = scratch();
  script(THREE_STEPS, async () => {
    expect(readSummary(out)).toMatchObject({ status: "running", failure: null, storedSteps: [0, 1, 2] });
    await expect(runAnalysis(TINY, { out, force: true })).rejects.toThrow(`being written by process ${process.pid}`);
  });
  expect((await runAnalysis(TINY, { out })).status).toBe("limit-reached");
});

test("an error ends the run as such, and leaves its steps readable", async () => {
  script(THREE_STEPS, () => Promise.reject(new Error("out of luck")));
  const out = scratch();
  await expect(runAnalysis(TINY, { out })).rejects.toThrow(AnalysisError);
  expect(readSummary(out)).toMatchObject({ status: "error", message: "out of luck", failure: null });
  expect(readFields(out, 2).displacement[0]).toBe(3);
});

test("with a damaged checkpoint, resuming starts from the beginning", async () => {
  script(THREE_STEPS, () => Promise.reject(new Error("power cut")));
  const out = scratch();
  await expect(runAnalysis(TINY, { out })).rejects.toThrow("power cut");
  writeFileSync(join(out, "checkpoint.bin"), "PUNCH");
  script(THREE_STEPS, ({ resumeFrom }) => expect(resumeFrom).toBeNull());
  expect((await runAnalysis(TINY, { out, resume: true })).status).toBe("limit-reached");
});

test("the same model runs again in its folder, but another model is refused", async () => {
  script(THREE_STEPS);
  const out = scratch();
  await runAnalysis(TINY, { out });
  await runAnalysis(TINY, { out });
  const before = snapshot(out);
  await expect(runAnalysis(STRONGER, { out })).rejects.toThrow(/another model.*--force/);
  await expect(runAnalysis(TINY, { out, elastic: true })).rejects.toThrow(InputError);
  await expect(runAnalysis(STRONGER, { out, resume: true })).rejects.toThrow(/--resume.*another model/);
  expect(snapshot(out)).toEqual(before);
});

test("each model finds its own default folder again, and passes over one with other files", async () => {
  const home = process.cwd();
  process.chdir(scratch());
  try {
    script(THREE_STEPS);
    const folderOf = (input: object, resume = false) => defaultRunFolder(resolveModel(input), false, resume);
    const [first, second, third] = ["tiny", "tiny-2", "tiny-3"].map((name) => join("results", name));
    await runAnalysis(TINY, { out: folderOf(TINY) });
    expect([folderOf(TINY), folderOf(STRONGER), folderOf(STRONGER, true)]).toEqual([first, second, first]);
    await runAnalysis(STRONGER, { out: second });
    writeFileSync(join(second, "notes.txt"), "mine");
    expect([folderOf(STRONGER), folderOf(STRONGER, true)]).toEqual([third, second]);
    expect(folderOf({ ...TINY, name: "../Platte Ö: 1" })).toBe(join("results", "platte-ö-1"));
  } finally {
    process.chdir(home);
  }
});

test("the user's files are never written over, even if they have our names", async () => {
  const out = scratch({ "curve.csv": "measured", "summary.json": "{}" });
  const before = snapshot(out);
  await expect(runAnalysis(TINY, { out })).rejects.toThrow("holds other files (curve.csv, summary.json)");
  await expect(runAnalysis(TINY, { out, resume: true })).rejects.toThrow("holds other files");
  await expect(runAnalysis(TINY, { out: join(out, "curve.csv"), force: true })).rejects.toThrow("it is a file");
  expect(snapshot(out)).toEqual(before);
});

test("force replaces the earlier run's files and no others", async () => {
  const out = scratch({ "thesis.tex": "mine" });
  script(THREE_STEPS);
  await runAnalysis(TINY, { out, force: true });
  writeFileSync(join(out, "vtu", "camera.pvsm"), "mine");
  writeFileSync(join(out, "report.html"), "of the earlier run");
  script([[0, 7]]);
  await runAnalysis(STRONGER, { out, force: true });
  expect(readdirSync(join(out, "vtu")).sort()).toEqual(["camera.pvsm", "step-0000-bars.vtu", "step-0000-bricks.vtu"]);
  expect(readFileSync(join(out, "thesis.tex"), "utf8")).toBe("mine");
  expect(existsSync(join(out, "report.html"))).toBe(false);
});
