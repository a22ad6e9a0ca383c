import { expect, test, vi } from "vitest";
import { singleThreadPool } from "../worker-pool.js";
import { createLinearSolver } from "./index.js";
import { brickSystem, randomVector, residual, solveWith } from "./testing/systems.js";

test("an engine without relaxed SIMD solves with the plain kernels", () => {
  const validate = vi.spyOn(WebAssembly, "validate").mockReturnValue(false);
  const system = brickSystem(3, 3, 2);
  const rhs = randomVector(system, 1);
  const solution = solveWith(createLinearSolver(singleThreadPool(), system, "embedded", "double"), rhs);
  expect(validate).toHaveBeenCalled();
  expect(residual(system, solution, rhs)).toBeLessThan(1e-13);
});
