// Problems that are no slab, on the product's own solver: a confined cube, a bar in tension and a notched beam.
import { hooksOfMaterials } from "../../elements/brick-body.js";
import type { BrickData } from "../../elements/brick-data.js";
import type { GroupData } from "../../elements/group.js";
import { concreteSolid, elasticSolid } from "../../materials/catalogue.js";
import type { Concrete } from "../../model/types.js";
import type { Stage } from "../../solver/problem.js";
import { Solution } from "../../solver/solution.js";
import { dot } from "../../solver/vectors.js";
import { singleThreadPool } from "../../solver/worker-pool.js";
import { Block, type Triple } from "./block.js";

export type Curve = { displacement: number; load: number }[];

interface Test {
  /** The largest step at a displacement. */
  step(displacement: number): number;
  isOver(curve: Curve): boolean;
  dead?: Float64Array;
  energyTolerance?: number;
  /** Elements beside the bricks. */
  others?: GroupData[];
}

/** Applies the dead load, then follows the block's pattern under displacement control. */
export function follow(block: Block, bricks: BrickData, test: Test): Curve {
  const { step, isOver, dead, energyTolerance = 1e-6, others = [] } = test;
  const { coordinates, fixed, pattern } = block;
  const tolerances = { energyTolerance, forceTolerance: Number.POSITIVE_INFINITY, maxIterations: 1000 };
  const curve: Curve = [];
  const stages: Stage[] = [
    { pattern: dead ?? new Float64Array(fixed.length), control: "load", until: 1, step: () => 1, tolerances },
    {
      pattern,
      control: "displacement",
      step: () => step(curve[curve.length - 1].displacement),
      tolerances,
      createHooks({ u, force }) {
        const hooks = hooksOfMaterials(bricks, { coordinates, u, mirrors: [false, false], evaluate: force });
        return { ...hooks, predicted: () => hooks.predicted(1, { part: 1, isDraft: false }) };
      },
    },
  ];
  const solution = new Solution(singleThreadPool(), { coordinates, groups: [bricks, ...others], fixed, stages });
  while (curve.length < 2 || !isOver(curve)) {
    const solved = solution.solveStep();
    const displacement = dot(pattern, solution.assembler.u);
    if (solved.verdict !== "converged") throw new Error(`no equilibrium at a displacement of ${displacement}`);
    curve.push(solution.accept(solved, ({ loads: [, load = 0] }) => ({ displacement, load })));
  }
  return curve;
}

export const peakOf = (curve: Curve): number => Math.max(...curve.map(({ load }) => load));

export const hasFallenTo =
  (part: number) =>
  (curve: Curve): boolean =>
    curve[curve.length - 1].load < part * peakOf(curve);

export function workOf(curve: Curve): number {
  return curve
    .slice(1)
    .reduce((sum, to, k) => sum + ((curve[k].load + to.load) / 2) * (to.displacement - curve[k].displacement), 0);
}

/** The strength of a cube under an all-round pressure, MPa. `sideways` is a second stress, as a part of the first. */
export function cubeStrength(concrete: Concrete, pressure: number, sideways = 0): number {
  const side = 100;
  const cube = (tractions: Triple): Block => {
    const block = new Block([1, 1, 1], (x, y, z) => [side * x, side * y, side * z]);
    for (const axis of [0, 1, 2]) {
      block.hold((...place) => place[axis] === 0, [axis]);
      block.pull(axis, tractions.map((traction, i) => (i === axis ? -traction : 0)) as Triple);
    }
    return block;
  };
  const block = cube([1, sideways, 0]);
  const curve = follow(block, block.data(2, [concreteSolid(concrete, side)]), {
    dead: cube([pressure, pressure, pressure]).pattern,
    step: () => 1e-4 * side ** 3,
    isOver: hasFallenTo(0.995),
  });
  return pressure + peakOf(curve);
}

/**
 * The work to break a beam 100 mm deep over a span of 400 mm, over Gf × its ligament. The notch is one brick wide and
 * half as deep as the beam, which is `layers` bricks deep. Its width changes by 2 % across the notch: under
 * perfect symmetry a crack cannot choose one half of its bricks, and releases up to twice as much.
 */
export function notchedBeamWork(concrete: Concrete, layers: number): number {
  const [depth, span, width] = [100, 400, 20];
  const size = depth / layers;
  // Five even bricks at mid-span, and three that widen on each side.
  const half = [0.5 * size, 1.5 * size, 2.5 * size, 0.2 * span, 0.33 * span, span / 2];
  const stations = [...half.map((at) => -at).reverse(), ...half];
  const count = stations.length - 1;
  const along = (place: number): number => {
    const cell = Math.min(count - 1, Math.floor(place * count));
    return stations[cell] + (place * count - cell) * (stations[cell + 1] - stations[cell]);
  };
  const taper = (at: number): number => 1 + 0.01 * Math.max(-1, Math.min(1, (2 * at) / size));
  const block = new Block([count, 1, layers], (x, y, z) => [along(x), width * y * taper(along(x)), depth * z]);
  const isCentral = (brick: number): boolean => brick % count === (count - 1) / 2;
  block.hold((x, _, z) => (x === 0 || x === 1) && z === 0, [2]);
  block.hold((x, _, z) => x === 0 && z === 0, [0]);
  block.hold((_, y) => y === 0, [1]);
  const loaded = block.where((x, y, z) => z === 1 && y % 1 === 0 && Math.abs(Math.abs(along(x)) - size) < 1e-6);
  for (const node of loaded) block.pattern[3 * node + 2] = -1 / loaded.length;
  const air = elasticSolid({ E: 1e-9 * concrete.E, nu: 0 });
  // The crack has one row of bricks to run in, so that the loads and supports dissipate nothing.
  const bricks = block.data(2, [concreteSolid(concrete, depth), elasticSolid(concrete), air], (brick) =>
    isCentral(brick) ? (brick < (count * layers) / 2 ? 2 : 0) : 1,
  );
  const step = (displacement: number): number => Math.max(0.004, displacement / 12);
  const curve = follow(block, bricks, { step, isOver: hasFallenTo(0.002), energyTolerance: 1e-4 });
  return workOf(curve) / (concrete.Gf * width * (depth / 2));
}
