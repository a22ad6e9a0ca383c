// The load against each gauge's reading, over what the test measured. Two runs share a chart where they share a gauge.
import type { Model } from "../../model/types.js";
import { type Chart, COLOURS, type Series } from "../chart.js";
import { analysedHistory, gaugeAxis, measuredHistory } from "../data/gauges.js";
import { type ChartedRun, colourOfRun } from "./curve.js";

/** For the gauges of `model`, up to failure. */
export function gaugeCharts(runs: ChartedRun[], model: Model): Chart[] {
  return model.gauges.map((gauge) => {
    const sharing = runs.filter(({ summary }) =>
      summary.model.gauges.some(({ name, type }) => name === gauge.name && type === gauge.type),
    );
    const analysed = sharing.flatMap((run): Series[] => {
      const { curve, failure, status } = run.summary;
      const points = analysedHistory(gauge, curve.slice(0, failure ? failure.step + 1 : undefined));
      const last = failure ? points.slice(-1) : [];
      return [
        {
          label: run.letter ? run.title : "Analysis",
          points: status === "elastic" ? [[0, 0], ...points] : points,
          colour: colourOfRun(run),
        },
        { label: "", points: last, colour: COLOURS.vermilion, style: "points", symbol: "diamond" },
      ];
    });
    const points = measuredHistory(gauge, model.measured);
    const [quantity, unit] = gaugeAxis(gauge);
    return {
      title: `${gauge.name}, at (${gauge.at.map(Math.round).join(", ")})`,
      xLabel: `${quantity} (${unit})`,
      yLabel: "Load (kN)",
      series: [...analysed, { label: "Test", points, colour: COLOURS.ink, style: "dotted" }],
    };
  });
}
