import { expect, it } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { resolveModel } from "../../model/resolve.js";
import { TINY_SLAB } from "../testing/runs.js";
import { crossings, findFailureSurface } from "./failure-surface.js";
import { concreteSolid, Face } from "./solid.js";

const FINE = { layers: 6, sectors: 6, size: 30 };
const TAN_30 = Math.tan(Math.PI / 6);
/** A cone at 30° from the column's face. */
const coneAt = (x: number, y: number) => (Math.hypot(x, y) - 75) * TAN_30;

/** `fall` is how far a point has dropped. All of the slab has tilted too. */
function surfaceOf(changes: object, fall: (x: number, y: number, z: number) => number) {
  const model = resolveModel({ ...TINY_SLAB, shearReinforcement: null, mesh: FINE, ...changes });
  const mesh = buildMesh(model);
  const moved = Float32Array.from(mesh.coordinates, (_, at) => {
    const [x, y, z] = mesh.coordinates.subarray(at - (at % 3));
    return at % 3 === 2 ? 0.01 * x - fall(x, y, z) : 0;
  });
  const { points, triangles } = findFailureSurface(
    model,
    mesh,
    { displacement: moved.map(() => 0) },
    { displacement: moved },
  );
  return { mesh, places: points.map(({ at }) => at), triangles };
}

const underCone = (x: number, y: number, z: number) => Number(z < coneAt(x, y) && z >= 0);

it("finds a cone within half a layer, from face to face and all round", () => {
  const { places, triangles } = surfaceOf({}, underCone);
  const misses = places.map(([x, y, z]) => Math.abs(z - coneAt(x, y)));
  expect(misses.reduce((sum, miss) => sum + miss) / misses.length).toBeLessThan(12.5);
  const heights = places.map(([, , z]) => z);
  expect([Math.min(...heights) < 25, Math.max(...heights) > 125]).toEqual([true, true]);
  const cut = crossings(places, triangles, { normal: [0, 1, 0], offset: 10 }).flat();
  expect(new Set(cut.map(([from]) => Math.sign(places[from][0])))).toEqual(new Set([-1, 1]));
});

it("draws nothing on a side that has not split", () => {
  const whole = { mesh: { ...FINE, symmetry: "none" } };
  const { mesh, places } = surfaceOf(whole, (x, y, z) => (x > 0 ? 1 : 0.1) * underCone(x, y, z));
  const xs = places.map(([x]) => x);
  expect([Math.min(...xs) > -60, Math.max(...xs) > 250]).toEqual([true, true]);
  expect(concreteSolid(mesh).faces).not.toContain(Face.symmetry);
});

it("follows a crack that runs along both sides of an opening, to its end", () => {
  const slab = { ...TINY_SLAB.slab, openings: [{ size: [250, 150], at: [200, 0] }] };
  const planeAt = (x: number) => (x - 75) * TAN_30;
  const { places } = surfaceOf({ slab }, (x, y, z) => Number(Math.abs(y) < 150 && z < planeAt(x) && z >= 0));
  for (const side of [-1, 1]) {
    const onFace = places.filter(([, y]) => Math.abs(side * y - 75) < 1);
    expect(Math.max(...onFace.map(([x]) => x)) - Math.min(...onFace.map(([x]) => x))).toBeGreaterThan(200);
    expect(Math.max(...onFace.map(([x, , z]) => Math.abs(z - planeAt(x))))).toBeLessThan(25);
  }
});

it("keeps to the cone where the rim of a drop splits off under it", () => {
  const slab = { ...TINY_SLAB.slab, drop: { size: 560, depth: 75 } };
  const rim = (x: number, y: number, z: number) => 1.5 * Number(z < -40 && Math.hypot(x, y) > 260);
  const { places } = surfaceOf({ slab }, (x, y, z) => Number(z < coneAt(x, y)) + rim(x, y, z));
  const overRim = places.filter(([x, y]) => Math.hypot(x, y) > 250 && Math.hypot(x, y) < 320);
  expect(overRim.length).toBeGreaterThan(50);
  expect(Math.max(...overRim.map(([x, y, z]) => Math.abs(z - coneAt(x, y))))).toBeLessThan(25);
});
