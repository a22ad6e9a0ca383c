// From a model and its mesh to what the solver sees: element groups, held dofs and loads, in N and mm.
import { type AxialData, type AxialElement, createAxialData } from "../../elements/axial.js";
import { type BrickData, createBrickData, POINT_SIZE, POINT_VOLUME } from "../../elements/brick-data.js";
import { BRICK_NODES, brickShape } from "../../elements/brick-shape.js";
import { cable } from "../../elements/cable.js";
import type { GroupData } from "../../elements/group.js";
import { brickRule } from "../../elements/quadrature.js";
import type { ShellData } from "../../elements/shell-data.js";
import { BarState, type BarSteel } from "../../materials/bar-steel.js";
import { elasticSolid, findMaterial, type Solid } from "../../materials/catalogue.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { addPadForces } from "../../mesh/loads.js";
import { bearingsOf, linearForces, prescribedEccentricity } from "../../mesh/support-forces.js";
import { BrickPart, CableRole, type Mesh, PLATE_STEEL } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { takesMoment } from "../../model/plan.js";
import { STEEL_MODULUS } from "../../model/resolve-steel.js";
import type { Model } from "../../model/types.js";
import type { Constraints } from "../../solver/equilibrium.js";
import { shearheadGroupData } from "../shearhead/steel.js";
import { spaceRadialCracks } from "./radial-cracks.js";
import { buildRig, type Rig } from "./rig.js";
import { slabConcrete } from "./scales.js";
import { buildStudHeads } from "./stud-heads.js";
import { supportZone } from "./support-zone.js";

/** m/s², and the mm³ in a m³ */
const GRAVITY = 9.81;
const CUBIC_METRE = 1e9;

export interface Structure {
  bricks: BrickData;
  cables: AxialData;
  shells: ShellData | null;
  rig: Rig;
  groups: GroupData[];
  coordinates: Float64Array;
  constraints: Constraints;
  /** The nodal forces of the slab's own weight. */
  dead: Float64Array;
  /** The same without the couple that the supports add. */
  ownWeight: Float64Array;
  /** Of the meshed part, N. */
  weight: number;
}

export function buildStructure(model: Model, mesh: Mesh, elastic: boolean): Structure {
  const bricks = buildBricks(model, mesh, elastic);
  const cables = buildCables(model, mesh, elastic);
  const shells = shearheadGroupData(model, mesh, elastic);
  const rig = buildRig(model, mesh, elastic ? "force" : model.support.control);
  const dead = new Float64Array(rig.fixed.length);
  const unitWeight = (model.concrete.density * GRAVITY) / CUBIC_METRE;
  const weight = elastic || !model.solver.selfWeight ? 0 : addWeight(dead, mesh, bricks, unitWeight);
  const ownWeight = dead.slice();
  if (weight > 0) addBalancingCouple(dead, model, mesh, weight);
  const rotations = { nodes: [...new Set(mesh.shells?.rotationNode)], lever: model.slab.thickness };
  return {
    bricks,
    cables,
    shells,
    rig,
    groups: [bricks, cables, shells, rig.ties, rig.links, buildStudHeads(model, mesh)].filter(
      (group) => group !== null,
    ),
    coordinates: rig.coordinates,
    constraints: { fixed: rig.fixed, rotations },
    dead,
    ownWeight,
    weight,
  };
}

