// What the tendons carry.
import { cablesByBar } from "../../mesh/cables.js";
import { halfSize, onSide } from "../../mesh/rays.js";
import { meshedTendons } from "../../mesh/tendons.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { axisOf, tendonEnds, tendonProfile } from "../../model/tendons.js";
import type { Model, TendonGroup } from "../../model/types.js";
import type { TendonResult } from "../results/types.js";
import { effectiveDepth } from "./scales.js";

/** Where, along itself, a tendon crosses the perimeter at d/2 from the column. */
function crossings(model: Model, group: TendonGroup, offset: number): number[] {
  const gap = effectiveDepth(model) / 2;
  const isRound = model.column.shape === "circle";
  const [along, across] = onSide(axisOf(group), halfSize(model.column));
  const [straight, radius] = isRound ? [0, along + gap] : [along, gap];
  const beside = Math.max(0, Math.abs(offset) - (isRound ? 0 : across));
  if (beside > radius) return [];
  const reach = straight + Math.sqrt(radius ** 2 - beside ** 2);
  return [-reach, reach].filter((at) => at > tendonEnds(model, group, offset)[0]);
}

/** Every tendon of the whole slab. `stress` is that of each cable. */
export function describeTendons(model: Model, { cables, symmetry }: Mesh, stress: Float32Array): TendonResult[] {
  const chains = cablesByBar(cables, CableRole.tendon);
  return meshedTendons(model, symmetry).flatMap(({ group, offset }, k) => {
    const { along, area, force } = group;
    const forceAt = (at: number): number => {
      const image = symmetry[along] ? Math.abs(at) : at;
      const cable = chains[k].find((own) => cables.points[9 * own + 6 + axisOf(group)] >= image) ?? chains[k][0];
      return (stress[cable] * area) / 1000;
    };
    const lift = (at: number): number =>
      forceAt(at) * Math.sin(Math.atan(Math.abs(tendonProfile(model, group, at).slope)));
    const forceKn = chains[k].reduce((most, cable) => Math.max(most, (stress[cable] * area) / 1000), 0);
    const verticalKn = crossings(model, group, offset).reduce((sum, at) => sum + lift(at), 0);
    const images = offset > 0 && symmetry[along === "x" ? "y" : "x"] ? [-offset, offset] : [offset];
    return images.map((offsetMm) => ({ along, offsetMm, forceKn, gainKn: forceKn - force, verticalKn }));
  });
}
