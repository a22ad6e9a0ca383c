import { expect, test } from "vitest";
import type { ArmStation } from "../../analyses/results/types.js";
import { resultOf } from "../../analyses/testing/studies.js";
import { colourOfHue } from "../chart.js";
import { armForceCharts, meshCharts } from "./details.js";
import { studyPage } from "./page.js";
import { curvesChart, curvesOfEachPath, loadCharts } from "./plots.js";

test("loads are plotted against a parameter in its own unit and order", () => {
  // biome-ignore format: one case a pair
  const [chart] = loadCharts(resultOf({ vary: { "slab.thickness": ["10 in", 200] } }, [[1, 600], [1, 500]]));
  expect(chart.series[0].points.flat()).toEqual([200, 500, 254, 600]);
});

test("text stays text in the page", () => {
  const name = "<script>";
  // biome-ignore format: one case a pair
  const result = resultOf({ name, notes: name, cases: [{ name }, {}] }, [[1, 500], [1, null]]);
  expect(studyPage(result, () => null)).not.toMatch(/<script|<b>|NaN/);
});

test("the page has the base model, the test and the caution", () => {
  const measured = { loadKn: 555, curve: [0, 1, 2].map((k) => [k, 270 * k]) };
  const result = resultOf({ set: { measured }, vary: { "concrete.fc": [30] } }, [[1, 500]]);
  expect(studyPage(result, () => null)).toMatch(/not design resistances.*555\.0.*1\.11.*Base model: Tiny.*1500/s);
  expect(curvesChart(result).series[1]).toMatchObject({ label: "Test Tiny", points: measured.curve });
});

test("meshes are plotted by their size, and arms by their forces", () => {
  // biome-ignore format: one case a pair
  const result = resultOf({ vary: { "mesh.size": [80, 40], "concrete.fc": [30] } }, [[9, 600], [70, 560], [5, 640]]);
  expect(meshCharts(result)[0].series.flatMap(({ points }) => points.flat())).toEqual([80, 600, 40, 560, 150, 640]);
  expect(curvesOfEachPath(result).map(({ series }) => series.length)).toEqual([2, 1]);
  expect(armForceCharts(result)).toEqual([]);
  result.cases[1].arm = [{ distanceMm: 100, shearKn: 30, momentFromStressKnm: 4, axialKn: -7 } as ArmStation];
  expect(armForceCharts(result).map(({ series }) => series[0].points[0][1])).toEqual([30, 4, -7]);
});

test("each of several tests has the colour of its case", () => {
  const cases = [555, 666].map((loadKn) => ({ name: `T${loadKn}`, set: { measured: { loadKn } } }));
  // biome-ignore format: one case a pair
  const { series } = curvesChart(resultOf({ cases: [{ name: "Untested" }, ...cases] }, [[1, 400], [1, 500], [1, 600]]));
  expect(series.slice(3).map(({ colour }) => colour)).toEqual(series.slice(1, 3).map(({ hue }) => colourOfHue(hue)));
  expect(series[3].colour).not.toBe(series[4].colour);
});

test("a scatter study's page lists what was sampled", () => {
  const scatter = {
    "concrete.fc": { distribution: "lognormal", cov: 0.1, min: "3 ksi" },
    "slab.thickness": { distribution: "uniform", min: 190, max: 210 },
    "concrete.aggregate": { values: [8, 16] },
  };
  // biome-ignore format: one case a pair
  const page = studyPage(resultOf({ scatter, samples: 2, seed: 7 }, [[1, 400], [1, 500]]), () => null);
  expect(page.replace(/<[^>]*>/g, "|")).toMatch(
    /seed 7.*concrete.fc\|+lognormal\|+mean as in the model; COV 0.1; min 3 ksi.*uniform\|+min 190 mm; max 210 mm.*8, 16/s,
  );
});
