// The crack sliding model: Hoang and Pop (2015), in N and mm.

import { barArea } from "../model/bars.js";
import type { ShearReinforcement } from "../model/types.js";
import { equivalentRadius } from "./connection.js";
import { warnOfWholeSides } from "./long-sides.js";
import { type Method, NO_DESIGN_FORM, NO_SHEARHEADS, resistance } from "./method.js";
import { PAPER } from "./provenance.js";
import { findRoot } from "./roots.js";
import { atLeastPlain, type Verdict, weakest } from "./verdict.js";
import type { Worksheet } from "./worksheet.js";

/** The steepest crack that can slide, as x/h: the tangent of the angle of friction. */
const STEEPEST = 0.75;
/** The mean test/predicted of the paper's 58 slabs with studs, and the limit that it suggests on their gain. */
const REDUCTION = 0.88;
const MOST_GAIN = 2;

/** The slab between a circle of `diameter` and the supports, `span` further out. */
interface Annulus {
  h: number;
  diameter: number;
  span: number;
  /** ν fc and ftef */
  sliding: number;
  tensile: number;
}

/** Equations 1 and 9; x is the crack's length in plan. */
function slidingLoad({ h, diameter, sliding }: Annulus, x: number): number {
  return (Math.PI / 2) * sliding * (diameter + x) * (Math.hypot(x, h) - x);
}

/** Equations 3 and 10 */
function crackingLoad({ h, diameter, span, tensile }: Annulus, x: number): number {
  return ((2 * Math.PI) / span) * tensile * ((x * x + h * h) * (diameter / 4 + x / 3) + h * h * (span / 2 - x / 3));
}

function criticalCrack(annulus: Annulus): number {
  return findRoot((x) => crackingLoad(annulus, x) - slidingLoad(annulus, x), STEEPEST * annulus.h, annulus.span);
}

/** N(x) of equations 5 to 7. A flat crack passes under the first one or two rings. */
export function studsCrossed(studs: ShearReinforcement, h: number, x: number): number {
  const ringsBefore = (distance: number): number =>
    Math.min(Math.max(Math.ceil((distance - studs.first) / studs.spacing - 1e-9), 0), studs.rings);
  return studs.perRing * (ringsBefore((studs.top / h) * x) - Math.min(ringsBefore((studs.bottom / h) * x), 2));
}

const slidingEquation = (diameter: string, x: string): string =>
  `π/2 × {ν} × {fc} × ({${diameter}} + {${x}}) × (√({${x}}² + {h}²) − {${x}})`;

/** Mechanism I. The load falls as x grows until a ring is reached, so its least is just short of one. */
function withinStuds(annulus: Annulus, studs: ShearReinforcement, sheet: Worksheet): Verdict {
  const { h, span } = annulus;
  const eta = sheet.given("η", "", "the height of the studs' heads over h", studs.top / h, "eq. 7");
  const yieldForce = sheet.given("As fy", "kN", "of one stud", barArea(studs.diameter) * studs.fy);
  const loadAt = (x: number): number => slidingLoad(annulus, x) + studsCrossed(studs, h, x) * yieldForce;
  const x = Array.from({ length: studs.rings }, (_, ring) => (studs.first + ring * studs.spacing) / eta)
    .filter((trial) => trial >= STEEPEST * h && trial < span)
    .reduce((best, trial) => (loadAt(trial) < loadAt(best) ? trial : best), span);
  sheet.given("xI", "mm", "where Pu is least, 0.75h ≤ x ≤ a", x);
  sheet.given("N", "", "studs crossed", studsCrossed(studs, h, x), "eq. 5, 6");
  return resistance(sheet, "inside", "Pu,I", `${slidingEquation("do", "xI")} + {N} × {As fy}`, "eq. 8");
}

/** Mechanism II; nothing if the studs leave no room for a crack inside the supports. */
function beyondStuds(annulus: Annulus, studs: ShearReinforcement, sheet: Worksheet): Verdict[] {
  sheet.given("rl", "mm", "from the column to the last ring", studs.first + (studs.rings - 1) * studs.spacing);
  const diameter = sheet.derive("dout", "mm", "{do} + 2 × {rl}");
  const outer = { ...annulus, diameter, span: sheet.derive("aout", "mm", "{a} − {rl}") };
  if (outer.span < STEEPEST * outer.h) return [];
  sheet.given("xII", "mm", "where Pu = Pcr, 0.75h ≤ x ≤ aout", criticalCrack(outer), "eq. 9, 10");
  return [resistance(sheet, "outside", "Pu,II", slidingEquation("dout", "xII"), "eq. 9")];
}

export const crackSliding: Method = {
  title: "Crack sliding model",
  reading: PAPER,
  counts: ["legs", "zones"],
  run(connection, sheet) {
    const { model, basis, support, studs, fc, lightweight } = connection;
    if (basis === "design") return NO_DESIGN_FORM;
    if (model.shearhead) return NO_SHEARHEADS;
    if (studs && studs.angle !== 90) return "It covers upright studs only.";
    sheet.warn(lightweight, "It was not tested on lightweight concrete.");
    sheet.warn(studs?.type === "links", "It takes every leg to yield, which it was tested for with headed studs only.");
    sheet.warn(support.shape === "rectangle", "It is axisymmetric: the column's mean side is taken as its diameter.");

    warnOfWholeSides(connection, sheet);
    sheet.step("Crack sliding");
    const h = model.slab.thickness;
    const diameter = sheet.derive("do", "mm", support.shape === "circle" ? "{D}" : "({cx} + {cy})/2");
    sheet.given("rq", "mm", "the supports' radius, by equal area", equivalentRadius(model.support));
    const span = sheet.derive("a", "mm", "{rq} − {do}/2");
    if (span < STEEPEST * h) return "The supports are nearer than 0.75h, so no crack can slide.";
    sheet.derive("ρ", "", "√({ρx} × {ρy}) × {d}/{h}");
    const nu = sheet.empirical("ν", "", "0.44/√{fc} × (1 + √(1000 mm/{h})) × (1 + 26 × {ρ})", "eq. 2");
    const tensile = sheet.empirical("ftef", "MPa", "0.156 × {fc}^(2/3) × (100 mm/{h})^0.3", "eq. 4");
    const annulus: Annulus = { h, diameter, span, sliding: nu * fc, tensile };
    sheet.given("x", "mm", "where Pu = Pcr, 0.75h ≤ x ≤ a", criticalCrack(annulus));
    const cracking = "2 × π/{a} × {ftef} × (({x}² + {h}²) × ({do}/4 + {x}/3) + {h}² × ({a}/2 − {x}/3))";
    sheet.derive("Pcr", "kN", cracking, "eq. 3");
    const plain = resistance(sheet, "punching", "Pu", slidingEquation("do", "x"), "eq. 1");
    if (!studs) return plain;

    sheet.step("Shear reinforcement");
    let verdict = weakest([withinStuds(annulus, studs, sheet), ...beyondStuds(annulus, studs, sheet)]);
    const { reduce, cap } = model.design.crackSliding;
    sheet.warn(!reduce, "With studs it is an upper bound: its authors found test/predicted 0.88 on average.");
    if (reduce) verdict = resistance(sheet, verdict.mode, "Pu,red", `${REDUCTION} × ${verdict.equation}`, "");
    if (cap) verdict = resistance(sheet, verdict.mode, "Pu,cap", `min(${verdict.equation}, ${MOST_GAIN} × {Pu})`, "");
    return atLeastPlain(verdict, plain);
  },
};
