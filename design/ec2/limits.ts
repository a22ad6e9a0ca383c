// What limits a connection to EN 1992-1-1:2004, whatever its shear reinforcement.
import { AXES, actionOn, type Connection, extentOf, positionOf } from "../connection.js";
import { limitsInMm, shadowsOn } from "../control-perimeters.js";
import { hoggingMoment } from "../flexure/ratios.js";
import { lengthOf } from "../line.js";
import type { SideLimits } from "../long-sides.js";
import { resistance } from "../method.js";
import { coreOf, perimeterOf } from "../perimeter.js";
import { isOnSoil } from "../relief.js";
import type { Verdict } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { describeConcreteStrength } from "./concrete.js";
import { ANNEX } from "./rules.js";
import { type Check, openingRule } from "./section.js";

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

export function crushing({ connection, sheet, rules, limits }: Check): Verdict {
  sheet.step("Crushing at the face");
  facePerimeter(connection, sheet, limits);
  sheet.derive("ν", "", "0.6 × (1 − {fc}/(250 MPa))", "(6.6N)");
  describeConcreteStrength(connection, sheet, rules);
  sheet.given("Cmax", "", "national parameter", rules.vRdMax, "6.4.5(3)");
  sheet.derive("vRd,max", "MPa", "{Cmax} × {ν} × {fcd}", "6.4.5(3)");
  return resistance(sheet, "crushing", "VRd,max", "{vRd,max} × {u0} × {d}/{β}", "(6.53)");
}

/** β leaves out a moment towards the interior, which the strip beside the column must then carry in bending. */
export function momentTransfer(connection: Connection, sheet: Worksheet): Verdict[] {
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

export function checkLeastMoment({ connection, sheet, rules }: Check): void {
  const { model, wall } = connection;
  const share = rules.leastMoment?.[model.column.position];
  if (!share || wall || isOnSoil(model) || actionOn(connection) === null) return;
  sheet.step("Least bars");
  describeConcreteStrength(connection, sheet, rules);
  sheet.derive("fyd", "MPa", "{fy}/{γs}");
  sheet.given("ηm", "", "the least moment over VEd", share, ANNEX);
  for (const [axis, name] of AXES.entries()) {
    hoggingMoment(connection, sheet, `mRd,${name}`, axis);
    sheet.atLeast(`The moment of the bars along ${name} in kNm/m`, `mRd,${name}`, "{ηm} × {VEd}", ANNEX);
  }
}
