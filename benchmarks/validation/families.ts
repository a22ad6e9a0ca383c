// The slabs that formulas cover badly: with studs, with shearheads, and with FRP bars.
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, meanAndCov, meshNote, modeOf } from "./bench.js";
import { FORMULAS, METHODS, type Prediction, predict, ratioOf, writeSpecimens } from "./predictions.js";
import { frpSlabs, frpTests, named, plainTests, shearheadTests, studLayouts, studTests, type Test } from "./tests.js";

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
  const all = [...studTests(data), ...studLayouts(data), ...shearheadTests(), ...frpTests(data)];
  const tests = await predict(options, "families", all);
  return [
    markdownTable(["Slab", "Test, kN", "Test/FE", "FE", ...Object.values(FORMULAS), "FE mode"], tests.map(describe)),
    `${meshNote(options)} ${writeSpecimens(options, "other-slabs", tests)}`,
  ].join("\n\n");
}

/** The two laws that need no fitting, on a few slabs of each family. */
export async function lawsSection(options: BenchOptions): Promise<string> {
  const { data } = options;
  const plain = plainTests(data);
  const families: Record<string, Test[]> = {
    Plain: ["PV1", "PG-6", "A-1A", "ND95-1-1", "HS15", "PE5"].map((name) => named(plain, name)),
    Studs: [named(studTests(data), "PP4")],
    Shearheads: shearheadTests().filter((test) => test.model().shearhead),
    FRP: frpSlabs(data),
  };
  const rows: string[][] = [];
  for (const law of ["plastic-damage", "predictive"]) {
    const set = { "concrete.model": law };
    const ratios: (number | null)[][] = [];
    for (const tests of Object.values(families)) {
      ratios.push((await predict(options, law, tests, set)).map((test) => ratioOf(test)));
    }
    const cells = ratios.map((own) => (own.length > 1 ? meanAndCov(own) : fixed(own[0], 3)));
    rows.push([`\`${law}\``, ...cells, meanAndCov(ratios.flat())]);
  }
  const header = Object.entries(families).map(([name, tests]) => `${name} (${tests.length})`);
  return `${markdownTable(["Laws", ...header, "Together"], rows)}\n\n${meshNote(options)}`;
}
