// Assesses the tests that the analysis overestimates most, and writes their table into docs/assessment.md.
import { join } from "node:path";
import { Command, Option } from "commander";
import { SAFETY_FORMATS } from "../analyses/assessment/types.js";
import { parseCount } from "../cli/options.js";
import { describeCases, showProgress } from "../cli/progress.js";
import { assessModel } from "../tasks/assess-model.js";
import { aroundSection, markdownTable, ROOT, replaceSection } from "./pages.js";
import { type BenchOptions, fixed, meshNote, quotient } from "./validation/bench.js";
import { frpTests, plainTests, readRows, shearheadTests, studTests, type Test } from "./validation/tests.js";

const SECTION = "overestimated";

/** By the validation's tables. A lower bound is no failure load, and the formats have no factors for FRP bars. */
function mostOverestimated({ data, root }: BenchOptions, count: number): Test[] {
  const rows = ["plain-slabs.csv", "other-slabs.csv"].flatMap((file) => readRows(join(root, "docs", "data"), file));
  const tests = [...plainTests(data), ...studTests(data), ...shearheadTests(), ...frpTests(data)];
  const ranked = tests.flatMap((test) => {
    const row = rows.find(({ series, specimen }) => series === test.series && specimen === test.specimen);
    const counts = row?.fe_kn && test.testKn && !test.isLowerBound && test.model().reinforcement.type !== "frp";
    return counts ? [{ test, ratio: Number(test.testKn) / Number(row.fe_kn) }] : [];
  });
  return ranked
    .sort((a, b) => a.ratio - b.ratio)
    .slice(0, count)
    .map(({ test }) => test);
}

/** A test has no moment and no VEd, so no β lowers its resistance. */
async function assess(test: Test, { out, mesh, threads }: BenchOptions): Promise<{ row: string[]; isSafe: boolean }> {
  const name = `${test.series} ${test.specimen}`;
  const progress = showProgress(name, 60);
  const { runs, formats } = await assessModel(test.model({ "mesh.density": mesh }), {
    out: join(out, name.replace(/\W+/g, "-")),
    threads,
    onProgress: (state) => progress.update(state.fraction, describeCases(state)),
  }).finally(() => progress.stop());
  const resistances = formats.map(({ resistanceKn }) => resistanceKn);
  const largest = quotient(Math.max(...resistances.map((load) => load ?? Number.NaN)), test.testKn) || null;
  return {
    row: [name, ...[test.testKn, runs[0].loadKn, ...resistances].map((load) => fixed(load, 0)), fixed(largest, 2)],
    isSafe: largest !== null && largest < 1,
  };
}

async function writeTable(options: BenchOptions & { count: number }): Promise<void> {
  const page = join(options.root, "docs", "assessment.md");
  aroundSection(page, SECTION);
  const results = [];
  for (const test of mostOverestimated(options, options.count)) results.push(await assess(test, options));
  const header = ["Test", "Failed at", "FE, mean", ...SAFETY_FORMATS.map((name) => `\`${name}\``), "Largest / test"];
  const rows = results.map(({ row }) => row);
  const text = `${markdownTable(header, rows)}\n\nLoads are in kN. ${meshNote(options)}`;
  replaceSection(page, SECTION, text);
  console.log(text);
  if (!results.every(({ isSafe }) => isSafe)) process.exitCode = 1;
}

await new Command("assessment")
  .option("--data <folder>", "holds the tables of tests", "data")
  .option("--out <folder>", "keeps the runs, four a test", join(ROOT, "results", "assessment"))
  .addOption(new Option("--mesh <density>", "of every run").choices(["draft", "standard"]).default("standard"))
  .option("--count <tests>", "how many to assess", parseCount, 5)
  .option("--threads <count>", "the cores to use, one a run", parseCount)
  .option("--root <folder>", "the checkout to write into", ROOT)
  .action(writeTable)
  .parseAsync();
