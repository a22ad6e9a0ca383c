// How many bricks lie in each direction. Nothing here allocates by the mesh's size, so it is safe on absurd input.
import { clearance } from "../model/outline.js";
import { holeOf } from "../model/plan.js";
import type { Model, Outline, Pair } from "../model/types.js";
import { DENSITIES } from "./densities.js";
import { layerCount } from "./layers.js";
import { halfSize } from "./rays.js";
import { brickSize, planRings, type Rings } from "./rings.js";

/** Half the side of the square block inside a round column, over the column's radius. */
export const ROUND_CORE = 0.5;

/** The rings that end on the outline of a capital or a drop. */
export interface HeadBand {
  outline: Outline;
  rings: number;
  isInDrop: boolean;
}

export interface Layout {
  /** Sectors between the x axis and the column's corner, and between the corner and the y axis. */
  sectors: Pair;
  /** From the column outwards. */
  heads: HeadBand[];
  /** Beyond the column and those heads. */
  rings: Rings;
  /** A hollow column leaves a hole in the slab. */
  hasCore: boolean;
  /** Rings between the square block and the outline of a round column. */
  transitionRings: number;
  layers: number;
  /** Whether outlines cut across the rings. They are then cut in patches of 2 × 2 quads, so every count is even. */
  isCut: boolean;
}

/** In plan, a collar is meshed as a capital is, and a gap as part of its hollow column. No model has two of these. */
export function asInPlan(model: Model): Model {
  const { collar, gap, ...column } = model.column;
  if (gap) return { ...model, column: { ...column, ...holeOf(model.column) } };
  return collar ? { ...model, column, slab: { ...model.slab, capital: collar } } : model;
}

export function planLayout(given: Model): Layout {
  const model = asInPlan(given);
  const { column, slab } = model;
  const hasCore = column.type !== "steel";
  const followed = followedHeads(model);
  const isCut =
    column.position !== "interior" ||
    slab.openings.length > 0 ||
    [slab.capital, slab.drop].some((head) => head !== null && !followed.includes(head));
  const step = isCut ? 2 : 1;
  const ringsAcross = (width: number, size: number): number => step * Math.max(1, Math.round(width / size / step));
  const size = brickSize(model);
  const heads = followed.map((outline, index): HeadBand => {
    const inner = halfSize(followed[index - 1] ?? column);
    const width = Math.max(...halfSize(outline).map((half, axis) => half - inner[axis]));
    // The bricks grow with the depth, as they do from one slab to another.
    const depth = slab.thickness + (slab.drop?.depth ?? 0);
    return { outline, rings: ringsAcross(width, (size * depth) / slab.thickness), isInDrop: slab.drop !== null };
  });
  const rings = planRings(model, followed.at(-1) ?? column);
  return {
    sectors: splitSectors(model, isCut),
    heads,
    rings: isCut ? inPairs(rings) : rings,
    hasCore,
    transitionRings:
      hasCore && column.shape === "circle" ? ringsAcross(((1 - ROUND_CORE) * column.size[0]) / 2, size) : 0,
    layers: layerCount(model),
    isCut,
  };
}

/** The heads that have room for a ring on either side, from the column outwards. The others are cut into the rings. */
function followedHeads(model: Model): Outline[] {
  const { column, slab } = model;
  const room = Math.min(brickSize(model), slab.thickness / 4);
  const followed: Outline[] = [];
  for (const head of [slab.drop, slab.capital]) {
    if (head && Math.min(clearance(column, head), clearance(head, followed[0] ?? slab)) >= room) followed.unshift(head);
  }
  return followed;
}

function inPairs(rings: Rings): Rings {
  const { toTips, refined, graded } = rings;
  return { ...rings, refined: refined + ((toTips + refined) % 2), graded: graded === 1 ? 2 : graded - (graded % 2) };
}

/** Each side gets its share of the perimeter that lies one slab depth from the column. */
function splitSectors({ mesh, column, slab }: Model, inPairs: boolean): Pair {
  const total = Math.max(2, mesh.sectors ?? DENSITIES[mesh.density].sectors);
  const [alongX, alongY] = column.size.map((width) => width / 2 + (Math.PI / 4) * slab.thickness);
  const share = (length: number): number => (total * length) / (alongX + alongY);
  // A share that is an odd number is rounded down: these meshes are the large ones.
  const even = (count: number): number => 2 * Math.max(1, Math.round(count / 2 - 1e-6));
  if (inPairs) return [even(share(alongY)), even(share(alongX))];
  const first = Math.min(total - 1, Math.max(1, Math.round(share(alongY))));
  return [first, total - first];
}
