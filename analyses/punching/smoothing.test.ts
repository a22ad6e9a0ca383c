import { expect, test } from "vitest";
import { bodyOf } from "../../elements/brick-body.js";
import { createSmoother, PROFILE_SIZE, PROFILE_SLOPE } from "../../materials/total-strain/smoothing.js";
import { buildMesh } from "../../mesh/build.js";
import { BrickPart } from "../../mesh/types.js";
import { resolveModel } from "../../model/resolve.js";
import { buildStructure } from "./structure.js";

const RADIUS = 100;

/** The smoothed profile of every slab brick under a displacement field, with the brick's centre and depth. */
function smoothed(field, shape = "square") {
  const model = resolveModel({
    slab: { shape, size: 2000, thickness: 200 },
    column: { shape, size: 200 },
    support: { shape, size: 1800, strengthened: false },
    concrete: { fc: 30 },
    reinforcement: { fy: 550, tension: { ratio: "1 %", depth: 160 } },
    mesh: { layers: 2, size: 50, maxSize: 50 },
  });
  const mesh = buildMesh(model);
  const { bricks } = buildStructure(model, mesh, false);
  const place = (node) => mesh.coordinates.slice(3 * node, 3 * node + 3);
  const u = Array.from({ length: mesh.coordinates.length / 3 }, (_, node) => field(...place(node)));
  const around = { coordinates: mesh.coordinates, u: Float64Array.from(u.flat()), mirrors: [true, true] };
  const profiles = new Float64Array(PROFILE_SIZE * bricks.order.length);
  createSmoother(profiles, bodyOf(bricks, BrickPart.slab, around), RADIUS)();
  return [...mesh.bricks.part].flatMap((part, brick) => {
    if (part !== BrickPart.slab) return [];
    const corners = Array.from(mesh.bricks.nodes.slice(20 * brick, 20 * brick + 8), place);
    const [x, y, z] = [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 8, 0));
    const profile = profiles.slice(PROFILE_SIZE * brick, PROFILE_SIZE * (brick + 1));
    return [{ x, y, z, depth: corners[4][2] - corners[0][2], profile }];
  });
}

const farFromEdges = ({ x, y }) => Math.max(x, y) < 1000 - 4 * RADIUS;

test.each(["square", "circle"])("uniform stretching and bending of a %s slab are kept", (shape) => {
  for (const { z, depth, profile } of smoothed((x, y, z) => [x * (1 + z / 100), 2 * y, 3 * z], shape)) {
    expect(profile[0]).toBeCloseTo(1 + z / 100, 3);
    expect(profile[1]).toBeCloseTo(2, 6);
    expect(profile[2]).toBeCloseTo(3, 6);
    expect(profile[PROFILE_SLOPE]).toBeCloseTo(depth / 200, 3);
  }
});

test("a wave of strain is damped by the Gaussian's transform", () => {
  const k = 1 / RADIUS;
  for (const { x, profile } of smoothed((x) => [Math.sin(k * x) / k, 0, 0]).filter(farFromEdges)) {
    // Taking each brick's mean damps it by a further per cent or two.
    expect(Math.abs(profile[0] - Math.exp(-0.5) * Math.cos(k * x))).toBeLessThan(0.02);
  }
});

test("shear strains change sign across the planes of symmetry", () => {
  const field = (x, y) => [(x * y * y) / 1e6, 0, (x * x + 2 * y * y) / 1e3];
  for (const { x, y, profile } of smoothed(field).filter(farFromEdges)) {
    expect(profile[3]).toBeCloseTo((x * y) / 1e6, 2);
    expect(profile[4]).toBeCloseTo((2 * y) / 1e3, 2);
    expect(profile[5]).toBeCloseTo(x / 1e3, 2);
  }
});
