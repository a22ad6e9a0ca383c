import { expect, test } from "vitest";
import { slabWith } from "./testing/slab.js";

test.each([
  ["the outer edge", {}, { size: 200, at: [899.9999, 300] }, [900, 300]],
  ["two edges, from beyond", {}, { size: 200, at: [-900.2, 900.1] }, [-900, 900]],
  ["a round edge", { "slab.shape": "circle" }, { size: [200, 400], at: [499.99994, 599.99992] }, [500, 600]],
  ["a free edge", { "column.position": "edge" }, { size: 200, at: [-49.9999, 500] }, [-50, 500]],
])("an opening a hair from %s is moved onto it", (_, set, opening, at) => {
  const plan = { "slab.size": 2000, "column.size": 300, support: { shape: "circle", size: 1500 } };
  const model = slabWith({ ...plan, ...set, "slab.openings": [opening] });
  expect(model.slab.openings[0].at).toEqual(at.map((centre) => expect.closeTo(centre, 6)));
  expect(model.warnings.join()).toMatch(/onto the slab's edge/);
});
