// The bricks that cannot fail in transverse shear: those at the supports and beyond, where a laboratory would add
// links, and those far out in a floor or a footing, which are too coarse for a shear crack. They still crack and crush in the slab's
// plane, so they add no ring of bending strength. A wider zone would shorten the shear span, and let a direct strut
// carry the load.
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { refinedReach } from "../../mesh/rings.js";
import { BrickPart, type Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { hasStrengthenedSupports } from "../../model/structure-defaults.js";
import type { Model, Pair } from "../../model/types.js";

/** Of a brick's four corners in plan. */
type Zone = (corners: Pair[]) => boolean;

/** 1 for each brick of the zone. */
export function supportZone(model: Model, mesh: Mesh): Uint8Array {
  const { coordinates, bricks } = mesh;
  if (!hasStrengthenedSupports(model)) return new Uint8Array(bricks.part.length);
  const holds = model.floor || model.support.soil ? inSpan(model) : atSupports(model, mesh);
  return bricks.part.map((part, brick) => {
    if (part !== BrickPart.slab && part !== BrickPart.overlay) return 0;
    const nodes = bricks.nodes.subarray(BRICK_NODES * brick, BRICK_NODES * brick + 4);
    return Number(holds(Array.from(nodes, (node): Pair => [coordinates[3 * node], coordinates[3 * node + 1]])));
  });
}

/** Wholly beyond the refined zone and a floor's line of contraflexure, which is its `support`. */
function inSpan(model: Model): Zone {
  const reach = refinedReach(model);
  return (corners) =>
    corners.every(
      (at) => (!model.floor || distanceFrom(model.support, at) > 0) && distanceFrom(model.column, at) > reach,
    );
}

/** Reaching past the nearest support, or with its centre under the pad. */
function atSupports({ column, support, slab }: Model, { supports }: Mesh): Zone {
  const pad = support.points > 0 || support.at ? support.pad : slab.thickness;
  const points = Array.from(supports.share, (_, k): Pair => [supports.points[3 * k], supports.points[3 * k + 1]]);
  return (corners) => {
    const [x, y] = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 4, 0));
    const gap = (point: Pair): number => Math.hypot(point[0] - x, point[1] - y);
    const nearest = points.reduce((best, point) => (gap(point) < gap(best) ? point : best));
    const span = distanceFrom(column, nearest);
    const isUnderPad = distanceFrom(column, [x, y]) >= span - pad / 2;
    return isUnderPad || corners.some((corner) => distanceFrom(column, corner) > span);
  };
}
