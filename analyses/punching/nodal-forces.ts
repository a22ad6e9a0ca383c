// What is kept of the elements' nodal forces at each step: enough for the reactions and for any vertical cut.
import type { Mesh } from "../../mesh/types.js";
import type { Assembler } from "../../solver/assembly.js";
import type { NodalForces } from "../results/types.js";
import type { Structure } from "./structure.js";

/** An element of the connection itself: its group, its slots there, and the entry that each slot adds to. */
interface Member {
  group: number;
  first: number;
  entries: number[];
}

/** For each node, the first node on its vertical. */
function verticalsOf({ coordinates }: Mesh): Int32Array {
  const firsts = new Map<string, number>();
  return Int32Array.from({ length: coordinates.length / 3 }, (_, node) => {
    const key = `${Math.round(1000 * coordinates[3 * node])} ${Math.round(1000 * coordinates[3 * node + 1])}`;
    if (!firsts.has(key)) firsts.set(key, node);
    return firsts.get(key) as number;
  });
}

export class NodalForceReader {
  private readonly members: Member[] = [];
  private readonly stacks: Pick<NodalForces, "stackStart" | "stackNodes">;
  private readonly isRotation: Uint8Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly structure: Structure,
    private readonly assembler: Pick<Assembler, "elementForces">,
  ) {
    const verticals = verticalsOf(mesh);
    const [starts, stackNodes] = [new Map<string, number>(), [] as number[]];
    const outside: unknown[] = [structure.rig.ties, structure.rig.links, structure.restraint];
    for (const [group, { nodeStart, nodes }] of structure.groups.entries()) {
      if (outside.includes(structure.groups[group])) continue;
      for (let element = 0; element < nodeStart.length - 1; element++) {
        // A sliding cable's slip nodes come last, and put no force on the concrete.
        const own = [...nodes.subarray(nodeStart[element], nodeStart[element + 1])].filter(
          (node) => node < verticals.length,
        );
        const plan = [...new Set(own.map((node) => verticals[node]))].sort((a, b) => a - b);
        if (!starts.has(plan.join())) starts.set(plan.join(), stackNodes.push(...plan) - plan.length);
        const start = starts.get(plan.join()) as number;
        const entries = own.map((node) => start + plan.indexOf(verticals[node]));
        this.members.push({ group, first: nodeStart[element], entries });
      }
    }
    const stackStart = Int32Array.from([...starts.values(), stackNodes.length]);
    this.stacks = { stackStart, stackNodes: Int32Array.from(stackNodes) };
    this.isRotation = new Uint8Array(verticals.length);
    for (const node of mesh.shells?.rotationNode ?? []) this.isRotation[node] = 1;
  }

  /** As the last iteration left them. The forces include the artificial inertia, as those in equilibrium do. */
  read(): NodalForces {
    const { coordinates, sets } = this.mesh;
    const { groups, ownWeight } = this.structure;
    const stacked = new Float64Array(6 * this.stacks.stackNodes.length);
    const external = new Float64Array(coordinates.length);
    const forces = groups.map((_, group) => this.assembler.elementForces(group));
    for (const member of this.members) this.add(stacked, external, member, forces[member.group]);
    const reaction = (dof: number): number => external[dof] - ownWeight[dof];
    const ends = [...sets.columnFoot, ...sets.columnHead];
    return {
      stackStart: this.stacks.stackStart.slice(),
      stackNodes: this.stacks.stackNodes.slice(),
      stackForces: new Float32Array(stacked),
      column: Float32Array.from(ends.flatMap((node) => [0, 1, 2].map((i) => reaction(3 * node + i)))),
      supports: Float32Array.from(sets.supports, (node) => reaction(3 * node + 2)),
    };
  }

  private add(stacked: Float64Array, external: Float64Array, member: Member, forces: Float64Array): void {
    const { group, first, entries } = member;
    const { nodes } = this.structure.groups[group];
    const { coordinates } = this.mesh;
    for (let local = 0; local < entries.length; local++) {
      const node = nodes[first + local];
      const from = 3 * (first + local);
      const to = 6 * entries[local] + 3 * this.isRotation[node];
      for (let i = 0; i < 3; i++) {
        stacked[to + i] += forces[from + i];
        external[3 * node + i] += forces[from + i];
      }
      if (this.isRotation[node]) continue;
      stacked[to + 3] -= coordinates[3 * node + 2] * forces[from + 1];
      stacked[to + 4] += coordinates[3 * node + 2] * forces[from];
    }
  }
}
