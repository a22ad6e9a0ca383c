import { expect, test } from "vitest";
import { scratch, start, TINY } from "./analyses/testing/runs.js";
import * as library from "./index.js";

test("the library exports these names and no others; each is kept in later releases", () => {
  expect(Object.keys(library).sort()).toEqual([
    "AnalysisError",
    "InputError",
    "assessModel",
    "calibrateModel",
    "checkModel",
    "checkSchedule",
    "convergeModel",
    "driveMaterial",
    "exportApp",
    "exportModel",
    "initModel",
    "readCut",
    "readFields",
    "readGaussPoints",
    "readMesh",
    "readModel",
    "readReactions",
    "readSummary",
    "resolveModel",
    "runAnalysis",
    "runStudy",
    "serveApp",
    "serveViewer",
    "validateTable",
    "writeFigures",
    "writeReport",
    "writeSheet",
    "writeStudDrawing",
  ]);
});

test("the example script runs, and ends by itself", async () => {
  const script = `${process.cwd()}/examples/run.js`;
  const { code, stdout } = await start(scratch({ "m.json": TINY }), process.execPath, [script, "m.json"]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Tiny: (punching|flexure) at \d+ kN/)]);
});
