import { join } from "node:path";
import { Command } from "commander";
import type { ConvergenceOptions } from "../tasks/converge-model.js";
import { lawOption, type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, print, printJson } from "./output.js";

type Options = ModelOptions & Pick<ConvergenceOptions, "out" | "threads" | "force">;

async function converge(path: string, options: Options): Promise<void> {
  const { readModel } = await import("../model/read.js");
  const { defaultConvergenceFolder, publishConvergence } = await import("../tasks/converge-model.js");
  const { PAGE_FILE } = await import("../viewer/document.js");
  const { followCases } = await import("./progress.js");
  const { studyText } = await import("./study-text.js");
  const model = readModel(path, await overridesOf(options));
  const { threads, force, out = defaultConvergenceFolder(model) } = options;
  const { convergence, study } = await followCases(`Refining ${model.name} in ${out}`, (watch) =>
    publishConvergence(model, { out, threads, force, ...watch }),
  );
  if (!convergence.converged) process.exitCode = ExitCode.noResult;
  if (options.json) return printJson(convergence);
  print(`${model.name}. ${convergence.message}\n\n${studyText(study)}\n\nThe curves are in ${join(out, PAGE_FILE)}`);
}

export const convergeCommand = (): Command =>
  withRunOptions(
    new Command("converge")
      .description("find the load's numerical uncertainty: three meshes, half the step, a tenth of the tolerances")
      .argument("<model>", "a YAML or JSON model file")
      .option("--out <folder>", "where the cases and the results go (default: results/NAME-convergence)")
      .addOption(lawOption()),
  ).action(converge);
