// The forces on a meshed connection, as arrows.
import { balancingForces } from "../mesh/loads.js";
import { bearingsOf, resultantOf } from "../mesh/support-forces.js";
import { mirrored, mirrorImages } from "../mesh/symmetry.js";
import type { Mesh } from "../mesh/types.js";
import { columnEnds, swayOf } from "../model/plan.js";
import type { Model, Pair } from "../model/types.js";
import type { Mark } from "./data/marks.js";
import { figure } from "./data/run-text.js";
import type { Point } from "./geometry/solid.js";

const COLOUR = "#d55e00";
/** A floor's load is drawn as this many arrows each way. */
const FLOOR_ARROWS = 7;

function supportsLabel({ support, floor }: Model, count: number): string {
  if (support.soil) return "Soil pressure";
  if (floor) return "Distributed load; the bay ends at mid-span";
  const kind = support.at || support.points > 0 ? `${count} point supports` : "Line support";
  const control = support.control === "force" ? "force" : "displacement";
  return `${kind}, under ${control} control${control === "displacement" && support.lift ? ", free to lift" : ""}`;
}

/** Of the points in each cell of a coarse grid, the one nearest to the cell's middle. */
function thinned(points: Pair[], span: Pair): Pair[] {
  const cell = (at: Pair): number[] => at.map((value, axis) => (value * FLOOR_ARROWS) / span[axis]);
  const offCentre = (at: Pair): number => Math.hypot(...cell(at).map((value) => value - Math.round(value)));
  const farthestFirst = points.toSorted((a, b) => offCentre(b) - offCentre(a));
  return [...new Map(farthestFirst.map((at) => [cell(at).map(Math.round).join(), at])).values()];
}

/** Throws if the supports cannot balance the load. */
export function loadMarks(model: Model, mesh: Mesh): Mark[] {
  const { slab, floor } = model;
  const bearings = bearingsOf(mesh);
  const forces = balancingForces(model, bearings);
  const length = Math.max(...slab.size) / 12;
  const arrow = (at: Pair, from: number, to: number): Point[] => [
    [...at, from],
    [...at, to],
  ];

  const images = new Map<string, { at: Pair; force: number }>();
  for (const [pad, force] of forces.entries()) {
    const [x, y] = mesh.supports.points.subarray(3 * pad);
    for (const mirror of mirrorImages(mesh.symmetry)) {
      const at = mirrored([x, y], mirror);
      images.set(at.map(Math.round).join(), { at, force });
    }
  }
  const pads = [...images.values()];
  const top = slab.thickness + (slab.overlay?.thickness ?? 0);
  const lines =
    floor || model.support.soil
      ? thinned(
          pads.map(({ at }) => at),
          floor?.span ?? slab.size,
        ).map((at) => arrow(at, top + length / 2, top))
      : pads.map(({ at, force }) => (force < 0 ? arrow(at, -length, 0) : arrow(at, top + length, top)));
  const [foot, head] = columnEnds(model);
  const marks: Mark[] = [
    { label: supportsLabel(model, pads.length), colour: COLOUR, width: 1.5, arrows: true, lines },
    { label: "Column force", colour: "#b3001b", width: 3, arrows: true, lines: [arrow([0, 0], foot - length, foot)] },
  ];
  const sway = swayOf(model);
  if (sway) {
    const towards = (by: number): Point => [sway.axis === 0 ? by : 0, sway.axis === 1 ? by : 0, head];
    const label = `Sway, which bends the ${sway.sign > 0 ? "+" : "−"}${"xy"[sway.axis]} side down`;
    marks.push({
      label,
      colour: "#6a3d9a",
      width: 3,
      arrows: true,
      lines: [[towards(0), towards(-2 * sway.sign * length)]],
    });
  }
  const resultant = resultantOf(bearings, forces);
  if (floor || Math.hypot(...resultant) < 0.5) return marks;
  const label = `Resultant of the load, at (${resultant.map((mm) => figure(Math.round(mm))).join(", ")}) mm`;
  return [
    ...marks,
    {
      label,
      colour: "#b3001b",
      width: 2,
      dashed: true,
      arrows: true,
      lines: [arrow(resultant, top + 2 * length, top)],
    },
  ];
}
