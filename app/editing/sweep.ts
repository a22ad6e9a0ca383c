// One key of a model at several values.
import { parseText } from "../../model/document.js";
import { InputError } from "../../model/errors.js";
import { valueAt } from "../../model/fields.js";
import { pathProblems } from "../../model/overrides.js";
import { fileName } from "./link.js";
import { type ModelFile, pathOf, readValue, showValue, withValue } from "./model-text.js";

export const MOST_SWEPT_VALUES = 12;

/** Values are parted by semicolons or, failing those, by commas. */
function valuesIn(typed: string): unknown[] {
  const refuse = (cause: string): InputError => new InputError({ field: "Values", cause });
  if (!typed.includes(";") && /\d,\d/.test(typed) && /,\s/.test(typed)) {
    throw refuse("a comma inside a number is ambiguous; part the values with semicolons");
  }
  const parts = typed.split(typed.includes(";") ? ";" : /,(?![^[]*\])/);
  const values = parts.map(readValue).filter((value) => value !== undefined);
  if (values.length < 2 || values.length > MOST_SWEPT_VALUES) {
    throw refuse(`give 2 to ${MOST_SWEPT_VALUES}, parted by commas`);
  }
  return values;
}

export function sweptModels(base: ModelFile, key: string, typed: string): { value: string; file: ModelFile }[] {
  const problems = key === "" ? [{ field: "Key", cause: "choose one" }] : pathProblems([key]);
  if (problems.length > 0) throw new InputError(problems);
  const stem = base.name.replace(/\.yaml$/, "");
  const name = valueAt(parseText(base.text).value, ["name"]) ?? stem;
  return valuesIn(typed).map((given) => {
    const value = showValue(given);
    const setting = `${key.split(".").at(-1)} ${value}`;
    const text = withValue(withValue(base.text, pathOf(key), given), ["name"], `${name}, ${setting}`);
    return { value, file: { name: fileName(`${stem}-${setting}`), text } };
  });
}
