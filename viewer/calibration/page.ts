// A calibration's one page: the fit over each test, and the trials.
import { trialHeader, trialRow } from "../../analyses/calibration/tables.js";
import type { CalibrationResult, FittedParameter, Trial } from "../../analyses/calibration/types.js";
import { trialsAlong } from "../../analyses/calibration/verdict.js";
import { describeSettings } from "../../analyses/study/plan.js";
import type { Chart, Series } from "../chart.js";
import { figure, staticPage } from "../document.js";
import { html, list, table } from "../sheet/markup.js";
import { TEST_COLOUR, testSeries } from "../study/plots.js";

const CAUTION =
  "A fitted model agrees with these tests by construction. Its values hold for this mesh, law and test set-up; " +
  "judge them on tests that were not fitted.";

/** The best trial over one test, with the others behind it. */
export function fitChart({ tests, trials, best, status }: CalibrationResult, index: number): Chart {
  const { name, loadKn, curve, along } = tests[index];
  const chosen = trials[best ?? 0];
  const others = trials
    .filter((trial) => trial !== chosen)
    .map(
      ({ runs }, k): Series => ({
        label: k === 0 ? "Other trials" : "",
        points: runs[index].curve,
        colour: "#bbbbbb",
        faint: true,
      }),
    );
  const { curve: points } = chosen.runs[index];
  const label = `${status === "fitted" ? "Fit" : "Nearest"}: ${describeSettings(chosen.values)}`;
  const fit: Series = { label, points, hue: 1, mark: chosen.runs[index].failure ? points.at(-1) : undefined };
  const measured = { loadKn, curve, deflectionMm: null };
  const test = testSeries({ name, measured }, 1.1 * (points.at(-1)?.[0] ?? 1));
  const xLabel = along === "deflectionMm" ? "Deflection, mm" : "Rotation, mrad";
  return { title: name, xLabel, yLabel: "Load, kN", series: [...others, ...test, fit] };
}

function loadChart({ trials, best }: CalibrationResult, { path }: FittedParameter): Chart {
  const point = ({ values, loadError }: Trial): [number, number] => [values[path], 100 * (loadError ?? Number.NaN)];
  const along = trialsAlong(trials, trials[best ?? 0], path);
  const xs = trials.map(({ values }) => values[path]);
  const series: Series[] = [
    {
      label: "Other trials",
      points: trials.filter((trial) => !along.includes(trial)).map(point),
      style: "points",
      colour: "#bbbbbb",
    },
    {
      label: "Test",
      points: [Math.min(...xs), Math.max(...xs)].map((x) => [x, 0]),
      style: "dashed",
      colour: TEST_COLOUR,
    },
    { label: "With the other values as chosen", points: along.map(point), style: "line-points", hue: 1 },
  ];
  const drawn = series.filter(({ points }) => points.length > 0);
  return { title: `Failure load against ${path}`, xLabel: path, yLabel: "Off the test, %", series: drawn };
}

export const calibrationCharts = (result: CalibrationResult): Chart[] => [
  ...result.tests.map((_, index) => fitChart(result, index)),
  ...result.parameters.filter(({ target }) => target === "load").map((parameter) => loadChart(result, parameter)),
];

export function calibrationPage(result: CalibrationResult): string {
  const { name, message, warnings, parameters, trials, best, files } = result;
  const rows = trials.map((trial, k) =>
    trialRow(trial, k + 1).map((cell) => (k === best ? html`<b>${cell}</b>` : cell)),
  );
  const body = html`<p><b>${message}</b></p>
${result.status === "fitted" && html`<p class="caution">${CAUTION}</p>`}
${list(warnings)}
${calibrationCharts(result).map(figure)}
<h2>Trials</h2>
${table(
  trialHeader(parameters).map((title) => `>${title}`),
  rows,
)}
<p>The curve's miss is the root mean square between 20 and 70 % of the test's load, as a part of that load.</p>`;
  return staticPage(`Calibration to ${name}`, body, result.version, [...files, "calibration.json", "fit.svg"]);
}
