import fc from "fast-check";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { createPointDamage, readDamage } from "../solid.js";
import { fromFrame, principalAxes, project } from "../tensor.js";
import { STATE_SIZE, TotalStrainLaw } from "./law.js";
import { Hold } from "./step-hooks.js";

const BASE = { model: "eder2010", fc: 30, E: 25_000, ft: 2.5, nu: 0, Gf: 0.1, Gc: 15, beta: 0.2 };
const EDGES = Float64Array.of(100, 0, 0, 0, 50, 0, 0, 0, 25);
/** A Gauss point, with the memory of its aids. */
const SIZE = {
  ...{ index: 0, brick: 0, level: 0, length: 50, edges: EDGES },
  ...{ hold: [Hold.none], held: new Float64Array(4), smoothed: new Float64Array(12) },
};
const amid = (...smoothed) => ({ ...SIZE, smoothed: Float64Array.of(...smoothed, 0, 0, 0, 0, 0, 0) });
const INTERLOCK = { shear: "interlock", aggregate: 16 };
const TURNING = { cracks: "rotating-to-fixed" };
/** Vecchio and Collins (1986), for a crack of this width. */
const interlock = (width) => (0.18 * Math.sqrt(30)) / (0.31 + (24 * width) / 32);

/** A material point; each call commits its strain, and returns the stress. */
function point(given = {}, size = SIZE) {
  const law = new TotalStrainLaw(resolveConcrete({ ...BASE, ...given }), 200, size);
  const state = new Float64Array(STATE_SIZE);
  const load = (...components) => {
    const [strain, stress] = [new Float64Array(6), new Float64Array(6)];
    strain.set(components);
    law.stress(stress, strain, size, state.slice(), state, 0);
    return stress;
  };
  return Object.assign(load, { law });
}

/** The stress and total strain of an exponential crack of this width in a 50 mm band. */
function opened(width) {
  const stress = 2.5 * Math.exp(-25 * width);
  return { stress, strain: stress / 25_000 + width / 50 };
}

test("a crack unloads on the secant, closes, and reloads to where it was", () => {
  const [load, { stress, strain }] = [point(), opened(0.03)];
  expect(load(strain)[0]).toBeCloseTo(stress, 5);
  expect(load(strain / 2)[0]).toBeCloseTo(stress / 2, 5);
  expect(load(-2e-4)[0]).toBeCloseTo(-5, 9);
  expect(load(strain)[0]).toBeCloseTo(stress, 5);
});

test.each([
  ["projected", 1600],
  ["half-projected", 800],
])("a %s band past the snap-back limit releases Gf, though the brick's volume is small", (band, width) => {
  // E Gf / ft² = 400 mm, and ∛V = 200 mm.
  const size = { ...SIZE, length: 200, edges: Float64Array.of(1600, 0, 0, 0, 100, 0, 0, 0, 50) };
  const [load, step] = [point({ band }, size), 1e-7];
  let work = 0;
  for (let strain = step / 2; strain < 2e-3; strain += step) work += load(strain)[0] * step;
  expect(work * width).toBeCloseTo(0.1, 3);
});

test("compression unloads on the secant", () => {
  const load = point();
  expect(load(-0.002)[0]).toBeCloseTo(-30, 2);
  expect(load(-0.001)[0]).toBeCloseTo(-15, 2);
});

test("three orthogonal cracks soften each by itself, and the widest is reported", () => {
  const [load, cracks] = [point(), [0.02, 0.05, 0.01].map(opened)];
  load(cracks[0].strain);
  load(cracks[0].strain, cracks[1].strain);
  const stress = load(...cracks.map(({ strain }) => strain));
  for (const axis of [0, 1, 2]) expect(stress[axis]).toBeCloseTo(cracks[axis].stress, 5);
  const damage = createPointDamage();
  readDamage(damage, load.law);
  expect(damage.crackWidth).toBeCloseTo(0.05, 6);
  expect(Math.abs(damage.crackNormal[1])).toBeCloseTo(1, 9);
});

test("a fixed crack keeps βG, and a rotating one stays coaxial", () => {
  const [fixed, rotating] = [point(), point({ cracks: "rotating" })];
  for (const load of [fixed, rotating]) load(0.001);
  expect(fixed(0.001, 0, 0, 1e-4)[3]).toBeCloseTo(0.2 * 25_000 * 1e-4, 9);
  const stress = rotating(0.001, 0, 0, 1e-4);
  expect(stress[3] / (stress[0] - stress[1])).toBeCloseTo(0.1, 9);
});

