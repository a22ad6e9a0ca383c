// What the analysis and the formulas say of each test.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RunSummary } from "../../analyses/results/format.js";
import { meanResistance } from "../../design/check.js";
import { csvText } from "../../model/csv-writer.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, loadOf, meanAndCov, modeOf, quotient, runAll } from "./bench.js";
import { isSetAside, type Test } from "./tests.js";

export const FORMULAS = { ec2: "EC2:2004", "ec2-2023": "EC2:2023", "aci318-19": "ACI 318-19", csct: "CSCT" } as const;

export type Method = "fe" | keyof typeof FORMULAS;

export const METHODS = ["fe", ...Object.keys(FORMULAS)] as Method[];

export interface Prediction extends Test {
  run: RunSummary | null;
  /** kN; null where a method gives none. */
  loads: Record<Method, number | null>;
}

export async function predict(
  options: BenchOptions,
  label: string,
  tests: Test[],
  set: Record<string, unknown> = {},
): Promise<Prediction[]> {
  const models = tests.map((test) => test.model({ "mesh.density": options.mesh, ...set }));
  const runs = await runAll(options, label, models);
  return tests.map((test, k) => {
    const loads = METHODS.map((method) => {
      if (method === "fe") return [method, loadOf(runs[k])];
      const result = meanResistance(models[k], method);
      return [method, result.applicable ? result.loadKn : null];
    });
    return { ...test, run: runs[k], loads: Object.fromEntries(loads) };
  });
}

export const ratioOf = ({ testKn, loads }: Prediction, method: Method = "fe"): number | null =>
  quotient(testKn, loads[method]);

export const byFitting = (tests: Prediction[]): [string, Prediction[]][] => [
  ["**Set aside**", tests.filter(isSetAside)],
  ["In-sample", tests.filter((test) => !isSetAside(test))],
  ["All", tests],
];

/** A formula that does not cover all of the tests has none. */
function statistics(tests: Prediction[], method: Method): string {
  const ratios = tests.map((test) => ratioOf(test, method));
  return method !== "fe" && ratios.includes(null) ? "none" : meanAndCov(ratios);
}

export function statisticsTable(groups: [string, Prediction[]][]): string {
  const rows = groups.map(([name, own]) => [
    name,
    `${own.length}`,
    ...METHODS.map((method) => statistics(own, method)),
    fixed(Math.min(...own.map((test) => ratioOf(test) ?? Number.POSITIVE_INFINITY)), 2),
  ]);
  return markdownTable(["Tests", "n", "FE", ...Object.values(FORMULAS), "Lowest FE"], rows);
}

/** Writes docs/data/NAME.csv, and returns a sentence that links to it. */
export function writeSpecimens({ root }: BenchOptions, name: string, predictions: Prediction[]): string {
  const header = ["series", "specimen", "test_kn", "lower_bound", ...METHODS.map((method) => `${method}_kn`)];
  const rounded = (value: number | null | undefined): number | null =>
    value == null ? null : Number(value.toFixed(1));
  const rows = predictions.map(({ series, specimen, testKn, isLowerBound, loads, run, rotationMrad, assumed }) => [
    ...[series, specimen, testKn, String(isLowerBound), ...METHODS.map((method) => rounded(loads[method]))],
    ...[modeOf(run), run?.failure?.location ?? null, rotationMrad, rounded(run?.failure?.rotationMrad), assumed],
  ]);
  const lines = [[...header, "fe_mode", "fe_location", "test_mrad", "fe_mrad", "assumed"], ...rows];
  mkdirSync(join(root, "docs", "data"), { recursive: true });
  writeFileSync(join(root, "docs", "data", `${name}.csv`), csvText(lines));
  return `Every slab, with what was assumed of it, is in [${name}.csv](data/${name}.csv).`;
}
