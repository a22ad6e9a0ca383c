// Runs moments, edges, corners, openings and drops; writes docs/tables/ and the figures in docs/connections.md.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command, Option } from "commander";
import { csvText } from "../model/csv-writer.js";
import type { Options, Section } from "./connections/cases.js";
import { elasticSection, symmetrySection } from "./connections/elastic.js";
import { examplesSection } from "./connections/examples.js";
import { sweepsSection } from "./connections/sweeps.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";

const SECTIONS: Record<string, (options: Options) => Promise<Section>> = {
  elastic: elasticSection,
  symmetry: symmetrySection,
  sweeps: sweepsSection,
  examples: examplesSection,
};

async function writeSections(names: string[], options: Options): Promise<void> {
  const docs = join(options.root, "docs");
  const page = join(docs, "connections.md");
  const chosen = names.length > 0 ? names : Object.keys(SECTIONS);
  for (const name of chosen) aroundSection(page, name);
  mkdirSync(join(docs, "tables"), { recursive: true });
  for (const name of chosen) {
    const { summary, rows } = await SECTIONS[name](options);
    const table = `tables/connections-${name}.csv`;
    const lines = [Object.keys(rows[0]), ...rows.map(Object.values)];
    const csv = csvText(lines);
    writeFileSync(join(docs, table), csv);
    replaceSection(page, name, summary.replace("{table}", `[table](${table})`));
    console.log(`\n## ${name}\n\n${csv}`);
  }
}

await new Command("connections")
  .addArgument(new Argument("[sections...]", "which to run (default: all)").choices(Object.keys(SECTIONS)))
  .option("--out <folder>", "keeps the cases", join(ROOT, "results", "connections"))
  .addOption(new Option("--mesh <density>", "of every case").choices(["draft", "standard"]).default("draft"))
  .option("--threads <n>", "the cores to use (default: all)", Number)
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeSections)
  .parseAsync();
