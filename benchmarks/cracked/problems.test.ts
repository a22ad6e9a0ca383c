import { expect, test } from "vitest";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { panelStrength, tensionAlongCrack } from "./problems.js";

test("with rotating cracks a lightly reinforced panel carries √(ρx fyx ρy fyy), and a crack leaves ft along it", () => {
  const concrete = resolveConcrete({ model: "predictive", cracks: "rotating", fc: 60, ft: 0.5, Gf: 0.002 });
  expect(panelStrength(concrete, [0.01, 0.005], [300, 400]) / Math.sqrt(3 * 2)).toBeCloseTo(1, 1);
  expect(tensionAlongCrack(resolveConcrete({ model: "predictive", fc: 30 }), 0.3)).toBeCloseTo(1, 1);
});

test("by the default law too, such a panel carries √(ρx fyx ρy fyy)", () => {
  const concrete = resolveConcrete({ fc: 60, ft: 0.5, Gf: 0.002 });
  expect(panelStrength(concrete, [0.01, 0.005], [300, 400]) / Math.sqrt(3 * 2)).toBeCloseTo(1, 1);
});
