// Parts of the structure that a model may leave to their defaults. Only the Gauss rule depends on the concrete.
import { isTotalStrain } from "./concrete-defaults.js";
import type { Model } from "./types.js";

/** Of a usual head, in diameters of its shank. */
const USUAL_HEAD = 3;
const USUAL_WASHER = 4;

/** mm; 0 where the legs are anchored by their bond alone. */
export function headDiameter({ shearReinforcement: studs }: Pick<Model, "shearReinforcement">): number {
  if (!studs) return 0;
  const usual = { studs: USUAL_HEAD, links: 0, bolts: USUAL_WASHER, bonded: USUAL_HEAD };
  return studs.head ?? usual[studs.type] * studs.diameter;
}

/** A floor has no supports; there it is the span that is strengthened. */
export function hasStrengthenedSupports(model: Pick<Model, "support">): boolean {
  return model.support.strengthened ?? true;
}

/** The height up to which the slab's thickening is read. Loose cover dilates over the studs, which is no shear crack. */
export function thickeningLevel(model: Pick<Model, "shearReinforcement" | "slab">): number {
  const legs = model.shearReinforcement;
  // A shear crack may pass over the ends of bonded bars.
  return legs && legs.type !== "bonded" ? legs.top : model.slab.thickness;
}

/** Dilatant flow locks a fully integrated brick, and fixed cracks leave one with 8 points loose (Eder et al. 2010). */
const usualIntegration = ({ concrete }: Pick<Model, "concrete">): Model["mesh"]["integration"] =>
  isTotalStrain(concrete.model) ? "full" : "reduced";

export function hasReducedIntegration(model: Pick<Model, "concrete" | "mesh">): boolean {
  return (model.mesh.integration ?? usualIntegration(model)) === "reduced";
}

/** The keys above that the model sets against its default. Stronger supports only remove a false failure. */
export function changedStructureDefaults(model: Model): string[] {
  const studs = model.shearReinforcement;
  const usual = { ...model, shearReinforcement: studs && { ...studs, head: null } };
  return [
    ...(hasReducedIntegration(model) === (usualIntegration(model) === "reduced") ? [] : ["mesh.integration"]),
    ...(model.mesh.radialCracks === undefined ? [] : ["mesh.radialCracks"]),
    ...(headDiameter(model) === headDiameter(usual) ? [] : ["shearReinforcement.head"]),
  ];
}
