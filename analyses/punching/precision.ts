// The short cuts that the iteration may take with a law.
import { findMaterial } from "../../materials/catalogue.js";
import type { Model } from "../../model/types.js";
import { LASTING, type Learning, WITHIN_A_STEP } from "../../solver/bfgs.js";
import type { FactorPrecision } from "../../solver/sparse/precision.js";
import { slabConcrete } from "./scales.js";

const isSensitive = (model: Model): boolean => findMaterial(slabConcrete(model)).isSensitive ?? false;

export function iterationLearning(model: Model): Learning {
  return isSensitive(model) ? WITHIN_A_STEP : LASTING;
}

export function factorPrecision(model: Model, elastic: boolean): FactorPrecision {
  // An elastic run solves too few times to repay a single-precision copy of CHOLMOD's factor.
  if (elastic) return model.solver.linear === "cholmod" ? "double" : "compact";
  return isSensitive(model) ? "single" : "compact";
}
