import type { RunSummary } from "../../analyses/results/format.js";
import type { Chart } from "../chart.js";
import { curveChart, curveKinds } from "./curve.js";
import { armCharts, profileChart } from "./diagrams.js";
import { energyCharts } from "./energy.js";
import { gaugeCharts } from "./gauges.js";

/** Every chart that the viewer has of one run. */
export function runCharts(summary: RunSummary): Chart[] {
  const { name, model, shearhead, profiles } = summary;
  const runs = [{ summary, letter: "", title: name, step: null }];
  return [
    ...curveKinds([summary]).map((kind) => ({ ...curveChart(runs, kind), file: kind })),
    ...gaugeCharts(runs, model),
    ...(shearhead ? armCharts(shearhead) : []),
    ...profiles.map(profileChart),
    ...energyCharts(summary.curve),
  ];
}
