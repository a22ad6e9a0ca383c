// The charts of a study.
import { describeSettings, showValue } from "../../analyses/study/plan.js";
import type { StudyCase, StudyResult } from "../../analyses/study/result.js";
import type { ScatterResult } from "../../analyses/study/scatter.js";
import { groupBy } from "../../analyses/validation/statistics.js";
import type { History, Measured } from "../../model/types.js";
import { type Chart, colourOfHue, type Series, type XY } from "../chart.js";

const LOAD_LABEL = "Failure load, kN";
export const TEST_COLOUR = "#000000";

/** A test's curve, or else a level line at its load that reaches as far as `reachMm`. */
export function testSeries(
  { name, measured }: { name: string; measured: Pick<Measured, "curve" | "loadKn" | "deflectionMm"> | null },
  reachMm: number,
  look: Partial<Series> = { colour: TEST_COLOUR },
): Series[] {
  const { curve = [], loadKn = null, deflectionMm = null } = measured ?? {};
  const mark: Series["mark"] = loadKn !== null && deflectionMm !== null ? [deflectionMm, loadKn] : undefined;
  const test = { label: `Test ${name}`, ...look, mark };
  if (curve.length > 0) return [{ ...test, points: curve }];
  const level = [0, reachMm].map((x): [number, number] => [x, loadKn ?? 0]);
  return loadKn === null
    ? []
    : [{ ...test, label: `Test ${name}: its load`, style: look.style ?? "dashed", points: level }];
}

/** Samples share their family's colour. */
function hueOf({ cases, scatter }: StudyResult, item: StudyCase): number {
  return item.family === null ? cases.indexOf(item) : scatter.findIndex(({ name }) => name === item.family);
}

/** A single test is black. Of several, each is dotted in the colour of its first case. */
export function testLook(result: StudyResult, index: number): Partial<Series> {
  const own = result.tests.length > 1 && result.cases.find(({ test }) => test === index);
  if (!own) return { colour: TEST_COLOUR };
  return { colour: colourOfHue(hueOf(result, own)), style: "dotted", symbol: "diamond", fill: "#fff" };
}

/** A line for each case, with a dot at its failure; `pointsOf` gives a point a step. */
export function caseSeries(result: StudyResult, pointsOf: (item: StudyCase) => History): Series[] {
  const drawn = result.cases
    .map((item) => ({ ...item, hue: hueOf(result, item), points: pointsOf(item) }))
    .filter(({ points }) => points.length > 0);
  return drawn.map(({ name: label, points, failure, family, hue }, k): Series => {
    const isFirst = drawn.findIndex((item) => item.family === family) === k;
    const ofSample = { label: isFirst ? family || "Samples" : "", faint: true };
    return {
      label: failure ? label : `${label} (no failure)`,
      points,
      hue,
      ...(failure ? { mark: points[failure.step] } : { style: "dashed" }),
      ...(family === null ? {} : ofSample),
    };
  });
}

/** The curves overlaid, and the tests. */
export function curvesChart(result: StudyResult): Chart {
  const { name, cases, tests } = result;
  const series = caseSeries(result, ({ curve }) => curve.map(({ deflectionMm, loadKn }) => [deflectionMm, loadKn]));
  const reach = cases.reduce((most, { curve }) => Math.max(most, curve.at(-1)?.deflectionMm ?? 0), 0);
  const measured = tests.flatMap((test, index) => testSeries(test, reach, testLook(result, index)));
  return { title: name, xLabel: "Deflection, mm", yLabel: "Load, kN", series: [...series, ...measured] };
}

/** Where several paths are varied one at a time, a chart of the curves for each. */
export function curvesOfEachPath(result: StudyResult): Chart[] {
  return result.parameters.flatMap((path) => {
    const cases = result.cases.filter(({ values }) => Object.hasOwn(values, path));
    return cases.length < result.cases.length ? curvesChart({ ...result, name: `Curves for each ${path}`, cases }) : [];
  });
}

const loadOf = ({ failure }: StudyCase): number => failure?.loadKn ?? Number.NaN;

