// The load against deflection or rotation, and the column's moment against its rotation, of one run or two.
import type { RunSummary } from "../../analyses/results/format.js";
import type { CurvePoint } from "../../analyses/results/types.js";
import { swayOf } from "../../model/plan.js";
import { type Chart, COLOURS, type Series, type XY } from "../chart.js";
import { figure, momentAxes } from "../data/run-text.js";
import { describeInstalls } from "../data/stages.js";

/** A run as a chart shows it. `letter` tells one of two runs from the other, and `step` gets a halo. */
export interface ChartedRun {
  summary: RunSummary;
  letter: string;
  title: string;
  step: number | null;
}

const AXES = {
  deflection: { xLabel: "Deflection (mm)", yLabel: "Load (kN)" },
  rotation: { xLabel: "Rotation (mrad)", yLabel: "Load (kN)" },
  moment: { xLabel: "Column rotation (mrad)", yLabel: "Moment (kNm)" },
  drift: { xLabel: "Drift (%)", yLabel: "Moment (kNm)" },
};

export type CurveKind = keyof typeof AXES;

type Axis = "deflectionMm" | "rotationMrad";

const CAUTION = "#9a6700";

export const colourOfRun = ({ letter }: ChartedRun): string => (letter === "B" ? COLOURS.purple : COLOURS.blue);

/** Those that one of the runs has something to show on. */
export function curveKinds(summaries: RunSummary[]): CurveKind[] {
  const hasMoment = summaries.some(({ failure, curve }) => momentAxes(failure ?? curve.at(-1)).length > 0);
  const hasDrift = summaries.some(({ model }) => model.load.drift);
  return [
    "deflection",
    "rotation",
    ...(hasMoment ? (["moment"] as const) : []),
    ...(hasDrift ? (["drift"] as const) : []),
  ];
}

/** The largest x of interest; level lines and the criterion are drawn up to it. */
function reachOf({ curve, model }: RunSummary, axis: Axis): number {
  return Math.max(0, model.measured?.[axis] ?? 0, ...curve.map((record) => record[axis]));
}

function testSeries(summary: RunSummary, axis: Axis): Series[] {
  const { measured } = summary.model;
  if (!measured) return [];
  const colour = COLOURS.ink;
  const points = axis === "deflectionMm" ? measured.curve : measured.rotationCurve;
  const curve: Series = { label: "Test", points, colour, style: "dotted" };
  if (measured.loadKn === null) return [curve];
  const label = `Test, ${figure(measured.loadKn)} kN`;
  const x = measured[axis];
  const level: XY[] = [0, reachOf(summary, axis)].map((end) => [end, measured.loadKn as number]);
  return [
    curve,
    x === null
      ? { label, points: level, colour, style: "dashed" }
      : { label, points: [[x, measured.loadKn]], colour, style: "points", symbol: "diamond", fill: "#fff" },
  ];
}

function csctSeries(summary: RunSummary): Series[] {
  const { checks } = summary;
  const own = checks.methods.find(({ method }) => method === "csct")?.mean;
  const reach = 1.3 * Math.max(reachOf(summary, "rotationMrad"), (own?.applicable && own.rotationMrad) || 0);
  const near = (points: XY[] = []) => points.filter((_, at) => at < 2 || points[at - 1][0] <= reach);
  return [
    { label: "CSCT criterion", points: near(checks.curves?.criterion), colour: COLOURS.green },
    { label: "CSCT rotation", points: near(checks.curves?.response), colour: COLOURS.green, style: "dotted" },
  ];
}

/** Of two moments the larger is drawn; against drift, that of the sway, positive its way. */
export function placer(summary: RunSummary, kind: CurveKind): (point: CurvePoint) => XY {
  if (kind === "drift") {
    const { axis = 0, sign = Number.NaN } = swayOf(summary.model) ?? {};
    return ({ driftRatio = 0, momentKnm }) => [100 * driftRatio, sign * (momentKnm?.[axis] ?? Number.NaN) + 0];
  }
  if (kind !== "moment")
    return (point) => [kind === "deflection" ? point.deflectionMm : point.rotationMrad, point.loadKn];
  const [x, y] = (summary.failure ?? summary.curve.at(-1))?.momentKnm ?? [0, 0];
  const axis = Math.abs(y) > Math.abs(x) ? 1 : 0;
  return (point) => [point.columnRotationMrad?.[axis] ?? Number.NaN, point.momentKnm?.[axis] ?? Number.NaN];
}

