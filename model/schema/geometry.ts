import { z } from "zod";
import { POSITIONS } from "../design-settings.js";
import { choice, count, derived, flag, type Quantity, quantity, type Range } from "../quantity.js";
import { trimmersSchema } from "./drawn-bars.js";
import { columnForce, installation, overlaySchema } from "./strengthening.js";

export const PLAN_SIDES = ["+x", "-x", "+y", "-y"] as const;

export const oneOrTwo = (length: Quantity) => z.union([length, z.tuple([length, length])]);

export function planPoint(description: string) {
  const coordinate = quantity("length", [-25_000, 25_000], description);
  return z.tuple([coordinate, coordinate]);
}

function outline(range: Range, usual: Range) {
  return {
    shape: derived(choice(["square", "rectangle", "circle"], "Shape in plan"), "square, or rectangle for two sizes"),
    size: oneOrTwo(quantity("length", range, "Side or diameter; `[x, y]` for a rectangle", usual)),
  };
}

const slabOutline = outline([200, 50_000], [500, 20_000]);
const supportOutline = outline([100, 50_000], [300, 20_000]);

const opening = z.strictObject({
  ...outline([10, 20_000], [25, 5000]),
  at: planPoint("Its centre `[x, y]`, from the column's centre"),
  trimmers: trimmersSchema.nullish().describe("Bars beside it: `none`, `replace` for the steel that it cuts, or these"),
});

const columnHead = z.strictObject({
  ...outline([50, 20_000], [200, 8000]),
  depth: quantity("length", [10, 3000], "How far it reaches down", [25, 1500]),
});

const damage = z.strictObject({
  ...outline([10, 100_000], [100, 50_000]),
  at: planPoint("Its centre `[x, y]`, from the column's centre").default([0, 0]),
  barLoss: quantity("ratio", [0, 1], "The part of their section that the flexural bars have lost").default(0),
  fc: derived(quantity("stress", [5, 200], "Mean cylinder strength, through the depth"), "`concrete.fc`"),
});

const inPlane = z.strictObject({
  stress: oneOrTwo(quantity("stress", [-5, 20], "On the slab's edges, positive in compression; or `[x, y]`")).default(
    0,
  ),
  stiffness: quantity("number", [0, 1000], "Of what restrains the edges, over the slab's own").default(0),
});

const collar = z.strictObject({
  ...outline([50, 20_000], [200, 8000]),
  depth: derived(
    quantity("length", [2, 3000], "How far it reaches down"),
    "as far as it projects, within `column.height`",
  ),
  ...installation,
});

export const slabSchema = z
  .strictObject({
    shape: slabOutline.shape,
    size: derived(slabOutline.size, "**required** without `floor`"),
    thickness: quantity("length", [20, 3000], "Overall depth h", [40, 1500]),
    openings: z.array(opening).max(100).nullish().describe("A list of up to 100 holes through the slab"),
    drop: columnHead.nullish().describe("A drop panel under the slab"),
    capital: columnHead.nullish().describe("A head that tapers to the column, with the keys of `drop`"),
    inPlane: inPlane.nullish().describe("Force and restraint in the slab's plane"),
    overlay: overlaySchema.nullish(),
    damage: z.array(damage).max(20).nullish().describe("A list of up to 20 regions of corroded bars or weak concrete"),
  })
  .describe("The slab, centred on the column");

export const columnSchema = z
  .strictObject({
    ...outline([20, 10_000], [40, 3000]),
    type: choice(
      ["plate", "concrete", "steel"],
      "A steel loading plate, a concrete stub, or a hollow steel section through the slab",
    ).default("concrete"),
    height: derived(
      quantity("length", [2, 5000], "How far it reaches below the slab, drop and capital"),
      "h; for a plate 0.2 × its smaller size",
    ),
    above: derived(
      quantity("length", [0, 5000], "How far a concrete column stands above the slab"),
      "`height` with a moment or a free edge, else 0",
    ),
    position: derived(
      choice(POSITIONS, "`edge`: a free edge at −x; `corner`: at −y too. Walls are for the checks"),
      "`design.position`",
    ),
    overhang: oneOrTwo(
      quantity("length", [0, 10_000], "From its face to the free edge; `[x, y]` at a corner", [10, 5000]),
    ).default(0),
    wall: quantity("length", [1, 200], "Wall thickness of a steel column, which needs it", [3, 60]).nullish(),
    fy: derived(quantity("stress", [100, 2500], "Yield stress of a steel column"), "the shearhead's, or 355"),
    diaphragm: flag("Plates inside a steel column, level with the shearhead's flanges").nullish(),
    bars: derived(choice(["end", "through"], "Whether the bars end at a steel column or pass through it"), "end"),
    gap: quantity(
      "length",
      [0, 2000],
      "Clear gap round a steel column, which only the shearhead crosses",
      [10, 500],
    ).nullish(),
    fixed: flag("Whether the rig keeps it from turning; supports then move equally").nullish(),
    collar: collar.nullish().describe("A stiff collar round the column, under the slab"),
  })
  .describe("The column or loading plate, on the compression face");

export const supportSchema = z
  .strictObject({
    shape: derived(
      choice(["square", "rectangle", "circle", "soil"], "Shape in plan; `soil` for a footing or raft"),
      "square, or rectangle for two sizes",
    ),
    soil: flag("What `shape: soil` leaves in a stored model").nullish(),
    size: derived(supportOutline.size, "**required** without `at` or `soil`"),
    at: z.array(planPoint("")).min(1).max(128).nullish().describe("Up to 128 points `[x, y]`, in place of a line"),
    points: count([0, 128], "Number of point supports on the line; 0 is a continuous line").default(0),
    sides: derived(
      z.array(choice(PLAN_SIDES, "")).min(1).max(4).describe("A list of the sides of a rectangular line that bear"),
      "all",
    ),
    control: derived(
      choice(["force", "displacement"], "Equal forces (on a rectangular line: on each side) or equal displacements"),
      "force for points, displacement for a line",
    ),
    lift: derived(
      flag("With equal displacements, whether the slab may lift off"),
      "true for a line with equal displacements, without `load.drift`",
    ),
    pad: derived(quantity("length", [10, 3000], "Width of the patch that a point support bears on"), "h"),
    strengthened: derived(flag("Whether the slab cannot fail in shear at its supports"), "true"),
  })
  .describe("The line of supports or loads round the column");

export const floorSchema = z
  .strictObject({
    span: oneOrTwo(quantity("length", [1000, 30_000], "Between column centres; `[x, y]` if they differ")),
    storey: quantity("length", [500, 10_000], "From floor to floor", [2000, 8000]),
    restrained: flag("Whether the bay is kept from growing in its plane").default(false),
  })
  .describe("The bay round the column under distributed load, in place of `support` and `slab.size`");

export const loadSchema = z
  .strictObject({
    eccentricity: derived(
      planPoint("M/V as `[x, y]`: where the slab's load acts, from the column's centre"),
      "`design.MEdx` and `MEdy` over `VEd`",
    ),
    gravity: columnForce("The column force that is held while the storey sways").nullish(),
    drift: choice(
      ["x", "y", "-x", "-y"],
      "The storey then sways until failure, and bends the slab down on this side",
    ).nullish(),
  })
  .describe("The moment that the column transfers");
