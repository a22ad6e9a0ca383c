import { expect, it } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { createLocator } from "../../mesh/locate.js";
import { resolveModel } from "../../model/resolve.js";
import { TINY_SLAB } from "../testing/runs.js";
import { crossings, findFailureSurface, triangulate } from "./failure-surface.js";
import { concreteSolid, Face } from "./solid.js";

const mesh = buildMesh(resolveModel({ ...TINY_SLAB, mesh: { layers: 6, sectors: 4, size: 40, symmetry: "none" } }));
const solid = concreteSolid(mesh);
const locate = createLocator(mesh);
/** A cone at 30° from the column's face. */
const coneAt = (x: number, y: number) => (Math.hypot(x, y) - 75) * Math.tan(Math.PI / 6);

/** The slab outside the cone has dropped by `drop`, and all of it has tilted. */
function surfaceOf(drop: (x: number) => number) {
  const displacement = Float32Array.from(mesh.coordinates, (_, at) => {
    const [x, y, z] = mesh.coordinates.subarray(at - (at % 3));
    return at % 3 === 2 ? 0.01 * x - (z < coneAt(x, y) && z >= 0 ? drop(x) : 0) : 0;
  });
  return triangulate(findFailureSurface(solid, displacement, { locate, bottom: 0, top: 150, reach: 500 }));
}

it("finds a cone within half a layer, from face to face and all round", () => {
  const { points, triangles } = surfaceOf(() => 1);
  const misses = points.map(({ at: [x, y, z] }) => Math.abs(z - coneAt(x, y)));
  expect(misses.reduce((sum, miss) => sum + miss) / misses.length).toBeLessThan(12.5);
  const heights = points.map(({ at }) => at[2]);
  expect([Math.min(...heights) < 25, Math.max(...heights) > 125]).toEqual([true, true]);
  const places = points.map(({ at }) => at);
  const cut = crossings(places, triangles, { normal: [0, 1, 0], offset: 10 }).flat();
  expect(new Set(cut.map(([from]) => Math.sign(places[from][0])))).toEqual(new Set([-1, 1]));
});

it("draws nothing on a side that has not split", () => {
  const xs = surfaceOf((x) => (x > 0 ? 1 : 0.1)).points.map(({ at }) => at[0]);
  expect([Math.min(...xs) > -40, Math.max(...xs) > 250]).toEqual([true, true]);
});

it("takes no face of a whole slab for a mirror plane", () => {
  expect(solid.faces).not.toContain(Face.symmetry);
});
