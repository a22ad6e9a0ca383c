// What tells two runs apart, and how well their steps are matched.
import type { RunSummary } from "../../analyses/results/format.js";
import type { StepRecord } from "../../analyses/results/types.js";
import { figure } from "./run-text.js";
import { differences, leavesOf, valueText } from "./values.js";

export const MATCHED = {
  deflection: { key: "deflectionMm", unit: "mm" },
  load: { key: "loadKn", unit: "kN" },
} as const;

export type Match = keyof typeof MATCHED;

/** Tolerance for matching the steps of two runs, which are a few per cent apart. */
const SAME_WITHIN = 0.05;
const NAMED_DIFFERENCES = 2;

/** The stored step of `other` that is nearest to a record, on the same side of failure if it is matched by load. */
export function matchingStep(other: RunSummary, record: StepRecord, match: Match, failed: boolean): number {
  const { key } = MATCHED[match];
  const stored = other.curve.filter(({ step }) => other.storedSteps.includes(step));
  const sameSide = stored.filter(({ step }) => step > (other.failure?.step ?? Infinity) === failed);
  const gap = (candidate: StepRecord): number => Math.abs(candidate[key] - record[key]);
  return (match === "load" && sameSide.length > 0 ? sameSide : stored).toSorted((a, b) => gap(a) - gap(b))[0]?.step;
}

export function describeMatch(match: Match, [a, b]: StepRecord[]): { text: string; holds: boolean } {
  const { key, unit } = MATCHED[match];
  const holds = Math.abs(a[key] - b[key]) <= SAME_WITHIN * Math.max(Math.abs(a[key]), Math.abs(b[key]));
  const values = `A is at ${figure(a[key])} ${unit} and B at ${figure(b[key])} ${unit}`;
  return { holds, text: holds ? `Matched by ${match}: ${values}.` : `Not at the same ${match}: ${values}.` };
}

function factsOf({ model, elastic = false, solverRevision }: RunSummary) {
  const { name: _name, notes: _notes, derived: _derived, warnings: _warnings, ...inputs } = model;
  const facts = leavesOf({ analysis: elastic ? "elastic" : "nonlinear", ...inputs, "solver revision": solverRevision });
  return facts.map(([path, value]) => ({ path, text: valueText(value).slice(0, 30) }));
}

/** Runs of one name are named by what differs, and by values that were given before those that follow from them. */
export function runTitles(summaries: RunSummary[]): string[] {
  const names = summaries.map(({ name }) => name);
  if (names.length === 1) return names;
  if (names[0] !== names[1]) return names.map((name, run) => `${"AB"[run]}: ${name}`);
  const changed = differences(summaries.map(factsOf));
  const given = changed.filter(([path, ...texts]) =>
    summaries.some(({ model }, run) => texts[run] !== "–" && !model.derived.includes(path)),
  );
  const named = (given.length > 0 ? given : changed).slice(0, NAMED_DIFFERENCES);
  return names.map((name, run) => {
    const settings = named.map(([path, ...texts]) => `${path.replace(/^concrete\./, "")} = ${texts[run]}`);
    return `${"AB"[run]}: ${settings.join(", ") || "the same inputs"} (${name})`;
  });
}
