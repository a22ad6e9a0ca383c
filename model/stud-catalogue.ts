// The headed studs that proposals choose from: the sizes that makers commonly stock, or a user's own list.
import { z } from "zod";
import { choice, derived, flag, quantity } from "./quantity.js";
import { UNITS } from "./units.js";

export const STUD_STOCKS = ["metric", "us"] as const;
export type StudStock = (typeof STUD_STOCKS)[number];

const LAYOUTS = ["radial", "cruciform"] as const;

/** In mm. A height is overall, heads included. */
export interface StudSize {
  diameter: number;
  head: number;
  heights: number[];
}

export interface StudCatalogue {
  stock: StudStock;
  /** The thinnest first. */
  sizes: StudSize[];
  /** MPa, characteristic. */
  fy: number;
  /** Spacings along a rail are multiples of this; mm. */
  step: number;
  /** Whether a stud may be made to length where no stock height suits. */
  toLength: boolean;
  /** In order of preference. */
  layouts: (typeof LAYOUTS)[number][];
}

const MOST_SIZES = 30;
const MOST_HEIGHTS = 500;

const sizeSchema = z
  .strictObject({
    diameter: quantity("length", [4, 60], "Diameter of the shank", [6, 40]),
    head: derived(quantity("length", [4, 300], "Diameter of the heads"), "3 diameters"),
    heights: z
      .array(quantity("length", [50, 3000], "Overall height"))
      .min(1)
      .max(MOST_HEIGHTS)
      .describe(`Overall heights, up to ${MOST_HEIGHTS}`),
  })
  .refine(({ diameter, head }) => head == null || head > diameter, {
    path: ["head"],
    message: "must be wider than the shank",
  });

export const studCatalogueSchema = z
  .strictObject({
    stock: derived(
      choice(STUD_STOCKS, "The built-in catalogue, which the keys below amend"),
      "`metric`; `us` with `--units us`",
    ),
    sizes: derived(
      z.array(sizeSchema).min(1).max(MOST_SIZES).describe(`Up to ${MOST_SIZES} sizes, in place of the stock's`),
      "the stock's",
    ),
    fy: derived(quantity("stress", [100, 2500], "Characteristic yield stress", [200, 1900]), "500 MPa; 51 ksi"),
    step: derived(quantity("length", [0.1, 50], "Spacings are multiples of this"), "5 mm; ¼ in"),
    toLength: derived(flag("Whether studs are made to length if no height suits"), "true, unless `sizes` is given"),
    layout: derived(choice(LAYOUTS, "The only layout to propose"), "either; `us` tries cruciform first"),
  })
  .describe("The catalogue that proposed studs come from");

/** What a model says of its studs. */
interface Stocked {
  design: { studs?: z.output<typeof studCatalogueSchema> | null };
}

/** Clears the round-off of a conversion from inches. */
export const tidy = (length: number): number => Number(length.toFixed(6));

const series = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) => tidy(from + k * step));

const INCH = UNITS.length.in;

/** No one maker's range. The shanks and heads are those of EOTA TR 060 and ASTM A1044; the heights are recalled. */
const STOCKS: Record<StudStock, Omit<StudCatalogue, "stock" | "toLength">> = {
  metric: {
    sizes: [
      [10, 105, 395],
      [12, 105, 495],
      [14, 125, 595],
      [16, 145, 695],
      [20, 175, 895],
      [25, 205, 1495],
    ].map(([diameter, from, to]) => ({ diameter, head: 3 * diameter, heights: series(from, to, 10) })),
    fy: 500,
    step: 5,
    layouts: ["radial", "cruciform"],
  },
  us: {
    sizes: [
      [3 / 8, 1.19, 3.5, 16],
      [1 / 2, 1.58, 3.5, 24],
      [5 / 8, 1.98, 4, 36],
      [3 / 4, 2.37, 4.5, 48],
    ].map(([diameter, head, from, to]) => ({
      diameter: tidy(diameter * INCH),
      head: tidy(head * INCH),
      heights: series(from * INCH, to * INCH, INCH / 4),
    })),
    fy: tidy(51_000 * UNITS.stress.psi),
    step: tidy(INCH / 4),
    layouts: ["cruciform", "radial"],
  },
};

export function studCatalogueOf({ design: { studs: given } }: Stocked): StudCatalogue {
  const stock = given?.stock ?? "metric";
  const { sizes, fy, step, layouts } = STOCKS[stock];
  const own = given?.sizes?.map((size) => ({ ...size, head: size.head ?? tidy(3 * size.diameter) }));
  return {
    stock,
    sizes: own?.sort((a, b) => a.diameter - b.diameter) ?? sizes,
    fy: given?.fy ?? fy,
    step: given?.step ?? step,
    toLength: given?.toLength ?? !own,
    layouts: given?.layout ? [given.layout] : layouts,
  };
}

/** A model that is printed in US units takes the studs that are sold there, unless it names its stock. */
export function withStockFor<Model extends Stocked>(model: Model, units: "si" | "us" = "si"): Model {
  const { design } = model;
  if (units === "si" || design.studs?.stock) return model;
  return { ...model, design: { ...design, studs: { ...design.studs, stock: "us" } } };
}
