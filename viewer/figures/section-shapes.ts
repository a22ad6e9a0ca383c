// A section through the whole unloaded slab, as flat shapes in mm.
import Delaunator from "delaunator";
import { vec3 } from "gl-matrix";
import { mirrorImages } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import type { XY } from "../chart.js";
import { cableRadius } from "../geometry/cables.js";
import { reflect } from "../geometry/mirrors.js";
import { type Plane, sectionOf } from "../geometry/section.js";
import type { Point, Solid } from "../geometry/solid.js";

/** The piece of a section that lies in one octant of a brick. */
export interface Facet {
  sample: number;
  corners: XY[];
  /** Those of its sides that lie on the body's outline. */
  rim: XY[][];
  /** A direction of the meshed part, as it appears here. */
  flatten(direction: Point): XY;
}

/** A bar that crosses the section has both ends in one place. */
export interface BarShape {
  cable: number;
  ends: XY[];
  radius: number;
}

/** Seen from the side that is cut away; from above for a horizontal section. */
export function onPlane({ normal }: Plane, [x, y, z]: Point): XY {
  return normal[2] === 1 ? [x, y] : [normal[0] * y - normal[1] * x, z];
}

export function facetsOf(solid: Solid, { symmetry }: Mesh, plane: Plane): Facet[] {
  return mirrorImages(symmetry).flatMap((mirror) => {
    const { patches, position, rim } = sectionOf(solid, { ...plane, normal: reflect(plane.normal, mirror) });
    const flatten = (point: Point): XY => onPlane(plane, reflect(point, mirror));
    return patches.map(({ sample, first, end }): Facet => {
      const places = Array.from({ length: end - first }, (_, k) =>
        flatten([...position.subarray(3 * (first + k), 3 * (first + k + 1))] as Point),
      );
      const hull = [...Delaunator.from(places).hull];
      const isOnRim = (vertex: number, axis: number): boolean => rim[3 * (first + vertex) + axis] < 1e-4;
      const sides = hull.map((vertex, k) => [vertex, hull[(k + 1) % hull.length]]);
      const outer = sides.filter((side) => [0, 1, 2].some((axis) => side.every((vertex) => isOnRim(vertex, axis))));
      const placed = (vertices: number[]): XY[] => vertices.map((vertex) => places[vertex]);
      return { sample, corners: placed(hull), rim: outer.map(placed), flatten };
    });
  });
}

/** The bars that cross the plane, and those that it cuts lengthwise. */
export function barsOn(mesh: Mesh, plane: Plane): BarShape[] {
  const { host, points } = mesh.cables;
  return mirrorImages(mesh.symmetry).flatMap((mirror) =>
    [...host.keys()].flatMap((cable): BarShape[] => {
      const ends = [0, 6].map((at) => reflect([...points.subarray(9 * cable + at, 9 * cable + at + 3)], mirror));
      const [from, to] = ends.map((end) => vec3.dot(plane.normal, end) - plane.offset);
      const radius = cableRadius(mesh, cable);
      if (
        Math.max(Math.abs(from), Math.abs(to)) < radius &&
        Math.abs(from - to) < 0.2 * vec3.distance(ends[0], ends[1])
      )
        return [{ cable, radius, ends: ends.map((end) => onPlane(plane, end)) }];
      if (from > 0 === to > 0) return [];
      const crossing = onPlane(plane, vec3.lerp([0, 0, 0], ends[0], ends[1], from / (from - to)) as Point);
      return [{ cable, radius, ends: [crossing, crossing] }];
    }),
  );
}
