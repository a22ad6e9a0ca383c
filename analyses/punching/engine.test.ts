import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { yieldLineLoadKn } from "../../design/yield-line.js";
import { buildMesh } from "../../mesh/build.js";
import { applyOverrides } from "../../model/overrides.js";
import { readModel } from "../../model/read.js";
import { resolveModel } from "../../model/resolve.js";
import { Stopwatch } from "../../solver/stopwatch.js";
import { singleThreadPool } from "../../solver/worker-pool.js";
import { TINY } from "../testing/runs.js";
import { solveModel } from "./engine.js";
import { SlabTest } from "./slab-test.js";

const tiny = (set = {}) => resolveModel(applyOverrides(TINY, set));
const solve = (model, options = {}) =>
  solveModel(model, { threads: 1, elastic: false, fields: false, checkpoints: false, resumeFrom: null, ...options });
const COARSE = { layers: 4, sectors: 4, size: 55 };

test("S1 with the paper's parameters punches within 20 % of its test on a coarse mesh", async () => {
  const { failure } = await solve(readModel("examples/s1.yaml", { mesh: COARSE }));
  expect(failure?.mode).toBe("punching");
  expect(Math.abs(failure.loadKn / 614 - 1)).toBeLessThan(0.2);
});

test.each(["fixed", "rotating-to-fixed"])("S1 with predictive %s cracks has a peak and a drop", async (cracks) => {
  const { failure, curve } = await solve(
    readModel("examples/s1.yaml", { concrete: { fc: 24, aggregate: 20, cracks }, mesh: COARSE }),
  );
  expect(failure?.mode).toBe("punching");
  expect(Math.abs(failure.loadKn / 614 - 1)).toBeLessThan(0.2);
  expect(curve.at(-1).loadKn).toBeLessThan(0.9 * failure.loadKn);
});

test("S1 with 0.2 % steel fails in flexure, near its yield-line load", async () => {
  const reinforcement = { fy: 550, tension: { ratio: "0.2 %", depth: 169 } };
  const model = readModel("examples/s1.yaml", { concrete: { fc: 24, aggregate: 20 }, reinforcement, mesh: "draft" });
  const { failure, firstYield } = await solve(model);
  expect(failure?.mode).toBe("flexure");
  expect(Math.abs(failure.loadKn / yieldLineLoadKn(model) - 1)).toBeLessThan(0.25);
  expect(firstYield.step).toBeLessThan(failure.step);
});

test.each([
  ["eder2010", true],
  ["predictive", false],
])("flexure with %s says that punching is not ruled out: %s", async (model, isWarned) => {
  const light = { concrete: { fc: 60, model }, "reinforcement.tension": { ratio: "0.3 %", depth: 160 } };
  const { failure, warnings } = await solve(tiny(light));
  expect(failure?.mode).toBe("flexure");
  expect(/does not rule out punching/.test(warnings.join())).toBe(isWarned);
});

test("a step's opening is at least what it adds to the largest thickening", async () => {
  const { curve } = await solve(tiny());
  const surplus = curve.slice(1).map((record, k) => record.openingMm - record.thickeningMm + curve[k].thickeningMm);
  expect(curve[0].openingMm).toBe(0);
  expect(Math.min(...surplus)).toBeGreaterThan(-1e-12);
  expect(curve.some((record) => record.openingMm < record.thickeningMm / 2)).toBe(true);
});

test("a step's opening has a place of its own, which the collapse shares with the widest crack", async () => {
  const { curve } = await solve(tiny({ "concrete.model": "predictive" }));
  const collapse = curve.reduce((best, record) => (record.openingMm > best.openingMm ? record : best));
  expect(collapse.openingDistanceMm).toBe(collapse.thickeningDistanceMm);
  expect(curve.some((record) => record.openingDistanceMm !== record.thickeningDistanceMm)).toBe(true);
});

test("step 0 carries the slab's weight", async () => {
  const { curve } = await solve(tiny({ "solver.maxSteps": 1 }));
  expect(curve[0].loadKn).toBeCloseTo(1.5 * 1.5 * 0.2 * 2.4 * 9.81, 6);
});

test("one, two and three threads give the same curve to the last digit", async () => {
  const curves = [];
  for (const threads of [1, 2, 3]) curves.push((await solve(tiny(), { threads })).curve);
  expect(curves[0].length).toBeGreaterThan(5);
  expect(curves[1]).toEqual(curves[0]);
  expect(curves[2]).toEqual(curves[0]);
});

