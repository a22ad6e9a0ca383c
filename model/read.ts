import { dirname, parse } from "node:path";
import { withAnnex } from "./annex-file.js";
import { checkArgument } from "./arguments.js";
import { locating, readDocument, type SourceDocument } from "./document.js";
import { InputError, type InputProblem } from "./errors.js";
import { isRecord } from "./fields.js";
import { withCurves } from "./measured-files.js";
import { applyOverrides } from "./overrides.js";
import { type ModelInput, resolveModel } from "./resolve.js";
import type { Model } from "./types.js";

const withFiles = (input: ModelInput, folder: string): ModelInput => withAnnex(withCurves(input, folder), folder);

/** A YAML or JSON model as written, not yet checked. A measured curve's file is read in; the name defaults to the file's. */
export function readModelInput(path: string): ModelInput {
  return withFiles(named(readDocument(path), path), dirname(path));
}

/** Reads and resolves a model file. `overrides` sets values by dotted path: `{ "concrete.beta": 0.1 }`. */
export function readModel(path: string, overrides: Record<string, unknown> = {}): Model {
  checkArgument("path", path, "path");
  checkArgument("overrides", overrides, "section");
  const document = readDocument(path);
  const input = applyOverrides(named(document, path), overrides);
  const isOverridden = ({ field }: InputProblem): boolean =>
    Object.keys(overrides).some((key) => `${field}.`.startsWith(`${key}.`));
  const locate = (problem: InputProblem): InputProblem => (isOverridden(problem) ? problem : document.locate(problem));
  return locating({ locate }, () => resolveModel(withFiles(input, dirname(path))));
}

/** The path of a model file, what such a file holds, or a resolved model. */
export type ModelSource = string | ModelInput | Model;

export function modelFrom(source: ModelSource, overrides: Record<string, unknown> = {}): Model {
  return typeof source === "string"
    ? readModel(source, overrides)
    : resolveModel(withAnnex(applyOverrides(source, overrides), "."));
}

function named({ value }: SourceDocument, file: string): ModelInput {
  if (!isRecord(value)) {
    const found = value == null ? "is empty" : "is not a model";
    throw new InputError({ file, field: "", cause: `${found}; "punchfe init" writes one to start from` });
  }
  return { ...value, name: value.name ?? parse(file).name } as ModelInput;
}
