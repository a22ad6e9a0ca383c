// The dimensioned plan and section of one layout of studs.
import type { StudDetail } from "../../design/studs/detail.js";
import { shopLength } from "../../design/studs/proposal.js";
import type { PlacedRail } from "../../design/studs/rails.js";
import type { Pair } from "../../model/types.js";
import { UNITS } from "../../model/units.js";
import { scaleFor } from "../sheet/scales.js";
import { boundsOf, chain, type Line, label, line, moved, PEN, rectangle, type Shape, type View } from "./shapes.js";

/** On paper, mm: the most that the connection may take, and the room round it for the rails' marks. */
const PAPER = { plan: 112, section: 115, marks: 15 };

/** An opening, a drop, a capital or a pad is drawn if it comes within this many times the studs' reach. */
const NEAR = 1.5;

/** A plan is set out to whole mm or to sixteenths of an inch. */
const GRID = { metric: 1, us: UNITS.length.in / 16 };

const scaleOf = ({ stock }: StudDetail, size: number, paper: number): number =>
  scaleFor(size, paper, stock === "us" ? "us" : "si");

const isAlong = ({ bearing }: PlacedRail, axis: number): boolean => Math.abs(bearing[1 - axis]) < 1e-6;

/** A rail's mark stands beyond its end, or beside it if it is cut short. A single first stud is named in the notes alone. */
function markOf(rail: StudDetail["rails"][number], detail: StudDetail, scale: number): Shape[] {
  const { first, spacing, rings } = detail.shearReinforcement;
  const { studs, mark, make, ring, bearing } = rail;
  if (studs.length === 1 && ring === 0 && rings > 1) return [];
  const degrees = Math.round((180 * Math.atan(Math.abs(bearing[1] / bearing[0]))) / Math.PI);
  const angle = isAlong(rail, 0) || isAlong(rail, 1) ? "" : ` ${degrees}°`;
  const text = mark + angle + (ring > 0 ? ` at ${shopLength(first + ring * spacing, detail.stock)}` : "");
  const isWhole = ring + studs.length === rings;
  const towards: Pair = isWhole ? bearing : [-bearing[1], bearing[0]];
  const clear = make.head / 2 + PEN.text * scale * (1 + 0.4 * text.length * Math.abs(towards[0]));
  return [label(moved(studs[isWhole ? studs.length - 1 : studs.length >> 1], towards, clear), text, scale)];
}

function railShapes(detail: StudDetail, scale: number): Shape[] {
  const { first } = detail.shearReinforcement;
  return detail.rails.flatMap((rail): Shape[] => {
    const { studs, make, ring, bearing } = rail;
    return [
      ...(studs.length > 1 ? [line("rails", [studs[0], studs[studs.length - 1]])] : []),
      ...(ring === 0 ? [line("axes", [moved(studs[0], bearing, -first), studs[0]])] : []),
      ...studs.flatMap((centre): Shape[] => [
        { kind: "circle", layer: "heads", centre, radius: make.head / 2 },
        { kind: "circle", layer: "studs", centre, radius: make.diameter / 2 },
      ]),
      ...markOf(rail, detail, scale),
    ];
  });
}

