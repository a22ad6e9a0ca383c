import { z } from "zod";
import { isRecord } from "../fields.js";
import { choice, derived, flag, quantity } from "../quantity.js";
import { strengthClass } from "../strength-class.js";
import { FT_RANGE, GF_RANGE, softeningCurveSchema } from "./softening.js";

// The defaults themselves are in ../concrete-defaults.ts.
const fromLaws = <T extends z.ZodType>(schema: T) => derived(schema, "from `model`");

export const identifier = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, "expected up to 64 letters, digits, - or _");

const softeningName = choice(["exponential", "linear", "hordijk", "brittle", "plastic"], "");

export const concreteSchema = z
  .strictObject({
    fc: derived(quantity("stress", [5, 250], "Mean cylinder strength", [10, 160]), "from `class`"),
    class: strengthClass.nullish(),
    model: choice(
      ["fracture-plastic", "plastic-damage", "predictive", "eder2010"],
      "The set of laws and defaults; `plastic-damage` if `dilation` is given, and `predictive` if a key from `cracks` to `lateralCracking` is given",
    ).nullish(),
    aggregate: quantity("length", [0, 150], "Largest aggregate size", [3, 64]).nullish(),
    density: quantity("density", [500, 6000], "Mass density, for self-weight").nullish(),
    ft: fromLaws(quantity("stress", FT_RANGE, "Tensile strength", [0.5, 10])),
    E: fromLaws(quantity("stress", [2000, 150_000], "Elastic modulus", [7000, 70_000])),
    peakStrain: quantity(
      "ratio",
      [0.0005, 0.02],
      "Strain at fc; gives E = 5 fc / (3 peakStrain) unless E is given",
    ).nullish(),
    nu: fromLaws(quantity("number", [0, 0.45], "Poisson's ratio")),
    Gf: fromLaws(quantity("fractureEnergy", GF_RANGE, "Fracture energy in tension", [0.01, 1])),
    Gc: fromLaws(quantity("fractureEnergy", [0.1, 2500], "Fracture energy in compression", [1, 250])),
    softening: fromLaws(
      z
        .union([z.string().pipe(softeningName), softeningCurveSchema])
        .describe("Softening in tension, by name or as [points](materials.md)"),
    ),
    dilation: fromLaws(
      quantity(
        "angle",
        [5, 56],
        "Dilation angle of `plastic-damage`; past 56.3° concrete would lengthen under pressure",
      ),
    ),
    cracks: fromLaws(
      choice(
        ["fixed", "rotating", "rotating-to-fixed"],
        "Whether a crack keeps its direction: from the start, never, or once it is Gf/ft wide",
      ),
    ),
    shear: fromLaws(choice(["constant", "interlock", "damage", "aggregate", "al-mahaidi"], "Shear across a crack")),
    beta: fromLaws(quantity("ratio", [0.0001, 1], "Shear retention factor")),
    poisson: fromLaws(choice(["constant", "fading"], "Whether Poisson's effect fades as cracks open")),
    band: fromLaws(
      choice(
        ["volume", "projected", "half-projected"],
        "Crack band width: cube root of the brick's volume, its extent across the crack, or half that extent",
      ),
    ),
    confinement: fromLaws(flag("Whether lateral compression raises the strength")),
    confinementLaw: fromLaws(
      choice(
        ["hsieh-ting-chen", "kupfer-richart", "selby-vecchio"],
        "How far: by the direction of the elastic stress, by its lateral part, or by the true lateral stresses",
      ),
    ),
    lateralCracking: fromLaws(flag("Whether lateral cracks lower the compressive strength")),
    lateralFloor: quantity("ratio", [0, 1], "The least part of that strength which they leave").nullish(),
    law: identifier.nullish().describe("A law of your own, by name, in place of that of `model`"),
    lawRevision: z
      .string()
      .regex(/^\d{1,10}:[\da-f]{12}$/, "is written by --law; remove it")
      .nullish()
      .describe("Written by `--law`: the module's revision and digest"),
    parameters: z
      .record(identifier, z.number())
      .refine((given) => Object.keys(given).length <= 100, "has more than 100 entries")
      .nullish()
      .describe("Up to 100 numbers for that law, by name"),
  })
  .refine((given) => given.fc != null || given.class != null, {
    path: ["fc"],
    message: "is missing; give the mean strength, or a class such as C30/37",
    when: ({ value }) => isRecord(value),
  })
  .describe("The concrete; only `fc` or `class` is required");
