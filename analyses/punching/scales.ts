// Lengths of a connection that size the steps and place the gauges.
import { concreteSolid, type Solid } from "../../materials/catalogue.js";
import type { ConcreteProperties } from "../../materials/material.js";
import { meanDepth } from "../../model/bars.js";
import { bearsOn } from "../../model/plan.js";
import type { Model } from "../../model/types.js";

export function effectiveDepth({ reinforcement: { tension } }: Model): number {
  return meanDepth(tension);
}

export function slabConcrete(model: Model): Solid<ConcreteProperties> {
  return concreteSolid(model.concrete, effectiveDepth(model));
}

/** From the column face to the supports, the mean of the directions that have any. */
export function shearSpan({ support, column }: Model): number {
  const spanned = [0, 1].filter((axis) => bearsOn(support, axis, 1) || bearsOn(support, axis, -1));
  if (spanned.length === 1) return (support.size[spanned[0]] - column.size[spanned[0]]) / 2;
  return (support.size[0] + support.size[1] - column.size[0] - column.size[1]) / 4;
}

/** Slabs punch at a rotation of the order of a thousandth of their slenderness; this is the deflection there. */
export function typicalDeflection(model: Model): number {
  return (0.001 * shearSpan(model) ** 2) / effectiveDepth(model);
}