// Gf / ft is 0.04 mm.
test("a rotating-to-fixed crack turns with the strain until it is Gf/ft wide", () => {
  const [young, old] = [0.039, 0.041].map((width) => {
    const [load, { strain }] = [point(TURNING), opened(width)];
    load(strain);
    return { strain, stress: load(strain, 0, 0, 1e-5) };
  });
  expect(young.stress[3] / (young.stress[0] - young.stress[1])).toBeCloseTo(1e-5 / young.strain, 9);
  expect(old.stress[3]).toBeCloseTo(0.2 * 25_000 * 1e-5, 9);
});

test("a crack that still turns carries no more than ft on any plane", () => {
  const load = point(TURNING);
  load(opened(0.001).strain);
  const [xx, yy, , xy] = load(1.2e-4, 1e-4, 0, 4e-4);
  expect((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy)).toBeLessThan(2.5);
});

test("a fixed crack stays so when a second, narrow one forms across it", () => {
  const [load, wide, narrow] = [point(TURNING), opened(0.1).strain, opened(0.01).strain];
  load(wide);
  load(wide, narrow);
  const stress = load(wide, narrow, 0, 1e-5, 1e-5);
  expect(stress[3]).toBeCloseTo(0.2 * 25_000 * 1e-5, 3);
  expect(stress[4] / (stress[1] - stress[2])).toBeCloseTo(1e-5 / narrow, 9);
});

test("interlock caps the resultant shear, and compression across the crack adds to it", () => {
  const [load, { strain }] = [point(INTERLOCK, amid(0.0015, 0.004, 0, 0, 0, 0)), opened(0.1)];
  load(strain);
  // Its own 0.1 mm, and a strain of 0.0015 across it gathered over 200 mm.
  const cap = interlock(0.4);
  const stress = load(strain, 0, 0, 0.003, 0, 0.004);
  expect(stress[3]).toBeCloseTo(0.6 * cap, 4);
  expect(stress[5]).toBeCloseTo(0.8 * cap, 4);
  expect(load(-2e-4, 0, 0, 0.003)[3]).toBeCloseTo(cap + 5, 4);
});

test("a horizontal crack gathers no strain from along the slab", () => {
  const [load, { strain }] = [point(INTERLOCK, amid(0.002, 0.002, 0.002, 0, 0, 0)), opened(0.1)];
  load(0, 0, strain);
  expect(load(0, 0, strain, 0, 0.003)[4]).toBeCloseTo(interlock(0.1), 4);
});

test("compression round a crack does not narrow it", () => {
  const [load, { strain }] = [point(INTERLOCK, amid(-0.002, 0, 0, 0, 0, 0)), opened(0.1)];
  load(strain);
  expect(load(strain, 0, 0, 0.003)[3]).toBeCloseTo(interlock(0.1), 4);
});

test("a lateral pressure of fc/10 gives Richart's 1.41 fc", () => {
  const lateral = -3 / 25_000;
  expect(point({ confinementLaw: "kupfer-richart" })(-0.002 * 1.41, lateral, lateral)[0]).toBeCloseTo(-42.3, 6);
});

test("a held point keeps the friction that it had", () => {
  const size = { ...amid(0, 0, 0, 0, 0, 0), held: Float64Array.of(1, 2.5, 0, 0), hold: [Hold.held] };
  const [load, { strain }] = [point(INTERLOCK, size), opened(0.1)];
  load(strain);
  expect(load(strain, 0, 0, 0.003)[3]).toBeCloseTo(interlock(0.1) + 2.5, 4);
});

test("biaxial compression peaks at 1.15 fc, at 1.15 times the strain", () => {
  expect(point()(-0.0023, -0.0023)[0]).toBeCloseTo(-34.5, 1);
  expect(point({ confinement: false })(-0.002, -0.002)[0]).toBeCloseTo(-30, 9);
});

test("a crack across the compression lowers it", () => {
  expect(point()(0.005, -0.002)[1]).toBeCloseTo(-30 / (1 + 0.27 * 2.13), 6);
  expect(point({ lateralCracking: false })(0.005, -0.002)[1]).toBeCloseTo(-30, 6);
});

