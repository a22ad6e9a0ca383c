import { join } from "node:path";
import { Command } from "commander";
import { shippedStudies, studyFile } from "../analyses/study/shipped.js";
import type { StudyOptions } from "../analyses/study/study.js";
import { lawOption, type ModelOptions, overridesOf, withRunOptions } from "./options.js";
import { ExitCode, print, printJson } from "./output.js";

type Options = ModelOptions & Pick<StudyOptions, "out" | "threads" | "slurm" | "force">;

async function study(path: string, options: Options): Promise<void> {
  const { planStudy } = await import("../analyses/study/plan.js");
  const { defaultStudyFolder } = await import("../analyses/study/study.js");
  const { PAGE_FILE } = await import("../viewer/document.js");
  const { publishPlan } = await import("../tasks/run-study.js");
  const { followCases } = await import("./progress.js");
  const { studyText } = await import("./study-text.js");
  const plan = planStudy(studyFile(path), await overridesOf(options));
  const out = options.out ?? defaultStudyFolder(plan.name);
  const { threads, slurm, force } = options;
  const work = plan.search ? `a search over ${plan.search.path}` : `${plan.cases.length} cases`;
  const result = await followCases(`Study ${plan.name}: ${work} in ${out}`, (watch) =>
    publishPlan(plan, { out, threads, slurm, force, ...watch }),
  );
  const lacksLoad = result.cases.some(({ failure, status }) => !failure && status !== "pending");
  if (lacksLoad || result.found?.status === "not-bracketed") process.exitCode = ExitCode.noResult;
  if (options.json) return printJson(result);
  const pending = result.cases.filter(({ status }) => status === "pending").length;
  const next = pending > 0 ? `Slurm has ${pending} of the cases. Run this command again to collect them.\n` : "";
  print(`${studyText(result)}\n\n${next}The curves and the table are in ${join(out, PAGE_FILE)}`);
}

export const studyCommand = (): Command =>
  withRunOptions(
    new Command("study")
      .description("run a parameter or scatter study, or find a value; cases that have run before are not run again")
      .argument("<study>", "a YAML or JSON study file, or the name of one that comes with punchfe")
      .option("--out <folder>", "where the cases and the results go (default: results/NAME)")
      .addOption(lawOption())
      .option("--slurm", "submit the missing cases as a Slurm job array, and collect the finished ones")
      .addHelpText("after", () => `\nStudies by name: ${shippedStudies().join(", ")}`),
    "cores to use in all (default: every one); with --slurm, for each case (default: 1)",
  ).action(study);
