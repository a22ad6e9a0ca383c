import { Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import { jsonOption } from "./options.js";
import { print, printJson } from "./output.js";
import { noOpenOption, portOption, type ServingOptions, serveUntilInterrupted } from "./serving.js";

export function appCommand(): Command {
  return new Command("app")
    .description("describe a connection in the browser, run it there, and see it crack")
    .addOption(portOption())
    .addOption(noOpenOption())
    .addOption(new Option("--export <dir>", "write the app as static files for any web server").conflicts("port"))
    .option("--force", "export into a folder that holds something else")
    .addOption(jsonOption())
    .action(async (options: ServingOptions & { export?: string; force?: boolean }) => {
      const { exportApp, serveApp } = await import("../app/site.js");
      if (options.export === undefined) {
        if (options.force) throw new InputError({ field: "--force", cause: "is for --export" });
        return serveUntilInterrupted("the app", options, (signal) => serveApp({ port: options.port, signal }));
      }
      const exported = await exportApp(options.export, { force: options.force });
      if (options.json) printJson(exported);
      else
        print(`Wrote the app to ${options.export}. Put that folder on a web server; with https, runs use every core.`);
    });
}
