// EN 1992-1-1:2004 with A1:2014, 6.4. Every force here is the column's: a stress × perimeter × d over β, and then
// with what the soil and the tendons carry.
import type { ShearReinforcement } from "../../model/types.js";
import type { Connection } from "../connection.js";
import { twoBarsEachWay } from "../integrity.js";
import { IN_EVERY_CODE, type Method, NO_SHEARHEADS, NO_STRENGTH, ON_SOIL, PRESTRESSED, resistance } from "../method.js";
import { isOnSoil } from "../relief.js";
import { atLeastPlain, type Verdict, weakest } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { concreteStress, outOfScope, shearStress } from "./concrete.js";
import { ceilingOnGain, legStress, withLegs } from "./legs.js";
import { checkLeastMoment, crushing, momentTransfer } from "./limits.js";
import { READING } from "./reading.js";
import { ANNEX, type Rules, rulesOf } from "./rules.js";
import { type Check, type Section, sideLimits, weakestSection } from "./section.js";

type WithLegs = (check: Check, section: Section, studs: ShearReinforcement) => Verdict;

const NO_WALLS = "It has no rule for walls unless its annex has one: use annex de, ec2-2023 or mc2010.";

/** The check under national `rules`, and with some rule for legs. `source` is that of their ceiling. */
export function runEurocode(
  connection: Connection,
  sheet: Worksheet,
  rules: Rules,
  legs: WithLegs,
  source: string,
): Verdict | string {
  const { model, basis, studs, wall, fy } = connection;
  const refusal = model.shearhead ? NO_SHEARHEADS : outOfScope(connection, sheet);
  if (refusal) return refusal;
  if (wall && !rules.beta?.[wall]) return NO_WALLS;
  sheet.warn(basis === "design" && (fy < 400 || fy > 600), "The code is for bars with fyk from 400 to 600 MPa.");
  if (rules.notes) sheet.warnings.push(rules.notes);
  if (concreteStress(connection, sheet, rules) <= 0) return NO_STRENGTH;
  sheet.step("Control perimeter");
  const check = { connection, sheet, rules, limits: sideLimits(connection, sheet, rules) };
  const found = weakestSection(check, (trial, { relief, stress }) => {
    trial.sheet.step("Without shear reinforcement");
    return relief.atColumn(resistance(trial.sheet, "punching", "VRd,c", `${stress} × {u1} × {d}/{β}`, "(6.38)"));
  });
  if (!Array.isArray(found)) return found ?? NO_STRENGTH;
  const [section, plain] = found;
  const hasFaceCheck = rules.faceCheck !== false;
  const most = hasFaceCheck ? crushing(check) : ceilingOnGain(check, section, rules.kMax ?? 1, source);
  const bending = momentTransfer(connection, sheet);
  checkLeastMoment(check);
  if (!studs) return hasFaceCheck ? weakest([plain, most, ...bending]) : weakest([plain, ...bending]);
  const reinforced = legs(check, section, studs);
  // A ceiling without σcp may lie below the prestressed slab's own resistance.
  return hasFaceCheck
    ? weakest([atLeastPlain(reinforced, plain), most, ...bending])
    : weakest([atLeastPlain(weakest([reinforced, most]), plain), ...bending]);
}

export const EUROCODE_2004 = {
  counts: [...IN_EVERY_CODE, "legs", "walls", ...ON_SOIL, ...PRESTRESSED, "in-plane force", "integrity"],
  countsTension: true,
  integrity: twoBarsEachWay("9.4.1(3)"),
} satisfies Partial<Method>;

export const eurocode2: Method = {
  ...EUROCODE_2004,
  title: "EN 1992-1-1:2004",
  reading: READING,
  code: {
    capital: "thickening",
    // The second has two rings within 0.8d, for footings.
    pitches: (d) => [
      [0.5 * d, 0.75 * d],
      [0.32 * d, 0.45 * d],
    ],
    required({ model, fyw }, sheet, spacing) {
      const { ringFactor, CRdcOut } = rulesOf(model);
      if (isOnSoil(model)) return;
      sheet.given("vEd", "MPa", "as above", sheet.value("vEd"));
      sheet.given("fyw", "MPa", "of the studs, characteristic", fyw);
      sheet.given("sr", "mm", "between rings", spacing, "9.4.3");
      legStress(sheet);
      if (CRdcOut) {
        sheet.given("CRk,out", "", "national parameter", CRdcOut, ANNEX);
        shearStress(sheet, ",out", "", "{CRk,out}/{γc}", false);
      }
      sheet.derive("uout", "mm", `{vEd} × {u1}/{vRd,c${CRdcOut ? ",out" : ""}}`, "(6.54)");
      if (ringFactor) sheet.given("κsw", "", "on the area that a ring needs", ringFactor, ANNEX);
      const area = "max({vEd} − 0.75 × {vRd,c}, 0 MPa) × {u1} × {sr}/(1.5 × {fywd,ef})";
      sheet.derive("Asw", "mm²", ringFactor ? `{κsw} × ${area}` : area, "(6.52)");
    },
  },
  run: (connection, sheet) => runEurocode(connection, sheet, rulesOf(connection.model), withLegs, ANNEX),
};
