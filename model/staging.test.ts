import { expect, test } from "vitest";
import { resolveModel } from "./resolve.js";
import { tendonOffsets, tendonProfile } from "./tendons.js";
import { problemsOf, slabWith } from "./testing/slab.js";

const LEGS = { diameter: 16, perRing: 8, rings: 3 };
const TENDONS = { along: "x", count: 4, spacing: 150, area: 150, force: 180, high: 160, low: 60 };
const OVERLAY = { thickness: 80, fc: 40, tension: { diameter: 12, spacing: 100, cover: 20 }, installedAt: 300 };
const FLOOR = { floor: { span: 6000, storey: 3000 }, support: null, "slab.size": null };

test("a model with every staged part resolves to itself", () => {
  const model = slabWith({
    "slab.inPlane": { stress: 2, stiffness: 0.5 },
    "slab.overlay": OVERLAY,
    "slab.damage": [{ size: 900, barLoss: "30 %", fc: 18 }],
    "column.collar": { size: 700, installedAt: 200, unloadedFrom: 400 },
    shearReinforcement: { ...LEGS, type: "bolts", installedAt: 300, prestress: 100 },
    tendons: [TENDONS],
    load: { gravity: 350, drift: "-y" },
  });
  expect(model.slab.overlay?.tension?.x.depth).toBe(220 + 80 - 20 - 6);
  expect(model.slab.damage).toEqual([{ shape: "square", size: [900, 900], at: [0, 0], barLoss: 0.3, fc: 18 }]);
  expect(model.column.collar?.depth).toBe((700 - 270) / 2);
  expect(model.shearReinforcement).toMatchObject({ bottom: 0, top: 300, surface: "smooth" });
  expect(resolveModel(JSON.parse(JSON.stringify(model)))).toEqual(model);
});

test("bolts end on an overlay only if it is there, and bonded bars under the tension bars", () => {
  const topOf = (legs: object) =>
    slabWith({ "slab.overlay": OVERLAY, shearReinforcement: { ...LEGS, ...legs } }).shearReinforcement?.top;
  expect(topOf({ type: "bolts", installedAt: 299 })).toBe(220);
  expect(topOf({ type: "bonded" })).toBe(220 - 35 - 2 * 16);
});

test("a floor's tendons are level over the column and at mid-span, and spread over what an edge leaves", () => {
  const model = slabWith({ ...FLOOR, "column.position": "edge", tendons: [{ ...TENDONS, along: "y", spacing: null }] });
  const [group] = model.tendons ?? [];
  const width = 3000 + 135;
  expect(tendonOffsets(group)).toEqual([1, 3, 5, 7].map((eighths) => -135 + (eighths * width) / 8));
  const profile = (at: number) => tendonProfile(model, group, at);
  const near = (height: number, slope: number) => ({ height: expect.closeTo(height), slope: expect.closeTo(slope, 5) });
  expect(profile(0)).toEqual(near(160, 0));
  expect(profile(-3000)).toEqual(near(60, 0));
  for (const at of [599.999, 600.001]) expect(profile(at)).toEqual(near(140, -200 / 3000));
});

test.each([
  [{ shearReinforcement: { ...LEGS, unloadedFrom: 300 } }, "shearReinforcement.installedAt", /is missing/],
  [{ "slab.overlay": { ...OVERLAY, unloadedFrom: 300 } }, "slab.overlay.unloadedFrom", /above installedAt/],
  [{ shearReinforcement: { ...LEGS, type: "bonded", top: 180 } }, "shearReinforcement.top", /below the tension bars/],
  [{ shearReinforcement: { ...LEGS, type: "bolts", head: 0 } }, "shearReinforcement.head", /plates/],
  [{ "slab.overlay": { ...OVERLAY, thickness: 30 } }, "slab.overlay.tension", /the overlay from 220 to 250/],
  [{ "column.collar": { size: 250, depth: 100 } }, "column.collar.size", /does not surround/],
  [{ "column.collar": { size: 700 }, "slab.capital": { size: 600, depth: 100 } }, "column.collar", /slab.capital/],
  [{ "slab.damage": [{ size: 300, at: [2000, 0], fc: 10 }] }, "slab.damage.0", /outside the slab/],
  [{ "slab.damage": [{ size: 300, barLoss: 30 }] }, "slab.damage.0.barLoss", /30 %/],
  [{ tendons: [{ ...TENDONS, force: 720 }] }, "tendons.0.force", /each tendon's force/],
  [{ tendons: [{ ...TENDONS, high: 219 }] }, "tendons.0.high", /outside the slab/],
  [{ tendons: [TENDONS], "column.position": "edge", "tendons.0.along": "y" }, "tendons.0", /x = -225 mm lies outside/],
  [{ tendons: [TENDONS], "slab.openings": [{ size: 200, at: [500, 0] }] }, "tendons.0", /slab.openings.0/],
  [{ load: { drift: "x" } }, "load.gravity", /is missing/],
  [{ load: { gravity: 300 } }, "load.drift", /is missing/],
  [{ ...FLOOR, "floor.restrained": true, "slab.inPlane.stiffness": 1 }, "slab.inPlane.stiffness", /floor.restrained/],
])("%j is refused", (overrides, field, cause) => {
  expect(problemsOf(() => slabWith(overrides))).toEqual([{ field, cause: expect.stringMatching(cause) }]);
});
