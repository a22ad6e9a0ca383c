import { expect, it } from "vitest";
import type { RunSummary } from "../../analyses/results/format.js";
import { resolveModel } from "../../model/resolve.js";
import { curveChart } from "../charts/curve.js";
import { TINY_SLAB } from "../testing/runs.js";
import { describeMatch, matchingStep, runTitles } from "./comparison.js";
import { collapseStep, describeStep, figure, headline, openingStep, stepsByInterest } from "./run-text.js";

const curve = [20, 200, 380, 500, 560, 600, 430, 380, 410, 300].map((loadKn, step) => ({
  step,
  loadKn,
  deflectionMm: 2 * step,
  rotationMrad: step,
  thickeningMm: step === 7 ? 2 : step / 10,
  converged: step !== 6,
}));
const run = (changes: object) =>
  ({
    model: {},
    curve,
    storedSteps: curve.map(({ step }) => step),
    failure: null,
    firstCrack: null,
    firstYield: null,
    ...changes,
  }) as RunSummary;
const failed = (mode: string) => run({ status: "failure", failure: { ...curve[5], mode }, firstCrack: curve[1] });

it("states the failure, and labels the step after it as such", () => {
  const summary = failed("punching");
  expect(headline(summary, false).title).toBe("Punching at 600 kN");
  expect([openingStep(summary), collapseStep(summary)]).toEqual([5, 6]);
  expect(describeStep(summary, summary.curve[5])).toBe("Step 5, at failure: 600 kN, 10 mm");
  expect(describeStep(summary, summary.curve[6])).toBe(
    "Step 6, after failure at 600 kN: 430 kN, 12 mm · not in equilibrium",
  );
  expect([openingStep(failed("flexure")), collapseStep(failed("flexure"))]).toEqual([5, null]);
});

it("names the side, the moment and the column's rotation, and a brittle failure", () => {
  const title = (changes: object) => headline(run({ failure: { ...curve[5], mode: "punching", ...changes } }), false);
  expect(title({ side: "-x", momentKnm: [-90, 0], columnRotationMrad: [-4.2, 0] })).toMatchObject({
    title: "Punching on the −x side at 600 kN",
    detail: "Deflection 10 mm · rotation 5 mrad · moment −90 kNm along x · column rotation −4.2 mrad along x",
  });
  expect(title({ side: null, momentKnm: [1e-9, 0] }).detail).toBe("Deflection 10 mm · rotation 5 mrad");
  expect(title({ mode: "flexure", residualKn: 380 })).toMatchObject({
    title: "Brittle failure at cracking at 600 kN",
    detail: expect.stringContaining("the bars then carry 380 kN"),
  });
});

it("tells of a first loss that was regained, and of the residual load", () => {
  const summary = run({ ...failed("punching"), firstLoss: curve[3], residual: curve[8] });
  expect(headline(summary, false).detail).toMatch(/first loss at 500 kN · residual 410 kN/);
  const { series } = curveChart([{ summary, letter: "", title: "", step: null }], "deflection");
  expect(series.map(({ label }) => label)).toEqual(expect.arrayContaining(["First loss", "Residual"]));
});

it("says what a step rests on", () => {
  const record = { ...curve[7], propped: true, aids: ["held strengths"] } as never;
  expect(describeStep(failed("punching"), record)).toMatch(/ · stabilised collapse · held strengths$/);
});

it("matches a step of another run, by load on its own side of the peak", () => {
  const at = { loadKn: 420, deflectionMm: 7.5 } as never;
  const other = failed("punching");
  expect(matchingStep(other, at, "deflection", false)).toBe(4);
  expect([false, true].map((hasFailed) => matchingStep(other, at, "load", hasFailed))).toEqual([2, 6]);
});

it("says that steps are matched only where they are", () => {
  const [at560, at600] = [curve[4], curve[5]] as never[];
  expect(describeMatch("load", [at600, { loadKn: 590 } as never]).text).toBe(
    "Matched by load: A is at 600 kN and B at 590 kN.",
  );
  expect(describeMatch("deflection", [at560, at600]).text).toMatch(/^Not at the same deflection: A is at 8 mm/);
});

it("names two runs of one name by what was given differently", () => {
  const titles = (changes: object, own: object = {}) =>
    runTitles([
      run({ name: "S", model: resolveModel(TINY_SLAB) }),
      run({ name: "S", model: resolveModel({ ...TINY_SLAB, ...changes }), ...own }),
    ]);
  expect(titles({ concrete: { ...TINY_SLAB.concrete, fc: 40 } })).toEqual(["A: fc = 30 (S)", "B: fc = 40 (S)"]);
  expect(titles({}, { elastic: true })[1]).toBe("B: analysis = elastic (S)");
  expect(titles({}, { name: "T" })).toEqual(["A: S", "B: T"]);
});

it("marks a snap-through as one, and not as a stabilised step", () => {
  const summary = run({
    curve: curve.map((each) => ({ ...each, snapped: each.step === 3, propped: each.step === 8 })),
  });
  const { series } = curveChart([{ summary, letter: "", title: "", step: null }], "deflection");
  const pointsOf = (name: string) => series.find(({ label }) => label === name)?.points;
  expect([pointsOf("Snap-through"), pointsOf("Stabilised")]).toEqual([[[6, 500]], [[16, 410]]]);
});

it.each(["elastic", "no-equilibrium", "support-failure", "limit-reached", "running", "interrupted", "error"])(
  "gives a run that is %s no failure load",
  (status) => {
    for (const summary of [run({ status }), run({ status, curve: [], storedSteps: [] })]) {
      const { title, tone } = headline(summary, true);
      expect(title).toMatch(/no failure load/i);
      expect(title).not.toMatch(/\d|undefined/);
      expect(tone).not.toBe("result");
    }
    expect(openingStep(run({ status }))).toBe(9);
  },
);

it("does not let a report claim that its run is still going", () => {
  expect(headline(run({ status: "running" }), false).title).toBe("No failure load: the run had not finished");
});

it("puts the events first and spreads the other steps", () => {
  const order = stepsByInterest(failed("punching"));
  expect(order.slice(0, 5)).toEqual([5, 6, 1, 9, 3]);
  expect(order.toSorted()).toEqual(failed("punching").storedSteps);
});

it("writes figures", () => {
  expect([1234.5, 12.345, -0.012345, 0, 2e-7, null].map(figure)).toEqual([
    "1235",
    "12.3",
    "−0.0123",
    "0",
    "2.0e-7",
    "–",
  ]);
});
