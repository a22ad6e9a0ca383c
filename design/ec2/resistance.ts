// EN 1992-1-1:2004 with A1:2014, 6.4 and 9.4.3. Every force here is the column's: a stress × perimeter × d, over β.
import type { ShearReinforcement } from "../../model/types.js";
import { AXES, type Connection, extentOf, positionOf } from "../connection.js";
import { controlPerimeter, limitsInMm, type OpeningRule, shadowsOn } from "../control-perimeters.js";
import { barRatios, stripBeside } from "../flexure/ratios.js";
import { describeFactors } from "../inputs.js";
import { lengthOf } from "../line.js";
import { borrowedLimits, type SideLimits } from "../long-sides.js";
import { IN_EVERY_CODE, type Method, NO_SHEARHEADS, NO_STRENGTH, resistance } from "../method.js";
import { coreOf, type Perimeter, perimeterOf } from "../perimeter.js";
import {
  beyondLegs,
  checkAnchorage,
  describeLegs,
  legArea,
  outermost,
  type Ring,
  ringsBetween,
  widestGap,
} from "../stud-rings.js";
import { atLeastPlain, type Verdict, weakest } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { eccentricityFactor } from "./beta.js";
import { READING } from "./reading.js";

/** kmax as A1:2014 recommends it. */
const MOST_GAIN = 1.5;

const openingRule = (d: number): OpeningRule => ({ within: 6 * d, words: "6d", source: "6.4.2(3)", widened: true });

/** Why the code gives no design value; for a mean value the same is a warning. */
export function outOfScope({ basis, fc, lightweight }: Connection, sheet: Worksheet, strongest = 90): string | null {
  const range = `The concrete is outside the Eurocode's range of 12 to ${strongest} MPa.`;
  const reason = lightweight ? "The Eurocode's rules for lightweight concrete are not implemented." : range;
  if (!lightweight && fc >= 12 && fc <= strongest) return null;
  sheet.warnings.push(reason);
  return basis === "design" ? reason : null;
}

function shearStress({ model }: Connection, sheet: Worksheet, suffix: string): number {
  sheet.derive(`ρl${suffix}`, "", `min(√({ρx${suffix}} × {ρy${suffix}}), 0.02)`, "6.4.4(1)");
  const inPlane = model.design.sigmaCp === 0 ? "" : " + {k1} × {σcp}";
  const equation = `max({CRd,c} × {k} × (100 × {ρl${suffix}} × {fc})^(1/3), {vmin})${inPlane}`;
  return sheet.empirical(`vRd,c${suffix}`, "MPa", equation, "(6.47)");
}

/** v_Rd,c */
export function concreteStress(connection: Connection, sheet: Worksheet): number {
  const { ec2, sigmaCp } = connection.model.design;
  sheet.step("Concrete");
  describeFactors(connection, sheet);
  sheet.derive("k", "", "min(1 + √(200 mm/{d}), 2)", "6.4.4(1)");
  sheet.given("CRk,c", "", "national parameter", ec2.CRdc, "6.4.4(1)");
  sheet.derive("CRd,c", "", "{CRk,c}/{γc}", "6.4.4(1)");
  sheet.given("Cmin", "", "national parameter", ec2.vMin, "6.4.4(1)");
  sheet.empirical("vmin", "MPa", "{Cmin} × {k}^1.5 × √{fc}", "6.4.4(1)");
  if (sigmaCp !== 0) {
    sheet.given("k1", "", "national parameter", ec2.k1, "6.4.4(1)");
    sheet.given("σc", "MPa", "in-plane compression", sigmaCp);
    const counted = sheet.derive("σcp", "MPa", "min({σc}, 0.2 × {fc}/{γc})", "6.2.2(1)");
    sheet.warn(counted < sigmaCp, `σcp counts up to 0.2 fcd = ${Number(counted.toFixed(2))} MPa.`);
  }
  return shearStress(connection, sheet, "");
}

