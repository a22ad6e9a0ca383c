// Runs strengthened, prestressed and swaying slabs and footings, and writes the tables of docs/strengthening.md.
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import type { Options } from "./connections/cases.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import { examplesTable } from "./strengthening/examples.js";
import { sweepsTable } from "./strengthening/sweeps.js";
import { testsTable } from "./strengthening/tests.js";

type WithData = Options & { data: string };

const SECTIONS: Record<string, (options: WithData) => Promise<string>> = {
  sweeps: sweepsTable,
  tests: testsTable,
  examples: examplesTable,
};

async function writeSections(names: string[], options: WithData): Promise<void> {
  const page = join(options.root, "docs", "strengthening.md");
  const chosen = names.length > 0 ? names : Object.keys(SECTIONS);
  for (const name of chosen) aroundSection(page, name);
  for (const name of chosen) {
    const text = await SECTIONS[name](options);
    replaceSection(page, name, text);
    console.log(`\n## ${name}\n\n${text}`);
  }
}

await new Command("strengthening")
  .addArgument(new Argument("[sections...]", "which to run (default: all)").choices(Object.keys(SECTIONS)))
  .option("--data <folder>", "holds the tables of tests", "data")
  .option("--out <folder>", "keeps the cases, so that it can resume", join(ROOT, "results", "strengthening"))
  .addOption(new Option("--mesh <density>", "of every case").choices(["draft", "standard"]).default("draft"))
  .option("--threads <n>", "the cores to use (default: all)", Number)
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeSections)
  .parseAsync();
