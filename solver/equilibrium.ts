// The equilibrium iteration: BFGS on a factorised iteration matrix, with a line search.
import type { Assembler } from "./assembly.js";
import { BFGS_VECTORS, Bfgs } from "./bfgs.js";
import { lineSearch } from "./line-search.js";
import type { LinearSolver } from "./linear-solver.js";
import { type Norms, ResidualNorms, type Rotations } from "./residual-norms.js";
import type { Stopwatch } from "./stopwatch.js";
import { VectorSpace } from "./vector-space.js";
import { addScaled, dot, freeDifference } from "./vectors.js";

export interface Constraints {
  fixed: Uint8Array;
  rotations?: Rotations;
}

export interface Tolerances {
  energyTolerance: number;
  forceTolerance: number;
  maxIterations: number;
}

export interface Attempt extends Norms {
  /**
   * `abandoned`: the observer said so. `unstable`: a mechanism, or numbers that are not finite.
   * `law-failed`: the forces balance, but a law's own iteration found no stress at some point.
   */
  verdict: "converged" | "out-of-iterations" | "abandoned" | "unstable" | "law-failed";
  load: number;
  iterations: number;
}

export function unstable(iterations: number): Attempt {
  return { verdict: "unstable", load: 0, iterations, energyNorm: 1, forceNorm: 1 };
}

/** Sees the load before each iteration. */
export type Observer = (load: number, iterations: number) => "stop" | "go on";

/** A factor is renewed after this many iterations for each root of an equation: a larger one costs more of them. */
const FACTOR_LIFE = 0.5;

/** The structure carries `held + load × pattern`. Its displacement is pattern · u. */
export class Equilibrium {
  factorizations = 0;
  iterations = 0;
  /** The displacement over which the loads do the work that the energy norm refers to; all of it by default. */
  plainStep = Number.POSITIVE_INFINITY;
  /** Iterations since the matrix was last factorised. */
  private factorAge = 0;
  private readonly factorLife: number;
  private readonly assembler: Assembler;
  private readonly solver: LinearSolver;
  private readonly fixed: Uint8Array;
  private readonly norms: ResidualNorms;
  private readonly watch: Stopwatch;
  private readonly space: VectorSpace;
  private readonly bfgs: Bfgs;
  private readonly held: Float64Array;
  private readonly pattern: Float64Array;
  /** K⁻¹ pattern, and pattern · K⁻¹ pattern, which is 0 until a step has needed them. */
  private readonly response: Float64Array;
  private flexibility = 0;
  private readonly direction: Float64Array;
  private residual: Float64Array;
  private previous: Float64Array;
  private load = 0;
  private holdsDisplacement = false;

  /** The structure must be unloaded and whole, since its stiffness now is the metric of every later residual. */
  constructor(assembler: Assembler, solver: LinearSolver, { fixed, rotations }: Constraints, watch: Stopwatch) {
    this.assembler = assembler;
    this.solver = solver;
    this.fixed = fixed;
    this.watch = watch;
    this.factorLife = FACTOR_LIFE * Math.sqrt(fixed.length);
    this.space = new VectorSpace(fixed.length, BFGS_VECTORS + 6);
    this.bfgs = new Bfgs(this.space);
    this.held = this.space.allocate();
    this.pattern = this.space.allocate();
    this.response = this.space.allocate();
    this.direction = this.space.allocate();
    this.residual = this.space.allocate();
    this.previous = this.space.allocate();
    watch.time("assembly", () => assembler.stiffness());
    this.norms = new ResidualNorms(assembler, rotations);
  }

  setLoads(held: Float64Array, pattern: Float64Array): void {
    this.held.set(held);
    this.pattern.set(pattern.map((force, dof) => (this.fixed[dof] ? 0 : force)));
    this.flexibility = 0;
    this.bfgs.clear();
  }

  get displacement(): number {
    return dot(this.pattern, this.assembler.u);
  }

  get factorIsWorn(): boolean {
    return this.factorAge >= this.factorLife;
  }

  /** Factorises the iteration matrix at the present displacements. False if the structure is a mechanism. */
  refresh(): boolean {
    this.watch.time("assembly", () => this.assembler.stiffness());
    this.factorizations++;
    this.factorAge = 0;
    this.bfgs.clear();
    this.flexibility = 0;
    return this.watch.time("factorization", () => this.solver.factorize()) && this.isHeld();
  }

