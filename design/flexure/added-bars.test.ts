import { expect, test } from "vitest";
import { designOf, figures, resultOf, slab } from "../testing/slabs.js";

const ratios = (overrides) => {
  const lines = figures(designOf(slab(300, 200, 1, overrides), "ec2"));
  return [lines.ρx, lines.ρy].map((ratio) => Number((100 * ratio).toFixed(4)));
};
const area = Math.PI * 10 ** 2;
/** Per cent, of an area over the strip of 300 + 6 d. */
const withAdded = (added) => Number((1 + (100 * added) / (1500 * 200)).toFixed(4));

test("a band counts by its part in the strip, and by its shorter end", () => {
  const band = (at) => ({
    "reinforcement.zones": [{ size: [3000, 600], at, tension: { x: { diameter: 20, spacing: 100 } } }],
  });
  expect(ratios(band([0, 650]))).toEqual([withAdded(4 * area), 1]);
  expect(ratios(band([850, 650]))).toEqual([withAdded(2 * area), 1]);
  expect(ratios(band([0, 1100]))).toEqual([1, 1]);
});

test.each([
  ["over the column", [-2000, 0, 200], [2000, 0, 200], area],
  ["lower than the mat", [-2000, 0, 150], [2000, 0, 150], 0.75 * area],
  ["that stops at the column", [0, 0, 200], [2000, 0, 200], 0],
  ["beside the strip", [-2000, 800, 200], [2000, 800, 200], 0],
  ["at the soffit", [-2000, 0, 30], [2000, 0, 30], 0],
  ["on the diagonal", [-2000, -2000, 200], [2000, 2000, 200], 0],
])("a drawn bar %s", (_, from, to, counted) => {
  expect(ratios({ "reinforcement.bars": [{ diameter: 20, path: [from, to] }] })).toEqual([withAdded(counted), 1]);
});

test("trimmers make up for cut bars, which no code deducts", () => {
  expect(ratios({ "slab.openings": [{ size: 300, at: [400, 0], trimmers: "replace" }] })).toEqual([1, 1]);
});

test("straight ends give no design value unless U-bars or an overhang anchor them", () => {
  const designWith = (edges, overhang = 0) =>
    resultOf(
      slab(300, 200, 1, { "column.position": "edge", "column.overhang": overhang, "reinforcement.edges": edges }),
      "ec2",
    ).design;
  const uBars = { diameter: 10, spacing: 200 };
  expect(designWith(null).applicable).toBe(true);
  expect(designWith({ ends: "straight" })).toMatchObject({
    applicable: false,
    reason: expect.stringMatching(/U-bars/),
  });
  expect(designWith({ ends: "straight" }, 1000).applicable).toBe(true);
  expect(designWith({ ends: "straight", uBars }).warnings.join()).toMatch(/less area/);
});
