import { join } from "node:path";
import { Command } from "commander";
import type { CalibrationOptions } from "../analyses/calibration/calibrate.js";
import type { Trial } from "../analyses/calibration/types.js";
import { untilInterrupted } from "./interrupt.js";
import { collect, lawOption, type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";

type Options = ModelOptions & Pick<CalibrationOptions, "out" | "fit" | "threads" | "force"> & { tolerance?: string };

async function calibrate(paths: string[], options: Options): Promise<void> {
  const { readNumber } = await import("../model/parameter.js");
  const { planCalibration } = await import("../analyses/calibration/plan.js");
  const { defaultCalibrationFolder } = await import("../analyses/calibration/folder.js");
  const { trialHeader, trialRow } = await import("../analyses/calibration/tables.js");
  const { publishCalibration } = await import("../tasks/calibrate-model.js");
  const { PAGE_FILE } = await import("../viewer/document.js");
  const { fit, threads, force } = options;
  const tolerance = options.tolerance === undefined ? undefined : readNumber(options.tolerance, "ratio", "--tolerance");
  const plan = planCalibration(paths, { fit, tolerance, set: await overridesOf(options) });
  const out = options.out ?? defaultCalibrationFolder(plan.name);

  const header = trialHeader(plan.parameters);
  const line = (cells: string[]): string => cells.map((cell, k) => cell.padStart(header[k].length)).join("  ");
  note(`Calibrating to ${plan.name} in ${out}\n${line(header)}`);
  const onTrial = (trial: Trial, number: number): void =>
    note(line(trialRow(trial, number)) + (trial.cached ? "  (stored)" : ""));
  const result = await untilInterrupted(
    (signal) => publishCalibration(plan, { out, threads, force, signal, onTrial }),
    "Interrupted. Nothing is lost: the same command goes on from here.",
  );

  if (result.status !== "fitted") process.exitCode = ExitCode.noResult;
  if (options.json) return printJson(result);
  const written = result.files.map((file) => `The fitted model is ${join(out, file)}`);
  const warnings = result.warnings.map((warning) => `Warning: ${warning}`);
  print([result.message, ...warnings, "", ...written, `The trials are drawn in ${join(out, PAGE_FILE)}`].join("\n"));
}

export const calibrateCommand = (): Command =>
  withRunOptions(
    new Command("calibrate")
      .description("fit the tensile strength and the shear retention factor, or other values, to measured tests")
      .argument("<models...>", "model files with a measured section; several share one set of values")
      .option("--fit <path[=low:high]>", "a value to fit in place of those, with its range; may be repeated", collect)
      .option("--tolerance <part>", "how near the load must come (default: 2%)")
      .option("--out <folder>", "where the trials and the fitted model go (default: results/NAME-calibration)")
      .addOption(lawOption()),
  ).action(calibrate);
