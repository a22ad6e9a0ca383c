// A problem on its way through its stages.
import { type Assembler, createAssembler } from "./assembly.js";
import { Equilibrium, unstable } from "./equilibrium.js";
import type { LinearSolver } from "./linear-solver.js";
import { type Aid, Path, type PathState, type Step } from "./path.js";
import type { Monitor, Problem, Stage } from "./problem.js";
import { createLinearSolver } from "./sparse/index.js";
import { Stopwatch } from "./stopwatch.js";
import { keepingFactor } from "./unchanged.js";
import type { WorkerPool } from "./worker-pool.js";

export interface SolutionOptions {
  linear?: Parameters<typeof createLinearSolver>[2];
  precision?: Parameters<typeof createLinearSolver>[3];
  memory?: WebAssembly.Memory;
  watch?: Stopwatch;
}

/** Plain JSON. With `arrays` it is all that the next step depends on. */
export interface SolutionState {
  stage: number;
  path: PathState;
  strategy: object | null;
  iterations: number;
  factorizations: number;
}

export class Solution {
  readonly assembler: Assembler;
  readonly solver: LinearSolver;
  readonly equilibrium: Equilibrium;
  readonly path: Path;
  private readonly problem: Problem;
  private readonly watch: Stopwatch;
  private readonly aids: (Aid | undefined)[];
  private stageIndex = 0;

  constructor(pool: WorkerPool, problem: Problem, options: SolutionOptions = {}) {
    const { linear = "embedded", precision = "single", memory, watch = new Stopwatch() } = options;
    const { groups, loading, coordinates, stages } = problem;
    this.problem = problem;
    this.watch = watch;
    this.assembler = watch.time("setup", () => createAssembler(pool, groups, loading.fixed));
    const { pattern, values } = this.assembler;
    const solver = watch.time("ordering", () =>
      createLinearSolver(pool, { pattern, values, coordinates }, linear, precision, memory),
    );
    // Each stage starts with a new factor, and until something cracks it is that of the same matrix.
    this.solver = stages.length > 1 ? keepingFactor(solver, values) : solver;
    this.equilibrium = new Equilibrium(this.assembler, this.solver, loading, watch);
    this.path = new Path(this.assembler, this.equilibrium);
    this.aids = stages.map((stage) => (stage.control === "load" ? undefined : stage.createAid?.(this.assembler)));
  }

  private get stage(): Stage | undefined {
    return this.problem.stages[this.stageIndex];
  }

  /** Solves the next step. The caller then accepts it, or ends the analysis. */
  solveStep(): Step {
    const { stage, equilibrium, path } = this;
    if (!stage) throw new Error("the problem has no stage left");
    if (stage.control === "displacement") return path.advance({ ...stage, aid: this.aids[this.stageIndex] });
    path.start.set(this.assembler.u);
    const attempt = equilibrium.refresh() ? equilibrium.underLoad(stage.load, stage.tolerances) : unstable(0);
    path.state.load = stage.load;
    return { ...attempt, cutBacks: 0, snapped: false, stabilised: false, aids: [] };
  }

  /** Reads the step just solved, and commits it. */
  accept<Figures>(step: Step, monitor: Monitor<Figures>): Figures {
    const { stage, assembler } = this;
    const figures = this.watch.time("readings", () => monitor({ ...step, u: assembler.u, start: this.path.start }));
    assembler.commit();
    if (stage?.control === "load") {
      stage.onEnd?.(assembler.u);
      this.stageIndex++;
    }
    return figures;
  }

  get state(): SolutionState {
    const { stage, stageIndex, path } = this;
    const { iterations, factorizations } = this.equilibrium;
    const strategy = stage?.control === "displacement" ? stage.strategy.state : null;
    return { stage: stageIndex, path: path.state, strategy, iterations, factorizations };
  }

  /** Every array that the next step depends on, by name. */
  arrays(): Record<string, Float64Array> {
    const histories = this.problem.groups.map((group, index) => [`history${index}`, group.committed]);
    return { u: this.assembler.u, increment: this.path.increment, ...Object.fromEntries(histories) };
  }

  /** Carries on from `state`, once the caller has written to `arrays`. */
  restore({ stage, path, strategy, iterations, factorizations }: SolutionState): void {
    for (const { trial, committed } of this.problem.groups) trial.set(committed);
    this.stageIndex = stage;
    this.path.state = path;
    if (strategy && this.stage?.control === "displacement") this.stage.strategy.state = strategy;
    Object.assign(this.equilibrium, { iterations, factorizations });
  }
}
