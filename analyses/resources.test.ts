import { afterEach, expect, test, vi } from "vitest";
import { readModel } from "../model/read.js";
import { threadCount } from "./punching/threads.js";
import { estimateRun, refuseIfTooLarge } from "./resources.js";

const s1 = (density: string) => readModel("examples/s1.yaml", { "mesh.density": density });

afterEach(() => vi.restoreAllMocks());

test("a run beyond a container's memory is refused, with the finest mesh that fits", () => {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(estimateRun(s1("standard"), 2).bytes);
  expect(() => refuseIfTooLarge(s1("reference"), 2)).toThrow(/^mesh: .* GB of memory.*--mesh standard would fit/);
  expect(() => refuseIfTooLarge(s1("standard"), 2)).not.toThrow();
});

test("if no preset fits, none is named", () => {
  expect(() => refuseIfTooLarge(s1("draft"), 1, 1e6)).toThrow("not even the draft mesh fits");
});

test.each([0, 1.5, Number.NaN, 1e6])("%d threads are refused", (threads) => {
  expect(() => threadCount(threads)).toThrow("threads: expected a whole number");
});
