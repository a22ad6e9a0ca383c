import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { runAnalysis } from "../analyses/run.js";
import { scratch, start, TINY } from "../analyses/testing/runs.js";
import { calibrateModel } from "../tasks/calibrate-model.js";
import { runStudy } from "../tasks/run-study.js";

const LAW = readFileSync("examples/damage-law.js", "utf8");
const FEW_STEPS = { ...TINY, solver: { maxSteps: 3 } };

test("a run is identified by its law's text, and claims no statistics", async () => {
  const folder = scratch({ "law.mjs": LAW });
  const [law, out] = [join(folder, "law.mjs"), join(folder, "out")];
  const { model, trust } = await runAnalysis(FEW_STEPS, { law, out, fields: false, threads: 1 });
  expect(trust).toEqual({ statistics: null, statement: expect.stringMatching(/law damage .* is your own/) });
  appendFileSync(law, "// edited\n");
  await expect(runAnalysis(FEW_STEPS, { law, out, resume: true })).rejects.toThrow(/cannot go on/);
  const unloaded = { ...model.concrete, lawRevision: "2:000000000000" };
  await expect(runAnalysis({ ...model, concrete: unloaded })).rejects.toThrow(
    /not loaded or has changed; give it with --law/,
  );
  await expect(runAnalysis({ ...TINY, concrete: { fc: 25, law: "damage" } })).rejects.toThrow(
    /no law is named "damage"/,
  );
});

test("a study's cases and a calibration's trials load the law, and vary its parameters", async () => {
  const folder = scratch({ "law.mjs": LAW });
  const options = { law: join(folder, "law.mjs"), threads: 1 };
  const path = "concrete.parameters.strengthRatio";
  const study = { base: TINY, vary: { [path]: [3, 10] }, fields: false };
  const { cases } = await runStudy(study, { ...options, out: join(folder, "study") });
  const [low, usual] = cases.map(({ failure }) => failure?.loadKn ?? Number.NaN);
  expect(Math.abs(low / usual - 1)).toBeGreaterThan(0.02);
  const tested = { ...TINY, measured: { loadKn: usual } };
  const { values } = await calibrateModel(tested, { ...options, fit: [path], out: join(folder, "fit") });
  expect(values).toEqual({ [path]: 10 });
  await expect(runStudy({ ...study, vary: { [path]: [200] } }, options)).rejects.toThrow(/must be from 1 to 100/);
});

test.each([
  ["export default {", "export const law = {", /must export its law by default/],
  ["export default {", "export default {{", /cannot be loaded as a law/],
  ['name: "damage"', 'name: "eder2010"', /name: a law of punchfe has this name/],
  ["stateSize", "statesize", /stateSize/],
  ["default: 10", "default: 0", /strengthRatio: its default is outside its range/],
  ["i < 6; i++) out[i]", "i < 3; i++) out[i]", /must write six finite numbers/],
  ["trial[at] =", "committed[at] = trial[at] =", /damage does not work: its stress\(\) wrote into committed/],
  ["= kept * G", "= 0", /positive definite/],
  ["const G = E", "const G = young", /threw ReferenceError: young/],
])("a module with %j changed to %j is refused before anything is written", async (from, to, cause) => {
  const folder = scratch({ "law.mjs": LAW.replace(from, to) });
  const out = join(folder, "out");
  await expect(runAnalysis(TINY, { law: join(folder, "law.mjs"), out })).rejects.toThrow(cause);
  expect(existsSync(out)).toBe(false);
});

test.each([
  ["out[1] = NaN", /law damage .* out\[1\] is NaN, at the strain \[.*\d/],
  ["committed[at] += 1", /law damage .* wrote into committed/],
])("a law that does %j once it cracks stops the run, and is named", async (fault, cause) => {
  const wrapped = `${LAW.replace("export default", "const sound =")}
    export default { ...sound, create(concrete) {
      const law = sound.create(concrete);
      return { ...law, stress(out, strain, point, committed, trial, at) {
        law.stress(out, strain, point, committed, trial, at);
        if (strain[0] > 2e-4) ${fault};
      } };
    } };`;
  const law = join(scratch({ "law.mjs": wrapped }), "law.mjs");
  await expect(runAnalysis(TINY, { law, threads: 2 })).rejects.toThrow(cause);
});

test("the law that docs/code.md adds, in one file and one line, takes a slab to failure on two threads", async () => {
  const section = readFileSync("docs/code.md", "utf8").split("## Add a material law")[1];
  const [file, line] = [...section.matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code);
  expect(line.trim()).not.toContain("\n");
  const folder = scratch({ "m.json": { ...TINY, concrete: { fc: 25, law: "rankine" } } });
  const sources = ["model", "design", "materials", "elements", "mesh", "solver", "analyses", "viewer", "tasks", "app"];
  for (const part of [...sources, "cli", "scripts", "dist", "package.json", "tsconfig.json"])
    cpSync(part, join(folder, part), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "materials/rankine.ts"), file);
  appendFileSync(join(folder, "materials/catalogue.ts"), line);
  execFileSync(process.execPath, ["scripts/build/programs.js"], { cwd: folder });
  const punchfe = async (...args: string[]) =>
    JSON.parse((await start(folder, process.execPath, ["dist/cli/main.js", ...args, "m.json", "--json"])).stdout);
  const { concrete, paths } = await punchfe("material", "--path", "tension");
  expect((50 * paths[0].workMpa) / concrete.Gf).toBeCloseTo(1, 1);
  const { failure, trust } = await punchfe("run", "--threads", "2");
  expect([failure.loadKn > 0, trust.statistics]).toEqual([true, null]);
});
