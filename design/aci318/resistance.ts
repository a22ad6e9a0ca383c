// Two-way shear to ACI 318, with the inch-pound coefficients.
import { UNITS } from "../../model/units.js";
import { AXES, actionOn, type Connection, extentOf, positionOf } from "../connection.js";
import { gross } from "../control-perimeters.js";
import { stripBeside } from "../flexure/ratios.js";
import { integrityAci } from "../integrity.js";
import { refusalOfWall } from "../long-sides.js";
import { IN_EVERY_CODE, type Method, ON_SOIL, PRESTRESSED, resistance } from "../method.js";
import type { Perimeter } from "../perimeter.js";
import { isOnSoil, reliefOf } from "../relief.js";
import { atLeastPlain, type Verdict } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { EDITION_2008, EDITION_2019, type Edition, openingRule } from "./editions.js";
import { withLegs } from "./legs.js";
import { checkBondedBars, checkDrift, isPrestressed, withPrestress } from "./prestress.js";
import { criticalSection } from "./section.js";
import { withShearhead } from "./shearhead.js";

const POSITION_FACTOR = { interior: 40, edge: 30, corner: 20 };
const STRONGEST_CONCRETE = 10_000 * UNITS.stress.psi;
const WEAKEST_CONCRETE = 2500 * UNITS.stress.psi;
const ALL_LIGHTWEIGHT = 0.75;
const SIZE_FACTOR = "min(√(2/(1 + {d}/(10 in))), 1)";

function plainSlab(connection: Connection, sheet: Worksheet, section: Perimeter, edition: Edition): Verdict {
  const { year, clauses } = edition;
  const { model, basis, support, fc, lightweight } = connection;
  const design = basis === "design";
  const position = positionOf(connection);
  sheet.step("Concrete");
  sheet.given("φ", "", "for shear", design ? model.design.aci318.phi : 1);
  sheet.given("λ", "", lightweight ? "lightweight" : "normal weight", lightweight ? ALL_LIGHTWEIGHT : 1);
  sheet.warn(
    !design && fc > STRONGEST_CONCRETE,
    "fc is above the code's limit of 69 MPa, which the mean value ignores.",
  );
  sheet.derive("√fc", "MPa", design ? "min(√({fc} × 1 psi), 100 psi)" : "√({fc} × 1 psi)");
  if (support.shape === "circle") sheet.given("β", "", "long side/short side", 1);
  else sheet.derive("β", "", "max({cx}/{cy}, {cy}/{cx})", clauses.concrete);
  sheet.given("αs", "", `${position} column`, POSITION_FACTOR[position], clauses.concrete);
  sheet.derive("kc", "", `min(4, 2 + 4/{β}, 2 + {αs} × {d}/${gross("b0", section)})`, clauses.concrete);
  const onSoil = isOnSoil(model);
  if (year === 2019 && onSoil) sheet.given("λs", "", "no size effect on soil", 1, "13.2.6.2");
  else if (year === 2019) sheet.derive("λs", "", SIZE_FACTOR, "22.5.5.1.3");
  sheet.derive("vc", "MPa", `{kc} × ${year === 2019 ? "{λs} × " : ""}{λ} × {√fc}`, clauses.concrete);
  const stress = withPrestress(connection, sheet, gross("b0", section), edition);
  const plain = resistance(sheet, "punching", "φVc", `{φ} × ${stress} × {Ac}`, clauses.stress);
  const size = sheet.work(SIZE_FACTOR).value;
  if (year === 2008 && !onSoil && stress === "{vc}" && size < 0.995) {
    const load = ((size * plain.load) / 1000).toFixed(0);
    sheet.warnings.push(
      `ACI 318-19 gives the plain slab less: ${load} kN, with its size factor λs = ${size.toFixed(3)}.`,
    );
  }
  return plain;
}

