import { z } from "zod";
import { quantity } from "../quantity.js";

export const yieldStress = (description: string) => quantity("stress", [100, 2500], description, [200, 1900]);

const layer = z.strictObject({
  diameter: quantity("length", [0.5, 80], "Bar diameter", [3, 60]).nullish(),
  spacing: quantity("length", [5, 2000], "Distance between bar centres", [25, 600]).nullish(),
  ratio: quantity("ratio", [0.0001, 0.1], "Steel area over width × the tension bars' depth", [0.001, 0.05]).nullish(),
  cover: quantity("length", [0, 500], "Clear cover to the outer bars", [5, 150]).nullish(),
  depth: quantity("length", [2, 3000], "From the compression face to the bars' axis", [10, 1500]).nullish(),
});

export const mat = layer.extend({
  x: layer.nullish().describe("The same keys, for the bars along x alone"),
  y: layer.nullish().describe("The same keys, for the bars along y alone"),
});
