// What the server gives out for runs, and for a model file.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fieldsFile, MESH_FILE, SUMMARY_FILE } from "../../analyses/results/format.js";
import { readMesh } from "../../analyses/results/read.js";
import { CHANGED_FILE, DOCUMENTS_FILE, type PageKind, PREVIEW_FILE } from "../../viewer/data/served.js";
import { documentsOfRun } from "../../viewer/page-documents.js";
import { ModelWatcher } from "./model-watcher.js";
import { type Run, refuseStrayFile, summaryOf } from "./run-files.js";

export interface Site {
  kind: PageKind;
  /** The content at a path without its first slash; null if the site has no such thing. */
  read(path: string): Promise<string | Buffer | null>;
}

export function runSite(runs: Run[]): Site {
  // A run that cannot be shown is refused here, where the user is looking.
  for (const run of runs) if (summaryOf(run).storedSteps.length > 0) readMesh(run.folder);
  return {
    kind: runs.length > 1 ? "comparison" : "run",
    async read(path) {
      const run = runs.findLast(({ prefix }) => path.startsWith(prefix)) as Run;
      if (path === run.prefix + DOCUMENTS_FILE)
        return JSON.stringify(documentsOfRun(summaryOf(run), runs.map(summaryOf)));
      // The name is built here and never taken from the request, so that no path can lead out of the run.
      const step = Number(/\d+/.exec(path)?.[0] ?? 0);
      const file = [SUMMARY_FILE, MESH_FILE, fieldsFile(step)].find((name) => path === run.prefix + name);
      if (!file) return null;
      refuseStrayFile(run.folder, file);
      return readFile(join(run.folder, file));
    },
  };
}

export function modelSite(file: string, overrides: Record<string, unknown>): Site {
  const watcher = new ModelWatcher(file, overrides);
  return {
    kind: "model",
    async read(path) {
      if (path === PREVIEW_FILE) return JSON.stringify(watcher.preview());
      if (path === CHANGED_FILE) return JSON.stringify(watcher.hasChanged());
      return path === MESH_FILE ? watcher.meshFile : null;
    },
  };
}
