import { expect, test } from "vitest";
import { resolveModel } from "../../model/resolve.js";
import { TINY } from "../testing/runs.js";
import { assumptionWarnings } from "./assumptions.js";

const warnings = (column, loadKn, deflectionMm) =>
  assumptionWarnings(resolveModel({ ...TINY, column }), { step: 1, loadKn, deflectionMm, rotationMrad: 0 }).join();

test("a concrete stub that carries more than fc is warned of, with its stress", () => {
  expect(warnings({ size: 100 }, 500, 5)).toContain("50 MPa, 2.0 × fc");
  expect(warnings({ shape: "circle", size: 100 }, 500, 5)).toContain("64 MPa");
  expect([warnings({ size: 100 }, 240, 5), warnings({ size: 100, type: "plate" }, 500, 5)]).toEqual(["", ""]);
});

test("a deflection that is not small beside the thickness is warned of", () => {
  expect(warnings(TINY.column, 100, 180)).toMatch(/0\.9 × its thickness.*displacements as small/);
  expect(warnings(TINY.column, 100, 60)).toBe("");
});

test("pads that cover much of a squat slab's span are warned of", () => {
  const warned = (pad) => {
    const model = resolveModel({ ...TINY, support: { shape: "circle", size: 700, points: 8, pad } });
    return assumptionWarnings(model, { loadKn: 100, deflectionMm: 1 }).join();
  };
  expect(warned(200)).toMatch(/cover 40 % of the shear span.*support\.pad/);
  expect(warned(60)).toBe("");
});
