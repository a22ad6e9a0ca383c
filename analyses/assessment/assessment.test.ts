import { expect, test } from "vitest";
import { checkModel } from "../../design/check.js";
import { Worksheet } from "../../design/worksheet.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { slabWith } from "../../model/testing/slab.js";
import type { Model } from "../../model/types.js";
import { refuseUnsupported } from "../punching/unsupported.js";
import type { Failure, Trust } from "../results/types.js";
import { underDesignActions } from "./actions.js";
import { runAssessment } from "./assess.js";
import { conclude, concludeEach, type Evidence } from "./conclusion.js";
import { FORMATS } from "./formats.js";
import { describeStrengths, modelWith, strengthsAt } from "./strengths.js";
import { SAFETY_FORMATS, type SafetyFormat, type StrengthLevel } from "./types.js";

const DESIGN = { "concrete.fc": 38, "design.fyk": 500, "design.VEd": 400, "design.MEdx": 0 };
const SCATTER = { n: 30, mean: 0.85, cov: 0.126, density: "draft" } as const;
const BAY = {
  floor: { span: 5600, storey: 3100 },
  slab: { thickness: 220 },
  column: { size: 320 },
  concrete: { class: "C35/45" },
  reinforcement: { fy: 550, tension: { ratio: "1.1 %", depth: 180 }, compression: { ratio: "0.5 %", depth: 35 } },
  design: { VEd: 300 },
};
const bayWith = (overrides: Record<string, unknown> = {}) => resolveModel(applyOverrides(BAY, overrides));

type Run = [loadKn: number | null, statistics?: Trust["statistics"], mode?: Failure["mode"]];

function evidenceOf(model: Model, levels: StrengthLevel[], runs: Run[], givenUncertainty?: number): Evidence {
  const finished = runs.map(([loadKn, statistics = null, mode = "punching"], k) => {
    const failure = loadKn === null ? null : ({ loadKn, mode, location: null } as Failure);
    const run = { name: levels[k] ?? "mean", values: {}, loadKn, failure, message: "Why.", curve: [] };
    const trust = { statistics, statement: "" };
    return { run: { ...run, mesh: null, folder: null, cached: false }, trust, warnings: [] };
  });
  return { model, ...underDesignActions(model), finished, givenUncertainty };
}

const concluded = (format: SafetyFormat, runs: Run[], uncertainty?: number, model = slabWith(DESIGN)) =>
  conclude(evidenceOf(model, FORMATS[format].levels, runs, uncertainty), [format]);

/** With γRd = 1.5, the run's 900 kN leave 600. */
const withRoom = (model: Model) => concluded("partial", [[900]], 1.5, model);

function modelAt(level: StrengthLevel, overrides: Record<string, unknown> = {}) {
  const [model, sheet] = [slabWith({ ...DESIGN, ...overrides }), new Worksheet()];
  describeStrengths(model, sheet);
  return modelWith(model, level, strengthsAt(level, model, sheet));
}

// VR = ln(800/680)/1.65 = 0.098496 and γR = exp(3.04 VR) = 1.34909.
test.each<[SafetyFormat, Run[], number]>([
  ["ecov", [[800], [680]], 800 / 1.34909 / 1.06],
  ["global", [[636]], 500],
  ["partial", [[371]], 350],
])("%s gives its closed form", (format, runs, resistance) => {
  const assessment = concluded(format, runs, 1.06);
  expect(assessment.resistanceKn).toBeCloseTo(resistance, 2);
  expect(assessment.passes).toBe(resistance >= 400);
  expect(assessment.warnings).toContainEqual(expect.stringMatching(/1.06 is below the default of 1.424/));
});

// exp(0.32 × 3.8 × 0.126)/0.85 = 1.37126, and the geometry has exp(0.32 × 3.8 × 0.075) = 1.09549.
test.each<[Trust["statistics"], Trust["statistics"], number]>([
  [SCATTER, SCATTER, 1.37126],
  [{ ...SCATTER, mean: 1.2 }, SCATTER, 1.37126],
  [{ ...SCATTER, mean: 1.2 }, { ...SCATTER, mean: 1.2 }, 1.3],
  [SCATTER, null, 1.3],
])("the default model uncertainty is that of the least certain run (%#)", (first, second, factor) => {
  expect(
    concluded("ecov", [
      [800, first],
      [680, second],
    ]).modelUncertainty.factor,
  ).toBeCloseTo(1.09549 * factor, 4);
});

