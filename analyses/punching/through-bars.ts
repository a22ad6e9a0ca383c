// The lengths of bar inside a hollow column, which join the bars that end on its opposite faces.
import { vec3 } from "gl-matrix";
import { type AxialData, createAxialData } from "../../elements/axial.js";
import { type TrussEnd, truss } from "../../elements/truss.js";
import type { BarSteel } from "../../materials/bar-steel.js";
import type { Triple } from "../../mesh/brick-map.js";
import { endsOf } from "../../mesh/cables.js";
import { pointWeights } from "../../mesh/locate.js";
import { COINCIDENT } from "../../mesh/point-set.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import type { Model } from "../../model/types.js";

/** A mirror plane does not move across itself. */
const IN_MIRROR_PLANE: TrussEnd = { nodes: [], weights: [] };

/** Null unless bars pass through. `steel` is that of the slab's bars. */
export function buildThroughBars({ column }: Model, mesh: Mesh, steel: BarSteel): AxialData | null {
  if (column.bars !== "through") return null;
  const { points, natural, host, role, area } = mesh.cables;
  const flexural = [...host.keys()].filter((k) => role[k] === CableRole.tension || role[k] === CableRole.compression);
  const endOf = (cable: number, end: number): Triple => endsOf(points, [cable])[end];
  const meetsWall =
    (end: number) =>
    (cable: number): boolean => {
      const [x, y] = endOf(cable, end);
      return Math.abs(distanceFrom(column, [x, y])) < COINCIDENT;
    };
  const bond = (cable: number, end: number): TrussEnd =>
    pointWeights(mesh, { brick: host[cable], natural: endsOf(natural, [cable])[end] });
  const arriving = flexural.filter(meetsWall(1));
  const elements = flexural.filter(meetsWall(0)).flatMap((cable) => {
    const start = endOf(cable, 0);
    const axis = [0, 1].find((along) => isAlong(mesh, cable, along));
    if (axis === undefined || start[axis] < COINCIDENT) return [];
    const along = (length: number): number[] => [0, 0, 0].with(axis, length);
    if ([mesh.symmetry.x, mesh.symmetry.y][axis]) {
      return truss(IN_MIRROR_PLANE, bond(cable, 0), along(start[axis]), area[cable], 0);
    }
    const opposite = start.with(axis, -start[axis]) as Triple;
    const other = arriving.find((k) => vec3.distance(endOf(k, 1), opposite) < COINCIDENT && isAlong(mesh, k, axis));
    if (other === undefined) return [];
    return truss(bond(other, 1), bond(cable, 0), along(2 * start[axis]), area[cable], 0);
  });
  return elements.length > 0 ? createAxialData(elements, [steel]) : null;
}

function isAlong({ cables: { points } }: Mesh, cable: number, axis: number): boolean {
  const [start, end] = endsOf(points, [cable]);
  return end[axis] - start[axis] > COINCIDENT;
}
