// The slabs that formulas cover badly: with studs, with shearheads, with FRP bars, and with a moment.
import { groupBy } from "../../analyses/validation/statistics.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, meshNote, modeOf } from "./bench.js";
import {
  byFitting,
  FORMULAS,
  METHODS,
  type Prediction,
  predict,
  ratioOf,
  statisticsTable,
  writeSpecimens,
} from "./predictions.js";
import { frpSlabs, momentTests, recalledTests, shearheadTests, studLayouts, studTests } from "./tests.js";

function describe(test: Prediction): string[] {
  const { specimen, testKn, isLowerBound, assumed, loads, run } = test;
  return [
    `${specimen}${assumed.startsWith("recalled") ? " †" : ""}`,
    `${isLowerBound ? "≥ " : ""}${testKn ?? ""}`,
    fixed(ratioOf(test), 2).replace("none", ""),
    ...METHODS.map((method) => fixed(loads[method], 0).replace("none", "")),
    [modeOf(run), run?.failure?.location ?? []].flat().join(", "),
  ];
}

export async function familiesSection(options: BenchOptions): Promise<string> {
  const { data } = options;
  const all = [...studTests(data), ...studLayouts(data), ...shearheadTests()];
  const tests = await predict(options, "families", all);
  return [
    markdownTable(["Slab", "Test, kN", "Test/FE", "FE", ...Object.values(FORMULAS), "FE mode"], tests.map(describe)),
    `${meshNote(options)} ${writeSpecimens(options, "other-slabs", tests)}`,
  ].join("\n\n");
}

export async function frpSection(options: BenchOptions): Promise<string> {
  const tests = await predict(options, "FRP", frpSlabs(options.data));
  return `${statisticsTable(byFitting(tests))}\n\n${meshNote(options)} ${writeSpecimens(options, "frp-slabs", tests)}`;
}

export async function connectionsSection(options: BenchOptions): Promise<string> {
  const tests = await predict(options, "connections", [...momentTests(options.data), ...recalledTests(options.data)]);
  const groups = groupBy(tests, ({ row, series }) => (row?.family ? `${row.family} †` : `moment, ${series}`));
  return `${statisticsTable(groups)}\n\n${meshNote(options)} ${writeSpecimens(options, "connections", tests)}`;
}
