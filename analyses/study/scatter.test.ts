import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { TINY } from "../testing/runs.js";
import { resultOf } from "../testing/studies.js";
import { planStudy } from "./plan.js";
import { latinColumn } from "./sampling.js";
import { scatterResult } from "./scatter.js";
import { studyCsv } from "./tables.js";

const drawn = (path, distribution, more = {}) =>
  planStudy({ base: TINY, scatter: { [path]: distribution }, samples: 100, ...more }).cases.map(
    ({ values }) => values[path],
  );
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const sample = (loadKn, probabilities = { a: loadKn ?? 0 }) => ({ loadKn, isPending: false, probabilities });
const oneTo = (count) => Array.from({ length: count }, (_, k) => k + 1);

test("each stratum has one sample, in an order that the seed and the path choose", () => {
  const strata = (path, seed) => latinColumn(path, 50, seed).map((probability) => Math.ceil(50 * probability));
  expect(strata("a", 1).sort((a, b) => a - b)).toEqual(oneTo(50));
  expect(strata("a", 1)).toEqual(strata("a", 1));
  for (const other of [strata("a", 2), strata("b", 1)]) expect(other).not.toEqual(strata("a", 1));
});

test.each([
  ["concrete.dilation", { sd: 2 }, 43],
  ["concrete.parameters.fadingWidth", { mean: 1.5, sd: 0.1 }, 1.5],
])("to sample %s chooses plastic-damage where no law is named", (path, distribution, centre) => {
  const { cases } = planStudy({ base: TINY, scatter: { [path]: distribution }, samples: 10 });
  expect(new Set(cases.map(({ model }) => model.concrete.model))).toEqual(new Set(["plastic-damage"]));
  expect(mean(cases.map(({ values }) => values[path])) / centre).toBeCloseTo(1, 1.5);
});

test("samples have their distribution's moments and limits, in any unit", () => {
  // Round the model's own 25 MPa. A lognormal's median is its mean over √(1 + cov²).
  const strengths = drawn("concrete.fc", { distribution: "lognormal", cov: "30 %" }).sort((a, b) => a - b);
  expect(mean(strengths) / 25).toBeCloseTo(1, 1.8);
  expect(Math.sqrt(mean(strengths.map((fc) => (fc / 25 - 1) ** 2)))).toBeCloseTo(0.3, 1.5);
  expect(mean(strengths.slice(49, 51))).toBeCloseTo(25 / Math.sqrt(1.09), 0.5);
  // Half a normal distribution has its mean sd × √(2/π) from the cut.
  const covers = drawn("reinforcement.tension.cover", { sd: "1 cm", min: 25 });
  expect(mean(covers)).toBeCloseTo(25 + 10 * Math.sqrt(2 / Math.PI), 0.5);
  expect(mean(drawn("slab.thickness", { distribution: "uniform", min: "0.2 m", max: 240 }))).toBeCloseTo(220, 0.5);
  expect(drawn("mesh.layers", { values: [2, 3] }).filter((layers) => layers === 2)).toHaveLength(50);
});

test("each variation is sampled alike, round its own value", () => {
  const [a, b, c, d] = drawn("concrete.fc", { cov: 0.1 }, { samples: 2, vary: { "concrete.fc": [20, 40] } });
  expect([c / a, d / b]).toEqual([expect.closeTo(2, 4), expect.closeTo(2, 4)]);
});

test.each([
  ["concrete.fc", { cov: 0.1, sd: 2 }, {}, "either cov or sd"],
  ["concrete.fc", { sd: "2 mm" }, {}, /^scatter\.concrete\.fc\.sd: /],
  ["concrete.fc", { cov: 0.6 }, {}, /^scatter\.concrete\.fc: .*sample \d+.*min and max/],
  ["concrete.fc", { distribution: "uniform", min: 20, max: 30, cov: 0.1 }, {}, "takes no cov"],
  ["concrete.fc", { cov: 0.01, min: 100 }, {}, "next to nothing"],
  ["concrete.fc", { mean: 30, cov: 0.1 }, { vary: { "concrete.fc": [20] } }, "would replace"],
  ["concrete.fc", { cov: 0.1 }, { samples: 600, vary: { "slab.thickness": [200, 220] } }, "1,200 cases"],
  ["concrete.fc", { cov: 0.1 }, { scatter: undefined, cases: [{}] }, "samples: has no effect"],
  ["concrete.model", { cov: 0.1 }, {}, "is not a number"],
  ["concrete.f", { cov: 0.1 }, {}, "did you mean"],
])("%s with %o and %o is refused", (path, distribution, more, cause) => {
  expect(() => drawn(path, distribution, more)).toThrow(cause);
});

