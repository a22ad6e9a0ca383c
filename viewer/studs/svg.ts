// The drawings of studs on a sheet, to scales that can be measured on the print.
import type { StudDetail } from "../../design/studs/detail.js";
import { shopLength } from "../../design/studs/proposal.js";
import type { Pair } from "../../model/types.js";
import { type Content, html, list, type Markup } from "../sheet/markup.js";
import { detailNotes } from "./notes.js";
import { extentOf, type Stroke, strokesOf, type View } from "./shapes.js";
import { planView, sectionView } from "./views.js";

/** A font's size over the height of its capitals. */
const FONT_SIZE = 1.4;

const tenths = (value: number): number => Number(value.toFixed(1));

/** y is turned down the page. */
const onPage = ([x, y]: Pair): string => `${tenths(x)} ${tenths(-y)}`;

function element(stroke: Stroke): Markup {
  if (stroke.kind === "line") {
    return html`<path class="${stroke.layer}" d="M${stroke.points.map(onPage).join(" ")}${stroke.closed && "Z"}"/>`;
  }
  if (stroke.kind === "circle") {
    const [x, y] = stroke.centre;
    return html`<circle class="${stroke.layer}" cx="${tenths(x)}" cy="${tenths(-y)}" r="${tenths(stroke.radius)}"/>`;
  }
  const { at, degrees, height, text } = stroke;
  const turned = degrees ? ` rotate(${-degrees})` : "";
  return html`<text transform="translate(${onPage(at)})${turned}" y="${tenths(height / 2)}" font-size="${tenths(FONT_SIZE * height)}">${text}</text>`;
}

function viewFigure({ title, scale, shapes }: View): Markup {
  const [low, high] = extentOf(shapes);
  const [width, height] = [0, 1].map((axis) => Math.ceil((high[axis] - low[axis]) / scale) + 2);
  const box = `${onPage([low[0] - scale, high[1] + scale])} ${width * scale} ${height * scale}`;
  return html`<figure class="detail"><svg role="img" aria-label="${title}" width="${width}mm" height="${height}mm" viewBox="${box}">${strokesOf(shapes).map(element)}</svg><figcaption>${title}, 1:${scale}</figcaption></figure>\n`;
}

/** Where each rail's first and last studs stand. */
export function railPositions({ rails, stock, plan }: StudDetail): Content {
  const coordinate = (value: number): string => {
    const size = shopLength(stock === "us" ? Math.abs(value) : Math.round(Math.abs(value)), stock);
    return value < 0 && size !== "0" ? `−${size}` : size;
  };
  const point = (at: Pair): string => `(${at.map(coordinate).join(", ")})`;
  const ends = rails.map(
    ({ mark, studs }) => `${mark} ${[...new Set([studs[0], studs[studs.length - 1]])].map(point).join(" to ")}`,
  );
  return [
    html`<p class="lead">First and last studs, (x, y) from the ${plan.isWall ? "origin" : "column's centre"}:</p>\n`,
    list(ends, "positions"),
  ];
}

/** The plan, the section and their notes. */
export function detailFigures(detail: StudDetail): Content {
  return [viewFigure(planView(detail)), viewFigure(sectionView(detail)), list(detailNotes(detail))];
}
