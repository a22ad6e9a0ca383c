// A drawing as plain shapes, which the DXF file and the sheet's SVG both show. Lengths are mm of the slab, y upwards.
import type { Pair } from "../../model/types.js";

/** `studs` holds the shanks in plan and nothing else, so that a program can count them. */
export type Layer = "concrete" | "hidden" | "axes" | "rails" | "studs" | "heads" | "section" | "dimensions" | "text";

export interface Line {
  kind: "line";
  layer: Layer;
  points: Pair[];
  closed?: boolean;
}

export interface Circle {
  kind: "circle";
  layer: Layer;
  centre: Pair;
  radius: number;
}

/** `at` is the middle of the text, or of its left end. */
export interface Text {
  kind: "text";
  layer: Layer;
  at: Pair;
  text: string;
  height: number;
  degrees?: number;
  start?: boolean;
}

export type Stroke = Line | Circle | Text;

/** From one point to another. `through` is on its line, and `strokes` are how it looks. */
export interface Dimension {
  kind: "dimension";
  from: Pair;
  to: Pair;
  through: Pair;
  label: Text;
  strokes: Stroke[];
}

export type Shape = Stroke | Dimension;

/** To be printed at 1:`scale`. */
export interface View {
  title: string;
  scale: number;
  shapes: Shape[];
}

/** On paper, mm: the height of capitals, a dimension's tick, and the distance between dimension lines. */
export const PEN = { text: 2, tick: 0.8, row: 6 };

/** The mean width of a letter over the height of capitals. */
const LETTER_WIDTH = 0.8;

export const line = (layer: Layer, points: Pair[], closed = false): Line => ({ kind: "line", layer, points, closed });

export const moved = ([x, y]: Pair, [u, v]: Pair, times = 1): Pair => [x + times * u, y + times * v];

export const rectangle = (layer: Layer, [left, bottom]: Pair, [right, top]: Pair): Line =>
  line(
    layer,
    [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    true,
  );

export const label = (at: Pair, text: string, scale: number): Text => ({
  ...{ kind: "text", layer: "text" },
  ...{ at, text, height: PEN.text * scale },
});

const widthOf = ({ text, height }: Text): number => LETTER_WIDTH * height * text.length;

/**
 * Dimensions from each of `stations` to the next, along an axis; their line lies at `level` on the other axis.
 * A figure that is too long for its gap stands beyond the chain's end, or on alternate sides of its line.
 */
export function chain(
  stations: Pair[],
  axis: number,
  level: number,
  scale: number,
  write: (length: number) => string,
): Dimension[] {
  const sorted = [...stations].sort((a, b) => a[axis] - b[axis]);
  const points = sorted.filter((point, k) => k === 0 || point[axis] - sorted[k - 1][axis] > 0.5);
  const place = (along: number, across: number): Pair => (axis === 0 ? [along, across] : [across, along]);
  // Figures stand above a level line, and to the left of an upright one.
  const lift = (axis === 0 ? 1 : -1) * PEN.text * scale;
  const tick = PEN.tick * scale;
  let crowded = 0;
  return points.slice(1).map((to, k) => {
    const from = points[k];
    const [start, end] = [from[axis], to[axis]];
    const text = { ...label([0, 0], write(end - start), scale), layer: "dimensions", degrees: 90 * axis } as const;
    const excess = widthOf(text) + tick - (end - start);
    const outwards = excess <= 0 ? 0 : k === points.length - 2 ? 1 : k === 0 ? -1 : 0;
    crowded = excess > 0 && outwards === 0 ? crowded + 1 : 0;
    const along = (start + end) / 2 + outwards * ((end - start + widthOf(text)) / 2 + tick);
    const figure = { ...text, at: place(along, level + (crowded > 0 && crowded % 2 === 0 ? -lift : lift)) };
    const marks = [from, to].flatMap((point) => {
      const [foot, side] = [place(point[axis], level), Math.sign(level - point[1 - axis])];
      return [
        line("dimensions", [moved(point, place(0, side * tick)), moved(foot, place(0, side * tick))]),
        line("dimensions", [moved(foot, [tick, tick], -1), moved(foot, [tick, tick])]),
      ];
    });
    const through = place(end, level);
    const strokes = [line("dimensions", [place(start, level), through]), ...marks, figure];
    return { kind: "dimension", from, to, through, label: figure, strokes };
  });
}

export const strokesOf = (shapes: Shape[]): Stroke[] =>
  shapes.flatMap((shape) => (shape.kind === "dimension" ? shape.strokes : shape));

function cornersOf(stroke: Stroke): Pair[] {
  if (stroke.kind === "line") return stroke.points;
  if (stroke.kind === "circle") return [-1, 1].map((side) => moved(stroke.centre, [side, side], stroke.radius));
  const half: Pair = [widthOf(stroke) / 2, stroke.height];
  const middle = stroke.start ? moved(stroke.at, [half[0], 0]) : stroke.at;
  return [-1, 1].map((side) => moved(middle, stroke.degrees ? [half[1], half[0]] : half, side));
}

export function boundsOf(points: Pair[]): [low: Pair, high: Pair] {
  const extreme = (pick: (a: number, b: number) => number): Pair =>
    points.reduce(([x, y], [u, v]) => [pick(x, u), pick(y, v)]);
  return [extreme(Math.min), extreme(Math.max)];
}

export const extentOf = (shapes: Shape[]): [low: Pair, high: Pair] => boundsOf(strokesOf(shapes).flatMap(cornersOf));
