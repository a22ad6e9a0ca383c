// Measures how much the failure load owes to the numerics, and writes the tables of docs/convergence.md.
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import { meshSection, steadinessSection, symmetrySection } from "./convergence/refinements.js";
import { sweepsSection } from "./convergence/sweeps.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import type { BenchOptions } from "./validation/bench.js";

const SECTIONS: Record<string, (options: BenchOptions) => Promise<string>> = {
  steadiness: steadinessSection,
  sweeps: sweepsSection,
  symmetry: symmetrySection,
  meshes: meshSection,
};

async function writeSections(names: string[], options: BenchOptions): Promise<void> {
  const page = join(options.root, "docs", "convergence.md");
  const chosen = names.length > 0 ? names : Object.keys(SECTIONS);
  for (const name of chosen) aroundSection(page, name);
  for (const name of chosen) {
    const text = await SECTIONS[name](options);
    replaceSection(page, name, text);
    console.log(`\n## ${name}\n\n${text}`);
  }
}

await new Command("convergence")
  .addArgument(new Argument("[sections...]", "which to run (default: all)").choices(Object.keys(SECTIONS)))
  .option("--data <folder>", "holds the tables of tests", "data")
  .option("--out <folder>", "keeps the cases; empty it after changing the solver", join(ROOT, "results", "validation"))
  .addOption(new Option("--mesh <density>", "of all but `meshes`").choices(["draft", "standard"]).default("draft"))
  .option("--threads <count>", "the cores to use", Number)
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeSections)
  .parseAsync();
