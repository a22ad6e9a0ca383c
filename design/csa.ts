// Two-way shear to CSA A23.3-19, 13.3. The section and the moment's stress on it are those of ACI 318.
import type { ShearReinforcement } from "../model/types.js";
import { checkStudHeight } from "./aci318/legs.js";
import { criticalSection, effectiveArea, momentStress } from "./aci318/section.js";
import { actionOn, type Connection, positionOf } from "./connection.js";
import { gross, type OpeningRule } from "./control-perimeters.js";
import { integrityCsa } from "./integrity.js";
import { refusalOfWall } from "./long-sides.js";
import { IN_EVERY_CODE, type Method, NO_SHEARHEADS, resistance } from "./method.js";
import type { Perimeter } from "./perimeter.js";
import { anyOf } from "./provenance.js";
import { beyondLegs, checkAnchorage, describeLegs, legArea } from "./stud-rings.js";
import { atLeastPlain, ROUND_OFF, type Verdict, weakest } from "./verdict.js";
import type { Worksheet } from "./worksheet.js";

const CLAUSES = { section: "13.3.3", share: "13.3.5", stress: "13.3.5" };
const POSITION_FACTOR = { interior: 4, edge: 3, corner: 2 };
const [PHI_CONCRETE, PHI_STEEL] = [0.65, 0.85];
const LOW_DENSITY = 0.75;

function openingRule({ model, thickening }: Connection): OpeningRule {
  return { within: 10 * (model.slab.thickness + thickening), words: "10h", source: "13.3.3.4" };
}

function plainSlab(connection: Connection, sheet: Worksheet, section: Perimeter): Verdict {
  const { basis, support, d, lightweight } = connection;
  const [design, position] = [basis === "design", positionOf(connection)];
  sheet.step("Concrete");
  sheet.given("φc", "", "for concrete", design ? PHI_CONCRETE : 1, "8.4.2");
  sheet.given("λ", "", lightweight ? "low density" : "normal density", lightweight ? LOW_DENSITY : 1, "8.6.5");
  sheet.empirical("F", "MPa", `{λ} × {φc} × ${design ? "min(√{fc}, 8)" : "√{fc}"}`, "13.3.4.2");
  if (d > 300) sheet.derive("kd", "", "1300 mm/(1000 mm + {d})", "13.3.4");
  else sheet.given("kd", "", "no size effect up to d = 300", 1, "13.3.4");
  if (support.shape === "circle") sheet.given("βc", "", "long side/short side", 1);
  else sheet.derive("βc", "", "max({cx}/{cy}, {cy}/{cx})", "13.3.4");
  sheet.given("αs", "", `${position} column`, POSITION_FACTOR[position], "13.3.4");
  const factor = `min(0.38, 0.19 × (1 + 2/{βc}), 0.19 + {αs} × {d}/${gross("b0", section)})`;
  sheet.derive("vc", "MPa", `${factor} × {kd} × {F}`, "13.3.4");
  return resistance(sheet, "punching", "Vr,c", "{vc} × {Ac}", "13.3.4");
}

function withLegs(connection: Connection, sheet: Worksheet, studs: ShearReinforcement, section: Perimeter): Verdict {
  const headed = studs.type === "studs";
  const [concrete, most, clause] = headed ? [0.28, 0.75, "13.3.8"] : [0.19, 0.55, "13.3.9"];
  const rings = describeLegs(connection, sheet, studs);
  sheet.given("φs", "", "for steel", connection.basis === "design" ? PHI_STEEL : 1, "8.4.3");
  legArea(connection, sheet, "Avs", rings, "one ring", ["b0", section]);
  sheet.derive("vs", "MPa", "min({d}/{sr}, {nr}) × {φs} × {Avs} × min({fyw}, 500 MPa)/({b0} × {d})", "13.3.8.5");
  // The factors of a long or a large column bound the concrete's part here too.
  sheet.derive("vc,in", "MPa", `min(${concrete} × {kd} × {F}, {vc})`, clause);
  const inside = resistance(sheet, "inside", "Vr,in", "({vc,in} + {vs}) × {Ac}", clause, "thicker");
  const crushing = resistance(sheet, "crushing", "Vr,max", `${most} × {F} × {Ac}`, clause);
  const rule = { distance: "{d}/2", source: "13.3.8", openings: openingRule(connection) };
  const [outer, remedy] = beyondLegs(connection, sheet, "b0,out", rings, rule);
  effectiveArea(sheet, "Ac,out", "b0,out", momentStress(connection, sheet, outer, CLAUSES, false), CLAUSES.stress);
  const outside = resistance(sheet, "outside", "Vr,out", "0.19 × {kd} × {F} × {Ac,out}", "13.3.8", remedy);
  const verdict = weakest([inside, outside, crushing]);

  const isWide =
    headed && (actionOn(connection) ?? verdict.load) <= sheet.work("0.56 × {F} × {Ac}").value * (1 + ROUND_OFF);
  sheet.derive("ls", "mm", "{s0} + ({nr} − 1) × {sr}");
  sheet.given("st", "mm", "the widest gap in the first ring", rings[0].widestGap);
  sheet.atMost("The distance to the first ring", "s0", headed ? "0.4 × {d}" : "{d}/4", clause);
  sheet.atMost("The spacing of the rings", "sr", isWide ? "0.75 × {d}" : "0.5 × {d}", clause);
  sheet.atLeast("The distance to the last ring", "ls", "2 × {d}", "13.3.8", "rings");
  sheet.atMost("The gap in the first ring", "st", "2 × {d}", "13.3.8.6", "legs");
  sheet.atLeast("The legs' angle", "α", "90°", "13.3.8.1");
  checkAnchorage(connection, sheet);
  if (headed) checkStudHeight(connection, sheet, "13.3.8.7");
  else sheet.atLeast("With stirrups, the slab's thickness", "h", "300 mm", clause);
  return verdict;
}

export const csa: Method = {
  title: "CSA A23.3-19",
  reading: { secondary: anyOf("13.3.4; 13.3.5; 13.3.8; ACI 421.1R") },
  counts: [...IN_EVERY_CODE, "legs", "integrity"],
  integrity: integrityCsa,
  code: { capital: "cone", pitches: (d) => [0.75, 0.5].map((spacing) => [0.4 * d, spacing * d]) },
  run(connection, sheet) {
    const { model, basis, studs, fc } = connection;
    const refusal = model.shearhead ? NO_SHEARHEADS : refusalOfWall(connection);
    if (refusal) return refusal;
    if (basis === "design" && (fc < 20 || fc > 80)) return "The code covers strengths of 20 to 80 MPa.";
    const [section] = criticalSection(connection, sheet, CLAUSES, openingRule(connection));
    if (actionOn(connection) !== null) sheet.derive("vf", "MPa", "{VEd}/{Ac}", CLAUSES.stress);
    const plain = plainSlab(connection, sheet, section);
    return studs ? atLeastPlain(withLegs(connection, sheet, studs, section), plain) : plain;
  },
};
