// Runs the studies and fits of Eder et al. (2010), and writes docs/paper-studies.md, its plots and its CSV files.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command } from "commander";
import type { RunSummary } from "../analyses/results/format.js";
import { summaryIfReadable } from "../analyses/results/run-files.js";
import { planStudy, type StudyPlan } from "../analyses/study/plan.js";
import type { StudyCase, StudyResult } from "../analyses/study/result.js";
import { runPlan } from "../analyses/study/study.js";
import { type ModelOptions, meshOption, overridesOf, setOption, threadsOption } from "../cli/options.js";
import { describeCases, showProgress } from "../cli/progress.js";
import { type Chart, chartSvg, type Series } from "../viewer/chart.js";
import { curvesChart } from "../viewer/study/plots.js";
import { ROOT, replaceSection } from "./pages.js";
import { JUDGES } from "./paper-studies/findings.js";
import { fitSeries, SERIES } from "./paper-studies/fits.js";
import { type Batch, type Row, readRows, replaceRows } from "./paper-studies/rows.js";
import { findingsSection, slabsSection, steadinessSection } from "./paper-studies/tables.js";

interface Options extends ModelOptions {
  out: string;
  docs: string;
  threads?: number;
  defaultLaw?: boolean;
}

function armShearChart(cases: StudyCase[], summaryOf: (item: StudyCase) => RunSummary | null): Chart {
  const series = cases.flatMap((item): Series[] => {
    const stations = item.failure && summaryOf(item)?.shearhead?.arms[0].stations;
    if (!stations) return [];
    return [{ label: item.name, points: stations.map((at) => [at.distanceMm, at.shearKn]), style: "line-points" }];
  });
  return { title: "Shear in one arm at failure", xLabel: "From the column's centre, mm", yLabel: "Shear, kN", series };
}

const PARTS = ["s1-shearhead", "s1-steadiness", ...Object.keys(JUDGES), ...Object.keys(SERIES)];
/** The parts that are about β or the paper's failure criterion, which the default law lacks. */
const OF_PAPERS_LAW = ["s1-beta", "s1-steadiness", ...Object.keys(SERIES)];
/** Leaves the concrete only its strength, its aggregate and what a study varies. */
const DEFAULT_LAW = {
  ...Object.fromEntries(["model", "ft", "E", "Gf", "Gc", "beta"].map((key) => [`concrete.${key}`, null])),
  solver: null,
};

const tableFile = ({ docs }: Options, name: string): string => join(docs, "paper-studies", `${name}.csv`);

function caseRow(batch: Batch, { name, status, failure, nodes }: StudyCase): Row {
  return {
    ...{ ...batch, case: name, result: failure?.mode ?? status },
    load_kn: failure?.loadKn.toFixed(1) ?? "",
    deflection_mm: failure?.deflectionMm.toFixed(1) ?? "",
    rotation_mrad: failure?.rotationMrad.toFixed(1) ?? "",
    nodes: String(nodes ?? ""),
  };
}

async function planPart(part: string, options: Options): Promise<StudyPlan> {
  const overrides = { ...(options.defaultLaw && DEFAULT_LAW), ...(await overridesOf(options)) };
  const plan = planStudy(join(ROOT, "examples", "studies", `${part}.yaml`), overrides);
  const cases = plan.cases.filter(({ set }) => !(options.defaultLaw && "concrete.beta" in set));
  // The page's figures need no fields.
  return { ...plan, cases, fields: false };
}

async function runStudy(part: string, options: Options): Promise<void> {
  const { out, threads } = options;
  const plan = await planPart(part, options);
  const progress = showProgress(part, 30);
  const result = await runPlan(plan, {
    ...{ out, threads, force: true },
    onProgress: (state) => progress.update(state.fraction, describeCases(state)),
  });
  progress.stop();
  const { density, size } = plan.cases[0].model.mesh;
  const batch: Batch = {
    part,
    law: options.defaultLaw ? "default" : "eder2010",
    mesh: size === null ? density : "own",
  };
  const cases = result.cases.map((item) => caseRow(batch, item));
  replaceRows(tableFile(options, "cases"), cases, PARTS);
  if (part in JUDGES) judge(batch, result, options);
}

function judge(batch: Batch, result: StudyResult, options: Options): void {
  const summaryOf = (item: StudyCase): RunSummary | null => summaryIfReadable(join(options.out, item.folder));
  const findings = JUDGES[batch.part](result.cases, summaryOf).map(
    (finding): Row => ({ ...batch, ...finding, reproduced: String(finding.reproduced) }),
  );
  replaceRows(tableFile(options, "findings"), findings, PARTS);
  if (options.defaultLaw) return;
  const charts = { curves: curvesChart(result), arms: armShearChart(result.cases, summaryOf) };
  for (const [kind, chart] of Object.entries(charts).filter(([, { series }]) => series.length > 0)) {
    writeFileSync(join(options.docs, "images", `${batch.part}-${kind}.svg`), chartSvg(chart));
  }
}

function writePage(options: Options): void {
  const [cases, findings, fits] = ["cases", "findings", "fits"].map((name) => readRows(tableFile(options, name)));
  const sections = {
    slabs: slabsSection(cases, fits),
    steadiness: steadinessSection(cases),
    findings: findingsSection(findings),
  };
  for (const [name, text] of Object.entries(sections))
    replaceSection(join(options.docs, "paper-studies.md"), name, text);
}

async function runParts(named: string[], options: Options, command: Command): Promise<void> {
  const applies = (part: string): boolean => !(options.defaultLaw && OF_PAPERS_LAW.includes(part));
  if (!named.every(applies)) command.error(`--default-law does not apply to ${OF_PAPERS_LAW.join(", ")}`);
  for (const folder of ["images", "paper-studies"]) mkdirSync(join(options.docs, folder), { recursive: true });
  // All share one folder, so that a case that several have runs once.
  for (const part of named.length > 0 ? named : PARTS.filter(applies)) {
    if (part in SERIES) {
      replaceRows(tableFile(options, "fits"), await fitSeries(part, await overridesOf(options), options), PARTS);
    } else await runStudy(part, options);
    writePage(options);
  }
}

await new Command("paper-studies")
  .addArgument(new Argument("[parts...]", "which to run (default: all)").choices(PARTS))
  .addOption(meshOption())
  .addOption(setOption())
  .addOption(threadsOption("cores to use in all"))
  .option("--default-law", "run the default law in place of the paper's")
  .option("--out <folder>", "keeps the cases", join(ROOT, "results", "paper-studies"))
  .option("--docs <folder>", "holds paper-studies.md", join(ROOT, "docs"))
  .action(runParts)
  .parseAsync();
