// EN 1992-1-1:2023, 8.4 and 12.5.1. Every force here is the column's: a stress × perimeter × dv, over βe.

import { hasAddedBars } from "../../model/bars.js";
import type { ShearReinforcement } from "../../model/types.js";
import {
  AXES,
  actionOn,
  type Connection,
  equivalentRadius,
  isOblong,
  positionOf,
  roughness,
  spansOf,
} from "../connection.js";
import { controlPerimeter, gross, type OpeningRule } from "../control-perimeters.js";
import { barRatios, stripBeside } from "../flexure/ratios.js";
import { integrity2023 } from "../integrity.js";
import { centroidOf, widthsOf } from "../line.js";
import { sidesUpTo } from "../long-sides.js";
import { IN_EVERY_CODE, type Method, NO_SHEARHEADS, ON_SOIL, PRESTRESSED, resistance } from "../method.js";
import { coreOf, type Perimeter, perimeterOf } from "../perimeter.js";
import { describeEccentricity, describeStress, isStressed, uplift } from "../prestress.js";
import { anyOf } from "../provenance.js";
import { isOnSoil, reliefOf, roomOnPad } from "../relief.js";
import { findRoot } from "../roots.js";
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
import { chosenBeta } from "./beta.js";
import { outOfScope } from "./concrete.js";

const GAMMA_V = 1.4;

const READING = {
  secondary: anyOf(
    "8.2.1(4); (8.20), 8.4.1(2); 8.4.2(3); Table 4.3; Table 8.3; (8.92); (8.94); (8.95); (8.96); (8.97); (8.98)",
    "(8.99) to (8.103); (8.104); (8.105); (8.106); (8.107); (8.108); (8.109); (8.110), (8.111); (8.112); 12.5.1",
    "(12.7) to (12.9); (12.10); (12.11); (12.12)",
  ),
};

function openingRule(d: number): OpeningRule {
  return { within: 5.5 * d, words: "5d from the control perimeter", source: "8.4.2" };
}

function refinedBeta(connection: Connection, sheet: Worksheet, { whole }: Perimeter, symbol: string): number {
  const { basis, edges } = connection;
  const design = basis === "design";
  const [centroid, widths] = [centroidOf(whole), widthsOf(whole)];
  const position = positionOf(connection);
  const [ex, ey] = AXES.map((name, axis) => {
    sheet.given(`b${name}`, "mm", `the width of b0,5 along ${name}`, widths[axis]);
    if (centroid[axis] === 0) return `{e${name}}`;
    sheet.given(`${name}0`, "mm", "from the column's centre to the centroid of b0,5", centroid[axis]);
    return `{e${name}} − {${name}0}`;
  });
  sheet.derive("bb", "mm", "√({bx} × {by})", "Table 8.3");
  const equations = {
    interior: "√({ex}² + {ey}²)",
    edge: edges[0] ? `0.5 × |${ex}| + |${ey}|` : `0.5 × |${ey}| + |${ex}|`,
    corner: `0.27 × (|${ex}| + |${ey}|)`,
  };
  sheet.derive("eb", "mm", equations[position], "Table 8.3");
  return sheet.derive(symbol, "", design ? "max(1 + 1.1 × {eb}/{bb}, 1.05)" : "1 + 1.1 × {eb}/{bb}", "Table 8.3");
}

function eccentricityFactor(connection: Connection, sheet: Worksheet, basic: Perimeter): number {
  const { model, basis, eccentricity } = connection;
  const refined = (symbol: string): number =>
    eccentricity ? refinedBeta(connection, sheet, basic, symbol) : sheet.given(symbol, "", "concentric load", 1);
  const isKnown = eccentricity || (basis === "mean" && model.column.position === "interior");
  return chosenBeta(connection, sheet, ["βe", "Table 8.3"], isKnown ? refined : null);
}

/** The length that sets the size effect: d, or less where the moment changes sign near the column. */
function sizeLength({ model, basis, d }: Connection, sheet: Worksheet): string {
  const spans = spansOf(model);
  if (basis === "design" && (!spans || isOblong(spans))) return "{d}";
  if (spans) {
    for (const [axis, name] of AXES.entries()) sheet.given(`L${name}`, "mm", `the span along ${name}`, spans[axis]);
    sheet.derive("ap", "mm", "max(0.22 × √({Lx} × {Ly}), {d})", "(8.98)");
  } else sheet.given("ap", "mm", "the supports' radius, by equal area", Math.max(equivalentRadius(model.support), d));
  sheet.derive("apd", "mm", "min(√({ap} × {d}/8), {d})", "(8.97)");
  return "{apd}";
}

