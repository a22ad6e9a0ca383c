// Shear stress on a critical section of ACI 318, for each N of the column's force. Openings lessen b0 and Jc but do
// not move the centroid, so that none can add to the resistance.
import type { Pair } from "../../model/types.js";
import { AXES, type Connection } from "../connection.js";
import { controlPerimeter, type OpeningRule } from "../control-perimeters.js";
import { centroidOf, integrate, type Piece, widthsOf } from "../line.js";
import { warnOfWholeSides } from "../long-sides.js";
import { warnOfNoMoment } from "../method.js";
import type { Perimeter } from "../perimeter.js";
import type { Worksheet } from "../worksheet.js";

export type SectionClauses = Record<"section" | "share" | "stress", string>;

type Coordinate = (point: Pair) => number;

/** ∫ u v dl */
function secondMoment(line: Piece[], u: Coordinate, v: Coordinate): number {
  return integrate(line, (a, b) => (2 * u(a) * v(a) + u(a) * v(b) + u(b) * v(a) + 2 * u(b) * v(b)) / 6);
}

/** From `centre` along the direction at `angle` to the x axis, and along that a quarter turn on. */
function axesAt([x0, y0]: Pair, angle: number): [Coordinate, Coordinate] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [([x, y]) => (x - x0) * cos + (y - y0) * sin, ([x, y]) => (y - y0) * cos - (x - x0) * sin];
}

/** γv e along x and y, as equations. */
function shearArms(sheet: Worksheet, whole: Piece[], centroid: Pair, source: string): string[] {
  const widths = widthsOf(whole);
  for (const [axis, name] of AXES.entries())
    sheet.given(`b${name}`, "mm", `the section's width along ${name}`, widths[axis]);
  return AXES.map((name, axis) => {
    sheet.derive(`γv${name}`, "", `1 − 1/(1 + 2/3 × √({b${name}}/{b${AXES[1 - axis]}}))`, source);
    if (centroid[axis] === 0) return `{γv${name}} × {e${name}}`;
    sheet.given(`${name}0`, "mm", "from the column's centre to the section's centroid", centroid[axis]);
    return `{γv${name}} × ({e${name}} − {${name}0})`;
  });
}

/**
 * The largest stress from moment transfer, which varies linearly about the centroid, as an equation; empty without
 * a moment. The code's Jc is for a symmetric section round the column. Any other takes that of ACI 421.1R, about its
 * principal axes and without the terms in d³.
 */
export function momentStress(
  { d, edges, eccentricity }: Connection,
  sheet: Worksheet,
  { whole, counted }: Perimeter,
  clauses: SectionClauses,
  roundColumn: boolean,
): string {
  if (!eccentricity) return "";
  const centroid = centroidOf(whole);
  let arms = shearArms(sheet, whole, centroid, clauses.share);
  let axes = axesAt(centroid, 0);
  const corner = edges[0] && edges[1];
  if (corner) {
    const [x, y] = axes;
    const difference = secondMoment(whole, x, x) - secondMoment(whole, y, y);
    const angle = Math.atan2(-2 * secondMoment(whole, x, y), -difference) / 2;
    sheet.given("θ", "°", "from x to the principal axis u", angle, "ACI 421.1R");
    sheet.derive("γv eu", "mm", `${arms[0]} × sin(90° − {θ}) + ${arms[1]} × sin({θ})`);
    sheet.derive("γv ev", "mm", `${arms[1]} × sin(90° − {θ}) − ${arms[0]} × sin({θ})`);
    [arms, axes] = [["{γv eu}", "{γv ev}"], axesAt(centroid, angle)];
  }
  const byCode = roundColumn && !corner;
  const names = corner ? ["u", "v"] : AXES;
  const slopes = names.map((name, axis) => {
    const run = counted.reduce((sum, { from, to }) => sum + Math.abs(to[axis] - from[axis]), 0);
    const inertia = d * secondMoment(counted, axes[axis], axes[axis]) + (byCode ? (run * d ** 3) / 12 : 0);
    const words = `d ∫${name}² dl about the centroid${byCode ? `, and d³/12 of the faces along ${name}` : ""}`;
    sheet.given(`Jc${name}`, "mm⁴", words, inertia, byCode ? clauses.stress : "ACI 421.1R");
    return sheet.work(arms[axis]).value / inertia;
  });
  const stressAt = (point: Pair): number => slopes[0] * axes[0](point) + slopes[1] * axes[1](point);
  // Of two points with the same stress, round-off must not pick one.
  const worst = whole.reduce((best, { to }) => (stressAt(to) > stressAt(best) + 1e-15 ? to : best), whole[0].from);
  for (const [axis, name] of names.entries()) {
    sheet.given(`${name}c`, "mm", "from the centroid to the most stressed point", axes[axis](worst));
  }
  return names.map((name, axis) => ` + ${arms[axis]} × {${name}c}/{Jc${name}}`).join("");
}

/** b0 d, lessened so that V over it is the largest stress. `fromMoment` is what `momentStress` gave. */
export function effectiveArea(
  sheet: Worksheet,
  symbol: string,
  b0: string,
  fromMoment: string,
  source: string,
): number {
  return sheet.derive(symbol, "mm²", fromMoment ? `1/(1/({${b0}} × {d})${fromMoment})` : `{${b0}} × {d}`, source);
}

/** Writes b0 and Ac for the section at d/2, and gives it with what `momentStress` gave. */
export function criticalSection(
  connection: Connection,
  sheet: Worksheet,
  clauses: SectionClauses,
  openings: OpeningRule,
): [Perimeter, string] {
  warnOfNoMoment(connection, sheet);
  warnOfWholeSides(connection, sheet);
  sheet.step("Critical section");
  const section = controlPerimeter(connection, sheet, "b0", {
    distance: 0.5,
    squareCorners: true,
    source: clauses.section,
    openings,
  });
  const fromMoment = momentStress(connection, sheet, section, clauses, true);
  effectiveArea(sheet, "Ac", "b0", fromMoment, clauses.stress);
  return [section, fromMoment];
}
