import { expect, test } from "vitest";
import type { RunSummary } from "../analyses/results/format.js";
import { TINY } from "../analyses/testing/runs.js";
import { checkModel } from "../design/check.js";
import { resolveModel } from "../model/resolve.js";
import { runText } from "./run-text.js";

const model = resolveModel({ ...TINY, design: { VEd: 900 }, measured: { loadKn: 550 } });
const peak = { step: 1, loadKn: 500, deflectionMm: 4, rotationMrad: 6 };
const evidence = "Even propped, the slab's thickening went from 0.2 to 0.9 mm.";
const summary = {
  name: "Tiny",
  status: "failure",
  model,
  checks: checkModel(model),
  failure: {
    ...peak,
    mode: "punching",
    side: "+x",
    momentKnm: [75, 0],
    columnRotationMrad: [3, 0],
    evidence: [evidence],
  },
  curve: [peak],
  studs: [],
  mesh: { nodes: 100 },
  trust: { statement: "As Eder et al. found, the COV is 0.12. The mesh matters too." },
  warnings: ["The column is 3.5 times too small. Make it larger."],
} as unknown as RunSummary;
const text = (verbose: boolean, changes = {}) => runText({ ...summary, ...changes }, "out", { verbose, width: 100 });

test("the load, the mode, the trust and the checks fit a screen of 100 by 24, with no jargon", () => {
  const lines = text(false).split("\n");
  expect(lines[0]).toBe("Tiny fails by punching at 500 kN, on the +x side");
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(text(false)).toMatch(/moment 75 kNm.*test\/predicted 1\.10.*COV is 0\.12\.\n.*too small\.\n.*ec2.*FAILS/s);
  expect(text(false)).toContain("fracture-plastic concrete");
  expect(text(false)).not.toMatch(/β|propped|thickening/);
});

test("warnings that do not fit are counted", () => {
  expect(text(false, { warnings: Array(6).fill("Beware.") })).toContain("2 more warnings");
});

test("verbose gives every sentence whole, and explains the terms of an older run", () => {
  const words = text(true).replace(/\s+/g, " ");
  for (const part of [evidence, "The mesh matters too.", "Make it larger.", "Thickening is", "Propped means"]) {
    expect(words).toContain(part);
  }
});

test("an earlier loss of load is shown, and with verbose the balance of energy", () => {
  const energyJ = { work: 200, stored: 120, dissipated: 76, artificial: 3 };
  const changes = { firstLoss: { step: 0, loadKn: 430, deflectionMm: 3 }, curve: [peak, { ...peak, energyJ }] };
  expect(text(false, changes)).toMatch(/First loss +430 kN at 3.0 mm/);
  expect(text(false, { firstLoss: peak })).not.toContain("First loss");
  expect(text(true, changes).replace(/\s+/g, " ")).toMatch(/stored 60.0 %.*inertia 1.5 %, unaccounted 0.5 %/);
});