const placeAll = (summary: RunSummary, kind: CurveKind, points: (CurvePoint | null)[]): XY[] =>
  points
    .filter((point) => point !== null)
    .map(placer(summary, kind))
    .filter((point) => point.every(Number.isFinite));

function lines(run: ChartedRun, kind: CurveKind): Series[] {
  const { summary, letter, title } = run;
  const { curve, failure, status } = summary;
  const colour = colourOfRun(run);
  const place = (points: CurvePoint[]): XY[] => placeAll(summary, kind, points);
  const peak = failure?.step ?? Infinity;
  const rising = place(curve.filter(({ step }) => step <= peak));
  const after = curve.some(({ step }) => step > peak) ? curve.filter(({ step }) => step >= peak) : [];
  const named = (series: Series): Series => (letter ? { ...series, label: `${letter}: ${series.label}` } : series);
  const tests =
    kind === "moment" || kind === "drift"
      ? []
      : testSeries(summary, kind === "deflection" ? "deflectionMm" : "rotationMrad");
  const theory = kind === "rotation" ? csctSeries(summary) : [];
  return [
    { label: letter ? title : "Analysis", points: status === "elastic" ? [[0, 0], ...rising] : rising, colour },
    { label: letter ? "" : "After failure", points: place(after), colour, style: "dotted" },
    ...tests.map(named),
    ...theory.map((series) => named(letter ? { ...series, colour, style: "dashed" } : series)),
    { label: "", points: place(curve.filter(({ converged }) => converged)), colour, style: "points", symbol: "dot" },
  ];
}

/** Where each stage begins, after the first loading. */
function stageStarts({ summary, letter }: ChartedRun, kind: CurveKind): Series[] {
  return (summary.stages ?? []).flatMap((stage, index): Series[] => {
    if (index === 0 || (index === 1 && stage.installs.length === 0) || kind === "drift") return [];
    const points = placeAll(summary, kind, [summary.curve[stage.firstStep - 1]]);
    const label = `${letter && `${letter}: `}${describeInstalls(summary, stage) || stage.title}`;
    return [{ label, points, style: "points", symbol: "triangle", hue: index }];
  });
}

type Event = [label: string, look: Partial<Series>, pointsOf: (run: ChartedRun) => (CurvePoint | null)[]];

const EVENTS: Event[] = [
  ["First crack", { symbol: "triangle" }, ({ summary }) => [summary.firstCrack]],
  ["First yield", { symbol: "square" }, ({ summary }) => [summary.firstYield]],
  [
    "First loss",
    { symbol: "diamond", colour: COLOURS.vermilion },
    ({ summary: { firstLoss, failure } }) => (firstLoss && firstLoss.step !== failure?.step ? [firstLoss] : []),
  ],
  ["Residual", { symbol: "square", fill: COLOURS.ink }, ({ summary }) => [summary.residual ?? null]],
  [
    "Failure",
    { symbol: "diamond", colour: COLOURS.vermilion, fill: COLOURS.vermilion },
    ({ summary }) => [summary.failure],
  ],
  [
    "Not in equilibrium",
    { colour: CAUTION, fill: "#ffd75e" },
    ({ summary }) => summary.curve.filter(({ converged }) => !converged),
  ],
  ["Stabilised", { colour: CAUTION }, ({ summary }) => summary.curve.filter((each) => each.converged && each.propped)],
  [
    "Snap-through",
    { colour: CAUTION, symbol: "square", fill: "none" },
    ({ summary }) => summary.curve.filter((each) => each.converged && each.snapped),
  ],
  ["", { symbol: "halo", fill: "none" }, ({ summary, step }) => summary.curve.filter((each) => each.step === step)],
];

export function curveChart(runs: ChartedRun[], kind: CurveKind): Chart {
  const events = EVENTS.map(([label, look, pointsOf]): Series => {
    const points = runs.flatMap((run) => placeAll(run.summary, kind, pointsOf(run)));
    return { label, points, style: "points", colour: COLOURS.ink, fill: "#fff", ...look };
  });
  return {
    title: runs.map(({ title }) => title).join(" and "),
    ...AXES[kind],
    series: [...runs.flatMap((run) => [...lines(run, kind), ...stageStarts(run, kind)]), ...events].filter(
      ({ points }) => points.length > 0,
    ),
  };
}