test("an open crack pulls sideways with constant Poisson coupling, and not when it fades", () => {
  const lateral = (poisson) => point({ nu: 0.2, poisson, softening: "brittle" })(3e-4)[1];
  expect(lateral("constant")).toBeCloseTo((25_000 * 0.2 * 3e-4) / (1.2 * 0.6), 9);
  expect(lateral("fading")).toBeCloseTo(0, 9);
});

test.each(["constant", "fading"])("uniaxial stress stays uniaxial with %s Poisson coupling", (poisson) => {
  const stress = point({ nu: 0.2, poisson })(-0.0012, 0.00024, 0.00024);
  expect(stress[0]).toBeCloseTo(-25, 2);
  expect(stress[1]).toBeCloseTo(0, 6);
});

test.each([
  ["projected", 1],
  ["half-projected", 0.5],
])("a %s band is %f of the brick's extent along the crack's normal", (band, share) => {
  const { stress } = opened(0.03);
  expect(point({ band })(stress / 25_000 + 0.03 / (100 * share))[0]).toBeCloseTo(stress, 4);
  expect(point({ band })(0, 0, stress / 25_000 + 0.03 / (25 * share))[2]).toBeCloseTo(stress, 4);
});

const tensor = fc
  .array(fc.integer({ min: -4000, max: 4000 }), { minLength: 6, maxLength: 6 })
  .map((n) => n.map((k, i) => (k + 0.1 * Math.sqrt(i + 2)) * 1e-6));
const laws = fc.record({
  nu: fc.constant(0.2),
  poisson: fc.constantFrom("constant", "fading"),
  cracks: fc.constantFrom("fixed", "rotating", "rotating-to-fixed"),
  shear: fc.constantFrom("constant", "interlock", "damage", "aggregate", "al-mahaidi"),
  confinementLaw: fc.constantFrom("hsieh-ting-chen", "kupfer-richart"),
  softening: fc.constantFrom("exponential", "linear", "hordijk", "brittle", "plastic"),
});

test("on any path the stress turns with the strain, and the secant is positive definite", () => {
  const property = fc.property(laws, fc.array(tensor, { minLength: 1, maxLength: 4 }), tensor, (given, path, turn) => {
    const [frame, turned, matrix] = [9, 6, 36].map((size) => new Float64Array(size));
    principalAxes(frame, Float64Array.from(turn));
    // Interlock knows the slab's plane, so it may turn only about z.
    const [cos, sin] = [Math.cos(1000 * turn[0]), Math.sin(1000 * turn[0])];
    if (given.shear === "interlock") frame.set([cos, sin, 0, -sin, cos, 0, 0, 0, 1]);
    fromFrame(turned, Float64Array.from(turn), frame);
    const [plain, rotated] = [point(given, amid(...turn)), point(given, amid(...turned))];
    for (const strain of path) {
      fromFrame(turned, Float64Array.from(strain), frame);
      const stress = rotated(...turned);
      fromFrame(turned, plain(...strain), frame);
      for (let i = 0; i < 6; i++) expect(stress[i]).toBeCloseTo(turned[i], 5);
      plain.law.secant(matrix);
      expect(new CholeskyDecomposition(Matrix.from1DArray(6, 6, matrix)).isPositiveDefinite()).toBe(true);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

test("selby-vecchio takes no confinement from an axis that has crushed away", () => {
  const load = point({ confinementLaw: "selby-vecchio" });
  load(-0.2);
  const stresses = Array.from({ length: 60 }, (_, k) => load(-0.2, -1e-4 * k)[1]);
  expect(Math.min(...stresses)).toBeCloseTo(-30, 1);
});

test("lateralFloor bounds what an open crack takes from the strut beside it", () => {
  const peak = (given) => point(given)(0.05, -0.002)[1];
  expect(peak({})).toBeCloseTo(-30 / (1 + 0.27 * (25 - 0.37)), 1);
  expect(peak({ lateralFloor: 0.6 })).toBeCloseTo(-18, 6);
});

test("no stress exceeds ft as a crack forms, with constant or fading Poisson's effect", () => {
  const strain = fc.array(fc.double({ min: -6e-4, max: 2e-4, noNaN: true }), { minLength: 6, maxLength: 6 });
  const holds = (components, poisson) => {
    const [stress, frame] = [point({ nu: 0.2, poisson })(...components), new Float64Array(9)];
    principalAxes(frame, stress);
    expect(project(stress, frame, 0, 0)).toBeLessThan(2.5 * 1.001);
  };
  fc.assert(fc.property(strain, fc.constantFrom("constant", "fading"), holds), { seed: 1, numRuns: 500 });
});
