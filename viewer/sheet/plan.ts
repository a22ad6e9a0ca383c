// The connection in plan, to a scale that can be measured on the print.
import type { DrawnPerimeter, Plan } from "../../design/types.js";
import type { Pair } from "../../model/types.js";
import { UNITS } from "../../model/units.js";
import { digits, figureText, type UnitSystem } from "./figures.js";
import { type Content, html, type Markup } from "./markup.js";
import { symbol } from "./notation.js";
import { scaleFor } from "./scales.js";

/** On paper, mm: the most that the connection may take, the slab shown round it, and the strip for the scale bar. */
const PAPER = { size: 84, margin: 5, strip: 9, leastWidth: 60 };
const BARS: Record<UnitSystem, { unit: string; size: number }> = {
  si: { unit: "m", size: UNITS.length.m },
  us: { unit: "ft", size: UNITS.length.ft },
};
/** How many styles of perimeter the style sheet has. */
const LINE_STYLES = 4;

/** The part of the slab that is drawn, mm. */
interface Window {
  low: Pair;
  high: Pair;
  scale: number;
}

function bounds(points: Pair[]): [low: Pair, high: Pair] {
  const low: Pair = [0, 0];
  const high: Pair = [0, 0];
  for (const point of points) {
    for (const axis of [0, 1]) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return [low, high];
}

/** Takes in every opening, and the free edges that are near enough to matter. */
function windowOf(plan: Plan, perimeters: DrawnPerimeter[], units: UnitSystem): Window {
  const lines = perimeters.flatMap(({ pieces, lost, tangents }) => [...pieces, ...lost, ...tangents]);
  const core = [plan.column, plan.pad ?? [], plan.drop ?? [], plan.capital ?? [], plan.legs, ...lines].flat();
  const reach = 3 * Math.max(...bounds(core).flat().map(Math.abs));
  const isNear = (point: Pair): boolean => Math.hypot(...point) < reach;
  const [x, y] = plan.freeEdges;
  const edges: Pair[] = [
    [x ?? 0, 0],
    [0, y ?? 0],
  ];
  const [low, high] = bounds([...core, ...plan.openings.flat(), ...edges.filter(isNear)]);
  const size = Math.max(high[0] - low[0], high[1] - low[1]);
  const scale = scaleFor(size, PAPER.size, units);
  const margin = PAPER.margin * scale;
  return { low: [low[0] - margin, low[1] - margin], high: [high[0] + margin, high[1] + margin], scale };
}

/** In mm of the slab, with y turned down the page. */
function path(kind: string, lines: Pair[][], close = ""): Content {
  const data = lines.map((line) => `M${line.map(([x, y]) => `${Math.round(x)} ${Math.round(-y)}`).join(" ")}${close}`);
  return lines.length > 0 && html`<path class="${kind}" d="${data.join("")}"/>`;
}

function slabPaths({ freeEdges, pad }: Plan, { low, high: [right, top] }: Window): Content {
  if (pad) return [path("slab", [pad], "Z"), path("edge", [pad], "Z")];
  const [left, bottom] = low.map((least, axis) => Math.max(least, freeEdges[axis] ?? least));
  const corners: Pair[] = [
    [left, top],
    [left, bottom],
    [right, bottom],
    [right, top],
  ];
  const edges = [left, bottom].flatMap((edge, axis) => (edge > low[axis] ? [corners.slice(axis, axis + 2)] : []));
  return [path("slab", [corners], "Z"), path("edge", edges)];
}

function scaleBar({ scale }: Window, top: number, units: UnitSystem): Markup {
  const { unit, size } = BARS[units];
  const length = [20, 10, 5, 2, 1, 0.5, 0.2, 0.1].find((length) => (length * size) / scale <= 25) ?? 0.1;
  const paper = Number(((length * size) / scale).toFixed(2));
  return html`<path class="bar" d="M1 ${top + 4}v1.5h${paper}v-1.5"/><text x="${paper + 2.5}" y="${top + 6}">${digits(length)} ${unit} · 1:${scale} · x →, y ↑</text>`;
}

/** `plan.legs` are drawn as studs, and `legsName` says whose they are. */
export function planFigure(
  plan: Plan,
  perimeters: DrawnPerimeter[],
  units: UnitSystem,
  legsName = "shear reinforcement",
): Markup {
  const window = windowOf(plan, perimeters, units);
  const { low, high, scale } = window;
  const [width, height] = [0, 1].map((axis) => Math.round(high[axis] - low[axis]) / scale);
  const box = [low[0], -high[1], width * scale, height * scale].map(Math.round).join(" ");
  const [pageWidth, pageHeight] = [Math.max(width, PAPER.leastWidth), height + PAPER.strip];
  const heads = [plan.drop, plan.capital].filter((head) => head !== null);
  const lost = perimeters.flatMap((perimeter) => perimeter.lost);
  const style = (k: number): string => `perimeter-${k % LINE_STYLES}`;
  const drawing = [
    slabPaths(plan, window),
    path("head", heads, "Z"),
    plan.openings.map((opening) => path("opening", [opening], "Z")),
    path(
      "tangent",
      perimeters.flatMap(({ tangents }) => tangents),
    ),
    path("column", [plan.column], "Z"),
    path("lost", lost),
    perimeters.map(({ pieces }, k) => path(style(k), pieces)),
    path(
      "leg",
      plan.legs.map((leg) => [leg]),
      "h0",
    ),
  ];
  const key = (kind: string, text: Content, shape = "M1 3H11"): Markup =>
    html`<li><svg viewBox="0 0 12 6" width="9mm" height="4.5mm"><path class="${kind}" d="${shape}"/></svg>${text}</li>`;
  const BOX = "M3 1h6v4h-6Z";
  const keys = [
    key("column", plan.isWall ? "wall" : "column", BOX),
    heads.length > 0 &&
      key("head", [plan.drop && "drop", plan.capital && "capital"].filter(Boolean).join(" and "), BOX),
    plan.openings.length > 0 && key("opening", "opening", BOX),
    plan.pad
      ? key("edge", "the footing's edge")
      : plan.freeEdges.some((edge) => edge !== null) && key("edge", "free edge"),
    perimeters.map((line, k) =>
      key(
        style(k),
        html`<span>${symbol(line.symbol)} = ${figureText({ value: line.lengthMm, unit: "mm" }, units)}</span>`,
      ),
    ),
    lost.length > 0 && key("lost", "not counted"),
    plan.legs.length > 0 && key("leg", `${legsName}: ${plan.legs.length} legs`, "M6 3h0"),
  ];
  return html`<figure class="plan"><svg role="img" aria-label="Plan at 1:${scale}" width="${pageWidth}mm" height="${pageHeight}mm" viewBox="0 0 ${pageWidth} ${pageHeight}"><svg width="${width}" height="${height}" viewBox="${box}">${drawing}</svg>${scaleBar(window, height, units)}</svg><figcaption><ul>${keys}</ul></figcaption></figure>\n`;
}
