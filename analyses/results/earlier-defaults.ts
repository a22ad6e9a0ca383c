// A model file that has not changed still names the run that it began, although a default has changed since.
import { resolveConcrete } from "../../model/concrete-defaults.js";
import type { Concrete, Model } from "../../model/types.js";

/** The last revision of the solver whose predictive laws had the defaults below. */
const LAST_REVISION = 1;

function earlierDefaults(fc: number): Partial<Concrete> {
  return { ft: 0.5 * Math.sqrt(fc), cracks: "fixed", band: "projected" };
}

/** The model as that revision of the solver resolved the same input. The first summaries name no revision. */
export function asResolvedBy(revision: number | undefined, model: Model): Model {
  const { concrete, derived } = model;
  if ((revision ?? 0) > LAST_REVISION || concrete.model !== "predictive") return model;
  const present = resolveConcrete({ fc: concrete.fc });
  // A script that edits a resolved model leaves `derived` as it was, so the value is compared too.
  const isDefault = (key: keyof Concrete): boolean =>
    derived.includes(`concrete.${key}`) && concrete[key] === present[key];
  const changed = Object.entries(earlierDefaults(concrete.fc)).filter(([key]) => isDefault(key as keyof Concrete));
  return { ...model, concrete: { ...concrete, ...Object.fromEntries(changed) } };
}
