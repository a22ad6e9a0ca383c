// Which part of a connection is meshed.
import { InputError } from "../model/errors.js";
import { bearsOn, freeEdges, supportPoints, swayOf, TOUCH } from "../model/plan.js";
import { axisOf } from "../model/tendons.js";
import type { Model, Opening, Pair } from "../model/types.js";
import { barsMirror } from "./drawn-bars.js";
import { onSide } from "./rays.js";
import { type Mirror, mirrored, QUARTER, type Symmetry } from "./symmetry.js";

/** A point, or an outline and its centre. */
type Placed = Pick<Opening, "at"> & Partial<Opening>;

/** Whether the plane across `axis` takes the items into one another. */
export function mirrorsAcross(axis: number, items: Placed[]): boolean {
  const mirror: Mirror = axis === 0 ? [-1, 1] : [1, -1];
  const agree = (a: Pair = [0, 0], b: Pair = [0, 0]): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) < TOUCH;
  return items.every(({ at, size, shape }) =>
    items.some(
      (other) =>
        agree(mirrored(at, mirror), other.at) &&
        agree(size, other.size) &&
        (shape === "circle") === (other.shape === "circle"),
    ),
  );
}

/** Whether the plane takes each item into one that is alike in all else. */
function mirrorsAlike<Item extends Placed>(axis: number, items: Item[]): boolean {
  const kindOf = (item: Item): string => JSON.stringify({ ...item, at: null });
  return items.every((item) =>
    mirrorsAcross(
      axis,
      items.filter((other) => kindOf(other) === kindOf(item)),
    ),
  );
}

/** The fields that keep the plane across `axis` from being a mirror. */
function asymmetries(model: Model, axis: number): string[] {
  const { slab, column, support, load, reinforcement } = model;
  const points = support.at ? supportPoints(model).map((at) => ({ at })) : [];
  const tendons = (model.tendons ?? []).map(({ offset, ...group }) => ({
    ...group,
    at: onSide(axisOf(group), [0, offset]),
  }));
  const trimmed = slab.openings.flatMap(({ at, trimmers }) => (trimmers ? { at, trimmers } : []));
  const zones = reinforcement.zones.flatMap(({ at, ...zone }) => (at ? { ...zone, at } : []));
  const breaks = {
    "column.position": Number.isFinite(freeEdges(column)[axis]),
    "slab.openings": !mirrorsAcross(axis, slab.openings) || !mirrorsAlike(axis, trimmed),
    "reinforcement.zones": !mirrorsAlike(axis, zones),
    "reinforcement.bars": !barsMirror(axis, reinforcement.bars ?? []),
    "load.eccentricity": (load.eccentricity?.[axis] ?? 0) !== 0,
    "support.at": !mirrorsAcross(axis, points),
    "support.sides": bearsOn(support, axis, 1) !== bearsOn(support, axis, -1),
    "slab.damage": !mirrorsAlike(axis, slab.damage ?? []),
    tendons: !mirrorsAlike(axis, tendons),
    "load.drift": swayOf(model)?.axis === axis,
  };
  return Object.entries(breaks).flatMap(([field, isBroken]) => (isBroken ? [field] : []));
}

/** The mirror planes of the mesh that `mesh.symmetry` asks for. A part that would not be exact is refused. */
export function meshedSymmetry(model: Model): Symmetry {
  const asked = model.mesh.symmetry;
  const causes = [asymmetries(model, 0), asymmetries(model, 1)];
  const [x, y] = causes.map((fields) => fields.length === 0);
  if (asked === "auto") return { x, y };
  if (asked === "none") return { x: false, y: false };
  if (asked === "half" && (x || y)) return { x: !y, y };
  if (x && y) return QUARTER;
  const broken = causes.flatMap((fields, axis) =>
    fields.length === 0 ? [] : [`${"xy"[axis]} = 0 (${fields.join(", ")})`],
  );
  throw new InputError({
    field: "mesh.symmetry",
    cause: `a ${asked} is not exact: the connection does not mirror in ${broken.join(" or in ")}; use auto`,
  });
}
