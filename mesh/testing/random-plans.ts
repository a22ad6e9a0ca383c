import fc from "fast-check";
import type { Model, Outline, Pair } from "../../model/types.js";
import { between, outline, validModel } from "./random-models.js";

/** Half of the lengths are whole multiples of 50 mm, so that outlines often touch or run along one another. */
const length = (low: number, high: number) =>
  fc.oneof(
    between(low, high),
    fc.integer({ min: Math.ceil(low / 50), max: Math.floor(high / 50) }).map((steps) => 50 * steps),
  );

const opening = fc.record({
  outline: outline(50, 700, length),
  at: fc.oneof(fc.tuple(length(-1300, 1300), length(-1300, 1300)), fc.tuple(length(-700, 700), fc.constant(0))),
  againstColumn: fc.constantFrom(false, false, true),
});

const head = (low: number, high: number) =>
  fc.option(
    fc.tuple(outline(low, high, length), length(50, 250)).map(([shape, depth]) => ({ ...shape, depth })),
    { freq: 2 },
  );

const parts = fc.record({
  slab: outline(2400, 4000, length),
  thickness: length(150, 300),
  column: outline(200, 600, length),
  position: fc.constantFrom("interior", "edge", "corner"),
  overhang: fc.oneof(fc.constant(0), length(0, 900)),
  openings: fc.array(opening, { maxLength: 4 }),
  drop: head(800, 1700),
  capital: head(620, 1000),
  zone: fc.option(length(600, 3000), { freq: 2 }),
  studs: fc.option(fc.record({ layout: fc.constantFrom("radial", "cruciform"), angle: fc.constantFrom(90, 60) }), {
    freq: 2,
  }),
  mesh: fc.record({ sectors: fc.integer({ min: 6, max: 14 }), size: between(50, 150) }),
});

type Given = Pick<Outline, "shape"> & { size: number | Pair };

/** On the x axis, or beside it if the column is straight there. */
function touching(column: Given, { size }: Given, [, y]: Pair): Pair {
  const [columnWidth, width] = [column.size, size].map((value) => (typeof value === "number" ? value : value[0]));
  return [(columnWidth + width) / 2, column.shape === "circle" ? 0 : y / 10];
}

/** Valid connections with any mix of free edges, openings, heads, zones and studs, one layer deep. */
export const randomPlans: fc.Arbitrary<Model> = fc
  .noBias(parts)
  .map(({ slab, thickness, column, position, overhang, openings, drop, capital, zone, studs, mesh }) =>
    validModel({
      slab: {
        ...{ ...slab, thickness, drop, capital },
        openings: openings.map(({ outline, at, againstColumn }) => ({
          ...outline,
          at: againstColumn ? touching(column, outline, at) : at,
        })),
      },
      column: { ...column, position, overhang: position === "interior" ? 0 : overhang },
      support: { shape: "circle", size: 2400, points: 0 },
      reinforcement: {
        fy: 500,
        tension: { cover: 20, x: { diameter: 16, spacing: 200 }, y: { diameter: 12, spacing: 330 } },
        edges: { ends: "straight" },
        zones: zone === null ? [] : [{ size: zone, tension: { diameter: 12, spacing: 250 } }],
      },
      shearReinforcement: studs && { ...studs, perRing: 8, rings: 3, diameter: 10, fy: 500, first: 90, spacing: 130 },
      mesh: { ...mesh, density: "draft", layers: 1 },
    }),
  )
  .filter((model) => model !== null);
