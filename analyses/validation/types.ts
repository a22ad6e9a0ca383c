import { CHECK_METHODS, type CheckMode } from "../../design/types.js";
import type { InputProblem } from "../../model/errors.js";
import type { RatioStatistics } from "./statistics.js";

export const VALIDATION_METHODS = ["fe", ...CHECK_METHODS] as const;

export type ValidationMethod = (typeof VALIDATION_METHODS)[number];

/** The closed-form methods for a slab without a shearhead. */
export const DEFAULT_METHODS = CHECK_METHODS.filter((method) => method !== "chana-birjandi");

/** With mean strengths and every safety factor 1. */
export interface Prediction {
  predictedKn: number | null;
  mode: CheckMode | null;
  rotationMrad: number | null;
  /** Why there is no load. */
  cause: string | null;
  warnings: string[];
  /** For `fe`: the run's folder, relative to the validation's, if that is kept. */
  folder?: string;
}

/** One specimen by one method. */
export interface ValidationRow extends Prediction {
  line: number;
  series: string;
  specimen: string;
  method: ValidationMethod;
  testKn: number;
  /** Test over predicted. */
  ratio: number | null;
  /** Why the statistics leave it out. */
  keptOut?: "recalled" | "lower bound";
  /** What was not read from a source. */
  assumed?: string;
  /** Of its control's load, where the table has that: in the test, and by this method. */
  testShare?: number;
  share?: number | null;
}

export type StatisticsByMethod = Partial<Record<ValidationMethod, RatioStatistics>>;

export interface ValidationResult {
  formatVersion: 1;
  version: string;
  /** The table's file name. */
  table: string;
  /** What was changed in every model. */
  set: Record<string, unknown>;
  rows: ValidationRow[];
  statistics: StatisticsByMethod;
  series: { name: string; statistics: StatisticsByMethod }[];
  /** The series' rows that were recalled, not read: a check for gross error, and no validation. */
  recalled?: { name: string; statistics: StatisticsByMethod }[];
  /** Of the differences between the predicted shares and the tests'. */
  shares?: Partial<Record<ValidationMethod, { n: number; meanError: number; largestError: number }>>;
  /** The lines of the table that could not be used. */
  problems: InputProblem[];
  /** The headers of the columns that were not read. Older results lack it. */
  unread?: string[];
}
