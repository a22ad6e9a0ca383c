import { expect, test } from "vitest";
import { resolveModel } from "./resolve.js";

const SLAB = {
  slab: { size: 3000, thickness: 250 },
  column: { size: 260 },
  support: { shape: "circle", size: 2800, points: 8 },
  concrete: { fc: 30 },
  reinforcement: { fy: 550, tension: { ratio: "1 %", depth: 210 } },
};
const withConcrete = (given) => resolveModel({ ...SLAB, concrete: { fc: 30, ...given } });
const withBars = (given, rest) =>
  resolveModel({ ...SLAB, reinforcement: { tension: SLAB.reinforcement.tension, ...given }, ...rest });

test.each([
  [{}, "fracture-plastic"],
  [{ ft: 2, Gf: 0.1, softening: "linear" }, "fracture-plastic"],
  [{ parameters: { fadingWidth: 2 } }, "plastic-damage"],
  [{ law: "mine" }, "plastic-damage"],
  [{ ft: 2, Gf: 0.1, softening: "linear", dilation: 38 }, "plastic-damage"],
  [{ beta: 0.25 }, "predictive"],
  [{ cracks: "fixed" }, "predictive"],
  [{ confinement: false }, "predictive"],
])("%j is %s, and stays so when resolved again", (given, law) => {
  const model = withConcrete(given);
  expect(model.concrete.model).toBe(law);
  expect(resolveModel(model)).toEqual(model);
});

test.each([
  [{ model: "plastic-damage", beta: 0.25 }, /concrete.beta: only the total-strain/],
  [{ model: "fracture-plastic", dilation: 38 }, /concrete.dilation: only/],
  [{ model: "predictive", dilation: 38 }, /concrete.dilation: only/],
  [{ beta: 0.2, dilation: 38 }, /concrete.dilation: only/],
  [{ dilation: 60 }, /concrete.dilation: .*56/],
])("%j is refused", (given, message) => expect(() => withConcrete(given)).toThrow(message));

test("a script that sets β on a resolved model gets the laws that have it", () => {
  const model = withConcrete({});
  model.concrete.beta = 0.1;
  expect(resolveModel(model).concrete).toEqual(withConcrete({ beta: 0.1 }).concrete);
});

test.each([{ dilation: 38 }, { parameters: { fadingWidth: 2 } }, { law: "mine" }])(
  "a script that sets %j on a resolved model gets plastic-damage",
  (given) => {
    const model = withConcrete({});
    Object.assign(model.concrete, given);
    expect(resolveModel(model).concrete).toEqual(withConcrete({ model: "plastic-damage", ...given }).concrete);
  },
);

test("a script may name another law on a resolved model", () => {
  const model = withConcrete({});
  model.concrete.model = "predictive";
  expect(resolveModel(model).concrete).toEqual(withConcrete({ model: "predictive" }).concrete);
});

test("FRP bars need no yield stress, and resolve to themselves", () => {
  const model = withBars({ type: "frp", Es: "45 GPa", fu: 800 });
  expect(model.reinforcement).toMatchObject({ type: "frp", Es: 45_000, fu: 800, hardening: 0 });
  expect(model.warnings).toEqual([]);
  expect(resolveModel(model)).toEqual(model);
});

test.each([
  [{}, /reinforcement.fy: is missing/],
  [{ fy: 500, fu: 800 }, /reinforcement.fu: is for type: frp/],
  [{ type: "frp", Es: 45_000 }, /reinforcement.fu: is missing/],
  [{ type: "frp", fu: 800 }, /reinforcement.Es: is missing/],
  [{ type: "frp", Es: 45_000, fu: 800, fy: 500 }, /reinforcement.fy: FRP does not yield/],
])("bars %j are refused", (given, message) => expect(() => withBars(given)).toThrow(message));

test("steel as soft as glass fibre is doubted", () => {
  expect(withBars({ fy: 700, Es: "48 GPa" }).warnings.join()).toMatch(/not that of steel.*type: frp/);
});
