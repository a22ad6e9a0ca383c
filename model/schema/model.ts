import { z } from "zod";
import { designSchema } from "../design-settings.js";
import { derived, label } from "../quantity.js";
import { fittedSchema, meshSchema, profilesSchema, solverSchema } from "./analysis.js";
import { concreteSchema } from "./concrete.js";
import { gaugesSchema } from "./gauges.js";
import { columnSchema, floorSchema, loadSchema, slabSchema, supportSchema } from "./geometry.js";
import { measuredSchema } from "./measured.js";
import { reinforcementSchema, shearheadSchema, shearReinforcementSchema } from "./steel.js";
import { tendonsSchema } from "./tendons.js";

export const MODEL_FORMAT_VERSION = 1;

export const modelSchema = z.strictObject({
  $schema: z.string().optional().describe("Where an editor finds the JSON Schema"),
  formatVersion: z.literal(MODEL_FORMAT_VERSION).optional().describe("Version of the model format"),
  name: derived(label("Name in the results"), "the file's name"),
  notes: label("Free text, kept with the results").nullish(),
  slab: slabSchema,
  column: columnSchema,
  support: derived(supportSchema, "**required** without `floor`"),
  floor: floorSchema.nullish(),
  load: loadSchema.nullish(),
  concrete: concreteSchema,
  reinforcement: reinforcementSchema,
  shearhead: shearheadSchema.nullish(),
  shearReinforcement: shearReinforcementSchema.nullish(),
  tendons: tendonsSchema.nullish(),
  mesh: meshSchema.prefault({}),
  solver: solverSchema.prefault({}),
  design: designSchema.prefault({}),
  measured: measuredSchema.nullish(),
  fitted: fittedSchema.nullish(),
  profiles: profilesSchema.nullish(),
  gauges: gaugesSchema.nullish(),
  derived: z.array(z.string()).optional().describe("Written with a stored model: the values that were not given"),
  warnings: z.array(z.string()).optional().describe("Written with a stored model: doubts about its input"),
});

/** A model as a user writes it. */
export type ModelInput = z.input<typeof modelSchema>;

/** The same with units converted and fixed defaults filled in. */
export type ParsedModel = z.output<typeof modelSchema>;
