import { distance } from "fastest-levenshtein";
import type { z } from "zod";
import { InputError, type InputProblem } from "./errors.js";
import { allFields, describeSchema, type Field, fieldAt, isRecord, joinPath, nearest, valueAt } from "./fields.js";
import { lookAlike } from "./look-alikes.js";
import { withUnit } from "./quantity.js";

type Issue = z.core.$ZodIssue;

/** More than a model has keys; a file with more faults is something else. */
const MOST_PROBLEMS = 200;

/** Parses by a schema, or throws every fault at once, each with its field and a cause in plain words. */
export function parseWith<T extends z.ZodType>(schema: T, input: unknown): z.output<T> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const root = describeSchema(schema);
  const issues = result.error.issues.flatMap(unwrapUnion).slice(0, MOST_PROBLEMS);
  throw new InputError(issues.flatMap((issue) => explain(issue, root, input)).slice(0, MOST_PROBLEMS));
}

/** Of a value that may take several forms, reports the faults of the form that it has. */
function unwrapUnion(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union") return [issue];
  const isOtherForm = ({ code, path }: Issue): boolean =>
    path.length === 0 && (code === "invalid_type" || code === "invalid_union");
  const form = issue.errors.find((issues) => !issues.flatMap(unwrapUnion).some(isOtherForm));
  return form?.flatMap((inner) => unwrapUnion({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function explain(issue: Issue, root: Field, input: unknown): InputProblem[] {
  const field = fieldAt(root, issue.path);
  if (issue.code === "unrecognized_keys") {
    return issue.keys
      .slice(0, MOST_PROBLEMS)
      .map((key) => ({ field: joinPath(...issue.path, key), cause: unknownKey(key, field, root) }));
  }
  return [{ field: joinPath(...issue.path), cause: cause(issue, field, valueAt(input, issue.path)) }];
}

function unknownKey(key: string, section: Field | undefined, root: Field): string {
  if (/^\d/.test(key)) return "unknown key; a comma inside { } ends a value, so write numbers as 1500 or 1.5";
  const keys = [...(section?.keys?.keys() ?? [])];
  if (keys.length === 0) return "unknown key";
  const meaning = lookAlike(key);
  if (meaning) return `unknown key; ${meaning}`;
  const guess = nearest(key, keys);
  const isTypo = distance(key.toLowerCase(), guess.toLowerCase()) <= 2;
  const homes = allFields(root).filter(({ path }) => path.split(".").at(-1) === key);
  const paths = homes.slice(0, 3).map(({ path }) => path);
  if (!isTypo && homes.length > 0) return `unknown key here; did you mean ${paths.join(" or ")}?`;
  return `unknown key; did you mean "${guess}"?${isTypo ? "" : ` The keys here are ${keys.join(", ")}`}`;
}

function cause(issue: Issue, field: Field | undefined, value: unknown): string {
  if (issue.code === "custom" || !field) return issue.message;
  const wanted = expectation(issue, field);
  if (value === undefined) return `is missing; give ${wanted}`;
  if (value === null) return `is empty; give ${wanted}`;
  if (Array.isArray(value) && !field.isList && field.kind && issue.code.startsWith("too_")) {
    return `expected a pair such as [100, 200], not ${value.length} values`;
  }
  if (issue.code === "too_big" || issue.code === "too_small") return issue.message.replace(/^Too \w+: /, "");
  return `expected ${wanted}, not ${show(value)}`;
}

function expectation(issue: Issue, field: Field): string {
  const expected = issue.code === "invalid_type" ? issue.expected : undefined;
  if (issue.code === "invalid_value") return `one of ${issue.values.join(", ")}`;
  if (expected === "tuple") return "a pair such as [100, 200]";
  if (expected === "array") return "a list";
  if (field.keys) {
    const required = [...field.keys].filter(([, inner]) => inner.required).map(([key]) => key);
    return `a section with keys such as ${(required.length > 0 ? required : [...field.keys.keys()]).join(", ")}`;
  }
  if (field.choices) return `one of ${field.choices.join(", ")}`;
  if (field.kind && field.range) return `a number from ${withUnit(field.range.join(" to "), field.kind)}`;
  if (field.isList) return "a list";
  return expected === "number" ? "a number" : "text";
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "a section";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}

/** Refuses a file of a later release before its unknown keys bury the cause. */
export function refuseNewerFormat(input: unknown, supported: number): void {
  const version = valueAt(input, ["formatVersion"]);
  if (typeof version !== "number" || version <= supported) return;
  throw new InputError({
    field: "formatVersion",
    cause: `${version} is newer than this release reads (${supported}); update punchfe`,
  });
}
