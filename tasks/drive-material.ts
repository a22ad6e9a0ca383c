// Drives a law along strain paths, and writes their tables and plots.
import { join } from "node:path";
import { type DriveSettings, driveConcrete } from "../analyses/material/drive.js";
import { COMPONENTS, type MaterialResult, type PathResult } from "../analyses/material/types.js";
import { removeFile, writeAtomically } from "../analyses/results/atomic.js";
import { claimFolder, contents, defaultFolder, describeFiles } from "../analyses/results/folder.js";
import { folderName } from "../analyses/results/folder-name.js";
import { readRecord, writeRecord } from "../analyses/results/record.js";
import { loadLaw } from "../materials/law-module.js";
import { checkOptions } from "../model/arguments.js";
import { csvText } from "../model/csv-writer.js";
import { unlessRefused } from "../model/errors.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import { type Chart, chartSvg, type Series } from "../viewer/chart.js";
import { figure, PAGE_FILE, staticPage } from "../viewer/document.js";
import { html, list, table } from "../viewer/sheet/markup.js";

export interface MaterialOptions extends DriveSettings {
  /** The path of a JavaScript module whose law replaces the model's. */
  law?: string;
  /** The folder for the tables and plots. Without one, nothing is written. */
  out?: string;
  /** Writes into `out` although it holds something else. Only punchfe's own files are replaced. */
  force?: boolean;
}

const MATERIAL_FILE = "material.json";

const stored = (folder: string): MaterialResult | null =>
  readRecord<MaterialResult>(join(folder, MATERIAL_FILE), ["name", "law", "paths"]);

function objection(folder: string, name: string): string | null {
  const earlier = stored(folder);
  if (earlier === null) return describeFiles(contents(folder));
  return earlier.name === name ? null : `the material of another model ("${earlier.name}")`;
}

export const defaultMaterialFolder = (name: string): string =>
  defaultFolder(`${name}-material`, (folder) => unlessRefused(() => stored(folder))?.name === name);

export function pathTable({ paths }: MaterialResult): string[][] {
  const rows = paths.map(({ name, peak, workMpa, steps }) => [
    name,
    ...[
      peak.stressMpa,
      1000 * peak.strain,
      steps[steps.length - 1].stress[COMPONENTS.indexOf(peak.component)],
      workMpa,
    ].map((value) => String(Number(Number(value.toFixed(7)).toPrecision(4)))),
  ]);
  return [["Path", "Peak, MPa", "At strain, ‰", "At the end, MPa", "Work, MPa"], ...rows];
}

export function pathRemarks({ paths, warnings }: MaterialResult): string[] {
  return [
    ...paths.flatMap(({ name, stopped }) => (stopped ? `The path ${name} stopped: ${stopped}.` : [])),
    ...warnings,
  ];
}

/** Each given stress against its own strain. */
function pathChart({ law, sizeMm }: MaterialResult, { name, given, steps }: PathResult): Chart {
  const series = given.map((component): Series => {
    const i = COMPONENTS.indexOf(component);
    return { label: component, points: steps.map(({ strain, stress }) => [1000 * strain[i], stress[i]]) };
  });
  return { title: `${law}: ${name}, in a cube of ${sizeMm} mm`, xLabel: "Strain, ‰", yLabel: "Stress, MPa", series };
}

function pathCsv({ steps }: PathResult): string {
  const header = [...COMPONENTS.map((key) => `strain_${key}`), ...COMPONENTS.map((key) => `stress_${key}_mpa`)];
  const rows = steps.map(({ strain, stress, crackWidthMm }) => [...strain, ...stress, crackWidthMm]);
  return csvText([[...header, "crack_width_mm"], ...rows]);
}

const filesOf = ({ paths }: MaterialResult): string[] =>
  paths.flatMap(({ name }) => ["csv", "svg"].map((ending) => `${folderName(name)}.${ending}`));

function materialPage(result: MaterialResult): string {
  const [[first, ...numeric], ...rows] = pathTable(result);
  const body = html`${table([first, ...numeric.map((title) => `>${title}`)], rows)}
${list(pathRemarks(result))}
${result.paths.map((path) => figure(pathChart(result, path)))}`;
  return staticPage(`The concrete of ${result.name}`, body, result.version, [MATERIAL_FILE, ...filesOf(result)]);
}

/** Drives a model's concrete, at one point, through tension, compression, shear or a given strain path. */
export async function driveMaterial(source: ModelSource, options: MaterialOptions = {}): Promise<MaterialResult> {
  checkOptions(options, { law: "path", out: "path", force: "flag", paths: "texts", to: "number", size: "number" });
  const result = driveConcrete(modelFrom(source, await loadLaw(options.law)), options);
  const { out, force = false } = options;
  if (out === undefined) return result;
  const lock = await claimFolder(out, (folder) => objection(folder, result.name), force);
  try {
    // Files left by an earlier call could be mistaken for this one's.
    const earlier = unlessRefused(() => stored(out));
    for (const file of earlier ? filesOf(earlier) : []) removeFile(join(out, file));
    writeRecord(join(out, MATERIAL_FILE), result);
    for (const path of result.paths) {
      writeAtomically(join(out, `${path.name}.csv`), pathCsv(path));
      writeAtomically(join(out, `${path.name}.svg`), chartSvg(pathChart(result, path)));
    }
    writeAtomically(join(out, PAGE_FILE), materialPage(result));
  } finally {
    lock.release();
  }
  return result;
}
