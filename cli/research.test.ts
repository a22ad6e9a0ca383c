// The researcher's study and scripts, on a mesh far too coarse for a true load.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { punchfe, scratch, start, TINY } from "../analyses/testing/runs.js";

const COARSE = ["--set", "mesh={ layers: 2, sectors: 2, size: 250, maxSize: 900 }", "--threads", "1"];

test("a study of a slab with gauges draws them, and the test", async () => {
  const folder = scratch();
  const study = resolve("examples/studies/pe11-fracture-energy.yaml");
  const { code, stderr } = await punchfe(folder, "study", study, "--out", "energy", ...COARSE);
  expect(code, stderr).toBe(0);
  const [first] = JSON.parse(readFileSync(join(folder, "energy/study.json"), "utf8")).cases;
  expect(readFileSync(join(folder, "energy", first.folder, "curve.csv"), "utf8")).toMatch(
    /gauge_tilt_mrad,gauge_soffit,gauge_bar,/,
  );
  const charts = readFileSync(join(folder, "energy/index.html"), "utf8").split("<svg");
  expect(charts.find((chart) => chart.includes("Load against rotation"))).toContain(">Test PE11</text>");
  expect(charts.filter((chart) => chart.includes("<title>Gauge "))).toHaveLength(5);
});

test.each([
  ["gauges.js", /soffit -\d\.\d\d ‰, bar \d\.\d\d ‰, growth/],
  [
    "own-material.js",
    /Fibres: cracks at 2.0 MPa; fails at \d+ kN on 2 threads\nOwn law: .* fails at \d+ kN on 2 threads/,
  ],
])("examples/%s runs", async (script, printed) => {
  const { stdout, stderr } = await start(scratch({ "m.json": TINY }), process.execPath, [
    resolve("examples", script),
    "m.json",
  ]);
  expect(stdout, stderr).toMatch(printed);
});
