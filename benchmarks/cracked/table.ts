// Writes the table of cracked concrete in docs/validation.md.
import { join } from "node:path";
import { resolveConcrete } from "../../model/concrete-defaults.js";
import type { Concrete } from "../../model/types.js";
import { markdownTable, ROOT, replaceSection } from "../pages.js";
import { beamStrength, panelStrength, STRIP, shearOnCrack, tensionAlongCrack, torsionStrength } from "./problems.js";

const LAWS = ["fracture-plastic", "plastic-damage", "predictive", "eder2010"] as const;
/** A result further than this from its reference is a miss. */
const MISS = 0.2;

interface Case {
  name: string;
  source: string;
  concrete: { fc: number; aggregate?: number; ft?: number };
  reference: number;
  compute(concrete: Concrete): number;
}

const USUAL = { fc: 30 };

/** Walraven and Reinhardt (1981), recalled, for a slip equal to the width; the cube strength is fc/0.8. */
function interlock(width: number): Case {
  const cube = USUAL.fc / 0.8;
  return {
    name: `Shear on a crack of ${width} mm, MPa`,
    source: "Walraven and Reinhardt (1981) †",
    concrete: USUAL,
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: a fitted exponent
    reference: -cube / 30 + (1.8 * width ** -0.8 + (0.234 * width ** -0.707 - 0.2) * cube) * width,
    compute: (concrete) => shearOnCrack(concrete, width),
  };
}

function panel(name: string, fc: number, ratios: [number, number], fy: [number, number], reference: number): Case {
  const compute = (concrete: Concrete): number => panelStrength(concrete, ratios, fy);
  return {
    name: `Shear panel ${name}, MPa`,
    source: "Vecchio and Collins (1986) †",
    concrete: { fc, aggregate: 6 },
    reference,
    compute,
  };
}

const { width, thickness, cover, hoopArea, hoopSpacing, cornerArea, fy } = STRIP;
const [a, b] = [width - 2 * cover, thickness - 2 * cover];
const TORSION_FT = 2;

const CASES: Case[] = [
  interlock(0.2),
  interlock(0.5),
  {
    name: "Tension along a crack of 0.3 mm, over ft",
    source: "The section is whole",
    concrete: USUAL,
    reference: 1,
    compute: (concrete) => tensionAlongCrack(concrete, 0.3),
  },
  {
    name: "Plain strip in torsion, kNm",
    source: "Fully plastic section",
    concrete: { ...USUAL, ft: TORSION_FT },
    reference: (TORSION_FT * thickness ** 2 * (width - thickness / 3)) / 2e6,
    compute: (concrete) => torsionStrength(concrete, false),
  },
  {
    name: "The same with bars and hoops",
    source: "Space truss on the hoops' axes",
    concrete: USUAL,
    reference: (2 * a * b * fy * Math.sqrt(((hoopArea / hoopSpacing) * 4 * cornerArea) / (2 * (a + b)))) / 1e6,
    compute: (concrete) => torsionStrength(concrete, true),
  },
  panel("PV6", 29.8, [0.0179, 0.0179], [266, 266], 4.55),
  panel("PV19", 19, [0.0179, 0.0071], [458, 299], 3.95),
  panel("PV27", 20.5, [0.0179, 0.0179], [442, 442], 6.35),
  {
    name: "Beam OA1 without links, kN",
    source: "Bresler and Scordelis (1963) †",
    concrete: { fc: 22.6, aggregate: 19 },
    reference: 334,
    compute: (concrete) =>
      beamStrength(concrete, { width: 310, height: 556, depth: 461, span: 3660, steelArea: 2579, fy: 555 }),
  },
];

function cell({ concrete, reference, compute }: Case, model: Concrete["model"]): string {
  try {
    const ratio = compute(resolveConcrete({ ...concrete, model })) / reference;
    const shown = ratio.toFixed(2);
    return Math.abs(ratio - 1) > MISS ? `**${shown}**` : shown;
  } catch (error) {
    if (!String(error).includes("no equilibrium")) throw error;
    return "**No equilibrium**";
  }
}

const rows = CASES.map((one) => {
  const row = [one.name, one.source, one.reference.toPrecision(3), ...LAWS.map((law) => cell(one, law))];
  console.log(row.join(" | "));
  return row;
});
const header = ["Case", "Source", "Reference", ...LAWS.map((law) => `\`${law}\``)];
replaceSection(join(ROOT, "docs", "validation.md"), "cracked", markdownTable(header, rows));
