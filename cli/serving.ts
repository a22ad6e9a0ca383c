// What the commands that serve a page share.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Option } from "commander";
import { untilInterrupted } from "./interrupt.js";
import { parseCount } from "./options.js";
import { note, print, printJson } from "./output.js";

export interface ServingOptions {
  port?: number;
  open: boolean;
  json?: boolean;
}

export const portOption = (): Option =>
  new Option("--port <n>", "the port on 127.0.0.1 (default: a free one, the same each time if it can be)").argParser(
    parseCount,
  );

export const noOpenOption = (): Option => new Option("--no-open", "only print the address");

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

function openBrowser(url: string): void {
  const [program, ...flags] = OPENERS[process.platform] ?? ["xdg-open"];
  const failed = () => note("No browser could be opened; open the address yourself.");
  spawn(program, [...flags, url], { stdio: "ignore", detached: true })
    .on("error", failed)
    .on("exit", (code) => code && failed())
    .unref();
}

export function serveUntilInterrupted(
  what: string,
  options: ServingOptions,
  serve: (signal: AbortSignal) => Promise<{ url: string }>,
): Promise<void> {
  return untilInterrupted(async (signal) => {
    const { url } = await serve(signal);
    if (options.json) printJson({ url });
    else print(url);
    note(`Serving ${what}. Press Ctrl-C to stop.`);
    if (options.open) openBrowser(url);
    await once(signal, "abort");
  });
}
