// Reads the annex that a model names by its file.
import { isAbsolute, join } from "node:path";
import { annexSchema } from "./annexes.js";
import { locating, readDocument } from "./document.js";
import { valueAt } from "./fields.js";
import { parseWith } from "./parse.js";
import type { ModelInput } from "./schema/model.js";

/** Replaces a path under `design.annex`, relative to `folder`, by what the file holds. */
export function withAnnex(input: ModelInput, folder: string): ModelInput {
  const path: unknown = valueAt(input, ["design", "annex"]);
  if (typeof path !== "string" || !/\.(ya?ml|json)$/i.test(path.trim())) return input;
  const name = path.trim().replaceAll("\\", "/");
  const document = readDocument(isAbsolute(name) ? name : join(folder, name));
  const annex = locating(document, () => parseWith(annexSchema, document.value));
  return { ...input, design: { ...input.design, annex } };
}
