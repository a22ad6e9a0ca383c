import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { SCHEDULE_PAGE } from "../analyses/schedule/file-names.js";
import type { ScheduleResult } from "../analyses/schedule/types.js";
import { CHECK_METHODS, type CheckMethod } from "../design/types.js";
import { InputError } from "../model/errors.js";
import type { ScheduleOptions } from "../tasks/check-schedule.js";
import { untilInterrupted } from "./interrupt.js";
import { methodOption } from "./method-option.js";
import { collect, forceOption, jsonOption, type ModelOptions, overridesOf, setOption } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";
import { studsOption, unitsOption, worksheetOption } from "./sheet-options.js";

type Options = ModelOptions &
  Omit<ScheduleOptions, "set" | "methods" | "cases"> & { method?: CheckMethod[]; case?: string[]; studs?: string };

function percentage(text: string): number {
  const value = Number(text.replace(/\s*%$/, "").replace(",", ".") || Number.NaN);
  if (value >= 0 && value <= 1000) return value / 100;
  throw new InvalidArgumentError("It must be a percentage from 0 to 1000.");
}

/** A column that no method gives a verdict has no result. One that fails has. */
function exitCodeOf({ problems, lines }: ScheduleResult): number {
  if (problems.length > 0) return ExitCode.badInput;
  return lines?.refused.length ? ExitCode.noResult : ExitCode.done;
}

async function schedule(table: string, options: Options): Promise<void> {
  const { defaultScheduleFolder } = await import("../analyses/schedule/folder.js");
  const { checkSchedule } = await import("../tasks/check-schedule.js");
  const { scheduleText } = await import("./schedule-text.js");
  const { studOverrides } = await import("../model/stud-catalogue-file.js");
  const { method: methods, case: cases, out = defaultScheduleFolder(table) } = options;
  const set = { ...studOverrides(options.studs), ...(await overridesOf(options)) };
  const result = await untilInterrupted((signal) =>
    checkSchedule(table, { ...options, set, methods, cases, out, signal }),
  );
  process.exitCode = exitCodeOf(result);
  if (options.json) printJson(result);
  else print(scheduleText(result));
  if (result.problems.length > 0) note(new InputError(result.problems).message);
  note(`The table and each column's sheet are in ${join(out, SCHEDULE_PAGE)}`);
}

export const scheduleCommand = (): Command =>
  new Command("schedule")
    .description("check every column of a floor, and write the sheets, stud drawings and order list")
    .argument(
      "<table>",
      'a CSV file or .xlsx workbook, a row for each column and load case; "init schedule" writes one',
    )
    .option("--out <folder>", "where the table and the sheets go (default: results/TABLE)")
    .addOption(
      methodOption(`some of ${CHECK_METHODS.join(", ")} (default: both Eurocodes, both ACI editions and mc2010)`),
    )
    .option("--base <model>", "a model file, whole or not, with the values that the columns share")
    .addOption(setOption())
    .addOption(worksheetOption())
    .option("--ignore <header>", "leave out the cells under a header; may be repeated", collect)
    .option("--forces <file>", "column forces or reactions from ETABS, SAFE, RFEM, SCIA, Robot or RAM Concept")
    .option("--forces-format <name>", "their format, or a YAML file that describes it (default: by the headers)")
    .option("--forces-sheet <name>", "the worksheet that has them")
    .option(
      "--case <name>",
      "a load case of the forces, with * for any text; may be repeated (default: the combinations)",
      collect,
    )
    .addOption(
      new Option("--envelopes <reading>", "safe: the most below less the least above (default: refuse)").choices([
        "refuse",
        "safe",
      ]),
    )
    .addOption(studsOption())
    .option(
      "--extra-steel <percent>",
      "the most steel that grouping the studs into types may add (default: 20)",
      percentage,
    )
    .option("--models", "write a model file for each column too, ready for run")
    .addOption(unitsOption())
    .addOption(forceOption())
    .addOption(jsonOption())
    .action(schedule);
