// What holds a slab, beside its mirror planes: the ends of its column and, in a floor, the bays next to it.
import { columnEnds, swayOf } from "../model/plan.js";
import type { Model } from "../model/types.js";
import { createLocator, pointWeights } from "./locate.js";
import { SPREAD } from "./support-patches.js";
import { intoMeshedPart } from "./symmetry.js";
import type { Mesh } from "./types.js";

/** Σ weight × displacement along `axis` is zero. */
export interface Link {
  axis: number;
  nodes: number[];
  weights: number[];
}

/** mm */
const ON_PLANE = 1e-4;
const PLAN_AXES = [0, 1];
/** A square of this part of a column's width lies inside it, round or not. */
const PIN_WIDTH = 0.7;

/**
 * Each end of the column is held sideways along its two centre lines, which leaves it as free to swell as it is in a
 * quarter. A specimen's foot is held plane as well; a floor's stands on the pin of `linksOf`.
 */
export function restrained(model: Model, mesh: Mesh): Mesh {
  const { coordinates, sets } = mesh;
  const fixed = mesh.fixed.slice();
  for (const axis of PLAN_AXES) {
    const offset = (node: number): number => Math.abs(coordinates[3 * node + axis]);
    for (const end of [sets.columnFoot, sets.columnHead]) {
      const least = Math.min(...Array.from(end, offset));
      for (const node of end) if (offset(node) < least + ON_PLANE) fixed[3 * node + axis] = 1;
    }
    if (!model.floor?.restrained || swayOf(model)?.axis === axis) continue;
    for (const node of midSpanFaces(model, mesh, axis).flat()) fixed[3 * node + axis] = 1;
  }
  for (const node of sets.columnFoot) fixed[3 * node + 2] = model.floor ? 0 : 1;
  return { ...mesh, fixed };
}

function midSpanFaces({ slab }: Model, { coordinates, brickNodeCount }: Mesh, axis: number): number[][] {
  const nodes = Array.from({ length: brickNodeCount }, (_, node) => node);
  return [-0.5, 0.5].map((side) =>
    nodes.filter((node) => Math.abs(coordinates[3 * node + axis] - side * slab.size[axis]) < ON_PLANE),
  );
}

/** A floor's pin, and its faces at mid-span: the next bay keeps each plane and upright, but lets it move. */
export function linksOf(model: Model, mesh: Mesh): Link[] {
  if (!model.floor) return [];
  const upright = PLAN_AXES.filter((axis) => swayOf(model)?.axis !== axis).flatMap((axis) =>
    midSpanFaces(model, mesh, axis).flatMap(([first, ...others]) =>
      others.map((node) => ({ axis, nodes: [node, first], weights: [1, -1] })),
    ),
  );
  return [pin(model, mesh), ...(model.floor.restrained ? [] : upright)];
}

/**
 * In a row of swaying bays each mid-span face moves as the opposite one does, but for a shift of the whole face. That
 * is the displacement of `shift`, a node outside the mesh: its fall tilts the bay against the column.
 */
export function swayLinks(model: Model, mesh: Mesh, shift: number): Link[] {
  const sway = swayOf(model);
  if (!model.floor || !sway) return [];
  const locate = createLocator(mesh);
  return midSpanFaces(model, mesh, sway.axis)[sway.sign > 0 ? 1 : 0].flatMap((node) => {
    const [x, y, z] = mesh.coordinates.subarray(3 * node, 3 * node + 3);
    const opposite = locate(sway.axis === 0 ? [-x, y, z] : [x, -y, z]);
    if (!opposite) return [];
    const { nodes, weights } = pointWeights(mesh, opposite);
    const link = { nodes: [node, shift, ...nodes], weights: [-1, 1, ...weights] };
    return [0, 1, 2].map((axis) => ({ axis, ...link }));
  });
}

/** The foot does not sink on average, but may turn. */
function pin(model: Model, mesh: Mesh): Link {
  const locate = createLocator(mesh);
  const [foot] = columnEnds(model);
  const [a, b] = model.column.size.map((width) => (PIN_WIDTH * width) / 2);
  const row = new Map<number, number>();
  for (const r of SPREAD) {
    for (const s of SPREAD) {
      const found = locate([...intoMeshedPart(mesh.symmetry, [r * a, s * b]), foot]);
      if (!found) throw new Error("the column's foot is not in the mesh");
      const { nodes, weights } = pointWeights(mesh, found);
      for (const [k, node] of nodes.entries()) row.set(node, (row.get(node) ?? 0) + weights[k] / SPREAD.length ** 2);
    }
  }
  return { axis: 2, nodes: [...row.keys()], weights: [...row.values()] };
}
