import type { Model } from "../model/types.js";
import { cutPlan } from "./cut/cut-plan.js";
import { asInPlan, type Layout } from "./layout.js";
import { type Plan, unfoldedPlanes, unfoldPlan } from "./plan-builder.js";
import { ringPlan } from "./ring-plan.js";
import { QUARTER, type Symmetry } from "./symmetry.js";

/** The meshed part seen from above. */
export function buildPlan(model: Model, layout: Layout, symmetry: Symmetry): Plan {
  if (layout.isCut) return cutPlan(asInPlan(model), symmetry);
  return unfoldPlan(ringPlan(model.column.gap ? asInPlan(model) : model, layout), unfoldedPlanes(QUARTER, symmetry));
}
