// The bricks, bars and shells of a mesh as VTK grids, with what ParaView shows on each.
import { BRICK_NODES, brickShape } from "../../elements/brick-shape.js";
import { BrickPart, type Mesh, type Shells } from "../../mesh/types.js";
import type { StepFields } from "./types.js";
import { type VtkArray, VtkCell, type VtkData, type VtkGrid } from "./vtu.js";

export interface ParaviewPart {
  name: "bricks" | "bars" | "shells";
  grid: VtkGrid;
  data(fields: StepFields): VtkData;
}

const OCTANTS = 8;
/** The two octants that touch each node of a brick; a corner has its own twice. */
const FIRST_OCTANT = [0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3];
const SECOND_OCTANT = [0, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 0, 5, 6, 7, 4, 4, 5, 6, 7];

const scalars = (values: VtkArray["values"]): VtkArray => ({ values, components: 1 });
const vectors = (values: Float32Array): VtkArray => ({ values, components: 3 });

function uniformCells(count: number, nodes: number, type: number): Pick<VtkGrid, "offsets" | "types"> {
  return {
    offsets: Int32Array.from({ length: count }, (_, cell) => (cell + 1) * nodes),
    types: new Uint8Array(count).fill(type),
  };
}

/** [brick][20]: each brick's share in the mean at its nodes. Steel has none at a node that concrete touches. */
function averagingWeights({ bricks, brickNodeCount }: Mesh): Float32Array {
  const isSteel = (slot: number): boolean => bricks.part[Math.floor(slot / BRICK_NODES)] === BrickPart.steelPlate;
  const concrete = new Int32Array(brickNodeCount);
  const steel = new Int32Array(brickNodeCount);
  for (let slot = 0; slot < bricks.nodes.length; slot++) (isSteel(slot) ? steel : concrete)[bricks.nodes[slot]]++;
  const weights = new Float32Array(bricks.nodes.length);
  for (let slot = 0; slot < weights.length; slot++) {
    const node = bricks.nodes[slot];
    if (!isSteel(slot)) weights[slot] = 1 / concrete[node];
    else if (concrete[node] === 0) weights[slot] = 1 / steel[node];
  }
  return weights;
}

function averageAtNodes(mesh: Mesh, weights: Float32Array, samples: Float32Array, components: number): VtkArray {
  const { nodes } = mesh.bricks;
  const values = new Float32Array(mesh.brickNodeCount * components);
  for (let brick = 0, slot = 0; slot < nodes.length; brick++) {
    for (let local = 0; local < BRICK_NODES; local++, slot++) {
      const first = (brick * OCTANTS + FIRST_OCTANT[local]) * components;
      const second = (brick * OCTANTS + SECOND_OCTANT[local]) * components;
      const target = nodes[slot] * components;
      const weight = weights[slot] / 2;
      for (let i = 0; i < components; i++) values[target + i] += weight * (samples[first + i] + samples[second + i]);
    }
  }
  return { values, components };
}

function widestCracks({ crackWidth, crackStrain, crackNormal }: StepFields): Record<string, VtkArray> {
  const count = crackWidth.length / OCTANTS;
  const width = new Float32Array(count);
  const strain = new Float32Array(count);
  const normal = new Float32Array(3 * count);
  for (let brick = 0; brick < count; brick++) {
    let widest = brick * OCTANTS;
    for (let at = widest + 1; at < (brick + 1) * OCTANTS; at++) if (crackWidth[at] > crackWidth[widest]) widest = at;
    width[brick] = crackWidth[widest];
    strain[brick] = crackStrain[widest];
    for (let axis = 0; axis < 3; axis++) normal[3 * brick + axis] = crackNormal[3 * widest + axis];
  }
  return { max_crack_width: scalars(width), max_crack_strain: scalars(strain), crack_normal: vectors(normal) };
}

function bricksPart(mesh: Mesh): ParaviewPart {
  const { nodes, part } = mesh.bricks;
  const weights = averagingWeights(mesh);
  return {
    name: "bricks",
    grid: {
      points: new Float32Array(mesh.coordinates.subarray(0, 3 * mesh.brickNodeCount)),
      connectivity: nodes,
      ...uniformCells(part.length, BRICK_NODES, VtkCell.quadraticBrick),
    },
    data: (fields) => ({
      point: {
        displacement: vectors(fields.displacement),
        stress: averageAtNodes(mesh, weights, fields.stress, 6),
        strain: averageAtNodes(mesh, weights, fields.strain, 6),
        crack_width: averageAtNodes(mesh, weights, fields.crackWidth, 1),
      },
      cell: { part: scalars(part), ...widestCracks(fields) },
    }),
  };
}

function cableDisplacements({ cables, bricks }: Mesh, displacement: Float32Array): Float32Array {
  const { natural, host } = cables;
  const moved = new Float32Array(natural.length);
  const shape = new Float64Array(BRICK_NODES);
  for (let at = 0; at < natural.length; at += 3) {
    brickShape(shape, natural[at], natural[at + 1], natural[at + 2]);
    const first = BRICK_NODES * host[Math.floor(at / 9)];
    for (let local = 0; local < BRICK_NODES; local++) {
      const node = 3 * bricks.nodes[first + local];
      for (let axis = 0; axis < 3; axis++) moved[at + axis] += shape[local] * displacement[node + axis];
    }
  }
  return moved;
}

function barsPart(mesh: Mesh): ParaviewPart {
  const { points, role } = mesh.cables;
  const endsThenMiddle = [0, 2, 1];
  return {
    name: "bars",
    grid: {
      points: new Float32Array(points),
      connectivity: Int32Array.from({ length: 3 * role.length }, (_, at) => at - (at % 3) + endsThenMiddle[at % 3]),
      ...uniformCells(role.length, 3, VtkCell.quadraticEdge),
    },
    data: (fields) => ({
      point: { displacement: vectors(cableDisplacements(mesh, fields.displacement)) },
      cell: {
        role: scalars(role),
        bar_stress: scalars(fields.barStress),
        plastic_strain: scalars(fields.barPlasticStrain),
      },
    }),
  };
}

function shellsPart({ points, connectivity, start, part }: Shells): ParaviewPart {
  const cellType = (shell: number): number =>
    start[shell + 1] - start[shell] === 8 ? VtkCell.quadraticQuad : VtkCell.quadraticTriangle;
  return {
    name: "shells",
    grid: {
      points: new Float32Array(points),
      connectivity,
      offsets: start.subarray(1),
      types: part.map((_, shell) => cellType(shell)),
    },
    data: (fields) => ({
      point: { displacement: vectors(fields.shellDisplacement) },
      cell: {
        part: scalars(part),
        von_mises_stress: scalars(fields.shellStress),
        plastic_strain: scalars(fields.shellPlasticStrain),
      },
    }),
  };
}

export function paraviewParts(mesh: Mesh): ParaviewPart[] {
  const parts = [bricksPart(mesh)];
  if (mesh.cables.host.length > 0) parts.push(barsPart(mesh));
  if (mesh.shells) parts.push(shellsPart(mesh.shells));
  return parts;
}
