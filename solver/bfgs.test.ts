import { expect, test } from "vitest";
import { BFGS_VECTORS, Bfgs } from "./bfgs.js";
import { VectorSpace } from "./vector-space.js";

test("one move finds the flexibility of a spring four times as stiff as the factor, until it is cleared", () => {
  const space = new VectorSpace(30, BFGS_VECTORS + 3);
  const bfgs = new Bfgs(space);
  const [direction, before, after] = [0, 1, 2].map(() => space.allocate());
  before[0] = 1;
  const flexibility = () => {
    bfgs.apply(direction, before, (out, rhs) => out.set(rhs));
    return direction[0];
  };
  expect(flexibility()).toBe(1);
  space.combine(after, 1, before, -4, direction);
  bfgs.learn(direction, 1, before, after);
  expect(flexibility()).toBeCloseTo(0.25, 12);
  bfgs.clear();
  expect(flexibility()).toBe(1);
});
