// The surface on which a slab has punched. The cone and the rest of the slab part there, so a vertical line
// through it is stretched at one height. That needs the displacements alone, and so holds for every law.
import type { Location, Locator } from "../../mesh/locate.js";
import type { Plane } from "./section.js";
import { interpolate, type Point, type Solid } from "./solid.js";

export interface SurfacePoint extends Location {
  /** In the unloaded slab. */
  at: Point;
}

/** Lines from the column outwards, at equal angles all round it; null where the slab has not split. */
export type FailureSurface = (SurfacePoint | null)[][];

export interface Search {
  /** Finds a point of the whole slab; null outside the slab's concrete. */
  locate: Locator;
  /** The heights of the slab's lowest and highest faces, and how far from the column's centre to look, mm. */
  bottom: number;
  top: number;
  reach: number;
}

const RAYS = 32;
const RINGS = 48;
const LEVELS = 12;
/** The parts of the widest split, on its own ray and on all rays, under which the slab counts as whole. */
const LEAST_ON_RAY = 0.3;
const LEAST_OF_ALL = 0.25;

interface Split {
  openingMm: number;
  at: Point;
}

function splitAt(x: number, y: number, { bottom, top }: Search, rise: (point: Point) => number | null): Split {
  // Just inside the faces, so that no point is taken from the column.
  const height = (level: number): number => bottom + (top - bottom) * (0.001 + (0.998 * level) / LEVELS);
  let [openingMm, weight, moment] = [0, 0, 0];
  for (let level = 0, below: number | null = null; level <= LEVELS; level++) {
    const above = rise([x, y, height(level)]);
    const stretch = above === null || below === null ? 0 : Math.max(0, above - below);
    openingMm += stretch;
    // The square favours the widest of several cracks.
    weight += stretch ** 2;
    moment += stretch ** 2 * height(level - 0.5);
    below = above;
  }
  return { openingMm, at: [x, y, weight > 0 ? moment / weight : bottom] };
}

/** Of one ray, the unbroken stretch round its widest split. */
function widestStretch(splits: Split[], widestOfAll: number): (Split | null)[] {
  const openings = splits.map((split) => split.openingMm);
  const widest = Math.max(...openings);
  if (widest <= LEAST_OF_ALL * widestOfAll) return splits.map(() => null);
  const middle = openings.indexOf(widest);
  const isShut = (opening: number): boolean => opening < LEAST_ON_RAY * widest;
  const before = openings.slice(0, middle).findLastIndex(isShut);
  const after = [...openings, 0].findIndex((opening, ring) => ring > middle && isShut(opening));
  return splits.map((split, ring) => (ring > before && ring < after ? split : null));
}

export function findFailureSurface(solid: Solid, displacement: Float32Array, search: Search): FailureSurface {
  const rise = (point: Point): number | null => {
    const place = search.locate(point);
    return place && interpolate(solid, place, displacement, 3)[2];
  };
  const rays = Array.from({ length: RAYS }, (_, ray) => {
    const angle = (2 * Math.PI * ray) / RAYS;
    return Array.from({ length: RINGS }, (_, ring) => {
      const radius = (search.reach * (ring + 0.5)) / RINGS;
      return splitAt(radius * Math.cos(angle), radius * Math.sin(angle), search, rise);
    });
  });
  const widest = Math.max(...rays.flat().map((split) => split.openingMm));
  return rays.map((splits) =>
    widestStretch(splits, widest).map((split) => {
      const place = split && search.locate(split.at);
      return place && { ...place, at: split.at };
    }),
  );
}

/** The surface's points in one list, and its triangles as indices into that. */
export function triangulate(surface: FailureSurface): { points: SurfacePoint[]; triangles: number[] } {
  const points: SurfacePoint[] = [];
  const rays = surface.map((ray) =>
    ray.flatMap((point, ring) => (point ? [{ ring, id: points.push(point) - 1 }] : [])),
  );
  const triangles: number[] = [];
  for (const [index, left] of rays.entries()) {
    const right = rays[(index + 1) % rays.length];
    // Rays that have split at different distances belong to different cracks.
    if (!left.some(({ ring }) => right.some((other) => other.ring === ring))) continue;
    for (let i = 0, j = 0; i < left.length - 1 || j < right.length - 1; ) {
      const leftLags = (i + 1) * (right.length - 1) < (j + 1) * (left.length - 1);
      const isLeft = j === right.length - 1 || (i < left.length - 1 && leftLags);
      triangles.push(left[i].id, right[j].id, isLeft ? left[++i].id : right[++j].id);
    }
  }
  return { points, triangles };
}

/** Where the plane cuts the triangles: for each segment its two ends, as two vertices and the part between them. */
export function crossings(
  points: Point[],
  triangles: number[],
  { normal, offset }: Plane,
): [number, number, number][][] {
  const heights = points.map(([x, y, z]) => normal[0] * x + normal[1] * y + normal[2] * z - offset);
  const segments: [number, number, number][][] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const ends = [0, 1, 2].flatMap((corner): [number, number, number][] => {
      const [from, to] = [triangles[at + corner], triangles[at + ((corner + 1) % 3)]];
      return heights[from] > 0 === heights[to] > 0 ? [] : [[from, to, heights[from] / (heights[from] - heights[to])]];
    });
    if (ends.length === 2) segments.push(ends);
  }
  return segments;
}
