// From a brick's eight samples to values at its nodes. It runs in a browser too: no Node imports.
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { GAUSS } from "../../elements/quadrature.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";

const OCTANTS = 8;
const [XY, YZ, XZ] = [3, 4, 5];

/** A sample is the weighted mean of its octant's Gauss points, and so lies at their centroid. */
export const sampleReach = (order: 2 | 3): number =>
  GAUSS[order].reduce((sum, { at, weight }) => sum + weight * Math.max(0, at), 0);

const REACH = [sampleReach(2), sampleReach(3)];
/** Their stresses jump where they meet the slab. */
const ATTACHED: number[] = [BrickPart.steelPlate, BrickPart.overlay, BrickPart.collar];

const atNodes = new Float64Array(BRICK_NODES);

/** The three nodes on the edge along t from a corner, from the values at its two levels of samples. */
function setVertical(corner: number, lower: number, upper: number, beyond: number): void {
  atNodes[corner] = lower + beyond * (lower - upper);
  atNodes[4 + corner] = upper + beyond * (upper - lower);
  atNodes[16 + corner] = (lower + upper) / 2;
}

/** Gives each node the mean over the bricks that meet there. Samples are [brick][8][component]. */
export class NodalMeans {
  /** [brick][20]: each brick's share at its nodes. Steel and added concrete have none at a node of the slab or its column. */
  private readonly shares: Float32Array;

  constructor(private readonly mesh: Pick<Mesh, "bricks" | "brickNodeCount" | "sets">) {
    const { bricks, brickNodeCount } = mesh;
    const isAttached = (slot: number): boolean => ATTACHED.includes(bricks.part[Math.floor(slot / BRICK_NODES)]);
    const concrete = new Int32Array(brickNodeCount);
    const attached = new Int32Array(brickNodeCount);
    for (let slot = 0; slot < bricks.nodes.length; slot++)
      (isAttached(slot) ? attached : concrete)[bricks.nodes[slot]]++;
    this.shares = Float32Array.from(bricks.nodes, (node, slot) => {
      if (!isAttached(slot)) return 1 / concrete[node];
      return concrete[node] === 0 ? 1 / attached[node] : 0;
    });
  }

  /** For stresses and strains: [node][6], extrapolated from the Gauss points. */
  tensors(samples: Float32Array): Float32Array {
    const { bricks, sets } = this.mesh;
    const values = this.gather(samples, 6, (brick) => REACH[bricks.order[brick] - 2]);
    // The bricks beyond a mirror plane would cancel the shear on it.
    for (const node of sets.mirrorX) values[6 * node + XY] = values[6 * node + XZ] = 0;
    for (const node of sets.mirrorY) values[6 * node + XY] = values[6 * node + YZ] = 0;
    return values;
  }

  /** For an octant's largest value, such as a crack's width, which extrapolation could make negative. */
  maxima(samples: Float32Array): Float32Array {
    return this.gather(samples, 1, () => 1);
  }

  /** Of the trilinear field through samples that lie `reachOf` the brick from its middle along each axis. */
  private gather(samples: Float32Array, components: number, reachOf: (brick: number) => number): Float32Array {
    const { nodes } = this.mesh.bricks;
    const values = new Float32Array(this.mesh.brickNodeCount * components);
    const { shares } = this;
    for (let brick = 0; BRICK_NODES * brick < nodes.length; brick++) {
      const beyond = (1 / reachOf(brick) - 1) / 2;
      for (let i = 0; i < components; i++) {
        const at = OCTANTS * brick * components + i;
        const s0 = samples[at];
        const s1 = samples[at + components];
        const s2 = samples[at + 2 * components];
        const s3 = samples[at + 3 * components];
        const s4 = samples[at + 4 * components];
        const s5 = samples[at + 5 * components];
        const s6 = samples[at + 6 * components];
        const s7 = samples[at + 7 * components];
        // Out to the faces along r, then along s and t.
        const r0 = s0 + beyond * (s0 - s1);
        const r1 = s1 + beyond * (s1 - s0);
        const r2 = s2 + beyond * (s2 - s3);
        const r3 = s3 + beyond * (s3 - s2);
        const r4 = s4 + beyond * (s4 - s5);
        const r5 = s5 + beyond * (s5 - s4);
        const r6 = s6 + beyond * (s6 - s7);
        const r7 = s7 + beyond * (s7 - s6);
        setVertical(0, r0 + beyond * (r0 - r3), r4 + beyond * (r4 - r7), beyond);
        setVertical(1, r1 + beyond * (r1 - r2), r5 + beyond * (r5 - r6), beyond);
        setVertical(2, r2 + beyond * (r2 - r1), r6 + beyond * (r6 - r5), beyond);
        setVertical(3, r3 + beyond * (r3 - r0), r7 + beyond * (r7 - r4), beyond);
        for (let side = 0; side < 4; side++) {
          atNodes[8 + side] = (atNodes[side] + atNodes[(side + 1) & 3]) / 2;
          atNodes[12 + side] = (atNodes[4 + side] + atNodes[4 + ((side + 1) & 3)]) / 2;
        }
        for (let node = 0, slot = BRICK_NODES * brick; node < BRICK_NODES; node++, slot++)
          values[nodes[slot] * components + i] += shares[slot] * atNodes[node];
      }
    }
    return values;
  }
}