/** A level line for each test load, if there are few enough to tell apart. */
function testLevels(cases: StudyCase[], xs: (number | string)[]): Series[] {
  const loads = [...new Set(cases.flatMap(({ testKn }) => testKn ?? []))];
  return (loads.length > 3 ? [] : loads).map((load) => ({
    label: `Test: ${load.toFixed(0)} kN`,
    points: xs.map((x) => [x, load]),
    style: "dashed",
    colour: TEST_COLOUR,
  }));
}

/** One series for each combination of everything else that varies, or for each family of samples. */
function parameterChart(cases: StudyCase[], path: string): Chart {
  const varied = cases.filter(({ values }) => Object.hasOwn(values, path));
  const isNumeric = varied.every(({ values }) => typeof values[path] === "number");
  const xOf = ({ values }: StudyCase): number | string => (isNumeric ? Number(values[path]) : showValue(values[path]));
  const labelOf = ({ family, group, values: { [path]: _, ...others } }: StudyCase): string =>
    family ?? [group, describeSettings(others)].filter(Boolean).join(", ");
  const series = groupBy(varied, labelOf).map(([label, members]): Series => {
    const points: Series["points"] = members.map((item) => [xOf(item), loadOf(item)]);
    if (!isNumeric || members[0].family !== null) return { label, points, style: "points" };
    return { label, points: points.sort(([a], [b]) => Number(a) - Number(b)), style: "line-points" };
  });
  const xs = varied.map(xOf);
  const [low, high] = [Math.min(...xs.map(Number)), Math.max(...xs.map(Number))];
  const margin = 0.05 * (high - low);
  const xRange: Chart["xRange"] = isNumeric && margin > 0 ? [low - margin, high + margin] : undefined;
  series.push(...testLevels(varied, xRange ?? [...new Set(xs)]));
  return { title: `Failure load against ${path}`, xLabel: path, yLabel: LOAD_LABEL, series, xRange };
}

/** Failure load against each parameter or, if the study only lists cases, for each case. */
export function loadCharts({ parameters, cases, found }: StudyResult): Chart[] {
  if (found) {
    const chart = parameterChart(cases, found.path);
    const points = (chart.xRange ?? []).map((x): XY => [x, found.targetKn]);
    return [{ ...chart, series: [...chart.series, { label: "Target", points, style: "dotted" }] }];
  }
  if (parameters.length > 0) return parameters.map((path) => parameterChart(cases, path));
  const points = (of: (item: StudyCase) => number): Series["points"] => cases.map((item) => [item.name, of(item)]);
  const series: Series[] = [{ label: "Analysis", points: points(loadOf), style: "points" }];
  if (cases.some(({ testKn }) => testKn !== null)) {
    const tests = points(({ testKn }) => testKn ?? Number.NaN);
    series.push({ label: "Test", points: tests, style: "points", colour: TEST_COLOUR });
  }
  return [{ title: "Failure load of each case", xLabel: "", yLabel: LOAD_LABEL, series }];
}

export function histogramChart({ histogram, fractiles, withoutLoad }: ScatterResult): Chart {
  const outline = histogram.flatMap(({ fromKn, toKn, count }): Series["points"] => [
    [fromKn, 0],
    [fromKn, count],
    [toKn, count],
    [toKn, 0],
  ]);
  const top = Math.max(...histogram.map(({ count }) => count));
  const marks = fractiles.map(
    ({ probability, loadKn }): Series => ({
      label: `${(100 * probability).toFixed(0)} % fractile: ${loadKn.toFixed(0)} kN`,
      points: [0, top].map((count) => [loadKn, count]),
      style: "dashed",
    }),
  );
  const width = histogram[0].toKn - histogram[0].fromKn;
  return {
    title: `Histogram${withoutLoad > 0 ? `, without the ${withoutLoad} samples that gave no load` : ""}`,
    xLabel: LOAD_LABEL,
    yLabel: "Samples",
    series: [{ label: "", points: outline, style: "area" }, ...marks],
    xRange: [histogram[0].fromKn - width / 2, histogram[histogram.length - 1].toKn + width / 2],
    yRange: [0, Math.max(top + 1, 5)],
  };
}
