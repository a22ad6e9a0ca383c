// A code's control perimeters, as lines of its calculation.
import { gapBetween } from "../model/geometry-faults.js";
import type { Pair } from "../model/types.js";
import { AXES, type Connection, extentOf, positionOf } from "./connection.js";
import { lengthOf } from "./line.js";
import type { SideLimits } from "./long-sides.js";
import { type Core, coreOf, type Limits, type Perimeter, perimeterOf } from "./perimeter.js";
import { type Shadow, shadowOf } from "./shadows.js";
import type { Worksheet } from "./worksheet.js";

/** Which openings a code counts. */
export interface OpeningRule {
  /** Openings count within this distance of the support, or of whatever else a perimeter is drawn round. */
  within: number;
  /** That distance in words, and its clause. */
  words: string;
  source: string;
  /** Whether an opening that is longer radially than tangentially is widened, as in Eurocode 2. */
  widened?: true;
}

export interface PerimeterRule {
  /** From the support's face: in effective depths, or an equation. */
  distance: number | string;
  source: string;
  limits?: SideLimits;
  squareCorners?: true;
  openings?: OpeningRule;
}

/** The angle through which a perimeter turns. */
const TURN = { interior: "2 × π", edge: "π", corner: "π/2" };

/** `beyond` is how far the core reaches from the support. */
export function shadowsOn({ model, support }: Connection, rule?: OpeningRule, beyond = 0): Shadow[] {
  return model.slab.openings
    .filter((opening) => rule && gapBetween(opening, support) <= rule.within + beyond + 1e-6)
    .map((opening) => shadowOf(opening, rule?.widened ?? false));
}

function distanceEquation(distance: PerimeterRule["distance"]): string {
  if (typeof distance === "string") return distance;
  return distance === 0.5 ? "{d}/2" : `${distance} × {d}`;
}

/** The straight parts and the bends, from the lines that describe the support. */
function lengthEquation(connection: Connection, { distance, limits, squareCorners }: PerimeterRule): string {
  const { support, edges } = connection;
  const [round, position] = [support.shape === "circle", positionOf(connection)];
  const straights = AXES.flatMap((name, axis) => {
    if (round && !edges[axis]) return [];
    const size = round ? `{c${name}} − {D}/2` : `{c${name}}`;
    const counted = limits ? `min(${size}, ${limits[axis]})` : size;
    const run = extentOf(connection, axis)[1] > 0 ? `${counted} + {a${name}}` : counted;
    if (edges[1 - axis]) return run;
    return / [+−] /.test(run) ? `2 × (${run})` : `2 × ${run}`;
  });
  const apart = distanceEquation(distance);
  if (round) return [...straights, `${TURN[position]} × ({D}/2${distance ? ` + ${apart}` : ""})`].join(" + ");
  const bends = squareCorners ? { interior: 8, edge: 4, corner: 2 }[position] : TURN[position];
  return [...straights, ...(distance ? [`${bends} × ${apart}`] : [])].join(" + ");
}

/** Writes `symbol`, and where openings take from it, `symbol,gross` for its length without them. */
function record(sheet: Worksheet, symbol: string, perimeter: Perimeter, equation: string, rule: PerimeterRule): void {
  sheet.perimeters.push([symbol, perimeter]);
  if (perimeter.shaded.length === 0) {
    sheet.derive(symbol, "mm", equation, rule.source);
    return;
  }
  sheet.derive(`${symbol},gross`, "mm", equation, rule.source);
  const lost = lengthOf(perimeter.shaded);
  sheet.given(`Δ${symbol}`, "mm", "between the tangents to the openings", lost, rule.openings?.source);
  sheet.derive(symbol, "mm", `{${symbol},gross} − {Δ${symbol}}`);
}

/** How an equation names a perimeter's length without its openings. */
export const gross = (symbol: string, { shaded }: Perimeter): string =>
  shaded.length > 0 ? `{${symbol},gross}` : `{${symbol}}`;

export function limitsInMm(sheet: Worksheet, limits?: SideLimits): Limits | undefined {
  const most = limits?.map((equation) => sheet.work(equation).value) as Pair | undefined;
  return most && { side: most, run: most };
}

/** The perimeter round the support. */
export function controlPerimeter(
  connection: Connection,
  sheet: Worksheet,
  symbol: string,
  rule: PerimeterRule,
): Perimeter {
  const { model, support } = connection;
  const distance = sheet.work(distanceEquation(rule.distance)).value;
  const square = rule.squareCorners && support.shape !== "circle";
  const [cx, cy] = support.size;
  const core = coreOf(square ? { shape: "rectangle", size: [cx + 2 * distance, cy + 2 * distance] } : support);
  const shadows = shadowsOn(connection, rule.openings);
  const perimeter = perimeterOf(connection, core, square ? 0 : distance, limitsInMm(sheet, rule.limits), shadows);
  const far = model.slab.openings.length - shadows.length;
  if (rule.openings && far > 0) {
    const which = far === 1 ? "An opening lies" : `${far} openings lie`;
    sheet.warnings.push(`${which} beyond ${rule.openings.words}, too far to shorten ${symbol}.`);
  }
  record(sheet, symbol, perimeter, lengthEquation(connection, rule), rule);
  return perimeter;
}

export interface OuterRule extends Omit<PerimeterRule, "distance" | "limits" | "squareCorners"> {
  /** From the core, as an equation. */
  distance: string;
  /** The most that counts of a gap between the core's corners, in mm and in words. */
  gap?: [limit: number, words: string];
}

/** The perimeter round a core that reaches `beyond` the support: the last ring of legs, or a shearhead. */
export function outerPerimeter(
  connection: Connection,
  sheet: Worksheet,
  symbol: string,
  core: Core,
  beyond: number,
  rule: OuterRule,
): Perimeter {
  const distance = sheet.derive("aout", "mm", rule.distance, rule.source);
  const [gap] = rule.gap ?? [];
  const limits: Limits | undefined = gap === undefined ? gap : { side: [gap, gap], run: [gap / 2, gap / 2] };
  const perimeter = perimeterOf(connection, core, distance, limits, shadowsOn(connection, rule.openings, beyond));
  const words = `the straight parts, from leg to leg${rule.gap ? `, each at most ${rule.gap[1]}` : ""}`;
  sheet.given("lout", "mm", words, perimeter.straightLength);
  record(sheet, symbol, perimeter, `{lout} + ${TURN[positionOf(connection)]} × {aout}`, { ...rule, distance });
  return perimeter;
}
