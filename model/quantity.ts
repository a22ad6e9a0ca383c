// The building blocks of the schema: a parameter is declared once, with its unit, range and description.
import { z } from "zod";
import { rounded, ValueError } from "./numbers.js";
import { baseUnit, parseQuantity, type QuantityKind, suspectUnit } from "./units.js";

export type Range = [min: number, max: number];

/** What the reference, the editor's hints and the messages know of a parameter, beside its description. */
export interface Notes {
  kind?: QuantityKind;
  range?: Range;
  isWhole?: true;
  /** A plain number outside this range is accepted with a warning. */
  usual?: Range;
  /** The default in words, where it follows from other values. */
  rule?: string;
}

export const notes = z.registry<Notes>();

export type Quantity = z.ZodType<number, number | string>;

export function withUnit(value: number | string, kind: QuantityKind): string {
  return `${value} ${baseUnit(kind)}`.trim();
}

/** A plain number in the kind's own unit, or text with a unit. */
export function quantity(kind: QuantityKind, range: Range, description: string, usual?: Range): Quantity {
  const [min, max] = range;
  const schema = z
    .union([z.number(), z.string().max(100)])
    .transform((given, context) => {
      try {
        const value = typeof given === "number" ? given : parseQuantity(given, kind);
        if (value >= min && value <= max) return value;
        const hint = isPlain(given) ? suspectUnit(value, kind, usual ?? range) : "";
        const limits = withUnit(`${min} to ${max}`, kind);
        throw new ValueError(`${withUnit(rounded(value), kind)} is outside the range ${limits}${hint}`);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        context.addIssue({ code: "custom", message: error.message });
        return z.NEVER;
      }
    })
    .describe(description);
  notes.add(schema, { kind, range, usual });
  return schema;
}

/** Whether a quantity was written without a unit. */
export function isPlain(given: unknown): boolean {
  return typeof given === "number" || (typeof given === "string" && /^[-+\d.,\s]+$/.test(given));
}

/** A whole number. */
export function count(range: Range, description: string): Quantity {
  const schema = quantity("number", range, description).refine(Number.isInteger, "must be a whole number");
  notes.add(schema, { isWhole: true });
  return schema;
}

function lowerCase(given: unknown): string {
  return typeof given === "string" ? given.trim().toLowerCase() : "";
}

/** One of a few words, in any letter case. */
export function choice<const T extends string>(words: readonly [T, ...T[]], description: string): z.ZodType<T, T> {
  const match = (given: T): T => words.find((word) => word.toLowerCase() === lowerCase(given)) ?? given;
  return z.preprocess(match, z.enum(words)).describe(description);
}

const TRUTH = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

export function flag(description: string): z.ZodType<boolean, boolean> {
  const match = (given: boolean): boolean => TRUTH.get(lowerCase(given)) ?? given;
  return z.preprocess(match, z.boolean()).describe(description);
}

/** Text, which YAML may have taken for a number. */
export function label(description: string): z.ZodType<string, string | number> {
  return z.union([z.string(), z.number()]).transform(String).describe(description);
}

/** An optional parameter whose default follows from others by `rule`. */
export function derived<T extends z.ZodType>(schema: T, rule: string): z.ZodOptional<z.ZodNullable<T>> {
  const optional = schema.nullish();
  notes.add(optional, { rule });
  return optional;
}
