// The cracks on a section as an SVG drawing, to scale. It needs no browser.
import { BrickPart, type Mesh } from "../../mesh/types.js";
import type { Model } from "../../model/types.js";
import { COLOURS, SVG_FONT, type XY } from "../chart.js";
import { type Cut, describeSection, sectionPlane } from "../data/cut.js";
import { punchingReach } from "../data/extent.js";
import { quantile, roundUp, type Scale, scaleFor } from "../data/fields.js";
import type { Frame } from "../data/frame.js";
import { bandColours, FAILURE_COLOUR, PLAIN_COLOUR } from "../data/ramps.js";
import { figure } from "../data/run-text.js";
import { type Absent, NOTHING_ABSENT } from "../data/stages.js";
import { crossings, type FailureSurface } from "../geometry/failure-surface.js";
import type { Plane } from "../geometry/section.js";
import { concreteSolid, type Point, plateSolid } from "../geometry/solid.js";
import { html, type Markup } from "../sheet/markup.js";
import { barsOn, type Facet, facetsOf, onPlane } from "./section-shapes.js";

export interface SectionFigure {
  title: string;
  model: Model;
  mesh: Mesh;
  cracks: Pick<Frame, "crackWidth" | "crackNormal">;
  absent?: Absent;
  cut: Cut;
  /** The end of the colour scale, mm; null takes it from the section. */
  limit: number | null;
  failure: FailureSurface | null;
}

const PAGE = { width: 960, side: 16, top: 52, bottom: 72, tallest: 720 };
const BAR_COLOUR = "#2171b5";
/** Cracks under this part of the scale get no line, and this part of the cracked facets lies within the scale. */
const THINNEST = 0.1;
const WITHIN_SCALE = 0.95;

const short = (value: number): number => +value.toFixed(1);

const pathOf = (lines: XY[][], end = ""): string =>
  lines.map((line) => `M${line.map((point) => point.map(short).join(" ")).join("L")}${end}`).join("");

/** `width` is in mm of the slab. */
const stroked = (name: string, lines: XY[][], colour: string, width: number): Markup | false =>
  lines.length > 0 &&
  html`<path class="${name}" d="${pathOf(lines)}" fill="none" stroke="${colour}" stroke-width="${+width.toPrecision(3)}"/>\n`;

/** The stroke closes the seams that a renderer leaves between polygons. */
const filled = (facets: Facet[], colour: string, mmPerPixel: number): Markup | false =>
  facets.length > 0 &&
  html`<path d="${pathOf(
    facets.map(({ corners }) => corners),
    "Z",
  )}" fill="${colour}" stroke="${colour}" stroke-width="${+mmPerPixel.toPrecision(3)}"/>\n`;

/** Through the facet's middle and nearly across it; none for a crack that lies in the section. */
function crackLine({ sample, corners, flatten }: Facet, { crackNormal }: SectionFigure["cracks"]): XY[][] {
  const [nx, ny] = flatten([...crackNormal.subarray(3 * sample, 3 * sample + 3)] as Point);
  const seen = Math.hypot(nx, ny);
  if (seen < 0.4) return [];
  const [low, high] = boundsOf(corners);
  const along = [-ny / seen, nx / seen];
  const reach = 0.45 * Math.min(...[0, 1].map((axis) => (high[axis] - low[axis]) / Math.abs(along[axis])));
  return [[-reach, reach].map((by) => along.map((part, axis) => (low[axis] + high[axis]) / 2 + by * part) as XY)];
}

function boundsOf(points: XY[]): XY[] {
  return [Math.min, Math.max].map((pick) => points.reduce((a, b): XY => [pick(a[0], b[0]), pick(a[1], b[1])]));
}

function failureLines({ points, triangles }: FailureSurface, plane: Plane): XY[][] {
  const places = points.map(({ at }) => at);
  const between = ([from, to, part]: number[]): Point =>
    places[from].map((start, axis) => start + part * (places[to][axis] - start)) as Point;
  return crossings(places, triangles, plane).map((ends) => ends.map((end) => onPlane(plane, between(end))));
}

function key({ width, bands }: Scale, widest: number, hasFailure: boolean, mmPerPixel: number): Markup {
  const cell = 360 / bands;
  const mm = roundUp(70 * mmPerPixel);
  const [right, length] = [PAGE.width - 2 * PAGE.side, short(mm / mmPerPixel)];
  const ticks = Array.from({ length: bands + 1 }, (_, tick) => tick).filter(
    (tick) => bands < 7 || tick % 2 === 0 || tick === bands,
  );
  const sample = (x: number, colour: string, label: string): Markup =>
    html`<path d="M${x} 13h22" stroke="${colour}" stroke-width="3"/><text x="${x + 28}" y="17">${label}</text>`;
  return html`<text>Crack width (mm), widest ${figure(widest)}</text>
${bandColours("damage", bands).map((colour, band) => html`<rect x="${short(band * cell)}" y="7" width="${short(cell)}" height="12" fill="${colour}"/>`)}
${ticks.map((tick) => html`<text x="${short(tick * cell)}" y="34" text-anchor="middle">${figure(tick * width)}</text>`)}
${sample(410, BAR_COLOUR, "Bars")}${hasFailure && sample(500, FAILURE_COLOUR, "Failure surface")}
<path class="scale" d="M${right} 10v9h${-length}v-9" fill="none" stroke="${COLOURS.ink}"/>
<text x="${short(right - length / 2)}" y="34" text-anchor="middle">${figure(mm)} mm</text>`;
}

