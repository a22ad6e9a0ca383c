import { Command } from "commander";
import { jsonOption, parseCount } from "./options.js";
import { note, print, printJson } from "./output.js";

export function reportCommand(): Command {
  return new Command("report")
    .description("write a run, or two side by side, as one HTML file that works offline")
    .argument("<dir>", "the folder that `punchfe run` wrote")
    .argument("[other]", "the folder of a second run")
    .option("--out <file>", "where to write it (default: report.html in the folder; for two, ./comparison.html)")
    .option("--max-size <MB>", "leave out pictures of steps to stay under this size (default: 15)", parseCount)
    .addOption(jsonOption())
    .action(
      async (
        folder: string,
        compare: string | undefined,
        { out, maxSize, json }: { out?: string; maxSize?: number; json?: boolean },
      ) => {
        const { writeReport } = await import("../tasks/write-report.js");
        const report = await writeReport(folder, { out, compare, maxBytes: maxSize && 1e6 * maxSize });
        const omitted = report.omittedSteps.length + (report.compared?.omittedSteps.length ?? 0);
        const kept = report.steps.length + (report.compared?.steps.length ?? 0);
        if (omitted > 0) {
          note(`The pictures of ${omitted} of ${omitted + kept} steps are left out; raise --max-size to keep them.`);
        }
        if (json) printJson(report);
        else print(`Wrote ${report.file} (${(report.bytes / 1e6).toFixed(1)} MB)`);
      },
    );
}
