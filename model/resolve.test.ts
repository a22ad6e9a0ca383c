import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "./errors.js";
import { allFields, describeSchema } from "./fields.js";
import { applyOverrides, parseOverrides, pathProblems } from "./overrides.js";
import { resolveModel } from "./resolve.js";
import { modelSchema } from "./schema/model.js";
import { problemsOf, SLAB, slabWith } from "./testing/slab.js";
import type { BarLayer } from "./types.js";

const HEAD = { armLength: 540, depth: 80, width: 100, flange: 8, web: 12, fy: 300 };
const STUDS = { diameter: 10, perRing: 8, rings: 4 };
const area = ({ diameter, spacing }: BarLayer) => (Math.PI * diameter ** 2) / 4 / spacing;

describe("bars", () => {
  test("a cover puts the x bars outermost", () => {
    const { tension, compression } = slabWith().reinforcement;
    expect([tension.x.depth, tension.y.depth, compression?.x.depth, compression?.y.depth]).toEqual([177, 161, 40, 50]);
  });

  test("a direction's own values replace the mat's", () => {
    const mat = { diameter: 16, spacing: 90, x: { cover: 45 }, y: { diameter: 20, cover: 25 } };
    expect(slabWith({ "reinforcement.tension": mat }).reinforcement.tension).toEqual({
      x: { diameter: 16, spacing: 90, depth: 167 },
      y: { diameter: 20, spacing: 90, depth: 185 },
    });
  });

  test.each([{ depth: 169 }, { depth: 169, diameter: 20 }, { cover: 30 }, { cover: 30, spacing: 100 }, { depth: 214 }])(
    "a ratio with %j is met exactly",
    (rest) => {
      const { x, y } = slabWith({ "reinforcement.tension": { ratio: "1.32 %", ...rest } }).reinforcement.tension;
      expect(area(x) / x.depth).toBeCloseTo(0.0132, 12);
      expect(area(y) / y.depth).toBeCloseTo(0.0132, 12);
    },
  );

  test("a ratio of compression steel refers to the tension bars' depth", () => {
    const { compression } = slabWith({ "reinforcement.compression": { ratio: 0.003, depth: 40 } }).reinforcement;
    expect(compression?.x).toMatchObject({ spacing: 132, depth: 40 });
    expect(area(compression?.x as BarLayer)).toBeCloseTo(0.003 * 177, 12);
  });
});

describe("defaults", () => {
  test("points take equal forces, and a line is a simple support", () => {
    expect(slabWith().support).toMatchObject({ control: "force", lift: false, pad: 220 });
    expect(slabWith({ "support.points": null }).support).toMatchObject({ control: "displacement", lift: true });
  });

  test("a shearhead sits at mid-depth unless the bars are in the way", () => {
    expect(slabWith({ shearhead: HEAD }).shearhead?.level).toBe(110);
    expect(slabWith({ shearhead: { ...HEAD, depth: 97 } }).shearhead?.level).toBe(153 - 97 / 2);
  });

  test("a gusset is an octagon with flats as wide as the arms", () => {
    const { shearhead } = slabWith({ shearhead: { ...HEAD, gusset: { size: 500, thickness: 8 } } });
    expect(shearhead?.gusset?.outline.flat()).toEqual([250, 0, 250, 50, 50, 250, 0, 250]);
  });

  test("derived values are listed and given ones are not", () => {
    const { derived } = slabWith({ "concrete.ft": 2, mesh: "draft" });
    expect(derived).toEqual(expect.arrayContaining(["concrete.E", "reinforcement.tension.x.depth", "column.type"]));
    for (const given of ["concrete.ft", "mesh.density", "reinforcement.tension.x.spacing"]) {
      expect(derived).not.toContain(given);
    }
  });

  test("fixed cracks bring their own ft and band to the predictive laws alone, unless those are given", () => {
    const concreteOf = (given) => slabWith({ concrete: { fc: 36, cracks: "fixed", ...given } }).concrete;
    expect(concreteOf({})).toMatchObject({ ft: 3, band: "projected" });
    expect(concreteOf({ ft: 2, band: "volume" })).toMatchObject({ ft: 2, band: "volume" });
    expect(concreteOf({ model: "eder2010" })).toMatchObject({ ft: expect.closeTo(1.8), band: "volume" });
    expect(concreteOf({ cracks: "rotating" })).toMatchObject({ ft: expect.closeTo(1.98), band: "half-projected" });
  });

  test("a stored model warns when fc is changed under its derived values", () => {
    const { warnings } = resolveModel(applyOverrides(slabWith(), { "concrete.fc": 40 }));
    expect(warnings).toEqual([expect.stringMatching(/stored ft.*kept/)]);
  });
});

