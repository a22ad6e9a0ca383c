// The Web Worker that does for the page whatever takes time. The editor, the runs and the floor each have one.
import { expose } from "comlink";
import { decodeFields, decodeMesh, fieldsFile, MESH_FILE } from "../../analyses/results/format.js";
import { builtFiles } from "../../model/files.browser.js";
import { documentsOfRun } from "../../viewer/page-documents.js";
import { type RunReader, reportPage } from "../../viewer/report-page.js";
import type { ModelFile } from "../editing/model-text.js";
import { storedFile, storedSummary } from "../storage.js";
import { checkFloor, floorArchive, floorFile } from "./floor.js";
import { identityOf, inspect, openModel, runnableModel, sheetOf } from "./models.js";
import { type Progress, solveAndStore } from "./run.js";

async function readerOf(id: number): Promise<RunReader> {
  return {
    summary: await storedSummary(id),
    mesh: async () => decodeMesh(await storedFile(id, MESH_FILE)),
    fields: async (step) => decodeFields(await storedFile(id, fieldsFile(step))),
  };
}

let stopping = new AbortController();

const backend = {
  openModel,
  inspect,
  sheetOf,
  identityOf,
  checkFloor,
  floorFile,
  floorArchive,
  run(id: number, file: ModelFile, threads: number, onStored: (progress: Progress | null) => void): Promise<void> {
    stopping = new AbortController();
    return solveAndStore(id, runnableModel(file, threads), threads, stopping.signal, onStored);
  },
  stop: (): void => stopping.abort(),
  /** As JSON, for the run `id` on a page that shows the runs `all`. */
  async documentsOf(id: number, all: number[]): Promise<string> {
    const summaries = await Promise.all(all.map((each) => storedSummary(each)));
    return JSON.stringify(documentsOfRun(summaries[all.indexOf(id)], summaries));
  },
  async reportOf(ids: number[]): Promise<Blob> {
    for (const path of ["viewer/page.js", "viewer/page.css"]) {
      const response = await fetch(path);
      if (!response.ok) throw new Error(`The report needs ${path}, which the server did not give.`);
      builtFiles.set(path, await response.text());
    }
    const { html } = await reportPage(await Promise.all(ids.map(readerOf)));
    return new Blob([html], { type: "text/html" });
  },
};

export type Backend = typeof backend;

expose(backend);
