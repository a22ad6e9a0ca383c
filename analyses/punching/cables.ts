// The steel in the concrete, as one element for each cable of the mesh: bonded bars, and bolts and tendons that slide.

import { vec3 } from "gl-matrix";
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { cable } from "../../elements/cable.js";
import { type CableEnd, slidingCable } from "../../elements/sliding-cable.js";
import { BarState, type BarSteel } from "../../materials/bar-steel.js";
import type { Triple } from "../../mesh/brick-map.js";
import { cablesByBar, endsOf } from "../../mesh/cables.js";
import { createLocator } from "../../mesh/locate.js";
import { meshedTendons } from "../../mesh/tendons.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { STEEL_MODULUS } from "../../model/resolve-steel.js";
import { axisOf } from "../../model/tendons.js";
import type { Model } from "../../model/types.js";
import { type Bearing, underAnchor, underHead, weightsOf } from "./anchorages.js";
import type { ExtraNode } from "./rig.js";

/** A bolt or a tendon. */
interface Strand {
  cables: number[];
  /** What its start and its end bear on; nothing where it only passes through a mirror plane. */
  anchors: Bearing[][];
  slipAxis: number;
  slidesAt(point: Triple): boolean;
}

function bolts(model: Model, mesh: Mesh): Strand[] {
  if (model.shearReinforcement?.type !== "bolts") return [];
  const locate = createLocator(mesh);
  return cablesByBar(mesh.cables, CableRole.shear).map((cables) => ({
    cables,
    anchors: endsOf(mesh.cables.points, cables).map((end) => underHead(model, mesh, locate, end)),
    slipAxis: 2,
    slidesAt: () => true,
  }));
}

/** A bonded tendon slides only through its anchorage zones. */
function tendons(model: Model, mesh: Mesh): Strand[] {
  if (!model.tendons) return [];
  const locate = createLocator(mesh);
  const chains = cablesByBar(mesh.cables, CableRole.tendon);
  return meshedTendons(model, mesh.symmetry).map((tendon, k) => {
    const { group } = tendon;
    const ends = endsOf(mesh.cables.points, chains[k]);
    const anchored = ends.slice(mesh.symmetry[group.along] ? 1 : 0);
    return {
      cables: chains[k],
      anchors: ends.map((end) => (anchored.includes(end) ? underAnchor(model, mesh, locate, tendon, end) : [])),
      slipAxis: axisOf(group),
      slidesAt: (point) => !group.bonded || anchored.some((end) => vec3.distance(end, point) < model.slab.thickness),
    };
  });
}

/** For each of its cables, its two ends. `addSlip` gives the number of a new node. */
function endsAlong(mesh: Mesh, strand: Strand, addSlip: (node: ExtraNode) => number): [CableEnd, CableEnd][] {
  const { cables, anchors, slipAxis, slidesAt } = strand;
  const { points, natural, host } = mesh.cables;
  const held = [0, 1, 2].map((axis) => Number(axis !== slipAxis));
  const joints = cables.slice(1).map((cable) => endsOf(points, [cable])[0]);
  const slipNodes = [null, ...joints.map((at) => (slidesAt(at) ? addSlip({ at, held }) : null)), null];
  return cables.map((cable, k) => {
    const [start, end] = endsOf(natural, [cable]).map((place, side): CableEnd => {
      const anchor = k === side * (cables.length - 1) ? anchors[side] : [];
      const bearings = anchor.length > 0 ? anchor : [{ location: { brick: host[cable], natural: place }, share: 1 }];
      return { weights: weightsOf(mesh, bearings), slipNode: slipNodes[k + side] };
    });
    return [start, end];
  });
}

