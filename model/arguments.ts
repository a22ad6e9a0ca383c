// What a script passes to the library is checked like any other input.
import { z } from "zod";
import { InputError } from "./errors.js";
import { isRecord } from "./fields.js";

const KINDS = {
  path: z
    .string()
    .regex(/^[^\0]+$/)
    .describe("a path"),
  text: z.string().describe("text"),
  texts: z.array(z.string()).describe("a list of names"),
  flag: z.boolean().describe("true or false"),
  number: z
    .number()
    .or(z.literal([Infinity, -Infinity]))
    .describe("a number"),
  section: z.object().describe("an object"),
  callback: z.function().describe("a function"),
  signal: z.object({ throwIfAborted: z.function() }).describe("an AbortSignal"),
};

type Kind = keyof typeof KINDS;

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return "a list";
  return isRecord(value) || typeof value === "function" ? `this ${typeof value}` : String(value);
}

export function checkArgument(name: string, value: unknown, kind: Kind): void {
  if (KINDS[kind].safeParse(value).success) return;
  throw new InputError({ field: name, cause: `expected ${KINDS[kind].description}, not ${show(value)}` });
}

/** An option may be left out. Keys that `kinds` does not name are let through, as a script may keep its own there. */
export function checkOptions<Options>(options: Options, kinds: { [Key in keyof Options]?: Kind }): void {
  checkArgument("options", options, "section");
  for (const [name, kind] of Object.entries(kinds)) {
    const value = options[name as keyof Options];
    if (value !== undefined && !(value === null && kind !== "path")) checkArgument(name, value, kind as Kind);
  }
}

/** The options that every long task takes. */
export const TASK_OPTIONS = { out: "path", force: "flag", signal: "signal", onProgress: "callback" } as const;
