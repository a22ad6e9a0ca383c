import fc from "fast-check";
import { expect, it } from "vitest";
import { pointsOf, positionsOf } from "../../elements/shell-data.js";
import { createSurface, pointAreas } from "../../elements/shell-surface.js";
import { buildMesh } from "../build.js";
import { steelSlab } from "../testing/steel-slab.js";
import { ShellPart } from "../types.js";
import { shellSections } from "./sections.js";

const ARMS = { section: "I", armLength: 500, depth: 70, width: 76, flange: 6, web: 10, fy: 300 };
const TUBE = { shape: "square", size: 180, type: "steel", wall: 10, fy: 355, height: 200 };

const slabWith = (column, shearhead, mesh = {}) =>
  steelSlab(column, shearhead, { size: 60, refinedZone: 200, ...mesh });

/** Of the whole connection, from its dimensions. */
function steelVolume({ column, shearhead, slab }) {
  const [cx, cy] = column.size;
  const isHollow = column.type === "steel";
  const isRound = column.shape === "circle";
  const section = (inset) => (isRound ? Math.PI / 4 : 1) * (cx - 2 * inset) * (cy - 2 * inset);
  const tube = isHollow ? (section(0) - section(column.wall)) * (column.height + slab.thickness) : 0;
  if (shearhead === null) return tube;
  const { armLength, depth, width, flange, web, gusset } = shearhead;
  const cross = (breadth) => 4 * armLength * breadth - breadth * breadth;
  /** The part of a cross of two strips that lies in the hole. */
  const inHole = (breadth) => {
    if (!isHollow) return 0;
    const [x, y] = [Math.min(breadth, cx), Math.min(breadth, cy)];
    if (!isRound) return cx * y + cy * x - x * y;
    if (breadth >= cx / Math.SQRT2) return section(0);
    return breadth * Math.sqrt(cx * cx - breadth * breadth) + cx * cx * Math.asin(breadth / cx) - breadth * breadth;
  };
  const outline = gusset?.outline ?? [];
  const polygon = 2 * outline.slice(1).reduce((sum, [x, y], k) => sum + outline[k][0] * y - outline[k][1] * x, 0);
  const gussets = gusset ? 2 * gusset.thickness * (polygon - (isHollow ? section(0) : 0)) : 0;
  return (
    tube + gussets + 2 * flange * (cross(width) - inHole(width)) + (depth - 2 * flange) * (cross(web) - inHole(web))
  );
}

/** The property's own check of the Jacobians: a surface refuses a point where it is folded. */
function meshedVolume({ shells }) {
  return shells.thickness.reduce((sum, thickness, shell) => {
    const surface = createSurface(positionsOf(shells, shell));
    for (const node of surface.shape.nodes) surface.at(node);
    return sum + 4 * thickness * pointAreas(surface).reduce((a, b) => a + b);
  }, 0);
}

/** How far any point lies from the place that its ties give it. */
function largestTieError({ shells, coordinates }) {
  const { start, nodes, weights } = shells.translation;
  return shells.points.reduce((largest, at, index) => {
    let tied = 0;
    for (let k = start[Math.floor(index / 3)]; k < start[Math.floor(index / 3) + 1]; k++) {
      tied += weights[k] * coordinates[3 * nodes[k] + (index % 3)];
    }
    return Math.max(largest, Math.abs(tied - at));
  }, 0);
}

/** Shells that share a point are welded; counts the separate pieces. */
function pieces({ shells }) {
  const parent = Array.from(shells.rotationNode.keys());
  const root = (point) => (parent[point] === point ? point : root(parent[point]));
  for (const shell of shells.part.keys()) {
    const points = pointsOf(shells, shell);
    for (const point of points) parent[root(point)] = root(points[0]);
  }
  return new Set(parent.map(root)).size;
}

const whole = (min, max) => fc.integer({ min, max });
const connections = fc.record({
  type: fc.constantFrom("plate", "concrete", "steel", "steel"),
  shape: fc.constantFrom("square", "rectangle", "circle"),
  size: fc.tuple(whole(120, 300), whole(120, 300)),
  arms: fc.record({ armLength: whole(420, 600), depth: whole(50, 100), width: whole(40, 260), web: whole(4, 14) }),
  gusset: fc.constantFrom(null, "octagon", "diamond", "square"),
  margin: whole(2, 110),
  mesh: fc.record({ sectors: whole(4, 8), size: whole(40, 110) }),
});

