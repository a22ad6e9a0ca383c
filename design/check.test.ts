import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveModel } from "../model/resolve.js";
import { problemsOf, slabWith } from "../model/testing/slab.js";
import { checkModel } from "./check.js";
import { CHECK_METHODS, type CheckMethod } from "./types.js";

const HEAD = { armLength: 540, depth: 60, width: 100, web: 12, flange: 8, fy: 355 };
const between = (min: number, max: number) => fc.integer({ min, max });

/** In inches, psi and kips. */
const connections = fc.record({
  h: between(8, 14),
  cx: between(10, 30),
  cy: between(10, 30),
  round: fc.boolean(),
  psi: between(4000, 11_000),
  spacing: between(4, 10),
  points: fc.constantFrom(0, 8, 12),
  steel: fc.constantFrom("none", "studs", "links", "shearhead"),
  layout: fc.constantFrom("radial", "cruciform"),
  perRing: fc.constantFrom(4, 8, 16),
  position: fc.constantFrom("interior", "interior", "interior", "edge", "corner"),
  kips: between(50, 300),
  moments: fc.option(fc.tuple(between(-500, 500), between(-500, 500)), { freq: 2 }),
});

const TO_SI = { in: 25.4, psi: 0.00689475729316836, kip: 4.4482216152605, "kip in": 0.112984829027617 };
type Writer = (value: number, unit: keyof typeof TO_SI) => string | number;

function inputOf(given: typeof connections extends fc.Arbitrary<infer T> ? T : never, write: Writer) {
  const { h, cx, cy, round, psi, spacing, points, steel, layout, perRing, position, kips, moments } = given;
  const inch = (value: number) => write(value, "in");
  const fy = write(60_000, "psi");
  const legs = { type: steel, layout, perRing, rings: 5, diameter: inch(0.5), first: inch(3), spacing: inch(4.5) };
  const head = { armLength: inch(36), depth: inch(4), width: inch(4), web: inch(0.4), flange: inch(0.5), fy };
  return {
    slab: { size: inch(180), thickness: inch(h) },
    column: round ? { shape: "circle", size: inch(cx) } : { size: [inch(cx), inch(cy)] },
    support: { size: inch(160), points },
    concrete: { fc: write(psi, "psi"), aggregate: inch(0.75) },
    reinforcement: { fy, tension: { diameter: inch(0.75), spacing: inch(spacing), cover: inch(0.75) } },
    shearReinforcement: steel === "studs" || steel === "links" ? legs : null,
    shearhead: steel === "shearhead" ? head : null,
    design: {
      ...{ position, VEd: write(kips, "kip"), fck: write(psi - 1000, "psi") },
      ...(moments && { MEdx: write(moments[0], "kip in"), MEdy: write(moments[1], "kip in") }),
    },
  };
}

/** The paths at which two values differ by more than round-off; NaN differs from everything. */
function differences(a: unknown, b: unknown, path = ""): string[] {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-6 * (1 + Math.abs(b)) ? [] : [path];
  if (!isRecord(a) || !isRecord(b)) return a === b ? [] : [path];
  return Object.keys({ ...a, ...b }).flatMap((key) => differences(a[key], b[key], `${path}.${key}`));
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

test("a model in inches and psi gives the result of its SI twin, as plain JSON with positive loads", () => {
  const applied = new Set<CheckMethod>();
  const property = fc.property(connections, (given) => {
    const customary = checkModel(resolveModel(inputOf(given, (value, unit) => `${value} ${unit}`)));
    const metric = checkModel(resolveModel(inputOf(given, (value, unit) => value * TO_SI[unit])));
    expect(differences(JSON.parse(JSON.stringify(customary)), metric)).toEqual([]);
    for (const { method, mean, design } of metric.methods) {
      if (!mean.applicable) continue;
      applied.add(method);
      expect(design.applicable ? design.resistanceKn : 1).toBeGreaterThan(0);
      expect(design.applicable ? design.resistanceKn : 1).toBeLessThan(mean.loadKn);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
  expect(applied).toEqual(new Set(CHECK_METHODS));
});

test("characteristic strengths, partial factors and V_Ed leave the mean values alone", () => {
  const loads = (design: object) => checkModel(slabWith({ design })).methods.map(({ mean }) => mean);
  const design = { VEd: 400, fck: 20, fyk: 400, gammaC: 1.2, ec2: { beta: 1.3, alphaCc: 0.85 }, aci318: { phi: 0.6 } };
  expect(loads(design)).toEqual(loads({}));
});

test.each([
  [{}, ["chana-birjandi"]],
  [
    { shearhead: HEAD },
    [
      "ec2",
      "mc2010",
      "csct",
      "crack-sliding",
      "compression-zone",
      "ec2-2023",
      "aci318-19",
      "tr060",
      "csa-a23.3",
      "as3600",
    ],
  ],
  [{ shearReinforcement: { diameter: 10, perRing: 8, rings: 3 } }, ["chana-birjandi", "compression-zone", "as3600"]],
  [{ "design.position": "edge" }, ["chana-birjandi", "csct", "crack-sliding", "compression-zone", "yield-line"]],
])("with %j every method is listed, and these say why they do not apply: %j", (overrides, expected) => {
  const { methods } = checkModel(slabWith(overrides));
  expect(methods.map(({ method }) => method)).toEqual(CHECK_METHODS);
  const refusals = methods.flatMap(({ method, mean }) => (mean.applicable ? [] : [[method, mean.reason]]));
  expect(refusals).toEqual(expected.map((method) => [method, expect.stringMatching(/\w+ \w+.*\.$/)]));
});

test("an unknown method and a moment without a force are refused by name", () => {
  const methods = ["ec"] as unknown as CheckMethod[];
  expect(problemsOf(() => checkModel(slabWith(), { methods }))[0].cause).toContain('did you mean "ec2"');
  expect(problemsOf(() => slabWith({ "design.MEdx": 50 }))).toMatchObject([{ field: "design.VEd" }]);
});
