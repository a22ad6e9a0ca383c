// The slab's strain, averaged in plan within each layer of bricks. Interlock reads it, so that a crack's shear
// strength does not depend on which of the bricks nearby happened to open.
import { BrickGroup } from "../../elements/brick.js";
import { type BrickData, PROFILE_SIZE, PROFILE_SLOPE, SIZE_LENGTH, SIZE_STRIDE } from "../../elements/brick-data.js";
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { gather } from "../../elements/group.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";

/** A neighbour whose Gaussian weight is less than this is left out. */
const NEGLIGIBLE = 1e-3;

interface Cell {
  x: number;
  y: number;
  area: number;
}

/** The slab's bricks come first, a layer at a time, and every layer has the same plan. */
function planCells({ coordinates, bricks: { nodes, part } }: Mesh, { sizes }: BrickData): Cell[] {
  const corner = (brick: number, node: number, axis: number): number =>
    coordinates[3 * nodes[BRICK_NODES * brick + node] + axis];
  const middle = (brick: number, axis: number): number =>
    [0, 1, 2, 3].reduce((sum, node) => sum + corner(brick, node, axis) / 4, 0);
  const cells: Cell[] = [];
  for (let brick = 0; part[brick] === BrickPart.slab && corner(brick, 0, 2) === corner(0, 0, 2); brick++) {
    const area = sizes[SIZE_STRIDE * brick + SIZE_LENGTH] ** 3 / (corner(brick, 4, 2) - corner(brick, 0, 2));
    cells.push({ x: middle(brick, 0), y: middle(brick, 1), area });
  }
  return cells;
}

/**
 * Writes the weights that `other` and its three mirror images have at `cell`, for each number of a profile.
 * A shear strain changes sign in a mirror across either of its axes. False if they are negligible.
 */
function weigh(out: Float64Array, cell: Cell, other: Cell, radius: number): boolean {
  const bell = (distance: number): number => Math.exp(-0.5 * (distance / radius) ** 2);
  const x = bell(cell.x - other.x);
  const y = bell(cell.y - other.y);
  if (x * y < NEGLIGIBLE) return false;
  const mirroredX = bell(cell.x + other.x);
  const mirroredY = bell(cell.y + other.y);
  out.fill(other.area * (x + mirroredX) * (y + mirroredY), 0, 3);
  out[3] = other.area * (x - mirroredX) * (y - mirroredY);
  out[4] = other.area * (x + mirroredX) * (y - mirroredY);
  out[5] = other.area * (x - mirroredX) * (y + mirroredY);
  out.copyWithin(PROFILE_SLOPE, 0, PROFILE_SLOPE);
  return true;
}

/** A function that fills `bricks.smoothed` from the displacements. `radius` is the Gaussian's standard deviation. */
export function createSmoother(mesh: Mesh, bricks: BrickData, radius: number): (u: Float64Array) => void {
  const group = new BrickGroup(bricks);
  const cells = planCells(mesh, bricks);
  const count = mesh.bricks.part.filter((part) => part === BrickPart.slab).length;
  const profiles = new Float64Array(PROFILE_SIZE * count);
  const layerSize = PROFILE_SIZE * cells.length;
  const local = new Float64Array(3 * BRICK_NODES);
  const weights = new Float64Array(PROFILE_SIZE);
  const { smoothed } = bricks;

  const smoothCell = (cell: Cell, index: number): void => {
    const to = PROFILE_SIZE * index;
    let total = 0;
    for (let other = 0; other < cells.length; other++) {
      if (!weigh(weights, cell, cells[other], radius)) continue;
      total += weights[0];
      const from = PROFILE_SIZE * other;
      for (let layer = 0; layer < profiles.length; layer += layerSize) {
        for (let i = 0; i < PROFILE_SIZE; i++) smoothed[layer + to + i] += weights[i] * profiles[layer + from + i];
      }
    }
    for (let layer = 0; layer < profiles.length; layer += layerSize) {
      for (let i = 0; i < PROFILE_SIZE; i++) smoothed[layer + to + i] /= total;
    }
  };

  return (u) => {
    for (let brick = 0; brick < count; brick++) {
      gather(local, bricks, brick, u);
      group.fitProfile(profiles, brick, local);
    }
    smoothed.fill(0);
    cells.forEach(smoothCell);
  };
}
