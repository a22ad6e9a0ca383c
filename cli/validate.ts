import { Command, Option } from "commander";
import { VALIDATION_METHODS, type ValidationMethod, type ValidationResult } from "../analyses/validation/types.js";
import type { ValidationOptions } from "../analyses/validation/validate.js";
import { InputError } from "../model/errors.js";
import { untilInterrupted } from "./interrupt.js";
import { methodOption } from "./method-option.js";
import { collect, type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";
import { worksheetOption } from "./sheet-options.js";

type Options = ModelOptions &
  Pick<ValidationOptions, "series" | "sheet" | "out" | "threads" | "force"> & {
    method?: ValidationMethod[];
    specimen?: string[];
    csv?: boolean;
  };

async function runWithProgress(table: string, options: ValidationOptions): Promise<ValidationResult> {
  const { validateTable } = await import("../analyses/validation/validate.js");
  if (!options.methods?.includes("fe")) return validateTable(table, options);
  const { describeCases, showProgress } = await import("./progress.js");
  const progress = showProgress(`Analysing the slabs of ${table} in ${options.out}`, 5);
  const onProgress: ValidationOptions["onProgress"] = (state) => progress.update(state.fraction, describeCases(state));
  try {
    return await untilInterrupted(
      (signal) => validateTable(table, { ...options, signal, onProgress }),
      "Interrupted. Nothing is lost: the same command goes on from here.",
    );
  } finally {
    progress.stop();
  }
}

function exitCodeOf({ problems, rows }: ValidationResult): number {
  if (problems.length > 0) return ExitCode.badInput;
  const missing = rows.filter(({ predictedKn }) => predictedKn === null);
  const failed = missing.length === rows.length || missing.some(({ method }) => method === "fe");
  return failed ? ExitCode.noResult : ExitCode.done;
}

async function validate(table: string, options: Options): Promise<void> {
  const { defaultValidationFolder } = await import("../analyses/validation/folder.js");
  const { rowsCsv } = await import("../analyses/validation/csv.js");
  const { validationText } = await import("./validate-text.js");
  const { method: methods, series, specimen: specimens, sheet, threads, force } = options;
  const out = options.out ?? (methods?.includes("fe") ? defaultValidationFolder(table) : undefined);
  const set = await overridesOf(options);
  const forRuns = Object.keys(set).filter((path) => /^(mesh|solver)\b/.test(path));
  if (forRuns.length > 0 && !methods?.includes("fe")) note(`Warning: only --method fe uses ${forRuns.join(", ")}.`);
  const result = await runWithProgress(table, { methods, series, specimens, sheet, set, out, threads, force });
  process.exitCode = exitCodeOf(result);
  if (options.json) printJson(result);
  else print(options.csv ? rowsCsv(result).replace(/\n$/, "") : validationText(result));
  if (result.problems.length > 0) note(new InputError(result.problems).message);
  if (out !== undefined) note(`The result and its tables are in ${out}`);
}

export const validateCommand = (): Command =>
  withRunOptions(
    new Command("validate")
      .description("compare a table of tests with what each method predicts")
      .argument("<table>", "a CSV file or .xlsx workbook with one tested slab a row")
      .addOption(methodOption(`some of ${VALIDATION_METHODS.join(", ")} (default: all but fe and chana-birjandi)`))
      .addOption(worksheetOption())
      .option("--series <name>", "only the series that begin with this; may be repeated", collect)
      .option("--specimen <name>", "only the specimens of this name; may be repeated", collect)
      .option(
        "--out <folder>",
        "where the result, its CSV tables and the FE runs go (with fe: results/TABLE-validation)",
      )
      .addOption(new Option("--csv", "print the rows as CSV").conflicts("json")),
    "cores for fe to use in all (default: every one)",
  ).action(validate);
