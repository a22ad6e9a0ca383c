import { expect, test } from "vitest";
import type { ArmStation } from "../../analyses/results/types.js";
import { planStudy } from "../../analyses/study/plan.js";
import { type StudyCase, studyResult } from "../../analyses/study/result.js";
import { JUDGES } from "./findings.js";
import { largestReversal, shareAtTip } from "./measures.js";

const arm = (shear: (distanceMm: number) => number) =>
  [110, 150, 250, 350, 390].map((distanceMm) => ({ distanceMm, shearKn: shear(distanceMm) }) as ArmStation);

test("a load at the tip enters there whole, and a uniform one by a third", () => {
  expect(
    shareAtTip(
      arm(() => 7),
      100,
      400,
    ),
  ).toBe(1);
  expect(
    shareAtTip(
      arm((distance) => 400 - distance),
      110,
      400,
    ),
  ).toBeCloseTo(1 / 3, 10);
});

test("a reversal counts from the highest load before it, and a missing load leaves it unknown", () => {
  expect(largestReversal([100, 200, 190, 180, 300])).toBeCloseTo(0.1, 12);
  expect(largestReversal([100, 200])).toBe(0);
  expect(largestReversal([100, Number.NaN, 200])).toBeNaN();
});

test("a case with no failure load reproduces nothing", () => {
  const cases = [500, null, 501].flatMap((loadKn) =>
    ["concrete.Gc", "concrete.peakStrain"].map((path) => {
      const failure = loadKn === null && path === "concrete.Gc" ? null : { loadKn: loadKn ?? 502 };
      return { values: { [path]: 1 }, failure } as StudyCase;
    }),
  );
  expect(JUDGES["s1-compression"](cases, () => null)).toMatchObject([
    { reproduced: false, ours: "no result" },
    { reproduced: true, ours: "0.4 %" },
  ]);
});

test.each(Object.keys(JUDGES))("%s has the cases that its findings name, and earns no verdict unrun", (file) => {
  const plan = planStudy(`examples/studies/${file}.yaml`);
  const unrun = plan.cases.map(() => ({ hash: null, summary: null, error: null, cached: false }));
  const verdicts = JUDGES[file](studyResult(plan, unrun).cases, () => null).map(({ reproduced }) => reproduced);
  expect(new Set(verdicts)).toEqual(new Set([false]));
});
