import { resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";

/** A coarse slab with few bars, for tests of the steel in it. */
export function steelSlab(column: object, shearhead: object | null | undefined, mesh: object): Model {
  return resolveModel({
    slab: { shape: "square", size: 2400, thickness: 180 },
    column,
    support: { shape: "square", size: 2200, points: 8 },
    concrete: { fc: 30 },
    reinforcement: { fy: 500, tension: { diameter: 12, spacing: 600, cover: 20 } },
    ...(shearhead ? { shearhead } : {}),
    mesh: { density: "draft", layers: 3, sectors: 4, ...mesh },
  });
}
