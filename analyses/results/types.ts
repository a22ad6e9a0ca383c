// What a run finds. Loads are the column's force on the whole slab, self-weight included.
import type { AddedPart } from "../../model/strengthening.js";
import type { MeshDensity, Pair } from "../../model/types.js";
import type { EnergyBalance } from "../../solver/energy-balance.js";

export interface CurvePoint {
  /** Index into the curve; step 0 is the slab under its own weight. */
  step: number;
  loadKn: number;
  /** Of the supports relative to the column, from the end of step 0. */
  deflectionMm: number;
  /** Of the slab outside the shear crack. */
  rotationMrad: number;
  /** The moment that the column takes, signed as `load.eccentricity`. Older runs lack it, and the next. */
  momentKnm?: Pair;
  /** Of the column against the supports, or in a floor against the vertical; a positive moment makes it positive. */
  columnRotationMrad?: Pair;
  /** The distributed load on a floor, its own weight included. */
  floorLoadKpa?: number;
  /** Of the storey, as a fraction, in the steps that sway. */
  driftRatio?: number;
}

/** The face of the column that a place lies beyond; "±" where a mirror plane makes both faces alike. */
export type SlabSide = `${"+" | "-" | "±"}${"x" | "y"}`;

export interface StepRecord extends CurvePoint {
  /** Index into the run's `stages`, if it has them. */
  stage?: number;
  iterations: number;
  energyNorm: number;
  forceNorm: number;
  /** Whether both norms met their tolerances. Only older runs have steps that did not. */
  converged: boolean;
  /** How often the step was cut and tried again. */
  cutBacks: number;
  /** Only in older runs: a collapse was stabilised to find equilibrium, so the load is an upper bound. */
  propped?: true;
  /** Only in older runs: the slab jumped to a distant equilibrium, and its damage was committed on the way. */
  snapped?: true;
  /** The balance of energy up to this step, on the whole slab. Older runs lack it. */
  energyJ?: EnergyBalance;
  /** What else the concrete's law needed to converge, such as "held strengths". */
  aids?: string[];
  /** The largest growth of the slab's thickness outside the column: the opening of the shear crack. */
  thickeningMm: number;
  /** How far from the column face that is. */
  thickeningDistanceMm: number;
  /** The most that the slab thickened, at any one place outside the column, within this step. Older runs lack it. */
  openingMm?: number;
  /** How far from the column face that is. Older runs lack it. */
  openingDistanceMm?: number;
  /** Where in the meshed part that is. Older runs lack it. */
  openingAt?: Pair;
  /** The parts of the slab's concrete that have cracked, and of that beside the column that is past its peak. */
  crackedFraction: number;
  crushedFraction: number;
  /** The part of the tension bars that have yielded anywhere. */
  yieldedFraction: number;
  /** Where in the meshed part a bar has yielded most, and whether that bar is at the compression face. */
  yieldedAt?: Pair;
  sagging?: true;
  /** What the model's gauges read, by name: mm, mrad or a plain strain. Absent if it has none. */
  gauges?: Record<string, number>;
}

export interface Failure extends CurvePoint {
  mode: "punching" | "flexure";
  /** Where a slab with shear reinforcement punched; null without. */
  location: "inside" | "outside" | "crushing" | null;
  /** Set where the slab lost its load as it cracked, before any bar had yielded: what the bars then carry. */
  residualKn?: number;
  /** Where it punched, or where its bars yielded; null if the connection is alike all round. Older runs lack it. */
  side?: SlabSide | null;
  /** Under drift, where `loadKn` is the force that was held: the moment furthest the way of the sway. */
  peakMomentKnm?: number;
  /** What was seen, a sentence each. */
  evidence: string[];
}

/** Tensors are ordered XX YY ZZ XY YZ XZ; strains are tensor components. */
export interface StepFields {
  /** [brick node][3], mm */
  displacement: Float32Array;
  /** [brick][8][6]: one sample for each octant of a brick, in the order of its corners. */
  stress: Float32Array;
  strain: Float32Array;
  /** [brick][8]: the widest crack of the octant, mm, and its strain. */
  crackWidth: Float32Array;
  crackStrain: Float32Array;
  /** [brick][8][3]; zero where there is no crack. */
  crackNormal: Float32Array;
  /** [cable], MPa */
  barStress: Float32Array;
  barPlasticStrain: Float32Array;
  /** [shell point][3], mm */
  shellDisplacement: Float32Array;
  /** [shell]: the largest von Mises stress, MPa, and equivalent plastic strain. */
  shellStress: Float32Array;
  shellPlasticStrain: Float32Array;
  /** Older runs lack them. */
  forces?: NodalForces;
}

