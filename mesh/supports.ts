import { GAUSS } from "../elements/quadrature.js";
import { InputError } from "../model/errors.js";
import type { Model, Pair } from "../model/types.js";
import { type BrickGeometry, BrickMap, type Triple } from "./brick-map.js";
import { type Location, type Locator, pointWeights } from "./locate.js";
import { type Patch, supportPatches } from "./support-patches.js";
import type { Symmetry } from "./symmetry.js";
import type { Layering, Mesh, Supports } from "./types.js";

/** The slab as a stack of equal layers: the brick above brick b is b + bricksPerLayer. */
export interface Stack {
  mesh: BrickGeometry;
  locate: Locator;
  levels: number[];
  bricksPerLayer: number;
}

/** The consistent nodal loads, by node, of a unit load, and where it acts. */
interface Pad {
  point: Triple;
  weights: Map<number, number>;
  share: number;
}

/** A floor or a footing has no supports: its load takes their place, as a pad on each brick of the top face. */
export function buildSupports(model: Model, stack: Stack, symmetry: Symmetry, sectors: Pair): Supports {
  const pads =
    model.floor || model.support.soil
      ? loadedFaces(stack)
      : supportPatches(model, symmetry, sectors).map(
          (patch): Pad => ({
            point: [...patch.centre, model.slab.thickness / 2],
            weights: padWeights(stack, patch),
            share: patch.share,
          }),
        );
  const start = new Int32Array(pads.length + 1);
  for (const [index, { weights }] of pads.entries()) start[index + 1] = start[index] + weights.size;
  return {
    points: Float64Array.from(pads.flatMap(({ point }) => point)),
    pads: {
      start,
      nodes: Int32Array.from(pads.flatMap(({ weights }) => [...weights.keys()])),
      weights: Float64Array.from(pads.flatMap(({ weights }) => [...weights.values()])),
    },
    share: Float64Array.from(pads, ({ share }) => share),
  };
}

function addTo(row: Map<number, number>, mesh: BrickGeometry, location: Location, part: number): void {
  const { nodes, weights } = pointWeights(mesh, location);
  for (const [k, node] of nodes.entries()) row.set(node, (row.get(node) ?? 0) + part * weights[k]);
}

/** The Gauss points of the top face, brick by brick, with their areas. */
function topFaces(mesh: BrickGeometry, { layers, bricksPerLayer }: Layering): (Location & { area: number })[][] {
  const map = new BrickMap(mesh);
  return Array.from({ length: bricksPerLayer }, (_, cell) => {
    const brick = (layers - 1) * bricksPerLayer + cell;
    return GAUSS[3].flatMap((r) =>
      GAUSS[3].map((s) => {
        const [bottom, top] = [-1, 1].map((t) => map.position([0, 0, 0], brick, [r.at, s.at, t])[2]);
        const natural: Triple = [r.at, s.at, 1];
        return { brick, natural, area: (2 * r.weight * s.weight * map.determinant(brick, natural)) / (top - bottom) };
      }),
    );
  });
}

const areaOf = (points: { area: number }[]): number => points.reduce((sum, { area }) => sum + area, 0);

/** Of the meshed part, mm². */
export function planArea(mesh: Mesh): number {
  return areaOf(topFaces(mesh, mesh.layering).flat());
}

function loadedFaces({ mesh, levels, bricksPerLayer }: Stack): Pad[] {
  const map = new BrickMap(mesh);
  const faces = topFaces(mesh, { layers: levels.length - 1, bricksPerLayer });
  const total = areaOf(faces.flat());
  return faces.map((face) => {
    const weights = new Map<number, number>();
    for (const point of face) addTo(weights, mesh, point, point.area / areaOf(face));
    return { point: map.position([0, 0, 0], face[0].brick, [0, 0, 1]), weights, share: areaOf(face) / total };
  });
}

/** The load is spread over the patch and through the whole depth. */
function padWeights({ mesh, locate, levels, bricksPerLayer }: Stack, { centre, samples }: Patch): Map<number, number> {
  const thickness = levels[levels.length - 1];
  // A sample may fall in the hole of a hollow column.
  const found = samples.flatMap(([x, y]) => locate([x, y, levels[1] / 2]) ?? []);
  if (found.length === 0) {
    throw new InputError({ field: "support.size", cause: `the support at (${centre.join(", ")}) is not on the slab` });
  }
  const row = new Map<number, number>();
  for (const { brick, natural } of found) {
    for (let layer = 0; layer + 1 < levels.length; layer++) {
      for (const { at, weight } of GAUSS[2]) {
        const part = (weight * (levels[layer + 1] - levels[layer])) / (2 * thickness * found.length);
        const above = (brick % bricksPerLayer) + layer * bricksPerLayer;
        addTo(row, mesh, { brick: above, natural: [natural[0], natural[1], at] }, part);
      }
    }
  }
  return row;
}
