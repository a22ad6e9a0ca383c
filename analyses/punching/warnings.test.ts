import { expect, test } from "vitest";
import { resolveModel } from "../../model/resolve.js";
import { TINY } from "../testing/runs.js";
import { failedAtSupports, lawWarnings, peakWarnings, placeWarnings } from "./warnings.js";

// E Gf / ft² = 300 mm.
const BRITTLE = { fc: 30, E: 27_000, ft: 3, Gf: 0.1, softening: "exponential" };
const box = (x, y, z) => [x, 0, 0, 0, y, 0, 0, 0, z, Math.cbrt(x * y * z)];
// Its long diagonal, (400, −300, 0) with 120 through the depth, is not the sum of its edges.
const SKEWED = [300, 0, 0, -100, 300, 0, 0, 0, 120, Math.cbrt(300 * 300 * 120)];

function warned(band, sizes) {
  const model = resolveModel({ ...TINY, concrete: { ...BRITTLE, band } });
  const bricks = { material: [0], materials: [{ law: model.concrete.model }], sizes: Float64Array.from(sizes) };
  return lawWarnings(model, { bricks }, null).join();
}

test.each([
  ["volume", box(400, 400, 400), 400],
  ["projected", box(480, 360, 20), 600],
  ["half-projected", box(640, 480, 20), 400],
  ["projected", SKEWED, 514],
])("a %s band past the snap-back limit is warned of with its own width", (band, sizes, widest) => {
  expect(warned(band, sizes)).toContain(`up to ${widest} mm, past the snap-back limit of 300 mm`);
});

test.each([
  ["volume", box(640, 480, 20)],
  ["half-projected", box(320, 320, 320)],
])("a %s band within the limit is not, though another measure of the brick is past it", (band, sizes) => {
  expect(warned(band, sizes)).toBe("");
});

// The shear span is 600 mm.
const [COLUMN, SUPPORTS] = [50, 580];

/** After a peak at step 0, a step that opens the slab at `opening`, then a quiet one. */
function opened(widest, opening, mode = "punching") {
  const curve = [
    { step: 0, openingMm: 0.5, openingDistanceMm: widest },
    { step: 1, ...(opening && { openingMm: 0.2, openingDistanceMm: opening }) },
    { step: 2, ...(opening && { openingMm: 0.01, openingDistanceMm: widest }) },
  ].map((record) => ({ ...record, thickeningDistanceMm: widest }));
  return [resolveModel(TINY), curve, { mode, step: 0 }];
}
const placeWarning = (...how) => placeWarnings(...opened(...how)).join();

test.each([
  ["there", SUPPORTS, SUPPORTS],
  ["at the column", COLUMN, SUPPORTS],
  ["there and the steps were stored without their openings", SUPPORTS, undefined],
])("a failure at the supports is known when the widest crack is %s", (_, widest, opening) => {
  expect(failedAtSupports(...opened(widest, opening))).toBe(true);
});

test("an older split at the supports is not taken for the failure", () => {
  expect(failedAtSupports(...opened(SUPPORTS, COLUMN))).toBe(false);
  expect(placeWarning(SUPPORTS, COLUMN)).toContain("though it failed further in");
});

test("punching at the column, and flexure, need no warning of their place", () => {
  expect(placeWarning(COLUMN, COLUMN)).toBe("");
  expect(placeWarning(SUPPORTS, SUPPORTS, "flexure")).toBe("");
});

test.each([
  [{}, { aids: ["held strengths"] }, /step 2, was solved with held strengths/],
  [{ converged: false }, {}, /follows a state out of equilibrium \(step 1\)/],
  [{ propped: true }, {}, /follows a state out of equilibrium \(step 1\)/],
  [{}, { energyJ: { work: 100, artificial: 3 } }, /inertia had taken 3 % of the work/],
  [{ aids: ["held strengths"] }, {}, /^$/],
])("a peak after %j and with %j says what it rests on", (before, at, warning) => {
  const curve = [{}, before, at, { propped: true }].map((flags, step) => ({ step, converged: true, ...flags }));
  expect(peakWarnings(curve, { step: 2 }, null).join()).toMatch(warning);
});

test("a failure load well above the first loss of load says so", () => {
  const warningsAfter = (loadKn) => peakWarnings([{ converged: true, loadKn: 500 }], { step: 0 }, { loadKn });
  expect(warningsAfter(400).join()).toMatch(/first lost load at 400 kN/);
  expect(warningsAfter(480)).toEqual([]);
});
