import { join } from "node:path";
import { Command } from "commander";
import type { StudyPlan } from "../analyses/study/plan.js";
import type { StudyResult } from "../analyses/study/result.js";
import type { StudyOptions } from "../analyses/study/study.js";
import { untilInterrupted } from "./interrupt.js";
import {
  jsonOption,
  lawOption,
  type ModelOptions,
  meshOption,
  overridesOf,
  setOption,
  threadsOption,
} from "./options.js";
import { ExitCode, print, printJson } from "./output.js";

type Options = ModelOptions & Pick<StudyOptions, "out" | "threads" | "slurm" | "force">;

async function runWithProgress(plan: StudyPlan, out: string, options: Options): Promise<StudyResult> {
  const { publishPlan } = await import("../tasks/run-study.js");
  const { describeCases, showProgress } = await import("./progress.js");
  const progress = showProgress(`Study ${plan.name}: ${plan.cases.length} cases in ${out}`, 5);
  const onProgress: StudyOptions["onProgress"] = (state) => progress.update(state.fraction, describeCases(state));
  const { threads, slurm, force } = options;
  try {
    return await untilInterrupted(
      (signal) => publishPlan(plan, { out, threads, slurm, force, signal, onProgress }),
      "Interrupted. Nothing is lost: the same command goes on from here.",
    );
  } finally {
    progress.stop();
  }
}

async function study(path: string, options: Options): Promise<void> {
  const { planStudy } = await import("../analyses/study/plan.js");
  const { defaultStudyFolder } = await import("../analyses/study/study.js");
  const { PAGE_FILE } = await import("../viewer/document.js");
  const { studyText } = await import("./study-text.js");
  const plan = planStudy(path, await overridesOf(options));
  const out = options.out ?? defaultStudyFolder(plan.name);
  const result = await runWithProgress(plan, out, options);
  if (result.cases.some(({ failure, status }) => !failure && status !== "pending"))
    process.exitCode = ExitCode.noResult;
  if (options.json) return printJson(result);
  const pending = result.cases.filter(({ status }) => status === "pending").length;
  const next = pending > 0 ? `Slurm has ${pending} of the cases. Run this command again to collect them.\n` : "";
  print(`${studyText(result)}\n\n${next}The curves and the table are in ${join(out, PAGE_FILE)}`);
}

export const studyCommand = (): Command =>
  new Command("study")
    .description("run a parameter or scatter study; cases that have run before are not run again")
    .argument("<study>", "a YAML or JSON study file")
    .option("--out <folder>", "where the cases and the results go (default: results/NAME)")
    .addOption(meshOption())
    .addOption(setOption())
    .addOption(lawOption())
    .addOption(threadsOption("cores to use in all (default: every one); with --slurm, for each case (default: 1)"))
    .option("--slurm", "submit the missing cases as a Slurm job array, and collect the finished ones")
    .option("--force", "write into a folder that holds something else")
    .addOption(jsonOption())
    .action(study);
