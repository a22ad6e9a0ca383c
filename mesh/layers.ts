import { columnEnds } from "../model/plan.js";
import type { Model } from "../model/types.js";
import { DENSITIES } from "./densities.js";

/** Planes closer than this part of the slab's depth share one layer boundary. */
const THINNEST_LAYER = 0.02;

/** Each layer of a column stub is this much taller than the one nearer the slab. */
const STUB_GROWTH = 2;

/** Heights that must be layer boundaries, from the bottom up: the faces and the flanges' mid-planes. */
function requiredLevels({ slab, shearhead }: Model): number[] {
  const levels = [0, slab.thickness];
  if (shearhead === null) return levels;
  const { level, depth, flange } = shearhead;
  for (const z of [level - (depth - flange) / 2, level + (depth - flange) / 2]) {
    const isClear = levels.every((other) => Math.abs(z - other) > THINNEST_LAYER * slab.thickness);
    if (isClear && z > 0 && z < slab.thickness) levels.push(z);
  }
  return levels.sort((a, b) => a - b);
}

function gapsBetween(levels: number[]): number[] {
  return levels.slice(1).map((z, index) => z - levels[index]);
}

export function layerCount(model: Model): number {
  const gaps = gapsBetween(requiredLevels(model));
  if (model.mesh.layers !== null) return Math.max(model.mesh.layers, gaps.length);
  const target = model.slab.thickness / DENSITIES[model.mesh.density].layers;
  return gaps.reduce((sum, gap) => sum + Math.max(1, Math.round(gap / target)), 0);
}

/** The slab's layer boundaries from the bottom up, as even as the required levels allow. */
function slabLevels(model: Model, layers: number): number[] {
  const required = requiredLevels(model);
  const gaps = gapsBetween(required);
  const counts = gaps.map(() => 1);
  for (let placed = gaps.length; placed < layers; placed++) {
    const heights = gaps.map((gap, index) => gap / counts[index]);
    counts[heights.indexOf(Math.max(...heights))]++;
  }
  const bottoms = gaps.flatMap((gap, index) =>
    Array.from({ length: counts[index] }, (_, layer) => required[index] + (gap * layer) / counts[index]),
  );
  return [...bottoms, model.slab.thickness];
}

/** Layer boundaries from the bottom up, before a capital stretches them. Each list ends where the next begins. */
export interface Levels {
  below: number[];
  drop: number[];
  slab: number[];
  above: number[];
  /** Those that a collar and an overlay share with the column beside them. */
  collar: number[];
  overlay: number[];
}

/** `below` and `above` are the column's layers beyond those of a collar and an overlay. */
function layerCounts(model: Model, layers: number): Record<Exclude<keyof Levels, "slab">, number> {
  const { slab, column } = model;
  const [below, above] = freeStubs(model);
  const { stubLayers } = DENSITIES[model.mesh.density];
  // A column that bends starts with a layer of at most half the slab's depth.
  const graded = (height: number): number =>
    Math.max(stubLayers, Math.ceil(Math.log(1 + (2 * height) / slab.thickness) / Math.log(STUB_GROWTH)));
  const likeTheSlab = (depth = 0): number =>
    depth > 0 ? Math.max(1, Math.round((layers * depth) / slab.thickness)) : 0;
  return {
    below: below > 0 ? { plate: 1, concrete: above > 0 ? graded(below) : stubLayers, steel: 0 }[column.type] : 0,
    drop: likeTheSlab(slab.drop?.depth),
    above: column.type === "concrete" && above > 0 ? graded(above) : 0,
    collar: column.collar ? stubLayers : 0,
    overlay: likeTheSlab(slab.overlay?.thickness),
  };
}

/** How far the column reaches beyond a collar below the slab, and beyond an overlay above it. */
function freeStubs(model: Model): [below: number, above: number] {
  const { slab, column } = model;
  const top = slab.thickness + (slab.overlay?.thickness ?? 0);
  return [column.height - (column.collar?.depth ?? 0), Math.max(0, columnEnds(model)[1] - top)];
}

export function planLevels(model: Model, layers: number): Levels {
  const { slab, column } = model;
  const counts = layerCounts(model, layers);
  const depth = slab.drop?.depth ?? 0;
  const [below, above] = freeStubs(model);
  const downwards = (distances: number[]): number[] => distances.map((distance) => 0 - distance - depth).reverse();
  const followedBy = (near: number[], far: number[]): number[] => [
    ...near.slice(0, -1),
    ...far.map((distance) => near[near.length - 1] + distance),
  ];
  const collar = stubLevels(column.collar?.depth ?? 0, counts.collar);
  const overlay = Array.from(
    { length: counts.overlay + 1 },
    (_, level) => slab.thickness + (slab.overlay?.thickness ?? 0) * (level / Math.max(1, counts.overlay)),
  );
  return {
    below: downwards(followedBy(collar, stubLevels(below, counts.below))),
    drop: Array.from({ length: counts.drop + 1 }, (_, level) => 0 - depth * (1 - level / Math.max(1, counts.drop))),
    slab: slabLevels(model, layers),
    above: counts.above > 0 ? followedBy(overlay, stubLevels(above, counts.above)) : [slab.thickness],
    collar: downwards(collar),
    overlay,
  };
}

/** Distances from the slab. */
function stubLevels(height: number, layers: number): number[] {
  const whole = Math.max(1, STUB_GROWTH ** layers - 1);
  return Array.from({ length: layers + 1 }, (_, level) => height * ((STUB_GROWTH ** level - 1) / whole));
}
