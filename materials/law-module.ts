// A law in a JavaScript module of the user's. Only a caller's own argument names one: no model or result file does.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { InputError } from "../model/errors.js";
import { identifier } from "../model/schema/concrete.js";
import type { Concrete } from "../model/types.js";
import { isBuiltIn, lawKey, registerMaterial } from "./catalogue.js";
import { guarded } from "./law-guard.js";
import type { Material } from "./material.js";

const callable = z.custom((value) => typeof value === "function", "expected a function");

const parameter = z
  .object({ default: z.number(), range: z.tuple([z.number(), z.number()]), description: z.string().optional() })
  .refine(({ default: value, range }) => range[0] <= value && value <= range[1], "its default is outside its range");

/** Strict, so that a misspelt hook is not passed over. */
const materialSchema = z.strictObject({
  name: identifier.refine((name) => !isBuiltIn(name), "a law of punchfe has this name"),
  revision: z.int().min(0).max(1e9),
  stateSize: z.int().min(0).max(1000),
  parameters: z.record(identifier, parameter).optional(),
  create: callable,
  allocate: callable.optional(),
  stepHooks: callable.optional(),
  stepControl: callable.optional(),
  aid: callable.optional(),
  radialCracks: z.number().min(4).max(1000).optional(),
  pace: callable.optional(),
  wideOpening: callable.optional(),
  peakSigns: callable.optional(),
  warnings: callable.optional(),
  isSensitive: z.boolean().optional(),
  disclaimer: z.string().optional(),
} satisfies Record<Exclude<keyof Material, "validation">, z.ZodType>);

/** The absolute path of each loaded module, by its law's key. */
const files = new Map<string, string>();

async function importLaw(file: string): Promise<{ material: Material; digest: string }> {
  const refusal = (cause: string, field = ""): InputError => new InputError({ file, field, cause });
  let exported: unknown;
  let digest: string;
  try {
    digest = createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 12);
    // The query makes a process that has loaded an earlier text load this one.
    exported = (await import(/* @vite-ignore */ `${pathToFileURL(file)}?${digest}`)).default;
  } catch (error) {
    throw refusal(`cannot be loaded as a law: ${error}`);
  }
  if (typeof exported !== "object" || exported === null) {
    throw refusal("must export its law by default: export default { name, revision, stateSize, create }");
  }
  const issues = materialSchema.safeParse(exported).error?.issues ?? [];
  if (issues.length > 0) {
    throw new InputError(issues.map(({ path, message }) => ({ file, field: path.join("."), cause: message })));
  }
  return { material: exported as Material, digest };
}

/**
 * Makes a module's law known on this thread, and returns the settings that put it into a model; none without a path.
 * They hold its revision and a digest of its text, so that both are part of a run's identity.
 */
export async function loadLaw(path: string | undefined): Promise<Record<string, string>> {
  if (path === undefined) return {};
  const file = resolve(path);
  const { material, digest } = await importLaw(file);
  const [law, lawRevision] = [material.name, `${material.revision}:${digest}`];
  const key = lawKey({ law, lawRevision });
  if (!files.has(key)) {
    const disclaimer = `The law ${law} (revision ${lawRevision}) is your own, so no validated figures apply. ${material.disclaimer ?? ""}`;
    const create: Material["create"] = (...given) => guarded(material.create(...given), law, material.stateSize);
    const own = { name: { value: key }, disclaimer: { value: disclaimer.trim() }, create: { value: create } };
    registerMaterial(Object.create(material, own));
  }
  files.set(key, file);
  return { "concrete.law": law, "concrete.lawRevision": lawRevision };
}

/** What another thread or process must load to analyse this concrete. */
export function moduleOf({ law, lawRevision }: Concrete): string | undefined {
  return law === undefined ? undefined : files.get(lawKey({ law, lawRevision }));
}
