// Slabs with openings. What each carries of its control's load is free of the errors that its series shares.
import { max, mean } from "d3-array";
import { groupBy } from "../../analyses/validation/statistics.js";
import { markdownTable } from "../pages.js";
import { type BenchOptions, fixed, meshNote, quotient } from "./bench.js";
import { FORMULAS, METHODS, type Method, type Prediction, predict, writeSpecimens } from "./predictions.js";
import { isSetAside, openingTests, type Test } from "./tests.js";

export const hasOpening = ({ row }: Test): boolean => Boolean(row?.opening_mm);

export async function openingsSection(options: BenchOptions): Promise<string> {
  const tests = await predict(options, "openings", openingTests(options.data));
  const shareError = (test: Prediction, method: Method): number => {
    const control = tests.slice(0, tests.indexOf(test)).findLast((other) => !hasOpening(other));
    const share = quotient(test.loads[method], control?.loads[method] ?? null);
    return Math.abs((share ?? Number.NaN) - Number(test.row?.share_of_control));
  };
  const opened = tests.filter(hasOpening);
  const groups = groupBy(opened, (test) => (isSetAside(test) ? `${test.series}, **set aside**` : test.series));
  const rows = [...groups, ["All", opened] as const].map(([name, own]) => [
    name,
    `${own.length}`,
    ...METHODS.map((method) => {
      const errors = own.map((test) => shareError(test, method));
      return errors.some(Number.isNaN) ? "none" : `${fixed(mean(errors), 3)} / ${fixed(max(errors), 2)}`;
    }),
  ]);
  return [
    markdownTable(["Series", "n", "FE", ...Object.values(FORMULAS)], rows),
    `${meshNote(options)} ${writeSpecimens(options, "opening-slabs", tests)}`,
  ].join("\n\n");
}
