import { expect, test } from "vitest";
import { Bfgs, bfgsVectors, LASTING, WITHIN_A_STEP } from "./bfgs.js";
import { VectorSpace } from "./vector-space.js";

const SIZE = 30;

/** Springs of stiffness 4, with a factor that takes them for 1. Each move answers a unit force on one of them. */
function springs(learning) {
  const space = new VectorSpace(SIZE, bfgsVectors(learning) + 3);
  const bfgs = new Bfgs(space, learning);
  const [direction, before, after] = [0, 1, 2].map(() => space.allocate());
  const flexibility = (spring) => {
    before.fill(0)[spring] = 1;
    bfgs.apply(direction, before, (out, rhs) => out.set(rhs));
    return direction[spring];
  };
  const move = (spring) => {
    flexibility(spring);
    space.combine(after, 1, before, -4, direction);
    bfgs.learn(direction, 1, before, after);
  };
  return { bfgs, flexibility, move };
}

test.each([
  ["lasting", LASTING, 0.25],
  ["brief", WITHIN_A_STEP, 1],
])("%s learning finds the flexibility of a spring, and has %f of it in the next step", (_, learning, later) => {
  const { bfgs, flexibility, move } = springs(learning);
  move(0);
  expect(flexibility(0)).toBeCloseTo(0.25, 12);
  bfgs.beginStep();
  expect(flexibility(0)).toBeCloseTo(later, 12);
});

test("a factor that always overshoots is scaled, also where no move has been, until it is renewed", () => {
  const { bfgs, flexibility, move } = springs(LASTING);
  for (let spring = 0; spring < 12; spring++) move(spring);
  expect(flexibility(SIZE - 1)).toBeCloseTo(0.25, 3);
  bfgs.clear();
  expect(flexibility(SIZE - 1)).toBe(1);
});
