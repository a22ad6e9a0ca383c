// The steelwork seen from above: one mesh of the flat plates, whose edges carry the webs and the column's wall.
import type { Model, Pair, Shearhead } from "../../model/types.js";
import { centreOf, cornerAngles, type Edge, pairTriangles, triangulate } from "../cells.js";
import { edgeKey } from "../plan-builder.js";
import { COINCIDENT } from "../point-set.js";
import { between, distance, halfSize, onSide, polar, SIDES, type Side } from "../rays.js";
import { fillSteps, spread } from "../spacing.js";
import type { BrickGrid } from "./brick-grid.js";
import {
  type Drawing,
  distanceToLine,
  drawLines,
  fillWithLattice,
  type Lattice,
  type Line,
  linesOf,
} from "./drawing.js";
import { armRoot, gussetReach, isWithin } from "./geometry.js";

export interface PlateCell {
  /** Corners anticlockwise, then the middles of the edges. */
  points: number[];
  flange: boolean;
  gusset: boolean;
  /** A flange of an edge beam, outside the arms. */
  beam: boolean;
  diaphragm: boolean;
}

export type WallEdge = [from: number, to: number, middle: number];

export interface SteelPlan {
  points: Pair[];
  plates: PlateCell[];
  /** Along the x axis and the y axis. */
  webs: WallEdge[][];
  beamWebs: WallEdge[];
  tube: WallEdge[];
}

/** A line of the bricks' grid gives way to a line of the steel that is closer than this part of a brick. */
export const CLEARANCE = 0.35;

/** Two triangles become a quad if none of its angles is further than this from a right angle. */
const LARGEST_SKEW = (40 * Math.PI) / 180;

/** Where the edge of an arm's flange starts: on a hollow column's wall, or on the edge of the next arm. */
function flangeCorner({ column }: Model, { width }: Shearhead, side: Side): Pair {
  const half = width / 2;
  const [along, across] = onSide(side, halfSize(column));
  if (column.type !== "steel" || half > across) return [half, half];
  return [Math.max(half, column.shape === "circle" ? Math.sqrt(along * along - half * half) : along), half];
}

/** The corners of the wall's shells, from the x axis to the y axis: the bricks', and one on each flange's edge. */
function tubePath(model: Model, grid: BrickGrid): Pair[] {
  const { column, shearhead } = model;
  if (column.type !== "steel") return [];
  const [first, second] = SIDES.map((side) => {
    const along = halfSize(column)[side];
    const offsets = grid.face[side].map((point) => onSide(side, point)[1]);
    const end = offsets[offsets.length - 1];
    const flangeEdge = shearhead !== null && shearhead.width / 2 < end ? [shearhead.width / 2] : [];
    return spread([0, end, ...flangeEdge], offsets, CLEARANCE * offsets[1]).map((across) =>
      onSide(side, [column.shape === "circle" ? Math.sqrt(along * along - across * across) : along, across]),
    );
  });
  return [...first, ...second.toReversed().slice(1)];
}

function armLines(model: Model, shearhead: Shearhead, side: Side): Line[] {
  const { armLength: tip, width } = shearhead;
  const hollow = model.column.type === "steel";
  const across = (at: number): Line => [
    [at, 0],
    [at, width / 2],
  ];
  const root = armRoot(model, shearhead, side);
  const lines: Line[] = [
    [
      [hollow ? halfSize(model.column)[side] : 0, 0],
      [tip, 0],
    ],
    [flangeCorner(model, shearhead, side), [tip, width / 2]],
    across(tip),
    ...(hollow || gussetReach(shearhead, side) >= root ? [] : [across(root)]),
  ];
  return lines.map(([from, to]) => [onSide(side, from), onSide(side, to)]);
}

/** An edge beam's web and the edges of its flanges. Its outer edge is level with the arm's tip. */
function beamLines({ armLength: tip, width }: Shearhead, side: Side): Line[] {
  return [tip - width / 2, tip, tip - width].map((at) => [onSide(side, [at, 0]), [at, at]]);
}

/** Even steps across a flange, and the bricks' rings along the arms. */
function latticeFor(model: Model, { size, axes }: BrickGrid): Lattice {
  const { shearhead } = model;
  const gap = CLEARANCE * size;
  const coordinates = SIDES.map((side) => {
    if (shearhead === null) return [];
    const { width, armLength, layout } = shearhead;
    const beam = layout === "enclosed" ? [armLength - width, armLength - width / 2] : [];
    const required = [width / 2, armRoot(model, shearhead, side), armLength, ...beam];
    return fillSteps([0, ...spread(required, axes[side], gap + COINCIDENT)], size);
  });
  return { coordinates, size, gap };
}

