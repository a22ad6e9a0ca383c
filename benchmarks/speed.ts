// `npm run bench`: punchfe against CalculiX, OpenSees and CHOLMOD. docs/performance.md gives the method.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { errorMessage } from "../analyses/errors.js";
import { jsonOption, parseCount } from "../cli/options.js";
import { ExitCode, note, print, printJson } from "../cli/output.js";
import { aroundSection, ROOT, replaceSection } from "./pages.js";
import { COMPARISONS, GROUPS, type Group, SIZES } from "./speed/comparisons.js";
import { bySize, figureOf, runFigures, type Sample } from "./speed/figures.js";
import { Pass, type Run } from "./speed/pass.js";
import { phasesText, reportText, type SpeedReport } from "./speed/report.js";

interface Options {
  json?: boolean;
  repeats: number;
  minutes?: number;
  only?: Group[];
  quick?: boolean;
  writeDocs?: boolean;
}

const PAGE = join(ROOT, "docs", "performance.md");

/** The other figures are still worth having, so a failure is noted and kept. */
function failed(error: unknown): Error {
  note(`  not measured: ${errorMessage(error)}`);
  process.exitCode = ExitCode.noResult;
  return new Error(errorMessage(error));
}

/** Passes the figures so far to `keep` after each measurement, so that a late failure or Ctrl-C loses none. */
async function measure(folder: string, options: Options, keep: (report: SpeedReport) => void): Promise<SpeedReport> {
  const { repeats, minutes = Number.POSITIVE_INFINITY, only, quick = false } = options;
  const isWanted = (group: Group): boolean => only?.includes(group) ?? true;
  const comparisons = COMPARISONS.filter(({ group }) => isWanted(group));
  const samples = comparisons.map((): (Sample | Error)[] => []);
  const passes: Pass[] = [];
  const blas = process.env.OPENBLAS_CORETYPE ? `, OpenBLAS held to ${process.env.OPENBLAS_CORETYPE}` : "";
  const flags = process.argv.slice(2);
  const repeatsOf = (name: string): (Run | Error)[] => passes.flatMap((pass) => pass.runs.get(name) ?? []);
  const report = (): SpeedReport => ({
    formatVersion: 2,
    command: ["npm run bench", ...(flags.length > 0 ? ["--", ...flags] : [])].join(" ").trim(),
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}${blas}`,
    calculixSolver: passes[0].calculixSolver,
    repeats: passes.length,
    quick,
    comparisons: comparisons.map((comparison, row) => figureOf(comparison, samples[row], !quick)),
    runs: Array.from(passes[0].runs.keys(), (name) => runFigures(name, repeatsOf(name))).sort(bySize),
  });
  const began = performance.now();
  const hasTime = (): boolean =>
    passes.length === 0 || (performance.now() - began) * (1 + 1 / passes.length) <= 60_000 * minutes;
  // Whole passes are repeated, so that a drift in the machine's speed falls on both sides of a ratio.
  while (passes.length < repeats && hasTime()) {
    const pass = new Pass(folder, quick);
    note(`Pass ${passes.push(pass)} of ${repeats}`);
    for (const [row, comparison] of comparisons.entries()) {
      samples[row].push(await comparison.measure(pass).catch(failed));
      keep(report());
    }
    for (const run of isWanted("sizes") ? SIZES : []) {
      await pass.run(run).catch(failed);
      keep(report());
    }
  }
  return report();
}

async function bench(options: Options): Promise<void> {
  if (options.writeDocs) aroundSection(PAGE, "speed");
  const folder = mkdtempSync(join(tmpdir(), "punchfe-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  process.once("SIGINT", () => process.exit(130));
  const report = await measure(folder, options, (soFar) => {
    if (options.writeDocs) replaceSection(PAGE, "speed", reportText(soFar));
  });
  if (options.json) printJson(report);
  else print(`${reportText(report)}\n\n${phasesText(report)}`);
}

await new Command("npm run bench --")
  .description("Times punchfe beside CalculiX, OpenSees and CHOLMOD, on two threads")
  .option("--repeats <n>", "passes to take medians over", parseCount, 1)
  .option("--minutes <n>", "start no further pass that would end later than this", parseCount)
  .addOption(new Option("--only <groups...>", "measure only these").choices(GROUPS))
  .option("--quick", "use a tiny mesh throughout, to try the benchmark; targets are not judged")
  .addOption(new Option("--write-docs", "replace the figures in docs/performance.md").conflicts("quick"))
  .addOption(jsonOption())
  .action(bench)
  .parseAsync();
