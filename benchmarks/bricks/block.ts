// Small problems on a mapped block of bricks, run through the product's own assembler and solvers.
import { type BrickData, createBrickData } from "../../elements/brick-data.js";
import { BRICK_NATURAL, brickShape, brickShapeSlopes } from "../../elements/brick-shape.js";
import type { GroupData } from "../../elements/group.js";
import { GAUSS } from "../../elements/quadrature.js";
import type { Solid } from "../../materials/catalogue.js";
import { type Assembler, createAssembler } from "../../solver/assembly.js";
import { type Constraints, Equilibrium } from "../../solver/equilibrium.js";
import { createLinearSolver } from "../../solver/sparse/index.js";
import { Stopwatch } from "../../solver/stopwatch.js";
import { singleThreadPool } from "../../solver/worker-pool.js";

export type Triple = [number, number, number];

const TIGHT = { energyTolerance: 1e-18, forceTolerance: 1e-4, maxIterations: 200 };

export class Block {
  readonly coordinates: Float64Array;
  /** Each node's place in the unit cube that is mapped. */
  readonly places: Triple[] = [];
  readonly bricks: number[][] = [];
  readonly fixed: Uint8Array;
  readonly pattern: Float64Array;

  constructor(counts: Triple, map: (...place: Triple) => Triple) {
    const numbers = new Map<string, number>();
    for (let brick = 0; brick < counts[0] * counts[1] * counts[2]; brick++) {
      const cell = [
        brick % counts[0],
        Math.floor(brick / counts[0]) % counts[1],
        Math.floor(brick / counts[0] / counts[1]),
      ];
      const nodes = BRICK_NATURAL.map((natural) => {
        const place = natural.map((at, i) => (2 * cell[i] + 1 + at) / (2 * counts[i])) as Triple;
        const number = numbers.get(place.join()) ?? this.places.push(place) - 1;
        numbers.set(place.join(), number);
        return number;
      });
      this.bricks.push(nodes);
    }
    this.coordinates = Float64Array.from(this.places.flatMap((place) => map(...place)));
    this.fixed = new Uint8Array(this.coordinates.length);
    this.pattern = new Float64Array(this.coordinates.length);
  }

  where(test: (...place: Triple) => boolean): number[] {
    return this.places.flatMap((place, node) => (test(...place) ? [node] : []));
  }

  hold(test: (...place: Triple) => boolean, axes: number[]): void {
    for (const node of this.where(test)) for (const axis of axes) this.fixed[3 * node + axis] = 1;
  }

  /** Adds a uniform traction on the far face of the block's axis `face`. */
  pull(face: number, traction: Triple): void {
    const [shape, slopes] = [new Float64Array(20), new Float64Array(60)];
    const [first, second] = [(face + 1) % 3, (face + 2) % 3];
    for (const nodes of this.bricks.filter((brick) => this.places[brick[6]][face] === 1)) {
      for (const [a, b] of GAUSS[3].flatMap((a) => GAUSS[3].map((b) => [a, b]))) {
        const at: Triple = [1, 1, 1];
        [at[first], at[second]] = [a.at, b.at];
        brickShape(shape, ...at);
        brickShapeSlopes(slopes, ...at);
        const [p, q] = [first, second].map((natural) =>
          [0, 1, 2].map((i) =>
            nodes.reduce((sum, node, k) => sum + slopes[3 * k + natural] * this.coordinates[3 * node + i], 0),
          ),
        );
        const area =
          a.weight *
          b.weight *
          Math.hypot(p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]);
        nodes.forEach((node, k) => {
          for (let i = 0; i < 3; i++) this.pattern[3 * node + i] += shape[k] * area * traction[i];
        });
      }
    }
  }

  data(order: 2 | 3, materials: Solid[], materialOf: (brick: number) => number = () => 0): BrickData {
    const { coordinates, bricks } = this;
    const material = bricks.map((_, brick) => materialOf(brick));
    return createBrickData({ coordinates, nodes: bricks.flat(), order: bricks.map(() => order), material, materials });
  }

  /** Ready to iterate, with the elastic matrix factorised; `stable` says whether that worked. */
  assemble(
    groups: GroupData[],
    { dead, rotations }: Pick<Constraints, "rotations"> & { dead?: Float64Array } = {},
  ): { assembler: Assembler; equilibrium: Equilibrium; stable: boolean } {
    const { fixed, pattern, coordinates } = this;
    for (let dof = 0; dof < fixed.length; dof++) if (fixed[dof]) pattern[dof] = 0;
    const pool = singleThreadPool();
    const assembler = createAssembler(pool, groups, fixed);
    const system = { pattern: assembler.pattern, values: assembler.values, coordinates };
    const solver = createLinearSolver(pool, system, "embedded");
    const equilibrium = new Equilibrium(assembler, solver, { fixed, rotations }, new Stopwatch());
    equilibrium.setLoads(dead ?? new Float64Array(fixed.length), pattern);
    return { assembler, equilibrium, stable: equilibrium.refresh() };
  }

  /** The displacements under the loads given so far. */
  solve(groups: GroupData[]): Float64Array {
    const { assembler, equilibrium } = this.assemble(groups);
    const { verdict } = equilibrium.underLoad(1, {
      ...TIGHT,
      energyTolerance: 1e-18,
      forceTolerance: Number.POSITIVE_INFINITY,
    });
    if (verdict !== "converged") throw new Error(`the block found no equilibrium: ${verdict}`);
    return assembler.u;
  }
}
