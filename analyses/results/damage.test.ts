import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { runStudy } from "../../tasks/run-study.js";
import { runAnalysis } from "../run.js";
import { scratch, snapshot, TINY } from "../testing/runs.js";
import { writeAtomically } from "./atomic.js";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

const SHORT = { ...TINY, solver: { maxSteps: 3 } };

function overwriteMiddle(path) {
  const bytes = fs.readFileSync(path);
  fs.writeFileSync(path, bytes.fill(1, bytes.length >> 1, 3 * (bytes.length >> 2)));
}

test("whichever file of an interrupted run is damaged, it is named and the result is that of a whole run", async () => {
  const [interrupted, stop] = [scratch(), new AbortController()];
  const onProgress = ({ step }) => step.step === 2 && stop.abort();
  await expect(runAnalysis(SHORT, { out: interrupted, threads: 1, signal: stop.signal, onProgress })).rejects.toThrow();
  const whole = await runAnalysis(SHORT, { threads: 1 });
  for (const [file, warning] of [
    ["checkpoint.bin", /checkpoint\.bin: is damaged.*solved again/],
    ["fields/step-0000.bin", /step-0000\.bin: is damaged.*solved again/],
    ["summary.json", /summary\.json was missing or damaged/],
  ] as const) {
    const out = scratch();
    fs.cpSync(interrupted, out, { recursive: true });
    overwriteMiddle(join(out, file));
    const resumed = await runAnalysis(SHORT, { out, resume: true, threads: 1 });
    expect(resumed.warnings.join()).toMatch(warning);
    expect(resumed.curve).toEqual(whole.curve);
    if (file !== "summary.json") continue;

    overwriteMiddle(join(out, "mesh.bin"));
    expect((await runAnalysis(SHORT, { out, resume: true, threads: 1 })).warnings.join()).toContain(
      "mesh.bin: is damaged",
    );
    fs.truncateSync(join(out, file), 500);
    await expect(runAnalysis(SHORT, { out, resume: true })).rejects.toThrow("summary.json that is truncated");
  }
});

test.each([
  ['{"formatVersion": 1, "name": "stu', /study\.json: is truncated or damaged.*--force/],
  ['{"formatVersion": 2}', /study\.json: has the newer format 2/],
])("a study's folder with the record %s is left as it is", async (text, message) => {
  const out = scratch({ "study.json": text });
  const before = snapshot(out);
  await expect(runStudy({ base: SHORT, cases: [{}] }, { out })).rejects.toThrow(message);
  expect(snapshot(out)).toEqual(before);
});

test("a rename onto a file that a reader holds is tried again", () => {
  const path = join(scratch({ "a.txt": "old" }), "a.txt");
  for (const code of ["EPERM", "EBUSY"]) {
    vi.mocked(fs.renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error("held"), { code });
    });
  }
  writeAtomically(path, "new");
  expect(fs.readFileSync(path, "utf8")).toBe("new");
});
