// From a brick's eight samples to values at its nodes. It runs in a browser too: no Node imports.
import { BRICK_NATURAL, BRICK_NODES } from "../../elements/brick-shape.js";
import { GAUSS } from "../../elements/quadrature.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";

const OCTANTS = 8;
const [XY, YZ, XZ] = [3, 4, 5];

/** [node][octant]: the trilinear field through samples that lie `reach` from the brick's middle along each axis. */
function trilinearWeights(reach: number): Float64Array {
  const corners = BRICK_NATURAL.slice(0, OCTANTS);
  const weight = (node: readonly number[], corner: readonly number[]): number =>
    corner.reduce((product, side, axis) => (product * (1 + (side * node[axis]) / reach)) / 2, 1);
  return Float64Array.from(BRICK_NATURAL.flatMap((node) => corners.map((corner) => weight(node, corner))));
}

/** A sample is the weighted mean of its octant's Gauss points, and so lies at their centroid. */
export const sampleReach = (order: 2 | 3): number =>
  GAUSS[order].reduce((sum, { at, weight }) => sum + weight * Math.max(0, at), 0);

const EXTRAPOLATION = [trilinearWeights(sampleReach(2)), trilinearWeights(sampleReach(3))];
/** Their stresses jump where they meet the slab. */
const ATTACHED: number[] = [BrickPart.steelPlate, BrickPart.overlay, BrickPart.collar];

const NEAREST = trilinearWeights(1);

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
    const values = this.gather(samples, 6, (brick) => EXTRAPOLATION[bricks.order[brick] - 2]);
    // The bricks beyond a mirror plane would cancel the shear on it.
    for (const node of sets.mirrorX) values[6 * node + XY] = values[6 * node + XZ] = 0;
    for (const node of sets.mirrorY) values[6 * node + XY] = values[6 * node + YZ] = 0;
    return values;
  }

  /** For an octant's largest value, such as a crack's width, which extrapolation could make negative. */
  maxima(samples: Float32Array): Float32Array {
    return this.gather(samples, 1, () => NEAREST);
  }

  private gather(samples: Float32Array, components: number, weightsOf: (brick: number) => Float64Array): Float32Array {
    const { nodes } = this.mesh.bricks;
    const values = new Float32Array(this.mesh.brickNodeCount * components);
    const { shares } = this;
    for (let brick = 0; BRICK_NODES * brick < nodes.length; brick++) {
      const w = weightsOf(brick);
      for (let i = 0; i < components; i++) {
        // Held in variables, the samples are read once for all twenty nodes.
        const at = OCTANTS * brick * components + i;
        const s0 = samples[at];
        const s1 = samples[at + components];
        const s2 = samples[at + 2 * components];
        const s3 = samples[at + 3 * components];
        const s4 = samples[at + 4 * components];
        const s5 = samples[at + 5 * components];
        const s6 = samples[at + 6 * components];
        const s7 = samples[at + 7 * components];
        for (let k = 0, slot = BRICK_NODES * brick; k < OCTANTS * BRICK_NODES; k += OCTANTS, slot++) {
          const lower = w[k] * s0 + w[k + 1] * s1 + w[k + 2] * s2 + w[k + 3] * s3;
          const upper = w[k + 4] * s4 + w[k + 5] * s5 + w[k + 6] * s6 + w[k + 7] * s7;
          values[nodes[slot] * components + i] += shares[slot] * (lower + upper);
        }
      }
    }
    return values;
  }
}
