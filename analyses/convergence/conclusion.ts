// From the cases of a convergence study to a load and its uncertainty.
import { basename } from "node:path";
import type { StudyResult } from "../study/result.js";
import type { Refinement } from "./refinements.js";
import type { ConvergenceCase, ConvergenceResult } from "./types.js";
import { uncertaintyParts } from "./uncertainty.js";

/** Beyond it the numerical error rivals the scatter against tests. */
const LARGEST_UNCERTAINTY = 0.1;

const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)} %`;

type Finding = Pick<ConvergenceResult, "converged" | "loadKn" | "uncertainty" | "parts" | "message">;

const none = (cause: string): Finding => ({
  ...{ converged: false, loadKn: null, uncertainty: null, parts: null },
  message: `The load has not converged: ${cause}`,
});

function findingOf(cases: ConvergenceCase[], own: number): Finding {
  const missing = cases.find(({ loadKn }) => loadKn === null);
  if (missing) return none(`the case "${missing.name}" gave no failure load. ${missing.message}`);
  const runs = cases.map(({ nodes, loadKn }) => ({ nodes: Number(nodes), loadKn: Number(loadKn) }));
  const [coarse, middle, fine, halfStep, tighter] = runs;
  if (coarse.nodes >= middle.nodes || middle.nodes >= fine.nodes) return none("the three meshes do not grow finer.");
  const loads = { ownKn: runs[own].loadKn, halfStepKn: halfStep.loadKn, tighterKn: tighter.loadKn };
  const parts = uncertaintyParts([coarse, middle, fine], loads);
  const uncertainty = Math.hypot(...Object.values(parts));
  const converged = uncertainty <= LARGEST_UNCERTAINTY;
  const shares = Object.entries(parts).map(([cause, part]) => `${cause} ${percent(part)}`);
  const figure = `${fine.loadKn.toFixed(0)} kN ± ${percent(uncertainty)} (${shares.join(", ")})`;
  const message = converged
    ? `With its numerical uncertainty the load is ${figure}.`
    : `The load has not converged: it is ${figure}, and more than ${100 * LARGEST_UNCERTAINTY} % is too uncertain.`;
  return { converged, loadKn: fine.loadKn, uncertainty, parts, message };
}

export function convergenceOf(name: string, planned: Refinement[], study: StudyResult): ConvergenceResult {
  const cases = study.cases.map(
    ({ name, status, message, nodes, folder, failure }, k): ConvergenceCase => ({
      ...{ name, varies: planned[k].varies, loadKn: failure?.loadKn ?? null, nodes, status, message },
      ...{ folder, inputHash: basename(folder) },
    }),
  );
  const own = planned.findIndex(({ set }) => Object.keys(set).length === 0);
  return { formatVersion: 1, version: study.version, name, ...findingOf(cases, own), cases };
}
