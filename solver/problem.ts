// What the solver is given: elements, constraints and the stages of loading, in N and mm.
import type { GroupData } from "../elements/group.js";
import type { Assembler } from "./assembly.js";
import type { EnergyBalance } from "./energy-balance.js";
import type { Attempt, Constraints, Tolerances } from "./equilibrium.js";

export interface Problem extends Constraints {
  /** [node][3] */
  coordinates: Float64Array;
  groups: GroupData[];
  stages: Stage[];
  /** Where an iteration starts moves its results, so steps are predicted straight and each stage is factorised anew. */
  isSensitive?: boolean;
}

/** A stage adds `load` × `pattern` to the loads that the stages before it left. Its `load` starts at zero. */
export interface Stage {
  /** Nodal forces. The stage's displacement is pattern · u. */
  pattern: Float64Array;
  /** What a step prescribes: an increment of the load, or of the displacement. */
  control: "load" | "displacement";
  /** The positive load at which it ends; to unload, turn the pattern round. Without one it goes on. */
  until?: number;
  /** The plain length of the next step, in what is controlled. */
  step(): number;
  /** How far the structure is on its way to a settled pattern of cracks, which it has from 1 on and by default. */
  progress?(): number;
  tolerances: Tolerances;
  /** Elements, or whole groups, that are not strained before this stage: until then they exert any initial stress alone. */
  installs?: { group: GroupData; elements?: number[] }[];
  /** Called once its last step is committed. */
  onEnd?(u: Float64Array): void;
  /** Sets up what the materials want done within a step. */
  createHooks?(assembler: Assembler): IterationHooks;
}

export interface Step extends Attempt {
  cutBacks: number;
  /** What else the materials needed to converge. */
  aids: string[];
}

/** What the materials want done within a step. */
export interface IterationHooks {
  /** The displacements hold the prediction of a trial of this size; no force has been found yet. */
  predicted(size: number): void;
  iterated(iterations: number): void;
  used(): string[];
}

/** A step that has been solved, and whose trial history is about to be committed. */
export interface SolvedStep extends Step {
  /** Its stage, and the load of every stage up to that one. */
  stage: number;
  loads: number[];
  energy: EnergyBalance;
  /** The displacements now, and those at which the step began. */
  u: Float64Array;
  start: Float64Array;
}

/** Reads a step into named figures. */
export type Monitor<Figures> = (step: SolvedStep) => Figures;
