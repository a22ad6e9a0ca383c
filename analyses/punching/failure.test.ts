import { describe, expect, test } from "vitest";
import { registerMaterial } from "../../materials/catalogue.js";
import { elastic } from "../../materials/elastic.js";
import { resolveModel } from "../../model/resolve.js";
import { TINY } from "../testing/runs.js";
import { verdictOn } from "./ending.js";
import { findFailure } from "./failure.js";
import { firstLoss } from "./stop.js";
import { spanWarnings } from "./warnings.js";

const BOUNDED = resolveModel(TINY);
const CONSTANT_BETA = resolveModel({ ...TINY, concrete: { fc: 25, model: "eder2010" } });

/** From rows of deflection, load and thickening, each with any other readings. */
const curve = (...rows) =>
  [[0, 0, 0], ...rows].map(([deflectionMm, loadKn, thickeningMm, other], step) => ({
    ...{ step, deflectionMm, loadKn, thickeningMm, rotationMrad: deflectionMm, converged: true },
    ...{ thickeningDistanceMm: 100, crushedFraction: 0, yieldedFraction: 0, ...other },
  }));

const RISING = [
  [5, 300, 0.03],
  [10, 500, 0.1],
];

test("a fall in load with an opening crack is punching, at the peak", () => {
  expect(findFailure(BOUNDED, curve(...RISING, [10.2, 350, 2]))).toMatchObject({
    mode: "punching",
    loadKn: 500,
    step: 2,
  });
});

// The default law is wide open at 0.015 d, and has a shear crack at a tenth of that.
const [CRACKED, WIDE] = [0.1, 1].map((part) => part * 0.015 * 155);

test.each([
  ["a rising curve", RISING],
  ["a fall that is not in equilibrium", [...RISING, [10.2, 350, 2, { converged: false }]]],
  [
    "a fall of a third at first cracking",
    [
      [1, 200, 0.003],
      [1.5, 130, 0.05],
    ],
  ],
  ["a fall of 8 % in a slab that is not yet wide open", [...RISING, [10.2, 460, 0.9 * WIDE]]],
  [
    "yielding bars on a curve that still rises",
    [
      [2, 200, 0, { yieldedFraction: 0.1 }],
      [20, 700, 0.2, { yieldedFraction: 0.9 }],
    ],
  ],
])("%s is no failure", (_, rows) => expect(findFailure(BOUNDED, curve(...rows))).toBeNull());

describe("a slab that regains a small loss", () => {
  const steps = curve(...RISING, [10.5, 470, 1], [14, 600, 2], [14.2, 480, 3]);

  test("fails at its highest load, and has its first loss beside it", () => {
    expect(findFailure(BOUNDED, steps)).toMatchObject({ loadKn: 600 });
    expect(firstLoss(BOUNDED, steps).peak.loadKn).toBe(500);
  });

  test("fails at the first limit point if that is asked for", () => {
    const failure = findFailure(resolveModel({ ...TINY, solver: { stopAt: "first-loss" } }), steps);
    expect(failure).toMatchObject({ mode: "punching", loadKn: 500 });
    expect(failure.evidence[0]).toMatch(/470 kN, 6.0 % below.*first limit point/);
  });
});

test("no load counts after the slab has opened wide, or has lost a clear part of it", () => {
  const opened = findFailure(BOUNDED, curve(...RISING, [13, 520, WIDE], [14, 530, 2 * WIDE]));
  expect(opened).toMatchObject({ mode: "punching", loadKn: 520 });
  expect(opened.evidence[0]).toMatch(/still rising/);
  expect(findFailure(BOUNDED, curve(...RISING, [10.2, 420, 1], [20, 700, WIDE])).loadKn).toBe(500);
});

test("a law whose cracks carry any shear fails at a narrower opening", () => {
  const steps = curve(...RISING, [12, 560, 1]);
  expect(findFailure(CONSTANT_BETA, steps)).toMatchObject({ mode: "punching", loadKn: 560 });
  expect(findFailure(BOUNDED, steps)).toBeNull();
});

test.each([
  [{ Gf: 0.1 }, 0.55],
  [{ Gf: 0.05 }, 0.275],
  [{ Gf: 5 }, 0.02 * TINY.slab.thickness],
  [{ softening: "plastic" }, 0.02 * TINY.slab.thickness],
])("that opening is 11 Gf/ft, and no wider than the usual one: %o", (given, wideMm) => {
  const model = resolveModel({ ...TINY, concrete: { fc: 25, model: "eder2010", ft: 2, ...given } });
  expect(findFailure(model, curve(...RISING, [12, 560, 0.99 * wideMm]))).toBeNull();
  expect(findFailure(model, curve(...RISING, [12, 560, 1.01 * wideMm]))).toMatchObject({ loadKn: 560 });
});

