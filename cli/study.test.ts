import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { summaryIfReadable } from "../analyses/results/run-files.js";
import type { StudyResult } from "../analyses/study/result.js";
import { punchfe, punchfeUntil, scratch, TINY } from "../analyses/testing/runs.js";
import { SOLVER_DEFAULTS } from "../model/concrete-defaults.js";

const study = (...steps: number[]) => ({ base: "tiny.json", vary: { "solver.maxSteps": steps } });

test("a killed study runs only what is missing, and gives the results of an unbroken one", async () => {
  const cwd = scratch({ "tiny.json": TINY, "steps.json": study(1, SOLVER_DEFAULTS.maxSteps) });
  const read = (...path: string[]) => readFileSync(join(cwd, ...path), "utf8");
  // The first case stops short of failure, which makes the exit code 1.
  expect((await punchfe(cwd, "study", "steps.json", "--out", "whole", "--threads", "1")).code).toBe(1);
  const folders = (JSON.parse(read("whole", "study.json")) as StudyResult).cases.map(({ folder }) => folder);
  const [first, second] = folders.map((folder) => join(cwd, "results", "steps", folder));

  await punchfeUntil(3, "SIGKILL", cwd, "study", "steps.json", "--threads", "1");
  expect(summaryIfReadable(second)?.status).toBe("running");
  const finishedAt = statSync(join(first, "summary.json")).mtimeMs;

  const again = await punchfe(cwd, "study", "steps.json", "--threads", "1", "--json");
  expect((JSON.parse(again.stdout) as StudyResult).cases.map(({ cached }) => cached)).toEqual([true, false]);
  expect(statSync(join(first, "summary.json")).mtimeMs).toBe(finishedAt);
  for (const file of ["study.csv", "curves.svg", "index.html", ...folders.map((folder) => join(folder, "curve.csv"))]) {
    expect(read("results", "steps", file)).toBe(read("whole", file));
  }
  const links = [...read("whole", "index.html").matchAll(/href="(?!data:)(.*?)"/g)].map(([, target]) => target);
  expect(links.filter((target) => target.endsWith("report.html"))).toHaveLength(2);
  expect(links.filter((target) => !existsSync(join(cwd, "whole", target)))).toEqual([]);

  writeFileSync(join(cwd, "steps.json"), JSON.stringify({ base: "tiny.json", cases: [{ name: "the same model" }] }));
  const { code, stdout } = await punchfe(cwd, "study", "steps.json", "--json");
  expect([code, JSON.parse(stdout).cases]).toMatchObject([0, [{ cached: true, status: "failure" }]]);
});

test("a misspelt path is refused with its line before anything is written", async () => {
  const cwd = scratch({ "tiny.json": TINY, "s.yaml": "base: tiny.json\nvary:\n  concrete.bta: [0.1, 0.2]\n" });
  const { code, stderr } = await punchfe(cwd, "study", "s.yaml");
  expect(code).toBe(2);
  expect(stderr).toMatch(/s\.yaml:3: vary\.concrete\.bta: .*"concrete\.beta"/);
  expect(readdirSync(cwd).sort()).toEqual(["s.yaml", "tiny.json"]);
});

test("a study does not write into a folder that holds something else", async () => {
  const cwd = scratch({ "tiny.json": TINY, "steps.json": study(20), "index.html": "mine" });
  expect(await punchfe(cwd, "study", "steps.json", "--out", ".")).toMatchObject({ code: 2 });
  expect(readFileSync(join(cwd, "index.html"), "utf8")).toBe("mine");
});
