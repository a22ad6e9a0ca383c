// Half of a concrete cantilever with an I section inside it, under a moment at its tip. The shells' points fall
// anywhere in the bricks.

import { createBrickData } from "../../elements/brick-data.js";
import { BRICK_NATURAL } from "../../elements/brick-shape.js";
import { createShellData } from "../../elements/shell-data.js";
import type { Vector } from "../../elements/shell-surface.js";
import { elasticSolid } from "../../materials/catalogue.js";
import { createLocator, pointWeights } from "../../mesh/locate.js";
import {
  connectivityOf,
  elasticPlate,
  meshPatches,
  type Patch,
  type ShellCase,
  type ShellNodes,
  solve,
} from "./structure.js";

const BEAM = { length: 1200, width: 160, depth: 200, E: 25_000, nu: 0.2 };
const STEEL = { level: 20, depth: 110, width: 100, flange: 10, web: 8, E: 200_000 };
const BRICKS: Vector = [8, 1, 3];
const TIP_TURN = 1e-3;

/** EI about the centroid of the transformed section, N mm². The steel does not displace concrete, as in a slab. */
function compositeStiffness(): number {
  const { depth, width, flange, web } = STEEL;
  const inner = depth - 2 * flange;
  const steelAxial = STEEL.E * (2 * width * flange + web * inner);
  const concreteAxial = BEAM.E * BEAM.width * BEAM.depth;
  const own =
    (STEEL.E * (width * depth ** 3 - (width - web) * inner ** 3) + BEAM.E * BEAM.width * BEAM.depth ** 3) / 12;
  return own + (STEEL.level ** 2 * steelAxial * concreteAxial) / (steelAxial + concreteAxial);
}

function brickBeam(): { points: Vector[]; nodes: Int32Array } {
  const points: Vector[] = [];
  const nodes: number[] = [];
  for (let brick = 0; brick < BRICKS[0] * BRICKS[2]; brick++) {
    for (const [r, s, t] of BRICK_NATURAL) {
      const x = (((brick % BRICKS[0]) + (1 + r) / 2) * BEAM.length) / BRICKS[0];
      const z = ((Math.floor(brick / BRICKS[0]) + (1 + t) / 2) / BRICKS[2] - 0.5) * BEAM.depth;
      const point: Vector = [x, ((1 + s) * BEAM.width) / 4, z];
      const known = points.findIndex((other) => other.join() === point.join());
      nodes.push(known >= 0 ? known : points.push(point) - 1);
    }
  }
  return { points, nodes: Int32Array.from(nodes) };
}

function steelPatches(): Patch[] {
  const { level, depth, width, flange, web, E } = STEEL;
  const lever = depth - flange;
  const flanges = [level - lever / 2, level + lever / 2].map(
    (z): Patch => ({
      place: (along, across) => [BEAM.length * along, (width / 2) * across, z],
      cells: [10, 1],
      section: elasticPlate(flange * (1 - web / width / 2), E, 0.3),
    }),
  );
  const section = elasticPlate(web / 2, E, 0.3);
  const place = (along: number, across: number): Vector => [BEAM.length * along, 0, level + lever * (across - 0.5)];
  return [...flanges, { place, cells: [10, 2], section }];
}

/** Turns the tip about two different axes, and combines the results so that no axial force is left. */
function bendingStiffness(shellNodes: ShellNodes): number {
  const concrete = brickBeam();
  const steel = meshPatches(steelPatches(), shellNodes);
  const coordinates = Float64Array.from([...concrete.points, ...steel.points].flat());
  const solid = { coordinates, bricks: { nodes: concrete.nodes } };
  const locate = createLocator(solid);
  const ties = steel.points.map((point) => {
    const location = locate(point);
    if (location === null) throw new Error("the steel lies outside the beam");
    return pointWeights(solid, location);
  });
  const { start, connectivity } = connectivityOf(ties.map(({ nodes }) => nodes));
  const layout = {
    points: Float64Array.from(steel.points.flat()),
    translation: { start, nodes: connectivity, weights: Float64Array.from(ties.flatMap(({ weights }) => weights)) },
    rotationNode: Int32Array.from(steel.points.keys(), (point) => concrete.points.length + point),
    ...connectivityOf(steel.shells),
  };
  const count = BRICKS[0] * BRICKS[2];
  const bricks = createBrickData({
    coordinates,
    nodes: concrete.nodes,
    order: new Uint8Array(count).fill(3),
    material: new Uint8Array(count),
    materials: [elasticSolid(BEAM)],
  });
  const groups = [bricks, createShellData(layout, steel.sections)];
  const fixed = Uint8Array.from(
    [
      ...concrete.points.map(([x, y, z]) => [x === 0 || x === BEAM.length, y === 0, x === 0 && y === 0 && z === 0]),
      ...steel.points.map(([x, y]) => [y === 0, x === 0, x === 0 || y === 0]),
    ].flat(),
    Number,
  );
  const tip = [...concrete.points.keys()].filter((node) => concrete.points[node][0] === BEAM.length);
  const [first, second] = [0, STEEL.level].map((axis) => {
    const u = new Float64Array(fixed.length);
    for (const node of tip) u[3 * node] = TIP_TURN * (concrete.points[node][2] - axis);
    const forces = solve({ groups, coordinates, fixed, u, loads: new Float64Array(u.length) });
    const total = (lever: (z: number) => number): number =>
      tip.reduce((sum, node) => sum + 2 * forces[3 * node] * lever(concrete.points[node][2]), 0);
    return { axial: total(() => 1), moment: total((z) => z) };
  });
  const moment = (first.moment * second.axial - second.moment * first.axial) / (second.axial - first.axial);
  return (moment * BEAM.length) / TIP_TURN;
}

export const embeddedSection: ShellCase = {
  name: "EI of a beam with an I section inside, kNm²",
  mesh: "10 × 4",
  reference: 1e-9 * compositeStiffness(),
  tolerance: 0.02,
  run: (nodes) => 1e-9 * bendingStiffness(nodes),
};