/** 8.6.1: a slab with few bars yields round the column, and then punches below φVc. */
function checkLeastBars(sheet: Worksheet, action: number | null): void {
  sheet.step("Least bars");
  sheet.derive("as", "mm²/m", "min({ρx} × {dx}, {ρy} × {dy})");
  sheet.atLeast("The area of the tension bars", "as", "0.0018 × {h}", "8.6.1.1");
  if (action === null) return;
  const stress = sheet.derive("vuv", "MPa", `{${sheet.has("VEd,red") ? "VEd,red" : "VEd"}}/({b0} × {d})`, "8.6.1.2");
  if (stress <= sheet.derive("vuv,lim", "MPa", "{φ} × 2 × {λs} × {λ} × {√fc}", "8.6.1.2")) return;
  const least = "5 × {vuv} × {b0}/({φ} × {αs} × min({fy}, 80000 psi))";
  sheet.atLeast("The area of the bars over the column", "as", least, "8.6.1.2");
}

/** The part of a moment that shear does not carry must pass in bending, within 1.5h of the column. */
function warnOfBending(connection: Connection, sheet: Worksheet, action: number, { clauses }: Edition): void {
  const { edges, eccentricity, fc, fy } = connection;
  const beside = 1.5 * sheet.value("h");
  const isShort = AXES.some((name, axis) => {
    const [side, overhang] = extentOf(connection, 1 - axis);
    const width = side + beside + (edges[1 - axis] ? Math.min(overhang, beside) : beside);
    const [rho, depth] = [sheet.value(`ρ${name}`), sheet.value(`d${name}`)];
    const strength = 0.9 * width * rho * fy * depth ** 2 * (1 - (0.59 * rho * fy) / fc);
    const arm = Math.abs((eccentricity?.[axis] ?? 0) - (edges[axis] ? sheet.value(`c${name}`) / 2 : 0));
    return (1 - sheet.value(`γv${name}`)) * action * arm > strength;
  });
  sheet.warn(
    isShort,
    `The bars within 1.5h of the column cannot carry their part of the moment (${clauses.bending}, recalled).`,
  );
}

function methodOf(edition: Edition): Method {
  const { year, title, clauses } = edition;
  return {
    title,
    reading: edition.reading,
    counts: [...IN_EVERY_CODE, "legs", "shearhead", ...ON_SOIL, ...PRESTRESSED, "integrity", "drift"],
    integrity: integrityAci(clauses.integrity, clauses.prestressedIntegrity),
    strip: (connection) => stripBeside(connection, 1.5 * (connection.model.slab.thickness + connection.thickening)),
    code: { capital: "cone", pitches: (d) => [0.75, 0.5].map((spacing) => [0.5 * d, spacing * d]) },
    run(connection, sheet) {
      const { model, basis, studs, fc, eccentricity } = connection;
      const { shearhead, column } = model;
      const action = actionOn(connection);
      if (basis === "design" && fc < WEAKEST_CONCRETE * 0.98)
        return "The code covers strengths from 17 MPa (2500 psi).";
      const wall = refusalOfWall(connection);
      if (wall) return wall;
      if (shearhead && year === 2019) return "It has no rule for shearheads.";
      if (shearhead && column.position !== "interior") return "Its shearhead rules are for interior columns.";
      const [section, fromMoment] = criticalSection(connection, sheet, clauses, openingRule(connection, edition));
      // The tendons' vertical component is a part of vc.
      const rule = { factor: "{b0} × {d}/{Ac}", line: section.whole, uplift: 0 };
      const relief = reliefOf(connection, sheet, { ...rule, sources: [clauses.soil, ""] });
      const stress = sheet.has("VEd,red") ? `${relief.action}/({b0} × {d})` : "{VEd}/{Ac}";
      if (action !== null) sheet.derive("vu", "MPa", stress, clauses.stress);
      if (action !== null && eccentricity) warnOfBending(connection, sheet, action, edition);
      const plain = plainSlab(connection, sheet, section, edition);
      sheet.warn(!!shearhead && !!studs, "Shear reinforcement beside a shearhead is not counted.");
      const reinforced = shearhead
        ? withShearhead(connection, sheet, shearhead, section, fromMoment)
        : studs && withLegs(connection, sheet, studs, section, edition);
      if (isPrestressed(connection)) checkBondedBars(connection, sheet, edition);
      else if (year === 2019) checkLeastBars(sheet, action);
      checkDrift(connection, sheet, edition);
      sheet.step("Resistance");
      return relief.atColumn(reinforced ? atLeastPlain(reinforced, plain) : plain);
    },
  };
}

export const aci2008 = methodOf(EDITION_2008);
export const aci2019 = methodOf(EDITION_2019);
