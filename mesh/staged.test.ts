import { expect, test } from "vitest";
import { slabWith } from "../model/testing/slab.js";
import { brickCentre } from "./brick-map.js";
import { buildMesh, countMeshNodes } from "./build.js";
import { edgePieces } from "./edges.js";
import { meshedSymmetry } from "./meshed-part.js";
import { wholeSlabFactor } from "./symmetry.js";
import { steelVolume, sum, volumeOf } from "./testing/measure.js";
import { BrickPart, CableRole, type Mesh } from "./types.js";

const COARSE = { mesh: { layers: 2, sectors: 4, size: 200 } };
const OVERLAY = { thickness: 80, fc: 40, tension: { diameter: 12, spacing: 150, cover: 20 } };
const TENDONS = { along: "x", count: 3, spacing: 150, area: 150, force: 180, high: 160, low: 60 };

const partVolume = (mesh: Mesh, part: number): number => wholeSlabFactor(mesh.symmetry) * volumeOf(mesh, part);
const wholeSteel = (mesh: Mesh, role: number): number =>
  wholeSlabFactor(mesh.symmetry) * steelVolume(mesh.cables, role);

test.each([
  ["an interior column", {}, 3000 ** 2, 700 * 500],
  ["a drop", { "slab.drop": { size: 1200, depth: 100 } }, 3000 ** 2, 700 * 500],
  ["an edge column", { "column.position": "edge" }, 3000 * 1635 - 270 ** 2, 485 * 500],
])("an overlay and a collar fill their outlines at %s", (_, overrides, overlayArea, collarArea) => {
  const model = slabWith({ ...COARSE, ...overrides, "slab.overlay": OVERLAY, "column.collar": { size: [700, 500] } });
  const mesh = buildMesh(model);
  expect(partVolume(mesh, BrickPart.overlay) / (80 * overlayArea)).toBeCloseTo(1, 6);
  expect(partVolume(mesh, BrickPart.collar) / (215 * (collarArea - 270 ** 2))).toBeCloseTo(1, 6);
  expect(countMeshNodes(model)).toBe(mesh.brickNodeCount);
  expect(mesh.sets.columnHead.length > 0).toBe(model.column.position === "edge");
  const hosts = mesh.cables.host.filter((_, cable) => mesh.cables.role[cable] === CableRole.overlay);
  expect(new Set(Array.from(hosts, (brick) => mesh.bricks.part[brick]))).toEqual(new Set([BrickPart.overlay]));
  expect(brickCentre(mesh, mesh.bricks.part.length - 1)[2]).toBeLessThan(0);
});

test("corrosion takes its part of the steel in a region, the worst where two overlap, and leaves each bar one bar", () => {
  const sound = buildMesh(slabWith(COARSE));
  const damage = [
    { size: 990, barLoss: 0.3 },
    { size: 450, barLoss: 0.5 },
  ];
  const corroded = buildMesh(slabWith({ ...COARSE, "slab.damage": damage }));
  const perArea = (2 * Math.PI * 8 ** 2) / 90;
  const lost = wholeSteel(sound, CableRole.tension) - wholeSteel(corroded, CableRole.tension);
  expect(lost / (perArea * (0.3 * 990 ** 2 + 0.2 * 450 ** 2))).toBeCloseTo(1, 6);
  expect(corroded.cables.bar.at(-1)).toBe(sound.cables.bar.at(-1));
});

test("tendons are as long as their parabola", () => {
  const mesh = buildMesh(slabWith({ ...COARSE, tendons: [TENDONS] }));
  expect(wholeSteel(mesh, CableRole.tendon) / (3 * 150)).toBeCloseTo(3000 + (8 * 100 ** 2) / (3 * 3000), 1);
});

test.each([
  [{ tendons: [{ ...TENDONS, offset: 300 }] }, { x: true, y: false }],
  [{ tendons: [300, -300].map((offset) => ({ ...TENDONS, offset })) }, { x: true, y: true }],
  [
    { "slab.damage": [1, -1].map((side) => ({ size: 300, at: [400 * side, 0], fc: 15 + side })) },
    { x: false, y: true },
  ],
  [{ load: { gravity: 300, drift: "-y" } }, { x: true, y: false }],
])("%j mirrors in %j", (overrides, symmetry) => {
  expect(meshedSymmetry(slabWith(overrides))).toEqual(symmetry);
});

test("the slab's edge leaves out openings and mirror planes, and has its free edge", () => {
  const model = slabWith({ ...COARSE, "column.position": "edge", "slab.openings": [{ size: 200, at: [600, 0] }] });
  const pieces = edgePieces(model, buildMesh(model));
  const area = (isFree: boolean, axis: number): number =>
    sum(pieces.flatMap((piece) => (piece.isFree === isFree ? [...piece.normals.values()].map((n) => n[axis]) : [])));
  expect(area(true, 0) / 220).toBeCloseTo(-1500);
  expect(area(false, 0) / 220).toBeCloseTo(1500);
  expect(area(false, 1) / 220).toBeCloseTo(1635);
});
