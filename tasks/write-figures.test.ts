import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { beforeAll, expect, test } from "vitest";
import type { RunSummary } from "../analyses/results/format.js";
import { NodalMeans } from "../analyses/results/nodal.js";
import { readFields, readMesh } from "../analyses/results/read.js";
import { runAnalysis } from "../analyses/run.js";
import { releasedFiles } from "../analyses/testing/released.js";
import { punchfe, scratch, TINY } from "../analyses/testing/runs.js";
import { deriveFrame } from "../viewer/data/frame.js";
import { sectionSvg } from "../viewer/figures/section.js";
import { MARKUP, scratchFolder } from "../viewer/testing/runs.js";
import { writeFigures } from "./write-figures.js";

const run = join(scratchFolder(), "run");
let summary: RunSummary;

beforeAll(async () => {
  const gauges = [{ name: "tip", type: "deflection", at: [500, 0] }];
  summary = await runAnalysis({ ...TINY, name: MARKUP, gauges }, { out: run, threads: 1 });
});

/** The points of the paths of one class, in mm. */
const pointsOf = (svg: string, name: string): number[][] =>
  [...svg.matchAll(new RegExp(`class="${name}" d="(.*?)"`, "g"))]
    .flatMap(([, path]) => path.split(/[ML]/).slice(1))
    .map((point) => point.split(" ").map(Number));

test("a run's figures are well-formed drawings, and its table has its parameters", async () => {
  const cwd = scratch();
  const { folder, files } = JSON.parse((await punchfe(cwd, "figures", run, "--angle", "90", "--json")).stdout);
  const read = (file: string) => readFileSync(join(cwd, folder, file), "utf8");
  expect(files).toEqual(
    expect.arrayContaining([
      "deflection.svg",
      "tip-at-500-0.svg",
      "energy.svg",
      "shear.svg",
      "section.svg",
      "methods.md",
    ]),
  );
  for (const file of files.filter((name) => name.endsWith(".svg"))) new SaxesParser().write(read(file)).close();
  expect(read("section.svg")).toMatch(/at failure.*Cut along y/s);
  expect(read("methods.md")).toMatch(/20-node bricks.*\| Concrete: Mean cylinder strength \(fc\) \| 25 MPa \|/s);
  expect(read("methods.md")).toContain(`at ${summary.failure.loadKn.toFixed(0)} kN`);
});

test("a section has the slab's outline, its bars and each crack's slope, in mm", () => {
  const [mesh, { crackWidth, crackNormal }] = [readMesh(run), readFields(run, 0)];
  // Cracks that rise at 30° away from the column.
  const normal = [-0.5, 0, Math.sqrt(0.75)];
  const cracks = { crackWidth: crackWidth.fill(1), crackNormal: crackNormal.map((_, at) => normal[at % 3]) };
  const cut = { section: "vertical", angle: 0, offset: 30, level: 0 } as const;
  const svg = sectionSvg({ title: "", model: summary.model, mesh, cracks, cut, limit: null, failure: null });
  expect(new Set(pointsOf(svg, "outline").map(([, z]) => z))).toSatisfy((zs) => zs.has(0) && zs.has(200));
  const bars = pointsOf(svg, "bars");
  expect(new Set(bars.map(([, z]) => z))).toEqual(new Set([summary.model.reinforcement.tension.y.depth]));
  expect(bars.every(([x]) => x % 60 === 0)).toBe(true);
  const ends = pointsOf(svg, "cracks");
  expect(ends.length).toBeGreaterThan(50);
  for (let at = 0; at < ends.length; at += 2) {
    const [[x0, z0], [x1, z1]] = ends.slice(at);
    expect((Math.sign(x0 + x1) * (z1 - z0)) / (x1 - x0)).toBeCloseTo(Math.tan(Math.PI / 6), 1);
  }
});

test("bad options are named, and another's folder is left alone", async () => {
  const out = scratch();
  await expect(writeFigures(run, { out, step: 999 })).rejects.toThrow(/step: the run has steps 0 to/);
  await expect(writeFigures(run, { out, offset: 5000 })).rejects.toThrow(/offset: .*misses the slab/);
  writeFileSync(join(out, "section.svg"), "mine");
  await expect(writeFigures(run, { out })).rejects.toThrow("other files");
});

test("a released run and study give their figures", async () => {
  const cwd = releasedFiles();
  const filesOf = async (name: string) => (await writeFigures(join(cwd, name), { out: scratch() })).files;
  expect(await filesOf("interrupted")).toContain("section.svg");
  const { folder, files } = await writeFigures(join(cwd, "study"), { out: scratch() });
  expect(files).toContain("load-against-rotation.svg");
  for (const file of files) expect(readFileSync(join(folder, file), "utf8")).not.toMatch(/NaN|undefined/);
});

/** Debian's, which has python3-numpy. */
const PYTHON = "/usr/bin/python3";
const hasNumPy = spawnSync(PYTHON, ["-c", "import numpy"]).status === 0;

test.skipIf(!hasNumPy && !process.env.CI)("examples/read_run.py reads into NumPy what the library reads", () => {
  const { stdout, stderr } = spawnSync(PYTHON, ["examples/read_run.py", run], { encoding: "utf8" });
  const { step, loadKn } = summary.failure;
  const mesh = readMesh(run);
  const { crackWidth, stressMin } = deriveFrame(readFields(run, step), new NodalMeans(mesh));
  const least = Math.min(...stressMin.filter((_, sample) => mesh.bricks.part[sample >> 3] === 0));
  expect(stdout, stderr).toContain(`Step ${step}: ${loadKn.toFixed(0)} kN`);
  expect(stdout).toContain(`Widest crack ${Math.max(...crackWidth).toFixed(3)} mm`);
  expect(stdout).toContain(`slab ${(-least).toFixed(1)} MPa`);
});
