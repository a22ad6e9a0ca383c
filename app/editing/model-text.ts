// The YAML text is the one copy of the model. The form, the plan and a sweep change it through here.
import { Document, isAlias, isCollection, isMap, isScalar, parseDocument, type YAMLMap } from "yaml";
import { parseText } from "../../model/document.js";
import { unlessRefused } from "../../model/errors.js";
import { describeSchema, type Field, fieldAt } from "../../model/fields.js";
import { modelSchema } from "../../model/schema/model.js";

/** A model as the app keeps it. */
export interface ModelFile {
  name: string;
  text: string;
}

/** Keys, and positions in lists. */
export type Path = (string | number)[];

export const MODEL_FIELDS = describeSchema(modelSchema);

/** The keys that a user writes; the others are put there by programs. */
export function keysOf(section: Field): [key: string, field: Field][] {
  const hidden = section === MODEL_FIELDS ? ["$schema", "formatVersion", "derived", "warnings", "fitted"] : [];
  return [...(section.keys ?? [])].filter(([key]) => !hidden.includes(key));
}

export const pathOf = (dotted: string): Path => dotted.split(".").map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** The key that a word in place of a section stands for, as `mesh: draft` does for `mesh.density`. */
export function shorthandKey(section: Field | undefined, word: unknown): string | undefined {
  if (typeof word !== "string") return undefined;
  return [...(section?.keys ?? [])].find(([, { choices }]) => choices?.includes(word.toLowerCase()))?.[0];
}

const ONE_LINE = {
  lineWidth: 0,
  flowCollectionPadding: false,
  blockQuote: false,
  singleQuote: false,
  doubleQuotedAsJSON: true,
} as const;

/** A value as it is typed into a field. */
export function showValue(value: unknown): string {
  if (typeof value !== "object") return String(value ?? "");
  return value === null ? "" : new Document(value, { flow: true }).toString(ONE_LINE).trim();
}

/** What is typed into a field, read as in a file. What is neither a number nor a list stays text, for the schema to judge. */
export function readValue(typed: string): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  if (!/^([[{]|[-+.\de]+$|true$|false$)/.test(text)) return text;
  return unlessRefused(() => parseText(text).value) ?? text;
}

/** The text with one value changed, or removed if it is undefined. Comments stay. */
export function withValue(text: string, path: Path, value: unknown): string {
  const document = parseDocument(text, { merge: true });
  const old = document.getIn(path, true);
  const isWord = typeof value === "number" || (typeof value === "string" && !value.includes("\n"));
  if (isWord && isScalar(old) && old.type === "PLAIN" && old.source && old.range) {
    // In place, so that the rest keeps its layout. It is written as in a list, where a comma needs quotes.
    return text.slice(0, old.range[0]) + showValue([value]).slice(1, -1) + text.slice(old.range[1]);
  }
  if (!isMap(document.contents)) document.contents = document.createNode({}) as YAMLMap.Parsed;
  for (let depth = 1; depth < path.length; depth++) openSection(document, path.slice(0, depth), path[depth]);
  if (value === undefined) document.deleteIn(path);
  else document.setIn(path, document.createNode(value, { flow: true }));
  return document.toString(ONE_LINE);
}

/** Makes the node at `path` a section or a list that can take `key`. An alias is replaced by a copy. */
function openSection(document: Document, path: Path, key: string | number): void {
  const node = document.getIn(path, true);
  if (isCollection(node)) return;
  const word = isScalar(node) ? node.value : undefined;
  const short = shorthandKey(fieldAt(MODEL_FIELDS, path), word);
  const empty = typeof key === "number" ? [] : short ? { [short]: word } : {};
  const content = isAlias(node) ? node.resolve(document)?.toJS(document) : empty;
  document.setIn(path, document.createNode(content, { flow: path.length > 1 && typeof key === "string" }));
}
