// The bricks, bars and shells of a mesh as VTK grids, with what ParaView shows on each.
import { BRICK_NODES, brickShape } from "../../elements/brick-shape.js";
import type { Mesh, Shells } from "../../mesh/types.js";
import { NodalMeans } from "./nodal.js";
import type { StepFields } from "./types.js";
import { type VtkArray, VtkCell, type VtkData, type VtkGrid } from "./vtu.js";

export interface ParaviewPart {
  name: "bricks" | "bars" | "shells";
  grid: VtkGrid;
  data(fields: StepFields): VtkData;
}

type Part = Omit<ParaviewPart, "data"> & { data(fields: StepFields): Omit<VtkData, "field"> };

const OCTANTS = 8;

const scalars = (values: VtkArray["values"]): VtkArray => ({ values, components: 1 });
const vectors = (values: Float32Array): VtkArray => ({ values, components: 3 });
const tensors = (values: Float32Array): VtkArray => ({ values, components: 6 });

function uniformCells(count: number, nodes: number, type: number): Pick<VtkGrid, "offsets" | "types"> {
  return {
    offsets: Int32Array.from({ length: count }, (_, cell) => (cell + 1) * nodes),
    types: new Uint8Array(count).fill(type),
  };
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

function bricksPart(mesh: Mesh): Part {
  const { nodes, part } = mesh.bricks;
  const nodal = new NodalMeans(mesh);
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
        stress: tensors(nodal.tensors(fields.stress)),
        strain: tensors(nodal.tensors(fields.strain)),
        crack_width: scalars(nodal.maxima(fields.crackWidth)),
      },
      cell: { part: scalars(part), ...widestCracks(fields) },
    }),
  };
}

/** [point][20]: the host brick's shape functions at each point of each cable. */
function cableShapes({ cables: { natural } }: Mesh): Float64Array {
  const shapes = new Float64Array((BRICK_NODES * natural.length) / 3);
  for (let at = 0; at < natural.length; at += 3)
    brickShape(shapes.subarray((BRICK_NODES * at) / 3), natural[at], natural[at + 1], natural[at + 2]);
  return shapes;
}

function cableDisplacements({ cables, bricks }: Mesh, shapes: Float64Array, displacement: Float32Array): Float32Array {
  const moved = new Float32Array(cables.natural.length);
  for (let point = 0; 3 * point < moved.length; point++) {
    const first = BRICK_NODES * cables.host[Math.floor(point / 3)];
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let local = 0; local < BRICK_NODES; local++)
        sum += shapes[BRICK_NODES * point + local] * displacement[3 * bricks.nodes[first + local] + axis];
      moved[3 * point + axis] = sum;
    }
  }
  return moved;
}

function barsPart(mesh: Mesh): Part {
  const { points, role } = mesh.cables;
  const endsThenMiddle = [0, 2, 1];
  const shapes = cableShapes(mesh);
  return {
    name: "bars",
    grid: {
      points: new Float32Array(points),
      connectivity: Int32Array.from({ length: 3 * role.length }, (_, at) => at - (at % 3) + endsThenMiddle[at % 3]),
      ...uniformCells(role.length, 3, VtkCell.quadraticEdge),
    },
    data: (fields) => ({
      point: { displacement: vectors(cableDisplacements(mesh, shapes, fields.displacement)) },
      cell: {
        role: scalars(role),
        bar_stress: scalars(fields.barStress),
        plastic_strain: scalars(fields.barPlasticStrain),
      },
    }),
  };
}

function shellsPart({ points, connectivity, start, part }: Shells): Part {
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

/** Each holds the meshed part, and says in which planes that is to be reflected. */
export function paraviewParts(mesh: Mesh): ParaviewPart[] {
  const parts = [bricksPart(mesh)];
  if (mesh.cables.host.length > 0) parts.push(barsPart(mesh));
  if (mesh.shells) parts.push(shellsPart(mesh.shells));
  const field = { mirror_x: Number(mesh.symmetry.x), mirror_y: Number(mesh.symmetry.y) };
  return parts.map((part) => ({ ...part, data: (fields) => ({ ...part.data(fields), field }) }));
}
