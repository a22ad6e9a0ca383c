import { expect, test } from "vitest";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { describeTrust } from "./trust.js";

const USUAL = {
  slab: { size: 3000, thickness: 250 },
  column: { size: 260 },
  support: { shape: "circle", size: 2800, points: 8 },
  concrete: { fc: 30 },
  reinforcement: { fy: 550, tension: { ratio: "1 %", depth: 210 } },
};
const STUDS = { diameter: 10, fy: 500, perRing: 8, rings: 3, first: 80, spacing: 100 };
const SHEARHEAD = { armLength: 500, depth: 100, width: 100, flange: 8, web: 8, fy: 300 };
const trustOf = (set = {}) => describeTrust(resolveModel(applyOverrides(USUAL, set)));

test.each([
  ["draft", "draft"],
  ["standard", "standard"],
  ["fine", "standard"],
])("a usual slab at the %s mesh is given the figures of the %s mesh", (given, density) => {
  const { trust, warnings } = trustOf({ "mesh.density": given });
  expect(trust.statistics).toMatchObject({ n: 30, density });
  expect(trust.statement).toMatch(/^On 30 published tests of plain slabs that had no part in the calibration/);
  expect(trust.statement.includes("no figures of its own")).toBe(given !== density);
  expect(trust.statement).toMatch(/mesh alone moves/);
  expect(warnings).toEqual([]);
});

test.each([
  [{ "concrete.fc": 140 }, /fc, MPa is 140/],
  [{ "reinforcement.tension.ratio": "0.2 %" }, /tension steel/],
  [{ "slab.thickness": 90, "reinforcement.tension.depth": 70 }, /effective depth/],
  [{ shearReinforcement: { ...STUDS, type: "links" } }, /links/],
])("%j lies outside the tests", (set, warning) => expect(trustOf(set).warnings.join()).toMatch(warning));

test("the predictive laws quote their blind figures, and call the others in-sample", () => {
  const { trust } = trustOf({ "concrete.model": "predictive" });
  expect(trust.statistics).toMatchObject({ n: 36, mean: 0.97, cov: 0.126 });
  expect(trust.statement).toMatch(/lowest value of 0.70.*84 tests.*in-sample/);
});

test("the predictive laws are said to underestimate a shearhead, whatever else is changed", () => {
  for (const set of [{}, { "mesh.layers": 3 }]) {
    const { warnings } = trustOf({ shearhead: SHEARHEAD, "concrete.model": "predictive", ...set });
    expect(warnings.join()).toMatch(/underestimate what a shearhead adds/);
  }
});

test.each([
  [{ shearReinforcement: STUDS }, /^No blind figure.*studs/],
  [{ shearhead: SHEARHEAD }, /^No blind figure.*shearheads/],
  [{ shearhead: SHEARHEAD, shearReinforcement: STUDS }, /not validated for/],
  [{ "reinforcement.Es": 48_000 }, /not validated for bars that yield but are not steel/],
])("%j is not given the scatter of plain slabs", (set, statement) => {
  expect(trustOf(set).trust).toEqual({ statistics: null, statement: expect.stringMatching(statement) });
});

const OPENING = { "slab.openings": [{ size: 200, at: [400, 0] }] };
const EDGE = { "column.position": "edge", "support.shape": "square", "support.points": 0 };

test.each([
  [OPENING, /^No blind figure.*on 22 published tests of slabs with an opening/],
  [{ "load.eccentricity": [100, 0] }, /^On 4 published tests of slabs with a moment/],
  [{ ...OPENING, shearReinforcement: STUDS }, /not validated for slabs with studs and slabs with an opening/],
  [{ ...OPENING, "concrete.model": "plastic-damage" }, /not validated for slabs with an opening/],
  [EDGE, /not validated for an edge column. No such test was read/],
])("%j quotes its own family, or says that it has none", (set, statement) => {
  expect(trustOf(set).trust).toEqual({ statistics: null, statement: expect.stringMatching(statement) });
});

test("studs have a caution of their own", () => {
  expect(trustOf({ shearReinforcement: STUDS }).warnings.join()).toMatch(/zone of studs is barely long enough/);
});

test("FRP bars have figures and a caution of their own", () => {
  const frp = {
    "reinforcement.type": "frp",
    "reinforcement.fy": null,
    "reinforcement.fu": 800,
    "reinforcement.Es": 45e3,
  };
  expect(trustOf(frp).trust.statement).toMatch(/^No blind figure.*on 19 published tests of slabs with FRP bars/);
  expect(trustOf(frp).warnings.join()).toMatch(/With FRP bars.*above tests/);
});

test.each([
  { "concrete.Gf": 0.06 },
  { "mesh.layers": 3 },
  { "mesh.integration": "full" },
  { "concrete.dilation": 38 },
  { "concrete.parameters": { fadingWidth: 2 } },
  { "solver.energyTolerance": 0.01 },
  { "concrete.model": "eder2010" },
])("%j has no validated figures", (set) => expect(trustOf(set).trust.statistics).toBeNull());
