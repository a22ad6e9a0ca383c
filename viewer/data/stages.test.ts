import { expect, it } from "vitest";
import type { RunSummary } from "../../analyses/results/format.js";
import { buildMesh } from "../../mesh/build.js";
import { BrickPart, CableRole } from "../../mesh/types.js";
import { resolveModel } from "../../model/resolve.js";
import { curveChart, curveKinds } from "../charts/curve.js";
import { skinOf } from "../geometry/skin.js";
import { concreteSolid, Face } from "../geometry/solid.js";
import { TINY_SLAB } from "../testing/runs.js";
import { addedConcreteMarks, damageMarks, freeEdgeMarks } from "./part-marks.js";
import { capacityOf, describeStep, headline } from "./run-text.js";
import { absentParts } from "./stages.js";

const strengthened = resolveModel({
  ...TINY_SLAB,
  slab: {
    ...TINY_SLAB.slab,
    overlay: { thickness: 60, fc: 40, installedAt: 100 },
    damage: [{ size: 400, at: [0, 0], barLoss: 0.3 }],
  },
  column: { size: 150, collar: { size: 400, depth: 80, installedAt: 200 } },
  shearReinforcement: { type: "bolts", diameter: 10, perRing: 4, rings: 1, first: 180, installedAt: 200 },
});

const summaryOf = (parts: object) => ({ failure: null, firstCrack: null, firstYield: null, ...parts }) as RunSummary;
const chartOf = (summary: RunSummary, kind: "deflection" | "drift") =>
  Object.fromEntries(
    curveChart([{ summary, letter: "", title: "", step: null }], kind).series.map(({ label, points }) => [
      label,
      points,
    ]),
  );

it("leaves out of the picture what has not been installed", () => {
  const mesh = buildMesh(strengthened);
  const heightsWhen = (stressed: number[]) => {
    const stress = Float32Array.from(mesh.bricks.part, (part) => Number(stressed.includes(part)));
    const absent = absentParts(strengthened, mesh, { stress, barStress: new Float32Array(mesh.cables.role.length) });
    const { position } = skinOf(concreteSolid(mesh, absent.parts), Face.outer);
    const outsideColumn = position.filter((_, at) => at % 3 === 2 && position[at - 2] > 100);
    return {
      roles: absent.roles,
      faces: [Math.min, Math.max].map((pick) => outsideColumn.reduce((a, b) => pick(a, b))),
    };
  };
  const near = (heights: number[]) => heights.map((z) => expect.closeTo(z, 3));
  expect(heightsWhen([BrickPart.slab])).toEqual({ roles: [CableRole.overlay, CableRole.shear], faces: near([0, 150]) });
  expect(heightsWhen([BrickPart.slab, BrickPart.overlay, BrickPart.collar]).faces).toEqual(near([-80, 210]));
});

it("outlines damage, added concrete and a free edge", () => {
  const [damage] = damageMarks(strengthened, { normal: [0, -1, 0], offset: 0 });
  const ys = damage.lines.flat().map(([, y]) => y);
  expect([damage.label, Math.min(...ys), Math.max(...ys)]).toEqual(["Damage: 30 % of the bars lost", 0, 200]);
  expect(addedConcreteMarks(strengthened).map(({ label }) => label)).toEqual([
    "Overlay, 60 mm, added at 100 kN",
    "Collar, 80 mm deep, added at 200 kN",
  ]);
  const edge = resolveModel({ ...TINY_SLAB, column: { size: 150, position: "edge" }, shearReinforcement: null });
  const ends = freeEdgeMarks(edge, buildMesh(edge))[0].lines.flat();
  expect([new Set(ends.map(([x]) => x)), Math.min(...ends.map(([, y]) => y))]).toEqual([
    new Set([-75]),
    expect.closeTo(-600),
  ]);
});

it("marks on the curve where each stage begins, and names a step's stage", () => {
  const curve = [10, 200, 120, 300].map((loadKn, step) => ({
    step,
    stage: step,
    loadKn,
    deflectionMm: step,
    converged: true,
  }));
  const stages = ["Self-weight", "Loading to 200 kN", "Unloading to 120 kN", "Loading to failure"].map(
    (title, step) => ({
      ...{ title, firstStep: step, lastStep: step },
      installs: step === 3 ? ["shearReinforcement", "column.collar"] : [],
    }),
  );
  const summary = summaryOf({ model: strengthened, curve, stages });
  expect(chartOf(summary, "deflection")).toMatchObject({
    "Unloading to 120 kN": [[1, 200]],
    "Bolts and collar in place": [[2, 120]],
  });
  expect(describeStep(summary, summary.curve[2])).toBe("Step 2: 120 kN, 2 mm · Unloading to 120 kN");
});

it("gives a sway its moment against drift, and takes the force that was held for no capacity", () => {
  const curve = [0, 40, 55].map((moment, step) => ({
    ...{ step, loadKn: 150, deflectionMm: 1, converged: true, momentKnm: [0, -moment] },
    ...(step > 0 && { driftRatio: step / 100 }),
  }));
  const model = { load: { gravity: 150, drift: "-y" }, measured: { loadKn: 300 } };
  const summary = summaryOf({ model, curve, failure: { ...curve[2], mode: "punching" } });
  expect(curveKinds([summary])).toContain("drift");
  expect(chartOf(summary, "drift").Analysis.flat()).toEqual([0, 0, 1, 40, 2, 55]);
  const { title, detail } = headline(summary, false);
  expect([title, detail.includes("test"), capacityOf(summary)]).toEqual([
    "Punching at a drift of 2.00 % under 150 kN",
    false,
    null,
  ]);
});
