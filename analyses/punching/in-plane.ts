// Force and restraint in the slab's plane, both on its outer edge and both at mid-depth.
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import { edgePieces } from "../../mesh/edges.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";

/** Adds the tractions of a uniform stress to `out`. A free edge takes them too, so that they balance. */
export function addEdgePressure(out: Float64Array, model: Model, mesh: Mesh): void {
  const { inPlane } = model.slab;
  if (!inPlane) return;
  for (const { normals } of edgePieces(model, mesh)) {
    for (const [node, normal] of normals)
      for (const axis of [0, 1]) out[3 * node + axis] -= inPlane.stress[axis] * normal[axis];
  }
}

/** A spring square to each piece of edge that is not free: a bar of the slab's section, as long as the edge is far out. */
export function buildRestraint(model: Model, mesh: Mesh): AxialData | null {
  const stiffness = model.slab.inPlane?.stiffness;
  if (!stiffness) return null;
  const held = edgePieces(model, mesh).filter(({ isFree }) => !isFree);
  const elements = held.map(({ normals }): AxialElement => {
    const nodes = [...normals.keys()];
    const resultant = [0, 1].map((axis) => [...normals.values()].reduce((sum, normal) => sum + normal[axis], 0));
    const area = Math.hypot(...resultant);
    const [x, y] = resultant.map((part) => part / area);
    const weights = [...normals.values()].map((normal) => (normal[0] * x + normal[1] * y) / area);
    const outwards = (node: number): number => mesh.coordinates[3 * node] * x + mesh.coordinates[3 * node + 1] * y;
    const length = nodes.reduce((sum, node, k) => sum + weights[k] * outwards(node), 0);
    const slopes = weights.map((weight) => weight / length);
    return { nodes, direction: [x, y, 0], steel: 0, points: [{ slopes, volume: stiffness * area * length }] };
  });
  return createAxialData(elements, [{ E: model.concrete.E, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: false }]);
}
