// Headed studs and stirrups to ACI 318.
import { matExtent, soffitCover } from "../../model/bars.js";
import type { ShearReinforcement } from "../../model/types.js";
import type { Connection } from "../connection.js";
import { resistance } from "../method.js";
import type { Perimeter } from "../perimeter.js";
import { beyondLegs, checkAnchorage, describeLegs, legArea, type Ring } from "../stud-rings.js";
import { ROUND_OFF, type Verdict, weakest } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { type Edition, openingRule } from "./editions.js";
import { effectiveArea, momentStress } from "./section.js";

/** A slab without bars at its soffit is taken to have the same cover there as on top. */
export function checkStudHeight({ model }: Connection, sheet: Worksheet, clause: string): void {
  const { tension } = model.reinforcement;
  sheet.given("ct", "mm", "the cover to the tension bars", model.slab.thickness - matExtent(tension)[1]);
  sheet.given("cb", "mm", "the cover at the soffit", soffitCover(model.slab, model.reinforcement));
  sheet.given("db", "mm", "the diameter of the tension bars", Math.min(tension.x.diameter, tension.y.diameter));
  sheet.derive("hs", "mm", "{zt} − {zb}");
  sheet.atLeast("The studs' height", "hs", "{h} − {ct} − {cb} − {db}/2", clause);
}

function checkDetailing(
  connection: Connection,
  sheet: Worksheet,
  headed: boolean,
  rings: Ring[],
  { clauses }: Edition,
) {
  const clause = headed ? clauses.studLayout : clauses.linkLayout;
  sheet.given("st", "mm", "the widest gap in the first ring", rings[0].widestGap);
  sheet.atMost("The distance to the first ring", "s0", "{d}/2", clause);
  sheet.atMost("The gap in the first ring", "st", "2 × {d}", clause, "legs");
  sheet.atLeast("The legs' angle", "α", headed ? "90°" : "45°", clause);
  checkAnchorage(connection, sheet);
  if (headed) checkStudHeight(connection, sheet, clauses.studHeight);
  if (headed) sheet.atLeast("The studs' stress vs", "vs", "2 × {√fc}", clauses.studs, "thicker");
  else sheet.atLeast("With stirrups, d", "d", "max(150 mm, 16 × {φw})", clauses.links);
}

/** 22.6.6.2: enough well detailed legs do away with the size effect where they stand. */
function sizeFactorInside(sheet: Worksheet, studs: ShearReinforcement): void {
  const meets = (line: string, least: string): boolean =>
    sheet.value(line) >= sheet.work(least).value * (1 - ROUND_OFF);
  const isShort = studs.surface === "smooth" && sheet.work("{zt} − {zb} − 10 in").value <= ROUND_OFF;
  const layout = studs.type === "studs" ? isShort && meets("d", "{sr}/0.75") : meets("d", "2 × {sr}");
  if (layout && sheet.broken.length === 0 && meets("vs", "2 × {√fc}")) {
    sheet.given("λs,in", "", "the legs do away with the size effect", 1, "22.6.6.2");
  } else sheet.derive("λs,in", "", "{λs}", "22.6.6.2");
}

export function withLegs(
  connection: Connection,
  sheet: Worksheet,
  studs: ShearReinforcement,
  section: Perimeter,
  edition: Edition,
): Verdict {
  const { clauses } = edition;
  const headed = studs.type === "studs";
  const [concrete, most, clause] = headed ? [3, 8, clauses.studs] : [2, 6, clauses.links];
  const sized = edition.year === 2019;
  const rings = describeLegs(connection, sheet, studs);
  sheet.derive("fyt", "MPa", "min({fyw}, 60000 psi)", clause);
  legArea(connection, sheet, "Av", rings, "one ring", ["b0", section]);
  // An inclined leg is given no credit for the longer stretch of crack that it can cross.
  sheet.derive("vs", "MPa", "min({d}/{sr}, {nr}) × {Av} × {fyt} × sin({α})/({b0} × {d})", clause);
  checkDetailing(connection, sheet, headed, rings, edition);
  if (sized) sizeFactorInside(sheet, studs);
  sheet.derive("vc,in", "MPa", `min(${concrete}, {kc}) × ${sized ? "{λs,in} × " : ""}{λ} × {√fc}`, clause);
  const inside = resistance(sheet, "inside", "φVn,in", "{φ} × ({vc,in} + {vs}) × {Ac}", clause, "thicker");
  const crushing = resistance(sheet, "crushing", "φVn,max", `{φ} × ${most} × {√fc} × {Ac}`, clause);

  const rule = { distance: "{d}/2", source: clauses.outside, openings: openingRule(connection, edition) };
  const [outer, remedy] = beyondLegs(connection, sheet, "b0,out", rings, rule);
  effectiveArea(sheet, "Ac,out", "b0,out", momentStress(connection, sheet, outer, clauses, false), clauses.stress);
  const equation = `{φ} × 2 × ${sized ? "{λs} × " : ""}{λ} × {√fc} × {Ac,out}`;
  const verdict = weakest([
    inside,
    resistance(sheet, "outside", "φVn,out", equation, clauses.outside, remedy),
    crushing,
  ]);

  const load = sheet.has("vu") ? sheet.work("{vu} × {Ac}").value : verdict.load;
  const isWide = headed && load <= sheet.work("6 × {φ} × {√fc} × {Ac}").value * (1 + ROUND_OFF);
  const layout = headed ? clauses.studLayout : clauses.linkLayout;
  sheet.atMost("The spacing of the rings", "sr", isWide ? "0.75 × {d}" : "0.5 × {d}", layout);
  return verdict;
}
