// What the assembler knows of elements. Every node has three dofs: a shell's rotations are a node of
// their own. Inside the solver forces are N and lengths mm.
import { sharedFloats, sharedInts } from "../materials/shared-memory.js";

/** Row i is the weighted sum of nodes[start[i] … start[i + 1]); it ties a point to the mesh. */
export interface NodeWeights {
  start: Int32Array;
  nodes: Int32Array;
  weights: Float64Array;
}

export function weightsRow(
  { start, nodes, weights }: NodeWeights,
  row: number,
): { nodes: number[]; weights: number[] } {
  const [from, to] = [start[row], start[row + 1]];
  return { nodes: [...nodes.subarray(from, to)], weights: [...weights.subarray(from, to)] };
}

/** Plain data, built once and cloned to every thread; its arrays lie in shared memory. */
export interface GroupData {
  kind: string;
  /** Element e has the nodes nodes[nodeStart[e] … nodeStart[e + 1]), each once. */
  nodeStart: Int32Array;
  nodes: Int32Array;
  /** History of the material points: read from `committed`, written to `trial`, copied over at equilibrium. */
  committed: Float64Array;
  trial: Float64Array;
  /** One number, in a group that softens: its artificial mass over the step squared, as a part of its stiffness. */
  inertia?: Float64Array;
  /** One number, in a group whose law iterates: 1 if that failed at any point in the last search for forces. */
  lawFailed?: Int32Array;
  /** In a group with elements that a stage brings in. */
  installation?: {
    /** [element]: 1 while it is not yet there. */
    isWaiting: Int32Array;
    /** [slot in `nodes`][3]: the displacements from which each element is strained. */
    datum: Float64Array;
  };
}

export type Connectivity = Pick<GroupData, "nodeStart" | "nodes" | "installation">;

/** Call it before the group is shared with other threads. */
export function makeInstallable(data: GroupData): void {
  data.installation ??= {
    isWaiting: sharedInts(data.nodeStart.length - 1),
    datum: sharedFloats(3 * data.nodes.length),
  };
}

export const isWaiting = ({ installation }: Connectivity, element: number): boolean =>
  installation?.isWaiting[element] === 1;

/** Takes the element's present shape as its unstrained one. */
export function setDatum({ installation, nodeStart, nodes }: GroupData, element: number, u: Float64Array): void {
  for (let slot = nodeStart[element]; slot < nodeStart[element + 1]; slot++) {
    installation?.datum.set(u.subarray(3 * nodes[slot], 3 * nodes[slot] + 3), 3 * slot);
  }
}

/** One thread's view of a group, with its own scratch space. `u` is the element's 3n displacements. */
export interface ElementGroup {
  /** Writes the 3n internal forces, and the element's trial state. */
  force(out: Float64Array, element: number, u: Float64Array): void;
  /**
   * Writes a positive semi-definite iteration matrix, 3n × 3n and row-major. Only the node blocks on
   * and above the diagonal are read.
   */
  stiffness(out: Float64Array, element: number, u: Float64Array): void;
  /** Writes the forces without any inertia, and returns the elastic strain energy. A linear element needs none. */
  storedEnergy?(out: Float64Array, element: number, u: Float64Array): number;
  /** Notes where the element would be without acceleration. Only a group with `inertia` has it. */
  coastTo?(element: number, u: Float64Array): void;
}

/** Copies an element's displacements, since it was installed, out of the global vector; returns its number of nodes. */
export function gather(out: Float64Array, data: Connectivity, element: number, u: Float64Array): number {
  const { nodeStart, nodes, installation } = data;
  const first = nodeStart[element];
  const count = nodeStart[element + 1] - first;
  for (let a = 0; a < count; a++) {
    const from = 3 * nodes[first + a];
    out[3 * a] = u[from];
    out[3 * a + 1] = u[from + 1];
    out[3 * a + 2] = u[from + 2];
  }
  if (!installation) return count;
  if (isWaiting(data, element)) out.fill(0, 0, 3 * count);
  else for (let i = 0; i < 3 * count; i++) out[i] -= installation.datum[3 * first + i];
  return count;
}
