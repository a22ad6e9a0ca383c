// What may be typed at a place in a model's text.
import { isPair, isSeq, parseDocument, visit } from "yaml";
import { type Field, fieldAt } from "../../model/fields.js";
import { withUnit } from "../../model/quantity.js";
import { keysOf, MODEL_FIELDS, type Path } from "./model-text.js";

export interface Suggestion {
  label: string;
  apply: string;
  detail?: string;
  info?: string;
}

const CURSOR = "punchfeCursor";

export const rangeOf = ({ kind, range }: Field): string => (kind && range ? withUnit(range.join(" to "), kind) : "");

/** A description is written for the reference, in Markdown. */
export const plain = (markdown = ""): string => markdown.replace(/`|\*\*/g, "");

/** The section round the cursor's word, with the keys that it has, if that word is read as a key or as a value. */
function placeOf(text: string, as: "key" | "value"): { path: Path; taken: string[] } | undefined {
  let place: ReturnType<typeof placeOf>;
  visit(parseDocument(text), {
    Scalar(role, { value }, ancestors) {
      if (value !== CURSOR || role !== as) return;
      const path = ancestors.flatMap<string | number>((node) =>
        isPair(node) ? String(node.key) : isSeq(node) ? 0 : [],
      );
      const siblings: unknown[] = Reflect.get(ancestors.at(-2) ?? {}, "items") ?? [];
      place = { path, taken: siblings.filter(isPair).map(({ key }) => String(key)) };
    },
  });
  return place;
}

/** For the word that lies between `from` and `to`. */
export function suggestions(text: string, from: number, to: number): Suggestion[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  if (/:[ \t]+$/.test(before)) {
    const place = placeOf(before + CURSOR + after, "value");
    const choices = place && fieldAt(MODEL_FIELDS, place.path)?.choices;
    return (choices ?? []).map((label) => ({ label, apply: label }));
  }
  const colon = after.startsWith(":") ? "" : ": ";
  const place = placeOf(before + CURSOR + colon + after, "key");
  const section = place && fieldAt(MODEL_FIELDS, place.path.slice(0, -1));
  if (!section) return [];
  return keysOf(section)
    .filter(([key]) => !place.taken.includes(key))
    .map(([label, field]) => ({ label, apply: label + colon, detail: rangeOf(field), info: plain(field.description) }));
}
