// Every value behind a result, with the unit that the schema gives it.
import type { UsedInputs } from "../analyses/results/used.js";
import { describeSchema, fieldAt, valueAt } from "../model/fields.js";
import { modelSchema } from "../model/schema/model.js";
import type { Model } from "../model/types.js";
import { baseUnit } from "../model/units.js";
import { type InputValue, leavesOf, valueText } from "./data/values.js";

const SCHEMA = describeSchema(modelSchema);

const PRINTED: Record<string, string> = { "kg/m3": "kg/m³", mm2: "mm²" };

function textOf(path: string, value: unknown): string {
  // The two columns of a curve have different units.
  if (path.startsWith("measured.") && Array.isArray(value)) return `${value.length} points`;
  if (path === "concrete.softening" && Array.isArray(value)) return `${valueText(value)} (mm, MPa)`;
  const keys = path.replace(/^fitted\.values\./, "").split(".");
  const kind = fieldAt(
    SCHEMA,
    keys.filter((key) => !/^\d+$/.test(key)),
  )?.kind;
  const unit = kind && typeof value !== "string" ? baseUnit(kind) : "";
  return `${valueText(value)}${unit === "deg" ? "°" : ` ${PRINTED[unit] ?? unit}`}`.trim();
}

/** What the analysis used, and then what the checks and the plots read. */
export function inputValues(model: Model, used: UsedInputs): InputValue[] {
  const { design, measured, fitted } = model;
  return leavesOf({ ...used, design, measured, fitted }).map(([path, value]) => ({
    path,
    text: textOf(path, value),
    derived:
      model.derived.some((each) => `${path}.`.startsWith(`${each}.`)) ||
      (path.split(".")[0] in used && valueAt(model, path.split(".")) == null),
  }));
}
