// National annexes to EN 1992-1-1:2004, as data. examples/annexes/ has the same as files to copy.
import { z } from "zod";
import { flag, label, quantity } from "./quantity.js";

export const factor = (min: number, max: number, description: string) => quantity("number", [min, max], description);

/** Those that a model may also give under `design.ec2`. */
export const nationalParameters = {
  CRdc: factor(0.05, 0.3, "C_Rd,c × γc"),
  k1: factor(0, 0.3, "Factor on σcp"),
  vMin: factor(0, 0.1, "v_min over k^1.5 √fck"),
  vRdMax: factor(0.2, 0.6, "v_Rd,max over ν f_cd: 0.5 in 2004, 0.4 after amendment"),
  alphaCc: factor(0.8, 1, "αcc in f_cd"),
  kOut: factor(0.5, 2, "From the last ring to u_out, in d"),
  kMax: factor(1, 3, "Limit on v_Rd,cs over v_Rd,c"),
};

const byPosition = (min: number, max: number, positions: string[]) =>
  z.strictObject(Object.fromEntries(positions.map((position) => [position, factor(min, max, "").optional()])));

const COLUMNS = ["interior", "edge", "corner"];

export const annexSchema = z
  .strictObject({
    formatVersion: z.literal(1),
    notes: label("Printed with every check: where the values come from"),
    ...nationalParameters,
    beta: byPosition(1, 3, [...COLUMNS, "wall-end", "wall-corner"]).describe("Simplified β, by position"),
    betaMin: factor(1, 2, "The least β from moments"),
    fckMax: quantity("stress", [20, 90], "The most of fck that counts in v_Rd,c"),
    rhoMax: factor(0.1, 1, "The most of ρl that counts, over fcd/fyd"),
    vMinDeep: factor(0, 0.1, "vMin from d = 800; it holds in full up to 600"),
    CRdcOut: factor(0.05, 0.3, "CRdc at u_out, where v_min then does not apply"),
    CRdcFooting: factor(0.05, 0.3, "CRdc in footings"),
    smallColumns: flag("Whether CRdc falls where u0 < 4d"),
    longColumns: flag("Whether a perimeter counts up to 12d of the column, and sides up to 2:1"),
    faceCheck: flag("False puts kMax v_Rd,c, without σcp, in place of the check at u0"),
    ringFactor: factor(1, 5, "The largest factor on the area that a ring needs"),
    leastReach: factor(0, 5, "The least distance to the last ring, in d"),
    footingRings: flag("Whether two rings within 0.8d carry a footing's shear alone"),
    leastMoment: byPosition(0, 1, COLUMNS).describe("The bars' least moment over VEd, by position"),
  })
  .partial();

export type Annex = z.output<typeof annexSchema>;

export const ANNEXES = {
  de: {
    formatVersion: 1,
    notes:
      "Germany's annex: read second-hand, but the rules for rings, footings, long columns and bending are recalled.",
    ...{ alphaCc: 0.85, kMax: 1.4, betaMin: 1.1, rhoMax: 0.5, vMinDeep: 0.025, CRdcOut: 0.15, CRdcFooting: 0.15 },
    beta: { interior: 1.1, edge: 1.4, corner: 1.5, "wall-end": 1.35, "wall-corner": 1.2 },
    ...{ smallColumns: true, longColumns: true, faceCheck: false, ringFactor: 2.5, footingRings: true },
    leastMoment: { interior: 0.125, edge: 0.25, corner: 0.5 },
  },
  uk: {
    formatVersion: 1,
    notes: "The UK's annex: vRdMax and kMax were read second-hand, and the rest is recalled.",
    ...{ vRdMax: 0.5, kMax: 2, fckMax: 50, leastReach: 1.5 },
  },
} satisfies Record<string, Annex>;
