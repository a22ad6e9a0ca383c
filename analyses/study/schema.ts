import { z } from "zod";
import { choice, count, label, quantity } from "../../model/quantity.js";

export const STUDY_FORMAT_VERSION = 1;

/** Slurm's default limit on a job array is 1001 tasks. */
export const MAX_CASES = 1000;

/** Dotted model paths and their values. */
const settings = z.record(z.string(), z.unknown(), { error: "expected model paths, each with a value" });
const values = z.array(z.unknown(), "expected a list of values, such as [0.1, 0.2]").min(1, "give at least one value");
const variations = z.record(z.string(), values, {
  error: "expected model paths, each with a list of values",
});

/** The path of a model file, relative to the study's, or the model itself. */
const base = z.custom<string | object>(
  (value) => typeof value === "string" || (typeof value === "object" && value !== null && !Array.isArray(value)),
  "expected the path of a model file, or a model",
);

const number = z.union([z.number(), z.string().max(100)], "expected a number, with or without its unit");
const amount = number.optional();

const distribution = z.strictObject({
  distribution: choice(["normal", "lognormal", "uniform"], "Its kind").optional(),
  mean: amount,
  cov: quantity("ratio", [1e-6, 2], "Coefficient of variation").optional(),
  sd: amount,
  min: amount,
  max: amount,
  values: values.optional(),
});

export type Distribution = z.output<typeof distribution>;

const find = z.strictObject({
  path: z.string().max(200),
  between: z.tuple([number, number]),
  step: amount,
  loadKn: quantity("force", [1, 100_000], "The failure load to reach"),
});

export type Find = z.output<typeof find>;

export const DEFAULT_SAMPLES = 30;

export const studySchema = z.strictObject({
  formatVersion: z.literal(STUDY_FORMAT_VERSION).optional(),
  name: label("Name of the study").optional(),
  notes: label("Free text, shown on the study's page").nullish(),
  base: base.optional(),
  set: settings.optional(),
  vary: variations.optional(),
  grid: variations.optional(),
  cases: z
    .array(
      z.strictObject({ name: label("Name of the case").optional(), base: base.optional(), set: settings.optional() }),
    )
    .min(1, "give at least one case")
    .optional(),
  scatter: z.record(z.string(), distribution, { error: "expected model paths, each with a distribution" }).optional(),
  samples: count([2, MAX_CASES], "Samples of the distributions").optional(),
  seed: count([0, 2 ** 32 - 1], "Chooses the samples").optional(),
  find: find.optional(),
  fields: z.boolean().optional(),
});

/** A study as a user writes it. */
export type StudyInput = z.input<typeof studySchema>;
export type ParsedStudy = z.output<typeof studySchema>;
