// The runs of a page, and which files are theirs.
import { realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { MESH_FILE, type RunSummary, SUMMARY_FILE } from "../../analyses/results/format.js";
import { readSummary } from "../../analyses/results/read.js";
import { InputError } from "../../model/errors.js";
import { OTHER_RUN } from "../../viewer/data/served.js";

export interface Run {
  folder: string;
  /** Of its files' names on the page. */
  prefix: string;
}

export function runsOf(folder: string, compare: string | undefined): Run[] {
  return [{ folder, prefix: "" }, ...(compare === undefined ? [] : [{ folder: compare, prefix: OTHER_RUN }])];
}

/** A run may come from anyone: a link in it must not bring out a file that lies elsewhere. */
export function refuseStrayFile(folder: string, file: string): void {
  const path = join(folder, file);
  let real: string;
  try {
    real = realpathSync(path);
  } catch {
    // Reading it names the cause.
    return;
  }
  const isInside = real.startsWith(join(realpathSync(folder), sep));
  if (isInside && statSync(real).isFile()) return;
  throw new InputError({
    file: path,
    field: "",
    cause: isInside ? "is not a file" : "is a link that leads out of the run's folder",
  });
}

export function summaryOf({ folder }: Run): RunSummary {
  for (const file of [SUMMARY_FILE, MESH_FILE]) refuseStrayFile(folder, file);
  return readSummary(folder);
}
