// The equilibrium iteration: BFGS on a factorised secant matrix, with a line search.
import type { Assembler } from "./assembly.js";
import { BFGS_VECTORS, Bfgs } from "./bfgs.js";
import { lineSearch } from "./line-search.js";
import type { LinearSolver } from "./linear-solver.js";
import type { Stopwatch } from "./stopwatch.js";
import { VectorSpace } from "./vector-space.js";
import { addScaled, dot } from "./vectors.js";

/** The structure carries `dead + load × pattern`. Its displacement is pattern · u. */
export interface Loading {
  fixed: Uint8Array;
  dead: Float64Array;
  pattern: Float64Array;
  /** Nodes whose dofs are rotations. In the force norm their moments count as pairs of forces `lever` apart. */
  rotations?: { nodes: number[]; lever: number };
}

export interface Tolerances {
  energyTolerance: number;
  forceTolerance: number;
  maxIterations: number;
  /** A stricter energy norm, which is sought until the iterations run out. */
  energyAim?: number;
}

export interface PathPoint {
  displacement: number;
  load: number;
}

export interface Attempt {
  /** `abandoned`: the observer said so. `unstable`: a mechanism, or numbers that are not finite. */
  verdict: "converged" | "out-of-iterations" | "abandoned" | "unstable";
  load: number;
  iterations: number;
  /** rᵀK⁻¹r, the energy that is out of balance, over the work of the loads in the step. */
  energyNorm: number;
  /** The length of the out-of-balance vector r, over the total load. */
  forceNorm: number;
}

export function unstable(iterations: number): Attempt {
  return { verdict: "unstable", load: 0, iterations, energyNorm: 1, forceNorm: 1 };
}

/** Sees the load before each iteration. `changed`: it has altered the structure, so the forces are out of date. */
export type Observer = (load: number, iterations: number) => "stop" | "go on" | "changed";

const LEAST_ITERATIONS = 3;

/** The iterations after which a factor is renewed. Its cost, in iterations, grows with the mesh; its wear does not. */
function factorLife(equations: number): number {
  return Math.min(200, Math.max(50, Math.round(equations / 400)));
}

export class Equilibrium {
  factorizations = 0;
  iterations = 0;
  /** Iterations since the matrix was last factorised. */
  private factorAge = 0;
  private readonly factorLife: number;
  private readonly assembler: Assembler;
  private readonly solver: LinearSolver;
  private readonly loading: Loading;
  private readonly watch: Stopwatch;
  private readonly space: VectorSpace;
  private readonly bfgs: Bfgs;
  private readonly pattern: Float64Array;
  /** The resultant of the dead load, and the sum of its nodal magnitudes, which bounds its work. */
  private readonly deadTotal: number;
  private readonly deadMagnitude: number;
  /** K⁻¹ pattern, and pattern · K⁻¹ pattern, which is 0 until a step has needed them. */
  private readonly response: Float64Array;
  private flexibility = 0;
  private readonly direction: Float64Array;
  private residual: Float64Array;
  private previous: Float64Array;
  private load = 0;
  /** Whether this step changes the displacement, and the size of the last that did. */
  private moves = false;
  private stepSize = 0;
  private startLoad = 0;
  private holdsDisplacement = false;

  constructor(assembler: Assembler, solver: LinearSolver, loading: Loading, watch: Stopwatch) {
    this.assembler = assembler;
    this.solver = solver;
    this.loading = loading;
    this.watch = watch;
    const size = loading.fixed.length;
    this.factorLife = factorLife(size);
    this.space = new VectorSpace(size, BFGS_VECTORS + 5);
    this.bfgs = new Bfgs(this.space);
    this.pattern = this.space.allocate(loading.pattern);
    this.deadTotal = resultant(loading.dead);
    this.deadMagnitude = loading.dead.reduce((sum, force) => sum + Math.abs(force), 0);
    this.response = this.space.allocate();
    this.direction = this.space.allocate();
    this.residual = this.space.allocate();
    this.previous = this.space.allocate();
  }

  get displacement(): number {
    return dot(this.pattern, this.assembler.u);
  }

  get factorIsWorn(): boolean {
    return this.factorAge >= this.factorLife;
  }

  /** Factorises the secant matrix at the present displacements. False if the structure is a mechanism. */
  refresh(): boolean {
    this.watch.time("assembly", () => this.assembler.stiffness());
    this.factorizations++;
    this.factorAge = 0;
    this.bfgs.clear();
    this.flexibility = 0;
    return this.watch.time("factorization", () => this.solver.factorize()) && this.isHeld();
  }

  private findResponse(): void {
    if (!this.holdsDisplacement || this.flexibility !== 0) return;
    this.watch.time("solves", () => this.solver.solve(this.response, this.pattern));
    this.flexibility = dot(this.pattern, this.response);
  }

