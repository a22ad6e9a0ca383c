// The search and the folder's rules, against a slab in closed form. benchmarks/calibration.ts drives the real one.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readModel } from "../../model/read.js";
import { resolveModel } from "../../model/resolve.js";
import { calibrateModel } from "../../tasks/calibrate-model.js";
import { runCases } from "../study/cases.js";
import { scratch, snapshot, TINY } from "../testing/runs.js";

vi.mock("../study/cases.js");

const smooth = ({ concrete: { beta, ft }, slab }) => 2.5 * slab.thickness * beta ** 0.2 * ft ** 0.1;
const ragged = (model) => smooth(model) * (1 + 0.04 * Math.sin(9 * Math.log(model.concrete.beta)));

/** Elastic up to a load that ft sets, then at a slope that β changes a little, up to `peak`. */
function curveOf({ concrete: { ft, beta } }, peak) {
  const slope = 80 * beta ** 0.05;
  return Array.from({ length: 41 }, (_, k) => {
    const load = (peak * k) / 40;
    return [Math.min(load, 60 * ft) / 400 + Math.max(0, load - 60 * ft) / slope, load];
  });
}

/** `loadOf` gives a model's failure load, or null for a run that stops at 100 kN without one. */
function solveBy(loadOf) {
  vi.mocked(runCases).mockImplementation(async (inputs) =>
    inputs.map(resolveModel).map((model) => {
      const loadKn = loadOf(model);
      const curve = curveOf(model, loadKn ?? 100).map(([deflectionMm, loadKn]) => ({
        deflectionMm,
        loadKn,
        rotationMrad: 2 * deflectionMm,
      }));
      const summary = { failure: loadKn && { loadKn, step: 40 }, curve, warnings: [], message: "It stopped." };
      return { summary, hash: "0", error: null, cached: false };
    }),
  );
}

const slab = (concrete = {}, more = {}) => ({ ...TINY, concrete: { fc: 25, model: "eder2010", ...concrete }, ...more });
const tested = (loadKn, more = {}) => slab({}, { measured: { loadKn }, ...more });
const near = (value, part) => ({ asymmetricMatch: (found) => Math.abs(found / value - 1) < part });

test.each([
  [1.9, 0.08],
  [1.1, 0.6],
])("ft = %s and β = %s are found from their curve, although several β meet its load", async (ft, beta) => {
  solveBy(ragged);
  const truth = resolveModel(slab({ ft, beta }));
  const curve = curveOf(truth, ragged(truth));
  const { values } = await calibrateModel(slab({}, { measured: { curve } }), { out: scratch() });
  expect(values).toEqual({ "concrete.ft": near(ft, 0.03), "concrete.beta": near(beta, 0.05) });
});

test("a load alone fits β past runs that give no load, and the fitted model says that it is fitted", async () => {
  solveBy((model) => (model.concrete.beta > 0.15 && model.concrete.beta < 0.3 ? null : smooth(model)));
  const out = scratch();
  const model = { ...TINY, measured: { loadKn: smooth(resolveModel(slab({ beta: 0.05 }))) } };
  const { values, warnings } = await calibrateModel(resolveModel(model), { out });
  expect(values).toEqual({ "concrete.beta": near(0.05, 0.06) });
  expect(warnings.join()).toContain("eder2010");
  const fitted = readModel(join(out, "fitted.yaml"), { "mesh.density": "fine" });
  expect(fitted.concrete).toMatchObject({ model: "eder2010", beta: values["concrete.beta"], ft: 1.5 });
  expect(fitted.warnings.join()).toMatch(/fitted to Tiny.*standard mesh/);
});

test("the headline gives the values that fit, and claims no good fit where the load jumps beside them", async () => {
  const messageFor = async (loadOf) => {
    solveBy(loadOf);
    return (await calibrateModel(tested(450), { out: scratch() })).message;
  };
  const [, from, to = from] = /^Fitted: .*beta meets the load to \S+ % \D+([\d.]+)(?: to ([\d.]+))?; /.exec(
    await messageFor(smooth),
  );
  for (const beta of [from, to]) expect(smooth(slab({ ft: 1.5, beta: Number(beta) }))).toEqual(near(450, 0.02));
  const spike = ({ concrete: { beta } }) => (beta < 0.4 ? 400 : beta < 0.42 ? 450 : 490);
  expect(await messageFor(spike)).toMatch(/^Fitted, but perhaps by chance: .* the load ranges over (11|20)\.\d %/);
});

test.each([
  ["Every load is too low", smooth, 900],
  ["The load jumps past it", (model) => (model.concrete.beta > 0.4 ? 500 : 400), 450],
  ["It stopped", () => null, 450],
])("no value fits: %s", async (cause, loadOf, loadKn) => {
  const out = scratch();
  solveBy(() => loadKn);
  await calibrateModel(tested(loadKn), { out });
  solveBy(loadOf);
  const result = await calibrateModel(tested(loadKn), { out });
  expect(result).toMatchObject({
    status: "no-fit",
    values: null,
    failure: null,
    message: expect.stringContaining(cause),
  });
  expect(["fitted.yaml", "earlier-fitted.yaml"].map((file) => existsSync(join(out, file)))).toEqual([false, true]);
  expect(readFileSync(join(out, "index.html"), "utf8")).not.toContain("NaN");
});

