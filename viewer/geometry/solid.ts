// Bodies made of 20-node bricks: the concrete as meshed, and steel plates given their thickness.
import { vec3 } from "gl-matrix";
import { BRICK_NATURAL, BRICK_NODES, brickShape } from "../../elements/brick-shape.js";
import type { Triple } from "../../mesh/brick-map.js";
import type { Location } from "../../mesh/locate.js";
import type { Symmetry } from "../../mesh/symmetry.js";
import type { Bricks, Mesh, Shells } from "../../mesh/types.js";
import { mirroredAxes } from "./mirrors.js";

export type Point = Triple;

export interface Solid {
  count: number;
  /** [brick][20][3] */
  points: Float32Array;
  /** [brick][20]: the row of the displacement array that moves each point. */
  nodes: Int32Array;
  /** [brick][6]: a `Face` for the faces r−, r+, s−, s+, t−, t+. */
  faces: Uint8Array;
  /** [brick]: 1 for one that is not drawn, as it has yet to be installed. */
  absent?: Uint8Array;
}

/** A `joint` lies between two parts, such as the slab and its column. */
export const Face = { inner: 0, joint: 1, outer: 2, symmetry: 3 } as const;

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
export const faceAxis = (face: number): number => face >> 1;
export const faceSide = (face: number): number => (face & 1 ? 1 : -1);
const FACE_CORNERS = [0, 1, 2, 3, 4, 5].map((face) =>
  CORNERS.filter((corner) => BRICK_NATURAL[corner][faceAxis(face)] === faceSide(face)),
);

/** The octants are numbered as the corners they hold. */
export function octantAt(r: number, s: number, t: number): number {
  return (s < 0 ? (r < 0 ? 0 : 1) : r < 0 ? 3 : 2) + (t < 0 ? 0 : 4);
}

const shape = new Float64Array(BRICK_NODES);

export function pointIn(solid: Solid, brick: number, natural: Readonly<Point>): Point {
  brickShape(shape, natural[0], natural[1], natural[2]);
  const point: Point = [0, 0, 0];
  for (let node = 0, at = 3 * BRICK_NODES * brick; node < BRICK_NODES; node++, at += 3) {
    for (let axis = 0; axis < 3; axis++) point[axis] += shape[node] * solid.points[at + axis];
  }
  return point;
}

/** A field of the solid's nodes, [node][component], at a place in a brick. */
export function interpolate(solid: Solid, { brick, natural }: Location, field: Float32Array, components = 1): number[] {
  brickShape(shape, natural[0], natural[1], natural[2]);
  const nodes = solid.nodes.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1));
  return Array.from({ length: components }, (_, i) =>
    nodes.reduce((sum, node, local) => sum + shape[local] * field[components * node + i], 0),
  );
}

const inSymmetryPlane = (symmetry: Symmetry, coordinates: Float64Array, ids: number[]): boolean =>
  mirroredAxes(symmetry).some((axis) => ids.every((id) => Math.abs(coordinates[3 * id + axis]) < 1e-3));

/** `without` are the `BrickPart`s to leave out. */
export function concreteSolid({ coordinates, bricks, symmetry }: Mesh, without: number[] = []): Solid {
  const count = bricks.part.length;
  const points = new Float32Array(3 * bricks.nodes.length);
  for (let at = 0; at < points.length; at++) points[at] = coordinates[3 * bricks.nodes[Math.floor(at / 3)] + (at % 3)];

  const absent = bricks.part.map((part) => Number(without.includes(part)));
  const faces = classifyFaces({ ...bricks, absent }, (corners) =>
    inSymmetryPlane(symmetry, coordinates, corners) ? Face.symmetry : Face.outer,
  );
  return { count, points, nodes: bricks.nodes, faces, absent };
}

/** `unshared` gives the kind of a face that only one brick has. */
function classifyFaces(
  { nodes, part, absent }: Pick<Bricks, "nodes" | "part"> & Pick<Solid, "absent">,
  unshared: (corners: number[], brick: number) => number,
): Uint8Array {
  const faces = new Uint8Array(6 * part.length);
  const seen = new Map<string, number>();
  for (let at = 0; at < faces.length; at++) {
    const brick = Math.floor(at / 6);
    if (absent?.[brick]) continue;
    const corners = FACE_CORNERS[at % 6].map((corner) => nodes[BRICK_NODES * brick + corner]);
    const key = corners.sort((a, b) => a - b).join();
    const twin = seen.get(key);
    // The two sides of a plate stand on the same points.
    if (twin === undefined || Math.floor(twin / 6) === brick) {
      seen.set(key, at);
      faces[at] = unshared(corners, brick);
    } else {
      faces[at] = faces[twin] = part[brick] === part[Math.floor(twin / 6)] ? Face.inner : Face.joint;
    }
  }
  return faces;
}

// Which point of a shell each node of its brick stands on. A triangle is a quadrilateral with one edge collapsed.
const QUADRILATERAL = [0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7, 0, 1, 2, 3];
const TRIANGLE = [0, 1, 2, 2, 0, 1, 2, 2, 3, 4, 2, 5, 3, 4, 2, 5, 0, 1, 2, 2];

export function plateSolid(shells: Shells, symmetry: Symmetry): Solid {
  const count = shells.part.length;
  const points = new Float32Array(3 * BRICK_NODES * count);
  const nodes = new Int32Array(BRICK_NODES * count);
  const pointOf = (id: number) => Array.from(shells.points.subarray(3 * id, 3 * id + 3)) as Point;
  for (let shell = 0; shell < count; shell++) {
    const ids = shells.connectivity.subarray(shells.start[shell], shells.start[shell + 1]);
    const [a, b, c] = [0, 1, 2].map((corner) => pointOf(ids[corner]));
    const normal = vec3.cross([0, 0, 0], vec3.sub(b, b, a), vec3.sub(c, c, a));
    vec3.normalize(normal, normal);
    // Half of a web in a plane of symmetry is analysed.
    const halved = inSymmetryPlane(symmetry, shells.points, Array.from(ids));
    const thickness = (halved ? 2 : 1) * shells.thickness[shell];
    for (const [node, source] of (ids.length === 8 ? QUADRILATERAL : TRIANGLE).entries()) {
      const at = BRICK_NODES * shell + node;
      const lift = (BRICK_NATURAL[node][2] * thickness) / 2;
      nodes[at] = ids[source];
      points.set(vec3.scaleAndAdd([0, 0, 0], pointOf(ids[source]), normal, lift), 3 * at);
    }
  }
  const faces = classifyFaces({ nodes, part: shells.part }, (corners, brick) => {
    const ids = Array.from(nodes.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1)));
    const mirrored =
      inSymmetryPlane(symmetry, shells.points, corners) && !inSymmetryPlane(symmetry, shells.points, ids);
    return mirrored ? Face.symmetry : Face.outer;
  });
  // Plates that meet at an angle, or differ in thickness, do not cover each other's edges.
  return { count, points, nodes, faces: faces.map((face) => (face === Face.joint ? Face.outer : face)) };
}
