import { findMaterial } from "../../materials/catalogue.js";
import type { Model } from "../../model/types.js";
import type { FactorPrecision } from "../../solver/sparse/precision.js";
import { slabConcrete } from "./scales.js";

export const hasSensitiveLaw = (model: Model): boolean => findMaterial(slabConcrete(model)).isSensitive === true;

export function factorPrecision(model: Model, elastic: boolean): FactorPrecision {
  // An elastic run solves too few times to repay a single-precision copy of CHOLMOD's factor.
  if (elastic) return model.solver.linear === "cholmod" ? "double" : "compact";
  return hasSensitiveLaw(model) ? "single" : "compact";
}
