// Internal forces and the iteration matrix, on all threads. Every sum is taken in an order that does not
// depend on the number of threads, so neither does any result.
import { type Connectivity, type ElementGroup, type GroupData, gather, isWaiting } from "../elements/group.js";
import { createGroup } from "../elements/kinds.js";
import { sharedFloats, sharedInts } from "../materials/shared-memory.js";
import type { BlockPattern } from "./linear-solver.js";
import { buildTopology, type Topology } from "./topology.js";
import { dot } from "./vectors.js";
import type { JobKind, PoolThread, WorkerPool } from "./worker-pool.js";

const Operation = { force: 0, stiffness: 1, commit: 2, energy: 3, coast: 4 } as const;
/** Elements that a thread takes at a time. */
const BATCH = 16;
/** An element that is not yet installed has this part of its stiffness, in the matrix alone: its own nodes then follow. */
const PLACEHOLDER_STIFFNESS = 1e-7;

interface AssemblyData {
  groups: GroupData[];
  topology: Topology;
  fixed: Uint8Array;
  u: Float64Array;
  internal: Float64Array;
  materialForce: Float64Array;
  /** [element] */
  energies: Float64Array;
  values: Float64Array;
  /** [slot][3]: each element's forces, before they are summed at the nodes; and the same without inertia. */
  slotForces: Float64Array;
  slotMaterialForces: Float64Array;
  /** The next free element: of all, then of each colour. */
  queues: Int32Array;
}

export interface Assembler {
  readonly pattern: BlockPattern;
  /** The displacements that `force` and `stiffness` read. */
  readonly u: Float64Array;
  /** Written by `force`; at a fixed dof it is the reaction. */
  readonly internal: Float64Array;
  /** Written by `storedEnergy`: the same without inertia. */
  readonly materialForce: Float64Array;
  /** Written by `stiffness`; a fixed dof has a row of the identity. */
  readonly values: Float64Array;
  force(): void;
  /** [slot in its `nodes`][3]: the forces of a group's elements, as the last call of `force` left them. */
  elementForces(group: number): Float64Array;
  stiffness(): void;
  /** Makes the trial history of every point its committed one. */
  commit(): void;
  storedEnergy(): number;
  /** From now on, groups that soften resist any move from the present displacements with this part of their stiffness. */
  setInertia(part: number): void;
  /** Whether a law's own iteration failed in the last call of `force`. */
  hasLawFailed(): boolean;
}

export function createAssembler(pool: WorkerPool, groups: GroupData[], fixed: Uint8Array): Assembler {
  const topology = buildTopology(groups, fixed.length / 3);
  const data: AssemblyData = {
    groups,
    topology,
    fixed,
    u: sharedFloats(fixed.length),
    internal: sharedFloats(fixed.length),
    materialForce: sharedFloats(fixed.length),
    energies: sharedFloats(topology.group.length),
    values: sharedFloats(9 * topology.pattern.columns.length),
    slotForces: sharedFloats(3 * topology.nodeSlots.length),
    slotMaterialForces: sharedFloats(3 * topology.nodeSlots.length),
    queues: sharedInts(topology.colourStart.length),
  };
  const job = pool.start(ASSEMBLY_JOB, data);
  const run = (operation: number): void => {
    data.queues.fill(0);
    job(operation);
  };
  const { u, internal, materialForce, values } = data;
  return {
    ...{ pattern: topology.pattern, u, internal, materialForce, values },
    force() {
      for (const { lawFailed } of groups) lawFailed?.fill(0);
      run(Operation.force);
    },
    elementForces(group) {
      const first = groups.slice(0, group).reduce((slots, { nodes }) => slots + nodes.length, 0);
      return data.slotForces.subarray(3 * first, 3 * (first + groups[group].nodes.length));
    },
    stiffness: () => run(Operation.stiffness),
    commit: () => run(Operation.commit),
    storedEnergy() {
      run(Operation.energy);
      return data.energies.reduce((sum, energy) => sum + energy, 0);
    },
    setInertia(part) {
      for (const { inertia } of groups) inertia?.fill(part);
      if (part > 0) run(Operation.coast);
    },
    hasLawFailed: () => groups.some(({ lawFailed }) => lawFailed?.[0] === 1),
  };
}

