// The one geometry of control perimeters. A perimeter keeps a distance from a convex core (a column, a drop, a ring
// of studs, the tips of a shearhead), and either closes or runs square to the free edges.
import { freeEdges } from "../model/plan.js";
import type { Outline, Pair } from "../model/types.js";
import { type Connection, extentOf } from "./connection.js";
import { cross, lengthOf, type Piece, partOf, polylines, roundedPoint, straight } from "./line.js";
import { type Shadow, shade } from "./shadows.js";
import type { DrawnPerimeter } from "./types.js";

/** The points within `radius` of a convex polygon, which may be a single point. */
export interface Core {
  corners: Pair[];
  radius: number;
}

/** The most that counts of a straight side, and of a straight run from a corner to the support's outer face; along x and y. */
export interface Limits {
  side: Pair;
  run: Pair;
}

export interface Perimeter {
  whole: Piece[];
  /** What the limits on straight lengths take from the whole, and then the openings. */
  overlong: Piece[];
  shaded: Piece[];
  /** What is left, and its length. */
  counted: Piece[];
  length: number;
  /** The straight parts within their limits, whatever the openings. */
  straightLength: number;
  shadows: Shadow[];
}

const ENDLESS: Pair = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
const NO_LIMITS: Limits = { side: ENDLESS, run: ENDLESS };
const QUARTER = Math.PI / 2;
/** In a quarter circle. */
const CHORDS = 16;

export function coreOf({ shape, size }: Outline): Core {
  if (shape === "circle") return { corners: [[0, 0]], radius: size[0] / 2 };
  return { corners: mirrored([[size[0] / 2, size[1] / 2]]), radius: 0 };
}

/** The points of all four quarters; one on an axis is not repeated. */
export function mirrored(quarter: Pair[]): Pair[] {
  const both = (value: number): number[] => (value === 0 ? [0] : [value, -value]);
  return quarter.flatMap(([x, y]) => both(x).flatMap((u) => both(y).map((v): Pair => [u, v])));
}

/** The points that a perimeter passes round, anticlockwise: those before the support's faces to the free edges. */
export function chainOf(connection: Connection, points: Pair[]): Pair[] {
  const { edges, support } = connection;
  const faces = [0, 1].map((axis) => support.size[axis] / 2 - extentOf(connection, axis)[0] + 1e-6);
  // A round corner column leaves a scrap of slab behind it, which no perimeter passes through.
  const isBehind = ([x, y]: Pair): boolean =>
    (edges[0] && x <= faces[0]) || (edges[1] && y <= faces[1]) || (edges[0] && edges[1] && x < 0 && y < 0);
  const angle = edges[1] && !edges[0] ? ([x, y]: Pair) => Math.atan2(-x, y) : ([x, y]: Pair) => Math.atan2(y, x);
  return points
    .filter((point) => !isBehind(point))
    .map((point) => ({ point, angle: angle(point) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ point }) => point);
}

/** An end of an open perimeter runs along `axis` to a free edge, on the `side` of the core that faces + or −. */
interface End {
  axis: number;
  side: 1 | -1;
}

export function endsOf({ edges: [x, y] }: Connection): End[] {
  if (!x && !y) return [];
  return [y ? { axis: 1, side: 1 } : { axis: 0, side: -1 }, x ? { axis: 0, side: 1 } : { axis: 1, side: -1 }];
}

/** The chain from its widest point to its first, made straight, so that it does not turn back towards the core. */
function straightened(chain: Pair[], { axis, side }: End): Pair[] {
  const across = chain.map((point) => side * point[1 - axis]);
  const widest = across.indexOf(Math.max(...across));
  return chain.map((point, index) => (index < widest ? moved(point, 1 - axis, side * across[widest]) : point));
}

const moved = ([x, y]: Pair, axis: number, to: number): Pair => (axis === 0 ? [to, y] : [x, to]);

const offset = ([x, y]: Pair, radius: number, angle: number): Pair => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
];

function arc(centre: Pair, radius: number, from: number, sweep: number): Piece[] {
  const chords = radius > 0 ? Math.ceil((CHORDS * sweep) / QUARTER - 1e-6) : 0;
  const pieces: Piece[] = [];
  for (let chord = 1, start = offset(centre, radius, from); chord <= chords; chord++) {
    const to = offset(centre, radius, from + (sweep * chord) / chords);
    pieces.push({ from: start, to, length: (radius * sweep) / chords });
    start = to;
  }
  return pieces;
}

