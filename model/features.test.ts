import { expect, test } from "vitest";
import { uncountedKeys } from "./features.js";
import { slabWith } from "./testing/slab.js";

const STUDS = { diameter: 10, perRing: 8, rings: 3 };

test("a plain slab states nothing that a method could leave out, nor does a moment of zero", () => {
  expect(uncountedKeys(slabWith({ design: { VEd: 300, MEdx: 0, fck: 20, ec2: { beta: 1.2 } } }), [])).toEqual([]);
});

test("a feature is left out until it is declared", () => {
  const model = slabWith({ shearReinforcement: { ...STUDS, prestress: 50 }, "design.sigmaCp": 2 });
  expect(uncountedKeys(model, [])).toEqual(["shearReinforcement", "design.sigmaCp"]);
  expect(uncountedKeys(model, ["legs", "prestress"])).toEqual(["shearReinforcement.prestress"]);
  expect(uncountedKeys(model, ["legs", "prestressed legs", "prestress"])).toEqual([]);
});

test("so is a section, a key or a choice that is added to the model later", () => {
  const model = slabWith({ shearReinforcement: STUDS, "slab.openings": [{ size: 200, at: [600, 0] }] });
  Object.assign(model, { voids: [{ size: 200 }], unused: [], absent: null });
  Object.assign(model.slab.openings[0], { lined: true });
  Object.assign(model.shearReinforcement ?? {}, { type: "lattice" });
  expect(uncountedKeys(model, ["legs", "openings"])).toEqual([
    "slab.openings.lined",
    "shearReinforcement.type: lattice",
    "voids",
  ]);
});
