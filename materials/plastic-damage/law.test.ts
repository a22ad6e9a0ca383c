import fc from "fast-check";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { concreteSolid } from "../catalogue.js";
import { createPointDamage, readDamage } from "../solid.js";
import { fromFrame, principalAxes } from "../tensor.js";
import { plasticDamage } from "./material.js";

const BASE = { model: "plastic-damage", fc: 30, E: 30_000, ft: 3, nu: 0.2, Gf: 0.1, Gc: 20 };
const box = (x, y, z) => ({ length: Math.cbrt(x * y * z), edges: Float64Array.of(x, 0, 0, 0, y, 0, 0, 0, z) });

/** A material point. `at` gives the stress of a strain from the committed state; `load` commits it too. */
function point(given = {}, size = box(50, 50, 50)) {
  const law = plasticDamage.create(concreteSolid(resolveConcrete({ ...BASE, ...given }), 200).properties);
  const [committed, trial] = [0, 1].map(() => new Float64Array(plasticDamage.stateSize));
  const at = (components) => {
    const [strain, stress] = [new Float64Array(6), new Float64Array(6)];
    strain.set(components);
    law.stress(stress, strain, size, committed, trial, 0);
    return stress;
  };
  const load = (components) => {
    const stress = at(components);
    committed.set(trial);
    return stress;
  };
  return { law, at, load };
}

/** Strains one axis and leaves the two others free, by bisection on their common strain. Gives [strain, stress, lateral]. */
function uniaxial({ at, load }, axis, strains) {
  const tensor = (axial, lateral) => [0, 1, 2].map((i) => (i === axis ? axial : lateral));
  return strains.map((axial) => {
    let [low, high] = [-0.1, 0.1];
    for (let k = 0; k < 45; k++) {
      const middle = (low + high) / 2;
      if (at(tensor(axial, middle))[(axis + 1) % 3] > 0) high = middle;
      else low = middle;
    }
    return [axial, load(tensor(axial, low))[axis], low];
  });
}

const ramp = (to, count) => Array.from({ length: count }, (_, k) => (to * (k + 1)) / count);
const area = (curve) =>
  curve.reduce((sum, [strain, stress], k) => {
    const [from, before] = curve[k - 1] ?? [0, 0];
    return sum + ((stress + before) / 2) * (strain - from);
  }, 0);

test("uniaxial tension peaks at ft, and then carries ft exp(−w ft/Gf)", () => {
  const own = point();
  const width = 0.05;
  const stress = 3 * Math.exp(-1.5);
  const curve = uniaxial(own, 0, [1e-4, stress / 30_000 + width / 25]);
  expect(curve[0][1]).toBeCloseTo(3, 3);
  expect(curve[1][1] / stress).toBeCloseTo(1, 2);
  const damage = createPointDamage();
  readDamage(damage, own.law);
  expect(damage.crackWidth).toBeCloseTo(width, 2);
  expect(Math.abs(damage.crackNormal[0])).toBeCloseTo(1, 6);
});

test.each([0, 1, 2])("a brick 50 × 100 × 200 pulled along axis %i releases Gf in half its length", (axis) => {
  const band = [50, 100, 200][axis] / 2;
  const curve = uniaxial(point({}, box(50, 100, 200)), axis, [1e-4, ...ramp(0.3 / band, 150).map((e) => e + 1e-4)]);
  expect((area(curve) * band) / 0.1).toBeCloseTo(1, 1.2);
});

test("uniaxial compression peaks at fc and 5 fc / 3E, and then dilates by its angle", () => {
  const curve = uniaxial(point({ dilation: 30 }), 0, [-1 / 600, -1.02 / 600]);
  expect(curve[0][1]).toBeCloseTo(-30, 2);
  // Plastic strains of a Drucker-Prager flow: lateral 1/2 + tan ψ/3, axial −1 + tan ψ/3.
  const third = Math.tan(Math.PI / 6) / 3;
  expect((curve[1][2] - curve[0][2]) / (curve[1][0] - curve[0][0])).toBeCloseTo((0.5 + third) / (third - 1), 1.7);
});

test("crushing releases Gc beyond the peak", () => {
  const curve = uniaxial(point({ dilation: 10 }), 0, ramp(-0.045, 135));
  const beyondPeak = area(curve) - area(curve.slice(0, 5)) + 30 ** 2 / 2 / 30_000;
  expect((beyondPeak * 25) / 20).toBeCloseTo(1, 1.3);
});

// The peak strain is 1/600.
test.each([
  [0.004, 1 / (1 + 0.27 * (2.4 - 0.37))],
  [0.01, 0.6],
])("a crack of strain %f leaves %f of the compression beside it, after Vecchio and Collins", (stretch, part) => {
  const { load } = point({ dilation: 56, nu: 0, parameters: { fadingWidth: 1000 } });
  const before = load([stretch])[1];
  expect((load([stretch, -1e-4])[1] - before) / -3).toBeCloseTo(part, 1.4);
});

