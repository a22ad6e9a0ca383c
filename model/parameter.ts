// A number of a model, named by its path, as a calibration or a scatter study changes it.
import { InputError } from "./errors.js";
import { describeSchema, fieldAt, valueAt } from "./fields.js";
import { ValueError } from "./numbers.js";
import { applyOverrides, LAW_PARAMETER } from "./overrides.js";
import type { Range } from "./quantity.js";
import { resolveModel } from "./resolve.js";
import { type ModelInput, modelSchema } from "./schema/model.js";
import type { Model } from "./types.js";
import { parseQuantity, type QuantityKind } from "./units.js";

export interface NumericField {
  kind: QuantityKind;
  /** What a model accepts there. */
  range: Range;
  isWhole?: true;
}

const ROOT = describeSchema(modelSchema);

/** Null for a path that holds a word, a flag, a list or a section. */
export function numericField(path: string): NumericField | null {
  if (LAW_PARAMETER.test(path)) return { kind: "number", range: [-Infinity, Infinity] };
  const keys = path.split(".").filter((key) => !/^\d+$/.test(key));
  const { kind, range, isWhole, isList } = fieldAt(ROOT, keys) ?? {};
  return kind && range && !isList ? { kind, range, ...(isWhole && { isWhole }) } : null;
}

/** A plain number, or one with a unit. `field` names it in an error. */
export function readNumber(given: number | string, kind: QuantityKind, field: string): number {
  try {
    return typeof given === "number" ? given : parseQuantity(given, kind);
  } catch (error) {
    throw error instanceof ValueError ? new InputError({ field, cause: error.message }) : error;
  }
}

const OF_PLASTIC_DAMAGE = ["concrete.dilation", "concrete.parameters.fadingWidth"];

/** To fit or to sample a key of `plastic-damage` chooses that law, as giving the key does, unless a law is named. */
export function withLawOf(paths: string[], input: ModelInput): ModelInput {
  if (!paths.some((path) => OF_PLASTIC_DAMAGE.includes(path))) return input;
  const { concrete, derived } = resolveModel(input);
  const isOpen = concrete.model === "fracture-plastic" && derived.includes("concrete.model");
  return isOpen ? applyOverrides(input, { "concrete.model": "plastic-damage" }) : input;
}

/** A pair of equal numbers, such as the size of a square, counts as one. */
export function asSingle(value: unknown): unknown {
  const isSquare = Array.isArray(value) && value.length === 2 && typeof value[0] === "number" && value[0] === value[1];
  return isSquare ? value[0] : value;
}

/** The number at a path of a model, or of its input for a key such as `cover` that resolving replaces. */
export function numberAt(path: string, input: unknown, model: Model): number | null {
  const value = asSingle(valueAt(model, path.split(".")) ?? valueAt(input, path.split(".")));
  const kind = numericField(path)?.kind;
  return kind && (typeof value === "number" || typeof value === "string") ? readNumber(value, kind, path) : null;
}
