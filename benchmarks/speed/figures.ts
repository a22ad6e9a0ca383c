// From the samples of every pass to medians, ratios and verdicts.
import type { Comparison, Target } from "./comparisons.js";
import type { Run } from "./pass.js";

export type Sample = [top: number, bottom: number];

export interface Figure extends Omit<Comparison, "measure"> {
  top: number | null;
  bottom: number | null;
  /** The median of the passes' own ratios. */
  ratio: number | null;
  /** The harder target that is met. Null where nothing was measured, or where no target applies. */
  met: "aim" | "must" | "neither" | null;
  /** Why nothing was measured. */
  error: string | null;
}

export interface RunFigures {
  name: string;
  law: string;
  nodes: number;
  equations: number;
  failureKn: number | null;
  iterations: number;
  factorizations: number;
  seconds: number;
  peakMb: number | null;
  /** Seconds by phase; "other" is the rest of the process's time. */
  phases: Record<string, number>;
}

export interface FailedRun {
  name: string;
  error: string;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function verdict(ratio: number, { bound, must, aim }: Target): Figure["met"] {
  const meets = (value: number): boolean => (bound === "at most" ? ratio <= value : ratio >= value);
  if (aim !== undefined && meets(aim)) return "aim";
  return meets(must) ? "must" : "neither";
}

/** One failed pass voids the figure, since the passes that were left may be the lucky ones. */
export function figureOf(comparison: Omit<Comparison, "measure">, samples: (Sample | Error)[], judge: boolean): Figure {
  const { group, name, unit, target } = comparison;
  const heading = { group, name, unit, target };
  const failed =
    samples.length === 0 ? new Error("the pass was stopped") : samples.find((sample) => sample instanceof Error);
  if (failed) return { ...heading, top: null, bottom: null, ratio: null, met: null, error: failed.message };
  const [top, bottom] = [0, 1].map((side) => median((samples as Sample[]).map((sample) => sample[side])));
  const ratio = median((samples as Sample[]).map(([ours, theirs]) => ours / theirs));
  return { ...heading, top, bottom, ratio, met: judge && target ? verdict(ratio, target) : null, error: null };
}

export function runFigures(name: string, repeats: (Run | Error)[]): RunFigures | FailedRun {
  const failed = repeats.find((run) => run instanceof Error);
  if (failed) return { name, error: failed.message };
  const runs = repeats as Run[];
  const { model, mesh, failure, solver, seconds: timed } = runs[0].summary;
  const seconds = median(runs.map((run) => run.seconds));
  const phases = Object.keys(timed)
    .filter((phase) => phase !== "total")
    .map((phase) => [phase, median(runs.map((run) => run.summary.seconds[phase]))] as const);
  const peaks = runs.flatMap((run) => run.peakMb ?? []);
  return {
    name,
    law: model.concrete.model,
    nodes: mesh.nodes,
    equations: mesh.equations,
    failureKn: failure?.loadKn ?? null,
    iterations: solver?.iterations ?? 0,
    factorizations: solver?.factorizations ?? 0,
    seconds,
    peakMb: peaks.length > 0 ? median(peaks) : null,
    phases: { ...Object.fromEntries(phases), other: phases.reduce((rest, [, time]) => rest - time, seconds) },
  };
}

/** The smallest mesh first, and failed runs last. */
export function bySize(...pair: [RunFigures | FailedRun, RunFigures | FailedRun]): number {
  const [first, second] = pair.map((run) => ("error" in run ? Number.MAX_VALUE : run.nodes));
  return first - second;
}
