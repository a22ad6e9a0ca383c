import { Command } from "commander";
import { jsonOption, type ModelOptions, meshOption, overridesOf, setOption } from "./options.js";
import { noOpenOption, portOption, type ServingOptions, serveUntilInterrupted } from "./serving.js";

export function viewCommand(): Command {
  return new Command("view")
    .description("show in the browser a run, two runs side by side, or a model before it is run; changes are followed")
    .argument("<path>", "the folder that `punchfe run` wrote, or a model file")
    .argument("[other]", "the folder of a second run")
    .addOption(portOption())
    .addOption(noOpenOption())
    .addOption(meshOption())
    .addOption(setOption())
    .addOption(jsonOption())
    .action(async (path: string, compare: string | undefined, options: ModelOptions & ServingOptions) => {
      const { serveViewer } = await import("../tasks/view/server.js");
      const overrides = await overridesOf(options);
      const what = [path, compare].filter(Boolean).join(" and ");
      await serveUntilInterrupted(what, options, (signal) =>
        serveViewer(path, { port: options.port, compare, overrides, signal }),
      );
    });
}
