// The shear stress that the concrete resists: EN 1992-1-1:2004, 6.4.4(1).
import { type Connection, positionOf } from "../connection.js";
import { describeFactors } from "../inputs.js";
import { describeStress, isStressed } from "../prestress.js";
import { isOnSoil } from "../relief.js";
import type { Worksheet } from "../worksheet.js";
import { ANNEX, type Rules } from "./rules.js";

/** Why the code gives no design value; for a mean value the same is a warning. */
export function outOfScope({ basis, fc, lightweight }: Connection, sheet: Worksheet, strongest = 90): string | null {
  const range = `The concrete is outside the Eurocode's range of 12 to ${strongest} MPa.`;
  const reason = lightweight ? "The Eurocode's rules for lightweight concrete are not implemented." : range;
  if (!lightweight && fc >= 12 && fc <= strongest) return null;
  sheet.warnings.push(reason);
  return basis === "design" ? reason : null;
}

export function describeConcreteStrength({ basis }: Connection, sheet: Worksheet, { alphaCc }: Rules): void {
  if (sheet.has("fcd")) return;
  sheet.given("αcc", "", "national parameter", basis === "design" ? alphaCc : 1, "3.1.6(1)");
  sheet.derive("fcd", "MPa", "{αcc} × {fc}/{γc}", "(3.15)");
}

const strengthIn = (sheet: Worksheet): string => (sheet.has("fc,v") ? "{fc,v}" : "{fc}");

/** Writes vRd,c with `suffix`, from the lines ρx and ρy with `ofBars`. */
export function shearStress(
  sheet: Worksheet,
  suffix: string,
  ofBars: string,
  factor = "{CRd,c}",
  least = true,
): number {
  const most = sheet.has("ρl,max") ? "0.02, {ρl,max}" : "0.02";
  sheet.derive(`ρl${ofBars}`, "", `min(√({ρx${ofBars}} × {ρy${ofBars}}), ${most})`, "6.4.4(1)");
  const ofConcrete = `${factor} × {k} × (100 × {ρl${ofBars}} × ${strengthIn(sheet)})^(1/3)`;
  const equation = (least ? `max(${ofConcrete}, {vmin})` : ofConcrete) + (sheet.has("σcp") ? " + {k1} × {σcp}" : "");
  return sheet.empirical(`vRd,c${suffix}`, "MPa", equation, "(6.47)");
}

function concreteFactor(connection: Connection, sheet: Worksheet, rules: Rules): void {
  const { model, support } = connection;
  const onSoil = isOnSoil(model);
  sheet.given("CRk,c", "", "national parameter", (onSoil && rules.CRdcFooting) || rules.CRdc, "6.4.4(1)");
  if (!rules.smallColumns || onSoil || positionOf(connection) !== "interior") {
    sheet.derive("CRd,c", "", "{CRk,c}/{γc}", "6.4.4(1)");
    return;
  }
  const face = support.shape === "circle" ? "π × {D}" : "2 × ({cx} + {cy})";
  const lessened = `{CRk,c} × min(0.1 × ${face}/{d} + 0.6, 1)`;
  if (rules.CRdcLeast) sheet.given("CRk,min", "", "at a small column", rules.CRdcLeast);
  sheet.derive("CRd,c", "", `${rules.CRdcLeast ? `max(${lessened}, {CRk,min})` : lessened}/{γc}`, ANNEX);
}

/** v_Rd,c */
export function concreteStress(connection: Connection, sheet: Worksheet, rules: Rules): number {
  sheet.step("Concrete");
  describeFactors(connection, sheet);
  if (rules.fckMax && connection.fc > rules.fckMax)
    sheet.given("fc,v", "MPa", "the most that counts", rules.fckMax, ANNEX);
  sheet.derive("k", "", "min(1 + √(200 mm/{d}), 2)", "6.4.4(1)");
  concreteFactor(connection, sheet, rules);
  sheet.given("Cmin", "", "national parameter", rules.vMin, "6.4.4(1)");
  if (rules.vMinDeep !== undefined && connection.d > 600) {
    sheet.given("Cmin,800", "", "the same from d = 800", rules.vMinDeep, ANNEX);
    sheet.derive("Cmin", "", "{Cmin} − ({Cmin} − {Cmin,800}) × min(({d} − 600 mm)/(200 mm), 1)", ANNEX);
  }
  sheet.empirical("vmin", "MPa", `{Cmin} × {k}^1.5 × √${strengthIn(sheet)}`, "6.4.4(1)");
  if (rules.rhoMax) {
    describeConcreteStrength(connection, sheet, rules);
    sheet.given("Cρ", "", "national parameter", rules.rhoMax, ANNEX);
    sheet.derive("ρl,max", "", "{Cρ} × {fcd} × {γs}/{fy}", ANNEX);
  }
  if (isStressed(connection)) {
    describeStress(connection, sheet);
    sheet.given("k1", "", "national parameter", rules.k1, "6.4.4(1)");
    // (6.50) gives a footing no credit for compression.
    if (isOnSoil(connection.model)) sheet.derive("σcp", "MPa", "min(({σcx} + {σcy})/2, 0 MPa)", "(6.50)");
    else sheet.derive("σcp", "MPa", "({σcx} + {σcy})/2", "6.4.4(1)");
  }
  return shearStress(sheet, "", "");
}
