import { expect, test } from "vitest";
import { brickSize } from "../../elements/brick-body.js";
import { extentAlong } from "../../materials/crack-band.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { buildMesh } from "../../mesh/build.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { TINY } from "../testing/runs.js";
import { buildStructure } from "./structure.js";

test.each([
  ["plastic-damage", 8, 56],
  ["plastic-damage", 24, 56],
  ["predictive", 8, 56],
  ["predictive", 8, 32, 0],
])("%s sees a round slab of %i sectors a quarter as one of %i all round", (law, sectors, count, radialCracks) => {
  const round = { "slab.shape": "circle", "column.shape": "circle", "concrete.model": law };
  const model = resolveModel(
    applyOverrides(TINY, { ...round, mesh: { layers: 2, sectors, size: 50, maxSize: 50, radialCracks } }),
  );
  const mesh = buildMesh(model);
  const { bricks } = buildStructure(model, mesh, false);
  const outer = [...mesh.bricks.part.keys()].filter(
    (brick) => Math.hypot(...brickCentre(mesh, brick).slice(0, 2)) > 100,
  );
  expect(outer.length).toBeGreaterThan(100);
  for (const brick of outer) {
    const [x, y] = brickCentre(mesh, brick);
    const r = Math.hypot(x, y);
    const frame = Float64Array.of(-y / r, x / r, 0, x / r, y / r, 0, 0, 0, 1);
    const [hoop, radial, depth] = [0, 3, 6].map((axis) => extentAlong(brickSize(bricks, brick).edges, frame, axis));
    expect(hoop / ((2 * Math.PI * r) / count)).toBeCloseTo(1, 1.5);
    expect(radial / 50).toBeCloseTo(1, 0.5);
    expect(depth).toBeCloseTo(100, 6);
  }
});
