import { BRICK_NODES } from "../elements/brick-shape.js";
import { distanceFrom } from "../model/outline.js";
import { soffitAt } from "../model/plan.js";
import { hasReducedIntegration } from "../model/structure-defaults.js";
import type { Model, Pair } from "../model/types.js";
import { centreOf } from "./cells.js";
import type { Levels } from "./layers.js";
import type { Plan, Quad } from "./plan-builder.js";
import { BrickPart, type Bricks } from "./types.js";

/** Bricks and their nodes, with nothing embedded yet. */
export interface Solid {
  coordinates: Float64Array;
  bricks: Bricks;
}

/** Takes a level to its height at a point: under a capital the layers stretch down, and the column moves with them. */
function capitalStretch({ slab, column }: Model): (at: Pair, z: number) => number {
  const { capital, thickness } = slab;
  if (capital === null) return (_, z) => z;
  const soffit = -(slab.drop?.depth ?? 0);
  const capitalAlone = { column, slab: { ...slab, drop: null } };
  return (at, z) =>
    z < soffit
      ? z - capital.depth
      : z + (soffitAt(capitalAlone, at) * Math.max(0, thickness - z)) / (thickness - soffit);
}

/** Layers of bricks of one part, between `levels`. */
interface Block {
  levels: number[];
  quads: Quad[];
  part: number;
}

/** The slab comes first; then the drop, the column from its foot up, the overlay and the collar. */
export function blocksOf({ column }: Model, { quads, points }: Plan, levels: Levels): Block[] {
  const columnPart = column.type === "plate" ? BrickPart.steelPlate : BrickPart.concreteColumn;
  const footprint = quads.filter(({ zone }) => zone === "column");
  const beside = quads.filter(({ zone }) => zone !== "column");
  const isOnCollar = ({ nodes }: Quad): boolean =>
    !!column.collar && distanceFrom(column.collar, centreOf(nodes.map((node) => points[node]))) < 0;
  return [
    { levels: levels.slab, quads, part: BrickPart.slab },
    {
      levels: levels.drop,
      quads: quads.filter(({ zone }) => zone === "column" || zone === "drop"),
      part: BrickPart.slab,
    },
    { levels: levels.below, quads: footprint, part: columnPart },
    { levels: levels.above, quads: footprint, part: columnPart },
    { levels: levels.overlay, quads: levels.above.length > 1 ? beside : quads, part: BrickPart.overlay },
    { levels: levels.collar, quads: beside.filter(isOnCollar), part: BrickPart.collar },
  ];
}

/** Each block's bricks are numbered layer × quads + quad. */
export function extrude(model: Model, plan: Plan, levels: Levels): Solid {
  const blocks = blocksOf(model, plan, levels);
  const heights = [...new Set(blocks.flatMap((block) => block.levels))].sort((a, b) => a - b);
  const layers = blocks.flatMap(({ levels: own, quads, part }) =>
    own.slice(0, -1).map((z) => ({ layer: heights.indexOf(z), quads, part })),
  );
  const count = layers.reduce((sum, { quads }) => sum + quads.length, 0);
  const stretch = capitalStretch(model);
  const bricks: Bricks = {
    nodes: new Int32Array(BRICK_NODES * count),
    part: new Uint8Array(count),
    order: new Uint8Array(count),
  };

  const coordinates: number[] = [];
  // [half level][plan point]: even half levels are layer boundaries.
  const numbers = new Int32Array((2 * heights.length - 1) * plan.points.length).fill(-1);
  const nodeAt = (halfLevel: number, point: number): number => {
    const slot = halfLevel * plan.points.length + point;
    if (numbers[slot] < 0) {
      numbers[slot] = coordinates.length / 3;
      const z = (heights[halfLevel >> 1] + heights[(halfLevel + 1) >> 1]) / 2;
      coordinates.push(...plan.points[point], stretch(plan.points[point], z));
    }
    return numbers[slot];
  };

  // A single layer of reduced bricks has hourglass modes that nothing restrains.
  const gradedOrder = levels.slab.length > 2 ? 2 : 3;
  const refinedOrder = hasReducedIntegration(model) ? gradedOrder : 3;
  let brick = 0;
  for (const { layer, quads, part } of layers) {
    for (const { nodes, zone } of quads) {
      for (let corner = 0; corner < 4; corner++) {
        const at = BRICK_NODES * brick + corner;
        bricks.nodes[at] = nodeAt(2 * layer, nodes[corner]);
        bricks.nodes[at + 4] = nodeAt(2 * layer + 2, nodes[corner]);
        bricks.nodes[at + 8] = nodeAt(2 * layer, nodes[corner + 4]);
        bricks.nodes[at + 12] = nodeAt(2 * layer + 2, nodes[corner + 4]);
        bricks.nodes[at + 16] = nodeAt(2 * layer + 1, nodes[corner]);
      }
      bricks.part[brick] = part;
      const cracks = part === BrickPart.slab || part === BrickPart.overlay;
      bricks.order[brick++] = zone === "graded" ? gradedOrder : cracks ? refinedOrder : 3;
    }
  }
  return { coordinates: Float64Array.from(coordinates), bricks };
}
