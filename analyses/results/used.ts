// What an analysis reads of a model, with the values that the mesh and the law work out for themselves.
import { concreteSolid } from "../../materials/catalogue.js";
import { planLayout } from "../../mesh/layout.js";
import { meshedSymmetry } from "../../mesh/meshed-part.js";
import { refinedReach } from "../../mesh/rings.js";
import { symmetryName } from "../../mesh/symmetry.js";
import { meanDepth } from "../../model/bars.js";
import { usedConcreteKeys } from "../../model/concrete-defaults.js";
import { isRecord } from "../../model/fields.js";
import { columnEnds } from "../../model/plan.js";
import { hasReducedIntegration, hasStrengthenedSupports, headDiameter } from "../../model/structure-defaults.js";
import type { Concrete, Model } from "../../model/types.js";

/** The keys that say something about a model, and that the analysis never reads. */
export const UNREAD = ["name", "notes", "design", "measured", "fitted", "derived", "warnings"];

/** Laid out like a model, with no key that is null, empty or ignored. */
export type UsedInputs = Record<string, unknown>;

function withoutBlanks(section: object): UsedInputs {
  const tidy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.length > 0 ? value.map(tidy) : null;
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).flatMap(([key, inner]) => (tidy(inner) == null ? [] : [[key, tidy(inner)]]));
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  };
  return tidy(section) as UsedInputs;
}

/** All that is known of a run that did not store its own list. */
export function statedInputs(model: Model): UsedInputs {
  const read = Object.fromEntries(Object.entries(model).filter(([key]) => !UNREAD.includes(key)));
  const concrete = Object.fromEntries(usedConcreteKeys(model.concrete).map((key) => [key, model.concrete[key]]));
  return withoutBlanks({ ...read, concrete });
}

function usedMesh(model: Model): Model["mesh"] {
  const { rings, layers, sectors } = planLayout(model);
  return {
    ...model.mesh,
    symmetry: symmetryName(meshedSymmetry(model)),
    size: rings.size,
    maxSize: rings.maxSize,
    layers,
    sectors: sectors[0] + sectors[1],
    refinedZone: refinedReach(model),
    integration: hasReducedIntegration(model) ? "reduced" : "full",
  };
}

/** Throws if the concrete's law is not loaded. An elastic run reads no strength and takes one step. */
export function usedInputs(model: Model, elastic = false): UsedInputs {
  const { concrete, column, support, slab, shearReinforcement: legs, solver } = model;
  const used = statedInputs({
    ...model,
    column: { ...column, above: columnEnds(model)[1] - slab.thickness },
    support: { ...support, strengthened: elastic ? null : hasStrengthenedSupports(model) },
    concrete: elastic ? concrete : withParameters(model),
    shearReinforcement: legs && { ...legs, head: headDiameter(model) },
    mesh: usedMesh(model),
  });
  return elastic ? { ...used, concrete: { E: concrete.E, nu: concrete.nu }, solver: { linear: solver.linear } } : used;
}

function withParameters({ concrete, reinforcement }: Model): Concrete {
  return { ...concrete, parameters: concreteSolid(concrete, meanDepth(reinforcement.tension)).properties.parameters };
}
