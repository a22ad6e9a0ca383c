// How the supports pull on the slab: with given forces, or through stiff ties to one rigid frame.
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import { weightsRow } from "../../elements/group.js";
import { truss } from "../../elements/truss.js";
import { unitLoad } from "../../mesh/loads.js";
import { linksOf } from "../../mesh/restraints.js";
import { bearingsOf, type Plane, prescribedEccentricity, rigidMotions } from "../../mesh/support-forces.js";
import { wholeSlabFactor } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import type { Model, Support } from "../../model/types.js";
import { shearSpan } from "./scales.js";

export interface Rig {
  /** The mesh's, and after them the rig's own nodes. */
  coordinates: Float64Array;
  fixed: Uint8Array;
  /** The nodal forces of a unit downward pull. */
  pattern: Float64Array;
  ties: AxialData | null;
  /** The frame's rigid motions; the size of each is the rise of one of the rig's nodes. */
  motions: Plane[];
  /** The springs that stand for a floor's pin and its neighbouring bays. */
  links: AxialData | null;
}

/**
 * The stiffness of a quarter's ties, over E h³/a²; the uncracked quarter slab has about 0.5. Ties that go slack are
 * softer, like a bedding, which keeps the contact iteration short.
 */
const BEARING_STIFFNESS = 50;
const CLAMPING_STIFFNESS = 5000;
/** Over E h, which is about the stiffness of a node in the concrete. */
const LINK_STIFFNESS = 100;

export function buildRig(model: Model, mesh: Mesh, control: Support["control"]): Rig {
  if (control === "displacement") return frameRig(model, mesh);
  const pattern = unitLoad(model, mesh);
  const rig = { coordinates: mesh.coordinates, fixed: mesh.fixed, pattern, ties: null, motions: [], links: null };
  if (!model.floor) return rig;
  const ground = [1, 1, 1];
  return {
    ...rig,
    ...withNodes(model, mesh, [ground]),
    pattern: Float64Array.from([...pattern, 0, 0, 0]),
    links: linkSprings(model, mesh),
  };
}

/** The frame is loaded where the load must act, and is free to tilt. If that place is not given, it stays level. */
function frameRig(model: Model, mesh: Mesh): Rig {
  const { slab, support, concrete } = model;
  const { pads, share } = mesh.supports;
  const bearings = bearingsOf(mesh);
  const at = prescribedEccentricity(model);
  const motions = rigidMotions(bearings).slice(0, at ? undefined : 1);
  const nodes = motions.map((_, k) => mesh.fixed.length / 3 + k);
  const length = slab.thickness;
  const relative = (support.lift ? BEARING_STIFFNESS : CLAMPING_STIFFNESS) * (4 / wholeSlabFactor(mesh.symmetry));
  const area = (relative * slab.thickness ** 3 * length) / shearSpan(model) ** 2;
  const elements = bearings.points.map((point, pad) => {
    const onFrame = { nodes, weights: motions.map((motion) => motion(point)) };
    return truss(onFrame, weightsRow(pads, pad), [0, 0, length], share[pad] * area, 0);
  });
  const ties = createAxialData(elements, [
    { E: concrete.E, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: support.lift },
  ]);
  const pattern = new Float64Array(mesh.fixed.length + 3 * nodes.length);
  for (const [k, motion] of motions.entries()) pattern[3 * nodes[k] + 2] = -motion(at ?? [0, 0]);
  const held = nodes.map(() => [1, 1, 0]);
  return { ...withNodes(model, mesh, held), pattern, ties, motions, links: null };
}

/** Each link is a stiff spring to the ground, which is the node after the mesh's. */
function linkSprings(model: Model, mesh: Mesh): AxialData {
  const ground = { nodes: [mesh.fixed.length / 3], weights: [1] };
  const length = model.slab.thickness;
  const elements = linksOf(model, mesh).map(({ axis, ...end }): AxialElement => {
    const span = [0, 1, 2].map((along) => (along === axis ? length : 0));
    return truss(ground, end, span, LINK_STIFFNESS * length ** 2, 0);
  });
  return createAxialData(elements, [{ E: model.concrete.E, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: false }]);
}

/** The mesh with one more node for each triple of held dofs. Their place only guides the ordering of equations. */
function withNodes({ slab }: Model, mesh: Mesh, held: number[][]): Pick<Rig, "coordinates" | "fixed"> {
  const places = held.flatMap(() => [slab.size[0] / 2, slab.size[1] / 2, -slab.thickness]);
  return {
    coordinates: Float64Array.from([...mesh.coordinates, ...places]),
    fixed: Uint8Array.from([...mesh.fixed, ...held.flat()]),
  };
}
