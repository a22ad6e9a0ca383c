// Where the rings cross a ray: evenly to the arm tips, evenly to the end of the refined zone, then ever wider.
import { TOUCH } from "../model/plan.js";
import type { Model, Outline, Pair } from "../model/types.js";
import { DENSITIES, REFINED_DEPTHS } from "./densities.js";
import { halfSize, type Ray, rayAt, type Side } from "./rays.js";

export interface Rings {
  /** Numbers of rings in the three bands. */
  toTips: number;
  refined: number;
  graded: number;
  /** From the column face to the arm tips along x and y, and the largest part of an axis that this is. */
  tips: Pair;
  tipFraction: number;
  /** Width of the second band, and of the third on the longest ray. */
  refinedWidth: number;
  gradedWidth: number;
  size: number;
  maxSize: number;
  growth: number;
}

/** Radial size of the bricks in the refined zone. */
export function brickSize({ mesh, slab }: Model): number {
  return mesh.size ?? Math.min(DENSITIES[mesh.density].size * slab.thickness, mesh.maxSize ?? Infinity);
}

/** How far the refined zone reaches beyond the column's face. */
export function refinedReach(model: Model): number {
  return model.mesh.refinedZone ?? lastChange(model) + REFINED_DEPTHS * model.slab.thickness;
}

/** The rings from `hub`, which is the column or a head round it, to the slab's edge. */
export function planRings(model: Model, hub: Outline): Rings {
  const { mesh, slab, column } = model;
  const density = DENSITIES[mesh.density];
  const size = brickSize(model);
  const maxSize = Math.max(size, mesh.maxSize ?? density.maxSize * slab.thickness);
  const rayLength = (side: Side, turn: number): number => rayAt({ column: hub, slab }, side, turn).length;
  const axes = [rayLength(0, 0), rayLength(1, 0)];
  const longest = Math.max(...axes, rayLength(0, 1));
  const tips = tipDistances(model, axes, size);
  const tip = Math.max(...tips);
  const wanted = Math.max(refinedReach(model) - tip - beyondColumn(column, hub), size);
  const leavesRoom = tip + wanted + size < longest;
  const refinedWidth = leavesRoom ? wanted : longest - Math.min(...tips);
  const gradedWidth = longest - Math.min(...tips) - refinedWidth;
  return {
    toTips: tip > 0 ? ringsAcross(tip, size) : 0,
    refined: ringsAcross(refinedWidth, size),
    graded: leavesRoom ? gradedCount(gradedWidth, size, maxSize, density.growth) : 0,
    tips,
    tipFraction: Math.max(tips[0] / axes[0], tips[1] / axes[1]),
    refinedWidth,
    gradedWidth,
    size,
    maxSize,
    growth: density.growth,
  };
}

function ringsAcross(width: number, size: number): number {
  return Math.max(1, Math.round(width / size));
}

/** Zero where a ring on the tips would be a sliver against the column or the slab's edge. */
function tipDistances({ shearhead, column }: Model, axes: number[], size: number): Pair {
  if (shearhead === null) return [0, 0];
  const [x, y] = halfSize(column).map((half) => shearhead.armLength - half);
  return Math.min(x, y, axes[0] - x, axes[1] - y) > size / 10 ? [x, y] : [0, 0];
}

function beyondColumn(column: Outline, outline: Outline | null): number {
  return outline === null ? 0 : Math.max(...outline.size.map((width, axis) => (width - column.size[axis]) / 2));
}

/** From the column face to the arm tips, the last ring of studs or the edge of a drop, capital or collar. */
function lastChange({ shearhead, shearReinforcement: studs, column, slab }: Model): number {
  const toCorner = shearhead?.layout === "enclosed" ? Math.SQRT2 : 1;
  return Math.max(
    beyondColumn(column, slab.drop),
    beyondColumn(column, slab.capital ?? column.collar ?? null),
    shearhead === null ? 0 : (shearhead.armLength - Math.min(...halfSize(column))) * toCorner,
    studs === null ? 0 : studs.first + (studs.rings - 1) * studs.spacing,
  );
}

function gradedCount(length: number, size: number, maxSize: number, growth: number): number {
  let count = 0;
  let left = length;
  for (let width = size * growth; width < maxSize && left > 0; width *= growth) {
    left -= width;
    count++;
  }
  return count + Math.max(0, Math.ceil((left - TOUCH) / maxSize));
}

/** The rings' places along a ray, as fractions of it from 0 to 1. `towardsY` is 0 on the x axis and 1 on the y axis. */
export function ringFractions(rings: Rings, { length }: Ray, towardsY: number): number[] {
  const { toTips, refined, graded, tips } = rings;
  const tip = Math.min(tips[0] + towardsY * (tips[1] - tips[0]), rings.tipFraction * length);
  // On a short ray the refined rings give way, so that none outside them is narrower.
  const even = (length - tip) / (refined + graded);
  const width = graded === 0 ? even : Math.min(rings.refinedWidth / refined, even);
  const widths = [
    ...new Array<number>(toTips).fill(tip / toTips),
    ...new Array<number>(refined).fill(width),
    ...gradedWidths(rings, width, length - tip - refined * width),
  ];
  const fractions = [0];
  for (const [ring, step] of widths.entries()) fractions.push(fractions[ring] + step / length);
  fractions[widths.length] = 1;
  return fractions;
}

/** Widths that grow from `first` by one ratio, up to the largest size, and fill `length`. */
function gradedWidths({ graded, gradedWidth, maxSize, growth }: Rings, first: number, length: number): number[] {
  // A shorter ray has a lower cap, or the rings would hook back at the slab's corner.
  const cap = Math.max(first, (maxSize * length) / gradedWidth);
  const widths = new Array<number>(graded);
  let [low, high] = [1, 2 * growth];
  let total = 0;
  for (let halving = 0; halving < 24; halving++) {
    const ratio = (low + high) / 2;
    total = 0;
    for (let ring = 0, width = first; ring < graded; ring++) {
      width = Math.min(cap, width * ratio);
      widths[ring] = width;
      total += width;
    }
    if (total < length) low = ratio;
    else high = ratio;
  }
  return widths.map((width) => (width * length) / total);
}
