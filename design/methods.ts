import { aci2008, aci2019 } from "./aci318/resistance.js";
import { as3600 } from "./as3600.js";
import { chanaBirjandi } from "./chana-birjandi.js";
import { compressionZone } from "./compression-zone.js";
import { crackSliding } from "./crack-sliding.js";
import { csa } from "./csa.js";
import { criticalShearCrack } from "./csct/resistance.js";
import { eurocode2 } from "./ec2/resistance.js";
import { secondGeneration } from "./ec2/second-generation.js";
import { tr060 } from "./ec2/tr060.js";
import { modelCodeAt } from "./mc2010/resistance.js";
import type { Method } from "./method.js";
import type { CheckMethod } from "./types.js";
import { yieldLine } from "./yield-line.js";

export const METHODS: Record<CheckMethod, Method> = {
  ec2: eurocode2,
  "ec2-2023": secondGeneration,
  aci318: aci2008,
  "aci318-19": aci2019,
  tr060,
  "csa-a23.3": csa,
  as3600,
  mc2010: modelCodeAt(),
  "chana-birjandi": chanaBirjandi,
  csct: criticalShearCrack,
  "crack-sliding": crackSliding,
  "compression-zone": compressionZone,
  "yield-line": yieldLine,
};
