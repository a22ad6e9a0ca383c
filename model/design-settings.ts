import { z } from "zod";
import { annexSchema, factor, nationalParameters } from "./annexes.js";
import { choice, count, derived, flag, quantity } from "./quantity.js";
import { studCatalogueSchema } from "./stud-catalogue.js";

const moment = (axis: string) =>
  quantity("moment", [-100_000, 100_000], `Moment that shifts V_Ed along ${axis}`).nullish();

const characteristicYield = (description: string) => quantity("stress", [100, 2500], description, [200, 1900]);

export const RECOMMENDED = { CRdc: 0.18, k1: 0.1, vMin: 0.035, vRdMax: 0.4, alphaCc: 1, kOut: 1.5 };

export const POSITIONS = ["interior", "edge", "corner", "wall-end", "wall-corner"] as const;

const ec2 = z.strictObject({
  beta: derived(
    factor(1, 3, "β or βe for the design value, unless the moments give more"),
    "from the moments, or by position",
  ),
  CRdc: nationalParameters.CRdc.default(RECOMMENDED.CRdc),
  k1: nationalParameters.k1.default(RECOMMENDED.k1),
  vMin: nationalParameters.vMin.default(RECOMMENDED.vMin),
  vRdMax: nationalParameters.vRdMax.default(RECOMMENDED.vRdMax),
  alphaCc: nationalParameters.alphaCc.default(RECOMMENDED.alphaCc),
  kOut: nationalParameters.kOut.default(RECOMMENDED.kOut),
  kMax: derived(nationalParameters.kMax, "1.5 in the design value"),
});

const bars = count([0, 50], "Bars each way; `[x, y]` if they differ");

const integrity = z.strictObject({
  count: z.union([bars, z.tuple([bars, bars])]),
  diameter: quantity("length", [4, 60], "Their diameter"),
  spacing: quantity("length", [10, 1000], "Their spacing").default(50),
  ductility: choice(["A", "B", "C"], "Their class").default("B"),
  load: derived(quantity("force", [1, 100_000], "The accidental load; for CSA the service load"), "`VEd`"),
  topBars: count([0, 200], "Anchored top bars across b0,5, for `ec2-2023`").default(0),
});

const aci318 = z.strictObject({ phi: factor(0.5, 1, "Strength reduction factor for shear").default(0.75) });

const mc2010 = z.strictObject({ level: count([1, 2], "Level of approximation").default(2) });

const csct = z.strictObject({ bond: quantity("stress", [0.5, 20], "Bond stress on deformed legs").default(5) });

const crackSliding = z.strictObject({
  reduce: flag("Whether the capacity with studs is multiplied by 0.88").default(false),
  cap: flag("Whether studs may at most double the capacity").default(false),
});

/** The `design` section of a model: what the code checks need beyond the slab itself. */
export const designSchema = z
  .strictObject({
    VEd: quantity("force", [1, 100_000], "Design shear force", [10, 20_000]).nullish(),
    MEdx: moment("x"),
    MEdy: moment("y"),
    position: choice(POSITIONS, "The same as `column.position`").default("interior"),
    sigmaCp: quantity("stress", [-5, 20], "Mean prestress each way, positive in compression").default(0),
    Vp: quantity("force", [0, 50_000], "Vertical component of the tendons within d/2 of the column").nullish(),
    ep: quantity("length", [0, 1500], "The tendons' eccentricity, towards the tension face").nullish(),
    unbonded: flag("Whether they are unbonded").nullish(),
    soilPressure: quantity("stress", [0, 5], "Net pressure under a raft").nullish(),
    drift: quantity("ratio", [0, 0.1], "Design storey drift, for ACI 318").nullish(),
    integrity: integrity.nullish().describe("Bottom bars through the column"),
    span: quantity("length", [1000, 30_000], "Span, for a model without `floor`").nullish(),
    fck: derived(quantity("stress", [5, 200], "Characteristic or specified cylinder strength"), "`concrete.fc` − 8"),
    fyk: derived(characteristicYield("Characteristic yield stress of the bars"), "`reinforcement.fy`"),
    fywk: derived(characteristicYield("The same for shear reinforcement"), "`shearReinforcement.fy`, or `fyk`"),
    gammaC: factor(1, 2, "Partial factor for concrete").default(1.5),
    gammaS: factor(1, 2, "Partial factor for steel").default(1.15),
    gammaV: derived(factor(1, 2, "Partial factor for shear in `ec2-2023`"), "1.4"),
    studs: studCatalogueSchema.nullish(),
    annex: z
      .union([choice(["de", "uk"], ""), annexSchema])
      .nullish()
      .describe("National annex for `ec2`, or the path of a YAML file"),
    ec2: ec2.prefault({}).describe("Eurocode 2: β and the national parameters"),
    aci318: aci318.prefault({}).describe("ACI 318"),
    mc2010: mc2010.prefault({}).describe("fib Model Code 2010"),
    csct: csct.prefault({}).describe("The critical shear crack theory"),
    crackSliding: crackSliding.prefault({}).describe("The crack sliding model"),
  })
  .refine(({ VEd, MEdx, MEdy }) => VEd != null || (MEdx == null && MEdy == null), {
    path: ["VEd"],
    message: "is needed with MEdx or MEdy, to give the eccentricity",
  })
  .refine(({ VEd, drift }) => VEd != null || !drift, { path: ["VEd"], message: "is needed with drift" })
  .describe("For the design checks; the FE analysis takes only its position and moments");

export type DesignSettings = z.output<typeof designSchema>;
