import { z } from "zod";
import { SOLVER_DEFAULTS } from "../concrete-defaults.js";
import { choice, count, derived, flag, label, quantity } from "../quantity.js";
import { planPoint } from "./geometry.js";

const density = choice(["draft", "standard", "fine", "reference"], "How fine the mesh is");
const fromDensity = <T extends z.ZodType>(schema: T) => derived(schema, "from `density`");

const meshSettings = z.strictObject({
  density: density.default("standard"),
  symmetry: choice(
    ["auto", "quarter", "half", "none"],
    "The part that is meshed; `auto` is the smallest that is exact",
  ).default("auto"),
  size: fromDensity(quantity("length", [3, 10_000], "Radial size of the bricks in the refined zone")),
  maxSize: fromDensity(quantity("length", [3, 50_000], "Largest brick outside the refined zone")),
  layers: fromDensity(count([1, 40], "Bricks through the slab's depth")),
  sectors: fromDensity(count([2, 100], "Bricks round a quarter of the column")),
  refinedZone: fromDensity(
    quantity("length", [0, 25_000], "How far the refined zone reaches beyond the column's face"),
  ),
  radialCracks: derived(count([0, 1000], "Radial cracks all round the column; 0 for one in each sector"), "56"),
  integration: derived(
    choice(["full", "reduced"], "27 or 8 Gauss points in that zone"),
    "full with the total-strain laws",
  ),
});

export const meshSchema = z
  .union([meshSettings, density.transform((name) => meshSettings.parse({ density: name }))])
  .describe("The mesh; `mesh: draft` is short for `mesh: { density: draft }`");

export const solverSchema = z
  .strictObject({
    step: derived(quantity("length", [0.001, 100], "Largest deflection step"), "from the slab"),
    energyTolerance: quantity("ratio", [1e-14, 0.5], "Energy norm at which a step has converged").default(
      SOLVER_DEFAULTS.energyTolerance,
    ),
    forceTolerance: quantity("ratio", [1e-12, 1], "Out-of-balance force allowed in a converged step").default(
      SOLVER_DEFAULTS.forceTolerance,
    ),
    maxIterations: count([1, 10_000], "Iterations before a step is cut").default(SOLVER_DEFAULTS.maxIterations),
    maxSteps: count([1, 10_000], "Steps before the run stops").default(SOLVER_DEFAULTS.maxSteps),
    maxDeflection: derived(quantity("length", [0.001, 5000], "Deflection at which the run stops"), "from the span"),
    stopAt: derived(
      choice(
        ["first-loss", "failure", "residual"],
        "Where the run ends. `first-loss` takes the first limit point as the failure; `residual` goes on past the failure",
      ),
      "failure",
    ),
    selfWeight: flag("Whether the slab's weight is applied first").default(SOLVER_DEFAULTS.selfWeight),
    linear: choice(["auto", "embedded", "cholmod"], "The linear solver").default(SOLVER_DEFAULTS.linear),
  })
  .describe("Steps and tolerances");

export const fittedSchema = z
  .strictObject({
    values: z.record(z.string().max(100), z.number()).describe("The fitted values, by path"),
    to: z.array(label("")).min(1).max(50).describe("The tests"),
    mesh: density.describe("The mesh that they were fitted on"),
  })
  .describe("Written by `punchfe calibrate`, so that results say that they are fitted");

export const profilesSchema = z
  .array(z.strictObject({ name: label("Name in the results"), at: planPoint("`[x, y]` from the column's centre") }))
  .max(100)
  .describe("A list of points where strains are reported through the slab's depth");
