// A study's load against the rotation and against each gauge, over the tests.
import type { StudyCase, StudyResult } from "../../analyses/study/result.js";
import type { History } from "../../model/types.js";
import type { Chart, Series } from "../chart.js";
import { analysedHistory, gaugeAxis, measuredHistory } from "../data/gauges.js";
import { caseSeries, testLook, testSeries } from "./plots.js";

const LOAD_LABEL = "Load, kN";

export function rotationChart(result: StudyResult): Chart {
  const series = caseSeries(result, ({ curve }) => curve.map(({ rotationMrad, loadKn }) => [rotationMrad, loadKn]));
  const reach = series.reduce((most, { points }) => Math.max(most, Number(points.at(-1)?.[0])), 0);
  const tests = result.tests.flatMap(({ name, measured }, index) => {
    const { loadKn = null, rotationCurve = [], rotationMrad = null } = measured ?? {};
    return testSeries(
      { name, measured: { loadKn, curve: rotationCurve, deflectionMm: rotationMrad } },
      reach,
      testLook(result, index),
    );
  });
  return {
    title: "Load against rotation",
    xLabel: "Rotation, mrad",
    yLabel: LOAD_LABEL,
    series: [...series, ...tests],
  };
}

/** Up to failure, since a gauge on the failure surface then runs off the scale. */
export function gaugeCharts(result: StudyResult): Chart[] {
  return result.gauges.map((gauge) => {
    const historyOf = ({ curve, failure }: StudyCase): History =>
      analysedHistory(gauge, curve.slice(0, failure ? failure.step + 1 : undefined));
    const tests = result.tests
      .map(
        ({ name, measured }, index): Series => ({
          label: `Test ${name}`,
          ...testLook(result, index),
          points: measuredHistory(gauge, measured),
        }),
      )
      .filter(({ points }) => points.length > 0);
    const series = [...caseSeries(result, historyOf), ...tests];
    return { title: `Gauge ${gauge.name}`, xLabel: gaugeAxis(gauge).join(", "), yLabel: LOAD_LABEL, series };
  });
}