function buildBricks(model: Model, mesh: Mesh, elastic: boolean): BrickData {
  const uncracked = elasticSolid(model.concrete);
  const materials: Solid[] = [];
  materials[BrickPart.slab] = elastic ? uncracked : slabConcrete(model);
  // A column has bars and links of its own, which keep it whole. Where it bends, they pass through the slab.
  materials[BrickPart.concreteColumn] = uncracked;
  materials[BrickPart.steelPlate] = elasticSolid(PLATE_STEEL);
  const { nodes, order, part } = mesh.bricks;
  const hasJoint = model.column.type === "concrete" && (mesh.sets.columnHead.length > 0 || takesMoment(model));
  const isJoint = (brick: number): boolean => {
    const [x, y] = brickCentre(mesh, brick);
    return hasJoint && distanceFrom(model.column, [x, y]) < 0;
  };
  const linked = materials.push({ ...materials[BrickPart.slab], hasLinks: !elastic }) - 1;
  const hasLinks = supportZone(model, mesh);
  const material = part.map((own, brick) =>
    isJoint(brick) ? BrickPart.concreteColumn : hasLinks[brick] ? linked : own,
  );
  const bricks = createBrickData({ coordinates: mesh.coordinates, nodes, order, material, materials });
  spaceRadialCracks(bricks, model, mesh, findMaterial(materials[BrickPart.slab]).radialCracks);
  return bricks;
}

function buildCables({ reinforcement, shearReinforcement }: Model, mesh: Mesh, elastic: boolean): AxialData {
  const { Es, hardening, fy, type } = reinforcement;
  const bars: BarSteel = { E: Es, fy, hardening, tensionOnly: false, ruptures: type === "frp" };
  const E = type === "frp" ? STEEL_MODULUS : Es;
  const legs: BarSteel = { E, fy: shearReinforcement?.fy ?? fy, hardening, tensionOnly: false };
  const steels = [bars, legs].map((steel) => (elastic ? { ...steel, fy: Number.MAX_VALUE } : steel));
  const { host, points, natural, area, role } = mesh.cables;
  const elements = Array.from(
    host,
    (brick, index): AxialElement =>
      cable({
        hostNodes: mesh.bricks.nodes.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1)),
        points: points.subarray(9 * index, 9 * index + 9),
        natural: natural.subarray(9 * index, 9 * index + 9),
        area: area[index],
        steel: role[index] === CableRole.shear ? 1 : 0,
      }),
  );
  const data = createAxialData(elements, steels);
  const prestrain = elastic ? 0 : (shearReinforcement?.prestress ?? 0) / E;
  for (let point = 0; point < data.volume.length; point++) {
    if (role[Math.floor(point / data.pointsPerElement)] !== CableRole.shear) continue;
    data.committed[BarState.size * point + BarState.plasticStrain] = -prestrain;
  }
  return data;
}

/** A couple on the supports moves the weight to where the load must act, so that M/V holds from the first step. */
function addBalancingCouple(dead: Float64Array, model: Model, mesh: Mesh, weight: number): void {
  const at = prescribedEccentricity(model);
  if (!at) return;
  const [x, y] = [0, 1].map((axis) => {
    let moment = 0;
    for (let node = 0; node < mesh.brickNodeCount; node++)
      moment -= dead[3 * node + 2] * mesh.coordinates[3 * node + axis];
    return moment / weight;
  });
  const bearings = bearingsOf(mesh);
  const [wanted, present] = [linearForces(bearings, at), linearForces(bearings, [x, y])];
  const couple = wanted.map((force, pad) => weight * (force - present[pad]));
  addPadForces(dead, mesh, couple);
}

/** Adds the slab's consistent nodal weights to `dead`, and returns their sum. */
function addWeight(dead: Float64Array, mesh: Mesh, bricks: BrickData, unitWeight: number): number {
  const shapes = ([2, 3] as const).map((order) =>
    brickRule(order).map(({ at }) => {
      const shape = new Float64Array(BRICK_NODES);
      brickShape(shape, ...at);
      return shape;
    }),
  );
  let total = 0;
  mesh.bricks.part.forEach((part, brick) => {
    if (part !== BrickPart.slab) return;
    shapes[bricks.order[brick] - 2].forEach((shape, point) => {
      const weight = unitWeight * bricks.points[POINT_SIZE * (bricks.pointStart[brick] + point) + POINT_VOLUME];
      for (let a = 0; a < BRICK_NODES; a++) dead[3 * bricks.nodes[BRICK_NODES * brick + a] + 2] -= weight * shape[a];
      total += weight;
    });
  });
  return total;
}
