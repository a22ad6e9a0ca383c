// A step's samples with their places and volumes.
import { BRICK_NATURAL } from "../../elements/brick-shape.js";
import { brickRule } from "../../elements/quadrature.js";
import { BrickMap, type Triple } from "../../mesh/brick-map.js";
import type { Mesh } from "../../mesh/types.js";
import { sampleReach } from "../results/nodal.js";
import type { StepFields } from "../results/types.js";

/** Of the meshed part: eight rows for each brick. Tensors are [row][6], ordered XX YY ZZ XY YZ XZ. */
export interface GaussPoints
  extends Pick<StepFields, "stress" | "strain" | "crackWidth" | "crackStrain" | "crackNormal"> {
  /** [row][3], mm; and the volume that the row stands for, mm³. */
  position: Float64Array;
  volume: Float64Array;
  /** The `BrickPart` of its brick. */
  part: Uint8Array;
  /** 1 in a brick of 27 points: the row is then the weighted mean of an octant's, with their widest crack. */
  isMean: Uint8Array;
}

const OCTANTS = BRICK_NATURAL.slice(0, 8);

export function gaussPointsOf(mesh: Mesh, fields: StepFields): GaussPoints {
  const { order, part } = mesh.bricks;
  const map = new BrickMap(mesh);
  const [position, volume] = [new Float64Array(24 * order.length), new Float64Array(8 * order.length)];
  for (let brick = 0; brick < order.length; brick++) {
    const own = order[brick] as 2 | 3;
    const rule = brickRule(own).map(({ at, weight }) => ({ at, volume: weight * map.determinant(brick, at) }));
    for (const [octant, corner] of OCTANTS.entries()) {
      const natural = corner.map((side) => side * sampleReach(own)) as Triple;
      position.set(map.position([0, 0, 0], brick, natural), 3 * (8 * brick + octant));
      // A point on a middle plane is shared by the octants on both sides.
      const share = (at: number[]): number =>
        at.reduce((product, x, axis) => (product * (1 + Math.sign(x) * corner[axis])) / 2, 1);
      volume[8 * brick + octant] = rule.reduce((sum, point) => sum + share(point.at) * point.volume, 0);
    }
  }
  const { stress, strain, crackWidth, crackStrain, crackNormal } = fields;
  return {
    ...{ position, volume, stress, strain, crackWidth, crackStrain, crackNormal },
    part: Uint8Array.from(volume, (_, row) => part[row >> 3]),
    isMean: Uint8Array.from(volume, (_, row) => Number(order[row >> 3] === 3)),
  };
}