  /** A singular matrix can factorise by rounding, so the supports are counted too. */
  private isHeld(): boolean {
    const { fixed } = this.loading;
    return [0, 1, 2].every((axis) => fixed.some((held, dof) => held === 1 && dof % 3 === axis));
  }

  /** Finds equilibrium under a given load. */
  underLoad(load: number, tolerances: Tolerances): Attempt {
    this.holdsDisplacement = false;
    this.moves = false;
    this.startLoad = 0;
    this.load = load;
    return this.iterate(tolerances);
  }

  /** Finds equilibrium, and the load, at a given displacement, starting from the present u. */
  atDisplacement(start: PathPoint, target: number, tolerances: Tolerances, observe?: Observer): Attempt {
    this.holdsDisplacement = true;
    this.moves = target !== start.displacement;
    if (this.moves) this.stepSize = Math.abs(target - start.displacement);
    this.startLoad = start.load;
    this.findResponse();
    addScaled(this.assembler.u, (target - this.displacement) / this.flexibility, this.response);
    return this.iterate(tolerances, observe);
  }

  private iterate(tolerances: Tolerances, observe?: Observer): Attempt {
    const { direction, space } = this;
    const { energyAim = tolerances.energyTolerance } = tolerances;
    this.restart();
    for (let iterations = 0, onFactor = 0; ; iterations++, onFactor++) {
      // Within a step the factor is kept a little longer, since the step may be about to end.
      if (5 * onFactor >= 6 * this.factorLife) {
        onFactor = 0;
        if (!this.refresh()) return unstable(iterations);
        this.findResponse();
      }
      this.bfgs.apply(direction, this.residual, this.solve);
      const slope = space.dot(direction, this.residual);
      const energyNorm = relative(Math.abs(slope), this.work());
      const forceNorm = relative(this.outOfBalance(), this.liveLoad() + this.deadTotal);
      const state = { load: this.load, iterations, energyNorm, forceNorm };
      if (!Number.isFinite(slope)) return unstable(iterations);
      // A short step starts within the tolerances even where it is unstable; that shows only as it iterates.
      const settled = !this.moves || iterations >= LEAST_ITERATIONS || energyNorm < 1e-4 * tolerances.energyTolerance;
      const energyTolerance = iterations < tolerances.maxIterations ? energyAim : tolerances.energyTolerance;
      if (settled && energyNorm <= energyTolerance && forceNorm <= tolerances.forceTolerance) {
        return { verdict: "converged", ...state };
      }
      if (iterations >= tolerances.maxIterations) return { verdict: "out-of-iterations", ...state };
      const advice = observe?.(this.load, iterations);
      if (advice === "stop") return { verdict: "abandoned", ...state };
      if (advice === "changed") this.restart();
      else this.move(slope);
    }
  }

  /** The length of the residual, N. */
  private outOfBalance(): number {
    const { residual, space } = this;
    const { nodes, lever } = this.loading.rotations ?? { nodes: [], lever: 1 };
    let moments = 0;
    for (const node of nodes) for (let dof = 3 * node; dof < 3 * node + 3; dof++) moments += residual[dof] ** 2;
    return Math.sqrt(Math.max(0, space.dot(residual, residual) - moments) + moments / lever ** 2);
  }

  /** What the energy norm is measured against: the work of the loads over the step, or what a snap releases. */
  private work(): number {
    const released = (this.startLoad - this.load) * this.displacement;
    if (this.holdsDisplacement) return Math.max((this.liveLoad() + this.deadMagnitude) * this.stepSize, released);
    return Math.abs(this.load * this.displacement) + Math.abs(dot(this.loading.dead, this.assembler.u));
  }

  private restart(): void {
    this.bfgs.clear();
    this.updateResidual();
  }

  private liveLoad(): number {
    return Math.max(Math.abs(this.load), Math.abs(this.startLoad));
  }

  private move(slope: number): void {
    const { direction, space } = this;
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
    const { residual, space } = this;
    const { fixed, dead } = this.loading;
    const { internal } = this.assembler;
    this.watch.time("assembly", () => this.assembler.force());
    for (let i = 0; i < residual.length; i++) residual[i] = fixed[i] ? 0 : dead[i] - internal[i];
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

/** Consistent nodal loads differ in sign, so their magnitudes would sum to far more than the load. */
function resultant(forces: Float64Array): number {
  const sums = [0, 0, 0];
  forces.forEach((force, dof) => {
    sums[dof % 3] += force;
  });
  return Math.hypot(...sums);
}

/** A ratio that is 0 when both parts are, and 1 when there is nothing to compare with. */
function relative(part: number, whole: number): number {
  if (part === 0) return 0;
  return whole > 0 ? part / whole : 1;
}
