// Closed forms of the equations in docs/theory/laws.md, with the constants as that page states them.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { concreteSolid } from "../catalogue.js";
import { cube, MaterialPoint } from "../point.js";
import { fromFrame, principalAxes, principalValues, project } from "../tensor.js";
import { fracturePlastic } from "./material.js";

const PAGE = readFileSync("docs/theory/laws.md", "utf8");
const stated = (name) => Number(PAGE.split(`\`parameters.${name}\` | \`fracture-plastic\` | `)[1].match(/[\d.]+/)[0]);
const [E, ft, Gf, BAND] = [30_000, 3, 0.1, 25];
const solid = (given = {}) => concreteSolid(resolveConcrete({ fc: 30, E, ft, Gf, Gc: 20, ...given }), 200);

/** Moves a point by equal steps; a null strain carries no stress. Gives the strain and stress of each step. */
function drive(point, to, steps = 1) {
  const from = [...point.strain];
  return Array.from({ length: steps }, (_, k) => {
    const target = [...to, 0, 0, 0]
      .slice(0, 6)
      .map((end, i) => (end === null ? null : from[i] + ((end - from[i]) * (k + 1)) / steps));
    expect(point.moveTo(target)).toBe(true);
    return { strain: [...point.strain], stress: [...point.stress] };
  });
}

test.each([
  ["exponential", (x) => Math.exp(-x)],
  ["linear", (x) => 1 - x / 2],
  ["plastic", () => 1],
])("a crack with %s softening carries ft s(w ft/Gf), and opens only across itself", (softening, curve) => {
  const point = new MaterialPoint(solid({ softening }), 2 * BAND);
  const stress = ft * curve(1.5);
  drive(point, [stress / E + 0.05 / BAND, null, null], 3);
  expect(point.stress[0] / stress).toBeCloseTo(1, 2);
  expect(point.strain[1] * E).toBeCloseTo(-0.2 * stress, 2);
  expect(point.damage.crackWidth).toBeCloseTo(0.05, 3);
  expect(Math.abs(point.damage.crackNormal[0])).toBeCloseTo(1, 6);
});

test("a curve that rises again is followed", () => {
  const softening = [
    [0, 3],
    [0.02, 0.6],
    [0.2, 1.5],
    [0.5, 0],
  ];
  const point = new MaterialPoint(concreteSolid(resolveConcrete({ fc: 30, E, softening }), 200), 2 * BAND);
  drive(point, [1.5 / E + 0.2 / BAND, null, null], 20);
  expect(point.stress[0]).toBeCloseTo(1.5, 1);
});

test("along a crack the strength is that of its shared softening (F4)", () => {
  const point = new MaterialPoint(solid({ nu: 0 }), 2 * BAND);
  drive(point, [0.1 / BAND, 0, 0]);
  const strength = ft * Math.exp((-stated("spread") * point.damage.crackWidth * ft) / Gf);
  const path = drive(point, [0.1 / BAND, (2 * strength) / E, 0], 20);
  expect(Math.max(...path.map(({ stress }) => stress[1])) / strength).toBeCloseTo(1, 2);
});

test("compression lowers the strength (F1) and slows the softening (F3)", () => {
  const point = new MaterialPoint(solid({ nu: 0, parameters: { slidingWidth: 1000 } }), 2 * BAND);
  drive(point, [0, -9 / E, 0]);
  const stress = 0.7 * ft * Math.exp((-0.01 * ft) / (Gf * (1 + (stated("interlock") * 9) / ft)));
  drive(point, [stress / E + 0.01 / BAND, -9 / E, 0]);
  expect(point.stress[0] / stress).toBeCloseTo(1, 3);
});

test.each([8, 32])("a widening crack relieves its strut (F5), with an aggregate of %i", (aggregate) => {
  const point = new MaterialPoint(solid({ nu: 0, aggregate }), 2 * BAND);
  const [wide, more] = [0.5 / BAND, 1e-4];
  drive(point, [wide, 0, 0]);
  drive(point, [wide, -10 / E, 0]);
  drive(point, [wide + more, -10 / E, 0]);
  // So wide a crack leaves 0.6 of the effective compression.
  const left = -point.stress[1] / 0.6;
  const middle = 0.5 + (more * BAND) / 2;
  const ratio = middle / (middle + (stated("slidingWidth") * (16 + aggregate)) / 32);
  expect((10 - left) / ((E * ratio * more * left) / (left + ft / 2))).toBeCloseTo(1, 3);
});

