// Shell problems with published or closed-form answers.
import type { Vector } from "../../elements/shell-surface.js";
import { embeddedSection } from "./embedded.js";
import {
  elasticPlate,
  isNear,
  meshPatches,
  type Patch,
  type ShellCase,
  type ShellNodes,
  Structure,
  solve,
} from "./structure.js";

/** The tip's movement along a unit force on it, for a strip clamped at x = 0. */
function tipMovement(patch: Patch, nodes: ShellNodes, dof: number): number {
  const structure = new Structure(meshPatches([patch], nodes));
  const tip = structure.select(([x]) => isNear(x, patch.place(1, 0)[0]));
  structure.hold(([x]) => x === 0);
  structure.loadEdge(tip, dof, 1);
  solve(structure);
  return structure.mean(tip, dof);
}

const STRAIGHT_BEAM: Patch = {
  place: (along, across) => [6 * along, 0.2 * across, 0],
  cells: [6, 1],
  section: elasticPlate(0.1, 1e7, 0.3),
};

const TWISTED_BEAM: Patch = {
  place(along, across) {
    const [offset, twist] = [1.1 * (across - 0.5), (along * Math.PI) / 2];
    return [12 * along, offset * Math.cos(twist), offset * Math.sin(twist)];
  },
  cells: [12, 2],
  section: elasticPlate(0.32, 29e6, 0.22),
};

/** A quarter of the roof; the deflection at the middle of its free edge. */
function scordelisLo(nodes: ShellNodes): number {
  const edge = (40 * Math.PI) / 180;
  const place = (along: number, across: number): Vector => [
    25 * along,
    25 * Math.sin(edge * across),
    25 * Math.cos(edge * across),
  ];
  const roof = new Structure(meshPatches([{ place, cells: [6, 6], section: elasticPlate(0.25, 4.32e8, 0) }], nodes));
  roof.mirror(0);
  roof.mirror(1);
  roof.hold(([x]) => isNear(x, 25), [1, 2, 3]);
  roof.loadSurface(2, -90);
  solve(roof);
  const middle = roof.select(([x, y]) => x === 0 && isNear(y, place(0, 1)[1]));
  return -roof.mean(middle, 2);
}

/** A quarter of a disc of unit radius and unit bending stiffness, under unit pressure. */
function clampedDisc(thickness: number): ShellCase {
  const nu = 0.3;
  const section = elasticPlate(thickness, (12 * (1 - nu * nu)) / thickness ** 3, nu);
  const rim = (along: number, across: number): Vector => {
    const angle = (across * Math.PI) / 4;
    return [0.5 + along * (Math.cos(angle) - 0.5), across / 2 + along * (Math.sin(angle) - across / 2), 0];
  };
  const places: Patch["place"][] = [
    (along, across) => [along / 2, across / 2, 0],
    rim,
    (along, across) => [rim(across, along)[1], rim(across, along)[0], 0],
  ];
  return {
    name: `Clamped disc, radius ${1 / thickness} t`,
    mesh: "3 × 3 × 3",
    reference: (1 + (16 * thickness ** 2) / (5 * (1 - nu))) / 64,
    tolerance: 0.02,
    run(nodes) {
      const patches = places.map((place): Patch => ({ place, cells: [3, 3], section }));
      const disc = new Structure(meshPatches(patches, nodes));
      disc.mirror(0);
      disc.mirror(1);
      disc.hold(([x, y]) => isNear(Math.hypot(x, y), 1));
      disc.loadSurface(2, 1);
      solve(disc);
      return disc.u[2];
    },
  };
}

/** A thin quarter ring in pure bending, which an element that locks in membrane cannot follow; its end's rotation. */
function thinRing(nodes: ShellNodes): number {
  const thickness = 1e-3;
  const place = (along: number, across: number): Vector => [
    Math.sin((along * Math.PI) / 2),
    0.4 * across,
    Math.cos((along * Math.PI) / 2),
  ];
  const section = elasticPlate(thickness, 12 / thickness ** 3 / 0.4, 0);
  const ring = new Structure(meshPatches([{ place, cells: [4, 1], section }], nodes));
  const end = ring.select(([, , z]) => isNear(z, 0));
  ring.hold(([x]) => x === 0);
  ring.loadEdge(end, 4, 1);
  solve(ring);
  return ring.mean(end, 4);
}

