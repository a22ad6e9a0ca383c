// What an assessment gives, and its JSON file holds.
import type { CalculationLine, DesignChecks, Verification } from "../../design/types.js";
import type { Pair } from "../../model/types.js";
import type { Quote } from "../convergence/quote.js";
import type { Failure } from "../results/types.js";

export const SAFETY_FORMATS = ["ecov", "global", "partial"] as const;
export type SafetyFormat = (typeof SAFETY_FORMATS)[number];

/** The strengths of a run. `global` is 0.85 fck with 1.1 fyk. */
export type StrengthLevel = "mean" | "characteristic" | "global" | "design";

export interface AssessmentRun {
  name: StrengthLevel;
  /** The model paths that differ from run to run, in MPa. */
  values: Record<string, number>;
  /** Null if the run found no failure, and then `message` says why. */
  loadKn: number | null;
  failure: Failure | null;
  message: string;
  curve: [deflectionMm: number, loadKn: number][];
  /** The mesh that it had, in words; null if it did not run. */
  mesh: string | null;
  /** An ordinary run's folder, relative to the assessment's; null if the runs were not kept. */
  folder: string | null;
  /** Whether it had been run before. */
  cached: boolean;
}

export interface ModelUncertainty {
  /** γRd as used, and as it is by default. */
  factor: number;
  byDefault: number;
  source: "given" | "tests" | "uncalibrated";
  /** Of test/predicted; null for a connection that is not validated. */
  statistics: { n: number; mean: number; cov: number } | null;
}

/** How the design actions enter the runs. */
export interface Loading {
  /** The M/V that the runs were given, mm; null where their frame or their supports set it. */
  eccentricity: Pair | null;
  /** β: the resistance is divided by it, for an eccentricity that the runs do not carry. */
  factor: number;
  description: string;
}

export interface FormatResult {
  format: SafetyFormat;
  resistanceKn: number | null;
  /** γR, on the failure load; null for partial factors, which are on the strengths. */
  resistanceFactor: number | null;
}

/** The files of release 0.1.0 lack `formats`, `trial`, `reservations`, and the fields from `loading` on. */
export interface Assessment {
  formatVersion: 1;
  version: string;
  name: string;
  /** The one that governs, of those in `formats`. */
  format: SafetyFormat;
  formats: FormatResult[];
  /** The design resistance. Null if the runs give none, and then `message` says why. */
  resistanceKn: number | null;
  message: string;
  /** Whether `resistanceKn` is only a trial figure and no design value; `reservations` says why. */
  trial: boolean;
  /** `design.VEd`, and the verdict on it; null without V_Ed or without a resistance. */
  actionKn: number | null;
  utilisation: number | null;
  passes: boolean | null;
  /** Why it cannot pass. With any, `passes` is null where it would be true. */
  reservations: string[];
  /** γR of the format that governs. */
  resistanceFactor: number | null;
  modelUncertainty: ModelUncertainty;
  runs: AssessmentRun[];
  calculation: CalculationLine[];
  verifications: Verification[];
  warnings: string[];
  loading: Loading;
  /** Whatever is assumed that raises the load. */
  assumptions: string[];
  /** What the runs say of the tests behind them, each statement once. */
  trust: string[];
  /** What `converge` found with mean strengths; null if it has not been run on this model. */
  convergence: Quote | null;
  /** The design codes on the same connection. */
  checks: DesignChecks;
}
