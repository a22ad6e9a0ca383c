import { expect, test } from "vitest";
import { Block } from "../benchmarks/bricks/block.js";
import { concreteSolid, elasticSolid, registerMaterial } from "../materials/catalogue.js";
import { ElasticLaw } from "../materials/elastic.js";
import { resolveConcrete } from "../model/concrete-defaults.js";
import { Solution } from "./solution.js";
import { dot } from "./vectors.js";
import { singleThreadPool } from "./worker-pool.js";

const [SIDE, E] = [100, 25_000];
const tolerances = { energyTolerance: 1e-9, forceTolerance: 1e-3, maxIterations: 100 };

/** A bar of cubes, pulled along x by a unit force. */
function bar(cubes = 1) {
  const block = new Block([cubes, 1, 1], (x, y, z) => [cubes * SIDE * x, SIDE * y, SIDE * z]);
  for (const axis of [0, 1, 2]) block.hold((...place) => place[axis] === 0, [axis]);
  block.pull(0, [1 / SIDE ** 2, 0, 0]);
  return block;
}

function follow(block, groups, stages, isOver = () => false) {
  const { coordinates, fixed, pattern } = block;
  const complete = stages.map((stage) => ({ pattern, tolerances, ...stage }));
  const solution = new Solution(singleThreadPool(), { coordinates, fixed, groups, stages: complete });
  const steps = [];
  while (!solution.isFinished && !isOver(steps)) {
    const step = solution.solveStep();
    if (step.verdict !== "converged") return [...steps, step];
    steps.push(solution.accept(step, ({ u, ...solved }) => ({ ...solved, stretch: dot(pattern, u) })));
  }
  return steps;
}

const elasticBricks = (block) => block.data(2, [elasticSolid({ E, nu: 0 })]);
const STIFFNESS = E * SIDE;

test("stages keep the loads before them, land on their own, and bring groups in unstressed", () => {
  const block = bar();
  const [first, second] = [elasticBricks(block), elasticBricks(block)];
  const steps = follow(
    block,
    [first, second],
    [
      { control: "displacement", until: 10_000, step: () => 0.003 },
      { control: "load", until: 4000, step: () => 3000, pattern: block.pattern.map((force) => -force) },
      { control: "load", until: 20_000, step: () => 20_000, installs: [{ group: second }] },
    ],
  );
  expect(steps.map(({ stage }) => stage)).toEqual([0, 0, 1, 1, 2]);
  const stretches = [7500, 10_000, 7000, 6000, 6000 + 20_000 / 2].map((force) => force / STIFFNESS);
  for (const [k, { stretch }] of steps.entries()) expect(stretch / stretches[k]).toBeCloseTo(1, 3);
  const { loads, energy } = steps[4];
  expect(loads).toEqual([10_000, 4000, 20_000]);
  expect(energy.stored / ((16_000 ** 2 + 10_000 ** 2) / (2 * STIFFNESS))).toBeCloseTo(1, 3);
  expect(energy.work / energy.stored).toBeCloseTo(1, 3);
});

/** One weak cube in a long elastic bar, whose stored energy at the peak is several times what the crack takes. */
function snapBack(step) {
  const block = bar(12);
  const concrete = resolveConcrete({ model: "eder2010", fc: 30, E, nu: 0, ft: 3, Gf: 0.05, softening: "linear" });
  const bricks = block.data(2, [elasticSolid(concrete), concreteSolid(concrete, SIDE)], (brick) => Number(brick === 0));
  const peak = (steps) => Math.max(...steps.map(({ load }) => load));
  const stage = { control: "displacement", step: () => step };
  const steps = follow(block, [bricks], [stage], (done) => done.length > 1 && done.at(-1).load < 0.01 * peak(done));
  return { steps, peak: peak(steps) };
}

test("a snap-back is passed in steps that are all in equilibrium, from the tensile strength", () => {
  const { steps, peak } = snapBack(0.01);
  expect(steps.every(({ verdict }) => verdict === "converged")).toBe(true);
  expect(peak / (3 * SIDE ** 2)).toBeCloseTo(1, 1.5);
  const { work, stored, dissipated, artificial } = steps.at(-1).energy;
  expect((stored + dissipated + artificial) / work).toBeCloseTo(1, 3);
});

test("the inertia's share of the work vanishes with the step, and the stresses take what the law dissipates", () => {
  const atTwiceTheCrackingStrain = (step) => {
    const block = bar();
    const concrete = resolveConcrete({ model: "eder2010", fc: 30, E, nu: 0, ft: 2.5, Gf: 0.1, softening: "linear" });
    const stage = { control: "displacement", step: () => step };
    return follow(
      block,
      [block.data(2, [concreteSolid(concrete, SIDE)])],
      [stage],
      (done) => done.at(-1)?.stretch >= 0.02,
    ).at(-1);
  };
  const { energy, load, stretch } = atTwiceTheCrackingStrain(0.0005);
  // Unloading is along the secant, so the triangle between it and the curve is lost.
  const lost = (25_000 * stretch - load * 0.01) / 2;
  expect(energy.dissipated / lost).toBeCloseTo(1, 2);
  const shares = [0.4, 0.1].map((step) => {
    const block = bar();
    const concrete = resolveConcrete({ fc: 30 });
    const stage = { control: "displacement", step: () => step / 20, pattern: block.pattern.map((force) => -force) };
    const last = follow(
      block,
      [block.data(2, [concreteSolid(concrete, SIDE)])],
      [stage],
      (done) => done.at(-1)?.stretch <= -0.2,
    ).at(-1);
    return Math.abs(last.energy.artificial / last.energy.work);
  });
  expect(shares[0]).toBeGreaterThan(0);
  expect(shares[1]).toBeLessThan(shares[0] / 4);
});

test("a law whose own iteration fails cuts the step, and ends the run if no step is short enough", () => {
  registerMaterial({
    name: "short-sighted",
    revision: 1,
    stateSize: 1,
    create() {
      const elastic = new ElasticLaw(E, 0);
      return {
        hasFailed: false,
        stress(out, strain, _point, committed, trial, at) {
          elastic.stress(out, strain);
          trial[at] = strain[0];
          this.hasFailed = strain[0] - committed[at] > 3e-5 || strain[0] > 1.01e-4;
        },
        secant: (out) => elastic.secant(out),
      };
    },
  });
  const block = bar();
  const bricks = block.data(2, [{ law: "short-sighted", properties: { E, nu: 0 } }]);
  const steps = follow(block, [bricks], [{ control: "displacement", step: () => 0.01 }]);
  expect(steps[0]).toMatchObject({ cutBacks: 2, stretch: expect.closeTo(0.0025, 9) });
  expect(steps[0].load / (0.0025 * STIFFNESS)).toBeCloseTo(1, 3);
  expect(steps.at(-1).verdict).toBe("law-failed");
});
