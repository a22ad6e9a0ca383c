import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { SAFETY_FORMATS } from "../analyses/assessment/types.js";
import type { AssessmentOptions } from "../tasks/assess-model.js";
import { type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";
import { unitsOption } from "./sheet-options.js";

type Options = ModelOptions & Omit<AssessmentOptions, "signal" | "onProgress">;

function parseFactor(text: string): number {
  if (!/^\d+([.,]\d+)?$/.test(text)) throw new InvalidArgumentError("It must be a number such as 1.15.");
  return Number(text.replace(",", "."));
}

async function assess(path: string, options: Options): Promise<void> {
  const { readModel } = await import("../model/read.js");
  const { defaultAssessmentFolder, sheetFile } = await import("../analyses/assessment/folder.js");
  const { assessModel } = await import("../tasks/assess-model.js");
  const { assessmentText } = await import("./assess-text.js");
  const { followCases } = await import("./progress.js");
  const model = readModel(path, await overridesOf(options));
  const out = options.out ?? defaultAssessmentFolder(model.name);
  const assessment = await followCases(`Assessing ${model.name} in ${out}`, (watch) =>
    assessModel(model, { ...options, out, ...watch }),
  );
  if (assessment.resistanceKn === null) process.exitCode = ExitCode.noResult;
  if (options.json) printJson(assessment);
  else print(assessmentText(assessment));
  note(`The calculation sheet is in ${options.report ?? join(out, sheetFile(assessment))}`);
}

export const assessCommand = (): Command =>
  withRunOptions(
    new Command("assess")
      .description("find a design resistance from nonlinear runs; those made before are not made again")
      .argument("<model>", "a YAML or JSON model file")
      .addOption(
        new Option("--format <name>", "one safety format (default: all three, and the least governs)").choices(
          SAFETY_FORMATS,
        ),
      )
      .option(
        "--model-uncertainty <factor>",
        "γRd (default: from the scatter of tests and geometry; at least 1.42)",
        parseFactor,
      )
      .option("--mean-run", "with global or partial: run mean strengths too, and compare the failure modes")
      .option("--out <folder>", "where the runs, the result and the sheet go (default: results/NAME-assessment)")
      .option("--report <file>", "write the calculation sheet here too")
      .addOption(unitsOption()),
  ).action(assess);
