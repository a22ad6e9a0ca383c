// From a model and its mesh to what the solver sees: element groups, held dofs and loads, in N and mm.

import type { AxialData } from "../../elements/axial.js";
import { type BrickData, createBrickData, POINT_SIZE, POINT_VOLUME } from "../../elements/brick-data.js";
import { BRICK_NODES, brickShape } from "../../elements/brick-shape.js";
import type { GroupData } from "../../elements/group.js";
import { brickRule } from "../../elements/quadrature.js";
import type { ShellData } from "../../elements/shell-data.js";
import { elasticSolid, findMaterial, type Solid } from "../../materials/catalogue.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { addPadForces } from "../../mesh/loads.js";
import { bearingsOf, linearForces, prescribedEccentricity } from "../../mesh/support-forces.js";
import { BrickPart, type Mesh, PLATE_STEEL } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { takesMoment } from "../../model/plan.js";
import type { Model } from "../../model/types.js";
import type { Constraints } from "../../solver/equilibrium.js";
import { shearheadGroupData } from "../shearhead/steel.js";
import { buildCables, prestressLegs, prestressTendons } from "./cables.js";
import { addEdgePressure, buildRestraint } from "./in-plane.js";
import { spaceRadialCracks } from "./radial-cracks.js";
import { buildRig, type Rig, withExtraNodes } from "./rig.js";
import { slabConcrete } from "./scales.js";
import { brickStrengths, withStrength } from "./strengths.js";
import { buildStudHeads } from "./stud-heads.js";
import { supportZone } from "./support-zone.js";
import { buildThroughBars } from "./through-bars.js";

/** m/s², and the mm³ in a m³ */
const GRAVITY = 9.81;
const CUBIC_METRE = 1e9;

export interface Structure {
  bricks: BrickData;
  cables: AxialData;
  shells: ShellData | null;
  rig: Rig;
  /** Of the legs, and the springs of `slab.inPlane.stiffness`. */
  heads: AxialData | null;
  restraint: AxialData | null;
  groups: GroupData[];
  coordinates: Float64Array;
  constraints: Constraints;
  /** The nodal forces of the slab's own weight, and of its in-plane stress. */
  dead: Float64Array;
  /** The same without the couple that the supports add. */
  ownWeight: Float64Array;
  /** Of the meshed part, N. */
  weight: number;
}

export function buildStructure(model: Model, mesh: Mesh, elastic: boolean): Structure {
  const bricks = buildBricks(model, mesh, elastic);
  const shells = shearheadGroupData(model, mesh, elastic);
  const supports = buildRig(model, mesh, elastic ? "force" : model.support.control);
  const { cables, slipNodes } = buildCables(model, mesh, elastic, supports.fixed.length / 3);
  const rig = withExtraNodes(supports, slipNodes);
  const [heads, restraint] = [buildStudHeads(model, mesh), buildRestraint(model, mesh)];
  const through = buildThroughBars(model, mesh, cables.steels[0]);
  const dead = new Float64Array(rig.fixed.length);
  const unitWeight = (model.concrete.density * GRAVITY) / CUBIC_METRE;
  // A footing's weight goes straight into the soil.
  const isWeightless = elastic || !model.solver.selfWeight || model.support.soil;
  const weight = isWeightless ? 0 : addWeight(dead, mesh, bricks, unitWeight);
  const ownWeight = dead.slice();
  if (weight > 0) addBalancingCouple(dead, model, mesh, weight);
  if (!elastic) {
    addEdgePressure(dead, model, mesh);
    prestressTendons(model, mesh, cables);
    if (model.shearReinforcement?.installedAt === undefined) prestressLegs(model, mesh, cables);
  }
  const rotations = { nodes: [...new Set(mesh.shells?.rotationNode)], lever: model.slab.thickness };
  return {
    bricks,
    cables,
    shells,
    rig,
    heads,
    restraint,
    groups: [bricks, cables, shells, rig.ties, rig.links, heads, restraint, through].filter((group) => group !== null),
    coordinates: rig.coordinates,
    constraints: { fixed: rig.fixed, rotations },
    dead,
    ownWeight,
    weight,
  };
}

function buildBricks(model: Model, mesh: Mesh, elastic: boolean): BrickData {
  const concreteOf = (fc: number): Solid => {
    const concrete = withStrength(model.concrete, fc);
    return elastic ? elasticSolid(concrete) : slabConcrete({ ...model, concrete });
  };
  const materials: Solid[] = [];
  materials[BrickPart.slab] = concreteOf(model.concrete.fc);
  // A column has bars and links of its own, which keep it whole. Where it bends, they pass through the slab.
  materials[BrickPart.concreteColumn] = elasticSolid(model.concrete);
  materials[BrickPart.steelPlate] = elasticSolid(PLATE_STEEL);
  const { nodes, order, part } = mesh.bricks;
  const hasJoint = model.column.type === "concrete" && (mesh.sets.columnHead.length > 0 || takesMoment(model));
  const isJoint = (brick: number): boolean => {
    const [x, y] = brickCentre(mesh, brick);
    return hasJoint && distanceFrom(model.column, [x, y]) < 0;
  };
  const [strengths, hasLinks] = [brickStrengths(model, mesh), supportZone(model, mesh)];
  const known = new Map([[String([model.concrete.fc, 0]), BrickPart.slab as number]]);
  const material = part.map((own, brick) => {
    if (isJoint(brick) || own === BrickPart.collar) return BrickPart.concreteColumn;
    if (own !== BrickPart.slab && own !== BrickPart.overlay) return own;
    const key = String([strengths[brick], hasLinks[brick]]);
    const index =
      known.get(key) ??
      materials.push({ ...concreteOf(strengths[brick]), hasLinks: hasLinks[brick] === 1 && !elastic }) - 1;
    known.set(key, index);
    return index;
  });
  const bricks = createBrickData({ coordinates: mesh.coordinates, nodes, order, material, materials });
  spaceRadialCracks(bricks, model, mesh, findMaterial(materials[BrickPart.slab]).radialCracks);
  return bricks;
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
