import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../../viewer/testing/runs.js";
import type { RunSummary } from "../results/format.js";
import { runAnalysis } from "../run.js";
import { releasedFiles } from "../testing/released.js";
import { TINY } from "../testing/runs.js";
import { readCut, readGaussPoints, readReactions } from "./read.js";

const root = scratchFolder();
const within = (value: number, part: number) => ({ asymmetricMatch: (found) => Math.abs(found / value - 1) < part });

async function elastic(name: string, changes: object): Promise<string> {
  const out = join(root, name);
  await runAnalysis({ ...TINY, ...changes }, { out, elastic: true, threads: 1 });
  return out;
}

describe("a round elastic plate under 100 kN", () => {
  let run: string;
  beforeAll(async () => {
    run = await elastic("round", {
      slab: { shape: "circle", size: 3000, thickness: 200 },
      column: { shape: "circle", size: 300 },
      support: { shape: "circle", size: 2900 },
      reinforcement: { fy: 500, tension: { diameter: 6, spacing: 300, cover: 25 } },
      mesh: { density: "draft", layers: 2, sectors: 8, size: 60 },
    });
  });

  test.each([0, 85, 340])("has a shear of V/2πr all round, %s mm from the column", (perimeter) => {
    const { shearKn, stations } = readCut(run, { perimeter });
    expect(shearKn).toBeCloseTo(100, 2);
    const even = 1e5 / (2 * Math.PI * (150 + perimeter));
    for (const { shearKnPerM } of stations) expect(shearKnPerM).toEqual(within(even, 0.04));
  });

  test("has the radial moment of plate theory, V (1 + ν) ln(a/r) / 4π", () => {
    const ofOverhang = 0.4 * (1 - (1450 / 1500) ** 2);
    const expected = (100 * (1.2 * Math.log(1450 / 550) + ofOverhang)) / (4 * Math.PI);
    for (const { momentKnmPerM } of readCut(run, { perimeter: 400 }).stations)
      expect(momentKnmPerM).toEqual(within(expected, 0.04));
  });

  test("passes across a straight cut the part of the load that the cut subtends", () => {
    // biome-ignore format: one line
    const { shearKn, stations } = readCut(run, { points: [[400, 0], [400, 600]], spacing: 200 });
    expect(shearKn).toEqual(within((100 * Math.atan(600 / 400)) / (2 * Math.PI), 0.02));
    for (const { at, shearKnPerM } of stations)
      expect(shearKnPerM).toEqual(within((1e5 * 400) / (2 * Math.PI * (400 ** 2 + at[1] ** 2)), 0.06));
  });

  test("has Gauss points that fill it, with the tangential stress of plate theory", () => {
    const { position, volume, part, stress, isMean } = readGaussPoints(run);
    const inSlab = [...volume.keys()].filter((row) => part[row] === 0);
    expect(4 * inSlab.reduce((sum, row) => sum + volume[row], 0)).toEqual(within(Math.PI * 1500 ** 2 * 200, 1e-3));
    expect(inSlab.filter((row) => isMean[row])).toEqual([]);
    const row = inSlab.find(
      (k) => Math.abs(position[3 * k] - 550) < 40 && position[3 * k + 1] < 30 && position[3 * k + 2] > 170,
    );
    const [x, , z] = position.subarray(3 * row);
    const moment = (1e5 * (1.2 * Math.log(1450 / x) + 0.8)) / (4 * Math.PI);
    expect(stress[6 * row + 1]).toEqual(within((12 * moment * (z - 100)) / 200 ** 3, 0.05));
  });
});

test("a closed cut through a shearhead, and the reactions, have an eccentric load's force and moment", async () => {
  const shearhead = { armLength: 400, depth: 60, width: 50, web: 6, flange: 6, fy: 300 };
  const run = await elastic("eccentric", { column: { size: 200 }, shearhead, load: { eccentricity: [150, 0] } });
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));
  // biome-ignore format: clockwise
  const { forceKn, momentKnm } = readCut(run, { points: [[-250, -300], [-200, 250], [300, 200], [280, -220]], closed: true });
  expect([forceKn, momentKnm]).toEqual([near([0, 0, -100]), near([0, 15, 0])]);
  const { column, supports } = readReactions(run);
  expect(column).toEqual({ forceKn: near([0, 0, 100]), momentKnm: near([0, -15, 0]) });
  const sum = (lever) => supports.reduce((total, { at, forceKn }) => total + forceKn * lever(at), 0);
  expect([supports.length, sum(() => 1), sum(([x]) => x / 1000)]).toEqual([...near([8, 100]), within(15, 0.02)]);
});

describe("a slab with studs, loaded to failure", () => {
  const out = join(root, "studs");
  let summary: RunSummary;
  beforeAll(async () => {
    const shearReinforcement = { diameter: 8, perRing: 8, rings: 2 };
    summary = await runAnalysis({ ...TINY, shearReinforcement }, { out, threads: 1 });
  });

  test("balances the load inside a closed cut within 1 %, at every step", () => {
    const weightKpa = 2.4 * 9.81 * 0.2;
    for (const { step, loadKn } of summary.curve) {
      const inside = loadKn - weightKpa * (0.2 ** 2 + 4 * 0.2 * 0.15 + Math.PI * 0.15 ** 2);
      expect(readCut(out, { perimeter: 150 }, step).shearKn, `step ${step}`).toEqual(within(inside, 0.01));
    }
  });

  test("has reactions that are its load, less its weight at the supports", () => {
    const { column, supports } = readReactions(out);
    const { loadKn } = summary.failure;
    expect(column.forceKn[2]).toEqual(within(loadKn, 0.01));
    for (const { forceKn } of supports)
      expect(forceKn).toEqual(within((loadKn - 2.4 * 9.81 * 0.2 * 1.5 ** 2) / 8, 0.01));
  });

  test("names what is wrong with a cut, and says that a released run has no forces", () => {
    expect(() => readCut(out, {})).toThrow("give perimeter or points");
    expect(() => readCut(out, { perimeter: -1 })).toThrow(/perimeter: .*outside the range/);
    expect(() => readCut(out, { perimeter: 0, closed: false })).toThrow("closed");
    const released = join(releasedFiles(), "interrupted");
    expect(() => readReactions(released)).toThrow(/no nodal forces.*run the model again/);
    expect(readGaussPoints(released).isMean).toContain(1);
  });
});
