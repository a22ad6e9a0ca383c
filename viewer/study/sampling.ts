// The distributions that a scatter study sampled.
import { showValue } from "../../analyses/study/plan.js";
import type { StudyResult } from "../../analyses/study/result.js";
import type { Distribution } from "../../analyses/study/schema.js";
import { numericField } from "../../model/parameter.js";
import { withUnit } from "../../model/quantity.js";
import { valueText } from "../data/values.js";
import { type Content, html, table } from "../sheet/markup.js";

function distributionRow({ cases }: StudyResult, path: string, given: Distribution): string[] {
  const { distribution = "normal", values, cov } = given;
  if (values) return [path, "equally likely", values.map(showValue).join(", "), ""];
  const amount = (value: number | string): string =>
    typeof value === "number" ? withUnit(valueText(value), numericField(path)?.kind ?? "number") : value;
  const stated = (key: "mean" | "sd" | "min" | "max"): string | false =>
    given[key] !== undefined && `${key} ${amount(given[key])}`;
  const mean = stated("mean") || (distribution !== "uniform" && "mean as in the model");
  const parameters = [mean, cov !== undefined && `COV ${cov}`, stated("sd"), stated("min"), stated("max")];
  const drawn = cases.map((item) => Number(item.values[path]));
  const range = `${valueText(Math.min(...drawn))} to ${amount(Math.max(...drawn))}`;
  return [path, distribution, parameters.filter(Boolean).join("; "), range];
}

export function samplingSection(result: StudyResult): Content {
  if (!result.sampling) return null;
  const { seed, distributions } = result.sampling;
  const rows = Object.entries(distributions).map(([path, given]) => distributionRow(result, path, given));
  return html`<h2>What was sampled</h2>
<p>Each input on its own, in a Latin hypercube with seed ${seed}.</p>
${table(["Input", "Distribution", "Parameters", "Drawn"], rows)}`;
}