/** kpp, by which an in-plane force changes kpb. */
function axialFactor(connection: Connection, sheet: Worksheet, gradient: string): void {
  const source = "(8.99) to (8.103)";
  describeStress(connection, sheet);
  describeEccentricity(connection, sheet);
  for (const name of AXES) {
    const kN = `√(1 + 0.47 × |{σc${name}}| × (1 + 6 × {ep${name}}/{d})/((1 − ${gradient}) × √{fc}))`;
    sheet.empirical(`kpp,${name}`, "", sheet.value(`σc${name}`) < 0 ? `1/${kN}` : kN, source);
  }
  sheet.derive("kpp", "", "√({kpp,x} × {kpp,y})", source);
  sheet.derive("kpb", "", "{kpp} × {kpb,0}", "8.4.3(4)");
}

/** `gradient` is b0/b0,5 without the openings, which must not raise kpb. */
function concreteStress(connection: Connection, sheet: Worksheet, gradient: string): void {
  const { model, basis, gammaS } = connection;
  sheet.step("Concrete");
  sheet.given("γV", "", "for shear", basis === "design" ? (model.design.gammaV ?? GAMMA_V) : 1, "Table 4.3");
  sheet.given("γs", "", "for steel", gammaS);
  sheet.given("Dlower", "mm", "the aggregate's size", roughness(connection));
  sheet.derive("ddg", "mm", "min(16 mm + {Dlower} × min((60 MPa/{fc})², 1), 40 mm)", "8.2.1(4)");
  sheet.derive("ρl", "", "√({ρx} × {ρy})", "(8.95)");
  const stressed = isStressed(connection);
  sheet.derive(stressed ? "kpb,0" : "kpb", "", `min(max(3.6 × √(1 − ${gradient}), 1), 2.5)`, "(8.96)");
  if (stressed) axialFactor(connection, sheet, gradient);
  const uncapped = `0.6/{γV} × {kpb} × (100 × {ρl} × {fc} × {ddg}/${sizeLength(connection, sheet)})^(1/3)`;
  sheet.empirical("τRd,c", "MPa", `min(${uncapped}, 0.5/{γV} × √{fc})`, "(8.94)");
  sheet.derive("fyd", "MPa", "{fy}/{γs}");
  sheet.empirical(
    "τRdc,min",
    "MPa",
    `11/{γV} × √({fc} × {ddg}/({fyd} × {d}))${stressed ? " × min({kpp}, 1)" : ""}`,
    "(8.20), 8.4.1(2)",
  );
}

function checkDetailing(connection: Connection, sheet: Worksheet, headed: boolean, rings: Ring[]): void {
  sheet.given("st", "mm", "the widest gap between legs within 2d", widestGap(ringsBetween(rings, 0, 2 * connection.d)));
  sheet.atLeast("With shear reinforcement, the slab's thickness", "h", "200 mm", "12.4.2");
  sheet.atLeast("The number of rings", "nr", "2", "12.5.1", "rings");
  sheet.atLeast("The distance to the first ring", "s0", "0.3 × {d}", "12.5.1, least distance");
  sheet.atMost("The distance to the first ring", "s0", "0.5 × {d}", "12.5.1");
  sheet.atMost("The spacing of the rings", "sr", `${isOnSoil(connection.model) ? 0.5 : 0.75} × {d}`, "12.5.1");
  sheet.atMost("The gap between legs within 2d", "st", "1.5 × {d}", "12.5.1", "legs");
  sheet.atMost("The legs' diameter", "φw", `${headed ? 16 : 10} mm × √({d}/(200 mm))`, "(12.7) to (12.9)", "thinner");
  sheet.atLeast("The legs' angle", "α", "45°", "12.3.3");
  checkAnchorage(connection, sheet);
}

/** τRd,cs under the stress `under`, which it depends on. */
function reinforcedStress(sheet: Worksheet, under: string, suffix: string): void {
  const [concrete, steel] = [`ηc${suffix}`, `ηs${suffix}`];
  sheet.derive(concrete, "", `{τRd,c}/max({${under}}, {τRd,c})`, "(8.105)");
  sheet.derive(
    steel,
    "",
    `min({d}/(150 × {φw}) + √(15 × {ddg}/{d}) × (1/({${concrete}} × {kpb}))^1.5, 0.8)`,
    "(8.106)",
  );
  sheet.derive(`τRd,cs${suffix}`, "MPa", `max({${concrete}} × {τRd,c} + {${steel}} × {τw}, {τw})`, "(8.104)");
}

/** The stress at which τEd = τRd,cs. */
function stressAtFailure(sheet: Worksheet): number {
  const [concrete, steel, d, leg, ddg, kpb] = ["τRd,c", "τw", "d", "φw", "ddg", "kpb"].map((line) => sheet.value(line));
  const excess = (stress: number): number => {
    const etaC = concrete / stress;
    const etaS = Math.min(d / (150 * leg) + Math.sqrt((15 * ddg) / d) * (etaC * kpb) ** -1.5, 0.8);
    return stress - Math.max(etaC * concrete + etaS * steel, steel);
  };
  return findRoot(excess, concrete, concrete + steel);
}

