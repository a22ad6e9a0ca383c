import { expect, test } from "vitest";
import { Block } from "../../benchmarks/bricks/block.js";
import { hooksOfMaterials } from "../../elements/brick-body.js";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { Path } from "../../solver/path.js";
import { concreteSolid } from "../catalogue.js";
import { Hold } from "./step-hooks.js";

const [FC, E, SIDE] = [30, 25_000, 100];

/** A cube pushed along x. `stressAt` imposes strains, and gives its axial compression. */
function cube(given = {}) {
  const block = new Block([1, 1, 1], (x, y, z) => [SIDE * x, SIDE * y, SIDE * z]);
  for (const axis of [0, 1, 2]) block.hold((...place) => place[axis] === 0, [axis]);
  block.pull(0, [-1, 0, 0]);
  const concrete = resolveConcrete({ model: "predictive", fc: FC, E, nu: 0, ...given });
  const bricks = block.data(2, [concreteSolid(concrete, SIDE)]);
  const { assembler, equilibrium } = block.assemble([bricks]);
  const stressAt = (axial, lateral) => {
    assembler.u.set(block.coordinates.map((place, dof) => place * (dof % 3 === 0 ? axial : lateral)));
    assembler.force();
    const onFace = (_, dof) => dof % 3 === 0 && block.coordinates[dof] === SIDE;
    return -assembler.internal.filter(onFace).reduce((sum, force) => sum + force) / SIDE ** 2;
  };
  const { coordinates } = block;
  const hooks = hooksOfMaterials(bricks, {
    coordinates,
    u: assembler.u,
    mirrors: [false, false],
    evaluate: assembler.force,
  });
  return { path: new Path(assembler, equilibrium), hooks, hold: bricks.memories[0].hold, stressAt };
}

test("held confinement outlasts the pressure that gave it, until it is freed", () => {
  const { hold, stressAt } = cube();
  // A lateral pressure of fc/10 gives Richart's 1.41 fc, at 1.41 times the strain.
  const axial = -0.002 * 1.41;
  hold[0] = Hold.recording;
  expect(stressAt(axial, -FC / 10 / E)).toBeCloseTo(1.41 * FC, 6);
  hold[0] = Hold.held;
  expect(stressAt(axial, 0)).toBeCloseTo(1.41 * FC, 6);
  hold[0] = Hold.none;
  expect(stressAt(axial, 0)).toBeLessThan(FC);
});

test.each([
  ["predictive", 19, []],
  ["predictive", 25, ["held strengths"]],
  ["eder2010", 25, []],
])("with %s a step of %i iterations rests on %j, and the next starts free", (model, maxIterations, aids) => {
  const { path, hooks, hold } = cube({ model, nu: 0.2 });
  const atStart = [];
  const predicted = () => {
    hooks.predicted(1, { part: 1 });
    atStart.push(hold[0]);
  };
  const tolerances = { energyTolerance: -1, forceTolerance: -1, maxIterations };
  const stage = { control: "displacement", step: () => 0.001 * SIDE ** 3, tolerances };
  const step = path.advance(stage, { ...hooks, predicted });
  expect(step).toMatchObject({ iterations: (step.cutBacks + 1) * maxIterations, aids });
  expect(atStart).toEqual(Array(step.cutBacks + 1).fill(Hold.none));
});
