// Whether the best trial is a fit, and what a reader must know of it.
import { describeSettings } from "../study/plan.js";
import type { CalibrationPlan } from "./plan.js";
import type { Trial } from "./types.js";

/** A curve that misses by more than these parts of the peak load is warned of, and is no fit. */
const CURVE_ERROR = { doubtful: 0.03, unfit: 0.1 };
/** Values that differ by more than this factor are different answers. */
const ANOTHER_VALUE = 1.25;

/** A fit may be chance where values that are no different answer move the load by more than this. */
const RAGGED = 0.1;
const LISTED_MISSES = 4;

const percent = (part: number): string => `${(100 * part).toFixed(1)} %`;

export const signedPercent = (part: number): string => `${part > 0 ? "+" : ""}${percent(part)}`;

const isFar = (a: number, b: number): boolean => !(a / b < ANOTHER_VALUE && b / a < ANOTHER_VALUE) && a !== b;

/** The trials that differ from the best only in `path`, in its order. */
export function trialsAlong(trials: Trial[], best: Trial, path: string): Trial[] {
  const agrees = ({ values }: Trial): boolean =>
    Object.entries(best.values).every(([other, value]) => other === path || values[other] === value);
  return trials.filter(agrees).sort((a, b) => a.values[path] - b.values[path]);
}

function testErrors({ tests }: CalibrationPlan, { runs }: Trial): number[] {
  return runs.map(({ failure }, k) => (failure?.loadKn ?? Number.NaN) / tests[k].loadKn - 1);
}

function whyNoLoadFits(plan: CalibrationPlan, trials: Trial[], best: Trial): string | null {
  const parameters = plan.parameters.filter(({ target }) => target === "load");
  if (parameters.length === 0 || Math.abs(best.loadError ?? Infinity) <= plan.tolerance) return null;
  const ranges = parameters.map(
    ({ path, range }) => `${path} from ${range.map((end) => +end.toPrecision(4)).join(" to ")}`,
  );
  const lack = `No value fits: none tried of ${ranges.join(" and ")} gives the test's load to ${percent(plan.tolerance)}.`;
  if (best.loadError === null) return `${lack} ${best.runs.find(({ failure }) => !failure)?.message}`;
  const errors = trialsAlong(trials, best, parameters[0].path).flatMap(({ loadError }) => loadError ?? []);
  const sides = new Set(errors.map(Math.sign));
  const cause = sides.size > 1 ? "The load jumps past it" : `Every load is too ${sides.has(1) ? "high" : "low"}`;
  return `${lack} ${cause}; the nearest, ${signedPercent(best.loadError)}, is with ${describeSettings(best.values)}.`;
}

function whyNoCurveFits({ parameters }: CalibrationPlan, { curveError, values }: Trial): string | null {
  const fitted = parameters.filter(({ target }) => target === "curve");
  const stuck = fitted.find(({ path, range }) =>
    range.some((end) => Math.abs(values[path] - end) <= 1e-3 * Math.abs(end)),
  );
  if (fitted.length === 0 || curveError === null || curveError <= CURVE_ERROR[stuck ? "doubtful" : "unfit"])
    return null;
  const miss = `the cracked branch is missed by ${percent(curveError)} of the peak load with ${describeSettings(values)}`;
  const end = stuck ? `, and ${stuck.path} is at the end of its range` : "";
  return `No value fits: ${miss}${end}. Check the curve's units and its zero, and concrete.E.`;
}

function fitWarnings(plan: CalibrationPlan, trials: Trial[], best: Trial): string[] {
  const { parameters, tests, tolerance } = plan;
  const errors = testErrors(plan, best);
  const missed = tests.flatMap(({ name }, k) =>
    Math.abs(errors[k]) > tolerance ? `${name} (${signedPercent(errors[k])})` : [],
  );
  const rivals = parameters.flatMap(({ path, target }) => {
    const fitting = trials.filter(({ loadError }) => target === "load" && Math.abs(loadError ?? Infinity) <= tolerance);
    const far = fitting.map(({ values }) => values[path]).filter((value) => isFar(value, best.values[path]));
    return far.length > 0
      ? `The load alone does not settle ${path}: it is also met with ${far.slice(0, 4).join(", ")}.`
      : [];
  });
  const { curveError } = best;
  return [
    ...(missed.length > 0 ? [`These values miss the load of ${missed.join(", ")}.`] : []),
    ...((curveError ?? 0) > CURVE_ERROR.doubtful
      ? [`The cracked branch is missed by ${percent(curveError ?? 0)} of the peak load.`]
      : []),
    ...rivals,
    ...new Set(best.runs.flatMap(({ warnings }) => warnings)),
  ];
}

/** The values that were seen to meet the load, and how sharply it changes beside the chosen one. */
function describeRange({ tolerance }: CalibrationPlan, trials: Trial[], best: Trial, path: string) {
  const along = trialsAlong(trials, best, path);
  const meets = ({ loadError }: Trial): boolean => Math.abs(loadError ?? Infinity) <= tolerance;
  const [first, last] = [along.findIndex(meets), along.findLastIndex(meets)];
  const valueAt = (k: number): number => along[k].values[path];
  const outcome = ({ values, loadError }: Trial): string =>
    `${values[path]} gives ${loadError === null ? "no load" : signedPercent(loadError)}`;
  const misses = along.filter((trial, k) => k >= first - 1 && k <= last + 1 && !meets(trial));
  const near = along.filter(({ values }) => !isFar(values[path], best.values[path]));
  const errors = near.flatMap(({ loadError }) => loadError ?? []);
  const spread = Math.max(...errors) - Math.min(...errors);
  const range = first === last ? `only at ${valueAt(first)}` : `from ${valueAt(first)} to ${valueAt(last)}`;
  const others = misses.length > 0 ? `; ${misses.slice(0, LISTED_MISSES).map(outcome).join(", ")}` : "";
  return {
    isRagged: spread > RAGGED,
    text:
      `Of the trials, ${path} meets the load to ${percent(tolerance)} ${range}${others}.` +
      (spread > RAGGED ? ` Within a quarter of that value the load ranges over ${percent(spread)}.` : ""),
  };
}

export function judge(
  plan: CalibrationPlan,
  trials: Trial[],
  best: Trial,
): { fits: boolean; message: string; warnings: string[] } {
  const objection = whyNoCurveFits(plan, best) ?? whyNoLoadFits(plan, trials, best);
  if (objection) return { fits: false, message: objection, warnings: [] };
  const { loadError, curveError, values } = best;
  const misses = [
    loadError === null
      ? "It gives no failure load"
      : `The ${plan.tests.length > 1 ? "mean " : ""}load is off by ${signedPercent(loadError)}`,
    ...(curveError === null ? [] : [`the cracked branch by ${percent(curveError)} of the peak load`]),
  ];
  const ranges = plan.parameters.flatMap(({ path, target }) =>
    target === "load" ? describeRange(plan, trials, best, path) : [],
  );
  const verdict = ranges.some(({ isRagged }) => isRagged) ? "Fitted, but perhaps by chance" : "Fitted";
  const headline = `${verdict}: ${describeSettings(values)}. ${misses.join(", and ")}.`;
  const message = [headline, ...ranges.map(({ text }) => text)].join(" ");
  return { fits: true, message, warnings: fitWarnings(plan, trials, best) };
}
