import { describe, expect, test } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { problemsOf } from "../../model/testing/slab.js";
import { Stopwatch } from "../../solver/stopwatch.js";
import { singleThreadPool } from "../../solver/worker-pool.js";
import { TINY } from "../testing/runs.js";
import { SlabTest } from "./slab-test.js";
import { describeTrust } from "./trust.js";
import { refuseUnsupported } from "./unsupported.js";

/** With both layers of bars at one depth, a quarter turn leaves the slab as it is. */
const ALIKE = { "column.type": "concrete", "reinforcement.tension": { diameter: 20, spacing: 120, depth: 160 } };
const tiny = (set = {}) => resolveModel(applyOverrides(TINY, { ...ALIKE, ...set }));
const STUDS = { shearReinforcement: { diameter: 10, perRing: 8, rings: 2 } };
const SHEARHEAD = { shearhead: { armLength: 300, depth: 80, width: 60, web: 8, flange: 8, fy: 300 } };
const FLOOR = {
  support: null,
  "slab.size": null,
  floor: { span: 3000, storey: 2000 },
  "reinforcement.compression": { diameter: 12, spacing: 200, cover: 25 },
  "mesh.maxSize": 900,
};

/** The first steps of a run, with the column's vertical reaction in kN on the whole slab. */
function firstSteps(set: object, elastic = true) {
  const model = tiny(set);
  const mesh = buildMesh(model);
  const run = new SlabTest(singleThreadPool(), model, mesh, { elastic, fields: false }, new Stopwatch());
  for (let step = 0; step < (elastic ? 1 : 2); step++) run.accept(run.solution.solveStep());
  const { internal, u } = run.solution.assembler;
  const held = [...run.structure.constraints.fixed.keys()].filter(
    (dof) => dof % 3 === 2 && run.structure.constraints.fixed[dof],
  );
  const turning = new Set(mesh.shells?.rotationNode);
  const reaction = held.reduce((sum, dof) => sum + (turning.has((dof - 2) / 3) ? 0 : internal[dof]), 0);
  const reactionKn = (reaction * (mesh.symmetry.x ? 2 : 1) * (mesh.symmetry.y ? 2 : 1)) / 1000;
  return { ...run.curve.at(-1), ...run.details.at(-1), first: run.curve[0], reactionKn, mesh, u: u.slice() };
}

const near = (value: number, digits = 3) => expect.closeTo(value, digits);

const HOLLOW = { ...SHEARHEAD, column: { size: 200, type: "steel", wall: 8 } };

describe("the rig", () => {
  test("a column that is kept from turning takes the moment that, if given, would not turn the supports", () => {
    const set = { "slab.openings": [{ size: 200, at: [200, 0] }], "support.control": "displacement" };
    const fixed = firstSteps({ ...set, "column.fixed": true }, false);
    const e = (1000 * (fixed.momentKnm[0] - fixed.first.momentKnm[0])) / (fixed.loadKn - fixed.first.loadKn);
    expect(e).toBeLessThan(-5);
    const tilt = ({ u, mesh }) => Math.abs(u[mesh.fixed.length + 5] / u[mesh.fixed.length + 2]);
    const given = (x) => firstSteps({ ...set, "column.above": 200, "load.eccentricity": [x, 0] }, false);
    expect(tilt(given(e))).toBeLessThan(0.2 * tilt(given(0)));
  });

  test("supports on two opposite sides bear there alone, and three sides break a mirror", () => {
    const on = (sides) => buildMesh(tiny({ support: { size: 1400, sides } }));
    const { points } = on(["+x", "-x"]).supports;
    expect(new Set(points.filter((_, k) => k % 3 === 0))).toEqual(new Set([700]));
    expect(on(["+x", "-x", "+y"]).symmetry).toEqual({ x: true, y: false });
  });

  test.each([
    [{ "column.fixed": true, "load.eccentricity": [50, 0] }, "column.fixed"],
    [{ "column.fixed": true, "support.control": "force" }, "column.fixed"],
    [{ "support.sides": ["+x"] }, "support.sides"],
    [{ "column.diaphragm": true }, "column.diaphragm"],
    [{ column: { ...HOLLOW.column, gap: 50 } }, "column.gap"],
  ])("%j is refused", (set, field) => {
    expect(problemsOf(() => tiny(set))).toMatchObject([{ field }]);
  });
});