  /** A singular matrix can factorise by rounding, so the supports are counted too. */
  private isHeld(): boolean {
    return [0, 1, 2].every((axis) => this.fixed.some((held, dof) => held === 1 && dof % 3 === axis));
  }

  private findResponse(): void {
    if (this.flexibility !== 0) return;
    this.watch.time("solves", () => this.solver.solve(this.response, this.pattern));
    this.flexibility = dot(this.pattern, this.response);
  }

  /** Moves the structure to a displacement as the iteration matrix would. */
  moveTo(displacement: number): void {
    this.findResponse();
    addScaled(this.assembler.u, (displacement - this.displacement) / this.flexibility, this.response);
  }

  /** Finds equilibrium under a given load. */
  underLoad(load: number, tolerances: Tolerances, observe?: Observer): Attempt {
    this.holdDisplacement(false);
    this.load = load;
    return this.iterate(load, tolerances, observe);
  }

  /** Finds equilibrium, and the load, at the present displacement. The norms refer to a load of at least `peak`. */
  atDisplacement(peak: number, tolerances: Tolerances, observe?: Observer): Attempt {
    this.holdDisplacement(true);
    this.findResponse();
    return this.iterate(peak, tolerances, observe);
  }

  private iterate(peak: number, tolerances: Tolerances, observe?: Observer): Attempt {
    const { norms, held, pattern } = this;
    this.updateResidual();
    norms.beginStep(this.residual, held, pattern);
    for (let iterations = 0, onFactor = 0; ; iterations++, onFactor++) {
      const { energyNorm, forceNorm } = norms.measure(
        this.residual,
        Math.max(peak, Math.abs(this.load)),
        this.plainStep,
      );
      const state = { load: this.load, iterations, energyNorm, forceNorm };
      if (!Number.isFinite(energyNorm)) return unstable(iterations);
      if (energyNorm <= tolerances.energyTolerance && forceNorm <= tolerances.forceTolerance) {
        return { verdict: this.assembler.hasLawFailed() ? "law-failed" : "converged", ...state };
      }
      if (iterations >= tolerances.maxIterations) return { verdict: "out-of-iterations", ...state };
      if (observe?.(this.load, iterations) === "stop") return { verdict: "abandoned", ...state };
      if (onFactor >= this.factorLife) {
        onFactor = 0;
        if (!this.refresh()) return unstable(iterations);
        if (this.holdsDisplacement) this.findResponse();
      }
      this.move();
    }
  }

  /** The updates last from step to step, but those of one control do not serve the other. */
  private holdDisplacement(holds: boolean): void {
    if (holds !== this.holdsDisplacement) this.bfgs.clear();
    this.holdsDisplacement = holds;
  }

  private move(): void {
    const { direction, space } = this;
    this.bfgs.apply(direction, this.residual, this.solve);
    const slope = space.dot(direction, this.residual);
    [this.previous, this.residual] = [this.residual, this.previous];
    let moved = 0;
    const length = lineSearch(slope, (to) => {
      addScaled(this.assembler.u, to - moved, direction);
      moved = to;
      this.updateResidual();
      return space.dot(direction, this.residual);
    });
    this.bfgs.learn(direction, length, this.previous, this.residual);
    this.iterations++;
    this.factorAge++;
  }

  private updateResidual(): void {
    const { residual, space, fixed, held } = this;
    const { internal } = this.assembler;
    this.watch.time("assembly", () => this.assembler.force());
    freeDifference(residual, held, internal, fixed);
    // With the displacement held, the load is the one that leaves the least energy out of balance.
    if (this.holdsDisplacement) this.load = -space.dot(this.response, residual) / this.flexibility;
    space.addScaled(residual, this.load, this.pattern);
  }

  /** K⁻¹ rhs; with the displacement held, less the part that would change it. That keeps the operator symmetric. */
  private readonly solve = (out: Float64Array, rhs: Float64Array): void => {
    this.watch.time("solves", () => this.solver.solve(out, rhs));
    const { space } = this;
    if (this.holdsDisplacement) space.addScaled(out, -space.dot(this.pattern, out) / this.flexibility, this.response);
  };
}
