import { z } from "zod";
import { derived, quantity } from "../quantity.js";
import { mat, yieldStress } from "./bars.js";

export const columnForce = (description: string) => quantity("force", [0, 100_000], description, [10, 20_000]);

export const installation = {
  installedAt: derived(columnForce("The column force at which it is added, unstressed"), "there from the start"),
  unloadedFrom: columnForce("A higher force that the slab carries before that").nullish(),
};

export const overlaySchema = z
  .strictObject({
    thickness: quantity("length", [10, 1000], "Its depth", [30, 300]),
    fc: quantity("stress", [5, 200], "Mean cylinder strength"),
    tension: mat.nullish().describe("Its steel bars, with the keys of `reinforcement.tension`"),
    fy: derived(yieldStress("Their yield stress"), "`reinforcement.fy`"),
    ...installation,
  })
  .describe("Concrete bonded to the whole tension face");
