// Twelve slabs that span the families.
import { join } from "node:path";
import { readModel } from "../../model/read.js";
import type { Model } from "../../model/types.js";
import { ROOT } from "../pages.js";
import { frpTests, named, plainTests, shearheadTests, studLayouts, studTests } from "../validation/tests.js";

export type Settings = Record<string, unknown>;
export type Slab = (set: Settings) => Model;

export const example =
  (name: string): Slab =>
  (set) =>
    readModel(join(ROOT, "examples", `${name}.yaml`), set);

export function twelveSlabs(data: string): Record<string, Slab> {
  const plain = plainTests(data);
  return {
    "Plain, PV1": named(plain, "PV1").model,
    "High strength, ND95-1-1": named(plain, "ND95-1-1").model,
    "Thick, PG-3": named(plain, "PG-3").model,
    "FRP, GFR-1": named(frpTests(data), "GFR-1").model,
    "Heavy studs, PP4": named(studTests(data), "PP4").model,
    "Three rings of studs": named(studLayouts(data), "3 rings of 16 × 14 mm").model,
    "Shearhead, BH2": named(shearheadTests(), "BH2").model,
    ...Object.fromEntries(
      ["moment", "edge", "corner", "opening", "drop"].map((name) => [`\`${name}\``, example(name)]),
    ),
  };
}
