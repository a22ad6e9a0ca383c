// Outlines of what the mesh alone does not tell apart: damaged regions, added concrete and free edges.
import { vec3 } from "gl-matrix";
import { perimeterOf } from "../../analyses/forces/line.js";
import { mirrorImages } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import { freeEdges, TOUCH } from "../../model/plan.js";
import type { Installation, Model, Outline, Pair } from "../../model/types.js";
import { reflect } from "../geometry/mirrors.js";
import type { Plane } from "../geometry/section.js";
import type { Point } from "../geometry/solid.js";
import type { Mark } from "./marks.js";
import { figure } from "./run-text.js";

const ADDED_COLOUR = "#8c510a";

function ring(outline: Outline, [x, y]: Pair, z: number): Point[] {
  const corners = perimeterOf(outline, 0);
  return [...corners, corners[0]].map((at) => [x + at[0], y + at[1], z]);
}

/** The pieces of a line that a section leaves. */
function kept(line: Point[], plane: Plane | null): Point[][] {
  if (!plane) return [line];
  return line.slice(1).flatMap((to, k) => {
    const [start, end] = [line[k], to].map((point) => vec3.dot(plane.normal, point) - plane.offset);
    const crossing = vec3.lerp([0, 0, 0], line[k], to, start / (start - end)) as Point;
    return start > 0 && end > 0 ? [] : [[start > 0 ? crossing : line[k], end > 0 ? crossing : to]];
  });
}

/** On the tension face of the unloaded slab. */
export function damageMarks({ slab }: Model, plane: Plane | null): Mark[] {
  return (slab.damage ?? []).map((region): Mark => {
    const { at, barLoss, fc } = region;
    const losses = [
      barLoss > 0 && `${figure(100 * barLoss)} % of the bars lost`,
      fc !== null && `fc ${figure(fc)} MPa`,
    ];
    const label = `Damage: ${losses.filter(Boolean).join(", ")}`;
    return { label, colour: "#b3001b", width: 1.5, dashed: true, lines: kept(ring(region, at, slab.thickness), plane) };
  });
}

const when = ({ installedAt }: Installation): string =>
  installedAt === undefined ? "" : `, added at ${figure(installedAt)} kN`;

/** A collar's outline, and a line through an overlay's depth. */
export function addedConcreteMarks({ slab: { overlay, thickness, drop }, column: { collar } }: Model): Mark[] {
  const marks: Mark[] = [];
  if (overlay) {
    const label = `Overlay, ${figure(overlay.thickness)} mm${when(overlay)}`;
    const through = [thickness, thickness + overlay.thickness].map((z): Point => [0, 0, z]);
    marks.push({ label, colour: ADDED_COLOUR, width: 5, lines: [through] });
  }
  if (collar) {
    const lines = [0, collar.depth].map((down) => ring(collar, [0, 0], -(drop?.depth ?? 0) - down));
    marks.push({
      label: `Collar, ${figure(collar.depth)} mm deep${when(collar)}`,
      colour: ADDED_COLOUR,
      width: 2,
      lines,
    });
  }
  return marks;
}

/** Along the top of each edge that the slab ends at beside its column. */
export function freeEdgeMarks({ column, slab }: Model, { sets, coordinates, symmetry }: Mesh): Mark[] {
  const nodes = Array.from(sets.freeEdges, (node) => coordinates.subarray(3 * node, 3 * node + 2));
  const lines = freeEdges(column).flatMap((edge, axis) => {
    const along = nodes.filter((at) => Math.abs(at[axis] - edge) < 1000 * TOUCH).map((at) => at[1 - axis]);
    if (along.length === 0) return [];
    const ends = [Math.min(...along), Math.max(...along)].map((end) => (axis === 0 ? [edge, end] : [end, edge]));
    return mirrorImages(symmetry).map((mirror) => ends.map((end) => reflect([...end, slab.thickness], mirror)));
  });
  return lines.length > 0 ? [{ label: "Free edge", colour: "#1c2128", width: 3, lines }] : [];
}
