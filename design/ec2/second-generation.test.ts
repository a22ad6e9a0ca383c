import { expect, test } from "vitest";
import { designOf, figures, near, type Overrides, slab } from "../testing/slabs.js";

const within = (value: number) => near(value, 0.005);

test("the example of Muttoni et al. (2023)", () => {
  const shearReinforcement = { diameter: 14, perRing: 16, rings: 4 };
  const more = { "concrete.aggregate": 32, design: { fck: 42.8, VEd: 1167 }, shearReinforcement };
  expect(figures(designOf(slab(500, 280, 0.91, more), "ec2-2023"))).toMatchObject({
    ...{ "b0,5": within(2880), τEd: within(1.66), kpb: within(1.99) },
    ...{ "τRd,c": within(1.51), "τRd,max": within(2.61) },
  });
});

const layer = (depth: number) => ({ diameter: 14, spacing: 150, depth });
const column = (more: Overrides = {}) =>
  slab(300, 200, 1, { "reinforcement.tension": { x: layer(205), y: layer(190) }, "concrete.aggregate": 16, ...more });

test("a published column of 300, with and without its span, and to 2004", () => {
  const result = designOf(column(), "ec2-2023");
  expect(figures(result)).toMatchObject({ "b0,5": within(1820), kpb: within(2.1), "τRd,c": within(1.227) });
  expect(result.resistanceKn).toEqual(within(383.6));
  expect(figures(designOf(column({ "design.span": 6000 }), "ec2-2023"))).toMatchObject({
    apd: within(181),
    VRd: within(395.2),
  });
  expect(designOf(column(), "ec2").resistanceKn).toEqual(within(379.2));
});

test("the same with the area of ten legs of 10 in each ring", () => {
  const legs = (type: string) =>
    column({
      "design.VEd": 480,
      shearReinforcement: { type, diameter: Math.sqrt(50), perRing: 20, rings: 6, first: 70, spacing: 140 },
    });
  const values = figures(designOf(legs("studs"), "ec2-2023"));
  expect(values).toMatchObject({ ηc: within(0.799), ηs: 0.8, "τRd,cs": within(2.052), "τRd,max": within(2.072) });
  // τ = 1.227²/τ + 0.8 × 1.340, a quadratic.
  expect(values["VRd,cs"]).toEqual(within(((0.536 + Math.hypot(0.536, 1.227)) * 1820 * 0.1975) / 1.15));
  expect(figures(designOf(legs("links"), "ec2-2023"))["τRd,max"]).toEqual(within(1.827));
  expect(designOf(legs("studs"), "ec2").resistanceKn).toEqual(within(568.7));
});

test("outside the studs, the perimeter that (8.112) asks for is the one that there is", () => {
  const result = designOf(
    column({ shearReinforcement: { diameter: 14, perRing: 16, rings: 3, bottom: 30 } }),
    "ec2-2023",
  );
  const values = figures(result);
  const etaC = values["VRd,c"] / result.resistanceKn;
  expect(result.mode).toBe("outside");
  expect(values["b0,5,out"]).toEqual(near(values["b0,5"] * (197.5 / (167.5 * etaC)) ** 2, 1e-9));
});

// The perimeter's centroid lies 140.3 from the centre of an edge column of 300 with d = 200, and 135.3 at a corner.
const edgeCentroid = (100 * Math.PI * (150 + 200 / Math.PI) + 300 * 250) / (900 + 100 * Math.PI);
const cornerCentroid = (50 * Math.PI * (150 + 200 / Math.PI) + 300 * 250) / (600 + 50 * Math.PI);

test.each([
  ["interior", 0, 0, 1.05],
  ["interior", 30, 40, 1 + (1.1 * 100) / 500],
  ["edge", 200, 25, 1 + (1.1 * (0.5 * (400 - edgeCentroid) + 50)) / Math.sqrt(400 * 500)],
  ["corner", 200, 150, 1 + (1.1 * 0.27 * (700 - 2 * cornerCentroid)) / 400],
])("βe of an %s column under 500 kN with %d and %d kNm", (position, MEdx, MEdy, beta) => {
  const model = slab(300, 200, 1, { design: { position, VEd: 500, MEdx, MEdy } });
  expect(figures(designOf(model, "ec2-2023")).βe).toEqual(near(beta, 1e-3));
});

test("few bars leave the least resistance of 8.4.1(2), and γV can be set", () => {
  const values = figures(
    designOf(slab(600, 200, 0.15, { "concrete.aggregate": 16, "design.gammaV": 1.2 }), "ec2-2023"),
  );
  const least = (11 / 1.2) * Math.sqrt((30 * 32 * 1.15) / (500 * 200));
  expect(values["τRd,c"]).toBeLessThan(least);
  expect(values.VRd).toEqual(near((least * (2400 + 200 * Math.PI) * 0.2) / 1.15, 1e-9));
});
