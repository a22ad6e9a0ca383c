// Runs the comparisons with tests and writes their tables and plots into docs/validation.md.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import type { BenchOptions } from "./validation/bench.js";
import { missesSection } from "./validation/misses.js";
import { rotationsSection } from "./validation/rotations.js";
import { alternativesSection, sensitivitySection } from "./validation/sensitivity.js";
import { slabsSection } from "./validation/slabs.js";
import { shearheadsSection, studsSection } from "./validation/steel.js";

const SECTIONS: Record<string, (options: BenchOptions) => Promise<string>> = {
  slabs: slabsSection,
  rotations: rotationsSection,
  sensitivity: sensitivitySection,
  alternatives: alternativesSection,
  shearheads: shearheadsSection,
  misses: missesSection,
  studs: studsSection,
};

async function writeSections(names: string[], options: BenchOptions): Promise<void> {
  const page = join(options.root, "docs", "validation.md");
  const chosen = names.length > 0 ? names : Object.keys(SECTIONS);
  for (const name of chosen) aroundSection(page, name);
  mkdirSync(join(options.root, "docs", "images"), { recursive: true });
  for (const name of chosen) {
    const text = await SECTIONS[name](options);
    replaceSection(page, name, text);
    console.log(`\n## ${name}\n\n${text}`);
  }
}

await new Command("validation")
  .addArgument(new Argument("[sections...]", "which to run (default: all)").choices(Object.keys(SECTIONS)))
  .option("--data <folder>", "holds slab-tests.csv and marzouk-1991-rotations.csv", "data")
  .option("--out <folder>", "keeps the cases; empty it after changing the solver", join(ROOT, "results", "validation"))
  .addOption(new Option("--mesh <density>", "of every case").choices(["draft", "standard"]).default("standard"))
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeSections)
  .parseAsync();
