// The named sets of a mesh, read from its bricks. It runs in a browser too: no Node imports.
import { BRICK_NODES } from "../elements/brick-shape.js";
import { COINCIDENT } from "./point-set.js";
import { QUARTER } from "./symmetry.js";
import { BrickPart, type Layering, type Mesh, type NodeSets } from "./types.js";

/** A mesh as it was stored before it had a symmetry and sets. */
type BareMesh = Omit<Mesh, "symmetry" | "sets" | "layering">;

/** The local nodes of a brick's lower and upper face, in the same order. */
const LOWER_FACE = [0, 1, 2, 3, 8, 9, 10, 11];
const UPPER_FACE = [4, 5, 6, 7, 12, 13, 14, 15];

/** `edges` holds the x and the y of the free edges, and −∞ where there is none. */
export function nameSets(mesh: Omit<Mesh, "sets">, edges: number[] = [-Infinity, -Infinity]): NodeSets {
  const { coordinates, symmetry, shells, supports } = mesh;
  const turning = new Set(shells?.rotationNode);
  const nodes = Int32Array.from({ length: coordinates.length / 3 }, (_, node) => node).filter(
    (node) => !turning.has(node),
  );
  const isOn = (node: number, axis: number, at: number): boolean =>
    Math.abs(coordinates[3 * node + axis] - at) < COINCIDENT;
  const onPlane = (axis: number, at: number): Int32Array => nodes.filter((node) => isOn(node, axis, at));
  const { soffit, top } = slabFaces(mesh);
  const heights = Array.from(nodes, (node) => coordinates[3 * node + 2]);
  const [foot, head] = [Math.min, Math.max].map((pick) => heights.reduce((a, b) => pick(a, b)));
  const { bricks } = mesh;
  const isFlush = (part: number, brick: number): boolean =>
    part === BrickPart.overlay && isOn(bricks.nodes[BRICK_NODES * brick + UPPER_FACE[0]], 2, head);
  const none = new Int32Array();
  return {
    columnFoot: onPlane(2, foot),
    columnHead: isOn(top[0], 2, head) || bricks.part.some(isFlush) ? none : onPlane(2, head),
    supports: Int32Array.from(new Set(supports.pads.nodes)).sort(),
    freeEdges: slabNodes(mesh).filter((node) => edges.some((at, axis) => isOn(node, axis, at))),
    mirrorX: symmetry.x ? onPlane(0, 0) : none,
    mirrorY: symmetry.y ? onPlane(1, 0) : none,
    top,
    soffit,
  };
}

function slabNodes({ bricks }: BareMesh): Int32Array {
  const inSlab = (_: number, slot: number): boolean => bricks.part[Math.floor(slot / BRICK_NODES)] === BrickPart.slab;
  return Int32Array.from(new Set(bricks.nodes.filter(inSlab))).sort();
}

function slabFaces({ bricks, layering }: Omit<Mesh, "sets">): Pick<NodeSets, "soffit" | "top"> {
  const below = new Map<number, number>();
  for (const [brick, part] of bricks.part.entries()) {
    if (part !== BrickPart.slab) continue;
    const nodes = bricks.nodes.subarray(BRICK_NODES * brick);
    for (const [slot, upper] of UPPER_FACE.entries()) below.set(nodes[upper], nodes[LOWER_FACE[slot]]);
  }
  const { layers, bricksPerLayer } = layering;
  const top = new Set<number>();
  for (let brick = (layers - 1) * bricksPerLayer; brick < layers * bricksPerLayer; brick++) {
    for (const upper of UPPER_FACE) top.add(bricks.nodes[BRICK_NODES * brick + upper]);
  }
  const lowest = (node: number): number => {
    const next = below.get(node);
    return next === undefined ? node : lowest(next);
  };
  return { top: Int32Array.from(top), soffit: Int32Array.from(top, lowest) };
}

function quarterLayering({ coordinates, bricks }: BareMesh): Layering {
  const base = (brick: number): number => coordinates[3 * bricks.nodes[BRICK_NODES * brick] + 2];
  const slab = Array.from(bricks.part.keys()).filter((brick) => bricks.part[brick] === BrickPart.slab);
  const bricksPerLayer = slab.filter((brick) => base(brick) === 0).length;
  return { layers: slab.length / bricksPerLayer, bricksPerLayer };
}

/** A stored mesh with no symmetry is a quarter. */
export function completeMesh(stored: BareMesh | Mesh): Mesh {
  if ("symmetry" in stored) return stored;
  const mesh = { ...stored, symmetry: QUARTER, layering: quarterLayering(stored) };
  return { ...mesh, sets: nameSets(mesh) };
}