function reinforced(connection: Connection, sheet: Worksheet, studs: ShearReinforcement, basic: Perimeter): Verdict {
  const { model, d } = connection;
  const headed = studs.type === "studs";
  const rings = describeLegs(connection, sheet, studs);
  checkDetailing(connection, sheet, headed, rings);
  legArea(connection, sheet, "Asw", rings, "one ring", ["b0,5", basic]);
  sheet.derive("sr,m", "mm", "max({s0} + {sr}/2, {sr})", "under (8.107)");
  sheet.derive("ρw", "", "{Asw}/({sr,m} × {b0,5})", "(8.107)");
  sheet.derive("τw", "MPa", "{ρw} × {fyw}/{γs} × sin({α})", "(8.104)");
  if (actionOn(connection) !== null) reinforcedStress(sheet, "τEd", "");
  sheet.given("τR", "MPa", "the stress that equals its own τRd,cs, by iteration", stressAtFailure(sheet));
  reinforcedStress(sheet, "τR", ",R");
  const inside = resistance(sheet, "inside", "VRd,cs", "{τRd,cs,R} × {b0,5} × {d}/{βe}", "(8.92)", "thicker");
  sheet.derive("ηsys", "", `max(${headed ? "0.70" : "0.50"} + 0.63 × ({b0}/{d})^0.25, 1)`, "(8.110), (8.111)");
  sheet.derive("τRd,max", "MPa", "{ηsys} × {τRd,c}", "(8.109)");
  const crushing = resistance(sheet, "crushing", "VRd,max", "{τRd,max} × {b0,5} × {d}/{βe}", "(8.92)");

  const depth = sheet.derive("dv,out", "mm", "max({d} − {zb}, 0 mm)", "(8.108)");
  const [, remedy] = beyondLegs(connection, sheet, "b0,5,out", rings, {
    ...{ distance: "{dv,out}/2", source: "8.4.4" },
    ...{ gap: [3 * depth, "3 dv,out"], openings: openingRule(d) },
  });
  const curtailed = hasAddedBars(model.reinforcement);
  if (curtailed)
    barRatios(connection, sheet, stripBeside(connection, 3 * d), outermost(rings).distance + depth, ",out");
  const bars = curtailed ? " × min(√({ρx,out} × {ρy,out})/{ρl}, 1)^(1/3)" : "";
  const equation = `{τRd,c} × √({b0,5} × {b0,5,out}) × {dv,out}/{βe}${bars}`;
  return weakest([inside, crushing, resistance(sheet, "outside", "VRd,out", equation, "(8.112)", remedy)]);
}

export const secondGeneration: Method = {
  title: "EN 1992-1-1:2023",
  counts: [...IN_EVERY_CODE, "legs", "walls", ...ON_SOIL, ...PRESTRESSED, "in-plane force", "integrity"],
  countsTension: true,
  integrity: integrity2023,
  reading: READING,
  code: { capital: "cone", pitches: (d) => [0.75, 0.5].map((spacing) => [0.5 * d, spacing * d]) },
  run(connection, sheet) {
    const { model, basis, studs, d, fy } = connection;
    const refusal = model.shearhead ? NO_SHEARHEADS : outOfScope(connection, sheet, 100);
    if (refusal) return refusal;
    sheet.warn(basis === "design" && (fy < 400 || fy > 700), "The code is for bars with fyk from 400 to 700 MPa.");
    sheet.step("Control perimeter, with dv = d");
    const rule = { source: "8.4.2(3)", limits: sidesUpTo(connection, 3, 1.5), openings: openingRule(d) };
    const face = controlPerimeter(connection, sheet, "b0", { ...rule, distance: 0 });
    const basic = controlPerimeter(connection, sheet, "b0,5", { ...rule, distance: 0.5 });
    eccentricityFactor(connection, sheet, basic);
    const reliefRule = {
      factor: "{βe}",
      uplift: uplift(connection, d / 2),
      sources: ["8.4.2(5)", "8.4.2(5)"] as [string, string],
    };
    // Without legs the crack is flatter, and the soil within 0.67 dv is deducted.
    const flatter = isOnSoil(model) && roomOnPad(connection) > 0.67 * d;
    const line = flatter ? perimeterOf(connection, coreOf(connection.support), 0.67 * d).whole : basic.whole;
    const relief = reliefOf(connection, sheet, { ...reliefRule, line });
    const withLegs =
      studs && flatter ? reliefOf(connection, sheet, { ...reliefRule, line: basic.whole, tag: ",s" }) : relief;
    if (actionOn(connection) !== null) sheet.derive("τEd", "MPa", `${withLegs.action}/({b0,5} × {d})`, "(8.92)");
    concreteStress(connection, sheet, `${gross("b0", face)}/${gross("b0,5", basic)}`);
    const equation = "max({τRd,c}, {τRdc,min}) × {b0,5} × {d}/{βe}";
    const plain = relief.atColumn(resistance(sheet, "punching", "VRd,c", equation, "(8.92)"));
    return studs ? atLeastPlain(withLegs.atColumn(reinforced(connection, sheet, studs, basic)), plain) : plain;
  },
};
