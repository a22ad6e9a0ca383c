// Chana and Birjandi's shearhead method as Eder et al. (2010) give it in section 5, with Eurocode 2 for the
// concrete. Equation numbers are Eder's.
import type { Pair, Shearhead } from "../model/types.js";
import type { Connection } from "./connection.js";
import { controlPerimeter } from "./control-perimeters.js";
import { concreteStress, outOfScope } from "./ec2/concrete.js";
import { READING } from "./ec2/reading.js";
import { rulesOf } from "./ec2/rules.js";
import { armSection } from "./flexure/section.js";
import { warnOfWholeSides } from "./long-sides.js";
import { type Method, NO_STRENGTH, resistance } from "./method.js";
import { coreOf, mirrored, type Perimeter, perimeterOf } from "./perimeter.js";
import { PAPER } from "./provenance.js";
import { findRoot } from "./roots.js";

const ARMS = 4;

/**
 * Uout for arms that reach `length` from the centre: 2d outside the polygon round their tips, and no shorter than
 * `inner`. Edge beams give the square at d/2 outside them, where that is longer.
 */
function outerPerimeter(connection: Connection, head: Shearhead, length: number, inner: Perimeter): Perimeter {
  const { support, d } = connection;
  const [a, b] = support.size.map((side) => (side / 2) * (support.shape === "circle" ? Math.SQRT1_2 : 1));
  const half = Math.min(head.width / 2, a, b);
  const [x, y] = support.size.map((side) => Math.max(length, side / 2));
  const sticksOut = (a - half) * (y - half) + (b - half) * (x - half) > (x - half) * (y - half);
  const corner: Pair[] = sticksOut ? [[a, b]] : [];
  const tips = { corners: mirrored([[x, half], ...corner, [half, y]]), radius: 0 };
  const beams = coreOf({ shape: "square", size: [2 * length + d, 2 * length + d] });
  const perimeters = [inner, perimeterOf(connection, tips, 2 * d)];
  if (head.layout === "enclosed") perimeters.push(perimeterOf(connection, beams, 0));
  return perimeters.reduce((longest, other) => (other.length > longest.length ? other : longest));
}

export const chanaBirjandi: Method = {
  title: "Chana and Birjandi's shearhead method",
  reading: { text: new RegExp(`${PAPER.text.source}|${READING.text.source}`) },
  counts: ["shearhead", "prestress", "zones"],
  countsTension: true,
  run(connection, sheet) {
    const { model, support, d } = connection;
    const head = model.shearhead;
    if (!head) return "The model has no shearhead.";
    const refusal = outOfScope(connection, sheet);
    if (refusal) return refusal;
    sheet.warnings.push("The outer perimeter is inferred from the method's description, not taken from its figure.");

    const stress = concreteStress(connection, sheet, rulesOf(model));
    if (stress <= 0) return NO_STRENGTH;
    warnOfWholeSides(connection, sheet);
    const inner = controlPerimeter(connection, sheet, "U1", { distance: 2, source: "eq. 23" });
    const concrete = sheet.derive("VRdc", "kN", "{vRd,c} × {U1} × {d}", "eq. 22");
    sheet.step("Shearhead");
    sheet.given("Wpl", "mm³", "the plastic modulus of an arm", armSection(head).plasticModulus);
    sheet.given("fya", "MPa", "its yield stress", head.fy);
    const plastic = sheet.derive("Mp", "kNm", "{Wpl} × {fya}/{γs}");
    const face = Math.min(...support.size) / 2;
    const excessMoment = (length: number): number =>
      (stress * outerPerimeter(connection, head, length, inner).length * d - concrete) * (length - face) -
      ARMS * plastic;
    const yields = excessMoment(head.armLength) > 0;
    const length = yields ? findRoot(excessMoment, face, head.armLength) : head.armLength;
    sheet.given("L*", "mm", yields ? "where L* = c/2 + 4 Mp/(Vout − VRdc)" : "the whole arm", length, "section 5.3");
    const outer = outerPerimeter(connection, head, length, inner);
    sheet.perimeters.push(["Uout", outer]);
    sheet.given("Uout", "mm", `round the ${head.layout} head`, outer.length);
    const verdict = resistance(sheet, yields ? "inside" : "outside", "Vout", "{vRd,c} × {Uout} × {d}", "eq. 24");
    sheet.derive("Vsh", "kN", "{Vout} − {VRdc}", "eq. 21");
    return verdict;
  },
};
