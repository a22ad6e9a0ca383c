// Connections that a misread clause would pass. The expected figures are hand calculations.
import { expect, test } from "vitest";
import { checkModel, designResistance } from "./check.js";
import { citation } from "./provenance.js";
import { designOf, figures, near, type Overrides, slab } from "./testing/slabs.js";
import type { CheckMethod } from "./types.js";

const bay = (column: number | number[], VEd: number, more: Overrides = {}) =>
  slab(column, 200, 1, { design: { VEd, span: 8000 }, ...more });

const legs = (perRing: number, rings: number, first: number, spacing: number, diameter = 8) => ({
  shearReinforcement: { diameter, perRing, rings, first, spacing },
});

test("ec2-2023 spreads the first ring's legs over s0 + s1/2", () => {
  const design = designOf(bay(400, 800, legs(16, 12, 100, 100)), "ec2-2023");
  expect(figures(design)).toMatchObject({ "sr,m": 150, "VRd,cs": near(722) });
  expect(design.passes).toBe(false);
});

test("legs beside the part of a long side that does not count are not counted", () => {
  const model = bay([1500, 300], 900, legs(32, 9, 70, 150));
  expect(figures(designOf(model, "ec2-2023"))["VRd,cs"]).toEqual(near(776));
  const ring = 32 * 16 * Math.PI;
  const share = (bends: number) => (1800 + bends) / (3600 + bends);
  expect(figures(designOf(model, "mc2010")).Asw).toEqual(near(ring * share(200 * Math.PI), 1e-6));
  expect(figures(designOf(model, "csct")).Asw).toEqual(near(ring * share(200 * Math.PI), 1e-6));
  expect(figures(designOf(model, "ec2")).Asw).toEqual(near(ring * share(800 * Math.PI), 1e-6));
});

test("an opening shortens b0 in ηsys", () => {
  const model = bay(400, 810, { ...legs(24, 10, 70, 150, 12), "slab.openings": [{ size: 400, at: [600, 0] }] });
  expect(figures(designOf(model, "ec2-2023"))).toMatchObject({ b0: near(1400), ηsys: near(1.725), VRd: near(799) });
});

test("ec2 crushes at 0.4 ν fcd", () => {
  const design = designOf(slab(200, 250, 1.5, { design: { VEd: 640, fck: 25 } }), "ec2");
  expect(design).toMatchObject({ mode: "crushing", resistanceKn: near(626), passes: false });
});

test("ec2 counts σcp up to 0.2 fcd, and says so", () => {
  const design = designOf(bay(400, 1000, { "design.sigmaCp": 8 }), "ec2");
  expect(design).toMatchObject({ resistanceKn: near(820), passes: false });
  expect(design.warnings.join()).toContain("0.2 fcd = 4 MPa");
});

test.each(["aci318", "aci318-19"] as const)("%s needs studs of h less both covers and half a bar", (code) => {
  const withEnds = (bottom: number, top: number) =>
    slab(400, 210, 1, {
      "reinforcement.tension": { diameter: 20, spacing: 125, cover: 20 },
      shearReinforcement: { diameter: 12, perRing: 12, rings: 7, first: 100, spacing: 100, bottom, top },
    });
  expect(designOf(withEnds(40, 210), code).violations).toEqual([expect.stringContaining("170, less than 200")]);
  expect(designOf(withEnds(25, 225), code).violations).toEqual([]);
});

test.each(["mc2010", "csct"] as const)("%s allows d/6 under the legs, and flags a narrow bay", (code) => {
  const model = bay(400, 500, { ...legs(16, 8, 80, 120, 12), "shearReinforcement.bottom": 40 });
  expect(designOf(model, code).violations).toEqual([expect.stringContaining("40, more than 33.33")]);
  const floor = (span: number[]) => bay(400, 400, { floor: { span, storey: 3000 }, "slab.size": null, support: null });
  expect(designOf(floor([9000, 3000]), code).warnings.join()).toContain("0.5 to 2");
  expect(designOf(floor([9000, 4500]), code).warnings.join()).not.toContain("0.5 to 2");
});

test.each([[[2000, 250]], [[250, 2000]]])("no method passes a wall of %j on its whole perimeter", (size) => {
  const model = bay(size, 850, { "design.span": 7000 });
  expect(figures(designOf(model, "ec2"))).toMatchObject({ u1: near(4213), VRd: near(546) });
  const passing = checkModel(model).methods.filter(({ design }) => design.applicable && design.passes);
  expect(passing.map(({ method }) => method).filter((method) => method !== "yield-line")).toEqual([]);
  expect(designResistance(model, "aci318-19")).toMatchObject({ reason: expect.stringContaining("no rule for walls") });
});

test("a wide drop is named as a drop", () => {
  const { warnings } = designOf(bay(400, 700, { "slab.drop": { size: 2400, depth: 100 } }), "ec2");
  expect(warnings.join()).toContain("whole perimeter of the drop");
  expect(warnings.join()).not.toContain("long column");
});

test.each(["ec2", "ec2-2023"] as const)("in %s a β that is given does not hide a moment", (code) => {
  const load = (ec2: object) => designOf(bay(400, 400, { "design.MEdx": 150, "design.ec2": ec2 }), code).resistanceKn;
  expect(load({ beta: 1.1 })).toBe(load({}));
  expect(load({ beta: 2.5 })).toBeLessThan(load({}));
});

test.each([
  ["ec2", "vRd,c", "(6.47) (read)"],
  ["ec2", "β", "Figure 6.21N (recalled)"],
  ["ec2-2023", "kpb", "(8.96) (read second-hand)"],
  ["aci318", "vc", "11.11.2.1 (recalled)"],
  ["csct", "Vc", "eq. 13 (read)"],
])("%s says how it knows the clause of %s", (code, symbol, text) => {
  const { calculation } = designOf(bay(400, 400), code as CheckMethod);
  expect(calculation.filter((line) => line.symbol === symbol).map(citation)).toEqual([text]);
});
