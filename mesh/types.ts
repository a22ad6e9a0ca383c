// A slab, or the half or quarter of it that its symmetry leaves. z = 0 is the compression face; the column
// stands below it, held at its foot, and the supports pull the slab down.
import type { NodeWeights } from "../elements/group.js";
import type { Symmetry } from "./symmetry.js";

/** A drop panel and a capital are part of the slab. */
export const BrickPart = { slab: 0, concreteColumn: 1, steelPlate: 2, overlay: 3, collar: 4 } as const;

/** Of a loading plate, MPa. */
export const PLATE_STEEL = { E: 210_000, nu: 0.3 };

export interface Bricks {
  /** [brick][20], in VTK order; a brick's third natural axis is z. */
  nodes: Int32Array;
  /** A `BrickPart` for each brick. */
  part: Uint8Array;
  /** Gauss points along each axis: 3 in the refined zone, 2 outside it. */
  order: Uint8Array;
}

export const CableRole = { tension: 0, compression: 1, shear: 2, overlay: 3, tendon: 4 } as const;

/** Straight 3-node pieces of bar, each inside one brick: the slab's bars, then legs, an overlay's bars and tendons. */
export interface Cables {
  host: Int32Array;
  /** [cable][start, middle, end][3]: positions, and natural coordinates in the host. */
  points: Float64Array;
  natural: Float64Array;
  /** mm², halved for a bar in a symmetry plane. */
  area: Float64Array;
  /** A `CableRole` for each cable. */
  role: Uint8Array;
  /** Which bar, stud or tendon a cable is part of. Its cables follow each other from one end to the other. */
  bar: Int32Array;
}

/** The point supports, or the pieces of a support line. */
export interface Supports {
  /** [support][3] */
  points: Float64Array;
  /** Each support's mean displacement; the weights of a row sum to 1. */
  pads: NodeWeights;
  /** The part of the meshed part's load that each takes under equal forces; sums to 1. */
  share: Float64Array;
}

export const ShellPart = {
  web: 0,
  topFlange: 1,
  bottomFlange: 2,
  gusset: 3,
  column: 4,
  diaphragm: 5,
  edgeBeam: 6,
} as const;

/** Steel plates. A shell point moves with the concrete round it, or with a node of its own in the air. */
export interface Shells {
  /** [point][3] */
  points: Float64Array;
  translation: NodeWeights;
  /** The mesh node whose three dofs are the point's rotations. */
  rotationNode: Int32Array;
  /** Shell e has the points connectivity[start[e] … start[e + 1]): 8 or 6, in VTK order. */
  start: Int32Array;
  connectivity: Int32Array;
  thickness: Float64Array;
  /** A `ShellPart` for each shell. */
  part: Uint8Array;
}

/** The first bricks are the slab's, numbered layer × bricksPerLayer + cell from the bottom up. A drop's follow. */
export interface Layering {
  layers: number;
  bricksPerLayer: number;
}

/** Node numbers. A set that the mesh does not have is empty, and none holds a shell's rotation node. */
export interface NodeSets {
  /** The ends of the column below and above the slab. */
  columnFoot: Int32Array;
  columnHead: Int32Array;
  /** The nodes that the supports bear on. */
  supports: Int32Array;
  /** The slab's side faces at an edge or corner column. */
  freeEdges: Int32Array;
  /** On the mirror planes x = 0 and y = 0. */
  mirrorX: Int32Array;
  mirrorY: Int32Array;
  /** The slab's two faces: soffit[i] lies straight below top[i], under any drop or capital. An overlay lies on top. */
  top: Int32Array;
  soffit: Int32Array;
}

export interface Mesh {
  symmetry: Symmetry;
  sets: NodeSets;
  layering: Layering;
  /** [node][3]. The bricks' nodes come first; the shells' own nodes follow. */
  coordinates: Float64Array;
  brickNodeCount: number;
  /** [node][3]: 1 where a dof is held at zero. */
  fixed: Uint8Array;
  bricks: Bricks;
  cables: Cables;
  supports: Supports;
  shells: Shells | null;
}
