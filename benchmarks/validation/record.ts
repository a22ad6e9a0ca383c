// Writes the figures that each run quotes of its own trustworthiness.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { slabTraits, TRAITS } from "../../analyses/punching/traits.js";
import { ratioStatistics } from "../../analyses/validation/statistics.js";
import type { TestRecord } from "../../materials/material.js";
import type { MeshDensity } from "../../model/types.js";
import { type BenchOptions, fixed } from "./bench.js";
import { hasOpening } from "./openings.js";
import { predict, ratioOf } from "./predictions.js";
import {
  frpSlabs,
  isSetAside,
  momentTests,
  openingTests,
  plainTests,
  shearheadTests,
  studTests,
  type Test,
} from "./tests.js";

export async function recordSection(options: BenchOptions): Promise<string> {
  const { data, root } = options;
  const plain = plainTests(data);
  const blind = plain.filter(isSetAside);
  const isQuotable = (test: Test): boolean => !test.isLowerBound && !test.assumed.startsWith("recalled");
  const groups: [TestRecord["family"], MeshDensity, boolean, Test[]][] = [
    ["plain", "draft", true, blind],
    ["plain", "standard", true, blind],
    ["studs", "standard", false, studTests(data).filter(isQuotable)],
    ["shearhead", "standard", false, shearheadTests().filter((test) => test.model().shearhead)],
    ["frp", "draft", false, frpSlabs(data)],
    ["opening", "draft", false, openingTests(data).filter(hasOpening)],
    ["moment", "draft", true, momentTests(data)],
  ];
  const records: TestRecord[] = [];
  for (const [family, density, isBlind, tests] of groups) {
    const ratios = (await predict({ ...options, mesh: density }, family, tests)).map((test) => ratioOf(test));
    const { n, mean, cov } = ratioStatistics(ratios);
    const least = Math.min(...ratios.filter((ratio) => ratio !== null));
    const round = (value: number | null): number => Number((value ?? 0).toFixed(3));
    records.push({ family, density, isBlind, n, mean: round(mean), cov: round(cov), least: round(least) });
  }
  const ranges = (Object.keys(TRAITS) as (keyof typeof TRAITS)[]).map((trait) => {
    const values = plain.map((test) => slabTraits(test.model())[trait]);
    return `  ${trait}: [${Math.floor(100 * Math.min(...values)) / 100}, ${Math.ceil(100 * Math.max(...values)) / 100}],`;
  });
  const fields = (record: TestRecord): string[] =>
    Object.entries(record).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const lines = [
    "// Written by benchmarks/validation.ts.",
    'import type { Validation } from "../material.js";\n',
    'export const RECORDS: Validation["records"] = [',
    ...records.map((record) => `  { ${fields(record).join(", ")} },`),
    '];\n\nexport const RANGES: Validation["ranges"] = {',
    ...ranges,
    "};\n",
  ];
  const folder = join(root, "materials", "fracture-plastic");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "validated.ts"), lines.join("\n"));
  const ofBlind = records
    .filter(({ family }) => family === "plain")
    .map(
      ({ density, mean, cov, least }) =>
        `${fixed(mean, 3)} / ${fixed(cov, 3)} at \`${density}\` (lowest ${fixed(least, 2)})`,
    );
  return `The series set aside have ${ofBlind.join(" and ")}.`;
}