/** Null where the section misses the slab. */
export function sectionSvg(drawn: SectionFigure): string | null {
  const { title, model, mesh, cracks, absent = NOTHING_ABSENT, cut, limit, failure } = drawn;
  const plane = sectionPlane(cut);
  if (!plane) return null;
  const reach = cut.section === "horizontal" ? Infinity : punchingReach(model);
  const isNear = ({ corners }: Facet): boolean => corners.some(([along]) => Math.abs(along) < reach);
  const facets = facetsOf(concreteSolid(mesh, absent.parts), mesh, plane).filter(isNear);
  const partOf = ({ sample }: Facet): number => mesh.bricks.part[sample >> 3];
  const slab = facets.filter((facet) => partOf(facet) !== BrickPart.concreteColumn);
  if (slab.length === 0) return null;
  const concrete = facets.filter((facet) => partOf(facet) !== BrickPart.steelPlate);
  const steel = [
    ...facets.filter((facet) => partOf(facet) === BrickPart.steelPlate),
    ...(mesh.shells ? facetsOf(plateSolid(mesh.shells, mesh.symmetry), mesh, plane) : []),
  ];
  const widthOf = ({ sample }: Facet): number => cracks.crackWidth[sample];
  const widths = Float32Array.from(concrete.map(widthOf).filter((width) => width > 0));
  const scale = scaleFor(0, limit ?? quantile(widths, WITHIN_SCALE));
  const bandOf = (facet: Facet): number => Math.min(scale.bands - 1, Math.floor(widthOf(facet) / scale.width));

  // A stub of the column is enough.
  const [low, high] = boundsOf(slab.flatMap(({ corners }) => corners));
  const [bottom, top] = boundsOf(facets.flatMap(({ corners }) => corners)).map(([, z]) => z);
  const [left, right] = [Math.max(low[0], -reach), Math.min(high[0], reach)];
  const stub = model.slab.thickness / 2;
  const [lowest, highest] = [Math.max(bottom, low[1] - stub), Math.min(top, high[1] + stub)];
  const mmPerPixel = Math.max((right - left) / (PAGE.width - 2 * PAGE.side), (highest - lowest) / PAGE.tallest);
  const box = [
    left - mmPerPixel,
    -highest - mmPerPixel,
    right - left + 2 * mmPerPixel,
    highest - lowest + 2 * mmPerPixel,
  ];
  const [width, height] = box.slice(2).map((mm) => short(mm / mmPerPixel));

  const bars = barsOn(mesh, plane).filter(
    ({ cable, ends }) =>
      !absent.roles.includes(mesh.cables.role[cable]) && ends.some(([along]) => Math.abs(along) < reach),
  );
  const radii = [...new Set(bars.map(({ radius }) => short(radius)))];
  const barsOf = (radius: number): XY[][] => bars.flatMap((bar) => (short(bar.radius) === radius ? [bar.ends] : []));
  const thinnest = THINNEST * scale.bands * scale.width;
  const lines = concrete.filter((facet) => widthOf(facet) >= thinnest).flatMap((facet) => crackLine(facet, cracks));
  const failed = failure ? failureLines(failure, plane) : [];
  const drawing = [
    bandColours("damage", scale.bands).map((colour, band) =>
      filled(
        concrete.filter((facet) => bandOf(facet) === band),
        colour,
        mmPerPixel,
      ),
    ),
    filled(steel, PLAIN_COLOUR, mmPerPixel),
    radii.map((radius) => stroked("bars", barsOf(radius), BAR_COLOUR, 2 * radius)),
    stroked("cracks", lines, COLOURS.ink, mmPerPixel),
    stroked(
      "outline",
      facets.flatMap(({ rim }) => rim),
      COLOURS.ink,
      1.2 * mmPerPixel,
    ),
    stroked("failure", failed, FAILURE_COLOUR, 3 * mmPerPixel),
  ];
  const whole = Math.ceil(PAGE.top + height + PAGE.bottom);
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE.width}" height="${whole}" viewBox="0 0 ${PAGE.width} ${whole}" role="img" font-family="${SVG_FONT}" font-size="12" fill="${COLOURS.ink}">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${PAGE.side}" y="22" font-size="14" font-weight="bold">${title}</text>
<text x="${PAGE.side}" y="39">${describeSection(cut)} · undeformed · unsmoothed · lines: cracks of ${figure(thinnest)} mm or more</text>
<svg x="${short((PAGE.width - width) / 2)}" y="${PAGE.top}" width="${width}" height="${height}" viewBox="${box.map(short).join(" ")}">
<g transform="scale(1 -1)" stroke-linecap="round" stroke-linejoin="round">
${drawing}</g>
</svg>
<g transform="translate(${PAGE.side} ${whole - 44})">
${key(scale, quantile(widths, 1), failed.length > 0, mmPerPixel)}
</g>
</svg>
`.text.concat("\n");
}
