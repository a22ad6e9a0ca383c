// The highest loads of revision 8 of the solver. They show when a change moves a result, and prove nothing else.
import { expect, test } from "vitest";
import { runAnalysis } from "../run.js";
import { TINY } from "../testing/runs.js";

const laws = (model, given = {}) => ({ concrete: { fc: 25, model, ...given } });
const STUDS = { shearReinforcement: { diameter: 10, perRing: 8, rings: 2 } };
const SHEARHEAD = {
  column: { size: 200 },
  shearhead: { armLength: 300, depth: 80, width: 60, web: 8, flange: 8, fy: 300 },
};

test.each([
  ["predictive", 581.13, laws("predictive")],
  ["eder2010", 587.25, laws("eder2010")],
  ["fixed cracks", 525.9, laws("predictive", { cracks: "fixed" })],
  ["rotating cracks", 536.55, laws("predictive", { cracks: "rotating", softening: "hordijk" })],
  ["fading shear", 325.24, laws("eder2010", { shear: "damage", poisson: "fading" })],
  ["a support line", 593.47, { ...laws("predictive"), support: { shape: "square", size: 1200 } }],
  ["predictive with studs", 888.05, { ...laws("predictive"), ...STUDS }],
  ["eder2010 with studs", 846.77, { ...laws("eder2010"), ...STUDS }],
  ["predictive with a shearhead", 607.66, { ...laws("predictive"), ...SHEARHEAD }],
  ["eder2010 with a shearhead", 605.12, { ...laws("eder2010"), ...SHEARHEAD }],
])("%s still reaches %f kN", async (_, pinnedKn, given) => {
  const { failure, curve } = await runAnalysis({ ...TINY, ...given }, { threads: 1 });
  const loadKn = failure?.loadKn ?? Math.max(...curve.map((record) => record.loadKn));
  expect(Math.abs(loadKn / pinnedKn - 1)).toBeLessThan(0.005);
});
