// The strengths of each run of a safety format, and the model that has them.
import { rulesOf } from "../../design/ec2/rules.js";
import { OWN } from "../../design/provenance.js";
import type { Worksheet } from "../../design/worksheet.js";
import { InputError } from "../../model/errors.js";
import { valueAt } from "../../model/fields.js";
import { rounded } from "../../model/numbers.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { MEAN_OVER_CHARACTERISTIC_YIELD, STRENGTH_MARGIN } from "../../model/strength-class.js";
import type { Model } from "../../model/types.js";
import { MEASURABLE } from "./assumptions.js";
import { MODEL_CODE } from "./formats.js";
import type { StrengthLevel } from "./types.js";

interface Strength {
  path: string;
  symbol: string;
  what: string;
  /** The key of `design` that may give its characteristic value. */
  key?: "fck" | "fyk" | "fywk";
}

const STRENGTHS: Strength[] = [
  { path: "concrete.fc", symbol: "fc", what: "concrete", key: "fck" },
  { path: "reinforcement.fy", symbol: "fy", what: "bars", key: "fyk" },
  { path: "shearReinforcement.fy", symbol: "fyw", what: "shear reinforcement", key: "fywk" },
  { path: "shearhead.fy", symbol: "fa", what: "shearhead" },
  { path: "column.fy", symbol: "fs", what: "steel column" },
  { path: "slab.overlay.fc", symbol: "fco", what: "overlay" },
  { path: "slab.overlay.fy", symbol: "fyo", what: "overlay's bars" },
];

const isConcrete = (path: string): boolean => path.endsWith(".fc");

const SUFFIXES: Record<StrengthLevel, string> = { mean: "m", characteristic: "k", global: ",G", design: "d" };

export const LEVEL_NAMES: Record<StrengthLevel, string> = {
  mean: "mean strengths",
  characteristic: "characteristic strengths",
  global: "the global format's strengths",
  design: "design strengths",
};

const numberAt = (model: Model, path: string): number | undefined => {
  const value = valueAt(model, path.split("."));
  return typeof value === "number" ? value : undefined;
};

function strengthsOf(model: Model): Strength[] {
  const listed = (items: unknown[] = [], path: string, symbol: string, what: string): Strength[] =>
    items.map((_, k) => ({ path: path.replace("#", `${k}`), symbol: `${symbol}${k + 1}`, what: `${what} ${k + 1}` }));
  return [
    ...STRENGTHS,
    ...listed(model.slab.damage, "slab.damage.#.fc", "fcr", "damaged region"),
    ...listed(model.tendons, "tendons.#.fy", "fp", "group of tendons"),
  ].filter(({ path }) => numberAt(model, path) !== undefined);
}

function characteristicRule({ path, symbol }: Strength): string {
  if (!isConcrete(path)) return `{${symbol}m}/${MEAN_OVER_CHARACTERISTIC_YIELD}`;
  const less = `{${symbol}m} − ${STRENGTH_MARGIN} MPa`;
  return path.startsWith("slab.damage") ? `min(${less}, {fck})` : less;
}

/** Writes the mean and the characteristic value of each strength. */
export function describeStrengths(model: Model, sheet: Worksheet): void {
  if (valueAt(model, ["reinforcement", "type"]) === "frp") {
    throw new InputError({ field: "reinforcement.type", cause: "the safety formats have factors for steel bars only" });
  }
  sheet.step("Mean and characteristic strengths");
  for (const strength of strengthsOf(model)) {
    const { path, symbol, what, key } = strength;
    const mean = sheet.given(`${symbol}m`, "MPa", `${what}, mean`, numberAt(model, path) ?? 0);
    const given = key && model.design[key];
    if (given == null) {
      sheet.derive(`${symbol}k`, "MPa", characteristicRule(strength), `${OWN} assumes it`);
      continue;
    }
    if (given > mean) {
      throw new InputError({
        field: `design.${key}`,
        cause: `is above ${path}, the mean strength, which is ${rounded(mean)} MPa`,
      });
    }
    sheet.given(`${symbol}k`, "MPa", `${what}, characteristic`, given);
    sheet.warn(given === mean, `design.${key} equals ${path}, which is taken as the mean strength.`);
  }
}

/** Writes the strengths of a run where they are not those of `describeStrengths`, and gives them by model path. */
export function strengthsAt(level: StrengthLevel, model: Model, sheet: Worksheet): Record<string, number> {
  sheet.step(`For the run with ${LEVEL_NAMES[level]}`);
  if (level === "design") {
    sheet.given("γc", "", "for concrete", model.design.gammaC);
    sheet.given("αcc", "", "for sustained load", rulesOf(model).alphaCc);
    sheet.given("γs", "", "for steel", model.design.gammaS);
  }
  const values = strengthsOf(model).map(({ path, symbol }) => {
    const name = symbol + SUFFIXES[level];
    if (level === "design")
      sheet.derive(name, "MPa", isConcrete(path) ? `{αcc} × {${symbol}k}/{γc}` : `{${symbol}k}/{γs}`);
    if (level === "global") sheet.derive(name, "MPa", `${isConcrete(path) ? 0.85 : 1.1} × {${symbol}k}`, MODEL_CODE);
    return [path, sheet.value(name)];
  });
  return Object.fromEntries(values);
}

/** A property that the model states falls with the strength as its default would. */
export function modelWith(model: Model, level: StrengthLevel, values: Record<string, number>): Model {
  if (level === "mean") return model;
  const unstated = Object.fromEntries([...MEASURABLE, "class"].map((key) => [`concrete.${key}`, null]));
  const resolved = (changes: Record<string, unknown>): Model =>
    resolveModel(applyOverrides(model, { ...unstated, ...changes }));
  try {
    const [before, after] = [{}, values].map(
      (changes) => resolved({ ...changes, "concrete.softening": null }).concrete,
    );
    // The points of a softening curve state ft and Gf.
    const ofCurve = Array.isArray(model.concrete.softening) ? ["ft", "Gf"] : [];
    const stated = MEASURABLE.filter((key) => ofCurve.includes(key) || !model.derived.includes(`concrete.${key}`));
    const scaled = stated.map((key) => [`concrete.${key}`, (model.concrete[key] * after[key]) / before[key]]);
    return resolved({ ...values, ...Object.fromEntries(scaled) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ field, cause }) => ({ field, cause: `with ${LEVEL_NAMES[level]}: ${cause}` })),
    );
  }
}
