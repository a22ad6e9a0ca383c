import { z } from "zod";
import { choice, count, derived, flag, quantity } from "./quantity.js";
import { studCatalogueSchema } from "./stud-catalogue.js";

const factor = (min: number, max: number, description: string) => quantity("number", [min, max], description);

const moment = (axis: string) =>
  quantity("moment", [-100_000, 100_000], `Moment that shifts V_Ed along ${axis}`).nullish();

const characteristicYield = (description: string) => quantity("stress", [100, 2500], description, [200, 1900]);

const ec2 = z.strictObject({
  beta: derived(
    factor(1, 3, "β or βe for the design value, unless the moments give more"),
    "from the moments, or by position",
  ),
  CRdc: factor(0.05, 0.3, "C_Rd,c × γc").default(0.18),
  k1: factor(0, 0.3, "Factor on σcp").default(0.1),
  vMin: factor(0, 0.1, "v_min over k^1.5 √fck").default(0.035),
  vRdMax: factor(0.2, 0.6, "v_Rd,max over ν f_cd: 0.5 in 2004, 0.4 after amendment").default(0.4),
  alphaCc: factor(0.8, 1, "αcc in f_cd").default(1),
  kOut: factor(0.5, 2, "From the last ring to u_out, in d").default(1.5),
  kMax: derived(factor(1, 3, "Limit on v_Rd,cs over v_Rd,c"), "1.5 in the design value"),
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
    position: choice(["interior", "edge", "corner"], "The same as `column.position`").default("interior"),
    sigmaCp: quantity("stress", [-5, 20], "Mean in-plane stress, positive in compression; for `ec2`").default(0),
    span: quantity("length", [1000, 30_000], "Span, for a model without `floor`").nullish(),
    fck: derived(quantity("stress", [5, 200], "Characteristic or specified cylinder strength"), "`concrete.fc` − 8"),
    fyk: derived(characteristicYield("Characteristic yield stress of the bars"), "`reinforcement.fy`"),
    fywk: derived(characteristicYield("The same for shear reinforcement"), "`shearReinforcement.fy`, or `fyk`"),
    gammaC: factor(1, 2, "Partial factor for concrete").default(1.5),
    gammaS: factor(1, 2, "Partial factor for steel").default(1.15),
    gammaV: derived(factor(1, 2, "Partial factor for shear in `ec2-2023`"), "1.4"),
    studs: studCatalogueSchema.nullish(),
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
  .describe("For the design checks; the FE analysis takes only its position and moments");

export type DesignSettings = z.output<typeof designSchema>;