/** u0; at an edge or corner a round column counts as the square of equal perimeter. */
function facePerimeter(connection: Connection, sheet: Worksheet, limits?: SideLimits): void {
  const { support, edges, d } = connection;
  const round = support.shape === "circle";
  const [cx, cy] = AXES.map((name, axis) => {
    if (round) return "π × {D}/4";
    return limits ? `min({c${name}}, ${limits[axis]})` : `{c${name}}`;
  });
  const [across, along] = edges[0] ? [cx, cy] : [cy, cx];
  const equation = {
    interior: round ? "π × {D}" : `2 × (${cx} + ${cy})`,
    edge: `${along} + min(3 × {d}, 2 × ${across})`,
    corner: `min(3 × {d}, ${cx} + ${cy})`,
  }[positionOf(connection)];
  const shadows = shadowsOn(connection, openingRule(d));
  const face =
    shadows.length > 0 ? perimeterOf(connection, coreOf(support), 0, limitsInMm(sheet, limits), shadows) : null;
  if (face) sheet.given("Δu0", "mm", "between the tangents to the openings", lengthOf(face.shaded), "6.4.2(3)");
  sheet.derive("u0", "mm", face ? `${equation} − {Δu0}` : equation, "6.4.5(3)");
}

function crushing(connection: Connection, sheet: Worksheet, limits?: SideLimits): Verdict {
  const { ec2 } = connection.model.design;
  sheet.step("Crushing at the face");
  facePerimeter(connection, sheet, limits);
  sheet.derive("ν", "", "0.6 × (1 − {fc}/(250 MPa))", "(6.6N)");
  sheet.given("αcc", "", "national parameter", connection.basis === "design" ? ec2.alphaCc : 1, "3.1.6(1)");
  sheet.derive("fcd", "MPa", "{αcc} × {fc}/{γc}", "(3.15)");
  sheet.given("Cmax", "", "national parameter", ec2.vRdMax, "6.4.5(3)");
  sheet.derive("vRd,max", "MPa", "{Cmax} × {ν} × {fcd}", "6.4.5(3)");
  return resistance(sheet, "crushing", "VRd,max", "{vRd,max} × {u0} × {d}/{β}", "(6.53)");
}

/** β leaves out a moment towards the interior, which the strip beside the column must then carry in bending. */
function momentTransfer(connection: Connection, sheet: Worksheet): Verdict[] {
  const { edges, eccentricity } = connection;
  const toEdge = (axis: number): string =>
    extentOf(connection, axis)[1] > 0 ? `({c${AXES[axis]}} + {a${AXES[axis]}})` : `{c${AXES[axis]}}`;
  return AXES.flatMap((name, axis) => {
    if (!edges[axis] || !eccentricity?.[axis]) return [];
    sheet.step("Moment transfer");
    const width = `${toEdge(1 - axis)} + ${toEdge(axis)}${edges[1 - axis] ? "/2" : ""}`;
    sheet.derive(`be,${name}`, "mm", width, "Figure 9.9");
    // The code's 0.17 has γc = 1.5 in it.
    sheet.derive(`Mt,${name}`, "kNm", `0.17 × {be,${name}} × {d}² × {fc} × 1.5/{γc}`, "I.1.2(5)");
    return resistance(sheet, "flexure", `VRd,M${name}`, `{Mt,${name}}/|{e${name}}|`, "I.1.2(5)");
  });
}

function checkDetailing(connection: Connection, sheet: Worksheet, rings: Ring[]): void {
  sheet.given(
    "st,1",
    "mm",
    "the widest gap between legs within u1",
    widestGap(ringsBetween(rings, 0, 2 * connection.d)),
  );
  sheet.given("st", "mm", "the widest gap in the last ring", outermost(rings).widestGap);
  sheet.derive("Aleg", "mm²", "π × {φw}²/4");
  const slope = "(1.5 × sin({α}) + sin(90° − {α}))";
  sheet.empirical("Asw,min", "mm²", `0.08 × √{fc}/{fyw} × {sr} × min({st}, 2 × {d})/${slope}`, "(9.11)");
  sheet.atLeast("With shear reinforcement, the slab's thickness", "h", "200 mm", "9.3.2(1)");
  sheet.atLeast("The number of rings", "nr", "2", "9.4.3", "rings");
  sheet.atLeast("The distance to the first ring", "s0", "0.3 × {d}", "Figure 9.10");
  sheet.atMost("The distance to the first ring", "s0", "0.5 × {d}", "9.4.3");
  sheet.atMost("The spacing of the rings", "sr", "0.75 × {d}", "9.4.3");
  sheet.atMost("The gap between legs within u1", "st,1", "1.5 × {d}", "9.4.3", "legs");
  sheet.atLeast("The area of a leg", "Aleg", "{Asw,min}", "9.4.3", "thicker");
  sheet.atLeast("The legs' angle", "α", "45°", "9.2.2(1)");
  checkAnchorage(connection, sheet);
}