/** In N and mm, on the meshed part. A stack is the elements that lie over one another, with the bars in them. */
export interface NodalForces {
  /** Stack s has the entries stackStart[s] … stackStart[s + 1]: one for each vertical, known by a node on it. */
  stackStart: Int32Array;
  stackNodes: Int32Array;
  /** [entry][6]: the internal force of the stack on that vertical, and its moment about the vertical's point z = 0. */
  stackForces: Float32Array;
  /** Reactions: [node][3] for `sets.columnFoot` and then `sets.columnHead`; upwards for each of `sets.supports`. */
  column: Float32Array;
  supports: Float32Array;
}

/** A cut through one whole arm. */
export interface ArmStation {
  /** From the column's centre. */
  distanceMm: number;
  shearKn: number;
  axialKn: number;
  /** By integrating the axial stresses, and by integrating the shear from the tip. */
  momentFromStressKnm: number;
  momentFromShearKnm: number;
  topFlangeStrain: number;
  bottomFlangeStrain: number;
  plasticStrain: number;
}

export interface ShearheadResult {
  /** Those of the meshed part. An arm runs the positive way along its axis, unless it is `negative`. */
  arms: { axis: "x" | "y"; negative?: true; stations: ArmStation[] }[];
  /** The shear in all four arms at the column face or the gusset's edge, and its part of the load. */
  armsShearKn: number;
  loadShare: number;
  /** The sum of each arm's largest shear, and where the most loaded arm has it. Older runs lack it. */
  largest?: { shearKn: number; loadShare: number; distanceMm: number };
  /** The larger arm moment there, from the stresses. */
  rootMomentKnm: number;
  /** Whether an arm has yielded there. */
  yielded: boolean;
}

export interface StudResult {
  at: Pair;
  /** From the column face. */
  distanceMm: number;
  stressMpa: number;
  yielded: boolean;
}

export interface TendonResult {
  along: "x" | "y";
  /** Across the tendon, from the column's centre. */
  offsetMm: number;
  /** The largest along it, and what that has gained since it was stressed. */
  forceKn: number;
  gainKn: number;
  /** What it lifts where it crosses the perimeter at d/2 from the column, on both sides together. */
  verticalKn: number;
}

export interface StageResult {
  kind: "weight" | "loading" | "unloading" | "tightening" | "drift";
  title: string;
  /** The parts that begin to act with its first step. */
  installs: AddedPart[];
  firstStep: number;
  lastStep: number;
}

export interface StrainProfile {
  name: string;
  at: Pair;
  points: { zMm: number; xx: number; yy: number; zz: number }[];
}

/** What is reported for the step of failure, or for the last step of a run that found none. */
export interface StepDetails {
  shearhead: ShearheadResult | null;
  studs: StudResult[];
  /** Of the whole slab, if it has any. */
  tendons?: TendonResult[];
  profiles: StrainProfile[];
}

/** How the method did against published tests, as test/predicted. */
export interface Trust {
  statistics: { n: number; mean: number; cov: number; density: MeshDensity } | null;
  statement: string;
}

export interface Outcome extends StepDetails {
  /** `failure`: a failure load was found. `elastic`: the one linear step is done. The others give no capacity. */
  status: "failure" | "elastic" | "no-equilibrium" | "limit-reached" | "support-failure";
  /** Why the run ended. */
  message: string;
  failure: Failure | null;
  /** The first peak that the slab fell from once it had a shear crack. Older runs lack it. */
  firstLoss?: CurvePoint | null;
  /** With `solver.stopAt: residual`: where the load levelled off after the failure, or null if it did not. */
  residual?: CurvePoint | null;
  firstCrack: CurvePoint | null;
  firstYield: CurvePoint | null;
  curve: StepRecord[];
  /** Those that the run reached, if the model has more than self-weight and loading to failure. */
  stages?: StageResult[];
  mesh: { nodes: number; elements: number; bricks: number; cables: number; shells: number; equations: number };
  solver: {
    backend: string;
    threads: number;
    iterations: number;
    factorizations: number;
    factorEntries: number /** The largest step at the start of the run, given or derived. */;
    stepMm: number;
  };
  /** Wall time by phase. */
  seconds: Record<string, number>;
  trust: Trust;
  warnings: string[];
}
