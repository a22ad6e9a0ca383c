// Settings whose default depends on the concrete's model, since the total-strain laws were calibrated without them.
import type { Model } from "./types.js";

/** Of a usual head, in diameters of its shank. */
const USUAL_HEAD = 3;
const USUAL_WASHER = 4;

const byDefault = ({ concrete }: Pick<Model, "concrete">): boolean => concrete.model === "plastic-damage";

/** mm; 0 where the legs are anchored by their bond alone. */
export function headDiameter(model: Pick<Model, "concrete" | "shearReinforcement">): number {
  const studs = model.shearReinforcement;
  if (!studs) return 0;
  const usual = { studs: byDefault(model) ? USUAL_HEAD : 0, links: 0, bolts: USUAL_WASHER, bonded: USUAL_HEAD };
  return studs.head ?? usual[studs.type] * studs.diameter;
}

/** A floor has no supports; there it is the span that is strengthened. */
export function hasStrengthenedSupports(model: Pick<Model, "concrete" | "support">): boolean {
  return model.support.strengthened ?? byDefault(model);
}

/** The height up to which the slab's thickening is read. Loose cover dilates over the studs, which is no shear crack. */
export function thickeningLevel(model: Pick<Model, "concrete" | "shearReinforcement" | "slab">): number {
  const legs = model.shearReinforcement;
  // A shear crack may pass over the ends of bonded bars.
  return legs && legs.type !== "bonded" && byDefault(model) ? legs.top : model.slab.thickness;
}

/** Dilatant flow locks a fully integrated brick. */
export function hasReducedIntegration(model: Pick<Model, "concrete" | "mesh">): boolean {
  return (model.mesh.integration ?? (byDefault(model) ? "reduced" : "full")) === "reduced";
}

/** The keys above that the model sets against its default. Stronger supports only remove a false failure. */
export function changedLawDefaults(model: Model): string[] {
  const studs = model.shearReinforcement;
  const usual = { ...model, shearReinforcement: studs && { ...studs, head: null } };
  return [
    ...(hasReducedIntegration(model) === byDefault(model) ? [] : ["mesh.integration"]),
    ...(headDiameter(model) === headDiameter(usual) ? [] : ["shearReinforcement.head"]),
  ];
}