export const ASSEMBLY_JOB: JobKind<AssemblyData> = {
  name: "assembly",
  create(data, thread) {
    const worker = new AssemblyWorker(data, thread);
    return (operation) => {
      if (operation === Operation.force) worker.force(false);
      else if (operation === Operation.energy) worker.force(true);
      else if (operation === Operation.coast) worker.coast();
      else if (operation === Operation.stiffness) worker.stiffness();
      else worker.commit();
    };
  },
};

class AssemblyWorker {
  private readonly data: AssemblyData;
  private readonly thread: PoolThread;
  private readonly groups: ElementGroup[];
  /** Objects of one shape: reading a field is slow where they have many. */
  private readonly connectivity: Connectivity[];
  private readonly displacements: Float64Array;
  private readonly forces: Float64Array;
  private readonly matrix: Float64Array;
  /** Where each column's block lies in the row being filled. */
  private readonly blockOf: Int32Array;

  constructor(data: AssemblyData, thread: PoolThread) {
    this.data = data;
    this.thread = thread;
    this.groups = data.groups.map(createGroup);
    this.connectivity = data.groups.map(({ nodeStart, nodes, installation }) => ({ nodeStart, nodes, installation }));
    const dofs = 3 * data.topology.mostNodes;
    this.displacements = new Float64Array(dofs);
    this.forces = new Float64Array(dofs);
    this.matrix = new Float64Array(dofs * dofs);
    this.blockOf = new Int32Array(data.topology.pattern.nodeCount);
  }

  /** This thread's part of `length` items. */
  private share(length: number): [from: number, to: number] {
    const { rank, size } = this.thread;
    return [Math.floor((length * rank) / size), Math.floor((length * (rank + 1)) / size)];
  }

  /** At rest the forces have no inertia, and each element's energy is found too. */
  force(isAtRest: boolean): void {
    const { data } = this;
    const { topology, queues } = data;
    const slotForces = isAtRest ? data.slotMaterialForces : data.slotForces;
    const count = topology.group.length;
    for (let first = Atomics.add(queues, 0, BATCH); first < count; first = Atomics.add(queues, 0, BATCH)) {
      const end = Math.min(count, first + BATCH);
      for (let element = first; element < end; element++) this.elementForce(slotForces, element, isAtRest);
    }
    this.thread.barrier();
    this.sumAtNodes(
      isAtRest ? data.materialForce : data.internal,
      slotForces,
      ...this.share(topology.pattern.nodeCount),
    );
  }

  private elementForce(slotForces: Float64Array, element: number, isAtRest: boolean): void {
    const { forces, displacements } = this;
    const { topology, u, energies } = this.data;
    const group = this.groups[topology.group[element]];
    const local = topology.local[element];
    const dofs = 3 * gather(displacements, this.connectivity[topology.group[element]], local, u);
    if (isAtRest && group.storedEnergy) energies[element] = group.storedEnergy(forces, local, displacements);
    else {
      group.force(forces, local, displacements);
      if (isAtRest) energies[element] = dot(forces.subarray(0, dofs), displacements) / 2;
    }
    const to = 3 * topology.slotStart[element];
    for (let i = 0; i < dofs; i++) slotForces[to + i] = forces[i];
  }

  coast(): void {
    const { topology, groups, u } = this.data;
    const [from, to] = this.share(topology.group.length);
    for (let element = from; element < to; element++) {
      const group = topology.group[element];
      if (!groups[group].inertia) continue;
      gather(this.displacements, this.connectivity[group], topology.local[element], u);
      this.groups[group].coastTo?.(topology.local[element], this.displacements);
    }
  }