/** The angle anticlockwise from one direction to another; round-off does not make a full turn of none. */
const turn = (from: number, to: number): number => ((to - from + 8 * QUARTER + 1e-6) % (4 * QUARTER)) - 1e-6;

const outward = (from: Pair, to: Pair): number => Math.atan2(from[0] - to[0], to[1] - from[1]);

export function perimeterOf(
  connection: Connection,
  core: Core,
  distance: number,
  limits: Limits = NO_LIMITS,
  shadows: Shadow[] = [],
): Perimeter {
  const radius = core.radius + distance;
  const ends = endsOf(connection);
  let chain = chainOf(connection, core.corners);
  if (ends.length > 0) chain = straightened(straightened(chain, ends[0]).reverse(), ends[1]).reverse();

  const [whole, within, overlong]: Piece[][] = [[], [], []];
  let straightLength = 0;
  /** Of a straight piece, the part between two distances along it does not count. */
  const addStraight = (piece: Piece, from: number, to: number): void => {
    whole.push(piece);
    straightLength += piece.length - Math.max(to - from, 0);
    if (to <= from) within.push(piece);
    else {
      within.push(partOf(piece, 0, from / piece.length), partOf(piece, to / piece.length, 1));
      overlong.push(partOf(piece, from / piece.length, to / piece.length));
    }
  };
  const runTo = ({ axis }: End, corner: Pair, normal: number): [piece: Piece, overhang: number] => {
    const start = offset(corner, radius, normal);
    const edge = moved(start, axis, freeEdges(connection.model.column)[axis]);
    return [straight(start, edge), extentOf(connection, axis)[1]];
  };

  const last = chain[chain.length - 1];
  const [first, final] = ends.map(({ axis, side }) => (axis === 0 ? side * QUARTER : QUARTER - side * QUARTER));
  let normal = first ?? outward(last, chain[0]);
  if (ends.length > 0) {
    const [{ from, to, length }, overhang] = runTo(ends[0], chain[0], normal);
    addStraight(straight(to, from), overhang, length - limits.run[ends[0].axis]);
  }
  for (const [index, corner] of chain.entries()) {
    const next = chain[index + 1] ?? (ends.length > 0 || chain.length === 1 ? null : chain[0]);
    const onward = next ? outward(corner, next) : final;
    const bend = arc(corner, radius, normal, onward === undefined ? 4 * QUARTER : turn(normal, onward));
    whole.push(...bend);
    within.push(...bend);
    normal = onward;
    if (!next) continue;
    const side = straight(offset(corner, radius, normal), offset(next, radius, normal));
    const most = limits.side[Math.abs(next[0] - corner[0]) > Math.abs(next[1] - corner[1]) ? 0 : 1];
    addStraight(side, most / 2, side.length - most / 2);
  }
  if (ends.length > 0) {
    const [run, overhang] = runTo(ends[1], last, normal);
    addStraight(run, limits.run[ends[1].axis], run.length - overhang);
  }
  const [counted, shaded] = shade(within, shadows);
  return { whole, overlong, shaded, counted, length: lengthOf(counted), straightLength, shadows };
}

/** The area within a line that is closed, or that runs to the connection's free edges. */
export function areaWithin({ model, edges }: Connection, line: Piece[]): number {
  // Seen from the slab's corner the free edges sweep no area, and a closed line may be seen from anywhere.
  const [a, b] = freeEdges(model.column).map((edge, axis) => (edges[axis] ? edge : 0));
  const seen = ([x, y]: Pair): Pair => [x - a, y - b];
  return line.reduce((sum, { from, to }) => sum + cross(seen(from), seen(to)) / 2, 0);
}

export function drawn(symbol: string, perimeter: Perimeter): DrawnPerimeter {
  const { counted, overlong, shaded, shadows, length } = perimeter;
  const farthest = Math.max(...shaded.map(({ from }) => Math.hypot(...from)));
  const tangents = shadows.flatMap(({ rays: [first, , second], reach }) =>
    [first, second].map(([x, y]): [Pair, Pair] => {
      const end = Math.max(reach, farthest);
      return [[0, 0], roundedPoint([end * x, end * y])];
    }),
  );
  return { symbol, lengthMm: length, pieces: polylines(counted), lost: polylines([...overlong, ...shaded]), tangents };
}