test("failure modes that differ are warned of, also against a run made only to compare", () => {
  for (const format of ["ecov", "partial"] as const) {
    expect(concluded(format, [[800, null, "flexure"], [680]]).warnings).toContainEqual(
      expect.stringMatching(/modes differ: flexure.*punching/),
    );
  }
});

test.each([790, 800, 805])("γR is at least 1.2 where the second run gives %d kN for 800", (load) => {
  expect(concluded("ecov", [[800], [load]], 1.5).resistanceKn).toBeCloseTo(800 / 1.2 / 1.5, 9);
});

test("the least format governs, and no other passes in its place", () => {
  const levels: StrengthLevel[] = ["mean", "characteristic", "global", "design"];
  const evidence = evidenceOf(slabWith(DESIGN), levels, [[900], [880], [684], [630]], 1.5);
  const together = conclude(evidence, SAFETY_FORMATS);
  expect(together).toMatchObject({ format: "global", resistanceKn: expect.closeTo(380), passes: false });
  expect(together.formats.map(({ resistanceKn }) => Math.round(resistanceKn ?? 0))).toEqual([500, 380, 420]);
  expect(concludeEach(evidence, together).map(({ passes }) => passes)).toEqual([null, false, null]);
  expect(conclude(evidenceOf(slabWith(DESIGN), levels, [[900], [null], [800], [800]]), SAFETY_FORMATS)).toMatchObject({
    resistanceKn: null,
    passes: null,
    message: expect.stringMatching(/characteristic strengths gave no failure load. Why/),
  });
});

test.each([
  [{ "design.MEdx": 60, "design.MEdy": -15 }, [200, -50]],
  [{ "column.position": "edge", "design.MEdx": 450 }, [1500, 0]],
  [{ "column.position": "edge", "design.MEdx": 0 }, [0, 0]],
  [{ "column.position": "corner", "design.MEdy": 90, "floor.restrained": true }, [0, 300]],
  [{ "slab.drop": { size: 2000, depth: 100 }, "design.MEdx": 30 }, [100, 0]],
  [{ "slab.openings": [{ size: 300, at: [2500, 0] }], "design.MEdx": 30 }, [100, 0]],
])("a floor with %j is analysed under that moment", (overrides, eccentricity) => {
  const { analysed, loading } = underDesignActions(bayWith(overrides));
  refuseUnsupported(analysed);
  expect(analysed).toMatchObject({ floor: null, load: { eccentricity }, column: { height: 220 } });
  expect(loading.factor).toBe(1);
});

test("the design moments replace another eccentricity", () => {
  const model = slabWith({ ...DESIGN, "column.type": "concrete", "design.MEdx": 80, "load.eccentricity": [10, 0] });
  expect(underDesignActions(model).analysed.load.eccentricity).toEqual([200, 0]);
});

// A slight moment has β ≈ 1, and one of 150 kNm more than 1.3.
test.each([
  [0.01, 1.3],
  [150, 1],
])("beside a moment of %d kNm, a given β of 1.3 leaves a factor of %d", (moment, factor) => {
  expect(underDesignActions(bayWith({ "design.MEdx": moment, "design.ec2.beta": 1.3 })).loading.factor).toBe(factor);
});

test.each([
  [{}, 1.15],
  [{ "column.position": "edge" }, 1.15],
  [{ "design.ec2.beta": 1.6 }, 1.6],
  [{ "design.MEdx": 0 }, 1],
])("the bay of a floor with %j has β = %d, and the codes beside it", (overrides, factor) => {
  const { resistanceKn, passes, checks } = withRoom(bayWith(overrides));
  expect([resistanceKn, passes]).toEqual([expect.closeTo(600 / factor), true]);
  expect(checks.methods[0].design).toEqual(checkModel(bayWith(overrides)).methods[0].design);
});

test.each([
  [{ "mesh.density": "draft" }, /trial, with the draft mesh/],
  [{ "mesh.density": "fine", "mesh.layers": 3 }, /trial, with mesh.layers/],
  [{ "solver.energyTolerance": 0.05 }, /trial, with solver.energyTolerance/],
  [{ "design.sigmaCp": -2 }, /does not count design.sigmaCp/],
  [{ "concrete.softening": "plastic" }, /not tested with this concrete.softening/],
  [{ "concrete.model": "eder2010" }, /no record against tests/],
  [{ "design.MEdx": null, "design.VEd": 550 }, /No moment is given/],
])("with %j there is no pass, and the reason is named", (overrides, reason) => {
  const { utilisation, passes, reservations, verifications } = withRoom(slabWith({ ...DESIGN, ...overrides }));
  expect(utilisation).toBeLessThan(1);
  expect([passes, reservations, verifications]).toEqual([null, [expect.stringMatching(reason)], []]);
});

