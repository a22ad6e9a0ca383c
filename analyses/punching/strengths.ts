// Concrete of another strength than the slab's: an overlay, and damaged regions.
import { brickCentre } from "../../mesh/brick-map.js";
import { meshedShare } from "../../mesh/symmetry.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import { InputError } from "../../model/errors.js";
import { distanceFromOpening } from "../../model/plan.js";
import type { Concrete, Model } from "../../model/types.js";

/** The fc of each brick. A region has the bricks whose centres lie in it. */
export function brickStrengths({ concrete, slab }: Model, mesh: Mesh): number[] {
  const { part } = mesh.bricks;
  const strengths = Array.from(part, (own) => (own === BrickPart.overlay && slab.overlay ? slab.overlay : concrete).fc);
  for (const [k, region] of (slab.damage ?? []).entries()) {
    if (region.fc === null) continue;
    const inside = [...part.keys()].filter((brick) => {
      const [x, y] = brickCentre(mesh, brick);
      return part[brick] === BrickPart.slab && distanceFromOpening(region, [x, y]) < 0;
    });
    if (inside.length === 0 && meshedShare(mesh.symmetry, region.at) > 0) {
      const cause = "the region holds the centre of no brick; enlarge it, or refine the mesh with mesh.maxSize";
      throw new InputError({ field: `slab.damage.${k}`, cause });
    }
    for (const brick of inside) strengths[brick] = Math.min(strengths[brick], region.fc);
  }
  return strengths;
}

/** The slab's concrete at another strength. Its other properties change in the ratio that their defaults do. */
export function withStrength(concrete: Concrete, fc: number): Concrete {
  if (fc === concrete.fc) return concrete;
  const { model, aggregate } = concrete;
  const [from, to] = [concrete.fc, fc].map((strength) => resolveConcrete({ model, aggregate, fc: strength }));
  const scaled = (key: "ft" | "E" | "Gf" | "Gc"): number => (concrete[key] * to[key]) / from[key];
  return { ...concrete, fc, ft: scaled("ft"), E: scaled("E"), Gf: scaled("Gf"), Gc: scaled("Gc") };
}