/** The steels of the model, and for each cable the index of its own. */
function steelsOf(model: Model, mesh: Mesh): { steels: BarSteel[]; steel: Uint8Array } {
  const { reinforcement, shearReinforcement, slab, tendons: groups = [] } = model;
  const { Es, hardening, fy, type } = reinforcement;
  const added = (own: number): BarSteel => ({
    E: type === "frp" ? STEEL_MODULUS : Es,
    fy: own,
    hardening,
    tensionOnly: false,
  });
  const steels: BarSteel[] = [
    { E: Es, fy, hardening, tensionOnly: false, ruptures: type === "frp" },
    added(shearReinforcement?.fy ?? fy),
  ];
  const overlay = slab.overlay ? steels.push(added(slab.overlay.fy)) - 1 : 0;
  const steel = mesh.cables.role.map((role) =>
    role === CableRole.overlay ? overlay : Number(role === CableRole.shear),
  );
  if (shearReinforcement?.type === "bolts") {
    // Its plates cannot pull on the concrete. One piece that goes slack frees the chain, and leaves its slips definite.
    const slackens = steels.push({ ...added(shearReinforcement.fy), tensionOnly: true }) - 1;
    for (const [foot] of cablesByBar(mesh.cables, CableRole.shear)) steel[foot] = slackens;
  }
  const chains = cablesByBar(mesh.cables, CableRole.tendon);
  for (const [k, { group }] of meshedTendons(model, mesh.symmetry).entries()) {
    for (const piece of chains[k]) steel[piece] = steels.length + groups.indexOf(group);
  }
  steels.push(...groups.map(({ Es: E, fy }) => ({ E, fy, hardening: E / 100, tensionOnly: false })));
  return { steels, steel };
}

/** The slip nodes are numbered on from `firstNode`. */
export function buildCables(
  model: Model,
  mesh: Mesh,
  elastic: boolean,
  firstNode: number,
): { cables: AxialData; slipNodes: ExtraNode[] } {
  const { host, points, natural, area } = mesh.cables;
  const { steels, steel } = steelsOf(model, mesh);
  const slipNodes: ExtraNode[] = [];
  const sliding = new Map<number, AxialElement>();
  for (const strand of [...bolts(model, mesh), ...tendons(model, mesh)]) {
    for (const [k, ends] of endsAlong(mesh, strand, (node) => firstNode + slipNodes.push(node) - 1).entries()) {
      const index = strand.cables[k];
      const [from, to] = endsOf(points, [index]);
      const span = to.map((at, axis) => at - from[axis]);
      sliding.set(
        index,
        slidingCable({ ends, span, slipAxis: strand.slipAxis, area: area[index], steel: steel[index] }),
      );
    }
  }
  const elements = Array.from(
    host,
    (brick, index): AxialElement =>
      sliding.get(index) ??
      cable({
        hostNodes: mesh.bricks.nodes.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1)),
        points: points.subarray(9 * index, 9 * index + 9),
        natural: natural.subarray(9 * index, 9 * index + 9),
        area: area[index],
        steel: steel[index],
      }),
  );
  const laws = steels.map((own) => (elastic ? { ...own, fy: Number.MAX_VALUE } : own));
  return { cables: createAxialData(elements, laws), slipNodes };
}

/** Gives unstrained cables a stress. While they wait to be installed it is constant, as on a jack. */
function prestress(data: AxialData, cables: number[], stress: number): void {
  for (const cable of cables) {
    for (let point = cable * data.pointsPerElement; point < (cable + 1) * data.pointsPerElement; point++) {
      data.committed[BarState.size * point + BarState.plasticStrain] = -stress / data.steels[data.steel[cable]].E;
    }
  }
}

export function prestressLegs({ shearReinforcement }: Model, mesh: Mesh, data: AxialData): void {
  prestress(data, cablesByBar(mesh.cables, CableRole.shear).flat(), shearReinforcement?.prestress ?? 0);
}

export function prestressTendons(model: Model, mesh: Mesh, data: AxialData): void {
  const chains = cablesByBar(mesh.cables, CableRole.tendon);
  for (const [k, { group }] of meshedTendons(model, mesh.symmetry).entries()) {
    prestress(data, chains[k], (1000 * group.force) / group.area);
  }
}