test("a crack of the fading width halves the dilatancy", () => {
  const own = point({ nu: 0, dilation: 45, parameters: { fadingWidth: 0.5 } });
  const [from, to] = uniaxial(own, 0, [0.02, 0.0201]);
  const [volume, distortion] = [to[0] - from[0] + 2 * (to[2] - from[2]), (2 / 3) * (to[0] - from[0] - to[2] + from[2])];
  // Near the apex the potential is rounded: its slope in q is q / (q + 0.1 ft), with q = 0.02 ft.
  expect(volume / distortion).toBeCloseTo(0.5 * (0.12 / 0.02), 1);
});

test("an open crack unloads with damaged stiffness, and stiffens in compression", () => {
  const own = point({ nu: 0 });
  const [[strain, stress, lateral]] = uniaxial(own, 0, [0.008]);
  const slope = (from, to) => (own.at([from, lateral, lateral])[0] - own.at([to, lateral, lateral])[0]) / (from - to);
  expect(stress).toBeLessThan(0.01);
  expect(slope(strain, strain - 1e-6)).toBeLessThan(0.2 * 30_000);
  expect(slope(strain - 1e-4, strain - 2e-4)).toBeGreaterThan(0.4 * 30_000);
});

test("the return to the apex is continuous", () => {
  const [on, beside] = [1, 0.999].map((z) => point().load([1e-3, 1e-3, z * 1e-3]));
  expect(on[0]).toBeGreaterThan(0);
  for (let i = 0; i < 6; i++) expect(Math.abs(on[i] - beside[i])).toBeLessThan(0.005 * on[0]);
});

test("the iteration matrix is the slope of the stress in shear, and a tenth of the elastic one along the flow", () => {
  const own = point({ nu: 0, dilation: 30 });
  const strain = [-0.003, 0.001, 0.001];
  const shearSlope = own.at([...strain, 1e-9])[3] / 2e-9;
  const stress = own.at(strain);
  const matrix = new Float64Array(36);
  own.law.secant(matrix);
  expect(shearSlope).toBeLessThan(0.5 * 15_000);
  expect(matrix[21] / (0.9 * shearSlope + 0.1 * 15_000)).toBeCloseTo(1, 3);
  const flow = strain.map((total, i) => total - stress[i] / 30_000);
  for (const i of [0, 1, 2]) {
    const response = flow.reduce((sum, part, j) => sum + matrix[6 * i + j] * part, 0);
    expect(response / (30_000 * flow[i])).toBeCloseTo(0.1, 2);
  }
});

const tensor = fc
  .array(fc.integer({ min: -4000, max: 4000 }), { minLength: 6, maxLength: 6 })
  .map((n) => n.map((k, i) => (k + 0.1 * Math.sqrt(i + 2)) * 1e-6));

/** The stress of a path in a frame turned by `turn`, brought back beside that of the path itself. */
function inBothFrames(given, path, turn, turnsBrick) {
  const [frame, turned] = [9, 6].map((size) => new Float64Array(size));
  principalAxes(frame, Float64Array.from(turn));
  const [plain, rotated] = [
    point(given),
    point(given, turnsBrick ? { length: 50, edges: frame.map((n) => 50 * n) } : undefined),
  ];
  return path.map((strain) => {
    fromFrame(turned, Float64Array.from(strain), frame);
    const stress = rotated.load(turned);
    fromFrame(turned, plain.load(strain), frame);
    return { error: Math.max(...stress.map((value, i) => Math.abs(value - turned[i]))), law: plain.law };
  });
}

test.each([
  [3, 0, 0],
  [-30, 0, 0],
  [2, 2, 2],
])("the trial stress (%f, %f, %f) has the same answer in every frame", (...stress) => {
  const strain = [...stress.map((own) => (1.2 * own - 0.2 * (stress[0] + stress[1] + stress[2])) / 30_000), 0, 0, 0];
  const property = fc.property(tensor, (turn) => {
    expect(inBothFrames({}, [strain], turn, true)[0].error).toBeLessThan(0.03);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test("on any path the stress turns with the brick, and the iteration matrix is positive definite", () => {
  const laws = fc.record({
    dilation: fc.constantFrom(5, 30, 56),
    softening: fc.constantFrom("exponential", "linear", "hordijk", "brittle", "plastic"),
  });
  const property = fc.property(laws, fc.array(tensor, { minLength: 1, maxLength: 4 }), tensor, (given, path, turn) => {
    const matrix = new Float64Array(36);
    const steps = inBothFrames(given, path, turn, true);
    for (const { error } of steps) expect(error).toBeLessThan(1e-3);
    steps[0].law.secant(matrix);
    expect(new CholeskyDecomposition(Matrix.from1DArray(6, 6, matrix)).isPositiveDefinite()).toBe(true);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});
