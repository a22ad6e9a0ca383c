// Small structures of shells, and a Newton solver for them.
import { vec3 } from "gl-matrix";
import type { GroupData } from "../../elements/group.js";
import { createShellData, pointsOf, positionsOf, type ShellLayout } from "../../elements/shell-data.js";
import type { ShellSection } from "../../elements/shell-section.js";
import { combine, createSurface, pointAreas, type Vector } from "../../elements/shell-surface.js";
import { createAssembler } from "../../solver/assembly.js";
import { createLinearSolver } from "../../solver/sparse/index.js";
import { addScaled, dot } from "../../solver/vectors.js";
import { singleThreadPool } from "../../solver/worker-pool.js";

const MAX_ITERATIONS = 100;

export type ShellNodes = 6 | 8;

export interface ShellCase {
  name: string;
  /** Quads; each is two 6-node shells. */
  mesh: string;
  reference: number;
  tolerance: number;
  run(nodes: ShellNodes): number;
}

/** A mapped grid of quads, or of pairs of triangles. `place` takes two numbers from 0 to 1. */
export interface Patch {
  place(along: number, across: number): Vector;
  cells: [along: number, across: number];
  section: ShellSection;
}

/** In half cells. */
// biome-ignore format: one shell a row
const CELL_SHELLS = {
  8: [[[0, 0], [2, 0], [2, 2], [0, 2], [1, 0], [2, 1], [1, 2], [0, 1]]],
  6: [[[0, 0], [2, 0], [2, 2], [1, 0], [2, 1], [1, 1]],
      [[0, 0], [2, 2], [0, 2], [1, 1], [1, 2], [0, 1]]],
};

export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < 1e-8;
}

export function elasticPlate(thickness: number, E: number, nu: number): ShellSection {
  return { thickness, offset: 0, steel: { E, nu, fy: Infinity, hardening: 0 } };
}

/** Each shell's points, with those in the same place shared. */
export function meshPatches(
  patches: Patch[],
  nodes: ShellNodes,
): { points: Vector[]; shells: number[][]; sections: ShellSection[] } {
  const points: Vector[] = [];
  const known = new Map<string, number>();
  const pointAt = (place: Vector): number => {
    const key = place.map((at) => Math.round(at * 1e6)).join();
    if (!known.has(key)) known.set(key, points.push(place) - 1);
    return known.get(key) as number;
  };
  const shells: number[][] = [];
  const sections: ShellSection[] = [];
  for (const { place, cells, section } of patches) {
    for (let cell = 0; cell < cells[0] * cells[1]; cell++) {
      const [i, j] = [cell % cells[0], Math.floor(cell / cells[0])];
      for (const steps of CELL_SHELLS[nodes]) {
        shells.push(steps.map(([a, b]) => pointAt(place((i + a / 2) / cells[0], (j + b / 2) / cells[1]))));
        sections.push(section);
      }
    }
  }
  return { points, shells, sections };
}

export function connectivityOf(shells: number[][]): Pick<ShellLayout, "start" | "connectivity"> {
  const start = [0];
  for (const [index, shell] of shells.entries()) start.push(start[index] + shell.length);
  return { start: Int32Array.from(start), connectivity: Int32Array.from(shells.flat()) };
}

/** A structure's groups, with `u` prescribed where `fixed`. */
export interface Problem {
  groups: GroupData[];
  coordinates: Float64Array;
  fixed: Uint8Array;
  u: Float64Array;
  loads: Float64Array;
}

/**
 * Applies the loads and prescribed displacements in steps that start small, each predicted from the last. Leaves
 * the result in `u`, and returns the internal forces.
 */
