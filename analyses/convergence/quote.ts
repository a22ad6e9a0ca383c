// Finds the convergence study of a run, for the reports and assessments that quote it.
import { dirname, join, resolve } from "node:path";
import { unlessRefused } from "../../model/errors.js";
import { contents, isFolder, RESULTS_FOLDER } from "../results/folder.js";
import type { RunSummary } from "../results/format.js";
import { readRecord } from "../results/record.js";
import { CONVERGENCE_FILE, type ConvergenceResult } from "./types.js";

export type Quote = Pick<ConvergenceResult, "converged" | "loadKn" | "uncertainty" | "message">;

function foldersIn(parent: string): string[] {
  try {
    return isFolder(parent) ? contents(parent).map((name) => join(parent, name)) : [];
  } catch {
    // A folder that may not be listed holds no study of the user's.
    return [];
  }
}

/** Of a study beside `folder`, or in results/, that has a case with this hash; so of this model and this solver. */
export function findConvergence(inputHash: string, folder?: string): Quote | null {
  const parents = [...(folder === undefined ? [] : [dirname(resolve(folder))]), resolve(RESULTS_FOLDER)];
  for (const candidate of [...new Set(parents)].flatMap(foldersIn)) {
    const file = join(candidate, CONVERGENCE_FILE);
    const stored = unlessRefused(() => readRecord<ConvergenceResult>(file, ["cases", "converged", "message"]));
    if (!Array.isArray(stored?.cases) || !stored.cases.some((item) => item?.inputHash === inputHash)) continue;
    const { converged, loadKn, uncertainty, message } = stored;
    return { converged, loadKn, uncertainty, message: `A convergence study of this model was run. ${message}` };
  }
  return null;
}

/** The summary of the run in `folder`, with its convergence study among what it says of trust, or as a warning. */
export function withConvergence(summary: RunSummary, folder: string): RunSummary {
  const { trust, warnings, inputHash } = summary;
  const quote = findConvergence(inputHash, folder);
  if (!quote || !trust) return summary;
  if (!quote.converged) return { ...summary, warnings: [quote.message, ...warnings] };
  return { ...summary, trust: { ...trust, statement: `${trust.statement} ${quote.message}` } };
}
