// The plain slabs: the analysis beside four formulas.
import { slabTraits, TRAITS } from "../../analyses/punching/traits.js";
import { groupBy } from "../../analyses/validation/statistics.js";
import { type BenchOptions, meshNote, modeOf, picture } from "./bench.js";
import { byFitting, type Prediction, predict, ratioOf, statisticsTable, writeSpecimens } from "./predictions.js";
import { isSetAside, plainTests } from "./tests.js";

function trend(options: BenchOptions, tests: Prediction[], trait: keyof typeof TRAITS): string {
  const points = (own: Prediction[], method: "fe" | "csct"): [number, number][] =>
    own.flatMap((test) => {
      const ratio = ratioOf(test, method);
      return ratio === null ? [] : [[slabTraits(test.model())[trait], ratio]];
    });
  const [blind, seen] = [true, false].map((is) => tests.filter((test) => isSetAside(test) === is));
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
  const modes = groupBy(tests, ({ run }) => modeOf(run)).map(([mode, own]) => `${own.length} ${mode}`);
  return [
    statisticsTable(byFitting(tests)),
    `${meshNote(options)} Its modes: ${modes.join(", ")}. ${writeSpecimens(options, "plain-slabs", tests)}`,
    (["depth", "strength", "ratio"] as const).map((trait) => trend(options, tests, trait)).join("\n"),
  ].join("\n\n");
}
