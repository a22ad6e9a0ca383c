// What a run's folder holds, and how to decode it. It runs in a browser too: no Node imports.

import type { CheckResult } from "../../design/types.js";
import { completeMesh } from "../../mesh/sets.js";
import type { Mesh } from "../../mesh/types.js";
import { type Cell, csvText } from "../../model/csv-writer.js";
import { gaugeUnit } from "../../model/gauge-types.js";
import { withLaterKeys } from "../../model/later-keys.js";
import type { Gauge, Model } from "../../model/types.js";
import { decodeContainer, FORMAT_VERSION, refuseUnknownVersion, unreadable } from "./container.js";
import type { Outcome, StepFields, StepRecord } from "./types.js";
import type { UsedInputs } from "./used.js";

export { FORMAT_VERSION };

/** What summary.json holds. While a run goes on, and if it is broken off, it has the steps so far and no failure. */
export interface RunSummary extends Omit<Outcome, "status" | "solver" | "trust"> {
  formatVersion: typeof FORMAT_VERSION;
  /** Of the punchfe that ran it. */
  version: string;
  /** Of the solver that began the run. Older summaries lack it. */
  solverRevision?: number;
  name: string;
  status: Outcome["status"] | "running" | "interrupted" | "error";
  /** Null until the run has ended by itself. */
  solver: Outcome["solver"] | null;
  trust: Outcome["trust"] | null;
  /** The steps whose fields are in the folder. */
  storedSteps: number[];
  /** Whether it is the one linear step of an elastic run. Older summaries lack it. */
  elastic?: boolean;
  /** Identifies what the analysis reads of the model, the kind of run and the solver's revision. */
  inputHash: string;
  model: Model;
  /** What the analysis read of it, with the mesh's sizes and the law's parameters. Older summaries lack it. */
  used?: UsedInputs;
  checks: CheckResult;
}

export const SUMMARY_FILE = "summary.json";
export const CURVE_FILE = "curve.csv";
export const MESH_FILE = "mesh.bin";

export const stepName = (step: number): string => `step-${String(step).padStart(4, "0")}`;

/** Relative to the run's folder; also valid as a URL. */
export const fieldsFile = (step: number): string => `fields/${stepName(step)}.bin`;

function hasEveryPart(summary: Partial<RunSummary> | null): summary is RunSummary {
  const { model, status, curve, storedSteps, warnings, mesh, checks, failure } = summary ?? {};
  const sections = [model?.slab, model?.column, model?.concrete, model?.reinforcement, mesh, checks];
  return (
    sections.every((section) => typeof section === "object" && section !== null) &&
    [curve, storedSteps, warnings, model?.derived].every(Array.isArray) &&
    typeof status === "string" &&
    Boolean(curve?.every((record) => typeof record?.step === "number")) &&
    (!failure || typeof failure.loadKn === "number")
  );
}

/** The model of an earlier release is given the keys that have been added since. */
export function parseSummary(text: string, file: string = SUMMARY_FILE): RunSummary {
  let summary: Partial<RunSummary> | null;
  try {
    summary = JSON.parse(text);
  } catch {
    throw unreadable(file, "is truncated or damaged: it is not valid JSON");
  }
  refuseUnknownVersion(summary?.formatVersion, file);
  if (!hasEveryPart(summary)) throw unreadable(file, "is damaged, or is not the summary of a punchfe run");
  return { ...summary, model: withLaterKeys(summary.model) };
}

export function decodeMesh(bytes: Uint8Array, file: string = MESH_FILE): Mesh {
  return completeMesh(decodeContainer<Mesh>("mesh", bytes, file));
}

export function decodeFields(bytes: Uint8Array, file = "fields"): StepFields {
  return decodeContainer<StepFields>("fields", bytes, file);
}

type Single = Exclude<
  keyof StepRecord,
  "momentKnm" | "columnRotationMrad" | "openingAt" | "yieldedAt" | "gauges" | "energyJ"
>;

const PAIR_COLUMNS = ["moment_x_knm", "moment_y_knm", "column_rotation_x_mrad", "column_rotation_y_mrad"];
const ENERGIES = ["work", "stored", "dissipated", "artificial"] as const;
const CURVE_COLUMNS: Record<string, Single> = {
  step: "step",
  load_kn: "loadKn",
  deflection_mm: "deflectionMm",
  rotation_mrad: "rotationMrad",
  iterations: "iterations",
  energy_norm: "energyNorm",
  force_norm: "forceNorm",
  converged: "converged",
  cut_backs: "cutBacks",
  thickening_mm: "thickeningMm",
  cracked_fraction: "crackedFraction",
  crushed_fraction: "crushedFraction",
  yielded_fraction: "yieldedFraction",
  propped: "propped",
  snapped: "snapped",
  aids: "aids",
};
/** Only in the runs that have them. */
const STAGED_COLUMNS: Record<string, Single> = { stage: "stage", drift_ratio: "driftRatio" };

/** A number that is not finite leaves its cell empty. */
export function curveCsv(curve: StepRecord[], gauges: Gauge[]): string {
  const cell = (value: number | boolean | string[]): Cell =>
    Array.isArray(value) ? value.join(" + ") : typeof value === "boolean" || Number.isFinite(value) ? value : null;
  const staged = Object.entries(STAGED_COLUMNS).filter(([, key]) => curve.some((record) => record[key] !== undefined));
  const rows = curve.map((record) => [
    ...Object.values(CURVE_COLUMNS).map((key) => cell(record[key] ?? (key === "aids" ? [] : false))),
    ...[record.momentKnm, record.columnRotationMrad].flatMap((pair) => pair?.map(cell) ?? ["", ""]),
    ...gauges.map(({ name }) => cell(record.gauges?.[name] ?? Number.NaN)),
    ...ENERGIES.map((part) => cell(record.energyJ?.[part] ?? Number.NaN)),
    ...staged.map(([, key]) => cell(record[key] ?? 0)),
  ]);
  const gaugeColumns = gauges.map(({ name, type }) => ["gauge", name, gaugeUnit(type)].filter(Boolean).join("_"));
  const energyColumns = ENERGIES.map((part) => `${part}_j`);
  return csvText([
    [
      ...Object.keys(CURVE_COLUMNS),
      ...PAIR_COLUMNS,
      ...gaugeColumns,
      ...energyColumns,
      ...staged.map(([name]) => name),
    ],
    ...rows,
  ]);
}
