import { expect, test } from "vitest";
import { flexuralBars } from "./bars.js";
import { buildMesh } from "./build.js";
import { drawnBars } from "./drawn-bars.js";
import { meshedSymmetry } from "./meshed-part.js";
import { wholeSlabFactor } from "./symmetry.js";
import { steelVolume } from "./testing/measure.js";
import { slabModel } from "./testing/models.js";
import { trimmingBars } from "./trimmers.js";
import { CableRole } from "./types.js";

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
  const total = (bars) => bars.reduce((sum, bar) => sum + bar.area, 0);
  expect(total(legs)).toBeCloseTo((Math.PI * 8 ** 2 * 2000) / 140, 6);
  expect(total(legsOf(model, { x: false, y: true }))).toBeCloseTo(total(legs) / 2, 6);
});

test("a corner has legs along both edges, but none where an opening cuts the edge", () => {
  const slab = { size: 2000, thickness: 200, openings: [{ size: 200, at: [-100, 560] }] };
  const legs = legsOf(slabModel({ slab, column: { size: 300, position: "corner" }, reinforcement }));
  const along = (axis) => legs.filter(({ start }) => start[1 - axis] === -122).map(({ start }) => start[axis]);
  expect(along(0)).toEqual([-110, 0, 140, 280, 420, 560, 700, 840, 955]);
  expect(along(1)).toEqual([-110, 0, 140, 280, 420, 700, 840, 955]);
});

const area = (diameter) => (Math.PI * diameter ** 2) / 4;
const withBars = (added, parts = {}) => slabModel({ ...parts, reinforcement: { ...reinforcement, ...added } });
const volume = (bars) =>
  bars.reduce((sum, { start, end, area }) => sum + area * Math.hypot(...end.map((at, k) => at - start[k])), 0);
const slabWith = (...openings) => ({ slab: { size: 2000, thickness: 200, openings } });
const bar = (...path) => ({ diameter: 20, path });

test("U-bars have a leg in each mat, and none is left in an opening", () => {
  const edges = { uBars: { diameter: 10, spacing: 200 } };
  const column = { size: 300, position: "edge" };
  const each = area(10) * (2 * 400 + 172 - 30);
  expect(volume(drawnBars(withBars({ edges }, { column }), WHOLE))).toBeCloseTo(10 * each, 6);
  const cut = withBars({ edges }, { column, ...slabWith({ size: 100, at: [100, 500] }) });
  expect(volume(drawnBars(cut, WHOLE))).toBeCloseTo(9 * each, 6);
});

test("trimmers replace each cut layer beside the opening, or all on one side at a free edge", () => {
  const across = (model, depth) =>
    trimmingBars(model, WHOLE)
      .filter(({ start, end }) => start[2] === depth && end[2] === depth)
      .map((one) => [one.start[depth === 172 || depth === 30 ? 1 : 0], Number((one.area / area(16)).toFixed(6))]);
  const inner = withBars({}, slabWith({ size: 300, at: [500, 0], trimmers: "replace" }));
  // It cuts the top bars at y = 0 and ±140, and one bottom bar.
  expect(across(inner, 172)).toEqual([-178, -226, 178, 226].map((y) => [y, 0.75]));
  expect(across(inner, 30).map(([y]) => y)).toEqual([-175, 175]);
  const column = { size: 300, position: "edge" };
  const notch = withBars({}, { column, ...slabWith({ size: 200, at: [-50, 600], trimmers: "replace" }) });
  // The two bars that it cuts stand for strips of 140 and 80 mm.
  expect(across(notch, 156)).toEqual([78, 126].map((x) => [x, expect.closeTo(220 / 280, 5)]));
});

test("given trimmers lie along all four sides, and run 40 diameters beyond them", () => {
  const model = withBars({}, slabWith({ size: 200, at: [300, 300], trimmers: { count: 2, diameter: 12 } }));
  expect(volume(trimmingBars(model, WHOLE))).toBeCloseTo(8 * area(12) * (200 + 2 * 480), 6);
});

const BAND = { size: [1200, 400], tension: { x: { diameter: 12, spacing: 100 } } };
const TRUSSED = bar([-900, 0, 30], [-500, 0, 30], [-300, 0, 160], [300, 0, 160], [500, 0, 30], [900, 0, 30]);
const HOLES = [1, -1].map((sign) => ({ size: 200, at: [sign * 500, 0] }));

test.each([
  ["a band on one side", { zones: [{ ...BAND, at: [0, 300] }] }, {}, { x: true, y: false }],
  ["a band on each", { zones: [300, -300].map((y) => ({ ...BAND, at: [0, y] })) }, {}, { x: true, y: true }],
  ["a trussed bar on the axis", { bars: [TRUSSED] }, {}, { x: true, y: true }],
  ["a bar to one side", { bars: [bar([-400, 0, 160], [900, 0, 160])] }, {}, { x: false, y: true }],
  ["a cross", { bars: [1, -1].map((s) => bar([-600, -600 * s, 150], [600, 600 * s, 150])) }, {}, { x: true, y: true }],
  ["trimmed openings", {}, slabWith(...HOLES.map((hole) => ({ ...hole, trimmers: "replace" }))), { x: true, y: true }],
  ["one of two trimmed", {}, slabWith({ ...HOLES[0], trimmers: "replace" }, HOLES[1]), { x: false, y: true }],
])("the symmetry follows %s, and the meshed part holds its share of the steel", (_, added, parts, symmetry) => {
  const model = withBars(added, { ...parts, mesh: { density: "draft", layers: 1, sectors: 4, size: 200 } });
  expect(meshedSymmetry(model)).toEqual(symmetry);
  const { cables } = buildMesh(model);
  const meshed = steelVolume(cables, CableRole.tension) + steelVolume(cables, CableRole.compression);
  const whole = volume([flexuralBars, trimmingBars, drawnBars].flatMap((barsOf) => barsOf(model, WHOLE)));
  expect((wholeSlabFactor(symmetry) * meshed) / whole).toBeCloseTo(1, 9);
});

test("a band holds its area per width over what the slab leaves of it", () => {
  const added = (at) =>
    volume(flexuralBars(withBars({ zones: [{ ...BAND, at }] }), WHOLE)) - volume(flexuralBars(withBars({}), WHOLE));
  expect(added([100, 300])).toBeCloseTo((area(12) / 100) * 1200 * 400, 3);
  expect(added([700, 300])).toBeCloseTo((area(12) / 100) * 900 * 400, 3);
});

test("a drawn bar corrodes like the others", () => {
  const slab = { size: 2000, thickness: 200, damage: [{ shape: "circle", size: 500, at: [0, 200], barLoss: 0.4 }] };
  const model = withBars({ bars: [bar([-500, 0, 160], [500, 0, 160])] }, { slab });
  expect(volume(drawnBars(model, WHOLE))).toBeCloseTo(area(20) * (1000 - 0.4 * 300), 6);
});

test.each([
  [bar([0, 0, 160], [1100, 0, 160]), /passes the slab's edge/],
  [bar([0, 0, 160], [300, 0, 195]), /tension face/],
  [bar([0, 0, 5], [300, 0, 160]), /compression face/],
  [bar([0, -400, 160], [900, 500, 160]), /crosses slab.openings.0/],
  [bar([0, 0, 160], [0, 0, 160]), /corners 0 and 1/],
  [bar([0, 0], [100, 0]), /three lengths/],
])("a bar that cannot be there is refused: %j", (one, message) => {
  expect(() => withBars({ bars: [one] }, slabWith(HOLES[0]))).toThrow(message);
});
