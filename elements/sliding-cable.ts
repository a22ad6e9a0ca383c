// A piece of an unbonded tendon or bolt. Where two pieces meet, a node with one free dof holds the steel's slip through
// the concrete. Its equilibrium makes their forces equal, so a chain of pieces has one force, and the matrix stays sparse.
import type { AxialElement } from "./axial.js";
import { GAUSS } from "./quadrature.js";

export interface CableEnd {
  /** By node: the concrete that it lies in, or that its anchor bears on. */
  weights: Map<number, number>;
  /** Null where the steel is held. */
  slipNode: number | null;
}

export interface SlidingCable {
  ends: [CableEnd, CableEnd];
  span: number[];
  /** The dof of a slip node that is free. */
  slipAxis: number;
  area: number;
  steel: number;
}

const SIGNS = [-1, 1];

/** Its strain is uniform, and its slip nodes come last. It has a cable's two points, so that both can stand in one group. */
export function slidingCable({ ends, span, slipAxis, area, steel }: SlidingCable): AxialElement {
  const length = Math.hypot(...span);
  const slopes = new Map<number, number>();
  for (const [k, { weights }] of ends.entries()) {
    for (const [node, weight] of weights) slopes.set(node, (slopes.get(node) ?? 0) + (SIGNS[k] * weight) / length);
  }
  for (const [k, { slipNode }] of ends.entries())
    if (slipNode !== null) slopes.set(slipNode, SIGNS[k] / span[slipAxis]);
  return {
    nodes: [...slopes.keys()],
    direction: span.map((part) => part / length),
    steel,
    points: GAUSS[2].map(({ weight }) => ({ slopes: [...slopes.values()], volume: (area * length * weight) / 2 })),
  };
}