test("a curve in the wrong unit is no fit", async () => {
  solveBy(smooth);
  const curve = curveOf(resolveModel(slab()), 400).map(([deflection, load]) => [deflection / 25.4, load]);
  const { message } = await calibrateModel(slab({}, { measured: { curve } }), { out: scratch() });
  expect(message).toMatch(/^No value fits: the cracked branch/);
});

test("rotations serve in place of deflections, and long histories are written whole beside the fitted model", async () => {
  solveBy(smooth);
  const truth = resolveModel(slab({ ft: 2 }));
  const rotationCurve = curveOf(truth, smooth(truth)).flatMap(([x, load]) => Array(15).fill([2 * x, load]));
  const measured = { rotationCurve, gauges: { tip: rotationCurve } };
  const gauges = [{ name: "tip", type: "deflection", at: [500, 0] }];
  const out = scratch();
  const { values } = await calibrateModel(slab({}, { gauges, measured }), { out });
  expect(values["concrete.ft"]).toEqual(near(2, 0.03));
  expect(readModel(join(out, "fitted.yaml")).measured).toMatchObject(measured);
});

test("a law that has no β is fitted by its fracture energy", async () => {
  solveBy(({ concrete }) => 1000 * Math.sqrt(concrete.Gf));
  const { values } = await calibrateModel(tested(300), { out: scratch(), set: { "concrete.model": "plastic-damage" } });
  expect(values).toEqual({ "concrete.Gf": near(0.09, 0.02) });
});

test.each([
  ["concrete.dilation", 30, ({ dilation }) => 10 * dilation],
  ["concrete.parameters.fadingWidth", 2, ({ parameters }) => 150 * parameters.fadingWidth],
])("to fit %s chooses plastic-damage where no law is named", async (path, expected, loadOf) => {
  solveBy(({ concrete }) => (concrete.model === "plastic-damage" ? loadOf(concrete) : null));
  const { values } = await calibrateModel({ ...TINY, measured: { loadKn: 300 } }, { out: scratch(), fit: [path] });
  expect(values).toEqual({ [path]: near(expected, 0.02) });
});

test("one value is fitted to the mean of several tests, and names those that it misses", async () => {
  solveBy(({ concrete }) => 1000 * Math.sqrt(concrete.Gf));
  const tests = [tested(270, { name: "<A>" }), tested(1000 / 3, { name: "B" })];
  const out = scratch();
  const { values, warnings, files } = await calibrateModel(tests, { out, fit: ["concrete.Gf=20 N/m:0.4"] });
  expect(values).toEqual({ "concrete.Gf": near(0.09, 0.02) });
  expect([files.length, warnings[0]]).toEqual([2, expect.stringMatching(/miss the load of <A> \(\+1\d.*B \(-/)]);
  expect(readFileSync(join(out, "index.html"), "utf8")).not.toContain("<A>");
});

test("two values are fitted to the loads of two tests", async () => {
  solveBy(({ concrete, name }) =>
    name === "A" ? 800 * concrete.beta ** 0.3 : 200 * concrete.ft * concrete.beta ** 0.1,
  );
  const tests = [tested(800 * 0.1 ** 0.3, { name: "A" }), tested(400 * 0.1 ** 0.1, { name: "B" })];
  const { values } = await calibrateModel(tests, { out: scratch(), fit: ["concrete.ft", "concrete.beta"] });
  expect(values).toEqual({ "concrete.ft": near(2, 0.01), "concrete.beta": near(0.1, 0.01) });
});

test.each([
  [slab(), {}, "nothing to fit to"],
  [tested(400), { fit: ["concrete.bta"] }, 'did you mean "concrete.beta"'],
  [tested(400), { fit: ["concrete.shear"] }, "is not a number"],
  [tested(400), { fit: ["design.gammaC"] }, "not used by the analysis"],
  [tested(400), { fit: ["concrete.beta"], set: { "concrete.shear": "damage" } }, "not used, because"],
  [tested(400), { fit: ["concrete.beta=0.5:0.1"] }, "LOW:HIGH"],
  [tested(400), { fit: ["concrete.beta=0.5:3"] }, "outside the range"],
  [tested(400), { fit: ["concrete.ft", "concrete.beta"] }, "need a measured.curve"],
  [tested(400), { tolerance: 2 }, "--tolerance"],
  [slab({}, { measured: { loadKn: 400, curve: [[1, 390]] } }), {}, "measured.curve"],
  [tested(400), {}, "holds other files"],
])("bad calibration %# is refused before anything is written", async (model, options, cause) => {
  const out = scratch({ "fitted.yaml": "mine" });
  const before = snapshot(out);
  await expect(calibrateModel(model, { ...options, out })).rejects.toThrow(cause);
  expect(snapshot(out)).toEqual(before);
});
