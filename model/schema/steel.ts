import { z } from "zod";
import { choice, count, derived, flag, quantity } from "../quantity.js";
import { mat, yieldStress } from "./bars.js";
import { drawnBarSchema, edgesSchema } from "./drawn-bars.js";
import { oneOrTwo, planPoint } from "./geometry.js";
import { installation } from "./strengthening.js";

const elasticity = {
  Es: quantity("stress", [30_000, 300_000], "Elastic modulus", [150_000, 220_000]).default(200_000),
  hardening: derived(quantity("stress", [0, 100_000], "Slope of the stress-strain line after yield"), "Es / 100"),
};

const zone = z.strictObject({
  size: oneOrTwo(quantity("length", [50, 50_000], "Side, or `[x, y]`", [300, 20_000])),
  at: derived(planPoint("Its centre `[x, y]`"), "the column's centre"),
  tension: mat.nullish().describe("With the keys of `tension`; by default at its depth"),
  compression: mat.nullish().describe("The same at the compression face"),
});

export const reinforcementSchema = z
  .strictObject({
    type: choice(["steel", "frp"], "Steel yields; FRP is linear until it ruptures").nullish(),
    fy: derived(quantity("stress", [100, 5000], "Yield stress", [200, 1900]), "**required** for steel"),
    fu: derived(quantity("stress", [100, 5000], "Rupture stress", [400, 3500]), "**required** for FRP"),
    Es: derived(quantity("stress", [10_000, 600_000], "Elastic modulus", [20_000, 220_000]), "200,000 for steel"),
    hardening: elasticity.hardening,
    tension: mat.describe("The bars at the tension face"),
    compression: mat.nullish().describe("The bars at the compression face, with the keys of `tension`"),
    zones: z.array(zone).max(10).nullish().describe("A list of up to 10 zones of added bars"),
    edges: edgesSchema.nullish().describe("The bars at the free edges of an edge or corner column"),
    bars: z.array(drawnBarSchema).max(200).nullish().describe("A list of up to 200 further bars, by their corners"),
  })
  .describe("The flexural bars");

const coordinate = quantity("length", [0, 25_000], "Coordinate from the column's centre");

const gusset = z.strictObject({
  size: derived(quantity("length", [40, 20_000], "Width between opposite edges, along the arms"), "from `outline`"),
  thickness: quantity("length", [1, 100], "Thickness of each plate", [3, 60]),
  outline: derived(
    z
      .array(z.tuple([coordinate, coordinate]))
      .min(1)
      .max(32)
      .describe("Corners `[x, y]` of one quarter, from the x axis round to the y axis"),
    "an octagon of `size` with flats as wide as the arms",
  ),
});

export const shearheadSchema = z
  .strictObject({
    layout: choice(["cruciform", "enclosed"], "`enclosed` adds edge beams round the tips").default("cruciform"),
    section: choice(["I", "channels"], "An I section, or two channels back to back").default("I"),
    armLength: quantity("length", [50, 10_000], "From the column's centre to an arm's tip"),
    depth: quantity("length", [10, 2000], "Overall depth of an arm"),
    width: quantity("length", [10, 2000], "Overall flange width; both channels together"),
    web: quantity("length", [1, 200], "Web thickness; both channels together"),
    flange: quantity("length", [1, 200], "Flange thickness"),
    level: derived(
      quantity("length", [5, 3000], "From the compression face to the arm's mid-depth"),
      "h / 2, or the nearest level that clears the bars",
    ),
    fy: yieldStress("Yield stress"),
    ...elasticity,
    gusset: gusset.nullish().describe("Plates on the top and bottom flanges round the column"),
  })
  .describe("Four steel arms cast into the slab");

export const shearReinforcementSchema = z
  .strictObject({
    type: choice(
      ["studs", "links", "bolts", "bonded"],
      "Headed studs, links, unbonded bolts between plates, or bars bonded in drilled holes",
    ).default("studs"),
    layout: choice(["radial", "cruciform"], "Rails that fan out, or run square to the column's faces").default(
      "radial",
    ),
    diameter: quantity("length", [2, 60], "Diameter of a leg", [4, 40]),
    fy: derived(yieldStress("Yield stress"), "`reinforcement.fy`"),
    perRing: count([4, 200], "Legs in each ring; an even number"),
    rings: count([1, 50], "Number of rings"),
    first: derived(quantity("length", [5, 2000], "From the column's face to the first ring", [15, 1000]), "0.5 d"),
    spacing: derived(quantity("length", [5, 2500], "Distance between rings", [20, 1000]), "0.75 d"),
    bottom: derived(
      quantity("length", [0, 3000], "Height of the lower anchorage above the compression face"),
      "the outside of the compression bars, or the tension bars' cover, up to d/6; 0 for bolts",
    ),
    top: derived(
      quantity("length", [10, 3000], "Height of the upper anchorage"),
      "the outside of the tension bars; their inside for `bonded`; the top face for bolts",
    ),
    angle: quantity("angle", [30, 90], "From the slab's plane; below 90 the top leans towards the column").default(90),
    surface: derived(choice(["smooth", "deformed"], "Surface of a leg"), "smooth for studs and bolts, else deformed"),
    prestress: quantity("stress", [0, 2500], "Initial stress in a leg").default(0),
    head: derived(
      quantity("length", [0, 300], "Diameter of the heads or plates; 0 for none"),
      "3 diameters for studs and `bonded`; 4 for bolts",
    ),
    railsAlike: flag("Radial rails run square to the faces and fan from the corners, all spaced alike").nullish(),
    sideCover: quantity("length", [0, 300], "A leg whose head is nearer to an edge or opening is left out").nullish(),
    ...installation,
  })
  .describe("Rings of studs, links, bolts or bonded bars round the column");