describe("a hollow column", () => {
  test("across a gap the arms carry the whole load", () => {
    const { shearhead, reactionKn } = firstSteps({ ...HOLLOW, "column.gap": 60 });
    expect([shearhead.armsShearKn, reactionKn]).toEqual([near(100, 2), near(100, 2)]);
  });

  test("a diaphragm raises the arms' moment, and bars that pass through stiffen a quarter as they do the whole", () => {
    const bare = firstSteps(HOLLOW);
    const moment = firstSteps({ ...HOLLOW, "column.diaphragm": true }).shearhead.rootMomentKnm;
    expect(moment).toBeGreaterThan(1.5 * bare.shearhead.rootMomentKnm);
    const [quarter, whole] = ["quarter", "none"].map(
      (part) =>
        firstSteps({ ...HOLLOW, "column.bars": "through", "mesh.symmetry": part }).deflectionMm / bare.deflectionMm,
    );
    expect(quarter).toBeLessThan(0.99);
    expect(whole).toBeCloseTo(quarter, 4);
  });
});

describe("a quarter, a half and a whole", () => {
  test.each([
    ["plain", {}],
    ["with studs", STUDS],
    ["with a shearhead", SHEARHEAD],
    ["of a floor", FLOOR],
  ])("%s deflect alike", (_, set) => {
    const [quarter, ...others] = ["quarter", "half", "none"].map((part) =>
      firstSteps({ ...set, "mesh.symmetry": part }),
    );
    for (const other of others) {
      expect(Math.abs(other.deflectionMm / quarter.deflectionMm - 1)).toBeLessThan(0.001);
      expect(Math.abs(other.rotationMrad / quarter.rotationMrad - 1)).toBeLessThan(0.001);
      expect(other.shearhead?.armsShearKn ?? 0).toBeCloseTo(quarter.shearhead?.armsShearKn ?? 0, 2);
      expect(other.reactionKn).toBeCloseTo(100, 2);
    }
  });
});

describe("an eccentric load", () => {
  test("is balanced by the column, and its results mirror and turn", () => {
    // biome-ignore format: one case a pair
    const [plus, minus, turned, both] = [[150, 0], [-150, 0], [0, 150], [150, -80]].map((e) => firstSteps({ "load.eccentricity": e }));
    const [turn] = plus.columnRotationMrad;
    expect(turn).toBeGreaterThan(0);
    expect(plus).toMatchObject({ reactionKn: near(100), momentKnm: [near(15), 0] });
    const alike = { deflectionMm: near(plus.deflectionMm, 6), rotationMrad: near(plus.rotationMrad, 6) };
    expect(minus).toMatchObject({ ...alike, momentKnm: [near(-15), 0], columnRotationMrad: [near(-turn, 6), 0] });
    expect(turned).toMatchObject({ ...alike, momentKnm: [0, near(15)], columnRotationMrad: [0, near(turn, 6)] });
    expect(both).toMatchObject({
      momentKnm: [near(15), near(-8)],
      columnRotationMrad: [near(turn), near((-8 * turn) / 15)],
    });
  });

  test.each([
    ["forces", {}],
    ["a frame that it may lift off", { "support.points": 0 }],
    ["a frame that holds it", { "support.control": "displacement" }],
  ])("keeps M/V with the slab's weight, under %s", (_, set) => {
    const { first, loadKn, momentKnm } = firstSteps({ ...set, "load.eccentricity": [200, 0] }, false);
    expect(first.momentKnm[0] / first.loadKn).toEqual(near(0.2));
    // A cracked step is in equilibrium only to its tolerance.
    expect(momentKnm[0] / loadKn / 0.2).toEqual(near(1, 2));
  });

  test("loads the shearhead's arm on its side most", () => {
    const { shearhead } = firstSteps({ ...SHEARHEAD, "load.eccentricity": [150, 0] });
    const [towards, across, away] = shearhead.arms.map(({ stations }) => stations[0].shearKn);
    expect(shearhead.arms.map(({ axis, negative }) => `${negative ? "-" : "+"}${axis}`)).toEqual(["+x", "+y", "-x"]);
    expect(towards).toBeGreaterThan(across);
    expect((towards + away) / 2).toBeCloseTo(across, 3);
  });
});

