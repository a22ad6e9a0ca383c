// The first lines of every calculation, and the warnings of what a method leaves out.
import { AXES, actionOn, type Connection, extentOf, isOblong, spansOf } from "./connection.js";
import { hasLightUBars, whyUnanchored } from "./flexure/added-bars.js";
import { barRatios, stripBeside } from "./flexure/ratios.js";
import { areaPerWidth, tensionDepths } from "./flexure/section.js";
import type { Method } from "./method.js";
import { OWN } from "./provenance.js";
import type { Worksheet } from "./worksheet.js";

/** The least modulus of a reinforcing steel, MPa. */
const STEEL_MODULUS = 180_000;

function describeSupport(connection: Connection, sheet: Worksheet): void {
  const { model, support, edges, wall } = connection;
  const column = wall ? "what counts of the wall" : "the column";
  const name = support === model.column ? column : "the drop or capital";
  if (support.shape === "circle") sheet.given("D", "mm", `the diameter of ${name}`, support.size[0]);
  for (const [axis, along] of AXES.entries()) {
    const [inSlab, overhang] = extentOf(connection, axis);
    const cut = inSlab < support.size[axis] ? ", to the free edge" : "";
    if (support.shape !== "circle" || edges[0] || edges[1]) {
      sheet.given(`c${along}`, "mm", `${name} along ${along}${cut}`, inSlab);
    }
    if (overhang > 0) sheet.given(`a${along}`, "mm", `from its face to the free edge at −${along}`, overhang);
  }
}

export function describeInputs(connection: Connection, sheet: Worksheet, method: Method): void {
  const { model, basis, thickening, d, fc, fy, eccentricity } = connection;
  const { reinforcement, slab } = model;
  const kind = basis === "mean" ? "mean" : "characteristic";
  const deepened = thickening > 0 ? ", with the drop or capital" : "";
  sheet.step("Connection");
  describeSupport(connection, sheet);
  sheet.given("h", "mm", `the slab's thickness${deepened}`, slab.thickness + thickening);
  const depths = tensionDepths(reinforcement);
  for (const [axis, name] of AXES.entries()) {
    sheet.given(`d${name}`, "mm", `the depth of the bars along ${name}${deepened}`, depths[axis] + thickening);
    sheet.given(`as${name}`, "mm²/m", `the tension bars along ${name}`, areaPerWidth(reinforcement.tension[name]));
  }
  sheet.derive("d", "mm", "({dx} + {dy})/2");
  if (method.counts.includes("zones")) {
    barRatios(connection, sheet, method.strip?.(connection) ?? stripBeside(connection, 3 * d), 2 * d);
  }
  sheet.warn(
    hasLightUBars(model),
    "The top bars end straight and count in full, though the U-bars that anchor them have less area: check the edge.",
  );
  sheet.given("fc", "MPa", `concrete, ${kind}`, fc);
  sheet.given("fy", "MPa", `bars, ${kind}`, fy);
  const action = actionOn(connection);
  if (action !== null) sheet.given("VEd", "kN", "the design shear force", action);
  for (const [axis, e] of (eccentricity ?? []).entries()) {
    sheet.given(`e${AXES[axis]}`, "mm", `M/V along ${AXES[axis]}, from the column's centre`, e);
  }
}

export function describeFactors({ gammaC, gammaS }: Connection, sheet: Worksheet): void {
  sheet.given("γc", "", "for concrete", gammaC);
  sheet.given("γs", "", "for steel", gammaS);
}

/** The lines fcd, fyd and Es, for bending. */
export function describeStrengths(connection: Connection, sheet: Worksheet): void {
  describeFactors(connection, sheet);
  sheet.derive("fcd", "MPa", "{fc}/{γc}");
  sheet.derive("fyd", "MPa", "{fy}/{γs}");
  sheet.given("Es", "MPa", "the bars' modulus", connection.model.reinforcement.Es);
}

export function warnOfOblongBay({ model }: Connection, sheet: Worksheet): void {
  const spans = spansOf(model);
  sheet.warn(
    !!spans && isOblong(spans),
    "rs = 0.22 L is for a ratio of spans Lx/Ly from 0.5 to 2, and this floor's is outside that (Model Code 2010, 7.3.5.4, recalled).",
  );
}

/** Why a method that is right for the geometry still gives no value. */
export function objectionTo({ model, basis, fc }: Connection): string | null {
  if (basis === "mean") return null;
  if (fc < 5) return "fc − 8 MPa is too low to design with; give design.fck.";
  return model.reinforcement.type === "frp"
    ? "It is for steel bars, and has no design rule for FRP."
    : whyUnanchored(model);
}

export function checkModulus({ model, basis }: Connection, sheet: Worksheet): void {
  const { reinforcement } = model;
  if (reinforcement.type === "frp" || reinforcement.Es < STEEL_MODULUS) {
    sheet.warnings.push("It assumes steel bars that yield; with FRP or a low Es the slab may carry much less.");
    sheet.given("Es", "MPa", "the bars' modulus", reinforcement.Es);
    if (basis === "design")
      sheet.atLeast("The bars' modulus Es", "Es", `${STEEL_MODULUS} MPa`, `${OWN}'s limit for steel`);
  }
}
