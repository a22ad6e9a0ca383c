import { expect, test } from "vitest";
import { inputHash } from "../analyses/results/identity.js";
import { inputWarnings } from "../analyses/results/ignored.js";
import { TINY } from "../analyses/testing/runs.js";
import { applyOverrides } from "./overrides.js";
import { resolveModel } from "./resolve.js";

const resolve = (set) => resolveModel(applyOverrides(TINY, { "concrete.model": "predictive", ...set }));

test("Gc follows the Gf of plain concrete, but not that of fibre concrete", () => {
  expect(resolve({ "concrete.Gf": 0.1 })).toMatchObject({ concrete: { Gc: 25 }, warnings: [] });
  const { concrete, warnings } = resolve({ "concrete.Gf": "4 N/mm" });
  expect(concrete.Gc).toBe(resolve({}).concrete.Gc);
  expect(warnings).toEqual([expect.stringMatching(/^concrete\.Gf: 4 /), expect.stringMatching(/^concrete\.Gc: /)]);
});

test.each([
  ["concrete.beta", 0.1, { "concrete.shear": "damage" }],
  ["concrete.beta", 0.1, { "concrete.cracks": "rotating" }],
  ["concrete.shear", "constant", { "concrete.cracks": "rotating" }],
  ["concrete.confinementLaw", "kupfer-richart", { "concrete.confinement": false }],
  ["support.pad", 100, { "support.points": 0 }],
])("%s = %s is warned of beside %o, and only then", (path, value, cause) => {
  expect(resolve({ [path]: value }).warnings).toEqual([]);
  expect(resolve(cause).warnings).toEqual([]);
  expect(resolve({ [path]: value, ...cause }).warnings).toEqual([expect.stringContaining(`${path}: `)]);
});

test("a run names what it does not use", () => {
  const model = resolve({ "design.sigmaCp": 2, "support.control": "displacement", "solver.maxSteps": 5 });
  expect(inputWarnings(model)).toEqual([expect.stringContaining("design.sigmaCp")]);
  expect(inputWarnings(model, true)[1]).toMatch(/^solver\.maxSteps, support\.control: not used/);
  expect(inputWarnings(resolve({}), true)).toEqual([]);
});

test("a key that switches the law is warned of, unless the law is named", () => {
  const switched = resolveModel(applyOverrides(TINY, { "concrete.poisson": "constant" }));
  expect(switched.warnings).toEqual([expect.stringMatching(/^concrete.poisson: .*fracture-plastic.*to predictive/)]);
  expect(resolveModel(switched).warnings).toEqual(switched.warnings);
});

test.each([
  ["concrete.fcu", /fcu is a cube strength/],
  ["concrete.f_ck_cube", /cube strength/],
  ["concrete.fcm", /mean cylinder strength, which is "fc"/],
  ["concrete.f'c", /design.fck or by concrete.class/],
  ["reinforcement.fyd", /design strength/],
])("%s is explained, and not taken for a misspelling", (path, cause) => {
  const [section, key] = path.split(".");
  expect(() => resolveModel({ ...TINY, [section]: { ...TINY[section], [key]: 30 } })).toThrow(cause);
  expect(() => resolve({ [path]: 30 })).toThrow(cause);
});

test.each([
  ["curve", [-3, -150]],
  ["curve", [-3, 150]],
  ["rotationCurve", [8, -150]],
])("a %s through %j is called negative", (key, point) => {
  expect(resolve({ [`measured.${key}`]: [[0, 0], point] }).warnings).toEqual([expect.stringMatching(/is negative/)]);
  expect(
    resolve({
      [`measured.${key}`]: [
        [-0.1, -1],
        [3, 150],
      ],
    }).warnings,
  ).toEqual([]);
});

test.each([
  ["square", [160.0002, 20], [160, 20]],
  ["square", [30, -159.7], [30, -160]],
  ["square", [159.999, 159.999], [160, 160]],
  ["circle", [-159.9999, 0], [-160, 0]],
  ["circle", [162, 0], [162, 0]],
])("a %s opening at %j is put at %j", (shape, at, expected) => {
  const { slab, warnings } = resolve({ "slab.openings": [{ shape, size: 120, at }] });
  expect(slab.openings[0].at).toEqual(expected);
  expect(warnings).toHaveLength(String(at) === String(expected) ? 0 : 1);
});

test("arms on a hollow column need something to carry their flanges' forces", () => {
  const shearhead = { armLength: 450, depth: 90, width: 70, web: 6, flange: 8, level: 80, fy: 355 };
  const tube = { column: { size: 200, type: "steel", wall: 8 }, shearhead };
  expect(resolve(tube).warnings).toEqual([expect.stringMatching(/nothing carries the flanges' forces/)]);
  expect(resolve({ ...tube, "shearhead.gusset": { size: 400, thickness: 8 } }).warnings).toEqual([]);
});

test("a derived value that another engine rounds otherwise is the same model", () => {
  const model = resolve({ "concrete.fc": 96 });
  const withGf = (factor: number) => ({ ...model, concrete: { ...model.concrete, Gf: model.concrete.Gf * factor } });
  expect(inputHash(withGf(1 + Number.EPSILON), false)).toBe(inputHash(model, false));
  expect(inputHash(withGf(1 + 1e-9), false)).not.toBe(inputHash(model, false));
  expect(resolveModel(withGf(1 + Number.EPSILON)).warnings).toEqual([]);
});
