// Test against predicted for every row of a table.
import { basename, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { knownMethods, meanResistance } from "../../design/check.js";
import type { CheckMethod } from "../../design/types.js";
import { checkArgument, checkOptions, TASK_OPTIONS } from "../../model/arguments.js";
import type { Model } from "../../model/types.js";
import { type CaseResult, type CasesProgress, runCases } from "../study/cases.js";
import { CASES_FOLDER } from "../study/result.js";
import { VERSION } from "../version.js";
import { useFolder } from "./folder.js";
import { type Selection, selectSpecimens } from "./selection.js";
import { shareErrors, withShares } from "./shares.js";
import { groupBy, ratioStatistics } from "./statistics.js";
import {
  DEFAULT_METHODS,
  type Prediction,
  type StatisticsByMethod,
  VALIDATION_METHODS,
  type ValidationMethod,
  type ValidationResult,
  type ValidationRow,
} from "./types.js";

export interface ValidationOptions extends Selection {
  /** By default the closed-form methods for a slab without a shearhead. */
  methods?: readonly ValidationMethod[];
  /** A folder for the result and the FE runs, which a later call reuses. Without it nothing is kept. */
  out?: string;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
  /** The cores that `fe` may use. */
  threads?: number;
  signal?: AbortSignal;
  /** Of the FE runs. */
  onProgress?(progress: CasesProgress): void;
}

const ROWS_BETWEEN_PAUSES = 500;

function noLoad(cause: string, warnings: string[]): Prediction {
  return { predictedKn: null, mode: null, rotationMrad: null, cause, warnings };
}

function closedForm(model: Model, method: CheckMethod): Prediction {
  const result = meanResistance(model, method);
  if (!result.applicable) return noLoad(result.reason, model.warnings);
  const { loadKn, mode, rotationMrad, warnings } = result;
  return { predictedKn: loadKn, mode, rotationMrad, cause: null, warnings: [...model.warnings, ...warnings] };
}

function finiteElement({ summary, error, hash }: CaseResult, kept: boolean): Prediction {
  const place = kept && hash ? { folder: `${CASES_FOLDER}/${hash}` } : {};
  const warnings = summary?.warnings ?? [];
  if (!summary?.failure) return { ...noLoad(summary?.message ?? error ?? "It did not run.", warnings), ...place };
  const { loadKn, mode, rotationMrad } = summary.failure;
  return { predictedKn: loadKn, mode, rotationMrad, cause: null, warnings, ...place };
}

/** Of the rows that count, or else of those that are kept out for this reason. */
function statisticsOf(rows: ValidationRow[], keptOut?: ValidationRow["keptOut"]): StatisticsByMethod {
  const ratios = (own: ValidationRow[]) => own.filter((row) => row.keptOut === keptOut).map((row) => row.ratio);
  const groups = groupBy(rows, (row) => row.method);
  return Object.fromEntries(groups.map(([method, own]) => [method, ratioStatistics(ratios(own))]));
}

/**
 * Predicts each specimen of a CSV table by each method, with mean strengths and every safety factor 1. A bad line
 * is listed in `problems`, and a row that gives no load keeps its cause; the rest go on.
 */
export async function validateTable(table: string, options: ValidationOptions = {}): Promise<ValidationResult> {
  checkArgument("table", table, "path");
  checkOptions(options, {
    ...TASK_OPTIONS,
    methods: "texts",
    sheet: "text",
    series: "texts",
    specimens: "texts",
    set: "section",
  });
  const { out, force = false, threads, signal, onProgress } = options;
  signal?.throwIfAborted();
  const methods = knownMethods(options.methods ?? DEFAULT_METHODS, VALIDATION_METHODS);
  const { specimens, problems, unread } = selectSpecimens(table, options);
  if (out !== undefined) await useFolder(out, table, force);

  const models = specimens.map(({ model }) => model);
  const cache = out === undefined ? undefined : join(out, CASES_FOLDER);
  const runs = methods.includes("fe") ? await runCases(models, { cache, threads, signal, onProgress }) : [];
  const predicted: ValidationRow[] = [];
  for (const [index, { line, series, specimen, testKn, model, keptOut, assumed }] of specimens.entries()) {
    // Lets an abort through.
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    signal?.throwIfAborted();
    for (const method of methods) {
      const { predictedKn, ...details } =
        method === "fe" ? finiteElement(runs[index], cache !== undefined) : closedForm(model, method);
      const ratio = predictedKn === null ? null : testKn / predictedKn;
      const remarks = { ...(keptOut && { keptOut }), ...(assumed && { assumed }) };
      predicted.push({ line, series, specimen, method, testKn, predictedKn, ratio, ...details, ...remarks });
    }
  }
  const rows = withShares(predicted, specimens);
  const shares = shareErrors(rows.filter(({ keptOut }) => !keptOut));
  const recalled = groupBy(
    rows.filter(({ keptOut }) => keptOut === "recalled"),
    (row) => row.series,
  ).map(([name, own]) => ({ name, statistics: statisticsOf(own, "recalled") }));

  const result: ValidationResult = {
    formatVersion: 1,
    version: VERSION,
    table: basename(table),
    set: options.set ?? {},
    rows,
    statistics: statisticsOf(rows),
    series: groupBy(rows, (row) => row.series).map(([name, own]) => ({ name, statistics: statisticsOf(own) })),
    ...(recalled.length > 0 && { recalled }),
    ...(shares && { shares }),
    problems,
    unread,
  };
  if (out !== undefined) await useFolder(out, table, force, result);
  return result;
}
