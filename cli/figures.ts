import { Command } from "commander";
import { forceOption, jsonOption } from "./options.js";
import { print, printJson } from "./output.js";

type Options = Partial<Record<"out" | "step" | "angle" | "offset", string>> & { force?: boolean; json?: boolean };

async function figures(folder: string, options: Options): Promise<void> {
  const { readNumber } = await import("../model/parameter.js");
  const { writeFigures } = await import("../tasks/write-figures.js");
  const [step, angle, offset] = (
    [
      ["step", "number"],
      ["angle", "angle"],
      ["offset", "length"],
    ] as const
  ).map(([key, kind]) => (options[key] === undefined ? undefined : readNumber(options[key], kind, `--${key}`)));
  const written = await writeFigures(folder, { out: options.out, force: options.force, step, angle, offset });
  if (options.json) printJson(written);
  else print(`Wrote to ${written.folder}: ${written.files.join(", ")}`);
}

export const figuresCommand = (): Command =>
  new Command("figures")
    .description("write the charts of a run, study or calibration as SVG, with a run's cracks and table of methods")
    .argument("<dir>", "the folder that `punchfe run`, `study` or `calibrate` wrote")
    .option("--step <n>", "the step whose cracks are drawn (default: that of failure)")
    .option("--angle <degrees>", "of the section, from the x axis (default: along the side that failed)")
    .option("--offset <length>", "of the section, from the column's centre")
    .option("--out <folder>", "where they go (default: results/NAME-figures)")
    .addOption(forceOption())
    .addOption(jsonOption())
    .action(figures);
