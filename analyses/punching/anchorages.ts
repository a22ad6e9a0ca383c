// The concrete that the end of a stud, a bolt or a tendon bears on, as a weighted mean of nodes.
import type { Triple } from "../../mesh/brick-map.js";
import { type Location, type Locator, pointWeights } from "../../mesh/locate.js";
import { onSide } from "../../mesh/rays.js";
import { SPREAD } from "../../mesh/support-patches.js";
import { intoMeshedPart } from "../../mesh/symmetry.js";
import type { MeshedTendon } from "../../mesh/tendons.js";
import type { Mesh } from "../../mesh/types.js";
import { headDiameter } from "../../model/structure-defaults.js";
import { axisOf, slabExtent, tendonEnds } from "../../model/tendons.js";
import type { Model } from "../../model/types.js";

/** By node. */
type Weights = Map<number, number>;

/** Points round a head, on the circle that halves the area of its bearing face. */
const BEARING_POINTS = 8;

export interface Bearing {
  location: Location;
  share: number;
}

export function weightsOf(mesh: Mesh, bearings: Bearing[]): Weights {
  const sum: Weights = new Map();
  for (const { location, share } of bearings) {
    const { nodes, weights } = pointWeights(mesh, location);
    for (const [k, node] of nodes.entries()) sum.set(node, (sum.get(node) ?? 0) + share * weights[k]);
  }
  return sum;
}

/** Where the head or the plate of a leg that ends at this point bears on concrete. */
export function underHead(model: Model, mesh: Mesh, locate: Locator, [x, y, z]: Triple): Bearing[] {
  const radius = Math.hypot(headDiameter(model), model.shearReinforcement?.diameter ?? 0) / Math.sqrt(8);
  const found = Array.from({ length: BEARING_POINTS }, (_, k) => {
    const angle = (2 * Math.PI * k) / BEARING_POINTS;
    const at = intoMeshedPart(mesh.symmetry, [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    return locate([...at, z]) ?? [];
  }).flat();
  return found.map((location) => ({ location, share: 1 / found.length }));
}

/**
 * A tendon's force enters as it acts behind a reinforced anchorage zone: over a width of the slab's thickness, and
 * linearly through the depth, with its resultant at the tendon's height.
 */
export function underAnchor(model: Model, mesh: Mesh, locate: Locator, tendon: MeshedTendon, end: Triple): Bearing[] {
  const { group, offset } = tendon;
  const { thickness } = model.slab;
  const axis = axisOf(group);
  const [least, most] = slabExtent(model, 1 - axis);
  const halfWidth = Math.min(thickness / 2, offset - least, most - offset);
  const count = 4 * mesh.layering.layers;
  const levels = Array.from({ length: count }, (_, k) => thickness * ((k + 0.5) / count - 0.5));
  const gradient = (end[2] - thickness / 2) / levels.reduce((sum, level) => sum + level ** 2, 0);
  const found = SPREAD.flatMap((part) => {
    const across = offset + part * halfWidth;
    const inPlan = onSide(axis, [tendonEnds(model, group, across)[end[axis] > 0 ? 1 : 0], across]);
    return levels.flatMap((level) => {
      const location = locate([...intoMeshedPart(mesh.symmetry, inPlan), thickness / 2 + level]);
      return location ? { location, share: 1 / count + gradient * level } : [];
    });
  });
  const total = found.reduce((sum, { share }) => sum + share, 0);
  return found.map(({ location, share }) => ({ location, share: share / total }));
}
