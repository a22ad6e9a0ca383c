// What a checked schedule gives, and schedule.json holds.
import type { StudOrder } from "../../design/studs/order.js";
import type { CheckMethod, CheckMode, ReinforcementDesign } from "../../design/types.js";
import type { InputProblem } from "../../model/errors.js";
import type { NoDataLine } from "../../model/table-sections.js";
import type { Pair } from "../../model/types.js";

/** One column by one method, under the load case that governs. */
export interface ScheduleEntry {
  name: string;
  method: CheckMethod;
  /** Null if the column was not checked, and then `cause` says why. */
  utilisation: number | null;
  /** True only if every row of the column was checked, and each passes as it is given. */
  passes: boolean;
  /** The governing load case, and its line in the table. */
  case: string | null;
  line: number | null;
  actionKn: number | null;
  resistanceKn: number | null;
  mode: CheckMode | null;
  violations: string[];
  warnings: string[];
  /** The studs that every load case needs; null for a method that proposes none. */
  reinforcement: Pick<ReinforcementDesign, "status" | "message" | "shearReinforcement"> | null;
  /** The type of the order that has these studs. */
  studType?: string;
  cause: string | null;
  /** The column's files, relative to the folder; null for one that was not written. */
  sheet: string | null;
  model: string | null;
}

export interface ScheduleResult {
  formatVersion: 1;
  version: string;
  table: string;
  /** By falling utilisation, and then those that were not checked. */
  columns: ScheduleEntry[];
  /** Whether every column passes by every method. */
  passes: boolean;
  /** What is wrong with the bad rows, by cell. */
  problems: InputProblem[];
  /** What became of each line of the table that is not blank. Absent from what release 0.1.0 stored. */
  lines?: { checked: number[]; refused: number[]; noData: NoDataLine[] };
  /** What holds for the whole table. */
  warnings: string[];
  /** The columns that have coordinates. */
  places?: { name: string; level: string; atMm: Pair }[];
  /** The studs to buy, to the first method that is a design code; null if none is. */
  order?: StudOrder | null;
}
