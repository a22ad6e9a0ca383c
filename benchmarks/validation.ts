// Runs the comparisons with tests and writes their tables and plots into docs/validation.md.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import { casesTable } from "./bricks/cases.js";
import { CONCRETE_CASES } from "./bricks/concrete.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import type { BenchOptions } from "./validation/bench.js";
import { familiesSection, lawsSection } from "./validation/families.js";
import { recordSection } from "./validation/record.js";
import { rotationsSection } from "./validation/rotations.js";
import { slabsSection } from "./validation/slabs.js";

const SECTIONS: Record<string, (options: BenchOptions) => Promise<string>> = {
  concrete: async () => casesTable(CONCRETE_CASES),
  slabs: slabsSection,
  families: familiesSection,
  record: recordSection,
  rotations: rotationsSection,
  laws: lawsSection,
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
  .option("--data <folder>", "holds the tables of tests", "data")
  .option("--out <folder>", "keeps the cases; empty it after changing the solver", join(ROOT, "results", "validation"))
  .addOption(new Option("--mesh <density>", "of every case").choices(["draft", "standard"]).default("standard"))
  .option("--threads <count>", "the cores to use", Number)
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeSections)
  .parseAsync();