/** Gives each edge its middle point. On a round column that is on the arc, unless it would fold a thin cell. */
function middlePoints(model: Model, { points }: Drawing, tube: Edge[], cells: number[][]): (edge: Edge) => number {
  const middles = new Map<number, number>();
  const radius = halfSize(model.column)[0];
  for (const edge of model.column.shape === "circle" ? tube : []) {
    const [from, to] = edge.map((end) => points[end]);
    const cell = cells.find((corners) => edge.every((end) => corners.includes(end))) ?? [];
    const angles = cornerAngles(cell.map((corner) => points[corner])).filter((_, at) => edge.includes(cell[at]));
    if (angles.some((angle) => angle < distance(from, to) / radius)) continue;
    const [x, y] = between(from, to, 0.5);
    middles.set(edgeKey(...edge), points.push(polar(radius, Math.atan2(y, x))) - 1);
  }
  return ([from, to]) => {
    const middle = middles.get(edgeKey(from, to)) ?? points.push(between(points[from], points[to], 0.5)) - 1;
    middles.set(edgeKey(from, to), middle);
    return middle;
  };
}

export function planSteel(model: Model, grid: BrickGrid): SteelPlan {
  const { shearhead } = model;
  const hole = tubePath(model, grid);
  const gusset = shearhead?.gusset?.outline ?? [];
  const arms = shearhead === null ? [] : SIDES.map((side) => armLines(model, shearhead, side));
  const onFlange = ([x, y]: Pair): boolean =>
    shearhead !== null &&
    Math.min(x, y) > 0 &&
    Math.min(x, y) < shearhead.width / 2 &&
    Math.max(x, y) < shearhead.armLength;
  const beams = shearhead?.layout === "enclosed" ? SIDES.map((side) => beamLines(shearhead, side)) : [];
  const onBeam = ([x, y]: Pair): boolean =>
    shearhead?.layout === "enclosed" &&
    Math.min(x, y) > 0 &&
    Math.abs(shearhead.armLength - shearhead.width / 2 - Math.max(x, y)) < shearhead.width / 2;
  const inHole = (point: Pair): boolean => isWithin(hole, point);
  const onPlate = (point: Pair): boolean =>
    inHole(point) ? model.column.diaphragm === true : onFlange(point) || onBeam(point) || isWithin(gusset, point);
  const diaphragmSides = model.column.diaphragm ? linesOf([hole[0], [0, 0], hole[hole.length - 1]]) : [];
  const follows = (lines: Line[], piece: Pair[]): boolean =>
    lines.some((line) => piece.every((point) => distanceToLine(line, point) < COINCIDENT));

  const wall = linesOf(hole);
  const lattice = latticeFor(model, grid);
  const lines = [...wall, ...arms.flat(), ...linesOf(gusset), ...beams.flat(), ...diaphragmSides];
  const drawing = drawLines(lines, lattice, (piece) => follows(wall, piece));
  fillWithLattice(drawing, lattice, onPlate);
  const { points, edges } = drawing;
  const placed = (indices: number[]): Pair[] => indices.map((index) => points[index]);
  const edgesOn = (lines: Line[]): Edge[] => edges.filter((edge) => follows(lines, placed(edge)));

  const triangles = shearhead === null ? [] : triangulate(points, edges);
  const plated = triangles.filter((corners) => onPlate(centreOf(placed(corners))));
  const cells = pairTriangles(points, plated, edges, LARGEST_SKEW);
  const tube = edgesOn(wall);
  const outside = cells.filter((corners) => !inHole(centreOf(placed(corners))));
  const middle = middlePoints(model, drawing, tube, outside);
  const withMiddle = (edge: Edge): WallEdge => [...edge, middle(edge)];
  return {
    points,
    plates: cells.map((corners) => {
      const centre = centreOf(placed(corners));
      const diaphragm = inHole(centre);
      return {
        points: [...corners, ...corners.map((corner, at) => middle([corner, corners[(at + 1) % corners.length]]))],
        flange: !diaphragm && (onFlange(centre) || onBeam(centre)),
        gusset: !diaphragm && isWithin(gusset, centre),
        beam: onBeam(centre) && !onFlange(centre),
        diaphragm,
      };
    }),
    webs: arms.map(([axis]) => edgesOn([axis]).map(withMiddle)),
    beamWebs: edgesOn(beams.map(([web]) => web)).map(withMiddle),
    tube: tube.map(withMiddle),
  };
}
