import { z } from "zod";
import { choice, count, derived, flag, quantity } from "../quantity.js";
import { yieldStress } from "./bars.js";

const height = (where: string) => quantity("length", [5, 3000], `Height above the compression face ${where}`);

const group = z.strictObject({
  along: choice(["x", "y"], "The way they run"),
  count: count([1, 100], "Number of tendons"),
  spacing: derived(quantity("length", [10, 50_000], "Distance between them"), "spread evenly over the slab"),
  offset: derived(
    quantity("length", [-25_000, 25_000], "From the column's centre across to the group's middle"),
    "0, or the slab's middle without `spacing`",
  ),
  area: quantity("area", [10, 10_000], "Steel area of each"),
  force: quantity("force", [0, 20_000], "Force in each, after losses"),
  bonded: flag("Whether they are grouted after stressing").default(false),
  high: height("on the column's line"),
  low: height("at mid-span, or at a specimen's edge"),
  inflection: derived(
    quantity("length", [50, 25_000], "From the column's line to where the curvature reverses"),
    "0.1 × the span; a specimen's edge",
  ),
  fy: yieldStress("0.1 % proof stress").default(1640),
  Es: quantity("stress", [30_000, 300_000], "Elastic modulus").default(195_000),
});

export const tendonsSchema = z.array(group).max(20).describe("Groups of post-tensioned tendons");