/** Above and to the right: where the square rails stand, and how far the studs reach. Opposite: edges and openings. */
function planDimensions(detail: StudDetail, openings: Pair[][], [low, high]: [Pair, Pair], scale: number): Shape[] {
  const { plan, rails, stock } = detail;
  const snapped = (place: number): number => Math.sign(place) * GRID[stock] * Math.round(Math.abs(place) / GRID[stock]);
  const [near, far] = boundsOf(plan.column);
  const studs = rails.flatMap((rail) => rail.studs);
  return [0, 1].flatMap((axis) => {
    const across = 1 - axis;
    const at = (along: number, level: number): Pair => (axis === 0 ? [along, level] : [level, along]);
    const faceOf = (place: number): number => (place > 0 || plan.isWall ? far : near)[axis];
    const row = (stations: Pair[], level: number): Shape[] => {
      // The stations are rounded and not the lengths, so that a chain adds up.
      const rounded = stations.map((point) =>
        at(faceOf(point[axis]) + snapped(point[axis] - faceOf(point[axis])), point[across]),
      );
      return chain(rounded, axis, level, scale, (length) => shopLength(length, stock));
    };
    // The extension lines keep outside the studs, where they cannot be taken for rails.
    const [above, below] = [high[across], low[across]];
    // Where a wall is cut off, it has no face.
    const sides = plan.isWall
      ? plan.column.map((corner) => corner[axis]).filter((side) => side > near[axis] || near[axis] === -far[axis])
      : [near[axis], far[axis]];
    const faces = (level: number): Pair[] => sides.map((side) => at(side, level));
    const square = rails.filter((rail) => isAlong(rail, across) && rail.bearing[across] > 0);
    const offsets = square.map((rail) => at(rail.studs[0][axis], above));
    const reach = boundsOf([...studs, ...faces(0)]).map((corner) => at(corner[axis], above));
    const edge = plan.freeEdges[axis];
    const cuts = [...(edge === null ? [] : [edge]), ...openings.flatMap((one) => boundsOf(one).map((p) => p[axis]))];
    const isFlush = cuts.every((cut) => Math.abs(cut - near[axis]) < 0.5);
    const step = PEN.row * scale;
    return [
      ...(offsets.length > 0 ? row([...faces(above), ...offsets], above + step) : []),
      ...row([...faces(above), ...reach], above + (offsets.length > 0 ? 2.3 : 1) * step),
      ...(isFlush ? [] : row([...faces(below), ...cuts.map((cut) => at(cut, below))], below - step)),
    ];
  });
}

function openingShapes(outline: Pair[], scale: number): Shape[] {
  const [low, high] = boundsOf(outline);
  const middle: Pair = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
  const isWide = high[0] - low[0] > 6 * PEN.text * scale;
  const half = outline.length / 2;
  const diagonals = [0, half / 2].map((k) => line("axes", [outline[Math.floor(k)], outline[Math.floor(k + half)]]));
  return [line("concrete", outline, true), ...(isWide ? [label(middle, "opening", scale)] : diagonals)];
}

/** A wall runs on, so it has a thin line where it is cut off. */
function supportShapes({ column, plan }: StudDetail): Shape[] {
  if (column.shape === "circle")
    return [{ kind: "circle", layer: "concrete", centre: [0, 0], radius: column.size[0] / 2 }];
  if (!plan.isWall) return [line("concrete", plan.column, true)];
  const cut = Math.min(...plan.column.flat());
  return plan.column.map((from, k) => {
    const to = plan.column[(k + 1) % plan.column.length];
    return line([0, 1].some((axis) => from[axis] === cut && to[axis] === cut) ? "axes" : "concrete", [from, to]);
  });
}

/** The column's centre is at the origin. */
export function planView(detail: StudDetail): View {
  const { plan, rails } = detail;
  const core = [...plan.column, ...rails.flatMap(({ studs }) => studs)];
  const reach = NEAR * Math.max(...boundsOf(core).flat().map(Math.abs));
  const openings = plan.openings.filter((outline) => {
    const [low, high] = boundsOf(outline);
    return [0, 1].every((axis) => low[axis] < reach && high[axis] > -reach);
  });
  const edges = plan.freeEdges.map((edge) => (edge !== null && edge > -2 * reach ? edge : null));
  const isNear = (outline: Pair[]): boolean => outline.flat().every((place) => Math.abs(place) < reach);
  const heads = [plan.drop, plan.capital, plan.pad].flatMap((head) => (head && isNear(head) ? [head] : []));
  const [least, most] = boundsOf([...core, ...openings.flat(), ...heads.flat(), [edges[0] ?? 0, edges[1] ?? 0]]);
  const scale = scaleOf(detail, Math.max(most[0] - least[0], most[1] - least[1]), PAPER.plan);
  const room = PAPER.marks * scale;
  const low = least.map((value, axis) => value - (edges[axis] === null ? room : room / 2)) as Pair;
  const high = moved(most, [room, room]);
  const [left, bottom] = [edges[0] ?? low[0], edges[1] ?? low[1]];
  const edgeLines = edges.flatMap((edge, axis): Shape[] => {
    if (edge === null) return [];
    const end: Pair = axis === 0 ? [left, high[1]] : [high[0], bottom];
    const beside: Pair = axis === 0 ? [edge - PEN.text * scale, 0] : [0, edge - PEN.text * scale];
    return [
      line("concrete", [[left, bottom], end]),
      { ...label(beside, "free edge", scale), degrees: axis === 0 ? 90 : 0 },
    ];
  });
  const shapes = [
    ...supportShapes(detail),
    ...heads.map((head) => line(head === plan.pad ? "concrete" : "hidden", head, true)),
    ...edgeLines,
    ...openings.flatMap((outline) => openingShapes(outline, scale)),
    ...railShapes(detail, scale),
    ...planDimensions({ ...detail, plan: { ...plan, freeEdges: [edges[0], edges[1]] } }, openings, [low, high], scale),
  ];
  return { title: "Plan", scale, shapes };
}

