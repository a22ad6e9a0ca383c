// Concrete as engineers specify it: a class of EN 206, or the f′c of ACI 318.
import { z } from "zod";
import { rounded, ValueError } from "./numbers.js";
import type { Model } from "./types.js";
import { parseQuantity } from "./units.js";

/** Mean less characteristic cylinder strength in EN 1992-1-1, MPa. */
export const STRENGTH_MARGIN = 8;

/** Of reinforcing steel, as in Model Code 2010. */
export const MEAN_OVER_CHARACTERISTIC_YIELD = 1.1;

/** Those of EN 206, and C28/35 and C32/40 of BS 8500. */
const CLASSES = (
  "C8/10 C12/15 C16/20 C20/25 C25/30 C28/35 C30/37 C32/40 C35/45 C40/50 C45/55 C50/60 C55/67 C60/75 C70/85 C80/95 " +
  "C90/105 C100/115"
).split(" ");

/** MPa */
const [WEAKEST, STRONGEST] = [8, 150];

/** The characteristic or specified cylinder strength, MPa. A plain number is in psi. */
function specifiedStrength(name: string): number {
  const european = /^C(\d+)(\/\d+)?$/.exec(name.replace(/\s/g, "").toUpperCase());
  if (european) {
    if (CLASSES.includes(european[0])) return Number(european[1]);
    const meant = CLASSES.filter((known) => known.slice(1).split("/").includes(european[1]));
    throw new ValueError(`"${name}" is not a class; use ${meant.join(" or ") || `one of ${CLASSES.join(", ")}`}`);
  }
  const stress = name.replace(/^f['′’]?c['′’]?\s*=?\s*/i, "").replace(/^(\d+),(\d{3})(?=\s*(psi)?$)/i, "$1$2");
  const fck = /^\d/.test(stress) ? parseQuantity(/\d$/.test(stress) ? `${stress} psi` : stress, "stress") : Number.NaN;
  if (fck >= WEAKEST && fck <= STRONGEST) return fck;
  throw new ValueError(`expected a class such as C30/37, or f′c such as 4000 psi (${WEAKEST} to ${STRONGEST} MPa)`);
}

export const strengthClass = z
  .union([z.number(), z.string().max(100)])
  .transform((given, context) => {
    const name = String(given).trim();
    try {
      specifiedStrength(name);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      context.addIssue({ code: "custom", message: error.message });
    }
    return name;
  })
  .describe("`C30/37`, or f′c as `4000 psi`. Gives `design.fck`, and `fc` 8 MPa above it");

interface GivenStrengths {
  concrete: { fc?: number | null; class?: string | null };
  design: { fck?: number | null };
}

interface Strengths {
  concrete: { fc: number; class?: string };
  design: { fck?: number };
}

/** A strength that is given holds, whatever the class. */
export function resolveStrengths({ concrete, design }: GivenStrengths): Strengths {
  if (concrete.class == null) return { concrete: { fc: Number(concrete.fc) }, design: {} };
  const fck = specifiedStrength(concrete.class);
  return {
    concrete: { fc: concrete.fc ?? fck + STRENGTH_MARGIN, class: concrete.class },
    design: { fck: design.fck ?? fck },
  };
}

export function classDoubts({ concrete, design, derived }: Model): string[] {
  if (concrete.class == null) return [];
  const fck = specifiedStrength(concrete.class);
  const gives = (strength: number): string => `${concrete.class} gives ${rounded(strength)} MPa`;
  const doubts: string[] = [];
  if (design.fck !== fck) doubts.push(`design.fck: ${rounded(design.fck ?? fck)} MPa is used, but ${gives(fck)}`);
  if (concrete.fc < fck || (derived.includes("concrete.fc") && concrete.fc !== fck + STRENGTH_MARGIN)) {
    doubts.push(`concrete.fc: ${rounded(concrete.fc)} MPa is used, but ${gives(fck + STRENGTH_MARGIN)}`);
  }
  return doubts;
}
