import type { Model, Pair } from "../model/types.js";
import { type Connection, connectionOf } from "./connection.js";
import { type Capacities, loadOf, mechanisms } from "./flexure/mechanisms.js";
import { armSection, hoggingMoments, saggingMoments } from "./flexure/section.js";
import { describeFactors } from "./inputs.js";
import { type Method, resistance } from "./method.js";
import type { Verdict } from "./verdict.js";
import { Worksheet } from "./worksheet.js";

function capacitiesOf({ model, basis, fc, fy, gammaC, gammaS }: Connection): Capacities {
  const { concrete, slab, shearhead } = model;
  // In a test, a face with few bars or none holds until it cracks.
  const cracking = basis === "mean" ? (concrete.ft * slab.thickness ** 2) / 6 : 0;
  return {
    hogging: hoggingMoments(model, fc / gammaC, fy / gammaS),
    sagging: saggingMoments(model, fc / gammaC, fy / gammaS).map((moment) => Math.max(moment, cracking)) as Pair,
    arm: shearhead ? (armSection(shearhead).plasticModulus * shearhead.fy) / gammaS : 0,
  };
}

function collapse(connection: Connection, sheet: Worksheet): Verdict {
  const capacities = capacitiesOf(connection);
  const sagging = connection.basis === "mean" ? "sagging, at least ft h²/6" : "sagging";
  sheet.step("Mechanisms, for a unit drop at the supports");
  ["x", "y"].forEach((name, axis) => {
    sheet.given(`m${name}`, "kNm/m", "hogging, plastic, with fc/γc and fy/γs", capacities.hogging[axis]);
    sheet.given(`m′${name}`, "kNm/m", sagging, capacities.sagging[axis]);
  });
  if (capacities.arm > 0) sheet.given("Mp", "kNm", "of an arm, over γs", capacities.arm);
  const loads = mechanisms(connection.model, capacities)
    .filter((mechanism) => Number.isFinite(loadOf(mechanism)))
    .map(({ name, work, travel }, index) => {
      const k = index + 1;
      sheet.given(`W${k}`, "kN", `${name}: Σ m l θ`, work);
      sheet.given(`δ${k}`, "", "how far the load moves", travel);
      sheet.derive(`V${k}`, "kN", `{W${k}}/{δ${k}}`);
      return `{V${k}}`;
    });
  return resistance(sheet, "flexure", "Vflex", `min(${loads.join(", ")})`, "");
}

export const yieldLine: Method = {
  title: "Yield-line flexural capacity",
  counts: ["shearhead", "legs", "prestressed legs"],
  reading: {},
  run(connection, sheet) {
    const { model, d, fc, fy } = connection;
    if (model.floor) return "It is for a specimen on supports, not for a floor.";
    const steel = (Math.max(sheet.value("asx"), sheet.value("asy")) * fy) / (d * fc);
    sheet.warn(steel > 0.5, "There is so much steel that the concrete may crush before it yields.");
    sheet.warn(model.design.span != null, "It is for the slab and supports of the model, not for the floor's span.");
    sheet.warn(
      model.support.at !== null,
      "The listed supports are taken as a line on the circle of their mean radius.",
    );
    describeFactors(connection, sheet);
    return collapse(connection, sheet);
  },
};

/**
 * The column's force at flexural collapse with mean strengths: the least of the mechanisms that the supports
 * allow. It is for the slab that the FE analysis solves, whatever the `design` section says.
 */
export function yieldLineLoadKn(model: Model): number {
  return collapse(connectionOf(model, "mean"), new Worksheet()).load / 1000;
}
