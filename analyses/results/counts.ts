import type { Mesh } from "../../mesh/types.js";
import type { Outcome } from "./types.js";

export function countMesh({ coordinates, bricks, cables, shells, fixed }: Mesh): Outcome["mesh"] {
  const counts = { bricks: bricks.part.length, cables: cables.host.length, shells: shells?.part.length ?? 0 };
  return {
    nodes: coordinates.length / 3,
    elements: counts.bricks + counts.cables + counts.shells,
    ...counts,
    equations: fixed.length - fixed.reduce((sum, held) => sum + held, 0),
  };
}
