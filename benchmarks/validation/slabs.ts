// The plain slabs: the analysis beside four formulas.
import { slabTraits, TRAITS } from "../../analyses/punching/traits.js";
import { groupBy } from "../../analyses/validation/statistics.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, meanAndCov, meshNote, modeOf, picture } from "./bench.js";
import { FORMULAS, METHODS, type Prediction, predict, ratioOf, writeSpecimens } from "./predictions.js";
import { plainTests, SET_ASIDE } from "./tests.js";

function statisticsTable(groups: [string, Prediction[]][]): string {
  const rows = groups.map(([name, own]) => [
    name,
    `${own.length}`,
    ...METHODS.map((method) => meanAndCov(own.map((test) => ratioOf(test, method)))),
    fixed(Math.min(...own.map((test) => ratioOf(test) ?? Number.POSITIVE_INFINITY)), 2),
  ]);
  return markdownTable(["Tests", "n", "FE", ...Object.values(FORMULAS), "Lowest FE"], rows);
}

function trend(options: BenchOptions, tests: Prediction[], trait: keyof typeof TRAITS): string {
  const points = (own: Prediction[], method: "fe" | "csct"): [number, number][] =>
    own.flatMap((test) => {
      const ratio = ratioOf(test, method);
      return ratio === null ? [] : [[slabTraits(test.model())[trait], ratio]];
    });
  const [blind, seen] = [true, false].map((is) => tests.filter(({ series }) => SET_ASIDE.includes(series) === is));
  return picture(options, `validation-${trait}`, {
    title: `Test/predicted against ${TRAITS[trait]}`,
    xLabel: TRAITS[trait],
    yLabel: "Test/predicted",
    yRange: [0.6, 1.6],
    series: [
      { label: "FE, in-sample", style: "points", points: points(seen, "fe") },
      { label: "FE, set aside", style: "points", points: points(blind, "fe") },
      { label: "CSCT", style: "points", faint: true, points: points(tests, "csct") },
    ],
  });
}

export async function slabsSection(options: BenchOptions): Promise<string> {
  const tests = await predict(options, "slabs", plainTests(options.data));
  const isBlind = ({ series }: Prediction): boolean => SET_ASIDE.includes(series);
  const modes = groupBy(tests, ({ run }) => modeOf(run)).map(([mode, own]) => `${own.length} ${mode}`);
  return [
    statisticsTable([
      ["**Set aside**", tests.filter(isBlind)],
      ["In-sample", tests.filter((test) => !isBlind(test))],
      ["All", tests],
    ]),
    `${meshNote(options)} Its modes: ${modes.join(", ")}. ${writeSpecimens(options, "plain-slabs", tests)}`,
    (["depth", "strength", "ratio"] as const).map((trait) => trend(options, tests, trait)).join("\n"),
  ].join("\n\n");
}
