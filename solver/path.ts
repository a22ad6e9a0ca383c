// Follows one stage along its load-displacement path: predicts each step from the last, and corrects it.
import type { Assembler } from "./assembly.js";
import { type Attempt, type Equilibrium, type Observer, unstable } from "./equilibrium.js";
import type { IterationHooks, Stage, Step } from "./problem.js";
import { StepStrategy } from "./step-strategy.js";
import { addScaled, multiplyBy, sumScaled } from "./vectors.js";

/** Plain JSON. With the displacements, `increment` and `bend` it is all that the next step depends on. */
export interface PathState {
  load: number;
  /** The highest load of the stage. */
  peak: number;
  /** The size of the step that `increment` holds, 0 before the first, and the load that it added. */
  size: number;
  gain: number;
}

/** The part of the last step's bend that a prediction repeats. The rest is mostly what its iteration left undone. */
const BEND_KEPT = 0.6;

export class Path {
  state: PathState = { load: 0, peak: 0, size: 0, gain: 0 };
  strategy = new StepStrategy();
  /** The change of displacements over the last step. */
  readonly increment: Float64Array;
  /** How far the last step left the line of the one before it, over the square of its size. */
  readonly bend: Float64Array;
  /** The displacements at which the last step began. */
  readonly start: Float64Array;
  private readonly assembler: Assembler;
  private readonly equilibrium: Equilibrium;
  private readonly isSensitive: boolean;
  private factorIsUsable = false;

  constructor(assembler: Assembler, equilibrium: Equilibrium, isSensitive = false) {
    this.isSensitive = isSensitive;
    this.assembler = assembler;
    this.equilibrium = equilibrium;
    this.increment = new Float64Array(assembler.u.length);
    this.bend = new Float64Array(assembler.u.length);
    this.start = new Float64Array(assembler.u.length);
  }

  /** Whether the next step starts with a new factor, and so depends on nothing that a checkpoint lacks. */
  get startsAfresh(): boolean {
    return !this.factorIsUsable || this.equilibrium.factorIsWorn;
  }

  /** Starts a stage from rest. The factor of the unloaded structure goes on serving, unless that has new parts. */
  begin(hasNewParts: boolean): void {
    this.state = { load: 0, peak: 0, size: 0, gain: 0 };
    this.strategy = new StepStrategy();
    this.bend.fill(0);
    if (hasNewParts || this.isSensitive || this.equilibrium.factorizations > 1) this.factorIsUsable = false;
  }

  /** Takes one step, and leaves its displacements and trial history for the caller to commit. */
  advance(stage: Stage, hooks?: IterationHooks): Step {
    const { state, equilibrium, strategy } = this;
    const { until = Number.POSITIVE_INFINITY } = stage;
    this.start.set(this.assembler.u);
    const from = equilibrium.displacement;
    const plain = stage.step();
    strategy.progress = stage.progress?.() ?? 1;
    equilibrium.plainStep = stage.control === "load" ? Number.POSITIVE_INFINITY : plain;
    let iterations = 0;
    for (let cutBacks = 0; ; cutBacks++) {
      const factorizations = equilibrium.factorizations + Number(this.startsAfresh);
      const wanted = strategy.state.scale * plain;
      const load = Math.min(until, state.load + wanted);
      const size = stage.control === "load" ? load - state.load : wanted;
      let attempt =
        stage.control === "load"
          ? this.underLoad(stage, size, load, hooks)
          : this.atDisplacement(stage, size, from + size, hooks);
      if (attempt.verdict === "converged" && attempt.load > until) {
        iterations += attempt.iterations;
        attempt = this.landAt(stage, attempt.load, until);
      }
      iterations += attempt.iterations;
      const shortfall = stage.control === "load" || attempt.load === until ? 0 : this.shortfall(size, attempt.load);
      if (!strategy.cutsBack(attempt, shortfall)) {
        strategy.conclude(shortfall, cutBacks > 0);
        this.conclude(attempt, size);
        return { ...attempt, iterations, cutBacks, aids: hooks?.used() ?? [] };
      }
      // A start that is bent towards a snap could find one before the peak.
      this.bend.fill(0);
      // A factor from the failed attempt describes damage that is now undone.
      if (equilibrium.factorizations > factorizations) this.factorIsUsable = false;
    }
  }

  /** How far a load lies below the line of the last step, over the highest load. */
  private shortfall(size: number, load: number): number {
    const { state } = this;
    return state.size === 0 ? 0 : (state.load + (state.gain * size) / state.size - load) / Math.max(state.peak, load);
  }

  private conclude({ load }: Attempt, size: number): void {
    const { state, increment, bend, start } = this;
    const { u } = this.assembler;
    sumScaled(bend, u, -1, start);
    if (state.size > 0 && !this.isSensitive) {
      addScaled(bend, -size / state.size, increment);
      multiplyBy(bend, size ** -2);
    } else bend.fill(0);
    sumScaled(increment, u, -1, start);
    Object.assign(state, { load, size, gain: load - state.load, peak: Math.max(state.peak, load) });
  }

  /** Goes on at the last step's rate, and bends as that did. False if the structure is a mechanism there. */
  private predict(size: number, inertia: number, hooks?: IterationHooks): boolean {
    const { start, increment, assembler } = this;
    const ratio = this.state.size > 0 ? size / this.state.size : 0;
    sumScaled(assembler.u, start, ratio, increment);
    assembler.setInertia(inertia);
    hooks?.predicted(size);
    addScaled(assembler.u, BEND_KEPT * size ** 2, this.bend);
    if (this.startsAfresh) this.factorIsUsable = this.equilibrium.refresh();
    return this.factorIsUsable;
  }

  private underLoad({ tolerances }: Stage, size: number, load: number, hooks?: IterationHooks): Attempt {
    if (!this.predict(size, 0, hooks)) return unstable(0);
    return this.equilibrium.underLoad(load, tolerances, (_, iterations) => {
      hooks?.iterated(iterations);
      return "go on";
    });
  }

  private atDisplacement({ tolerances }: Stage, size: number, target: number, hooks?: IterationHooks): Attempt {
    const { equilibrium, strategy, state } = this;
    const { inertia } = strategy;
    if (!this.predict(size, inertia, hooks)) return unstable(0);
    equilibrium.moveTo(target);
    if (state.size === 0) this.assembler.setInertia(inertia);
    const observe: Observer = (load, iterations) => {
      hooks?.iterated(iterations);
      return strategy.isTooLong(this.shortfall(size, load)) ? "stop" : "go on";
    };
    return equilibrium.atDisplacement(state.peak, tolerances, observe);
  }

  /** Takes back the part of a step that passed the stage's last load. */
  private landAt({ tolerances }: Stage, reached: number, until: number): Attempt {
    const { start, assembler, state } = this;
    const part = (until - state.load) / (reached - state.load);
    for (let i = 0; i < start.length; i++) assembler.u[i] = start[i] + part * (assembler.u[i] - start[i]);
    assembler.setInertia(this.strategy.inertia);
    return this.equilibrium.underLoad(until, tolerances);
  }
}