test("intervals are those of the statistical tables", () => {
  // Of 100 values, the 40th and the 61st enclose the median; 72 are the fewest that bound a 5 % fractile.
  const of = (count) =>
    scatterResult(
      "",
      oneTo(count).map((load) => sample(load)),
    );
  expect(of(100).fractiles[1]).toMatchObject({ loadKn: 50.5, interval: [40, 61] });
  expect([71, 72].map((count) => of(count).fractiles[0].interval[0])).toEqual([null, 1]);
  expect(of(10).mean.interval[1]).toBeCloseTo(5.5 + (2.262 * 3.0277) / Math.sqrt(10), 2);
  expect(of(100).histogram.reduce((sum, { count }) => sum + count, 0)).toBe(100);
});

test("the lognormal fit's interval holds the true fractile 19 times in 20", () => {
  const normal = (seed, k) => {
    const [[u], [v]] = ["u", "v"].map((name) => latinColumn(`${name}${k}`, 1, seed));
    return Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * v);
  };
  const held = oneTo(400).filter((seed) => {
    const samples = oneTo(20).map((k) => sample(500 * Math.exp(0.1 * normal(seed, k))));
    const [low, high] = scatterResult("", samples).fractiles[0].lognormal.interval;
    return low < 500 * Math.exp(-0.1645) && 500 * Math.exp(-0.1645) < high;
  });
  expect(held.length / 400).toBeCloseTo(0.95, 1.2);
});

test("samples without a load are counted, and widen the intervals as if they were extremes", () => {
  const result = scatterResult("", [...oneTo(95).map((load) => sample(load)), ...oneTo(5).map(() => sample(null))]);
  expect(result).toMatchObject({ samples: 100, withoutLoad: 5, mean: { interval: [null, null] } });
  expect(result.fractiles[1]).toMatchObject({ interval: [35, 61], lognormal: null });
});

test("the drivers of a linear response are its coefficients", () => {
  const [a, b, c] = ["a", "b", "c"].map((path) => latinColumn(path, 300, 1));
  const samples = a.map((_, k) => sample(100 + 3 * a[k] - 4 * b[k], { a: a[k], b: b[k], c: c[k] }));
  const { drivers, explained } = scatterResult("", samples);
  expect(drivers.map(({ path }) => path)).toEqual(["b", "a", "c"]);
  expect(drivers.map(({ coefficient }) => coefficient)).toEqual([-0.8, 0.6, 0].map((x) => expect.closeTo(x, 1)));
  expect(explained).toBeGreaterThan(0.95);
});

test("the table has a column for every value that varies, and a row for a sample without a load", () => {
  const study = {
    set: { "concrete.model": "eder2010" },
    cases: [{}, { set: { "reinforcement.tension.cover": 40 } }],
    scatter: { "concrete.fc": { cov: 0.1 } },
    samples: 2,
  };
  const result = resultOf(
    study,
    [500, null, 450, 460].map((load) => [1, load]),
  );
  const rows = parse(studyCsv(result), { columns: true });
  expect(result.scatter.map(({ withoutLoad }) => withoutLoad)).toEqual([1, 0]);
  expect(rows.map((row) => row["reinforcement.tension.x.depth"])).toEqual(["165", "165", "150", "150"]);
  for (const row of rows) expect(Number(row["concrete.ft"])).toBeCloseTo(0.3 * Math.sqrt(row["concrete.fc"]), 4);
});
