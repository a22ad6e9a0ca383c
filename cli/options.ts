// Options that several commands share.
import { type Command, InvalidArgumentError, Option } from "commander";

/** Gathers the values of an option that may be repeated. */
export const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name];

export const jsonOption = (): Option => new Option("--json", "print one JSON document on standard output");

export const meshOption = (): Option =>
  new Option("--mesh <density>", "the mesh density, in place of the model's").choices([
    "draft",
    "standard",
    "fine",
    "reference",
  ]);

export const setOption = (): Option =>
  new Option("--set <path=value>", "change a value of the model, such as concrete.beta=0.1; may be repeated").argParser(
    collect,
  );

export const lawOption = (): Option =>
  new Option("--law <module>", "a JavaScript module whose concrete law replaces the model's; it is run as code");

export const threadsOption = (description: string): Option =>
  new Option("--threads <n>", description).argParser(parseCount);

export const forceOption = (): Option => new Option("--force", "write into a folder that holds something else");

/** Adds the options of every command that runs analyses. `threads` describes `--threads`. */
export const withRunOptions = (command: Command, threads = "cores to use in all (default: every one)"): Command =>
  command
    .addOption(meshOption())
    .addOption(setOption())
    .addOption(threadsOption(threads))
    .addOption(forceOption())
    .addOption(jsonOption());

export function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

/** What `jsonOption`, `meshOption`, `lawOption` and `setOption` give an action. */
export interface ModelOptions {
  json?: boolean;
  mesh?: "draft" | "standard" | "fine" | "reference";
  set?: string[];
  law?: string;
}

/** `--set`, `--mesh` and `--law` as model paths and their values. */
export async function overridesOf({ set = [], mesh, law }: ModelOptions): Promise<Record<string, unknown>> {
  const { parseOverrides } = await import("../model/overrides.js");
  const overrides = parseOverrides(mesh === undefined ? set : [...set, `mesh.density=${mesh}`]);
  if (law === undefined) return overrides;
  const { loadLaw } = await import("../materials/law-module.js");
  return { ...overrides, ...(await loadLaw(law)) };
}
