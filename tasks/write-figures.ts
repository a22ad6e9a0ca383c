// The figures of a run, a study or a calibration, as files.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CALIBRATION_FILE } from "../analyses/calibration/folder.js";
import type { CalibrationResult } from "../analyses/calibration/types.js";
import type { CutForces } from "../analyses/forces/cut.js";
import { readCut } from "../analyses/forces/read.js";
import { removeFile, writeAtomically } from "../analyses/results/atomic.js";
import { claimFolder, contents, defaultFolder, describeFiles } from "../analyses/results/folder.js";
import type { RunSummary } from "../analyses/results/format.js";
import { readFields, readMesh, readSummary } from "../analyses/results/read.js";
import { readRecord, requireRecord, writeRecord } from "../analyses/results/record.js";
import type { StudyResult } from "../analyses/study/result.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { meanDepth } from "../model/bars.js";
import { InputError, unlessRefused } from "../model/errors.js";
import { calibrationCharts } from "../viewer/calibration/page.js";
import { type Chart, chartFile, chartSvg } from "../viewer/chart.js";
import { runCharts } from "../viewer/charts/run.js";
import { shearChart } from "../viewer/charts/shear.js";
import { firstSection } from "../viewer/data/cut.js";
import { collapseStep, describeStep, openingStep } from "../viewer/data/run-text.js";
import { absentParts } from "../viewer/data/stages.js";
import { methodRows, methodsMarkdown } from "../viewer/figures/methods.js";
import { sectionSvg } from "../viewer/figures/section.js";
import { findFailureSurface } from "../viewer/geometry/failure-surface.js";
import { studyCharts } from "../viewer/study/page.js";

export interface FigureOptions {
  /** By default results/NAME-figures. */
  out?: string;
  /** Of a run's section: its step, that of failure unless given; degrees from x; and mm from the column's centre. */
  step?: number;
  angle?: number;
  offset?: number;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
}

export interface Figures {
  formatVersion: 1;
  name: string;
  folder: string;
  files: string[];
}

type Drawn = { name: string; files: [file: string, text: string][] };

const FIGURES_FILE = "figures.json";
const SECTION_OPTIONS = ["step", "angle", "offset"] as const;

const stored = (folder: string): Figures | null => readRecord<Figures>(join(folder, FIGURES_FILE), ["name", "files"]);

function chartFiles(charts: Chart[]): Drawn["files"] {
  const names = charts.map(chartFile);
  const unique = (name: string, k: number): string => (names.indexOf(name) < k ? `${k + 1}-${name}` : name);
  return charts.map((chart, k) => [unique(names[k], k), chartSvg(chart)]);
}

function section(folder: string, summary: RunSummary, step: number, options: FigureOptions): string {
  const { model, failure, curve } = summary;
  const first = options.angle === undefined ? firstSection(summary) : { angle: options.angle, offset: 0 };
  const cut = { section: "vertical", level: 0, angle: first.angle, offset: options.offset ?? first.offset } as const;
  if (!(cut.angle >= 0 && cut.angle <= 360))
    throw new InputError({ field: "angle", cause: `must be from 0 to 360 degrees, not ${cut.angle}` });
  const [mesh, cracks, collapse] = [readMesh(folder), readFields(folder, step), collapseStep(summary)];
  const hasFailed = failure !== null && collapse !== null && step >= failure.step;
  const svg = sectionSvg({
    title: `${summary.name} · ${describeStep(summary, curve[step])}`,
    ...{ model, mesh, cracks, absent: absentParts(model, mesh, cracks), cut, limit: null },
    failure: hasFailed
      ? findFailureSurface(model, mesh, readFields(folder, failure.step), readFields(folder, collapse))
      : null,
  });
  if (svg === null) throw new InputError({ field: "offset", cause: `a section at ${cut.offset} mm misses the slab` });
  return svg;
}

/** At the control perimeters of the codes. An earlier release's run has no nodal forces, and so no such chart. */
function shearCharts(folder: string, { model }: RunSummary, step: number): Chart[] {
  if (!readFields(folder, step).forces) return [];
  const depth = meanDepth(model.reinforcement.tension);
  const perimeters = Object.entries({ "d/2": depth / 2, "2d": 2 * depth }).map(
    ([name, perimeter]): [string, CutForces] => [`At ${name} from the column`, readCut(folder, { perimeter }, step)],
  );
  return [shearChart(step, perimeters)];
}

function drawRun(folder: string, options: FigureOptions): Drawn {
  const summary = readSummary(folder);
  const { name, storedSteps } = summary;
  const step = options.step ?? openingStep(summary);
  const asked = SECTION_OPTIONS.find((key) => options[key] != null);
  if (asked && storedSteps.length === 0)
    throw new InputError({ field: asked, cause: "this run stored no fields, so it has no section" });
  if (step !== null && !storedSteps.includes(step))
    throw new InputError({ field: "step", cause: `the run has steps 0 to ${storedSteps.at(-1)}, not ${step}` });
  const files = chartFiles([...runCharts(summary), ...(step === null ? [] : shearCharts(folder, summary, step))]);
  if (step !== null) files.push(["section.svg", section(folder, summary, step, options)]);
  return { name, files: [...files, ["methods.md", methodsMarkdown(methodRows(summary))]] };
}

function draw(folder: string, options: FigureOptions): Drawn {
  const [study, calibration] = ["study.json", CALIBRATION_FILE].map((file) => join(folder, file));
  if (!existsSync(study) && !existsSync(calibration)) return drawRun(folder, options);
  const asked = SECTION_OPTIONS.find((key) => options[key] != null);
  if (asked) throw new InputError({ field: asked, cause: "is for one run; give the folder of a case, under cases/" });
  if (existsSync(study)) {
    // The first studies had no scatter, gauges or tests.
    const result = {
      ...{ scatter: [], gauges: [], tests: [] },
      ...requireRecord<StudyResult>(study, ["name", "cases"]),
    };
    return { name: result.name, files: chartFiles(studyCharts(result)) };
  }
  const result = requireRecord<CalibrationResult>(calibration, ["name", "trials", "tests", "best"]);
  return { name: `${result.name} calibration`, files: chartFiles(calibrationCharts(result)) };
}

/** Writes every chart of a run, a study or a calibration as SVG; for a run also its cracks and its methods. */
export async function writeFigures(folder: string, options: FigureOptions = {}): Promise<Figures> {
  checkArgument("folder", folder, "path");
  checkOptions(options, { out: "path", step: "number", angle: "number", offset: "number", force: "flag" });
  const { name, files } = draw(folder, options);
  const isOwn = (other: string): boolean => unlessRefused(() => stored(other))?.name === name;
  const { out = defaultFolder(`${name}-figures`, isOwn), force = false } = options;
  const lock = await claimFolder(out, (other) => (isOwn(other) ? null : describeFiles(contents(other))), force);
  try {
    // Figures left by an earlier call could be mistaken for this one's.
    const earlier = unlessRefused(() => stored(out))?.files ?? [];
    for (const file of contents(out).filter((each) => earlier.includes(each))) removeFile(join(out, file));
    const figures: Figures = { formatVersion: 1, name, folder: out, files: files.map(([file]) => file) };
    writeRecord(join(out, FIGURES_FILE), figures);
    for (const [file, text] of files) writeAtomically(join(out, file), text);
    return figures;
  } finally {
    lock.release();
  }
}
