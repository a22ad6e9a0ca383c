// Outlines, openings and supports that cannot exist.
import { rounded } from "./numbers.js";
import { asPair, clearance, distanceFrom, extremePoints } from "./outline.js";
import { distanceFromOpening, distanceToCut, freeEdges, supportPoints, TOUCH } from "./plan.js";
import type { Model, Opening, Outline, Pair } from "./types.js";
import { isWallPosition } from "./walls.js";

export type Faults = Generator<[field: string, cause: string]>;

export const mm = (length: number): string => `${rounded(length)} mm`;
export const at = ([x, y]: Pair): string => `(${Math.round(x)}, ${Math.round(y)})`;

export function* geometryFaults(model: Model): Faults {
  yield* shapeFaults(model);
  yield* columnFaults(model);
  yield* headFaults(model);
  yield* openingFaults(model);
  if (model.floor) yield* floorFaults(model);
  else if (!model.support.soil) yield* supportFaults(model);
}

function* shapeFaults({ slab, column, support }: Model): Faults {
  const outlines: Record<string, Outline | null> = {
    ...{ slab, column, support, "slab.drop": slab.drop, "slab.capital": slab.capital },
    ...Object.fromEntries(slab.openings.map((opening, k) => [`slab.openings.${k}`, opening])),
    ...Object.fromEntries((slab.damage ?? []).map((region, k) => [`slab.damage.${k}`, region])),
    "column.collar": column.collar ?? null,
  };
  for (const [part, outline] of Object.entries(outlines)) {
    if (outline && outline.shape !== "rectangle" && outline.size[0] !== outline.size[1]) {
      yield [`${part}.size`, `a ${outline.shape} has one size; use shape: rectangle for ${outline.size.join(" × ")}`];
    }
  }
}

function* columnFaults({ column, slab, design }: Model): Faults {
  if (clearance(column, slab) <= 0) yield ["column.size", "the column reaches the slab's edge"];
  if (column.position === "interior" && asPair(column.overhang).some((length) => length > 0)) {
    yield ["column.overhang", "an interior column has no free edge; give column.position"];
  } else if (column.position === "edge" && Array.isArray(column.overhang) && column.overhang[1] > 0) {
    yield ["column.overhang", "an edge column has one free edge; give one length"];
  }
  if (isWallPosition(design.position) && (column.shape === "circle" || column.size[0] < column.size[1])) {
    yield ["column.size", "a wall's size is [length, thickness]; it runs along x"];
  }
  if (column.above && column.type !== "concrete") yield ["column.above", "only a concrete column has a stub above"];
  if (column.type !== "steel") return;
  if (column.wall === null) yield ["column.wall", "is missing; a steel column needs its wall thickness"];
  else if (2 * column.wall >= Math.min(...column.size)) yield ["column.wall", "the walls fill the hollow section"];
}

function* headFaults({ slab, column }: Model): Faults {
  for (const part of ["drop", "capital"] as const) {
    const head = slab[part];
    if (!head) continue;
    const field = `slab.${part}.size`;
    if (clearance(column, head) <= 0) yield [field, `the ${part} does not surround the column`];
    else if (clearance(head, slab) <= 0) yield [field, `the ${part} reaches the slab's edge`];
  }
  if (slab.drop && slab.capital && clearance(slab.capital, slab.drop) < -TOUCH) {
    yield ["slab.capital.size", "the capital reaches beyond the drop"];
  }
}

/** Negative where the opening overlaps an outline that is centred on the column. */
export function gapBetween(opening: Opening, outline: Outline): number {
  if (opening.shape === "circle") return distanceFrom(outline, opening.at) - opening.size[0] / 2;
  if (outline.shape === "circle") return distanceFromOpening(opening, [0, 0]) - outline.size[0] / 2;
  const size: Pair = [opening.size[0] + outline.size[0], opening.size[1] + outline.size[1]];
  return distanceFrom({ shape: "rectangle", size }, opening.at);
}

function* openingFaults({ slab, column, shearhead }: Model): Faults {
  const edges = freeEdges(column);
  const armSizes: Pair[] = shearhead
    ? [
        [2 * shearhead.armLength, shearhead.width],
        [shearhead.width, 2 * shearhead.armLength],
      ]
    : [];
  const gussetSizes = shearhead?.gusset?.outline.map(([x, y]): Pair => [2 * x, 2 * y]) ?? [];
  for (const [k, opening] of slab.openings.entries()) {
    const field = `slab.openings.${k}`;
    const cuts = (size: Pair): boolean => gapBetween(opening, { shape: "rectangle", size }) < -TOUCH;
    const overlap = -gapBetween(opening, column);
    const isBeyondEdge = edges.some((edge, axis) => opening.at[axis] + opening.size[axis] / 2 <= edge);
    if (overlap > TOUCH) {
      yield [field, `the opening cuts ${mm(overlap)} into the column; at is its centre, from the column's centre`];
    } else if (isBeyondEdge || gapBetween(opening, slab) >= 0) {
      yield [field, `the opening at ${at(opening.at)} is outside the slab`];
    } else if ([...armSizes, ...gussetSizes].some(cuts)) {
      yield [field, "the opening cuts the shearhead; it may lie between the arms or beyond them"];
    }
  }
}

function* floorFaults({ slab, column }: Model): Faults {
  if (column.height < slab.thickness) {
    yield [
      "floor.storey",
      "mid-storey must lie at least the slab's thickness below the slab, its drop and its capital",
    ];
  }
  if (freeEdges(column).some((edge, axis) => Number.isFinite(edge) && edge <= -slab.size[axis] / 2)) {
    yield ["column.overhang", "the overhang reaches half the span"];
  }
}

function* supportFaults(model: Model): Faults {
  const { support, slab, column } = model;
  const field = support.at ? "support.at" : "support.size";
  if (support.lift && support.control === "force") {
    yield ["support.lift", "supports that carry equal forces cannot lift off; use control: displacement"];
  }
  const isRound = support.shape === "circle";
  if (support.points % (isRound ? 2 : 4) !== 0 || support.points === 2) {
    const allowed = isRound ? "an even number from 4" : "a multiple of 4";
    const cause = `${support.points} cannot hold the slab symmetrically about both axes; use ${allowed}, or support.at`;
    yield ["support.points", cause];
    return;
  }
  const points = supportPoints(model);
  const isLine = !support.at && support.points === 0;
  const meets = (part: Outline | null): boolean =>
    part !== null &&
    (support.at ? points.some((point) => distanceFrom(part, point) <= 0) : clearance(part, support) <= 0);
  if (meets(column)) yield [field, `the support lies inside or on the column (${column.size.join(" × ")} mm)`];
  else if (meets(slab.capital)) yield [field, "the support lies on the capital"];
  else if (meets(slab.drop)) yield [field, "the support lies on the drop"];
  const outside = (isLine ? extremePoints(support) : points).find((point) => distanceFrom(slab, point) > TOUCH);
  if (outside) yield [field, `the support at ${at(outside)} is ${mm(distanceFrom(slab, outside))} outside the slab`];
  const inOpening = points.find((point) => distanceToCut(model, point) < -TOUCH);
  if (inOpening) yield [field, `the support at ${at(inOpening)} is in an opening`];
  const twice = points.find((point, k) => points.findIndex((other) => String(other) === String(point)) < k);
  if (twice) yield [field, `${at(twice)} is listed twice`];
  if (!isLine && points.length === 0) yield [field, "every point lies beyond a free edge"];
}
