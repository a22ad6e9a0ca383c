// A model file that has not changed still names the run that it began, although a default has changed since.
import { soffitCover } from "../../model/bars.js";
import { InputError } from "../../model/errors.js";
import { valueAt } from "../../model/fields.js";
import { isSame } from "../../model/numbers.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";

type Settings = Record<string, unknown>;

/** The defaults that held up to a revision of the solver, latest first. Each sees the model as those above leave it. */
const EARLIER_DEFAULTS: { upTo: number; defaults(model: Model): Settings }[] = [
  {
    upTo: 8,
    defaults: ({ concrete }) => (concrete.model === "fracture-plastic" ? { "concrete.model": "plastic-damage" } : {}),
  },
  { upTo: 7, defaults: () => ({ "solver.maxSteps": 300 }) },
  {
    upTo: 7,
    defaults: ({ slab, reinforcement, shearReinforcement: legs }) =>
      legs && legs.type !== "bolts" ? { "shearReinforcement.bottom": soffitCover(slab, reinforcement) } : {},
  },
  { upTo: 7, defaults: ({ reinforcement }) => (reinforcement.edges ? { "reinforcement.edges.ends": "straight" } : {}) },
  { upTo: 5, defaults: ({ concrete }) => (concrete.model === "plastic-damage" ? { "concrete.dilation": 45 } : {}) },
  { upTo: 4, defaults: () => ({ "concrete.model": "predictive", "concrete.dilation": null }) },
  {
    upTo: 4,
    defaults: ({ concrete: { model, Gf } }) => ({
      "concrete.Gc": (model === "eder2010" ? 200 : 250) * Gf,
      "solver.forceTolerance": 0.1,
    }),
  },
  {
    upTo: 1,
    defaults: ({ concrete: { model, fc } }) =>
      model === "predictive"
        ? { "concrete.ft": 0.5 * Math.sqrt(fc), "concrete.cracks": "fixed", "concrete.band": "projected" }
        : {},
  },
];

const at = (model: Model, path: string): unknown => valueAt(model, path.split("."));

const removing = (paths: string[]): Settings => Object.fromEntries(paths.map((path) => [path, null]));

/** `derived` also lists values that follow from a given one, as E from a peak strain, or that a script has edited. */
export function pathsLeftToDefault(model: Model): string[] {
  const paths = model.derived.filter((path) =>
    /^(concrete\.(?!fc$)|solver\.)[^.]+$|^shearReinforcement\.bottom$|^reinforcement\.edges\.ends$/.test(path),
  );
  const fresh = resolveModel(applyOverrides(model, removing(paths)));
  return paths.filter((path) => isSame(at(fresh, path), at(model, path)));
}

/** The model as that revision of the solver resolved the same input. The first summaries name no revision. */
export function asResolvedBy(revision: number | undefined, model: Model): Model {
  const changes = EARLIER_DEFAULTS.filter(({ upTo }) => (revision ?? 0) <= upTo);
  if (changes.length === 0) return model;
  try {
    const open = pathsLeftToDefault(model);
    const isOpen = ([path]: [string, unknown]): boolean => open.includes(path) || at(model, path) == null;
    let settings = removing(open);
    let reading = model;
    for (const { defaults } of changes) {
      settings = { ...settings, ...Object.fromEntries(Object.entries(defaults(reading)).filter(isOpen)) };
      reading = resolveModel(applyOverrides(model, settings));
    }
    return { ...reading, derived: [...new Set([...model.derived, ...reading.derived])], warnings: model.warnings };
  } catch (error) {
    // The input has keys that the earlier law does not take, so it began no run then.
    if (error instanceof InputError) return model;
    throw error;
  }
}

/** Up to revision 7 only `plastic-damage` had today's structure by default. An older run keeps the one it began with. */
export function withStructureOf(revision: number | undefined, model: Model): Model {
  const { law, model: preset } = model.concrete;
  if ((revision ?? 0) > 7) return model;
  const mesh = (law ?? preset) === "plastic-damage" ? model.mesh : { radialCracks: 0, ...model.mesh };
  if (preset === "plastic-damage") return { ...model, mesh };
  const { support, shearReinforcement: studs } = model;
  return {
    ...model,
    mesh,
    support: { ...support, strengthened: support.strengthened ?? false },
    shearReinforcement: studs && { ...studs, head: studs.head ?? 0 },
  };
}