export function solve({ groups, coordinates, fixed, u, loads }: Problem, steps = 1, tolerance = 1e-6): Float64Array {
  const pool = singleThreadPool();
  const assembler = createAssembler(pool, groups, fixed);
  const solver = createLinearSolver(pool, { ...assembler, coordinates }, "embedded", "double");
  const change = new Float64Array(u.length);
  const iterate = (factor: number): boolean => {
    assembler.stiffness();
    if (!solver.factorize()) throw new Error("the structure is a mechanism");
    assembler.force();
    const residual = loads.map((load, dof) => (fixed[dof] ? 0 : factor * load - assembler.internal[dof]));
    solver.solve(change, residual);
    const isBalanced = dot(change, residual) <= tolerance ** 2 * dot(assembler.u, assembler.internal);
    addScaled(assembler.u, 1, change);
    return isBalanced;
  };
  let before = new Float64Array(u.length);
  for (let step = 1; step <= steps; step++) {
    const factor = (step / steps) ** 2;
    const growth = (2 * step - 1) / (2 * step - 3);
    const last = assembler.u.slice();
    assembler.u.set(last.map((at, dof) => (fixed[dof] ? factor * u[dof] : at + growth * (at - before[dof]))));
    for (let iteration = 0; !iterate(factor); iteration++) {
      if (iteration === MAX_ITERATIONS) throw new Error(`step ${step} found no equilibrium`);
    }
    assembler.force();
    assembler.commit();
    before = last;
  }
  solver.dispose();
  u.set(assembler.u);
  return assembler.internal;
}

/** Free-standing shells. Point p has the dofs 6p … 6p + 5: its translations, then its rotations. */
export class Structure implements Problem {
  readonly points: Vector[];
  readonly groups: GroupData[];
  readonly coordinates: Float64Array;
  readonly fixed: Uint8Array;
  readonly u: Float64Array;
  readonly loads: Float64Array;
  private readonly layout: ShellLayout;

  constructor({ points, shells, sections }: ReturnType<typeof meshPatches>) {
    this.points = points;
    this.layout = {
      points: Float64Array.from(points.flat()),
      translation: {
        start: Int32Array.from([...points.keys(), points.length]),
        nodes: Int32Array.from(points.keys(), (point) => 2 * point),
        weights: new Float64Array(points.length).fill(1),
      },
      rotationNode: Int32Array.from(points.keys(), (point) => 2 * point + 1),
      ...connectivityOf(shells),
    };
    this.groups = [createShellData(this.layout, sections)];
    this.coordinates = Float64Array.from(points.flatMap((point) => [...point, ...point]));
    this.fixed = new Uint8Array(6 * points.length);
    this.u = new Float64Array(6 * points.length);
    this.loads = new Float64Array(6 * points.length);
  }

  select(where: (point: Vector) => boolean): number[] {
    return [...this.points.keys()].filter((point) => where(this.points[point]));
  }

  hold(where: (point: Vector) => boolean, dofs = [0, 1, 2, 3, 4, 5], value = (_: Vector, _dof: number) => 0): void {
    for (const point of this.select(where)) {
      for (const dof of dofs) {
        this.fixed[6 * point + dof] = 1;
        this.u[6 * point + dof] = value(this.points[point], dof);
      }
    }
  }

  /** Holds the plane through the origin that is square to `axis` as a plane of symmetry. */
  mirror(axis: number): void {
    this.hold((point) => isNear(point[axis], 0), [axis, 3 + ((axis + 1) % 3), 3 + ((axis + 2) % 3)]);
  }

  /** A load for a unit of area. */
  loadSurface(dof: number, intensity: number): void {
    for (let shell = 0; shell + 1 < this.layout.start.length; shell++) {
      const surface = createSurface(positionsOf(this.layout, shell));
      for (const [sample, area] of pointAreas(surface).entries()) {
        const basis = surface.shape.basis(surface.shape.rule[sample].at);
        for (const [slot, point] of pointsOf(this.layout, shell).entries()) {
          this.loads[6 * point + dof] += intensity * area * basis[slot][0];
        }
      }
    }
  }

  /** Spreads a force evenly over a straight edge of equal cells. The first point is one of its ends. */
  loadEdge(points: number[], dof: number, force: number): void {
    const last = points.length - 1;
    const fromEnd = (point: number): number => vec3.distance(this.points[point], this.points[points[0]]);
    for (const [index, point] of points.toSorted((a, b) => fromEnd(a) - fromEnd(b)).entries()) {
      const simpson = index === 0 || index === last ? 1 : 2 + 2 * (index % 2);
      this.loads[6 * point + dof] += (force * simpson) / (3 * last);
    }
  }

  /** The mean of one dof over some points. */
  mean(points: number[], dof: number): number {
    return points.reduce((sum, point) => sum + this.u[6 * point + dof], 0) / points.length;
  }
}

/** The bilinear map onto four corners. */
export function quadrilateral(...corners: Vector[]): Patch["place"] {
  return (a, b) => combine(corners, (corner) => [(1 - a) * (1 - b), a * (1 - b), a * b, (1 - a) * b][corner]);
}
