import type { Mesh } from "../../mesh/types.js";
import { mirroredAxes } from "./mirrors.js";

/** Of the whole bar, mm: one that lies in a mirror plane is analysed with half its area. */
export function cableRadius({ cables: { points, area }, symmetry }: Mesh, cable: number): number {
  const isHalved = mirroredAxes(symmetry).some(
    (axis) => Math.abs(points[9 * cable + axis]) + Math.abs(points[9 * cable + 6 + axis]) < 1e-3,
  );
  return Math.sqrt(((isHalved ? 2 : 1) * area[cable]) / Math.PI);
}
