// Reads, meshes and checks the model that is being edited.
import { refuseUnusableLaw } from "../../analyses/punching/own-law.js";
import { refuseUnsupported } from "../../analyses/punching/unsupported.js";
import { estimateRun } from "../../analyses/resources.js";
import { inputHash } from "../../analyses/results/identity.js";
import { refuseHugeMesh } from "../../mesh/count.js";
import { DOCUMENT_LIMITS, parseText } from "../../model/document.js";
import { InputError, unlessRefused } from "../../model/errors.js";
import { valueAt } from "../../model/fields.js";
import { givenFiles } from "../../model/files.browser.js";
import { readModel, readModelInput } from "../../model/read.js";
import { readText } from "../../model/text-file.js";
import type { Model } from "../../model/types.js";
import { connectionSheet } from "../../tasks/connection-sheet.js";
import { ModelWatcher } from "../../tasks/view/model-watcher.js";
import type { Preview } from "../../viewer/data/served.js";
import type { UnitSystem } from "../../viewer/sheet/figures.js";
import { fileName } from "../editing/link.js";
import { type ModelFile, withValue } from "../editing/model-text.js";

const GIGABYTE = 2 ** 30;
/** Above the limit of every reader, so that a film dropped by mistake is not read into memory. */
const LARGEST_FILE_MB = 64;

/** Makes these the only files that can be read. */
export async function give(files: File[]): Promise<void> {
  const huge = files.find(({ size }) => size > LARGEST_FILE_MB * 2 ** 20);
  if (huge) throw new InputError({ file: huge.name, field: "", cause: `is larger than ${LARGEST_FILE_MB} MB` });
  const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
  givenFiles.clear();
  for (const [at, { name }] of files.entries()) givenFiles.set(name, new Uint8Array(contents[at]));
}

/** Returns the path to read it by. */
function place({ name, text }: ModelFile): string {
  givenFiles.set(name, new TextEncoder().encode(text));
  return name;
}

/** The tables of measurements that it names are written into its text, so that it stands alone. */
export async function openModel(model: File, tables: File[]): Promise<ModelFile> {
  await give([model, ...tables]);
  const file = { name: fileName(model.name), text: readText(model.name, DOCUMENT_LIMITS.bytes) };
  if (tables.length === 0) return file;
  const measured = JSON.stringify(unlessRefused(() => valueAt(parseText(file.text).value, ["measured"]))) ?? "";
  const stray = tables.find(({ name }) => !measured.includes(name));
  if (stray) {
    const cause = `is not named under "measured" in ${model.name}; open a model or a schedule by itself`;
    throw new InputError({ file: stray.name, field: "", cause });
  }
  return { ...file, text: withValue(file.text, ["measured"], readModelInput(model.name).measured) };
}

export interface Inspection {
  preview: Preview;
  meshFile: Uint8Array | null;
}

let watched: { opening: number; watcher: ModelWatcher } | undefined;

/** While `opening` is the same, a text with errors is shown by the last one that had none. */
export function inspect(file: ModelFile, opening: number): Inspection {
  const path = place(file);
  if (watched?.opening !== opening) watched = { opening, watcher: new ModelWatcher(path, {}) };
  return { preview: watched.watcher.preview(), meshFile: watched.watcher.meshFile };
}

export function sheetOf(file: ModelFile, units: UnitSystem): string {
  return connectionSheet(readModel(place(file)), { units }).page;
}

/** Half of the device's memory where the browser tells it, and no more than WebAssembly can address. */
const tabBytes = (): number => Math.min(4, (Reflect.get(navigator, "deviceMemory") ?? 4) / 2) * GIGABYTE;

/** Refuses, before any solving, what the analysis or the tab cannot take. */
export function runnableModel(file: ModelFile, threads: number): Model {
  const model = readModel(place(file));
  refuseUnsupported(model);
  refuseUnusableLaw(model);
  refuseHugeMesh(model);
  const { nodes, bytes } = estimateRun(model, threads);
  if (bytes <= tabBytes()) return model;
  const [needs, has] = [bytes, tabBytes()].map((size) => `${(size / GIGABYTE).toFixed(1)} GB`);
  throw new InputError({
    field: "mesh",
    cause:
      `${nodes.toLocaleString("en")} nodes need about ${needs}, and this tab may use ${has}. ` +
      `Choose a coarser mesh, or save the model and run: npx punchfe run ${file.name}`,
  });
}

/** Equal for models that the analysis cannot tell apart. Throws if this one cannot be run here. */
export const identityOf = (file: ModelFile, threads: number): string => inputHash(runnableModel(file, threads), false);
