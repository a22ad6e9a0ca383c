// The size of a mesh, known before it is built.
import { InputError } from "../model/errors.js";
import type { Model } from "../model/types.js";
import { blocksOf } from "./extrude.js";
import { planLevels } from "./layers.js";
import { type Layout, planLayout } from "./layout.js";
import { meshedSymmetry } from "./meshed-part.js";
import { buildPlan } from "./plan.js";
import type { Quad } from "./plan-builder.js";
import { wholeSlabFactor } from "./symmetry.js";

const MAX_MESH_NODES = 300_000;

/** Beyond this many times the limit, no free edge or opening is trusted to bring a mesh under it. */
const HOPELESS = 4;

/** The number of brick nodes that `buildMesh` would make. It is an estimate only far above `MAX_MESH_NODES`. */
export function countMeshNodes(model: Model): number {
  const layout = planLayout(model);
  const symmetry = meshedSymmetry(model);
  // A layer has three nodes a quad on its upper face and one at mid-height.
  const estimate = wholeSlabFactor(symmetry) * quarterQuads(layout) * (3 + 4 * layout.layers);
  if (estimate > HOPELESS * MAX_MESH_NODES) return estimate;
  const plan = buildPlan(model, layout, symmetry);
  const blocks = blocksOf(model, plan, planLevels(model, layout.layers));
  const onFace = (within: Quad[]): number => new Set(within.flatMap(({ nodes }) => nodes)).size;
  const inLayer = (within: Quad[]): number =>
    onFace(within) + new Set(within.flatMap(({ nodes }) => nodes.slice(0, 4))).size;
  const byLayer = new Map<number, Quad[]>();
  for (const { levels, quads } of blocks) {
    for (const z of levels.slice(0, -1)) byLayer.set(z, [...(byLayer.get(z) ?? []), ...quads]);
  }
  return [...byLayer.values()].reduce((sum, quads) => sum + inLayer(quads), onFace(plan.quads));
}

function quarterQuads({ sectors, heads, rings, transitionRings }: Layout): number {
  const inHeads = heads.reduce((sum, head) => sum + head.rings, 0);
  const ringCount = transitionRings + inHeads + rings.toTips + rings.refined + rings.graded;
  return sectors[0] * sectors[1] + (sectors[0] + sectors[1]) * ringCount;
}

export const refuseHugeMesh = (model: Model): void => refuseTooManyNodes(countMeshNodes(model));

export function refuseTooManyNodes(nodes: number): void {
  if (nodes <= MAX_MESH_NODES) return;
  const [count, limit] = [nodes, MAX_MESH_NODES].map((value) => value.toLocaleString("en-US"));
  throw new InputError({
    field: "mesh",
    cause:
      `the mesh would have ${count} nodes, and the limit is ${limit}; choose a coarser density, a larger ` +
      "mesh.size or mesh.maxSize, or fewer mesh.layers or mesh.sectors",
  });
}