test("a law of a released program still sets the loss that ends its run", () => {
  const peakSigns = () => ({ recovery: 0.1, fall: 0.03, opening: 1e-3, split: 1, remarks: [] });
  registerMaterial({ ...elastic, name: "brittle", peakSigns });
  const model = resolveModel({ ...TINY, concrete: { fc: 25, law: "brittle" } });
  expect(findFailure(model, curve(...RISING, [10.2, 480, 0.3])).loadKn).toBe(500);
});

describe("a slab that cracks in shear as it climbs back towards its cracking load", () => {
  const climbing = [
    [1, 200, 0.001],
    [2, 150, 0.03],
    [4, 160, CRACKED],
    [6, 165, 2 * CRACKED],
  ];

  test("has not failed", () => expect(findFailure(BOUNDED, curve(...climbing))).toBeNull());

  test("punches from a higher load if it passes that one", () => {
    const failure = findFailure(BOUNDED, curve(...climbing, [9, 230, 2], [9.2, 190, 3]));
    expect(failure).toMatchObject({ mode: "punching", loadKn: 230 });
    expect(failure.residualKn).toBeUndefined();
  });

  test("has both loads if it punches first", () => {
    const failure = findFailure(BOUNDED, curve(...climbing, [6.2, 130, 2]));
    expect(failure).toMatchObject({ mode: "punching", loadKn: 200, residualKn: 165 });
    expect(failure.evidence.join()).toMatch(/cracking load.*at most 165 kN/);
  });
});

test("a slab that falls from its cracking load until it is open has punched", () => {
  const failure = findFailure(BOUNDED, curve([1, 200, 0.001], [1.2, 170, 0.1], [1.4, 120, 2]));
  expect(failure).toMatchObject({ mode: "punching", loadKn: 200 });
  expect(failure.residualKn).toBeUndefined();
});

test("a collapse that yields every bar is punching, not flexure", () => {
  const failure = findFailure(BOUNDED, curve(...RISING, [13, 505, 0.5], [13.2, 150, 3, { yieldedFraction: 1 }]));
  expect(failure).toMatchObject({ mode: "punching", loadKn: 505 });
});

test("a collapse that shuts the shear crack again still counts", () => {
  expect(findFailure(BOUNDED, curve(...RISING, [13, 520, 1.5], [13.2, 430, 0.1]))).toMatchObject({ loadKn: 520 });
});

test.each([{ converged: false }, { propped: true }])("an older run's step with %j is never the peak", (flaw) => {
  expect(findFailure(BOUNDED, curve(...RISING, [10.2, 520, 0.1, flaw], [10.4, 350, 2]))?.loadKn).toBe(500);
});

test("a plateau far below the cracking load is a brittle failure, with both loads", () => {
  const yielding = [3, 12].map((deflection) => [deflection, 160, 0.03, { yieldedFraction: 0.7 }]);
  const { failure, message } = verdictOn(BOUNDED, curve([1.2, 240, 0.003], ...yielding));
  expect(failure).toMatchObject({ mode: "flexure", loadKn: 240, residualKn: 160 });
  expect(failure.evidence.join()).toMatch(/at 1.2 mm no bar had yielded.*33 % less.*By 12.0 mm, 70 %/);
  expect(message).toMatch(/brittle/);
});

test("a slab that splits at a support has no capacity", () => {
  const ending = verdictOn(BOUNDED, curve(...RISING, [10.2, 350, 2, { openingMm: 1.9, openingDistanceMm: 590 }]));
  expect(ending).toEqual({ status: "support-failure", message: expect.stringMatching(/no capacity/) });
});

