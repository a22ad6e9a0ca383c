import { describe, expect, test } from "vitest";
import { distanceFrom } from "./outline.js";
import { studPositions } from "./stud-layout.js";
import { slabWith } from "./testing/slab.js";

const studs = { diameter: 10, rings: 3, first: 80, spacing: 100 };
const keys = (points: number[][]) =>
  points.map((point) => point.map((x) => Math.round(x * 1e6) / 1e6 + 0).join()).sort();

describe.each([{ layout: "radial" }, { railsAlike: true }, { layout: "cruciform" }])("%j", (pattern) => {
  describe.each([{ size: 300 }, { size: [250, 700] }, { shape: "circle", size: 300 }])("round %j", (column) => {
    test.each([4, 6, 8, 10, 12, 14, 20])("%i legs a ring are distinct, symmetric and at their distance", (perRing) => {
      const model = slabWith({ column, shearReinforcement: { ...studs, ...pattern, perRing } });
      const legs = studPositions(model);
      expect(new Set(keys(legs)).size).toBe(3 * perRing);
      expect(keys(legs.map(([x, y]) => [-x, y]))).toEqual(keys(legs));
      expect(keys(legs.map(([x, y]) => [x, -y]))).toEqual(keys(legs));
      for (const [k, leg] of legs.entries()) {
        expect(distanceFrom(model.column, leg)).toBeCloseTo(80 + 100 * Math.floor(k / perRing), 9);
      }
    });
  });
});

test("eight radial rails lie on the axes and diagonals of a square column", () => {
  const [onAxis, onDiagonal] = studPositions(slabWith({ shearReinforcement: { ...studs, perRing: 8 } }));
  expect(onAxis).toEqual([135 + 80, 0]);
  expect(keys([onDiagonal])).toEqual(keys([[135 + 80 / Math.SQRT2, 135 + 80 / Math.SQRT2]]));
});
