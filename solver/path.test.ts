import { expect, test } from "vitest";
import { Block } from "../benchmarks/bricks/block.js";
import { Hold } from "../elements/group.js";
import { resolveConcrete } from "../model/concrete-defaults.js";
import { Path } from "./path.js";

const [FC, E, SIDE] = [30, 25_000, 100];

/** A cube pushed along x. `stressAt` imposes strains, and gives its axial compression. */
function cube(given = {}) {
  const block = new Block([1, 1, 1], (x, y, z) => [SIDE * x, SIDE * y, SIDE * z]);
  for (const axis of [0, 1, 2]) block.hold((...place) => place[axis] === 0, [axis]);
  block.pull(0, [-1, 0, 0]);
  const concrete = resolveConcrete({ fc: FC, E, nu: 0, ...given });
  const bricks = block.data(2, [{ law: "concrete", concrete, gatheringLength: SIDE }]);
  const { assembler, equilibrium } = block.assemble([bricks]);
  const stressAt = (axial, lateral) => {
    assembler.u.set(block.coordinates.map((place, dof) => place * (dof % 3 === 0 ? axial : lateral)));
    assembler.force();
    const onFace = (_, dof) => dof % 3 === 0 && block.coordinates[dof] === SIDE;
    return -assembler.internal.filter(onFace).reduce((sum, force) => sum + force) / SIDE ** 2;
  };
  return { assembler, equilibrium, bricks, stressAt };
}

test("held confinement outlasts the pressure that gave it, until it is freed", () => {
  const { bricks, stressAt } = cube();
  // A lateral pressure of fc/10 gives Richart's 1.41 fc, at 1.41 times the strain.
  const axial = -0.002 * 1.41;
  bricks.hold[0] = Hold.noting;
  expect(stressAt(axial, -FC / 10 / E)).toBeCloseTo(1.41 * FC, 6);
  bricks.hold[0] = Hold.held;
  expect(stressAt(axial, 0)).toBeCloseTo(1.41 * FC, 6);
  bricks.hold[0] = Hold.none;
  expect(stressAt(axial, 0)).toBeLessThan(FC);
});

test("the paper's laws are never held", () => {
  const { bricks, stressAt } = cube({ model: "eder2010" });
  bricks.hold[0] = Hold.noting;
  expect(stressAt(-0.002, -FC / 10 / E)).toBeGreaterThan(1.1 * FC);
  bricks.hold[0] = Hold.held;
  expect(stressAt(-0.002, 0)).toBeCloseTo(FC, 2);
});

test.each([
  [19, Hold.none],
  [25, Hold.held],
])("a step of %i iterations ends in hold %i, and the next starts free", (maxIterations, hold) => {
  const { assembler, equilibrium, bricks } = cube({ nu: 0.2 });
  const unreachable = { energyTolerance: -1, forceTolerance: -1, maxIterations };
  const path = new Path(assembler, equilibrium, unreachable, bricks);
  const atStart = [];
  path.onPrediction = () => atStart.push(bricks.hold[0]);
  expect(path.advance(0.001 * SIDE ** 3).iterations).toBe(3 * maxIterations);
  expect(bricks.hold[0]).toBe(hold);
  expect(atStart).toEqual([Hold.none, Hold.none, Hold.none]);
});

test("a close step is solved to its aim", () => {
  const energyNorm = (aim) => {
    const { assembler, equilibrium } = cube({ nu: 0.2 });
    const path = new Path(assembler, equilibrium, { energyTolerance: 0.01, forceTolerance: 1, maxIterations: 200 });
    return path.advance(0.0019 * SIDE ** 3, undefined, 0, aim).energyNorm;
  };
  expect(energyNorm(1)).toBeGreaterThan(1e-16);
  expect(energyNorm(1e-14)).toBeLessThanOrEqual(1e-16);
});
