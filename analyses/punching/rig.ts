// How the supports pull on the slab: with given forces, or through stiff ties to one rigid frame.

import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import { weightsRow } from "../../elements/group.js";
import { truss } from "../../elements/truss.js";
import { addPadForces, swayForces, swayLever, swayPoint, unitLoad } from "../../mesh/loads.js";
import { type Link, linksOf, swayLinks } from "../../mesh/restraints.js";
import { bearingsOf, type Plane, prescribedEccentricity, rigidMotions } from "../../mesh/support-forces.js";
import { wholeSlabFactor } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import { swayOf } from "../../model/plan.js";
import type { Model, Support } from "../../model/types.js";
import { shearSpan } from "./scales.js";

export interface Rig {
  /** The mesh's, and after them the rig's own nodes. */
  coordinates: Float64Array;
  fixed: Uint8Array;
  /** The nodal forces of a unit downward pull. */
  pattern: Float64Array;
  /** Those of a couple that sways the storey; its displacement is the drift times `swayLever`. */
  sway: Float64Array | null;
  ties: AxialData | null;
  /** The frame's rigid motions; the size of each is the rise of one of the rig's nodes. */
  motions: Plane[];
  /** The springs that stand for a floor's pin and its neighbouring bays. */
  links: AxialData | null;
}

/** A node outside the mesh. Its place only guides the ordering of equations. */
export interface ExtraNode {
  at: number[];
  held: number[];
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
  if (model.floor) return floorRig(model, mesh);
  if (control === "displacement") return frameRig(model, mesh);
  const rig = { ...bareRig(mesh), pattern: unitLoad(model, mesh) };
  if (!model.load.drift) return rig;
  const sway = new Float64Array(mesh.fixed.length);
  addPadForces(sway, mesh, swayForces(model, bearingsOf(mesh)));
  return { ...rig, sway };
}

function bareRig({ coordinates, fixed }: Mesh): Rig {
  return {
    coordinates,
    fixed,
    pattern: new Float64Array(fixed.length),
    sway: null,
    ties: null,
    motions: [],
    links: null,
  };
}

/** Its nodes are the ground and, if it sways, the shift between its mid-span faces. */
function floorRig(model: Model, mesh: Mesh): Rig {
  const loaded = { ...bareRig(mesh), pattern: unitLoad(model, mesh) };
  const ground = mesh.fixed.length / 3;
  const links = linkSprings(model, ground, [...linksOf(model, mesh), ...swayLinks(model, mesh, ground + 1)]);
  const axis = swayOf(model)?.axis;
  if (axis === undefined) return { ...withNodes(model, loaded, [[1, 1, 1]]), links };
  const holdsShift = [0, 1].map((along) => Number(along !== axis || model.floor?.restrained));
  const rig = withNodes(model, loaded, [
    [1, 1, 1],
    [...holdsShift, 0],
  ]);
  const sway = new Float64Array(rig.fixed.length);
  sway[3 * (ground + 1) + 2] = -swayLever(model) / model.slab.size[axis];
  return { ...rig, sway, links };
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
  const lever = swayPoint(model);
  const sway = lever && new Float64Array(pattern.length);
  if (sway) for (const [k, motion] of motions.entries()) sway[3 * nodes[k] + 2] = motion([0, 0]) - motion(lever);
  return { ...withNodes(model, bareRig(mesh), held), pattern, sway, ties, motions };
}

/** Each link is a stiff spring to the ground. */
function linkSprings(model: Model, groundNode: number, links: Link[]): AxialData {
  const ground = { nodes: [groundNode], weights: [1] };
  const length = model.slab.thickness;
  const elements = links.map(({ axis, ...end }): AxialElement => {
    const span = [0, 1, 2].map((along) => (along === axis ? length : 0));
    return truss(ground, end, span, LINK_STIFFNESS * length ** 2, 0);
  });
  return createAxialData(elements, [{ E: model.concrete.E, fy: Number.MAX_VALUE, hardening: 0, tensionOnly: false }]);
}

/** The rig with one more node for each triple of held dofs. */
function withNodes({ slab }: Model, rig: Rig, held: number[][]): Rig {
  const at = [slab.size[0] / 2, slab.size[1] / 2, -slab.thickness];
  return withExtraNodes(
    rig,
    held.map((dofs) => ({ at, held: dofs })),
  );
}

export function withExtraNodes(rig: Rig, nodes: ExtraNode[]): Rig {
  if (nodes.length === 0) return rig;
  const unloaded = (forces: Float64Array): Float64Array =>
    Float64Array.from([...forces, ...nodes.flatMap(() => [0, 0, 0])]);
  return {
    ...rig,
    coordinates: Float64Array.from([...rig.coordinates, ...nodes.flatMap(({ at }) => at)]),
    fixed: Uint8Array.from([...rig.fixed, ...nodes.flatMap(({ held }) => held)]),
    pattern: unloaded(rig.pattern),
    sway: rig.sway && unloaded(rig.sway),
  };
}
