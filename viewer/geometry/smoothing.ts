// Turns one sample an octant into a continuous field: each corner of an octant takes the mean of the
// octants that meet there. Different parts, such as a slab and its column, are not mixed.
import { BRICK_NATURAL, BRICK_NODES } from "../../elements/brick-shape.js";
import { BrickPart, type Bricks } from "../../mesh/types.js";
import type { Surface } from "./surface.js";

/** A brick's octants have 27 corners; corner k lies at (k % 3, k / 3 % 3, k / 9) − 1. */
const GRID = Array.from({ length: 27 }, (_, at) => {
  const natural = [(at % 3) - 1, (Math.floor(at / 3) % 3) - 1, Math.floor(at / 9) - 1];
  const touches = (corner: number) => natural.every((value, axis) => value * BRICK_NATURAL[corner][axis] >= 0);
  return [0, 1, 2, 3, 4, 5, 6, 7].filter(touches);
});

const PARTS = Object.keys(BrickPart).length;

export class Smoother {
  /** [brick][27]: which shared point each corner is. */
  private readonly pointOf: Int32Array;
  private readonly counts: Float32Array;
  private readonly means: Float32Array;

  constructor(bricks: Bricks) {
    this.pointOf = new Int32Array(27 * bricks.part.length);
    const ids = new Map<number, number>();
    const counts: number[] = [];
    const nodeCount = bricks.nodes.reduce((largest, node) => Math.max(largest, node), 0) + 1;
    for (let at = 0; at < this.pointOf.length; at++) {
      const brick = Math.floor(at / 27);
      const corners = GRID[at % 27];
      // A corner, edge, face or brick is identified by its lowest-numbered node and the node opposite that.
      const nodeAt = (corner: number) => bricks.nodes[BRICK_NODES * brick + corner];
      const lowest = corners.reduce((best, corner) => (nodeAt(corner) < nodeAt(best) ? corner : best));
      const opposite = corners.reduce((best, corner) => (APART[lowest][corner] > APART[lowest][best] ? corner : best));
      const key = (nodeAt(lowest) * nodeCount + nodeAt(opposite)) * PARTS + bricks.part[brick];
      let id = ids.get(key);
      if (id === undefined) {
        id = counts.push(0) - 1;
        ids.set(key, id);
      }
      this.pointOf[at] = id;
      counts[id] += corners.length;
    }
    this.counts = Float32Array.from(counts);
    this.means = new Float32Array(counts.length);
  }

  /** samples[brick][8] */
  load(samples: Float32Array): void {
    const { means, pointOf, counts } = this;
    means.fill(0);
    for (let brick = 0, at = 0; at < pointOf.length; brick++) {
      for (const octants of GRID) {
        const point = pointOf[at++];
        for (const octant of octants) means[point] += samples[8 * brick + octant] / counts[point];
      }
    }
  }

  valueAt(brick: number, r: number, s: number, t: number): number {
    let value = 0;
    for (let corner = 0; corner < 8; corner++) {
      const i = corner & 1;
      const j = (corner >> 1) & 1;
      const k = corner >> 2;
      const weight = share(i, r) * share(j, s) * share(k, t);
      if (weight === 0) continue;
      const at = 13 + i * Math.sign(r) + 3 * j * Math.sign(s) + 9 * k * Math.sign(t);
      value += weight * this.means[this.pointOf[27 * brick + at]];
    }
    return value;
  }

  /** out[vertex] */
  paint(out: Float32Array, { sample, natural }: Surface): void {
    for (let at = 0; at < sample.length; at++) {
      out[at] = this.valueAt(sample[at] >> 3, natural[3 * at], natural[3 * at + 1], natural[3 * at + 2]);
    }
  }
}

/** The weight, along one axis, of the brick's middle (0) and of its nearer face (1). */
function share(outer: number, natural: number): number {
  return outer ? Math.abs(natural) : 1 - Math.abs(natural);
}

/** In how many natural coordinates two corners differ. */
const APART = BRICK_NATURAL.slice(0, 8).map((from) =>
  BRICK_NATURAL.slice(0, 8).map((to) => from.filter((value, axis) => value !== to[axis]).length),
);
