// The mesh's symmetry, applied to points in space.

import type { Triple } from "../../mesh/brick-map.js";
import { type Mirror, mirrored, type Symmetry } from "../../mesh/symmetry.js";

export const reflect = ([x, y, z]: readonly number[], mirror: Mirror): Triple => [...mirrored([x, y], mirror), z];

/** The axes, 0 for x and 1 for y, that a mirror plane is normal to. */
export const mirroredAxes = ({ x, y }: Symmetry): number[] => [0, 1].filter((axis) => [x, y][axis]);

/** The image that a point of the whole slab lies in. */
export const mirrorAt = (symmetry: Symmetry, [x, y]: Triple): Mirror => [
  symmetry.x && x < 0 ? -1 : 1,
  symmetry.y && y < 0 ? -1 : 1,
];
