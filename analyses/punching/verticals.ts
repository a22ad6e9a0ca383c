// The lines through the slab along which its thickening is read.
import { BRICK_NODES } from "../../elements/brick-shape.js";
import type { Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { thickeningLevel } from "../../model/structure-defaults.js";
import type { Model, Pair } from "../../model/types.js";

/** A node of the compression face and one straight above it, and how far they are from the column's face. */
export interface Vertical {
  bottom: number;
  top: number;
  at: Pair;
  distance: number;
}

/** The nodes of a brick's upper face. */
const UPPER_FACE = [4, 5, 6, 7, 12, 13, 14, 15];

export function verticalsOf(model: Model, mesh: Mesh): Vertical[] {
  const { coordinates, sets } = mesh;
  const below = nodesAtLevel(mesh, thickeningLevel(model));
  return Array.from(sets.top, (top, k) => {
    const at: Pair = [coordinates[3 * top], coordinates[3 * top + 1]];
    return { bottom: sets.soffit[k], top: below.get(top) ?? top, at, distance: distanceFrom(model.column, at) };
  });
}

/** For each node of the tension face, the one below it on the layer boundary nearest to `level`. */
function nodesAtLevel({ coordinates, bricks, layering }: Mesh, level: number): Map<number, number> {
  const { layers, bricksPerLayer } = layering;
  const nodeOf = (layer: number, cell: number, local: number): number =>
    bricks.nodes[BRICK_NODES * (layer * bricksPerLayer + cell) + local];
  const below = new Map<number, number>();
  for (let cell = 0; cell < bricksPerLayer; cell++) {
    for (const local of UPPER_FACE) {
      const line = Array.from({ length: layers }, (_, layer) => nodeOf(layer, cell, local));
      const gap = (node: number): number => Math.abs(coordinates[3 * node + 2] - level);
      below.set(
        line[layers - 1],
        line.reduce((best, node) => (gap(node) < gap(best) ? node : best)),
      );
    }
  }
  return below;
}
