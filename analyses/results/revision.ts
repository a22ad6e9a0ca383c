// Tells a stored result from one that this solver would give. The version alone cannot: a checkout changes within it.
import type { RunSummary } from "./format.js";

/** Raise it with every change to the mesh, the laws, the iteration or the failure rule that moves a load. */
export const SOLVER_REVISION = 9;

const OTHER_SOLVER =
  "This result comes, wholly or in part, from another revision of the solver, and a new run may give another load. " +
  "Run it into a new folder before comparing it with new results.";

/** The summary, with a warning if another revision of the solver had a part in it. */
export function warnOfOtherSolver(summary: RunSummary): RunSummary {
  if (summary.solverRevision === SOLVER_REVISION || summary.warnings.includes(OTHER_SOLVER)) return summary;
  return { ...summary, warnings: [...summary.warnings, OTHER_SOLVER] };
}
