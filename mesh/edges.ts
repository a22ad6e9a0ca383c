// The slab's outer edge, on which in-plane force and restraint act.
import { vec3 } from "gl-matrix";
import { BRICK_NODES } from "../elements/brick-shape.js";
import { GAUSS } from "../elements/quadrature.js";
import { distanceFrom } from "../model/outline.js";
import { freeEdges } from "../model/plan.js";
import type { Model, Pair } from "../model/types.js";
import { BrickMap, type Triple } from "./brick-map.js";
import { pointWeights } from "./locate.js";
import { COINCIDENT } from "./point-set.js";
import type { Mesh } from "./types.js";

/** One side of a stack of bricks, through the slab's whole depth. */
export interface EdgePiece {
  isFree: boolean;
  /** By node: the integral of its shape function times the outward normal, mm². */
  normals: Map<number, Pair>;
}

/** The natural coordinates of a brick's corners in plan, anticlockwise. */
// biome-ignore format: a square
const CORNERS: Pair[] = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const FIRST_MIDDLE = 8;

export function edgePieces(model: Model, mesh: Mesh): EdgePiece[] {
  const { coordinates, bricks, layering } = mesh;
  const nodeOf = (cell: number, local: number): number => bricks.nodes[BRICK_NODES * cell + local];
  const sides = Array.from({ length: 4 * layering.bricksPerLayer }, (_, k) => ({ cell: k >> 2, side: k % 4 }));
  const uses = new Int32Array(mesh.brickNodeCount);
  for (const { cell, side } of sides) uses[nodeOf(cell, FIRST_MIDDLE + side)]++;
  const edges = freeEdges(model.column);
  return sides.flatMap(({ cell, side }) => {
    if (uses[nodeOf(cell, FIRST_MIDDLE + side)] > 1) return [];
    const ends = [side, (side + 1) % 4].map((corner): Pair => {
      const node = nodeOf(cell, corner);
      return [coordinates[3 * node], coordinates[3 * node + 1]];
    });
    const isFree = edges.some((edge, axis) => ends.every((end) => Math.abs(end[axis] - edge) < COINCIDENT));
    const isOnOutline = ends.every((end) => distanceFrom(model.slab, end) > -COINCIDENT);
    return isFree || isOnOutline ? { isFree, normals: normalsOf(mesh, cell, side) } : [];
  });
}

function normalsOf(mesh: Mesh, cell: number, side: number): EdgePiece["normals"] {
  const { layers, bricksPerLayer } = mesh.layering;
  const map = new BrickMap(mesh);
  const [from, to] = [CORNERS[side], CORNERS[(side + 1) % 4]];
  const natural = (along: number, up: number): Triple => [
    ((1 - along) * from[0] + (1 + along) * to[0]) / 2,
    ((1 - along) * from[1] + (1 + along) * to[1]) / 2,
    up,
  ];
  const normals: EdgePiece["normals"] = new Map();
  for (let brick = cell; brick < layers * bricksPerLayer; brick += bricksPerLayer) {
    // A central difference is exact for a quadratic.
    const chord = (a: Triple, b: Triple): vec3 =>
      vec3.subtract([0, 0, 0], map.position([0, 0, 0], brick, b), map.position([0, 0, 0], brick, a));
    for (const along of GAUSS[3]) {
      const [dx, dy] = chord(natural(along.at - 0.5, 0), natural(along.at + 0.5, 0));
      const dz = chord(natural(along.at, -0.5), natural(along.at, 0.5))[2];
      for (const up of GAUSS[2]) {
        const { nodes, weights } = pointWeights(mesh, { brick, natural: natural(along.at, up.at) });
        for (const [k, node] of nodes.entries()) {
          const [x, y] = normals.get(node) ?? [0, 0];
          const height = along.weight * up.weight * weights[k] * dz;
          normals.set(node, [x + height * dy, y - height * dx]);
        }
      }
    }
  }
  return normals;
}
