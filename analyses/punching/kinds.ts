// What sets a connection apart from the laboratory's: a flat slab, loaded evenly round an interior column.
import { takesMoment } from "../../model/plan.js";
import type { Model } from "../../model/types.js";

function isOffCentre({ slab, reinforcement, tendons = [] }: Model): boolean {
  if (reinforcement.bars || reinforcement.zones.some(({ at }) => at)) return true;
  return tendons.some(({ offset }) => offset !== 0) || (slab.damage ?? []).some(({ at }) => Math.hypot(...at) > 0);
}

/** Whether it may fail on one side of the column only. */
export function isLopsided(model: Model): boolean {
  const { slab, support } = model;
  return takesMoment(model) || slab.openings.length > 0 || support.at !== null || !!support.sides || isOffCentre(model);
}

/** The parts of a connection of which no test was read, in words. */
export function unvalidatedKinds(model: Model): string[] {
  const { slab, column, support, floor, reinforcement } = model;
  const kinds = {
    "an edge column": column.position === "edge",
    "a corner column": column.position === "corner",
    "a drop panel": slab.drop !== null,
    "a capital": slab.capital !== null,
    "a zone of added bars": reinforcement.zones.length > 0,
    "bars by their paths": reinforcement.bars !== undefined,
    "a column above the slab": Boolean(column.above),
    "supports at listed points": support.at !== null,
    "supports on some sides": support.sides !== undefined,
    "a column that is kept from turning": column.fixed === true,
    "a gap round the column": column.gap !== undefined,
    "a shearhead with edge beams": model.shearhead?.layout === "enclosed",
    "the bay of a floor": floor !== null,
  };
  return [
    ...Object.entries(kinds).flatMap(([kind, has]) => (has ? kind : [])),
    ...stagedKinds(model).map(([kind]) => kind),
  ];
}

const BY_STATICS = "statics and closed forms, and with no test";

/** What is staged in a model, each with what such runs have been compared with in docs/strengthening.md. */
function stagedKinds(model: Model): [kind: string, comparedWith: string][] {
  const { slab, column, shearReinforcement: legs, tendons, load, support } = model;
  const kinds: [has: unknown, kind: string, comparedWith: string][] = [
    [legs?.type === "bolts", "bolts", "the critical shear crack theory, and with tests that were recalled, not read"],
    [legs?.type === "bonded", "bonded bars", "no test or model; their bond is taken as perfect"],
    [
      legs?.installedAt !== undefined,
      "legs added under load",
      "the critical shear crack theory for bolts, and with no test",
    ],
    [slab.overlay, "an overlay", `${BY_STATICS}; its bond is taken as perfect`],
    [column.collar, "a collar", `${BY_STATICS}; the collar itself cannot fail`],
    [tendons, "tendons", "closed forms and the codes, and with no test"],
    [slab.inPlane, "in-plane force or restraint", BY_STATICS],
    [load.drift, "drift", "the limit of ACI 318, and with no test; cycles would lower the drift"],
    [slab.damage, "local damage", "no test or model; corrosion costs no bond or ductility here"],
    [support.soil, "soil pressure", "the codes, which give less, some far less, and with no test on soil"],
  ];
  return kinds.flatMap(([has, kind, comparedWith]) => (has ? [[kind, comparedWith]] : []));
}

/** What stands in for tests that were read. */
export function otherComparisons(model: Model): string[] {
  const staged = stagedKinds(model).map(([kind, other]) => `Runs with ${kind} have been compared with ${other}.`);
  const isRecalled = model.column.position !== "interior" || model.slab.capital !== null;
  return [
    ...(isRecalled ? ["No such test was read; tests recalled by a model served only to find gross errors."] : []),
    ...staged,
  ];
}
