import { expect, test } from "vitest";
import { flexuralBars } from "./bars.js";
import { studBars } from "./studs.js";
import { QUARTER } from "./symmetry.js";
import { slabModel } from "./testing/models.js";

const studs = { layout: "radial", diameter: 10, fy: 500, perRing: 8, rings: 1, first: 80, bottom: 20, top: 180 };
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test("bars keep their size and spacing; the one on the axis is halved and the last fills its strip", () => {
  const alongX = flexuralBars(slabModel(), QUARTER).filter(({ start, end }) => start[1] === end[1]);
  expect(alongX.map(({ start }) => start[1])).toEqual([0, 140, 280, 420, 560, 700, 840, 955]);
  expect(alongX.map(({ area }) => area / (Math.PI * 8 ** 2))).toEqual(close([0.5, 1, 1, 1, 1, 1, 1, 90 / 140]));
});

test("an inclined stud leans its top towards the column, and is halved in a symmetry plane", () => {
  const legs = studBars(slabModel({ shearReinforcement: { ...studs, angle: 45 } }), QUARTER);
  expect(legs.map(({ area }) => area / (Math.PI * 5 ** 2))).toEqual(close([0.5, 1, 0.5]));
  expect([...legs[0].start, ...legs[0].end]).toEqual(close([310, 0, 20, 150, 0, 180]));
});

test("studs that lean into a hollow column are refused", () => {
  const model = slabModel({ shearReinforcement: { ...studs, first: 50, angle: 45 } });
  expect(() => studBars({ ...model, column: { ...model.column, type: "steel" } }, QUARTER)).toThrow(
    /shearReinforcement\.angle/,
  );
});

test("thousands of bars are refused", () => {
  const reinforcement = { fy: 500, tension: { diameter: 6, spacing: 8, cover: 20 } };
  const model = slabModel({ slab: { size: 18_000, thickness: 200 }, reinforcement });
  expect(() => flexuralBars(model, QUARTER)).toThrow(/reinforcement\.tension: .* 2250 bars/);
});

test("a width of whole spacings gives the same bars in inches as in millimetres", () => {
  const offsets = (size: number | string, spacing: number | string) => {
    const reinforcement = { fy: 420, tension: { diameter: 16, spacing, cover: 20 } };
    const bars = flexuralBars(slabModel({ slab: { size, thickness: 200 }, reinforcement }), QUARTER);
    return bars.map(({ start }) => start[1] / bars[1].start[1]);
  };
  expect(offsets("84 in", "6 in")).toEqual(close(offsets(2100, 150)));
});

test("an opening cuts the bars that meet it, and a zone's bars end with the zone or at the free edge", () => {
  const model = slabModel({
    slab: { size: 2000, thickness: 200, openings: [{ size: 200, at: [400, 0] }] },
    column: { size: 300, position: "edge" },
    reinforcement: {
      fy: 500,
      tension: { diameter: 16, spacing: 140, cover: 20 },
      edges: { ends: "straight" },
      zones: [{ size: [1200, 900], tension: { diameter: 12, spacing: 300 } }],
    },
  });
  const bars = flexuralBars(model, { x: false, y: false });
  const stretches = (y: number) =>
    bars.filter(({ start, end }) => start[1] === y && end[1] === y).map(({ start, end }) => [start[0], end[0]]);
  expect(stretches(0)).toEqual([
    [-150, 300],
    [500, 1000],
    [-150, 300],
    [500, 600],
  ]);
  expect([stretches(-140), stretches(-300)]).toEqual([[[-150, 1000]], [[-150, 600]]]);
});

test("studs reach down into a drop, and those in an opening are left out", () => {
  const model = slabModel({
    slab: { size: 2000, thickness: 200, drop: { size: 600, depth: 90 }, openings: [{ size: 300, at: [0, 300] }] },
    shearReinforcement: { ...studs, rings: 2, spacing: 120, perRing: 4 },
  });
  expect(studBars(model, { x: true, y: false }).map(({ start }) => start)).toEqual(
    [
      [230, 0, -70],
      [0, -230, -70],
      [350, 0, 20],
      [0, -350, 20],
    ].map(close),
  );
});