it("has the model's steel in one welded piece, with sound shells, for any connection", () => {
  const property = fc.property(connections, ({ type, shape, size, arms, gusset, margin, mesh: settings }) => {
    const sides = shape === "rectangle" ? size : [size[0], size[0]];
    const column = { ...(type === "steel" ? TUBE : {}), type, shape, size: shape === "rectangle" ? size : size[0] };
    const reach = Math.max((sides[0] + sides[1]) / 2, arms.width / 2) + margin;
    const half = Math.max(...sides, arms.width) / 2 + margin;
    // biome-ignore format: a table
    const plates = {
      octagon: { size: 2 * reach },
      diamond: { outline: [[reach, 0], [0, reach]] },
      square: { outline: [[half, 0], [half, half], [0, half]] },
    };
    const shearhead = { ...ARMS, ...arms, ...(gusset ? { gusset: { ...plates[gusset], thickness: 8 } } : {}) };
    const model = slabWith(column, shearhead, settings);
    const mesh = buildMesh(model);
    const isRoundTube = type === "steel" && shape === "circle";
    expect(Math.abs(meshedVolume(mesh) / steelVolume(model) - 1)).toBeLessThan(isRoundTube ? 1e-3 : 1e-9);
    expect(largestTieError(mesh)).toBeLessThan(isRoundTube ? 0.01 * size[0] : 1e-6);
    expect(pieces(mesh)).toBe(1);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

it.each(["square", "circle"])("stands a %s hollow column with no shearhead on its foot", (shape) => {
  const model = slabWith({ ...TUBE, shape }, null);
  const mesh = buildMesh(model);
  expect(meshedVolume(mesh) / steelVolume(model)).toBeCloseTo(1, 3);
  const heldUp = [...mesh.shells.rotationNode.keys()].filter(
    (point) => mesh.fixed[3 * mesh.shells.translation.nodes[mesh.shells.translation.start[point]] + 2],
  );
  expect(heldUp.map((point) => mesh.shells.points[3 * point + 2])).toEqual(new Array(9).fill(-200));
});

it("lets points on a plane of symmetry turn only about its normal", () => {
  const { shells, fixed } = buildMesh(slabWith({ shape: "square", size: 200, type: "concrete" }, ARMS));
  const heldAt = (where) => {
    const on = [...shells.rotationNode].filter((_, point) =>
      where(shells.points[3 * point], shells.points[3 * point + 1]),
    );
    return [...new Set(on.map((node) => fixed.subarray(3 * node, 3 * node + 3).join("")))];
  };
  expect(heldAt((x, y) => x > 0 && y === 0)).toEqual(["101"]);
  expect(heldAt((x, y) => x === 0 && y > 0)).toEqual(["011"]);
  expect(heldAt((x, y) => x === 0 && y === 0)).toEqual(["111"]);
  expect(heldAt((x, y) => x > 0 && y > 0)).toEqual(["000"]);
});

it("lays the gussets on the flanges' outer faces, and gives the column its own steel", () => {
  const model = slabWith(TUBE, { ...ARMS, level: 80, gusset: { size: 366, thickness: 8 } });
  const { shells } = buildMesh(model);
  const faces = new Set();
  for (const [shell, { offset, thickness, steel }] of shellSections(model, shells).entries()) {
    expect(steel.fy).toBe(shells.part[shell] === ShellPart.column ? 355 : 300);
    if (shells.part[shell] !== ShellPart.gusset) continue;
    const points = positionsOf(shells, shell);
    const middle = points[0][2] + offset * createSurface(points).at([0.2, 0.2]).axes[2][2];
    faces.add([middle - thickness / 2, middle + thickness / 2].map(Math.round).join(" to "));
  }
  expect([...faces].sort()).toEqual(["109 to 123", "115 to 123", "37 to 45", "37 to 51"]);
});

it.each([
  ["square", null],
  ["circle", null],
  ["square", { size: 366, thickness: 8 }],
])("fills a %s column with two diaphragms, as thick as a flange and its gusset: %j", (shape, gusset) => {
  const model = slabWith({ ...TUBE, shape, diaphragm: true }, { ...ARMS, gusset });
  const mesh = buildMesh(model);
  const plates = 2 * (gusset ? 14 : 6) * 180 ** 2 * (shape === "circle" ? Math.PI / 4 : 1);
  expect(meshedVolume(mesh) / (steelVolume(model) + plates)).toBeCloseTo(1, 3);
  expect(largestTieError(mesh)).toBeLessThan(shape === "circle" ? 1.8 : 1e-6);
  expect(pieces(mesh)).toBe(1);
  expect(model.warnings).toEqual([]);
});

it("closes an enclosed shearhead with four beams of the arms' section", () => {
  const model = slabWith(TUBE, { ...ARMS, layout: "enclosed" });
  const mesh = buildMesh(model);
  const flanges = 2 * 6 * (1000 ** 2 - (1000 - 2 * 76) ** 2 - 4 * 76 ** 2);
  const webs = (70 - 2 * 6) * 10 * 4 * (1000 - 76);
  expect(meshedVolume(mesh) / (steelVolume(model) + flanges + webs)).toBeCloseTo(1, 9);
  expect(pieces(mesh)).toBe(1);
  expect(() => buildMesh(slabWith(TUBE, { ...ARMS, armLength: 160, layout: "enclosed" }))).toThrow(/edge beams/);
});
