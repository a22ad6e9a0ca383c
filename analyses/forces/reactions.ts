// What the column's ends and the supports exert on the whole connection.
import { weightsRow } from "../../elements/group.js";
import type { Triple } from "../../mesh/brick-map.js";
import { mirrored, mirrorImages } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model, Pair } from "../../model/types.js";
import type { NodalForces } from "../results/types.js";
import { type Action, mirroredAction, type Resultant, resultantOf } from "./resultant.js";

export interface Reactions {
  /** Of the column's foot and head together. */
  column: Resultant;
  /** Each point support, or each piece of a line or of a floor. A force that pulls the slab down is positive. */
  supports: { at: Pair; forceKn: number }[];
}

/** A node that two pads share is divided as their even load would be. N on the meshed part. */
function padForces({ supports: { pads, share }, sets }: Mesh, forces: NodalForces): number[] {
  const onNode = new Map(Array.from(sets.supports, (node, k) => [node, forces.supports[k]]));
  const rows = Array.from(share, (part, pad) => {
    const { nodes, weights } = weightsRow(pads, pad);
    return nodes.map((node, k) => ({ node, claim: Math.abs(part * weights[k]) }));
  });
  const claims = new Map<number, number>();
  for (const { node, claim } of rows.flat()) claims.set(node, (claims.get(node) ?? 0) + claim);
  return rows.map((row) =>
    row.reduce(
      (sum, { node, claim }) => sum - (claim && ((onNode.get(node) ?? 0) * claim) / (claims.get(node) ?? 1)),
      0,
    ),
  );
}

export function reactionsOf(model: Model, mesh: Mesh, forces: NodalForces): Reactions {
  const { coordinates, sets, symmetry } = mesh;
  const ends = [...sets.columnFoot, ...sets.columnHead].map(
    (node, k): Action => ({
      at: [...coordinates.subarray(3 * node, 3 * node + 3)] as Triple,
      force: [...forces.column.subarray(3 * k, 3 * k + 3)] as Triple,
      couple: [0, 0, 0],
    }),
  );
  const mirrors = mirrorImages(symmetry);
  // A support on a mirror plane is one support, of which each image holds a part.
  const supports = new Map<string, Reactions["supports"][number]>();
  for (const [pad, force] of padForces(mesh, forces).entries()) {
    for (const mirror of mirrors) {
      const at = mirrored([mesh.supports.points[3 * pad], mesh.supports.points[3 * pad + 1]], mirror);
      const key = at.map((mm) => Math.round(10 * mm) + 0).join();
      supports.set(key, { at, forceKn: (supports.get(key)?.forceKn ?? 0) + force / 1000 });
    }
  }
  const whole = mirrors.flatMap((mirror) => ends.map((end) => mirroredAction(end, mirror)));
  return { column: resultantOf(whole, model.slab.thickness), supports: [...supports.values()] };
}
