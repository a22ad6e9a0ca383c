// Why an assessment gives no pass, however low its utilisation.
import { findMaterial } from "../../materials/catalogue.js";
import { DENSITIES } from "../../mesh/densities.js";
import { refinedReach } from "../../mesh/rings.js";
import { type Feature, uncountedKeys, whyNoVerdict } from "../../model/features.js";
import type { Model } from "../../model/types.js";
import { slabConcrete } from "../punching/scales.js";
import { changedSettings } from "../punching/trust.js";
import { UNEVEN_LOAD_FACTOR } from "./actions.js";
import { MEASURABLE } from "./assumptions.js";
import type { Loading } from "./types.js";

/** What the runs model, with every strength of it lowered as the formats ask. */
const COUNTED: Feature[] = [
  "moments",
  "free edges",
  "openings",
  "heads",
  "zones",
  "open sides",
  "shearhead",
  "legs",
  "prestressed legs",
  "added legs",
  "overlay",
  "collar",
  "damage",
  "tendons",
  "in-plane force",
  "restraint",
];

/** The keys that make the runs coarser than those of the tests, which have the standard mesh. */
function coarserSettings(model: Model): string[] {
  const { mesh, slab } = model;
  const standard = DENSITIES.standard;
  const isCoarser = {
    layers: (mesh.layers ?? Infinity) < standard.layers,
    sectors: (mesh.sectors ?? Infinity) < standard.sectors,
    size: (mesh.size ?? 0) > standard.size * slab.thickness,
    maxSize: (mesh.maxSize ?? 0) > standard.maxSize * slab.thickness,
    refinedZone: refinedReach(model) < refinedReach({ ...model, mesh: { ...mesh, refinedZone: null } }),
  };
  return [
    ...(mesh.density === "draft" ? ["the draft mesh"] : []),
    ...Object.entries(isCoarser).flatMap(([key, holds]) => (holds ? `mesh.${key}` : [])),
    ...changedSettings(model).filter((path) => path.startsWith("solver.")),
  ];
}

/** Null if the runs are as close as those of the tests. */
function whyCoarse(model: Model): string | null {
  const coarser = coarserSettings(model);
  if (coarser.length === 0) return null;
  return `It is a trial, with ${coarser.join(", ")}: a design value needs at least the standard mesh, step and tolerances.`;
}

function whyUntestedLaw(model: Model): string | null {
  const { name, validation } = findMaterial(slabConcrete(model));
  if (!validation) return `The law ${name} has no record against tests, so it gives no pass.`;
  const isMeasurable = (path: string): boolean => [...MEASURABLE, "nu"].some((key) => path === `concrete.${key}`);
  const changed = changedSettings(model).filter(
    (path) => path === "mesh.integration" || (path.startsWith("concrete.") && !isMeasurable(path)),
  );
  return changed.length > 0 ? `The law was not tested with this ${changed.join(", ")}, so it gives no pass.` : null;
}

/** A slab on supports of its own may be a test or a building's column, and only the user knows its moment. */
export function whyNoMoment(
  { eccentricity, factor }: Loading,
  model: Model,
  utilisation: number | null,
): string | null {
  const isUnstated = !eccentricity && factor === 1 && model.design.ec2.beta == null;
  if (!isUnstated || utilisation === null || utilisation > 1 || UNEVEN_LOAD_FACTOR * utilisation <= 1) return null;
  return `No moment is given, and with the codes' β of ${UNEVEN_LOAD_FACTOR} it would fail. Give design.MEdx, as 0 if there is none.`;
}

/** Why the runs of this model give no design value; empty if they do. */
export function whyTrial(model: Model): string[] {
  const reasons = [whyNoVerdict(uncountedKeys(model, COUNTED)), whyCoarse(model), whyUntestedLaw(model)];
  return reasons.filter((reason) => reason !== null);
}
