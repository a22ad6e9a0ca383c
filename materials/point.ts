// One Gauss point in a uniformly strained cube, with some strains given and the other stresses held at zero.
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { InputError } from "../model/errors.js";
import { findMaterial, type Solid } from "./catalogue.js";
import { LawFault } from "./law-guard.js";
import { type ConcreteProperties, hooksOf, type Progress, type StepHooks } from "./material.js";
import {
  type BrickSize,
  createPointDamage,
  type GaussPoint,
  type PointDamage,
  readDamage,
  type SolidLaw,
} from "./solid.js";

/** Of the free stresses, over ft: what the iteration aims at, and what it accepts of a law that iterates itself. */
const AIM = 1e-7;
const TOLERANCE = 1e-3;
const ROUNDS = 30;
const BROYDEN_STEPS = 10;
/** Late in a run, where no law is viscous. */
const LATE: Progress = { part: 10, isDraft: false };

export const cube = (size: number): BrickSize => ({
  length: size,
  edges: Float64Array.of(size, 0, 0, 0, size, 0, 0, 0, size),
});

export class MaterialPoint {
  readonly strain = new Float64Array(6);
  readonly stress = new Float64Array(6);
  readonly damage: PointDamage = createPointDamage();
  private readonly law: SolidLaw;
  private readonly hooks: StepHooks | undefined;
  private readonly place: GaussPoint;
  private readonly committed: Float64Array;
  private readonly trial: Float64Array;
  private readonly ft: number;

  /** `size` is the cube's side, mm. */
  constructor(solid: Solid<ConcreteProperties>, size: number) {
    const { properties } = solid;
    const material = findMaterial(solid);
    const memory = material.allocate?.(properties, { bricks: 1, points: 1 });
    this.law = material.create(properties, memory);
    this.hooks = hooksOf(material).stepHooks?.(properties, memory, {
      bricks: [{ brick: 0, centre: [0, 0, 0], planArea: size * size }],
      mirrors: [false, false],
      visitStrains: (_, visit) => {
        for (const level of [-0.5, 0.5]) visit(this.strain, size ** 3 / 2, level);
      },
      evaluate: () => this.evaluate(),
    });
    this.place = { index: 0, brick: 0, level: 0, ...cube(size) };
    this.committed = new Float64Array(material.stateSize);
    this.trial = new Float64Array(material.stateSize);
    this.ft = properties.ft;
  }

  evaluate(): void {
    this.law.stress(this.stress, this.strain, this.place, this.committed, this.trial, 0);
  }

  secant(): Matrix {
    const out = new Float64Array(36);
    this.law.secant(out);
    return Matrix.from1DArray(6, 6, out);
  }

  /** Goes to the strains that are not null, and commits the step. False, with nothing committed, if it has no equilibrium. */
  moveTo(target: (number | null)[]): boolean {
    const free = target.flatMap((value, i) => (value === null ? [i] : []));
    this.strain.set(target.map((value, i) => value ?? this.strain[i]));
    this.hooks?.predicted(1, LATE);
    if (!(this.relieve(free) <= TOLERANCE * this.ft && this.stress.every(Number.isFinite))) return false;
    readDamage(this.damage, this.law);
    this.committed.set(this.trial);
    return true;
  }

  /** Broyden's method, begun again from the law's own matrix in each round. Ends at the least residual, and returns it. */
  private relieve(free: number[]): number {
    const { strain, stress } = this;
    const residualAt = (values: number[]): number[] => {
      for (const [k, i] of free.entries()) strain[i] = values[k];
      this.evaluate();
      return free.map((i) => stress[i]);
    };
    let best = free.map((i) => strain[i]);
    let least = Math.hypot(...residualAt(best));
    for (let round = 0; round < ROUNDS && least > AIM * this.ft; round++) {
      let [at, residual] = [best, Matrix.columnVector(residualAt(best))];
      // The matrix is for engineering shear strains. Later rounds begin more carefully.
      const scale = Matrix.columnVector(free.map((i) => (i < 3 ? 1 : 0.5) / (1 + round)));
      const compliance = inverse(this.secant().selection(free, free), true).mulColumnVector(scale);
      for (let step = 0; step < BROYDEN_STEPS && least > AIM * this.ft; step++) {
        const move = compliance.mmul(residual).neg();
        at = at.map((value, k) => value + move.get(k, 0));
        const next = Matrix.columnVector(residualAt(at));
        if (next.norm() < least) [best, least] = [at, next.norm()];
        const change = Matrix.sub(next, residual);
        if (!(change.norm() > 0)) break;
        // Down a softening branch a free stress vanishes too, but only as the point falls apart. Go on the other way.
        if (move.dot(change) <= 0) compliance.mul(2);
        else compliance.add(Matrix.sub(move, compliance.mmul(change)).mmul(change.transpose()).div(change.dot(change)));
        residual = next;
      }
    }
    return Math.hypot(...residualAt(best));
  }
}

/** A fault that would otherwise show only as a run that finds no equilibrium. */
function faultOf(solid: Solid<ConcreteProperties>): string | null {
  const point = new MaterialPoint(solid, 50);
  point.strain.set([1e-6, -2e-7, -3e-7, 2e-7, 1e-7, -1e-7]);
  point.stress.fill(Number.NaN);
  point.evaluate();
  if (!point.stress.every(Number.isFinite)) return "its stress() must write six finite numbers";
  const secant = point.secant();
  const symmetric = Matrix.add(secant, secant.transpose()).div(2);
  const isSound =
    secant.to1DArray().every(Number.isFinite) &&
    Matrix.sub(secant, symmetric).norm() <= 1e-6 * secant.norm() &&
    new CholeskyDecomposition(symmetric).isPositiveDefinite();
  return isSound ? null : "its secant() must write a symmetric, positive definite 6 × 6 matrix";
}

/** Tries a law at one small strain. */
export function refuseFaultyLaw(solid: Solid<ConcreteProperties>): void {
  let fault: string | null;
  try {
    fault = faultOf(solid);
  } catch (error) {
    fault = error instanceof LawFault ? error.fault : `it threw ${error}`;
  }
  if (fault) throw new InputError({ field: "concrete.law", cause: `${solid.properties.law} does not work: ${fault}` });
}
