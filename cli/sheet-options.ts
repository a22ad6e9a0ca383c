import { InvalidArgumentError, Option } from "commander";

export const unitsOption = (): Option =>
  new Option("--units <system>", "the units of the sheet: si or us (default: si)").argParser((text: string) => {
    if (/^(si|us)$/i.test(text)) return text.toLowerCase();
    throw new InvalidArgumentError("It must be si or us.");
  });

export const worksheetOption = (): Option =>
  new Option("--sheet <name>", "the worksheet to read, where several have such a table");

export const studsOption = (): Option =>
  new Option("--studs <catalogue>", "the studs to propose: metric, us or a YAML file (default: as --units)");
