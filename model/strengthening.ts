// Parts that are added to a slab as it stands, and when. It runs in a browser too.
import { resolveMat } from "./bars.js";
import type { ParsedModel } from "./schema/model.js";
import type { Installation, Model, Overlay } from "./types.js";

type GivenInstallation = { [Key in keyof Installation]?: number | null };

export function resolveInstallation({ installedAt, unloadedFrom }: GivenInstallation): Installation {
  return { ...(installedAt != null && { installedAt }), ...(unloadedFrom != null && { unloadedFrom }) };
}

export function resolveOverlay(given: NonNullable<ParsedModel["slab"]["overlay"]>, base: number, fy: number): Overlay {
  return {
    thickness: given.thickness,
    fc: given.fc,
    fy: given.fy ?? fy,
    tension: given.tension ? resolveMat(given.tension, base + given.thickness) : null,
    ...resolveInstallation(given),
  };
}

/** Whether `part` is added no later than `other`. */
export function isInPlaceBy(part: GivenInstallation, other: GivenInstallation): boolean {
  return (part.installedAt ?? -1) <= (other.installedAt ?? -1);
}

/** The field of a part that may be added under load. */
export type AddedPart = "shearReinforcement" | "slab.overlay" | "column.collar";

/** Those that the model has, whenever they are added. */
export function addableParts(
  model: Pick<Model, "slab" | "column" | "shearReinforcement">,
): [AddedPart, Installation][] {
  const parts: [AddedPart, Installation | null | undefined][] = [
    ["shearReinforcement", model.shearReinforcement],
    ["slab.overlay", model.slab.overlay],
    ["column.collar", model.column.collar],
  ];
  return parts.flatMap(([field, part]): [AddedPart, Installation][] => (part ? [[field, part]] : []));
}

/** The fields that set a model apart from a sound slab that is cast at once, unstressed, and loaded in one proportion. */
export function stagedFields({ slab, column, shearReinforcement: legs, tendons, load }: Model): string[] {
  const has = {
    "shearReinforcement.type": legs?.type === "bolts" || legs?.type === "bonded",
    "shearReinforcement.installedAt": legs?.installedAt !== undefined,
    "slab.overlay": slab.overlay,
    "column.collar": column.collar,
    tendons,
    "slab.inPlane": slab.inPlane,
    "load.drift": load.drift,
    "slab.damage": slab.damage,
  };
  return Object.entries(has).flatMap(([field, isGiven]) => (isGiven ? field : []));
}
