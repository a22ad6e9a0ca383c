import { Command, Option } from "commander";
import { CHECK_METHODS, type CheckMethod } from "../design/types.js";
import { InputError } from "../model/errors.js";
import type { SheetContent } from "../viewer/sheet/body.js";
import { methodOption } from "./method-option.js";
import { jsonOption, type ModelOptions, overridesOf, setOption } from "./options.js";
import { ExitCode, note, print, printJson } from "./output.js";
import { studsOption, unitsOption } from "./sheet-options.js";

type Options = ModelOptions &
  SheetContent & { method?: CheckMethod[]; verbose?: boolean; report?: string; studs?: string; dxf?: string };

async function check(path: string, options: Options): Promise<void> {
  const { readModel } = await import("../model/read.js");
  const { withStockFor } = await import("../model/stud-catalogue.js");
  const { studOverrides } = await import("../model/stud-catalogue-file.js");
  const { checkResolved } = await import("../design/check.js");
  const { formatCalculations, formatCheckTable } = await import("./check-table.js");
  const { method: methods, report, units, basis } = options;
  if (report === undefined && (basis || (units && options.dxf === undefined))) {
    throw new InputError({ field: basis ? "--basis" : "--units", cause: "is for the sheet; add --report FILE" });
  }
  const overrides = { ...studOverrides(options.studs), ...(await overridesOf(options)) };
  const model = withStockFor(readModel(path, overrides), units);
  const result =
    report === undefined
      ? checkResolved(model, { methods })
      : (await import("../tasks/write-sheet.js")).writeSheet(model, report, { methods, units, basis });
  if (report !== undefined) note(`The calculation sheet is in ${report}`);
  for (const warning of model.warnings) note(`Warning: ${warning}`);
  if (!result.methods.some(({ mean, design }) => mean.applicable || design.applicable)) {
    process.exitCode = ExitCode.noResult;
  }
  if (options.json) printJson(result);
  else
    print(
      [options.verbose ? formatCalculations(result) : "", formatCheckTable(result, options.verbose)]
        .filter(Boolean)
        .join("\n\n"),
    );
  if (options.dxf === undefined) return;
  const { writeStudDrawing } = await import("../tasks/write-stud-drawing.js");
  const { STUD_CODES } = await import("../design/studs/order.js");
  const method = methods?.find((name) => STUD_CODES.includes(name)) ?? methods?.[0];
  writeStudDrawing(model, options.dxf, { method });
  note(`The studs are drawn in ${options.dxf}`);
}

export const checkCommand = (): Command =>
  new Command("check")
    .description("put the design codes and mechanical models side by side")
    .argument("<model>", "a YAML or JSON model file")
    .addOption(methodOption(`some of ${CHECK_METHODS.join(", ")} (default: all)`))
    .option("--verbose", "show each calculation line by line, with its clause or equation")
    .option("--report <file>", "write the calculation sheet, an HTML page to print")
    .option("--dxf <file>", "draw the studs of the first code, in plan and section")
    .addOption(unitsOption())
    .addOption(studsOption())
    .addOption(
      new Option("--basis <values>", "the values on the sheet (default: design; both without design.VEd)").choices([
        "design",
        "mean",
        "both",
      ]),
    )
    .addOption(setOption())
    .addOption(jsonOption())
    .action(check);