  private sumAtNodes(internal: Float64Array, slotForces: Float64Array, from: number, to: number): void {
    const { nodeSlotStart, nodeSlots } = this.data.topology;
    for (let node = from; node < to; node++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let k = nodeSlotStart[node], end = nodeSlotStart[node + 1]; k < end; k++) {
        const slot = 3 * nodeSlots[k];
        x += slotForces[slot];
        y += slotForces[slot + 1];
        z += slotForces[slot + 2];
      }
      internal[3 * node] = x;
      internal[3 * node + 1] = y;
      internal[3 * node + 2] = z;
    }
  }

  stiffness(): void {
    const { values, queues } = this.data;
    const { colourStart, byColour, pattern } = this.data.topology;
    values.fill(0, ...this.share(values.length));
    this.thread.barrier();
    for (let colour = 1; colour < colourStart.length; colour++) {
      const first = colourStart[colour - 1];
      for (
        let k = Atomics.add(queues, colour, 1);
        first + k < colourStart[colour];
        k = Atomics.add(queues, colour, 1)
      ) {
        this.elementStiffness(byColour[first + k]);
      }
      this.thread.barrier();
    }
    this.holdFixedDofs(...this.share(pattern.nodeCount));
  }

  private elementStiffness(element: number): void {
    const { matrix, blockOf } = this;
    const { topology, values, u } = this.data;
    const { rowStart, columns } = topology.pattern;
    const data = this.connectivity[topology.group[element]];
    const local = topology.local[element];
    const count = gather(this.displacements, data, local, u);
    this.groups[topology.group[element]].stiffness(matrix, local, this.displacements);
    const first = data.nodeStart[local];
    const dofs = 3 * count;
    if (isWaiting(data, local)) for (let i = 0; i < dofs * dofs; i++) matrix[i] *= PLACEHOLDER_STIFFNESS;
    for (let a = 0; a < count; a++) {
      const row = data.nodes[first + a];
      for (let block = rowStart[row]; block < rowStart[row + 1]; block++) blockOf[columns[block]] = block;
      for (let b = 0; b < count; b++) {
        const column = data.nodes[first + b];
        if (column < row) continue;
        // The element gives only its upper blocks; a lower one is read transposed.
        const from = b >= a ? 3 * (a * dofs + b) : 3 * (b * dofs + a);
        const down = b >= a ? dofs : 1;
        const across = b >= a ? 1 : dofs;
        const to = 9 * blockOf[column];
        for (let i = 0; i < 3; i++) {
          values[to + 3 * i] += matrix[from + i * down];
          values[to + 3 * i + 1] += matrix[from + i * down + across];
          values[to + 3 * i + 2] += matrix[from + i * down + 2 * across];
        }
      }
    }
  }

  private holdFixedDofs(from: number, to: number): void {
    const { fixed, values } = this.data;
    const { rowStart, columns } = this.data.topology.pattern;
    for (let row = from; row < to; row++) {
      const rowHeld = fixed[3 * row] | fixed[3 * row + 1] | fixed[3 * row + 2];
      for (let block = rowStart[row]; block < rowStart[row + 1]; block++) {
        const column = columns[block];
        if (!(rowHeld | fixed[3 * column] | fixed[3 * column + 1] | fixed[3 * column + 2])) continue;
        for (let i = 0; i < 3; i++) {
          for (let j = 0; j < 3; j++) {
            if (fixed[3 * row + i] | fixed[3 * column + j])
              values[9 * block + 3 * i + j] = row === column && i === j ? 1 : 0;
          }
        }
      }
    }
  }

  commit(): void {
    for (const { committed, trial } of this.data.groups) {
      const [from, to] = this.share(trial.length);
      committed.set(trial.subarray(from, to), from);
    }
  }
}
