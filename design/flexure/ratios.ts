// The tension bars as a calculation shows them: their ratios over a strip, and the moments that they resist.
import { ANCHORAGE, barArea } from "../../model/bars.js";
import type { BarZone, Pair } from "../../model/types.js";
import { AXES, type Connection } from "../connection.js";
import type { Worksheet } from "../worksheet.js";
import { drawnOver, runBeyond, stripLimits } from "./added-bars.js";
import { areaPerWidth, layerWith, plasticMoment } from "./section.js";

/** The widths of the strips of x and of y bars that cover the support and `beside` on each side. */
export const stripBeside = ({ support }: Connection, beside: number): Pair => [
  support.size[1] + 2 * beside,
  support.size[0] + 2 * beside,
];

/** The part of a strip of bars along `axis` that a zone covers. A free edge cuts both. */
function coverage({ model }: Connection, zone: BarZone, axis: number, strip: number): number {
  const [low, high] = stripLimits(model, axis, strip);
  const [from, to] = extentOf(zone, 1 - axis);
  return Math.max(0, Math.min(to, high) - Math.max(from, low)) / (high - low);
}

function extentOf({ size, at = [0, 0] }: BarZone, axis: number): Pair {
  return [at[axis] - size[axis] / 2, at[axis] + size[axis] / 2];
}

/** The term for the bars of `reinforcement.bars`. One that lies lower than the mat counts for less; none for more. */
function drawnTerm(connection: Connection, sheet: Worksheet, axis: number, strip: number, distance: number): string[] {
  const { model, d } = connection;
  if (!model.reinforcement.bars) return [];
  const name = AXES[axis];
  const [low, high] = stripLimits(model, axis, strip);
  let area = 0;
  for (const { diameter, depth, extent } of drawnOver(model, axis, strip)) {
    const beyond = runBeyond(connection, axis, extent, distance);
    const lever = Math.min(depth / model.reinforcement.tension[name].depth, 1);
    area += barArea(diameter) * lever * Math.min(Math.max(beyond / d, 0), 1);
    const text = `Drawn bars end within ${ANCHORAGE} diameters of a control section: check their anchorage.`;
    sheet.warn(beyond > 0 && beyond < ANCHORAGE * diameter, text);
  }
  sheet.given(`as${name},b`, "mm²/m", "the drawn bars that cross the sections, over the strip", area / (high - low));
  return [`{as${name},b}`];
}

/**
 * ρx and ρy, with `suffix`. Added bars count in full if they run d beyond a section at `distance` from the support,
 * and not at all if they end on it.
 */
export function barRatios(connection: Connection, sheet: Worksheet, strip: Pair, distance: number, suffix = ""): void {
  const { model } = connection;
  for (const [axis, name] of AXES.entries()) {
    const added = model.reinforcement.zones.flatMap((zone, index) => {
      const bars = zone.tension?.[name];
      if (!bars) return [];
      const beyond = runBeyond(connection, axis, extentOf(zone, axis), distance);
      const [tag, title] = [`${name},${index + 1}`, `zone ${index + 1}`];
      sheet.given(`as${tag}`, "mm²/m", `the added bars of ${title}`, areaPerWidth(bars));
      sheet.given(`w${tag}`, "", `the part of the strip in ${title}`, coverage(connection, zone, axis, strip[axis]));
      sheet.given(`lb${tag}`, "mm", "how far they run beyond the section", Math.max(beyond, 0));
      const text = `The bars of ${title} end within ${ANCHORAGE} diameters of a control section: check their anchorage.`;
      sheet.warn(beyond < ANCHORAGE * bars.diameter, text);
      return `{as${tag}} × {w${tag}} × min({lb${tag}}/{d}, 1)`;
    });
    added.push(...drawnTerm(connection, sheet, axis, strip[axis], distance));
    const area = added.length > 0 ? `({as${name}} + ${added.join(" + ")})` : `{as${name}}`;
    sheet.derive(`ρ${name}${suffix}`, "", `${area}/{d${name}}`);
  }
}

/** The hogging moment of the bars along an axis, from the lines ρ, fyd and fcd. */
export function hoggingMoment(
  { model, thickening }: Connection,
  sheet: Worksheet,
  symbol: string,
  axis: number,
): number {
  const name = AXES[axis];
  const [rho, depth, fcd, fyd] = [`ρ${name}`, `d${name}`, "fcd", "fyd"].map((line) => sheet.value(line));
  const { tension, compression } = model.reinforcement;
  if (!compression && rho * fyd < fcd) {
    return sheet.derive(symbol, "kNm/m", `{ρ${name}} × {fyd} × {d${name}}² × (1 − {ρ${name}} × {fyd}/(2 × {fcd}))`);
  }
  const lower = compression ? [{ ...compression[name], depth: compression[name].depth + thickening }] : [];
  const moment = plasticMoment([layerWith(tension[name], rho * depth, depth), ...lower], fcd, fyd);
  return sheet.given(symbol, "kNm/m", "the plastic moment of all the bars, with fcd and fyd", moment);
}