test("a run resumed with ties to the frame gives the curve of the clean run", async () => {
  const model = tiny({ support: { shape: "square", size: 1400 } });
  const checkpoints = [];
  const clean = await solve(model, {
    checkpoints: true,
    onStep: ({ checkpoint }) => checkpoint && checkpoints.push(checkpoint),
  });
  expect(checkpoints.length).toBeGreaterThan(1);
  expect((await solve(model, { resumeFrom: checkpoints[1] })).curve).toEqual(clean.curve);
});

test("the work of the loads is found again, and little of it in the inertia", async () => {
  const { curve, failure } = await solve(tiny());
  const { work, stored, dissipated, artificial } = curve[failure.step].energyJ;
  const area = curve.slice(1, failure.step + 1).map(({ loadKn, deflectionMm }, k) => {
    return ((loadKn + curve[k].loadKn) / 2) * (deflectionMm - curve[k].deflectionMm);
  });
  expect(work / area.reduce((sum, part) => sum + part)).toBeCloseTo(1, 1);
  expect((stored + dissipated + artificial) / work).toBeCloseTo(1, 2);
  expect(Math.abs(artificial / work)).toBeLessThan(0.01);
  expect(Math.min(stored, dissipated)).toBeGreaterThan(0.1 * work);
});

test("a run can end at its first loss of load, or go on to its residual load", async () => {
  const [usual, early, late] = await Promise.all(
    ["failure", "first-loss", "residual"].map((stopAt) => solve(tiny({ "solver.stopAt": stopAt }))),
  );
  expect(early.failure.loadKn).toBe(usual.firstLoss.loadKn);
  expect(late.failure).toEqual(usual.failure);
  expect(late.residual.step).toBeGreaterThan(usual.curve.length);
  expect(late.residual.loadKn).toBeLessThan(usual.failure.loadKn);
  expect(usual.residual).toBeUndefined();
});

test.each([
  [{ "solver.maxIterations": 1, "solver.energyTolerance": 1e-14 }, "no-equilibrium", /solver\.maxIterations \(1\)/],
  [{ "solver.maxSteps": 2 }, "limit-reached", /solver\.maxSteps/],
  [{ "solver.maxDeflection": 0.3 }, "limit-reached", /solver\.maxDeflection/],
])("%j gives no failure load, and names the cause", async (set, status, cause) => {
  const outcome = await solve(tiny(set));
  expect(outcome).toMatchObject({ status, failure: null, message: expect.stringMatching(cause) });
  expect(outcome.curve.flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
});

test("a slab that nothing holds up finds no equilibrium", () => {
  const model = tiny();
  const mesh = buildMesh(model);
  for (let dof = 2; dof < mesh.fixed.length; dof += 3) mesh.fixed[dof] = 0;
  const slab = new SlabTest(singleThreadPool(), model, mesh, { elastic: false, fields: false }, new Stopwatch());
  expect(slab.solution.solveStep().verdict).toBe("unstable");
});

test("a band past the snap-back limit is warned of, with a remedy", async () => {
  const concrete = { fc: 30, E: 30_000, ft: 3, Gf: 0.1, softening: "hordijk" };
  const { warnings } = await solve(
    tiny({ concrete, mesh: { layers: 2, sectors: 2, size: 400 }, "solver.maxSteps": 1, "slab.size": 3000 }),
  );
  expect(warnings.join()).toMatch(/snap-back limit of 246 mm.*mesh\.maxSize/);
});

test("corners that may lift make the slab softer than corners held down", async () => {
  const stiffness = async (lift) => {
    const set = {
      support: { shape: "square", size: 1400, lift },
      "solver.maxSteps": 1,
      "solver.step": 0.05,
      "solver.selfWeight": false,
    };
    const { loadKn, deflectionMm } = (await solve(tiny({ ...set, "mesh.sectors": 6 }))).curve[1];
    return loadKn / deflectionMm;
  };
  const ratio = (await stiffness(false)) / (await stiffness(true));
  expect(ratio).toBeGreaterThan(1.03);
  expect(ratio).toBeLessThan(1.3);
});

test("an abort ends the run", async () => {
  const control = new AbortController();
  await expect(solve(tiny(), { threads: 2, signal: control.signal, onStep: () => control.abort() })).rejects.toThrow(
    /abort/i,
  );
});

test("runs from a script given on Node's command line", () => {
  const script = `import { runAnalysis } from "punchfe"; console.log((await runAnalysis(${JSON.stringify(TINY)})).status);`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe("failure\n");
});
