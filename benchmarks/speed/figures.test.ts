import { expect, test } from "vitest";
import { figureOf, runFigures } from "./figures.js";
import { timeProcess } from "./process.js";

const comparison = (bound: "at most" | "at least", aim?: number) =>
  ({ group: "elastic", name: "", unit: "s", target: { bound, must: 3, aim } }) as const;

test("a figure is the median of the ratios, judged against its bound", () => {
  const samples: [number, number][] = [
    [100, 2],
    [9, 1],
    [8, 3],
  ];
  expect(figureOf(comparison("at least"), samples, true)).toMatchObject({ top: 9, bottom: 2, ratio: 9, met: "must" });
  expect([8, 10].map((aim) => figureOf(comparison("at least", aim), samples, true).met)).toEqual(["aim", "must"]);
  expect(figureOf(comparison("at most"), samples, true).met).toBe("neither");
  expect(figureOf(comparison("at most"), samples.slice(1), false)).toMatchObject({ ratio: (9 + 8 / 3) / 2, met: null });
});

test("a failed pass gives no ratio and no verdict", () => {
  const figure = figureOf(comparison("at most"), [[1, 1], new Error("no ccx")], true);
  expect(figure).toMatchObject({ ratio: null, met: null, error: "no ccx" });
  expect(figureOf(comparison("at most"), [], true)).toMatchObject({ ratio: null, met: null });
  expect(runFigures("S1", [new Error("no failure")])).toEqual({ name: "S1", error: "no failure" });
});

test.runIf(process.platform === "linux")("a process's CPU time is what it worked, and not what it waited", async () => {
  const script = "while (process.cpuUsage().user < 2e5); setTimeout(() => {}, 600)";
  const { cpuSeconds, seconds } = await timeProcess([process.execPath, "-e", script], ".", 1);
  expect(cpuSeconds).toBeGreaterThan(0.18);
  expect(cpuSeconds).toBeLessThan(seconds - 0.3);
});

test("a program that fails or is missing gives no time", async () => {
  await expect(timeProcess([process.execPath, "-e", "process.exit(1)"], ".", 1)).rejects.toThrow(/ended with 1/);
  await expect(timeProcess(["punchfe-no-such-program"], ".", 1)).rejects.toThrow(/ENOENT/);
});