test.each([
  ["floor.restrained", true],
  ["concrete.ft", 4],
  ["design.gammaC", 1.2],
])("a load that rests on %s says so", (path, value) => {
  const { warnings, assumptions } = withRoom(bayWith({ [path]: value }));
  for (const texts of [warnings, assumptions])
    expect(texts).toContainEqual(expect.stringContaining(`rests on ${path}`));
  expect(withRoom(bayWith()).assumptions.join()).not.toContain("rests on");
});

test("a reserve beyond the first loss of load is an assumption", () => {
  const evidence = evidenceOf(slabWith(DESIGN), ["design"], [[700]]);
  Object.assign(evidence.finished[0].run.failure ?? {}, { step: 30 });
  evidence.finished[0].firstLoss = { step: 12, loadKn: 610, deflectionMm: 3, rotationMrad: 4 };
  expect(conclude(evidence, ["partial"]).assumptions.join()).toMatch(/first loses load at 610 kN, and its 700 kN/);
});

test.each<[StrengthLevel, number, number, number]>([
  ["mean", 38, 550, 440],
  ["characteristic", 30, 500, 400],
  ["global", 25.5, 550, 440],
  ["design", 20, 434.78, 347.83],
])("the %s run has fc %d, fy %d and studs of %d", (level, ...expected) => {
  const { concrete, reinforcement, shearReinforcement } = modelAt(level, {
    shearReinforcement: { diameter: 10, perRing: 8, rings: 3, fy: 440 },
  });
  expect([concrete.fc, reinforcement.fy, shearReinforcement?.fy]).toEqual(
    expected.map((value) => expect.closeTo(value, 2)),
  );
});

test("an overlay, a damaged region and tendons have design strengths too", () => {
  const { slab, tendons } = modelAt("design", {
    "slab.overlay": { thickness: 70, fc: 53, fy: 506 },
    "slab.damage": [{ size: 600, at: [0, 0], fc: 26 }],
    tendons: [{ along: "x", count: 2, spacing: 150, area: 150, force: 150, high: 120, low: 40, fy: 1771 }],
  });
  const strengths = [slab.overlay?.fc, slab.overlay?.fy, slab.damage?.[0].fc, tendons?.[0].fy];
  expect(strengths).toEqual([30, 400, 12, 1400].map((value) => expect.closeTo(value)));
});

test("a slab that is strengthened under load can pass, and says what is not checked", () => {
  const bolts = { type: "bolts", diameter: 12, perRing: 8, rings: 3, installedAt: 200 };
  const { passes, assumptions } = withRoom(slabWith({ ...DESIGN, shearReinforcement: bolts }));
  expect([passes, assumptions.join()]).toEqual([true, expect.stringContaining("before its strengthening")]);
});

test("the design strength has the annex's αcc", () => {
  expect(modelAt("design", { "design.annex": "de" }).concrete.fc).toBeCloseTo((0.85 * 30) / 1.5, 9);
});

test("the tensile strength falls with fc, whether derived or given", () => {
  const law = { "concrete.model": "eder2010" };
  expect(modelAt("design", law).concrete.ft).toBeCloseTo(0.3 * Math.sqrt(20), 10);
  expect(modelAt("design", { ...law, "concrete.ft": 3 }).concrete.ft).toBeCloseTo(3 * Math.sqrt(20 / 38), 10);
});

test("a softening curve falls with fc too", () => {
  const softening = [
    [0, 3],
    [0.1, 0],
  ];
  const { ft, Gf } = modelAt("design", { "concrete.model": "eder2010", "concrete.softening": softening }).concrete;
  expect(ft).toBeCloseTo(3 * Math.sqrt(20 / 38), 10);
  expect(Gf).toBeCloseTo(0.15 * (20 / 38) ** 0.7, 10);
});

test.each([
  [{ "design.fck": 40 }, {}, /design.fck: is above concrete.fc/],
  [{ "concrete.fc": 14 }, { format: "partial" }, /concrete.fc: with design strengths: 4 MPa/],
  [{}, { modelUncertainty: 0.9 }, /modelUncertainty: expected a factor from 1/],
] as const)("bad input is refused before any run (%#)", async (overrides, options, cause) => {
  await expect(runAssessment(slabWith(overrides), options)).rejects.toThrow(cause);
});