function legStress(sheet: Worksheet): void {
  sheet.empirical("fywd,ef", "MPa", "min(250 + 0.25 × {d}, {fyw}/{γs})", "(6.52)");
}

function reinforced(connection: Connection, sheet: Worksheet, studs: ShearReinforcement, u1: Perimeter): Verdict {
  const { model, basis, d } = connection;
  const { kMax, kOut } = model.design.ec2;
  const rings = describeLegs(connection, sheet, studs);
  checkDetailing(connection, sheet, rings);
  legArea(connection, sheet, "Asw", rings, "one ring", ["u1", u1]);
  sheet.derive("n", "", "min(1.5 × {d}/{sr}, {nr})", "(6.52)");
  legStress(sheet);
  sheet.derive("vRd,cs", "MPa", "0.75 × {vRd,c} + {n} × {Asw} × {fywd,ef} × sin({α})/({u1} × {d})", "(6.52)");
  const limits = [resistance(sheet, "inside", "VRd,cs", "{vRd,cs} × {u1} × {d}/{β}", "(6.38)", "thicker")];
  const gain = kMax ?? (basis === "design" ? MOST_GAIN : null);
  if (gain !== null) {
    sheet.given("kmax", "", "national parameter", gain, "6.4.5(1)");
    limits.push(resistance(sheet, "inside", "VRd,cs,max", "{kmax} × {VRd,c}", "(6.52)"));
  }
  sheet.given("kout", "", "national parameter", kOut, "6.4.5(4)");
  const [, remedy] = beyondLegs(connection, sheet, "uout,ef", rings, {
    ...{ distance: "{kout} × {d}", source: "Figure 6.22" },
    ...{ gap: [2 * d, "2d"], openings: openingRule(d) },
  });
  const suffix = model.reinforcement.zones.length > 0 ? ",out" : "";
  if (suffix) {
    barRatios(connection, sheet, stripBeside(connection, 3 * d), outermost(rings).distance + kOut * d, suffix);
    shearStress(connection, sheet, suffix);
  }
  const outside = resistance(sheet, "outside", "VRd,out", `{vRd,c${suffix}} × {uout,ef} × {d}/{β}`, "6.4.5(4)", remedy);
  return weakest([...limits, outside]);
}

export const eurocode2: Method = {
  title: "EN 1992-1-1:2004",
  reading: READING,
  counts: [...IN_EVERY_CODE, "legs", "in-plane stress"],
  code: {
    capital: "thickening",
    pitches: (d) => [[0.5 * d, 0.75 * d]],
    required({ fyw }, sheet, spacing) {
      sheet.derive("vEd", "MPa", "{β} × {VEd}/({u1} × {d})", "(6.38)");
      sheet.given("fyw", "MPa", "of the studs, characteristic", fyw);
      sheet.given("sr", "mm", "between rings", spacing, "9.4.3");
      legStress(sheet);
      sheet.derive("uout", "mm", "{β} × {VEd}/({vRd,c} × {d})", "(6.54)");
      sheet.derive("Asw", "mm²", "max({vEd} − 0.75 × {vRd,c}, 0 MPa) × {u1} × {sr}/(1.5 × {fywd,ef})", "(6.52)");
    },
  },
  run(connection, sheet) {
    const { model, basis, studs, d, fy } = connection;
    const refusal = model.shearhead ? NO_SHEARHEADS : outOfScope(connection, sheet);
    if (refusal) return refusal;
    sheet.warn(basis === "design" && (fy < 400 || fy > 600), "The code is for bars with fyk from 400 to 600 MPa.");
    sheet.step("Control perimeter");
    const limits = borrowedLimits(connection, sheet);
    const u1 = controlPerimeter(connection, sheet, "u1", {
      distance: 2,
      limits,
      source: "6.4.2",
      openings: openingRule(d),
    });
    if (!(eccentricityFactor(connection, sheet, u1) > 0)) return NO_STRENGTH;
    if (basis === "design" && model.design.VEd != null)
      sheet.derive("vEd", "MPa", "{β} × {VEd}/({u1} × {d})", "(6.38)");
    if (concreteStress(connection, sheet) <= 0) return NO_STRENGTH;
    const plain = resistance(sheet, "punching", "VRd,c", "{vRd,c} × {u1} × {d}/{β}", "(6.38)");
    const atFace = crushing(connection, sheet, limits);
    const bending = momentTransfer(connection, sheet);
    const punching = studs ? atLeastPlain(reinforced(connection, sheet, studs, u1), plain) : plain;
    return weakest([punching, atFace, ...bending]);
  },
};