/** A column and a beam of unit length and stiffness, welded at a right angle; the beam's tip under a unit force. */
function foldedStrip(nodes: ShellNodes): number {
  const section = elasticPlate(0.01, 12 / 0.01 ** 3 / 0.2, 0);
  const legs: Patch[] = [
    { place: (along, across) => [0, 0.2 * across, along], cells: [3, 1], section },
    { place: (along, across) => [along, 0.2 * across, 1], cells: [3, 1], section },
  ];
  const frame = new Structure(meshPatches(legs, nodes));
  const tip = frame.select(([x]) => x === 1);
  frame.hold(([, , z]) => z === 0);
  frame.loadEdge(tip, 2, 1);
  solve(frame);
  return frame.mean(tip, 2);
}

const I_BEAM = { length: 600, depth: 100, width: 60, flange: 5, web: 4, fy: 250 };

/** The moment, kNm, at the root of half an I cantilever whose tip is turned far past yield. */
function plasticMoment(nodes: ShellNodes): number {
  const { length, depth, width, flange, web, fy } = I_BEAM;
  const steel = { E: 200_000, nu: 0.3, fy, hardening: 0 };
  const lever = depth - flange;
  const patches: Patch[] = [
    ...[-lever / 2, lever / 2].map(
      (z): Patch => ({
        place: (along, across) => [length * along, (width / 2) * across, z],
        cells: [4, 1],
        section: { thickness: flange * (1 - web / width / 2), offset: 0, steel },
      }),
    ),
    {
      place: (along, across) => [length * along, 0, lever * (across - 0.5)],
      cells: [4, 2],
      section: { thickness: web / 2, offset: 0, steel },
    },
  ];
  const beam = new Structure(meshPatches(patches, nodes));
  const turn = (10 * length * fy) / steel.E / (depth / 2);
  beam.mirror(0);
  beam.mirror(1);
  beam.hold(([x, , z]) => x === 0 && z === 0, [2]);
  beam.hold(
    ([x]) => x === length,
    [0, 4],
    ([, , z], dof) => (dof === 0 ? turn * z : turn),
  );
  const forces = solve(beam, 20, 1e-3);
  const moments = beam.select(([x]) => x === 0).map((at) => forces[6 * at] * beam.points[at][2] + forces[6 * at + 4]);
  return -2e-6 * moments.reduce((sum, moment) => sum + moment);
}

function plasticReference({ depth, width, flange, web, fy }: typeof I_BEAM): number {
  return 1e-6 * fy * (width * flange * (depth - flange) + (web * (depth - 2 * flange) ** 2) / 4);
}

function beamCase(name: string, patch: Patch, dof: number, reference: number): ShellCase {
  return {
    name,
    mesh: patch.cells.join(" × "),
    reference,
    tolerance: 0.02,
    run: (nodes) => tipMovement(patch, nodes, dof),
  };
}

export const SHELL_CASES: ShellCase[] = [
  beamCase("Straight cantilever, extension", STRAIGHT_BEAM, 0, 3e-5),
  beamCase("Straight cantilever, in-plane shear", STRAIGHT_BEAM, 1, 0.1081),
  beamCase("Straight cantilever, out-of-plane shear", STRAIGHT_BEAM, 2, 0.4321),
  beamCase("Twisted beam, in-plane shear", TWISTED_BEAM, 2, 5.424e-3),
  beamCase("Twisted beam, out-of-plane shear", TWISTED_BEAM, 1, 1.754e-3),
  { name: "Scordelis-Lo roof", mesh: "6 × 6", reference: 0.3024, tolerance: 0.02, run: scordelisLo },
  clampedDisc(0.2),
  clampedDisc(0.001),
  {
    name: "Quarter ring in bending, radius 1000 t",
    mesh: "4 × 1",
    reference: Math.PI / 2,
    tolerance: 0.02,
    run: thinRing,
  },
  { name: "Strip folded at a right angle", mesh: "6 × 1", reference: 4 / 3, tolerance: 0.02, run: foldedStrip },
  {
    name: "Plastic moment of an I cantilever, kNm",
    mesh: "4 × 4",
    reference: plasticReference(I_BEAM),
    tolerance: 0.03,
    run: plasticMoment,
  },
  embeddedSection,
];
