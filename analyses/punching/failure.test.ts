import { describe, expect, test } from "vitest";
import { resolveModel } from "../../model/resolve.js";
import { TINY } from "../testing/runs.js";
import { verdictOn } from "./ending.js";
import { findFailure } from "./failure.js";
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

test.each([
  ["a rising curve", RISING],
  ["a fall that is not in equilibrium", [...RISING, [10.2, 350, 2, { converged: false }]]],
  [
    "the fall at first cracking, which does not thicken the slab",
    [
      [1, 200, 0.003],
      [1.5, 170, 0.01],
    ],
  ],
  ["a fall of 12 % in a slab that has hardly opened", [...RISING, [10.2, 440, 0.3]]],
  ["a dip that the slab may yet recover from", [...RISING, [10.2, 490, 0.3]]],
  ["yielding bars on a curve that still rises", [...RISING, [20, 700, 0.2, { yieldedFraction: 0.9 }]]],
])("%s is no failure", (_, rows) => expect(findFailure(BOUNDED, curve(...rows))).toBeNull());

test("the fall at first cracking is no failure, even if the slab opens a little at the column", () => {
  expect(findFailure(BOUNDED, curve([0.8, 440, 0.001], [1.1, 415, 0.05]))).toBeNull();
});

describe("a slab that opens wide as it climbs back towards its cracking load", () => {
  const wide = 0.004 * BOUNDED.slab.thickness;
  const climbing = [
    [1, 200, 0.001],
    [2, 160, 0.03],
    [4, 170, wide / 2],
    [6, 190, wide],
  ];

  test("has not failed", () => expect(findFailure(BOUNDED, curve(...climbing))).toBeNull());

  test("punches from a higher load if it passes that one", () => {
    const failure = findFailure(BOUNDED, curve(...climbing, [9, 230, 2 * wide], [9.2, 200, 3 * wide]));
    expect(failure).toMatchObject({ mode: "punching", loadKn: 230 });
    expect(failure.residualKn).toBeUndefined();
  });

  test("has both loads if it punches first", () => {
    const failure = findFailure(BOUNDED, curve(...climbing, [6.2, 170, 2 * wide]));
    expect(failure).toMatchObject({ mode: "punching", loadKn: 200, residualKn: 190 });
    expect(failure.evidence.join()).toMatch(/cracking load.*190 kN at 6.0 mm.*170 kN, 11 % below/);
  });
});

test("a slab that falls from its cracking load until it is wide open has punched", () => {
  const failure = findFailure(BOUNDED, curve([1, 200, 0.001], [1.2, 170, 0.1], [1.4, 120, 2]));
  expect(failure).toMatchObject({ mode: "punching", loadKn: 200 });
  expect(failure.residualKn).toBeUndefined();
});

test("a long, shallow dip is punching only once the slab is wide open", () => {
  const dip = (opening) => findFailure(BOUNDED, curve([1.7, 500, 0.02], [2.5, 490, opening * BOUNDED.slab.thickness]));
  expect(dip(0.002)).toBeNull();
  expect(dip(0.004)).toMatchObject({ mode: "punching", loadKn: 500 });
});

test("a collapse that yields every bar is punching, not flexure", () => {
  const failure = findFailure(BOUNDED, curve(...RISING, [13, 505, 0.5], [13.2, 150, 3, { yieldedFraction: 1 }]));
  expect(failure).toMatchObject({ mode: "punching", loadKn: 505 });
});

test("a collapse that narrows the shear crack is punching only if the crack was wide open at the peak", () => {
  const collapse = (atPeak) => findFailure(BOUNDED, curve(...RISING, [13, 520, atPeak], [13.2, 430, atPeak / 3]));
  expect(collapse(1.5)).toMatchObject({ mode: "punching", loadKn: 520 });
  expect(collapse(0.15)).toBeNull();
});

test("a load that rises while a wide-open slab bursts does not count", () => {
  const rising = (model, thickeningMm) => findFailure(model, curve(...RISING, [13, 520, 1], [14, 530, thickeningMm]));
  expect(rising(BOUNDED, 1.9)).toMatchObject({ mode: "punching", loadKn: 520 });
  expect(rising(BOUNDED, 1.9).evidence[0]).toMatch(/burst/);
  expect(rising(BOUNDED, 1.5)).toBeNull();
  expect(rising(CONSTANT_BETA, 1.9)).toBeNull();
  expect(findFailure(BOUNDED, curve(...RISING, [10.2, 505, 0.3]))).toBeNull();
});

test("with constant β the first dip is failure", () => {
  expect(findFailure(CONSTANT_BETA, curve(...RISING, [10.2, 490, 0.3]))).toMatchObject({
    mode: "punching",
    loadKn: 500,
  });
});

describe("a dip in which the widest crack does not grow", () => {
  const dip = (model, loadKn, openingMm) => findFailure(model, curve(...RISING, [10.2, loadKn, 0.1, { openingMm }]));

  test("is the first limit point if the slab split elsewhere", () => {
    const failure = dip(CONSTANT_BETA, 490, 0.15);
    expect(failure).toMatchObject({ mode: "punching", loadKn: 500 });
    expect(failure.evidence.join()).toMatch(/new split opened by 0.15 mm/);
  });

  test.each([
    ["it opened no more than at a flexural crack", CONSTANT_BETA, 490, 0.07],
    ["the step was stored without its opening", CONSTANT_BETA, 490, undefined],
    ["the fall is within the iteration's error", CONSTANT_BETA, 499, 0.15],
    ["a crack's shear is bounded", BOUNDED, 440, 0.15],
  ])("is no failure if %s", (_, model, loadKn, openingMm) => expect(dip(model, loadKn, openingMm)).toBeNull());
});