test.each<[Record<string, unknown>, string, RegExp]>([
  [{ "concrete.Gf": 140 }, "concrete.Gf", /unit.*"140 N\/m"/],
  [{ "slab.thickness": 0.22 }, "slab.thickness", /unit.*"0.22 m"/],
  [{ "concrete.E": 30 }, "concrete.E", /unit.*"30 GPa"/],
  [{ "concrete.fc": 4000 }, "concrete.fc", /unit.*"4000 psi"/],
  [{ "reinforcement.tension": { ratio: 1.32, depth: 169 } }, "reinforcement.tension.ratio", /"1.32 %"/],
  [{ "concrete.fc": Number.NaN }, "concrete.fc", /expected a number from 5 to 250 MPa, not NaN/],
  [{ "slab.size": [3000, "2 kN"] }, "slab.size.1", /not a unit/],
  [{ "slab.size": [1000, 2000, 3000] }, "slab.size", /pair/],
  [{ mesh: "coarse" }, "mesh", /one of draft, standard/],
  [{ mesh: { layer: 4 } }, "mesh.layer", /did you mean "layers"/],
  [{ "mesh.layers": 2.5 }, "mesh.layers", /whole number/],
  [{ support: null }, "support", /is missing/],
  [{ formatVersion: 2, concrete: { later: 1 } }, "formatVersion", /newer/],
  [{ "reinforcement.tension.ratio": 0.01 }, "reinforcement.tension", /remove one/],
  [{ "reinforcement.tension.cover": null }, "reinforcement.tension", /cover or depth/],
  [
    { "reinforcement.tension.x.spacing": 80, "reinforcement.tension.y.spacing": 80 },
    "reinforcement.tension.spacing",
    /no effect/,
  ],
  [
    { "reinforcement.tension": { diameter: 16, spacing: 90, depth: 215 } },
    "reinforcement.tension",
    /outside the concrete/,
  ],
  [{ "reinforcement.tension": { ratio: 0.01, depth: 250 } }, "reinforcement.tension", /outside the concrete/],
  [{ reinforcement: { fy: 500, tension: { ratio: 0.01, depth: 45 } } }, "reinforcement.tension", /compression face/],
  [{ "reinforcement.tension.spacing": 12 }, "reinforcement.tension", /overlap/],
  [{ "reinforcement.compression.cover": 140 }, "reinforcement.compression", /into the tension bars/],
  [{ "slab.size": [3000, 2900], "slab.shape": "square" }, "slab.size", /rectangle/],
  [{ "support.size": 300 }, "support.size", /inside or on the column/],
  [{ "support.size": 3200 }, "support.size", /outside the slab/],
  [{ support: { shape: "circle", size: 3010 } }, "support.size", /outside the slab/],
  [{ "slab.shape": "circle", support: { size: 2500, points: 8 } }, "support.size", /outside the slab/],
  [{ "support.points": 7 }, "support.points", /symmetrically/],
  [{ support: { size: 2500, points: 6 } }, "support.points", /multiple of 4/],
  [{ "support.lift": true }, "support.lift", /equal forces/],
  [{ "column.type": "steel" }, "column.wall", /missing/],
  [{ shearhead: { ...HEAD, depth: 99 } }, "shearhead.depth", /98 mm of space between the bars/],
  [{ shearhead: { ...HEAD, gusset: { size: 600, thickness: 10 } } }, "shearhead.depth", /100 mm with its gussets/],
  [{ shearhead: { ...HEAD, level: 120 } }, "shearhead.level", /95 to 113/],
  [{ shearhead: { ...HEAD, armLength: 130 } }, "shearhead.armLength", /inside the column/],
  [{ shearhead: { ...HEAD, armLength: 1600 } }, "shearhead.armLength", /slab's edge/],
  [{ shearhead: { ...HEAD, gusset: { size: 400, thickness: 8 } } }, "shearhead.gusset", /surround the column/],
  [{ shearReinforcement: { ...STUDS, rings: 14 } }, "shearReinforcement.rings", /ring 12 .* outside the slab/],
  [{ shearReinforcement: { ...STUDS, perRing: 9 } }, "shearReinforcement.perRing", /even number/],
  [{ shearReinforcement: { ...STUDS, perRing: 200 } }, "shearReinforcement.perRing", /overlap/],
  [{ shearReinforcement: { ...STUDS, top: 230 } }, "shearReinforcement.top", /above the slab/],
  [{ profiles: [{ name: "A", at: [1600, 0] }] }, "profiles.0.at", /outside the slab/],
])("%j is refused", (overrides, field, cause) => {
  expect(problemsOf(() => slabWith(overrides))).toEqual([{ field, cause: expect.stringMatching(cause) }]);
});

test("a support circle may pass the slab's edges between its points", () => {
  expect(slabWith({ "support.size": 3010, "support.points": 8 }).support.size).toEqual([3010, 3010]);
});

test("an unusual plain number is questioned, and one with its unit is not", () => {
  expect(slabWith({ "concrete.fc": 6 }).warnings).toEqual([expect.stringMatching(/^concrete.fc.*"6 ksi"/)]);
  expect(slabWith({ "concrete.fc": "6 MPa" }).warnings).toEqual([]);
});

test.each([{ "reinforcement.tension.cover": 1.5 }, { "concrete.fc": "6 MPa" }])(
  "resolving again neither loses nor adds a warning (%j)",
  (overrides) => {
    const model = slabWith(overrides);
    expect(resolveModel(model).warnings).toEqual(model.warnings);
  },
);

test("any value anywhere is refused as input, or gives a model that resolves again from JSON", () => {
  const paths = allFields(describeSchema(modelSchema)).map(({ path }) => path);
  const values = fc.oneof(
    fc.constantFrom(0, 0.002, 1, 4, 12, 50, 150, 400, 2000, "8 in", null, true, "circle", "steel", [300, 400], {}),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const full = applyOverrides(SLAB, {
    shearhead: { ...HEAD, gusset: { size: 500, thickness: 8 } },
    shearReinforcement: STUDS,
    "reinforcement.tension": { ratio: 0.01, cover: 25 },
  });
  let accepted = 0;
  fc.assert(
    fc.property(fc.constantFrom(...paths), values, (path, value) => {
      let model: unknown;
      try {
        model = resolveModel(applyOverrides(full, { [path]: value }));
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      accepted++;
      const stored = JSON.parse(JSON.stringify(model));
      expect(resolveModel(stored)).toEqual(stored);
    }),
    { seed: 3, numRuns: 400 },
  );
  expect(accepted).toBeGreaterThan(20);
});

describe("overrides", () => {
  test("--set reads YAML values", () => {
    expect(parseOverrides(["a.b=0.1", "c = 9 in", "d=[1, 2]", "e=null", "f=x=y", "g=1,500"])).toEqual({
      "a.b": 0.1,
      c: "9 in",
      d: [1, 2],
      e: null,
      f: "x=y",
      g: "1,500",
    });
    for (const bad of ["concrete.fc", "concrete.fc=", "=3", "slab.size=[1"]) {
      expect(problemsOf(() => parseOverrides([bad]))[0].field).toBe(`--set ${bad}`);
    }
  });

  test.each([
    ["concrete.betta", "concrete.beta"],
    ["concret.fc", "concrete.fc"],
    ["beta", "concrete.beta"],
    ["slab.thick", "slab.thickness"],
    ["concrete.gf", "concrete.Gf"],
  ])("%s is refused in favour of %s", (path, meant) => {
    expect(pathProblems([path])).toEqual([{ field: path, cause: expect.stringContaining(`"${meant}"`) }]);
  });

  test("they leave the input alone, expand the mesh's shorthand and create no empty section", () => {
    const input = { ...SLAB, mesh: "draft" };
    const before = structuredClone(input);
    const changed = applyOverrides(input, { "mesh.layers": 3, "concrete.fc": 30, "shearhead.gusset": null });
    expect(changed).toEqual({ ...SLAB, mesh: { density: "draft", layers: 3 }, concrete: { fc: 30 } });
    expect(input).toEqual(before);
  });
});
