import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkModel } from "../../design/check.js";
import { runAnalysis } from "../run.js";
import { runCases } from "../study/cases.js";
import { punchfeUntil, scratch, TINY } from "../testing/runs.js";
import { readSummary } from "./read.js";

const SHORT = { ...TINY, solver: { maxSteps: 1 } };
const warnings = (summary) => summary.warnings.filter((text) => text.includes("another revision of the solver"));

function setRevision(folder, solverRevision) {
  const file = join(folder, "summary.json");
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), solverRevision }));
}

test("a case is reused when only its design or its test has changed, and run again for another revision", async () => {
  const options = { cache: scratch(), threads: 1 };
  const [fresh] = await runCases([SHORT], options);
  const [reused] = await runCases([{ ...SHORT, design: { VEd: 321 }, measured: { loadKn: 400 } }], options);
  expect(reused).toMatchObject({ cached: true, summary: { model: { measured: { loadKn: 400 } } } });
  expect(reused.summary?.checks.methods[0]).toEqual(
    checkModel({ ...SHORT, design: { VEd: 321 }, measured: { loadKn: 400 } }).methods[0],
  );
  setRevision(join(options.cache, fresh.hash), 1000);
  const [again] = await runCases([SHORT], options);
  expect(again).toMatchObject({ cached: false, summary: { curve: fresh.summary?.curve } });
  expect(warnings(again.summary)).toEqual([]);
});

test("resuming another revision's finished run warns, and running it anew does not", async () => {
  const out = scratch();
  await runAnalysis(SHORT, { out, threads: 1 });
  setRevision(out, undefined);
  expect(warnings(await runAnalysis(SHORT, { out, resume: true, threads: 1 }))).toHaveLength(1);
  expect(warnings(await runAnalysis(SHORT, { out, threads: 1 }))).toEqual([]);
});

test.each([
  ["this", 0],
  ["another", 1],
])("a run that %s revision began ends with %i warnings, however often it is resumed", async (whose, count) => {
  const model = { ...TINY, solver: { maxSteps: 6 } };
  const folder = scratch({ "tiny.yaml": model });
  const out = join(folder, "out");
  await punchfeUntil(2, "SIGINT", folder, "run", "tiny.yaml", "--threads", "1", "--out", "out");
  if (whose === "another") setRevision(out, undefined);
  await punchfeUntil(4, "SIGINT", folder, "run", "tiny.yaml", "--threads", "1", "--out", "out", "--resume");
  expect(readSummary(out).status).toBe("interrupted");
  for (const _ of ["goes on", "has ended"]) {
    expect(warnings(await runAnalysis(model, { out, resume: true, threads: 1 }))).toHaveLength(count);
  }
  expect(warnings(readSummary(out))).toHaveLength(count);
});
