import fc from "fast-check";
import { expect, test } from "vitest";
import { VectorSpace } from "./vector-space.js";

/** Whole numbers, whose sums are exact in any order. */
const pairs = fc.integer({ min: 1, max: 30 }).chain((nodes) =>
  fc.array(fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(999)), {
    minLength: 3 * nodes,
    maxLength: 3 * nodes,
  }),
);

test("the SIMD sums are those of plain loops at any length, and leave the next vector alone", () => {
  const property = fc.property(pairs, (values) => {
    const space = new VectorSpace(values.length, 3);
    const [a, b] = [0, 1].map((side) => space.allocate(values.map((pair) => pair[side])));
    const after = space.allocate(values.map(() => 7));
    expect(space.dot(a, b) - values.reduce((sum, [x, y]) => sum + x * y, 0)).toBe(0);
    space.combine(b, 2, a, 3, b);
    space.addScaled(b, 5, a);
    expect([...b]).toEqual(values.map(([x, y]) => 7 * x + 3 * y));
    const product = space.addScaledThenDot(b, -6, a, a);
    expect([...b]).toEqual(values.map(([x, y]) => 7 * x + 3 * y - 6 * x));
    expect(product - values.reduce((sum, [x, y]) => sum + x * (x + 3 * y), 0)).toBe(0);
    expect([...after]).toEqual(values.map(() => 7));
  });
  fc.assert(property, { seed: 11 });
});