test("a crack without cohesion carries shear only while it is clamped (F2)", () => {
  const point = new MaterialPoint(solid({ nu: 0, parameters: { spread: 0, slidingWidth: 1000 } }), 2 * BAND);
  drive(point, [0.6 / BAND, 0, 0]);
  drive(point, [0.6 / BAND - 0.3 / E, 0, 0, 2e-5]);
  expect(point.stress[3]).toBeGreaterThan(0.3);
  const open = new MaterialPoint(solid({ nu: 0, parameters: { spread: 0 } }), 2 * BAND);
  drive(open, [0.6 / BAND, 0, 0]);
  drive(open, [0.6 / BAND + 1e-3, 0, 0, 2e-5]);
  expect(Math.abs(open.stress[3])).toBeLessThan(0.1 * point.stress[3]);
});

test.each([25, 50])("compression peaks at fc, and a band of %i then releases Gc, less what splitting takes", (band) => {
  const point = new MaterialPoint(solid(), 2 * band);
  drive(point, [-1 / 600, null, null], 5);
  expect(point.stress[0]).toBeCloseTo(-30, 1);
  const last = 1.1 / band;
  const path = drive(point, [-last, null, null], 40);
  const work = path.reduce((sum, { stress }) => sum - (stress[0] * (last - 1 / 600)) / 40, 30 ** 2 / 2 / E);
  expect((work * band) / 20).toBeGreaterThan(0.6);
  expect((work * band) / 20).toBeLessThan(1);
  expect(Math.abs(point.stress[0])).toBeLessThan(0.1);
});

const tensor = fc
  .array(fc.integer({ min: -4000, max: 4000 }), { minLength: 6, maxLength: 6 })
  .map((n) => Float64Array.from(n, (k, i) => (k + 0.1 * Math.sqrt(i + 2)) * 1e-6));

test("principal values are those along the principal axes", () => {
  const property = fc.property(tensor, (given) => {
    const [frame, values] = [9, 3].map((size) => new Float64Array(size));
    principalAxes(frame, given);
    principalValues(values, given);
    for (const i of [0, 1, 2]) expect(values[i]).toBeCloseTo(project(given, frame, 3 * i, 3 * i), 8);
  });
  fc.assert(property, { seed: 5 });
});

function stresses(given, edges, path) {
  const law = fracturePlastic.create(solid(given).properties);
  const [committed, trial] = [0, 1].map(() => new Float64Array(fracturePlastic.stateSize));
  return path.map((strain) => {
    const [stress, matrix] = [6, 36].map((size) => new Float64Array(size));
    law.stress(stress, strain, { brick: 0, length: 50, edges }, committed, trial, 0);
    law.secant(matrix);
    committed.set(trial);
    expect(law.hasFailed).toBe(false);
    expect(new CholeskyDecomposition(Matrix.from1DArray(6, 6, matrix)).isPositiveDefinite()).toBe(true);
    return stress;
  });
}

test("on any path the return succeeds, the stress turns with the brick, and the matrix is positive definite", () => {
  const softening = fc.constantFrom("exponential", "linear", "hordijk", "plastic");
  const property = fc.property(
    softening,
    fc.array(tensor, { minLength: 1, maxLength: 4 }),
    tensor,
    (name, path, turn) => {
      const frame = new Float64Array(9);
      principalAxes(frame, turn);
      const turned = (local) => {
        const out = new Float64Array(6);
        fromFrame(out, local, frame);
        return out;
      };
      const plain = stresses({ softening: name }, cube(50).edges, path).map(turned);
      const rotated = stresses(
        { softening: name },
        frame.map((n) => 50 * n),
        path.map(turned),
      );
      for (const [k, stress] of plain.entries())
        for (let i = 0; i < 6; i++) expect(rotated[k][i]).toBeCloseTo(stress[i], 2);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 200 });
});
