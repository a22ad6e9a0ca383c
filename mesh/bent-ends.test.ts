import { expect, test } from "vitest";
import { flexuralBars } from "./bars.js";
import { slabModel } from "./testing/models.js";

const WHOLE = { x: false, y: false };
const legsOf = (model, symmetry = WHOLE) =>
  flexuralBars(model, symmetry).filter(({ start, end }) => start[2] !== end[2]);
const reinforcement = {
  fy: 500,
  tension: { diameter: 16, spacing: 140, cover: 20 },
  compression: { diameter: 10, spacing: 200, cover: 25 },
};

test("only an edge or corner column has bent ends, by default", () => {
  expect(slabModel().reinforcement).not.toHaveProperty("edges");
  expect(legsOf(slabModel())).toEqual([]);
  const column = { size: 300, position: "edge" };
  expect(slabModel({ column }).reinforcement.edges).toEqual({ ends: "bent" });
  expect(legsOf(slabModel({ column, reinforcement: { ...reinforcement, edges: { ends: "straight" } } }))).toEqual([]);
});

test("each top bar that meets the edge has a leg behind the cover, down to the bottom cover", () => {
  const model = slabModel({ column: { size: 300, position: "edge", overhang: 50 }, reinforcement });
  const legs = legsOf(model);
  for (const { start, end } of legs) expect([start[0], start[2], end[0], end[2]]).toEqual([-172, 25, -172, 172]);
  const area = (bars) => bars.reduce((sum, bar) => sum + bar.area, 0);
  expect(area(legs)).toBeCloseTo((Math.PI * 8 ** 2 * 2000) / 140, 6);
  expect(area(legsOf(model, { x: false, y: true }))).toBeCloseTo(area(legs) / 2, 6);
});

test("a corner has legs along both edges, but none where an opening cuts the edge", () => {
  const slab = { size: 2000, thickness: 200, openings: [{ size: 200, at: [-100, 560] }] };
  const legs = legsOf(slabModel({ slab, column: { size: 300, position: "corner" }, reinforcement }));
  const along = (axis) => legs.filter(({ start }) => start[1 - axis] === -122).map(({ start }) => start[axis]);
  expect(along(0)).toEqual([-110, 0, 140, 280, 420, 560, 700, 840, 955]);
  expect(along(1)).toEqual([-110, 0, 140, 280, 420, 700, 840, 955]);
});
