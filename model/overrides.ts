import { parseText } from "./document.js";
import { InputError, type InputProblem } from "./errors.js";
import { allFields, describeSchema, isRecord, nearest } from "./fields.js";
import { lookAlike } from "./look-alikes.js";
import { type ModelInput, modelSchema } from "./schema/model.js";

const FIELDS = allFields(describeSchema(modelSchema));
const LISTS = FIELDS.filter((field) => field.isList && field.keys).map(({ path }) => path);
const PATHS = FIELDS.map(({ path }) => inFirstItem(path));

/** A path into a list names an item by its position, from 0. */
function inFirstItem(path: string): string {
  const list = LISTS.find((name) => path.startsWith(`${name}.`));
  return list ? `${list}.0${path.slice(list.length)}` : path;
}

/** The numbers of a law of one's own, whose names no schema knows. */
export const LAW_PARAMETER = /^concrete\.parameters\.[A-Za-z][\w-]*$/;

/** Says which of these dotted paths a model does not have, each with the nearest that it has. */
export function pathProblems(paths: string[]): InputProblem[] {
  return paths
    .filter((path) => !PATHS.includes(path.replace(/\.\d+\./, ".0.")) && !LAW_PARAMETER.test(path))
    .map((path) => {
      const guess = PATHS.find((known) => known.endsWith(`.${path}`)) ?? nearest(path, siblingsOf(path));
      const hint = lookAlike(path.slice(path.lastIndexOf(".") + 1)) ?? `did you mean "${guess}"?`;
      return { field: path, cause: `is not a path in a model; ${hint}` };
    });
}

function siblingsOf(path: string): string[] {
  const deep = PATHS.filter((known) => known.split(".").length >= path.split(".").length);
  return deep.length > 0 ? deep : PATHS;
}

/** A copy of the input with values set by dotted path, in order. Null removes a value or an optional section. */
export function applyOverrides(input: unknown, overrides: Record<string, unknown>): ModelInput {
  const problems = pathProblems(Object.keys(overrides));
  if (problems.length > 0) throw new InputError(problems);
  let model = input;
  for (const [path, value] of Object.entries(overrides)) {
    if (value === undefined || !isRecord(model)) continue;
    const { mesh, derived } = model;
    const prepared = { ...model };
    // Without a stored model's old warnings, the new values are questioned afresh.
    delete prepared.warnings;
    if (typeof mesh === "string") prepared.mesh = { density: mesh };
    if (Array.isArray(derived)) prepared.derived = derived.filter((old) => !`${old}.`.startsWith(`${path}.`));
    model = withValue(prepared, path.split("."), value, path);
  }
  return model as ModelInput;
}

/** Copies only along the path, so a section that YAML shares through an alias changes in one place. */
function withValue(section: unknown, [key, ...rest]: string[], value: unknown, path: string): unknown {
  if (/^\d+$/.test(key)) {
    const items: unknown[] = Array.isArray(section) ? section : [];
    if (Number(key) < items.length) return items.with(Number(key), withValue(items[Number(key)], rest, value, path));
    throw new InputError({ field: path, cause: `the list has no item ${key}; it has ${items.length}, counted from 0` });
  }
  if (value === null && !isRecord(section)) return section;
  const copy = isRecord(section) ? { ...section } : {};
  const inner = rest.length === 0 ? value : withValue(copy[key], rest, value, path);
  if (inner == null) delete copy[key];
  else copy[key] = inner;
  return copy;
}

/** Reads the arguments of `--set`: `concrete.beta=0.1`, `slab.thickness=9 in`, `column.size=[300, 500]`. */
export function parseOverrides(assignments: string[]): Record<string, unknown> {
  const overrides = new Map<string, unknown>();
  for (const assignment of assignments) {
    const refuse = (cause: string): InputError => new InputError({ field: `--set ${assignment}`, cause });
    const [, path, text] = /^\s*([^=]*?)\s*=\s*(.*)$/s.exec(assignment) ?? [];
    if (!path || !text) throw refuse("write PATH=VALUE, such as concrete.beta=0.1; the value null removes a key");
    // The last of a repeated path must also be applied last.
    overrides.delete(path);
    try {
      overrides.set(path, parseText(text).value ?? (text.startsWith("#") ? text : null));
    } catch (error) {
      throw error instanceof InputError ? refuse(error.problems[0].cause) : error;
    }
  }
  return Object.fromEntries(overrides);
}
