import { z } from "zod";
import { choice, count, derived, quantity } from "../quantity.js";

const diameter = quantity("length", [2, 80], "Bar diameter", [3, 60]);

const uBars = z.strictObject({
  diameter,
  spacing: quantity("length", [25, 2000], "Along the edge", [50, 600]),
  length: derived(quantity("length", [50, 10_000], "Of each leg, from the bend"), "2 h"),
});

export const edgesSchema = z.strictObject({
  ends: derived(choice(["bent", "straight"], "Whether the top bars are bent down, to the bottom cover"), "bent"),
  uBars: uBars.nullish().describe("With a leg in each mat"),
});

export const trimmersSchema = z.union([
  z.strictObject({ count: count([1, 20], "Top bars along each side"), diameter }),
  choice(["none", "replace"], ""),
]);

const corner = z
  .array(quantity("length", [-25_000, 25_000], ""))
  .refine((values) => values.length === 3, "give three lengths, [x, y, z]");

export const drawnBarSchema = z.strictObject({
  diameter,
  path: z.array(corner).min(2).max(50).describe("Up to 50 corners `[x, y, z]`, z from the compression face"),
});
