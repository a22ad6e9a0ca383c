// The stages of a run, and the parts that are added to a loaded slab.
import type { RunSummary } from "../../analyses/results/format.js";
import type { StageResult, StepFields } from "../../analyses/results/types.js";
import { BrickPart, CableRole, type Mesh } from "../../mesh/types.js";
import type { AddedPart } from "../../model/strengthening.js";
import type { Model } from "../../model/types.js";

const LEGS = { studs: "Studs", links: "Links", bolts: "Bolts", bonded: "Bonded bars" };

export const legsName = ({ shearReinforcement }: Model): string => LEGS[shearReinforcement?.type ?? "studs"];

/** The parts that begin to act with a stage; empty if there are none. */
export function describeInstalls({ model }: RunSummary, { installs }: StageResult): string {
  const names: Record<AddedPart, string> = {
    shearReinforcement: legsName(model),
    "slab.overlay": "Overlay",
    "column.collar": "Collar",
  };
  const listed = installs.map((part, k) => (k > 0 ? names[part].toLowerCase() : names[part]));
  return listed.length > 0 ? `${new Intl.ListFormat("en-GB").format(listed)} in place` : "";
}

export const describeStage = (summary: RunSummary, stage: StageResult): string =>
  [describeInstalls(summary, stage), stage.title].filter(Boolean).join("; ");

/** The `BrickPart`s and `CableRole`s that have yet to be installed. */
export interface Absent {
  parts: number[];
  roles: number[];
}

export const NOTHING_ABSENT: Absent = { parts: [], roles: [] };

/**
 * A part has no stress at all until it is installed. That holds while a run goes on too, when its stages are not yet
 * listed. `stress` has the same number of values for each brick.
 */
export function absentParts(
  { slab, column, shearReinforcement: legs }: Model,
  { bricks, cables }: Mesh,
  { stress, barStress }: Pick<StepFields, "stress" | "barStress">,
): Absent {
  const perBrick = stress.length / bricks.part.length;
  const isIdle = (part: number): boolean =>
    stress.every((value, at) => value === 0 || bricks.part[Math.floor(at / perBrick)] !== part);
  const noOverlay = slab.overlay?.installedAt !== undefined && isIdle(BrickPart.overlay);
  const noCollar = column.collar?.installedAt !== undefined && isIdle(BrickPart.collar);
  const noLegs =
    legs?.installedAt !== undefined &&
    barStress.every((value, at) => value === 0 || cables.role[at] !== CableRole.shear);
  return {
    parts: [...(noOverlay ? [BrickPart.overlay] : []), ...(noCollar ? [BrickPart.collar] : [])],
    roles: [...(noOverlay ? [CableRole.overlay] : []), ...(noLegs ? [CableRole.shear] : [])],
  };
}