/** The column's face is at x = 0, and the compression face at y = 0: the soffit, or the top of a footing. Heads are drawn half a diameter thick. */
export function sectionView(detail: StudDetail, givenScale?: number): View {
  const { column, thickness, drop, shearReinforcement: studs } = detail;
  const { diameter, first, spacing, rings, bottom, top } = studs;
  const head = studs.head ?? 3 * diameter;
  const places = Array.from({ length: rings }, (_, ring) => first + ring * spacing);
  const end = places[rings - 1] + Math.max(spacing / 2, head);
  const [stub, depth] = [Math.min(column.size[0], thickness), drop?.depth ?? 0];
  const scale = givenScale ?? scaleOf(detail, Math.max(stub + end, 2 * (thickness + depth)), PAPER.section);
  const step = PEN.row * scale;
  const dropEnd = drop ? (drop.size[0] - column.size[0]) / 2 : 0;
  const footOf = (x: number): number => bottom - (x + diameter / 2 <= dropEnd ? depth : 0);
  const soffit = dropEnd < end ? 0 : -depth;
  const steps: Pair[] =
    drop && dropEnd < end
      ? [
          [dropEnd, -depth],
          [dropEnd, 0],
        ]
      : [];
  const [below, above] = [-depth - step, thickness + (detail.isOnSoil ? 0 : step / 2)];
  const upright = (points: Pair[]): Pair[] => points.map(([x, y]) => [x, detail.isOnSoil ? -y : y]);
  const drawn = (shape: Line): Line => ({ ...shape, points: upright(shape.points) });
  const support = detail.plan.isWall ? "wall" : "column";
  const concrete = [
    line("concrete", [[0, below], [0, -depth], ...steps, [end, soffit]]),
    line("concrete", [
      [0, above],
      [0, thickness],
      [end, thickness],
    ]),
    line("axes", [
      [0, below],
      [-stub, below],
      [-stub, above],
      [0, above],
    ]),
    line("axes", [
      [end, soffit],
      [end, thickness],
    ]),
    line("hidden", [
      [0, -depth],
      [0, thickness],
    ]),
  ];
  const steel = places.flatMap((x, ring): Line[] => {
    const [foot, thick] = [footOf(x), diameter / 2];
    const isJoined = ring > 0 && footOf(x - spacing) === foot;
    return [
      rectangle("section", [x - head / 2, foot], [x + head / 2, foot + thick]),
      rectangle("section", [x - diameter / 2, foot + thick], [x + diameter / 2, top - thick]),
      rectangle("section", [x - head / 2, top - thick], [x + head / 2, top]),
      ...(isJoined
        ? [
            line("rails", [
              [x - spacing, foot],
              [x, foot],
            ]),
          ]
        : []),
    ];
  });
  const write = (length: number): string => shopLength(length, detail.stock);
  const last = places[rings - 1];
  const heights = (x: number, foot: number): Pair[] => [
    [x, foot - bottom],
    [x, foot],
    [x, top],
    [x, thickness],
  ];
  const along = upright([[0, above], ...places.map((x): Pair => [x, top])]);
  const across = (stations: Pair[], level: number): Shape[] => chain(upright(stations), 1, level, scale, write);
  const dimensions = [
    ...chain(along, 0, upright([[0, above + step]])[0][1], scale, write),
    ...across(heights(end, footOf(last)), end + step),
    ...across(
      heights(end, footOf(last)).filter((_, k) => k % 3 === 0),
      end + 2.2 * step,
    ),
    ...(footOf(first) === footOf(last) ? [] : across(heights(-stub, footOf(first)), -stub - step)),
  ];
  const name = { ...label(upright([[-stub / 2, (thickness - depth) / 2]])[0], support, scale), degrees: 90 };
  const shapes = [...[...concrete, ...steel].map(drawn), ...dimensions, name];
  return { title: `Section square to the ${support}'s face`, scale, shapes };
}