test.each([
  [
    "an edge column with an opening",
    { "column.position": "edge", "slab.openings": [{ size: 150, at: [300, 150] }] },
    [350, 40],
  ],
  ["a corner column", { "column.position": "corner", "support.points": 0, "support.lift": false }, [150, 200]],
  [
    "three supports",
    {
      support: {
        at: [
          [600, 0],
          [-300, 500],
          [-400, -500],
        ],
      },
    },
    [0, 0],
  ],
])("the reactions of %s balance V and M, its weight included", (_, set, e) => {
  const { loadKn, reactionKn, momentKnm } = firstSteps(
    { ...set, "load.eccentricity": e, "solver.energyTolerance": 1e-9 },
    false,
  );
  expect(reactionKn / loadKn).toBeCloseTo(1, 3);
  expect(momentKnm.map((moment) => (1000 * moment) / loadKn)).toEqual(e.map((length) => near(length, 0)));
});

test("an edge bay takes the moment of its frame, which is less on a column that bends more", () => {
  const [stiff, soft] = [2000, 6000].map((storey) =>
    firstSteps({ ...FLOOR, "column.position": "edge", "floor.storey": storey }),
  );
  // A pinned column of 200 x 200 in double curvature turns by M L / (12 E I), less for its stiffer joint.
  const { E } = tiny().concrete;
  const turnMrad = (1e9 * soft.momentKnm[0] * 6000) / (12 * E * (200 ** 4 / 12));
  expect(soft.columnRotationMrad[0] / turnMrad).toBeGreaterThan(0.88);
  expect(soft.columnRotationMrad[0] / turnMrad).toBeLessThan(1);
  expect(soft.momentKnm[0]).toBeLessThan(stiff.momentKnm[0]);
  // Under a clamped edge the moment is q l² / 12 over the span's width, and the bay's load q l² / 2.
  expect(stiff.momentKnm[0]).toBeLessThan((100 * 3) / 6);
});

test("a floor's faces at mid-span stay upright, and its load is spread over the bay", () => {
  const { mesh, u, floorLoadKpa } = firstSteps(FLOOR);
  const face = [...mesh.coordinates.keys()].filter((dof) => dof % 3 === 0 && mesh.coordinates[dof] > 1500 - 1e-6);
  const moved = face.map((dof) => u[dof]);
  const largest = u.reduce((most, value, dof) => (dof % 3 === 0 ? Math.max(most, Math.abs(value)) : most), 0);
  expect((Math.max(...moved) - Math.min(...moved)) / largest).toBeLessThan(0.005);
  expect(floorLoadKpa).toBeCloseTo(100 / 9, 6);
});

// biome-ignore format: one case a line
test.each([
  [{ "load.eccentricity": [900, 0] }, "load.eccentricity", /cannot balance/],
  [{ support: { at: [[600, 300], [600, -300], [300, 0]] } }, "support.at", /cannot balance/],
  [{ "column.type": "plate", "load.eccentricity": [150, 0] }, "column.type", /plate/],
  [{ ...FLOOR, "reinforcement.compression": null }, "reinforcement.compression", /bottom bars/],
  [{ ...FLOOR, design: { VEd: 300, MEdx: 30 } }, "design.MEdx", /no such moment/],
  [{ ...SHEARHEAD, "slab.drop": { size: 700, depth: 50 } }, "slab.drop", /shearhead/],
])("%j is refused before solving", (set, field, cause) => {
  expect(problemsOf(() => refuseUnsupported(tiny(set)))).toEqual([{ field, cause: expect.stringMatching(cause) }]);
});

test.each([
  [{ "design.position": "corner" }, "a corner column"],
  [{ design: { VEd: 300, MEdy: 30 }, "slab.openings": [{ size: 100, at: [300, 0] }] }, "an opening .*a moment"],
  [{ "slab.drop": { size: 700, depth: 50 } }, "a drop panel"],
  [FLOOR, "a floor"],
])("%j has no statistics, and says so", (set, kind) => {
  const { trust, warnings } = describeTrust(tiny({ ...set, mesh: "draft" }));
  expect(trust.statistics).toBeNull();
  for (const text of [trust.statement, warnings[0]]) expect(text).toMatch(new RegExp(`not validated for .*${kind}`));
});

test.each([
  [{ design: { VEd: 300, MEdy: 30 } }, "a moment"],
  [{ "slab.openings": [{ size: 100, at: [300, 0] }] }, "an opening"],
])("%j quotes its own family, which is too small or in-sample for a safety format", (set, family) => {
  const { trust } = describeTrust(tiny({ ...set, mesh: "draft" }));
  expect(trust.statistics).toBeNull();
  expect(trust.statement).toContain(`published tests of slabs with ${family}`);
});

test("a class and a whole mesh keep the statistics", () => {
  const model = tiny({ concrete: { class: "C30/37" }, mesh: { density: "draft", symmetry: "none" } });
  expect(describeTrust(model).trust.statistics).not.toBeNull();
});