test("the evidence gives each opening its own place", () => {
  const { evidence } = findFailure(BOUNDED, curve(...RISING, [10.2, 400, 0.5, { thickeningDistanceMm: 300 }]));
  expect(evidence[1]).toMatch(/0.10 mm \(100 mm from.*0.50 mm \(300 mm from/);
});

test("a plateau long after first yield is flexure, unless a shear crack takes up the deflection", () => {
  const yielded = { yieldedFraction: 0.3 };
  const level = (thickening) =>
    curve([5, 400, 0.1, yielded], [16, 560, 0.2, yielded], [18, 565, 0.3, yielded], [22, 570, thickening, yielded]);
  expect(findFailure(BOUNDED, level(0.4))).toMatchObject({ mode: "flexure", loadKn: 570 });
  expect(findFailure(BOUNDED, level(2))).toMatchObject({ mode: "punching", loadKn: 570 });
});

test("FRP bars end the slab as they rupture, unless it has punched first", () => {
  const reinforcement = { type: "frp", fu: 800, Es: "45 GPa", tension: TINY.reinforcement.tension };
  const model = resolveModel({ ...TINY, reinforcement });
  const ruptured = { yieldedFraction: 0.1 };
  const failure = findFailure(model, curve(...RISING, [11, 520, 0.1, ruptured], [11.2, 400, 0.1, ruptured]));
  expect(failure).toMatchObject({ mode: "flexure", loadKn: 520, evidence: [expect.stringMatching(/ruptured/)] });
  expect(findFailure(model, curve(...RISING, [10.1, 495, 0.3], [10.2, 350, 2, ruptured]))?.mode).toBe("punching");
});

test.each([
  [0.55, 45, "flexure"],
  [0.55, 35, "punching"],
  [0.4, 45, "punching"],
])("a collapse with %f of the bars yielded, from 10 mm to %i mm, is %s", (yieldedFraction, deflection, mode) => {
  const rows = [
    [10, 500, 0.1, { yieldedFraction: 0.1 }],
    [deflection, 700, 0.3, { yieldedFraction }],
    [deflection + 0.2, 400, 3, { yieldedFraction: 1 }],
  ];
  expect(findFailure(BOUNDED, curve(...rows))).toMatchObject({ mode, loadKn: 700 });
});

describe("with studs out to 280 mm", () => {
  const shearReinforcement = { diameter: 10, fy: 500, perRing: 8, rings: 3, first: 80, spacing: 100 };
  const model = resolveModel({ ...TINY, shearReinforcement });

  test("the place is where the slab opened most after the peak", () => {
    const fall = [
      [10.2, 460, 1, { openingMm: 0.9, openingDistanceMm: 400 }],
      [10.4, 350, 1.5, { openingMm: 0.5, openingDistanceMm: 30 }],
    ];
    expect(findFailure(model, curve(...RISING, ...fall))?.location).toBe("outside");
  });

  test.each([
    [400, 0, "outside"],
    [150, 0.9, "inside"],
    [30, 0.1, "inside"],
    [30, 0.9, "crushing"],
  ])("an opening at %i mm with %f crushed is %s", (thickeningDistanceMm, crushedFraction, location) => {
    const failure = findFailure(model, curve(...RISING, [10.2, 350, 2, { thickeningDistanceMm, crushedFraction }]));
    expect(failure?.location).toBe(location);
  });
});

describe("at an edge column", () => {
  const edge = resolveModel({ ...TINY, column: { size: 200, position: "edge" } });
  const yielded = { yieldedFraction: 0.15, yieldedAt: [110, 40] };
  const hinge = [
    [4, 200, 0.03, yielded],
    [10, 230, 0.1, yielded],
    [14, 234, 0.15, yielded],
    [18, 236, 0.2, yielded],
  ];

  test("a long plateau with a few bars yielded is a yield line", () => {
    expect(findFailure(edge, curve(...hinge))).toMatchObject({ mode: "flexure", side: "+x", loadKn: 236 });
    expect(findFailure(edge, curve(...hinge.slice(0, 3)))).toBeNull();
  });

  test.each([
    ["fracture-plastic", 0.95 * WIDE],
    ["plastic-damage", 3],
  ])("with %s a plateau with only the bottom bars yielded is a yield line, though it thickens by %d", (model, by) => {
    const slab = resolveModel({ ...TINY, column: { size: 200, position: "edge" }, concrete: { fc: 25, model } });
    const sagging = { yieldedAt: [-50, 600], sagging: true };
    const failure = findFailure(slab, curve([4, 80, 0.1, sagging], [12, 83, 1, sagging], [17, 84, by, sagging]));
    expect(failure).toMatchObject({ mode: "flexure", side: "±y" });
    expect(failure.evidence[0]).toMatch(/compression face/);
    expect(failure.residualKn).toBeUndefined();
  });

  test.each([
    [[250, 60], "+x"],
    [[-100, 300], "±y"],
  ])("a crack that opens at %j after the bars yield is punching on the side %s", (openingAt, side) => {
    const fall = [10.2, 150, 2, { ...yielded, openingMm: 1.9, openingAt }];
    expect(findFailure(edge, curve(...hinge.slice(0, 2), fall))).toMatchObject({ mode: "punching", side, loadKn: 230 });
  });
});

test("a floor that splits in its span says so, and names the side that was opening before", () => {
  const { support, ...rest } = TINY;
  const model = resolveModel({
    ...rest,
    slab: { thickness: 200 },
    column: { size: 300, position: "edge" },
    floor: { span: 5000, storey: 3000 },
    reinforcement: { ...TINY.reinforcement, compression: { diameter: 12, spacing: 200, cover: 25 } },
  });
  const opening = (openingMm, x, y) => ({ openingMm, openingAt: [x, y], openingDistanceMm: Math.max(x, y) - 150 });
  const ending = (y) => curve(...RISING, [13, 520, 1.5, opening(0.1, 300, 0)], [13.2, 420, 1.5, opening(0.4, 100, y)]);
  const [inSpan, atColumn] = [2000, 400].map(ending).map((steps) => {
    const failure = findFailure(model, steps);
    return [failure.side, spanWarnings(model, steps, failure)];
  });
  expect(inSpan).toEqual(["+x", [expect.stringMatching(/span split/)]]);
  expect(atColumn).toEqual(["±y", []]);
});
