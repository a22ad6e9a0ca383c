import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { resolveModel } from "../../model/resolve.js";
import { slabWith } from "../../model/testing/slab.js";
import { runAnalysis } from "../run.js";
import { scratch, snapshot, TINY } from "../testing/runs.js";
import { asResolvedBy } from "./earlier-defaults.js";

const EARLIER = {
  ...TINY,
  concrete: { fc: 25, model: "predictive", ft: 2.5, cracks: "fixed", band: "projected" },
} as const;
const PLASTIC_DAMAGE = { fc: 25, model: "plastic-damage" };
const short = (model) => ({ ...model, solver: { maxSteps: 1 } });

function markAsRevision(folder, solverRevision) {
  const file = join(folder, "summary.json");
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), solverRevision }));
}

async function earlierRun() {
  const out = scratch();
  await runAnalysis(short(EARLIER), { out, threads: 1 });
  markAsRevision(out, 1);
  return out;
}

test("a finished run of the first revision is read by resuming, and replaced by running anew", async () => {
  const out = await earlierRun();
  expect((await runAnalysis(short(TINY), { out, resume: true, threads: 1 })).model.concrete.cracks).toBe("fixed");
  expect((await runAnalysis(short(TINY), { out, threads: 1 })).model).toEqual(resolveModel(short(TINY)));
});

test("a value that was given or edited makes it another model", async () => {
  const out = await earlierRun();
  const before = snapshot(out);
  const resolved = resolveModel(short(TINY));
  const given = short({ ...TINY, concrete: { fc: 25, model: "predictive", cracks: "rotating-to-fixed" } });
  for (const model of [given, { ...resolved, concrete: { ...resolved.concrete, ft: 2 } }]) {
    await expect(runAnalysis(model, { out, resume: true })).rejects.toThrow("another model");
    await expect(runAnalysis(model, { out })).rejects.toThrow("another model");
  }
  expect(snapshot(out)).toEqual(before);
});

test("this revision's run with the earlier values given is not the default model's", async () => {
  const out = scratch();
  await runAnalysis(short(EARLIER), { out, threads: 1 });
  await expect(runAnalysis(short(TINY), { out, resume: true })).rejects.toThrow("another model");
});

test.each([7, 8])("a run of revision %d that named no law is resumed as plastic-damage", async (revision) => {
  const out = scratch();
  const run = await runAnalysis(short({ ...TINY, concrete: PLASTIC_DAMAGE }), { out, threads: 1 });
  await expect(runAnalysis(short(TINY), { out, resume: true })).rejects.toThrow("another model");
  markAsRevision(out, revision);
  const resumed = await runAnalysis(short(TINY), { out, resume: true, threads: 1 });
  expect([resumed.model.concrete, resumed.curve]).toEqual([run.model.concrete, run.curve]);
});

test("a run of revision 5 is resumed with the dilation angle that was then the default", async () => {
  const out = scratch();
  await runAnalysis(short({ ...TINY, concrete: { ...TINY.concrete, dilation: 45 } }), {
    out,
    threads: 1,
  });
  await expect(runAnalysis(short(TINY), { out, resume: true })).rejects.toThrow("another model");
  markAsRevision(out, 5);
  expect((await runAnalysis(short(TINY), { out, resume: true, threads: 1 })).model.concrete.dilation).toBe(45);
});

test("an edge column's run of revision 7 is resumed with straight ends, and is not that of bent ones", async () => {
  const out = scratch();
  const edge = { ...TINY, column: { size: 200, position: "edge" } };
  const withEnds = (ends) => ({ ...edge, reinforcement: { ...TINY.reinforcement, edges: { ends } } });
  const run = await runAnalysis(short({ ...withEnds("straight"), concrete: PLASTIC_DAMAGE }), { out, threads: 1 });
  const file = join(out, "summary.json");
  const stored = JSON.parse(readFileSync(file, "utf8"));
  delete stored.model.reinforcement.edges;
  writeFileSync(file, JSON.stringify({ ...stored, solverRevision: 7, inputHash: "earlier" }));
  expect((await runAnalysis(short(edge), { out, resume: true, threads: 1 })).curve).toEqual(run.curve);
  await expect(runAnalysis(short(withEnds("bent")), { out, resume: true })).rejects.toThrow("another model");
});

test("legs stood on the bars' cover up to revision 7, and now within d/6 of the soffit", () => {
  const model = slabWith({ shearReinforcement: { diameter: 10, perRing: 8, rings: 3 } });
  expect(model.shearReinforcement?.bottom).toBeCloseTo(169 / 6);
  expect(asResolvedBy(7, model).shearReinforcement?.bottom).toBe(35);
});
