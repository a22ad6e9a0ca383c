import { Command } from "commander";
import type { RunSummary } from "../analyses/results/format.js";
import type { RunOptions } from "../analyses/run.js";
import type { Model } from "../model/types.js";
import { untilInterrupted } from "./interrupt.js";
import { lawOption, type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";

type Options = ModelOptions &
  Pick<RunOptions, "out" | "threads" | "elastic" | "resume" | "force"> & { verbose?: boolean };

async function runWithProgress(model: Model, out: string, options: Options): Promise<RunSummary> {
  const { runAnalysis } = await import("../analyses/run.js");
  const { showProgress } = await import("./progress.js");
  const progress = showProgress(`Analysing ${model.name} into ${out}`);
  const onProgress: RunOptions["onProgress"] = ({ fraction, step }) =>
    progress.update(fraction, `step ${step.step}: ${step.loadKn.toFixed(0)} kN at ${step.deflectionMm.toFixed(2)} mm`);
  const interrupted = `Interrupted. The finished steps are in ${out}; add --resume to go on.`;
  try {
    return await untilInterrupted((signal) => runAnalysis(model, { ...options, out, signal, onProgress }), interrupted);
  } finally {
    progress.stop();
  }
}

async function run(path: string, options: Options): Promise<void> {
  const { readModel } = await import("../model/read.js");
  const { defaultRunFolder } = await import("../analyses/results/run-files.js");
  const model = readModel(path, await overridesOf(options));
  const out = options.out ?? defaultRunFolder(model, options.elastic ?? false, options.resume ?? false);
  const summary = await runWithProgress(model, out, options);
  const hasResult = summary.failure !== null || summary.status === "elastic";
  process.exitCode = hasResult ? ExitCode.done : ExitCode.noResult;
  if (options.json) {
    if (!hasResult) note(`No failure load was found. ${summary.message}`);
    printJson(summary);
    return;
  }
  const { runText } = await import("./run-text.js");
  print(
    runText(summary, out, { verbose: options.verbose ?? false, width: Math.min(process.stdout.columns || 100, 120) }),
  );
}

export const runCommand = (): Command =>
  withRunOptions(
    new Command("run")
      .description("analyse a slab to failure")
      .argument("<model>", "a YAML or JSON model file")
      .option("--out <folder>", "where the results go (default: results/NAME)")
      .addOption(lawOption())
      .option("--elastic", "one linear step under a fixed load")
      .option("--resume", "go on with an interrupted run")
      .option("--verbose", "add the evidence, the curve, whole warnings and the remarks on the checks"),
    "threads to solve with (default: the number of cores, at most 16)",
  ).action(async (path: string, options: Options) => {
    const { withThreadsStarted } = await import("../analyses/punching/threads.js");
    await withThreadsStarted(options.threads, () => run(path, options));
  });
