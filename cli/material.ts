import { join } from "node:path";
import { Command, Option } from "commander";
import { PATH_NAMES, type PathName } from "../analyses/material/types.js";
import { alignColumns } from "./columns.js";
import { collect, forceOption, jsonOption, lawOption, type ModelOptions, overridesOf, setOption } from "./options.js";
import { ExitCode, print, printJson } from "./output.js";

type Options = ModelOptions & {
  path?: PathName[];
  strains?: string;
  to?: string;
  size?: string;
  out?: string;
  force?: boolean;
};

async function material(file: string, options: Options): Promise<void> {
  const { readModel } = await import("../model/read.js");
  const { readNumber } = await import("../model/parameter.js");
  const { PAGE_FILE } = await import("../viewer/document.js");
  const { defaultMaterialFolder, driveMaterial, pathRemarks, pathTable } = await import("../tasks/drive-material.js");
  const model = readModel(file, await overridesOf(options));
  const { path: paths, strains, force, out = defaultMaterialFolder(model.name) } = options;
  const to = options.to === undefined ? undefined : readNumber(options.to, "strain", "--to");
  const size = options.size === undefined ? undefined : readNumber(options.size, "length", "--size");
  const result = await driveMaterial(model, { paths, strains, to, size, out, force });
  if (result.paths.some(({ stopped }) => stopped)) process.exitCode = ExitCode.noResult;
  if (options.json) return printJson(result);
  const lines = [
    `${result.law}, in a cube of ${result.sizeMm} mm`,
    ...alignColumns(pathTable(result), (column) => column > 0),
    ...pathRemarks(result),
    `The curves are in ${join(out, PAGE_FILE)}`,
  ];
  print(lines.join("\n"));
}

export const materialCommand = (): Command =>
  new Command("material")
    .description("drive a model's concrete through tension, compression, shear or a given strain path, and plot it")
    .argument("<model>", "a YAML or JSON model file")
    .addOption(
      new Option("--path <name>", `${PATH_NAMES.join(", ")}; may be repeated (default: all)`).argParser(collect),
    )
    .option("--strains <table>", "a path of your own, with columns among xx, yy, zz, xy, yz and xz")
    .option("--to <strain>", "where the named paths end")
    .option("--size <length>", "the side of the cube, which sets the crack band (default: 50 mm)")
    .option("--out <folder>", "where the curves go (default: results/NAME-material)")
    .addOption(lawOption())
    .addOption(setOption())
    .addOption(forceOption())
    .addOption(jsonOption())
    .action(material);
