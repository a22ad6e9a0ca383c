// The command of a benchmark that runs cases and writes the marked sections of one page of the manual.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import type { MeshDensity } from "../model/types.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import type { BenchOptions } from "./validation/bench.js";

type Sections = Record<string, (options: BenchOptions) => Promise<string>>;

/** Writes docs/NAME.md. `mesh` is the default density. */
export async function runSections(name: string, mesh: MeshDensity, sections: Sections): Promise<void> {
  const write = async (names: string[], options: BenchOptions): Promise<void> => {
    const page = join(options.root, "docs", `${name}.md`);
    const chosen = names.length > 0 ? names : Object.keys(sections);
    for (const section of chosen) aroundSection(page, section);
    mkdirSync(join(options.root, "docs", "images"), { recursive: true });
    for (const section of chosen) {
      const text = await sections[section](options);
      replaceSection(page, section, text);
      console.log(`\n## ${section}\n\n${text}`);
    }
  };
  await new Command(name)
    .addArgument(new Argument("[sections...]", "which to run (default: all)").choices(Object.keys(sections)))
    .option("--data <folder>", "holds the tables of tests", "data")
    .option("--out <folder>", "keeps the cases; empty it after changing the solver", join(ROOT, "results", name))
    .addOption(new Option("--mesh <density>", "of the cases").choices(["draft", "standard"]).default(mesh))
    .option("--threads <count>", "the cores to use", Number)
    .option("--root <folder>", "the checkout to write into", ROOT)
    .action(write)
    .parseAsync();
}
