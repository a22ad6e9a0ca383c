// What a model gives, that a reader could expect a run to use, and that it does not.

import { valueAt } from "../../model/fields.js";
import { addableParts } from "../../model/strengthening.js";
import type { Model } from "../../model/types.js";

/** An elastic run is one linear step under equal forces, with no self-weight. */
const UNREAD_IF_ELASTIC = /^(solver\.(?!linear)|support\.(control|lift)$|shearReinforcement\.prestress$)/;

/** It has every part from the start, and none is stressed. */
function stagesIgnored(model: Model): string[] {
  const { tendons = [], slab, load } = model;
  return [
    ...addableParts(model).flatMap(([field, part]) => (part.installedAt === undefined ? [] : `${field}.installedAt`)),
    ...tendons.flatMap(({ force }, k) => (force > 0 ? `tendons.${k}.force` : [])),
    ...(slab.inPlane?.stress.some((stress) => stress !== 0) ? ["slab.inPlane.stress"] : []),
    ...(load.drift ? ["load.gravity", "load.drift"] : []),
  ];
}

function ignoredIfElastic(model: Model): string[] {
  const sections = ["solver", "support", "shearReinforcement"] as const;
  const given = sections
    .flatMap((section) => Object.keys(model[section] ?? {}).map((key) => `${section}.${key}`))
    .filter((path) => UNREAD_IF_ELASTIC.test(path) && !model.derived.includes(path))
    .filter((path) => ![null, false, 0, "force"].includes(valueAt(model, path.split(".")) as string));
  given.push(...stagesIgnored(model));
  return given.length > 0 ? [`${given.join(", ")}: not used by an elastic run, one linear step of equal forces`] : [];
}

/** The model's own warnings, and those of what the run ignores. */
export function inputWarnings(model: Model, elastic = false): string[] {
  const { sigmaCp } = model.design;
  return [
    ...model.warnings,
    ...(sigmaCp
      ? [
          `design.sigmaCp: only the checks use it; the analysis has no in-plane stress of ${sigmaCp} MPa without slab.inPlane`,
        ]
      : []),
    ...(elastic ? ignoredIfElastic(model) : []),
  ];
}
