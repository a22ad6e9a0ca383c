// What the rest of the program knows of a solid's law. Only `name`, `revision`, `stateSize` and `create` are needed.
import type { Concrete, MeshDensity } from "../model/types.js";
import type { BrickSize, SolidLaw } from "./solid.js";

export interface Elasticity {
  E: number;
  nu: number;
}

export interface ConcreteProperties extends Concrete {
  /** The material's own, with their defaults filled in. */
  parameters: Record<string, number>;
  /** The effective depth of the member, mm. */
  depth: number;
}

export interface Parameter {
  default: number;
  range: [least: number, most: number];
  description: string;
}

export interface Material<Properties extends Elasticity = ConcreteProperties, Memory = unknown> {
  name: string;
  /** Raised with every change that moves a stress, so that stored results are not taken for new ones. */
  revision: number;
  /** What `concrete.parameters` may set. */
  parameters?: Record<string, Parameter>;
  /** The numbers of history at a Gauss point. */
  stateSize: number;
  /** Called on each thread. */
  create(properties: Properties, memory: Memory): SolidLaw;
  /** Arrays in shared memory, which its step hooks write and its laws read. Called once. */
  allocate?(properties: Properties, counts: { bricks: number; points: number }): Memory;
  /** Whatever it needs done within a step to converge. Called on the leading thread. */
  stepHooks?(properties: Properties, memory: Memory, body: Body): StepHooks;
  /** May ask for shorter steps. */
  stepControl?(properties: Properties, progress: Progress): StepControl;
  /** @deprecated The released name of `stepHooks`. */
  aid?(properties: Properties, memory: Memory, body: Body): StepHooks;
  /** @deprecated The released name of `stepControl`. */
  pace?(properties: Properties, progress: Progress): StepControl;
  /** For a law that carries load over any crack: the opening, mm, by which a member has failed at the latest. */
  wideOpening?(properties: Properties): number | null;
  /** @deprecated Replaces the number of radial cracks round a column, which belongs to the structure. */
  radialCracks?: number;
  /** @deprecated Replaces two limits of the rule that ends a run. */
  peakSigns?(properties: Properties): PeakSigns | null;
  /** Rounding moves its results, so it gets a factor in double precision and a straight prediction, which are slower. */
  isSensitive?: boolean;
  /** How it did against tests with its defaults, or else why no such figures can apply. */
  validation?: Validation;
  disclaimer?: string;
  warnings?(properties: Properties, run: RunFacts): string[];
}

/** A material's hooks by their present names, whichever it gave them under. */
export function hooksOf<Properties extends Elasticity>(
  material: Material<Properties>,
): Pick<Material<Properties>, "stepHooks" | "stepControl"> {
  const { aid, pace, stepHooks = aid, stepControl = pace } = material;
  return { stepHooks: stepHooks?.bind(material), stepControl: stepControl?.bind(material) };
}

/** The bricks that are made of one material. */
export interface Body {
  bricks: { brick: number; centre: [x: number, y: number, z: number]; planArea: number }[];
  /** Whether the planes x = 0 and y = 0 are mirrors. */
  mirrors: readonly [boolean, boolean];
  /** The strain at each Gauss point of a brick, at the present displacements. */
  visitStrains(brick: number, visit: (strain: Float64Array, volume: number, level: number) => void): void;
  /** Finds the stress at every point. */
  evaluate(): void;
}

export interface StepHooks {
  /** The displacements hold the prediction of an attempt, whose size is given in first plain steps. */
  predicted(size: number, progress: Progress): void;
  iterated(iterations: number): void;
  /** What the last attempt rested on, as a noun phrase each. */
  used(): string[];
}

export interface Progress {
  /** The displacement so far, over that at which such a member typically fails. */
  part: number;
  /** @deprecated Always false: a law knows no mesh density. */
  isDraft: boolean;
}

export interface StepControl {
  /** The step, as a part of the plain one. */
  length: number;
  /** Shortens even a step that the user has set. */
  easing: number;
  /** @deprecated Every step is solved to the one tolerance, and sized by the curve. */
  aim?: number;
  /** @deprecated */
  aimWithStuds?: number;
  /** @deprecated */
  whileOpening?: number;
}

export interface PeakSigns {
  /** A run ends after this fall in load, once the slab has thickened by `opening` times its depth. */
  fall: number;
  opening: number;
  /** @deprecated This and the rest are clauses that the rule no longer has. */
  recovery?: number;
  closedFall?: number;
  split?: number;
  burst?: number;
  isBrittleOutside?: boolean;
  remarks?: string[];
}

export interface RunFacts {
  bricks: BrickSize[];
  /** Null if the run found no failure. */
  failure: { mode: string; progress: Progress } | null;
}

/** Test/predicted for one family of slabs at one mesh. */
export interface TestRecord {
  family: "plain" | "studs" | "shearhead" | "frp" | "opening" | "moment";
  density: MeshDensity;
  /** Whether all the tests were out of view when the law was calibrated. */
  isBlind: boolean;
  n: number;
  mean: number;
  cov: number;
  least: number;
}

export interface Validation {
  /** A family's finest mesh comes last. */
  records: TestRecord[];
  /** What the tests of plain slabs span: d, fc, ρ in per cent, and the column and the shear span over d. */
  ranges: Record<"depth" | "strength" | "ratio" | "column" | "span", [least: number, most: number]>;
  remark?: string;
  /** Known misses, by family. */
  cautions?: Partial<Record<TestRecord["family"], string>>;
}
