// A problem on its way through its stages.
import { type GroupData, makeInstallable, setDatum } from "../elements/group.js";
import { type Assembler, createAssembler } from "./assembly.js";
import { type EnergyBalance, EnergyLedger } from "./energy-balance.js";
import { Equilibrium } from "./equilibrium.js";
import type { LinearSolver } from "./linear-solver.js";
import { Path, type PathState } from "./path.js";
import type { IterationHooks, Monitor, Problem, Stage, Step } from "./problem.js";
import { createLinearSolver } from "./sparse/index.js";
import type { StrategyState } from "./step-strategy.js";
import { Stopwatch } from "./stopwatch.js";
import { addScaled } from "./vectors.js";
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
  strategy: StrategyState;
  /** Null starts the balance anew. */
  energy: EnergyBalance | null;
  iterations: number;
  factorizations: number;
}

function* installedBy({ installs = [] }: Stage): Generator<[GroupData, element: number]> {
  for (const { group, elements = group.nodeStart.subarray(1).keys() } of installs) {
    for (const element of elements) yield [group, element];
  }
}

export class Solution {
  readonly assembler: Assembler;
  readonly solver: LinearSolver;
  readonly equilibrium: Equilibrium;
  readonly path: Path;
  private readonly problem: Problem;
  private readonly watch: Stopwatch;
  private readonly ledger: EnergyLedger;
  private readonly hooks: (IterationHooks | undefined)[];
  private stageIndex = 0;

  constructor(pool: WorkerPool, problem: Problem, options: SolutionOptions = {}) {
    const { linear = "embedded", precision = "single", memory, watch = new Stopwatch() } = options;
    const { groups, fixed, coordinates, stages } = problem;
    this.problem = problem;
    this.watch = watch;
    for (const { installs = [] } of stages) for (const { group } of installs) makeInstallable(group);
    for (const { trial, committed } of groups) trial.set(committed);
    this.assembler = watch.time("setup", () => createAssembler(pool, groups, fixed));
    const { pattern, values } = this.assembler;
    this.solver = watch.time("ordering", () =>
      createLinearSolver(pool, { pattern, values, coordinates }, linear, precision, memory),
    );
    this.equilibrium = new Equilibrium(this.assembler, this.solver, problem, watch);
    this.path = new Path(this.assembler, this.equilibrium, problem.isSensitive);
    this.ledger = new EnergyLedger(this.assembler);
    this.hooks = stages.map((stage) => stage.createHooks?.(this.assembler));
    this.beginStage(0);
  }

  /** Whether the last stage has reached its load. */
  get isFinished(): boolean {
    return this.stageIndex === this.problem.stages.length;
  }

  /** The last load of each stage before this one. */
  private get heldLoads(): number[] {
    return this.problem.stages.slice(0, this.stageIndex).map(({ until = 0 }) => until);
  }

  private nodalLoads(loads: number[]): Float64Array {
    const sum = new Float64Array(this.assembler.u.length);
    for (const [stage, load] of loads.entries()) addScaled(sum, load, this.problem.stages[stage].pattern);
    return sum;
  }

  private enterStage(index: number): void {
    const { stages } = this.problem;
    this.stageIndex = index;
    if (this.isFinished) return;
    for (const [later, stage] of stages.entries()) {
      for (const [{ installation }, element] of installedBy(stage))
        installation?.isWaiting.fill(Number(later > index), element, element + 1);
    }
    this.equilibrium.setLoads(this.nodalLoads(this.heldLoads), stages[index].pattern);
  }

  private beginStage(index: number): void {
    this.enterStage(index);
    if (this.isFinished) return;
    const installed = [...installedBy(this.problem.stages[index])];
    for (const [group, element] of installed) setDatum(group, element, this.assembler.u);
    this.path.begin(installed.length > 0);
    this.watch.time("readings", () => this.ledger.open());
  }

  /** Solves the next step. The caller then accepts it, or ends the analysis. */
  solveStep(): Step {
    if (this.isFinished) throw new Error("the problem has no stage left");
    return this.path.advance(this.problem.stages[this.stageIndex], this.hooks[this.stageIndex]);
  }

  /** Reads the step just solved, and commits it. */
  accept<Figures>(step: Step, monitor: Monitor<Figures>): Figures {
    const { stageIndex: stage, assembler } = this;
    const { start } = this.path;
    const loads = [...this.heldLoads, step.load];
    const figures = this.watch.time("readings", () => {
      const energy = this.ledger.addStep(start, this.nodalLoads(loads));
      return monitor({ ...step, stage, loads, energy, u: assembler.u, start });
    });
    assembler.commit();
    const { until, onEnd } = this.problem.stages[stage];
    if (step.load === until) {
      onEnd?.(assembler.u);
      this.beginStage(stage + 1);
    }
    return figures;
  }

  get state(): SolutionState {
    const { stageIndex: stage, path, ledger } = this;
    const { iterations, factorizations } = this.equilibrium;
    return {
      stage,
      path: path.state,
      strategy: path.strategy.state,
      energy: ledger.balance,
      iterations,
      factorizations,
    };
  }

  /** Every array that the next step depends on, by name. */
  arrays(): Record<string, Float64Array> {
    const ofGroup = ({ committed, installation }: GroupData, index: number): [string, Float64Array][] => [
      [`history${index}`, committed],
      ...(installation ? [[`installed${index}`, installation.datum] as [string, Float64Array]] : []),
    ];
    const ofGroups = Object.fromEntries(this.problem.groups.flatMap(ofGroup));
    const { increment, bend } = this.path;
    return { u: this.assembler.u, increment, bend, ...ofGroups, ...this.ledger.forces };
  }

  /** Carries on from `state`, once the caller has written to `arrays`. */
  restore({ stage, path, strategy, energy, iterations, factorizations }: SolutionState): void {
    for (const { trial, committed } of this.problem.groups) trial.set(committed);
    this.enterStage(stage);
    this.path.state = path;
    this.path.strategy.state = strategy;
    if (energy) this.ledger.balance = energy;
    else this.ledger.open();
    Object.assign(this.equilibrium, { iterations, factorizations });
  }
}
