// A model's values one by one, under their dotted paths.

export interface InputValue {
  path: string;
  /** With its unit, where that is known. */
  text: string;
  /** Whether the model did not give it. */
  derived: boolean;
}

const isRecord = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

/** A list of numbers is one value. Null and an empty list are none. */
export function leavesOf(value: unknown, path = ""): [path: string, value: unknown][] {
  if (isRecord(value) || (Array.isArray(value) && value.some(isRecord))) {
    return Object.entries(value as object).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
  }
  return value == null || (Array.isArray(value) && value.length === 0) ? [] : [[path, value]];
}

export function valueText(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(5)));
  if (!Array.isArray(value)) return String(value);
  return value.map(valueText).join(Array.isArray(value[0]) ? "; " : ", ");
}

/** Each path whose value differs, and its text in each list. */
export function differences(lists: Pick<InputValue, "path" | "text">[][]): string[][] {
  const texts = lists.map((list) => new Map(list.map(({ path, text }) => [path, text])));
  const paths = new Set(texts.flatMap((each) => [...each.keys()]));
  return [...paths].map((path) => [path, ...texts.map((each) => each.get(path) ?? "–")]).filter(([, a, b]) => a !== b);
}
