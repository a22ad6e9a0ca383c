#!/usr/bin/env node
// Each command's file exports a function that returns its `Command`, and imports heavy code inside its action.
import { inspect } from "node:util";
import { Command, CommanderError } from "commander";
import { needsRestart, nodeOptionsUnderLimit } from "../analyses/address-space.js";
import { errorCode, errorMessage, systemCause } from "../analyses/errors.js";
import { VERSION } from "../analyses/version.js";
import { InputError } from "../model/errors.js";
import { appCommand } from "./app.js";
import { assessCommand } from "./assess.js";
import { calibrateCommand } from "./calibrate.js";
import { checkCommand } from "./check.js";
import { convergeCommand } from "./converge.js";
import { exportCommand } from "./export.js";
import { figuresCommand } from "./figures.js";
import { initCommand } from "./init.js";
import { Interrupted } from "./interrupt.js";
import { materialCommand } from "./material.js";
import { ExitCode, inert, note, printJson } from "./output.js";
import { reportCommand } from "./report.js";
import { restartWith } from "./restart.js";
import { runCommand } from "./run.js";
import { scheduleCommand } from "./schedule.js";
import { studyCommand } from "./study.js";
import { validateCommand } from "./validate.js";
import { viewCommand } from "./view.js";

const commands: Command[] = [
  // One line a command, in the order of the help.
  appCommand(),
  initCommand(),
  runCommand(),
  checkCommand(),
  scheduleCommand(),
  assessCommand(),
  viewCommand(),
  reportCommand(),
  figuresCommand(),
  studyCommand(),
  convergeCommand(),
  calibrateCommand(),
  materialCommand(),
  validateCommand(),
  exportCommand(),
];

function reportError(error: unknown): number {
  const usage = error instanceof CommanderError;
  if (usage && error.exitCode === 0) return ExitCode.done;
  const status = error instanceof Interrupted ? "interrupted" : "error";
  const message = errorMessage(error).replace(/^error: /, "");
  // Commander has printed its own message.
  if (!usage) note(status === "error" ? `error: ${message}` : message);
  if (process.env.PUNCHFE_DEBUG) note(inspect(error));
  if (process.argv.includes("--json")) {
    printJson({ status, failure: null, message, problems: error instanceof InputError ? error.problems : [] });
  }
  return usage || error instanceof InputError ? ExitCode.badInput : ExitCode.noResult;
}

const program = new Command("punchfe")
  .description("Predicts how a reinforced concrete flat slab punches at a column")
  .version(VERSION)
  .showHelpAfterError("(add --help for usage)")
  .configureOutput({ outputError: (text, write) => write(inert(text)) })
  .exitOverride();
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

// A reader that stops early, such as `head`, is no fault. A failed write to standard error cannot be reported.
process.stderr.on("error", () => {});
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE") return;
  note(`error: Cannot write the result: ${systemCause(error)}`);
  process.exit(ExitCode.noResult);
});

try {
  if (needsRestart()) process.exitCode = await restartWith(nodeOptionsUnderLimit());
  else await program.parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
