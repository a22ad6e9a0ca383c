import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSummary } from "../analyses/results/read.js";
import { punchfe, scratch, TINY } from "../analyses/testing/runs.js";
import { printedEquations } from "../viewer/sheet/testing/reading.js";

test("assess makes its runs once, and its sheet follows from them", async () => {
  const folder = scratch({ "m.json": { ...TINY, design: { VEd: 100 } } });
  const assess = async (...args: string[]) =>
    JSON.parse((await punchfe(folder, "assess", "m.json", "--out", "out", "--threads", "1", "--json", ...args)).stdout);
  const read = (file: string) => readFileSync(join(folder, "out", file), "utf8");
  const first = await assess("--format", "ecov");
  const summaries = first.runs.map((run: { folder: string }) => readSummary(join(folder, "out", run.folder)));
  expect(summaries).toMatchObject([{ model: { concrete: { fc: 25 } } }, { model: { concrete: { fc: 17 } } }]);
  const [mean, characteristic] = [0, 1].map((k) => summaries[k].failure.loadKn);
  const factor = Math.max(1.2, (mean / characteristic) ** (3.04 / 1.65));
  expect(first.resistanceKn).toBeCloseTo(mean / factor / 1.3 / Math.exp(0.32 * 3.8 * 0.075), 6);
  expect(first).toMatchObject({ trial: true, passes: null });

  const all = await assess("--model-uncertainty", "1.5");
  expect(all.runs.map((run: { cached: boolean }) => run.cached)).toEqual([true, true, false, false]);
  const each = ["ecov", "global", "partial"].map((name) => JSON.parse(read(`${name}.json`)).resistanceKn);
  expect([each[0], all.resistanceKn]).toEqual([expect.closeTo(mean / factor / 1.5, 6), Math.min(...each)]);
  expect(read("all.html")).toMatch(/Not validated.*Trial figure.*NO VERDICT.*ACI 318.*2 layers of bricks/s);
  const equations = printedEquations(read("all.html"));
  expect(equations.at(-1)?.printed).toBeCloseTo(1000 * all.resistanceKn, -2.1);
  for (const { worked, printed } of equations) expect(worked / printed).toBeCloseTo(1, 2);
});
