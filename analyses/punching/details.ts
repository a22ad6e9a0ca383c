// Results that are reported for one step only: studs, the shearhead and strain profiles.

import type { BrickFields } from "../../elements/brick-samples.js";
import { BarState } from "../../materials/bar-steel.js";
import { createLocator, pointWeights } from "../../mesh/locate.js";
import { intoMeshedPart } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import { soffitAt } from "../../model/plan.js";
import type { Model } from "../../model/types.js";
import { NodalMeans } from "../results/nodal.js";
import { describeStuds } from "../results/studs.js";
import type { StepDetails, StrainProfile } from "../results/types.js";
import { describeShearhead } from "../shearhead/arms.js";
import { cableValues } from "./fields.js";
import type { Structure } from "./structure.js";
import { describeTendons } from "./tendon-forces.js";

const PROFILE_POINTS = 21;

export function describeStep(
  model: Model,
  mesh: Mesh,
  structure: Structure,
  u: Float64Array,
  loadKn: number,
  bricks: BrickFields | null,
): StepDetails {
  const [stress, plasticStrain] = [BarState.stress, BarState.accumulated].map((state) => cableValues(structure, state));
  return {
    shearhead: describeShearhead(model, mesh, structure.shells, u, loadKn),
    studs: describeStuds(model.column, mesh.cables, stress, plasticStrain),
    ...(model.tendons && { tendons: describeTendons(model, mesh, stress) }),
    profiles: bricks && model.profiles.length > 0 ? describeProfiles(model, mesh, bricks.strain) : [],
  };
}

/** From the strains at the nodes, as the viewer and the VTU files have them. */
function describeProfiles(model: Model, mesh: Mesh, strain: Float32Array): StrainProfile[] {
  const { thickness } = model.slab;
  const locate = createLocator(mesh);
  const atNodes = new NodalMeans(mesh).tensors(strain);
  return model.profiles.map(({ name, at }) => {
    const soffit = soffitAt(model, at);
    const points = Array.from({ length: PROFILE_POINTS }, (_, level) => {
      const zMm = soffit + ((thickness - soffit) * level) / (PROFILE_POINTS - 1);
      // Just inside the face, so that the point is not taken from the column below.
      const found = locate([...intoMeshedPart(mesh.symmetry, at), Math.max(zMm, soffit + 1e-6 * thickness)]);
      if (!found) return [];
      const { nodes, weights } = pointWeights(mesh, found);
      const [xx, yy, zz] = [0, 1, 2].map((i) =>
        nodes.reduce((sum, node, k) => sum + weights[k] * atNodes[6 * node + i], 0),
      );
      return [{ zMm, xx, yy, zz }];
    });
    return { name, at, points: points.flat() };
  });
}