test.each([{ converged: false }, { propped: true }])("a step with %j is never the peak", (flaw) => {
  expect(findFailure(BOUNDED, curve(...RISING, [10.2, 520, 0.1, flaw], [10.4, 350, 2]))?.loadKn).toBe(500);
});

test("a plateau far below the cracking load is a brittle failure, with both loads", () => {
  const yielding = [3, 4].map((deflection) => [deflection, 160, 0.03, { yieldedFraction: 0.7 }]);
  const { failure, message } = verdictOn(BOUNDED, curve([1.2, 240, 0.003], ...yielding));
  expect(failure).toMatchObject({ mode: "flexure", loadKn: 240, residualKn: 160 });
  expect(failure.evidence.join()).toMatch(/at 1.2 mm no bar had yielded.*By 4.0 mm, 70 %.*33 % less/);
  expect(message).toMatch(/brittle/);
});

test("a slab that splits at a support has no capacity", () => {
  const ending = verdictOn(BOUNDED, curve(...RISING, [10.2, 350, 2, { openingMm: 1.9, openingDistanceMm: 590 }]));
  expect(ending).toEqual({ status: "support-failure", message: expect.stringMatching(/no capacity/) });
});

test("the evidence gives each opening its own place, and reports no fall of nothing", () => {
  const { evidence } = findFailure(CONSTANT_BETA, curve(...RISING, [10.2, 499.9, 0.3, { thickeningDistanceMm: 300 }]));
  expect(evidence[0]).toMatch(/rose no further over the next 0.20 mm/);
  expect(evidence[1]).toMatch(/0.10 mm \(100 mm from.*0.30 mm \(300 mm from/);
});

test("a curve that flattens as its shear crack opens is no plateau", () => {
  const flattening = (thickening) =>
    curve(...RISING, [12, 560, 0.2, { yieldedFraction: 0.3 }], [20, 570, thickening, { yieldedFraction: 0.8 }]);
  expect(findFailure(BOUNDED, flattening(0.3))?.mode).toBe("flexure");
  expect(findFailure(BOUNDED, flattening(2))).toBeNull();
});

test("FRP bars end the slab as they rupture, unless it has punched first", () => {
  const reinforcement = { type: "frp", fu: 800, Es: "45 GPa", tension: TINY.reinforcement.tension };
  const model = resolveModel({ ...TINY, reinforcement });
  const ruptured = { yieldedFraction: 0.1 };
  const failure = findFailure(model, curve(...RISING, [11, 520, 0.1, ruptured]));
  expect(failure).toMatchObject({ mode: "flexure", loadKn: 520, evidence: [expect.stringMatching(/ruptured/)] });
  expect(findFailure(model, curve(...RISING, [10.1, 495, 0.3], [10.2, 350, 2, ruptured]))?.mode).toBe("punching");
});

test("a plateau with most bars yielded is flexure", () => {
  const failure = findFailure(BOUNDED, curve(...RISING, [20, 510, 0.15, { yieldedFraction: 0.8 }]));
  expect(failure).toMatchObject({ mode: "flexure", loadKn: 510 });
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

  test("the place is where the slab opened before a propped collapse", () => {
    const rows = [
      ...RISING,
      [10.2, 460, 1, { thickeningDistanceMm: 400 }],
      [10.4, 350, 2, { thickeningDistanceMm: 30, propped: true }],
    ];
    expect(findFailure(model, curve(...rows))?.location).toBe("outside");
  });

  test("the least fall is final if a wide-open slab is opening beyond them, wherever it is thickest", () => {
    const dip = (openingDistanceMm, thickeningMm = 0.8) =>
      findFailure(model, curve(...RISING, [10.5, 498, thickeningMm, { openingDistanceMm }]));
    expect(dip(400)).toMatchObject({ loadKn: 500, location: "outside" });
    expect(dip(150)).toBeNull();
    expect(dip(400, 0.4)).toBeNull();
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

  test("a long plateau with a few bars yielded is a yield line, which it is not round an interior column", () => {
    expect(findFailure(edge, curve(...hinge))).toMatchObject({ mode: "flexure", side: "+x", loadKn: 236 });
    expect(findFailure(edge, curve(...hinge.slice(0, 3)))).toBeNull();
    expect(findFailure(BOUNDED, curve(...hinge))).toBeNull();
  });

  test("a plateau with only the bottom bars yielded is a yield line in the span, however the slab thickens", () => {
    const sagging = { yieldedAt: [-50, 600], sagging: true };
    const failure = findFailure(edge, curve([4, 80, 0.1, sagging], [12, 83, 1, sagging], [17, 84, 3, sagging]));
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
  const ending = (y) => curve(...RISING, [13, 520, 1.5, opening(0.1, 300, 0)], [13.2, 490, 1.5, opening(0.4, 100, y)]);
  const [inSpan, atColumn] = [2000, 400].map(ending).map((steps) => {
    const failure = findFailure(model, steps);
    return [failure.side, spanWarnings(model, steps, failure)];
  });
  expect(inSpan).toEqual(["+x", [expect.stringMatching(/span split/)]]);
  expect(atColumn).toEqual(["±y", []]);
});
