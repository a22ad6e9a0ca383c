// A calibration's folder: its result, the fitted models, and the runs, which a later call reuses.
import { existsSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { Document, visit } from "yaml";
import { unlessRefused } from "../../model/errors.js";
import { applyOverrides } from "../../model/overrides.js";
import { type ModelInput, resolveModel } from "../../model/resolve.js";
import type { History, Measured } from "../../model/types.js";
import { removeFile, writeAtomically } from "../results/atomic.js";
import { contents, defaultFolder, describeFiles } from "../results/folder.js";
import { folderName } from "../results/folder-name.js";
import { readRecord } from "../results/record.js";
import type { CalibrationPlan } from "./plan.js";
import type { CalibrationResult } from "./types.js";

export const CALIBRATION_FILE = "calibration.json";
/** A model file has a limit on its size, so longer histories stand beside it. */
const MOST_POINTS_INLINE = 1000;

const stored = (folder: string): CalibrationResult | null =>
  readRecord<CalibrationResult>(join(folder, CALIBRATION_FILE), ["name", "trials", "files"]);

/** A folder may be written again by a calibration to the same tests. */
export function objectionToCalibration(folder: string, name: string): string | null {
  const earlier = stored(folder);
  if (earlier === null) return describeFiles(contents(folder));
  return earlier.name === name ? null : `the calibration of another test ("${earlier.name}")`;
}

export function defaultCalibrationFolder(name: string): string {
  return defaultFolder(`${name}-calibration`, (folder) => unlessRefused(() => stored(folder))?.name === name);
}

function fittedFiles({ tests }: CalibrationPlan): string[] {
  return tests.map(({ name }, k) => (tests.length === 1 ? "fitted.yaml" : `fitted-${k + 1}-${folderName(name)}.yaml`));
}

/** An earlier fit, or a user's edit of it, is kept under another name. With no `text` the file is left missing. */
function replaceModel(folder: string, file: string, text: string | null): void {
  const path = join(folder, file);
  const earlier = existsSync(path) ? readFileSync(path, "utf8") : text;
  if (earlier !== null && earlier !== text) writeAtomically(join(folder, `earlier-${file}`), earlier, true);
  if (text === null) removeFile(path);
  else writeAtomically(path, text, true);
}

/** An earlier fit would pass for that of a calibration that found none. */
export function withdrawFittedModels(folder: string, plan: CalibrationPlan): void {
  for (const file of fittedFiles(plan)) replaceModel(folder, file, null);
}

function yamlText(input: ModelInput): string {
  const document = new Document(input, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = true;
    },
  });
  return document.toString({ lineWidth: 120, flowCollectionPadding: false });
}

/** `measured` with the paths of files that hold its histories, if they are too long for a model file. */
function writeHistories(folder: string, stem: string, measured: Measured): object | undefined {
  const { curve, rotationCurve, gauges } = measured;
  if ([curve, rotationCurve, ...Object.values(gauges)].flat().length <= MOST_POINTS_INLINE) return undefined;
  const write = (part: string, column: string, history: History): string | null => {
    const rows = [[column, "load"], ...history.map((point) => point.map((value) => value.toExponential()))];
    if (history.length > 0)
      writeAtomically(join(folder, `${stem}-${part}.csv`), rows.map((row) => `${row}\n`).join(""));
    return history.length > 0 ? `${stem}-${part}.csv` : null;
  };
  const files = Object.entries(gauges).map(([name, history], k) => [
    name,
    write(`gauge-${k + 1}`, name, history) ?? [],
  ]);
  return {
    ...measured,
    curve: write("curve", "deflection", curve),
    rotationCurve: write("rotations", "rotation", rotationCurve),
    gauges: Object.fromEntries(files),
  };
}

/** Writes each test's model with the fitted values, and returns the files' names. */
export function writeFittedModels(folder: string, plan: CalibrationPlan, values: Record<string, number>): string[] {
  return fittedFiles(plan).map((file, k) => {
    const { mesh, measured } = resolveModel(plan.inputs[k]);
    const fitted = { values, to: plan.tests.map(({ name }) => name), mesh: mesh.density };
    const inFiles = measured ? writeHistories(folder, parse(file).name, measured) : undefined;
    replaceModel(folder, file, yamlText(applyOverrides(plan.inputs[k], { ...values, fitted, measured: inFiles })));
    return file;
  });
}
