import { mat3 } from "gl-matrix";
import { findMaterial, type Solid } from "../materials/catalogue.js";
import { sharedFloats, sharedInts, shareInts } from "../materials/shared-memory.js";
import type { Samples } from "./brick-samples.js";
import { BRICK_NODES, brickShapeSlopes } from "./brick-shape.js";
import type { GroupData } from "./group.js";
import { brickRule } from "./quadrature.js";

/** Each Gauss point keeps ∂(r, s, t)/∂(x, y, z) as [natural][3], then the volume it stands for. */
export const POINT_SIZE = 10;
export const POINT_VOLUME = 9;
/** Each brick keeps its three mean edges as [3][3], then ∛V. */
export const SIZE_STRIDE = 10;
export const SIZE_LENGTH = 9;

export interface BrickData extends GroupData {
  kind: "brick";
  materials: Solid[];
  material: Int32Array;
  order: Int32Array;
  /** A brick's first Gauss point, and the first number of its history. */
  pointStart: Int32Array;
  stateStart: Int32Array;
  points: Float64Array;
  sizes: Float64Array;
  inertia: Float64Array;
  /** [point][6]: the strain that a point would reach in this step without acceleration. */
  coastingStrain: Float64Array;
  lawFailed: Int32Array;
  /** What each material has allocated for itself. */
  memories: unknown[];
  /** Written along with the stored energy. Set it before the group is shared with other threads. */
  samples?: Samples;
}

export interface BrickInput {
  coordinates: Float64Array;
  nodes: ArrayLike<number>;
  order: ArrayLike<number>;
  /** For each brick, an index into `materials`. */
  material: ArrayLike<number>;
  materials: Solid[];
}

export function createBrickData(input: BrickInput): BrickData {
  const count = input.order.length;
  const stateSizes = input.materials.map((solid) => findMaterial(solid).stateSize);
  const nodeStart = sharedInts(count + 1);
  const pointStart = sharedInts(count + 1);
  const stateStart = sharedInts(count + 1);
  for (let brick = 0; brick < count; brick++) {
    const points = input.order[brick] ** 3;
    nodeStart[brick + 1] = nodeStart[brick] + BRICK_NODES;
    pointStart[brick + 1] = pointStart[brick] + points;
    stateStart[brick + 1] = stateStart[brick] + points * stateSizes[input.material[brick]];
  }
  const counts = { bricks: count, points: pointStart[count] };
  const data: BrickData = {
    kind: "brick",
    nodeStart,
    nodes: shareInts(input.nodes),
    committed: sharedFloats(stateStart[count]),
    trial: sharedFloats(stateStart[count]),
    materials: input.materials,
    material: shareInts(input.material),
    order: shareInts(input.order),
    pointStart,
    stateStart,
    points: sharedFloats(POINT_SIZE * pointStart[count]),
    sizes: sharedFloats(SIZE_STRIDE * count),
    inertia: sharedFloats(1),
    coastingStrain: sharedFloats(6 * pointStart[count]),
    lawFailed: sharedInts(1),
    memories: input.materials.map((solid) => findMaterial(solid).allocate?.(solid.properties, counts)),
  };
  for (let brick = 0; brick < count; brick++) measureBrick(data, brick, input.coordinates);
  return data;
}

/** For each order and Gauss point: the weight, the third coordinate, and the shape functions' slopes as [20][3]. */
export const RULE_SLOPES = ([2, 3] as const).map((order) =>
  brickRule(order).map(({ at, weight }) => {
    const slopes = new Float64Array(3 * BRICK_NODES);
    brickShapeSlopes(slopes, ...at);
    return { weight, level: at[2], slopes };
  }),
);

const corners = new Float64Array(3 * BRICK_NODES);
const jacobian = Array.from({ length: 9 }, () => 0.5);
const inverse = Array.from({ length: 9 }, () => 0.5);

function measureBrick(data: BrickData, brick: number, coordinates: Float64Array): void {
  for (let node = 0; node < BRICK_NODES; node++) {
    const from = 3 * data.nodes[BRICK_NODES * brick + node];
    for (let i = 0; i < 3; i++) corners[3 * node + i] = coordinates[from + i];
  }
  let volume = 0;
  let at = POINT_SIZE * data.pointStart[brick];
  for (const { weight, slopes } of RULE_SLOPES[data.order[brick] - 2]) {
    for (let natural = 0; natural < 3; natural++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let k = 0; k < 3 * BRICK_NODES; k += 3) {
        x += slopes[k + natural] * corners[k];
        y += slopes[k + natural] * corners[k + 1];
        z += slopes[k + natural] * corners[k + 2];
      }
      jacobian[natural] = x;
      jacobian[3 + natural] = y;
      jacobian[6 + natural] = z;
      // An edge spans 2 in natural coordinates, and the weights sum to 8.
      for (let i = 0; i < 3; i++)
        data.sizes[SIZE_STRIDE * brick + 3 * natural + i] += (jacobian[3 * i + natural] * weight) / 4;
    }
    const determinant = mat3.determinant(jacobian);
    if (!(determinant > 0)) throw new Error(`brick ${brick} is inside out or flat: check the order of its nodes`);
    mat3.invert(inverse, jacobian);
    for (let i = 0; i < 9; i++) data.points[at + i] = inverse[i];
    data.points[at + POINT_VOLUME] = determinant * weight;
    volume += determinant * weight;
    at += POINT_SIZE;
  }
  data.sizes[SIZE_STRIDE * brick + SIZE_LENGTH] = Math.cbrt(volume);
}
