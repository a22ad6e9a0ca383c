// What is said of a run and its steps. Only a run that found a failure is given a failure load.
import type { RunSummary } from "../../analyses/results/format.js";
import type { CurvePoint, Failure, StepRecord } from "../../analyses/results/types.js";
import { type Symmetry, symmetryName } from "../../mesh/symmetry.js";

/** Three figures, and every figure before the decimal point. */
export function figure(value: number | null | undefined): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  const text = size >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
  return (size > 0 && size < 1e-4 ? value.toExponential(1) : text).replace(/^-/, "−");
}

/** A moment below this is the round-off of a concentric load, kNm. */
const LEAST_MOMENT = 0.05;

/** The axes, 0 for x and 1 for y, along which the column's moment shifts the load. */
export const momentAxes = (point: CurvePoint | undefined): number[] =>
  [0, 1].filter((axis) => Math.abs(point?.momentKnm?.[axis] ?? 0) >= LEAST_MOMENT);

/** The figures that go with a load, each as a label and its text. */
export function pointFacts(point: CurvePoint): [label: string, text: string][] {
  const axes = momentAxes(point);
  const along = (values: number[] | undefined, unit: string): string =>
    axes.map((axis) => `${figure(values?.[axis])} ${unit} along ${"xy"[axis]}`).join(", ");
  const facts: [string, string | false][] = [
    ["Floor load", point.floorLoadKpa !== undefined && `${figure(point.floorLoadKpa)} kPa`],
    ["Deflection", `${figure(point.deflectionMm)} mm`],
    ["Rotation", `${figure(point.rotationMrad)} mrad`],
    ["Moment", along(point.momentKnm, "kNm")],
    ["Column rotation", along(point.columnRotationMrad, "mrad")],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** Where the slab failed, as words to follow the mode; empty if it is alike all round. */
export function placeOf({ location, side }: Failure): string {
  const face = side?.startsWith("±") ? ` on both ${side[1]} sides` : side && ` on the ${side.replace("-", "−")} side`;
  return `${location ? LOCATIONS[location] : ""}${face ?? ""}`;
}

function modeOf(failure: Failure): string {
  if (failure.residualKn !== undefined) return "Brittle failure at cracking";
  return `${failure.mode === "punching" ? "Punching" : "Flexural failure"}${placeOf(failure)}`;
}

export const meshedPart = (symmetry: Symmetry): string =>
  ({ quarter: "A quarter of the slab", half: "Half of the slab", none: "The whole slab" })[symmetryName(symmetry)];

export interface Headline {
  tone: "result" | "neutral" | "warning";
  title: string;
  detail: string;
}

const LOCATIONS = {
  inside: " within the shear reinforcement",
  outside: " outside the shear reinforcement",
  crushing: " by crushing at the column",
};

const UNFINISHED = {
  "no-equilibrium": "equilibrium was lost",
  "support-failure": "the slab failed at a support",
  "limit-reached": "the run reached its limit",
  interrupted: "the run was interrupted",
  error: "the run ended in an error",
};

/** Null under drift, where the column's force is held and is no capacity. */
export const capacityOf = ({ failure }: RunSummary): Failure | null =>
  failure?.driftRatio === undefined ? failure : null;

const percent = (ratio: number): string => `${(100 * ratio).toFixed(2)} %`;

/** `live` is false in a report, which shows the run as it once stood. */
export function headline(summary: RunSummary, live: boolean): Headline {
  const { failure, firstLoss, residual, status, curve } = summary;
  const last = curve.at(-1);
  if (failure) {
    const facts = pointFacts(failure).map(([label, text], at) => `${at > 0 ? label.toLowerCase() : label} ${text}`);
    if (failure.residualKn !== undefined) facts.push(`the bars then carry ${figure(failure.residualKn)} kN`);
    if (firstLoss && firstLoss.step < failure.step) facts.push(`first loss at ${figure(firstLoss.loadKn)} kN`);
    if (residual) facts.push(`residual ${figure(residual.loadKn)} kN`);
    if (failure.peakMomentKnm !== undefined) facts.push(`peak moment ${figure(failure.peakMomentKnm)} kNm`);
    const drift = failure.driftRatio === undefined ? "" : `a drift of ${percent(failure.driftRatio)} under `;
    const tested = !drift && summary.model.measured?.loadKn;
    const test = tested ? ` · test ${figure(tested)} kN, test/predicted ${(tested / failure.loadKn).toFixed(2)}` : "";
    return {
      tone: "result",
      title: `${modeOf(failure)} at ${drift}${figure(failure.loadKn)} kN`,
      detail: `${facts.join(" · ")}${test}`,
    };
  }
  const reached = last ? `${figure(last.loadKn)} kN at ${figure(last.deflectionMm)} mm` : "";
  if (status === "elastic") {
    return { tone: "neutral", title: "Elastic analysis: no failure load", detail: `One linear step: ${reached}` };
  }
  const detail = last ? `Last step: ${reached}. This is not a capacity.` : "No step was completed.";
  if (status === "running") {
    const title = live ? "Running: no failure load yet" : "No failure load: the run had not finished";
    return { tone: live ? "neutral" : "warning", title, detail };
  }
  const cause = status === "failure" ? "none was stored" : UNFINISHED[status];
  return { tone: "warning", title: `No failure load: ${cause}`, detail };
}

/** The step shown first: that of failure, which the tables describe too, or else the last. */
export function openingStep({ failure, storedSteps }: RunSummary): number | null {
  if (storedSteps.length === 0) return null;
  const gap = (step: number) => Math.abs(step - (failure?.step ?? Math.max(...storedSteps)));
  return storedSteps.reduce((best, step) => (gap(step) < gap(best) ? step : best));
}

/** After this loss of load other cracks open too, so later steps no longer show where the slab punched. */
const COLLAPSED = 0.1;

/** The step that shows where a slab punched: from its peak to its collapse, the one with the widest shear crack. */
export function collapseStep({ failure, curve, storedSteps }: RunSummary): number | null {
  if (failure?.mode !== "punching") return null;
  const after = curve.filter(({ step }) => step > failure.step && storedSteps.includes(step));
  const end = after.findIndex(({ loadKn }) => loadKn <= (1 - COLLAPSED) * failure.loadKn);
  const falling = end < 0 ? after : after.slice(0, end + 1);
  return falling.toSorted((a, b) => b.thickeningMm - a.thickeningMm)[0]?.step ?? null;
}

/** The stored steps: the events first, then always the one farthest from all before it, so that any start of the list is well spread. */
export function stepsByInterest(summary: RunSummary): number[] {
  const { firstYield, firstCrack, storedSteps } = summary;
  const events = new Set([openingStep(summary), collapseStep(summary), firstYield?.step, firstCrack?.step]);
  const order = [...events].filter((step): step is number => storedSteps.includes(step ?? -1));
  const gaps = storedSteps.map((step) => Math.min(...order.map((other) => Math.abs(other - step))));
  while (order.length < storedSteps.length) {
    const next = storedSteps[gaps.indexOf(Math.max(...gaps))];
    order.push(next);
    for (const [at, step] of storedSteps.entries()) gaps[at] = Math.min(gaps[at], Math.abs(next - step));
  }
  return order;
}

function eventAt({ failure, firstLoss, firstCrack, firstYield, status }: RunSummary, step: number): string {
  if (status === "elastic") return "elastic";
  if (failure && step === failure.step) return "at failure";
  if (failure && step > failure.step)
    return `after failure${failure.driftRatio === undefined ? ` at ${figure(failure.loadKn)} kN` : ""}`;
  if (step === firstLoss?.step) return "first loss";
  if (step === firstYield?.step) return "first yield";
  return step === firstCrack?.step ? "first crack" : "";
}

/** Why a step is not to be taken at face value. */
export function doubtsOf({ converged, propped, snapped }: StepRecord): string[] {
  return [
    !converged && "not in equilibrium",
    propped && "stabilised collapse",
    snapped && "after a snap-through",
  ].filter((doubt) => typeof doubt === "string");
}

export function describeStep(summary: RunSummary, record: StepRecord): string {
  const name = [`Step ${record.step}`, eventAt(summary, record.step)].filter(Boolean).join(", ");
  const stage = summary.stages?.[record.stage ?? -1];
  const moved =
    record.driftRatio === undefined ? `${figure(record.deflectionMm)} mm` : `drift ${percent(record.driftRatio)}`;
  return [
    `${name}: ${figure(record.loadKn)} kN, ${moved}`,
    ...(stage ? [stage.title] : []),
    ...doubtsOf(record),
    ...(record.aids ?? []),
  ].join(" · ");
}
