import { describe, expect, test } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { balancingForces } from "../../mesh/loads.js";
import { createLocator, pointWeights } from "../../mesh/locate.js";
import { bearingsOf } from "../../mesh/support-forces.js";
import { BrickPart, CableRole } from "../../mesh/types.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { problemsOf } from "../../model/testing/slab.js";
import { Stopwatch } from "../../solver/stopwatch.js";
import { singleThreadPool } from "../../solver/worker-pool.js";
import { NodalMeans } from "../results/nodal.js";
import { TINY } from "../testing/runs.js";
import { type AnalysisOptions, analysePunching } from "./analysis.js";
import { SlabTest } from "./slab-test.js";
import { buildStructure } from "./structure.js";
import { refuseUnsupported } from "./unsupported.js";

type Settings = Record<string, unknown>;

const modelOf = (set: Settings) => resolveModel(applyOverrides(TINY, set));
const within = (value: number, expected: number, part: number) =>
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(part);

/** Solves up to the first step of the last stage, and on until there are `least` steps. */
function follow(set: Settings, least = 0) {
  const model = modelOf(set);
  const mesh = buildMesh(model);
  const slab = new SlabTest(singleThreadPool(), model, mesh, { elastic: false, fields: true }, new Stopwatch());
  const steps = [];
  for (let stage = 0; stage < slab.phases.length - 1 || steps.length < least; ) {
    const step = slab.solution.solveStep();
    expect(step.verdict).toBe("converged");
    stage = slab.solution.state.stage;
    const { record, details, fields } = slab.accept(step);
    steps.push({ ...record, ...details, ...fields });
  }
  const locate = createLocator(mesh);
  const at = (nodal: ArrayLike<number>, width: number, component: number, point: [number, number, number]) => {
    const { nodes, weights } = pointWeights(mesh, locate(point));
    return nodes.reduce((sum, node, k) => sum + weights[k] * nodal[width * node + component], 0);
  };
  return {
    mesh,
    steps,
    moved: (step, axis, point) => at(step.displacement, 3, axis, point),
    stress: (step, component, point) => at(new NodalMeans(mesh).tensors(step.stress), 6, component, point),
    steel: (step, role) => step.barStress.filter((_, cable) => mesh.cables.role[cable] === role),
  };
}

const E = 30_000;
const ELASTIC = {
  concrete: { fc: 25, law: "elastic", E, nu: 0 },
  reinforcement: { fy: 550, tension: { diameter: 1, spacing: 200, depth: 160 } },
  solver: { selfWeight: false, energyTolerance: 1e-9, forceTolerance: 1e-4 },
};

describe("an elastic strip, a cantilever each side of a slender column", () => {
  const [a, b, h] = [1500, 600, 200];
  const [area, inertia] = [b * h, (b * h ** 3) / 12];
  const STRIP = {
    ...ELASTIC,
    slab: { size: [2 * a, b], thickness: h },
    column: { size: 20, type: "concrete", height: 20 },
    support: { at: [-1400, 1400].map((x) => [x, 0]), pad: 100 },
    mesh: { layers: 2, sectors: 6, size: 150, refinedZone: 1500 },
  };
  const TENDONS = { along: "x", count: 3, area: 150, force: 150, high: 160, low: 80 };
  const [force, top, drape] = [450e3, 60, 80];
  const eccentricity = (x: number) => top - drape * (x / a) ** 2;
  const integral = (f: (x: number) => number) =>
    Array.from({ length: 1000 }, (_, k) => (f(((k + 0.5) * a) / 1000) * a) / 1000).reduce((sum, part) => sum + part);

  test.each([false, true])("has the camber and the stresses of its parabolic tendons (bonded: %s)", (bonded) => {
    const { steps, moved, stress } = follow({ ...STRIP, tendons: [{ ...TENDONS, bonded }] });
    const [stressed] = steps;
    // Shear adds 6/5 of the drape's force over G A.
    const camber = (force * a ** 2 * (top / 2 - drape / 12)) / (E * inertia) + (1.2 * force * drape) / ((E / 2) * area);
    within(moved(stressed, 2, [a, 150, h / 2]) - moved(stressed, 2, [0, 150, h / 2]), camber, 0.01);
    const bending = (force * eccentricity(600) * h) / 2 / inertia;
    const peak = force / area + bending;
    within(stress(stressed, 0, [600, 150, h]), -peak, 0.01);
    expect(Math.abs(stress(stressed, 0, [600, 150, 0]) - (bending - force / area))).toBeLessThan(0.01 * peak);
    const slope = (2 * drape * (10 + 160 / 2)) / a ** 2;
    expect(stressed.tendons.map(({ offsetMm }) => offsetMm).sort((p, q) => p - q)).toEqual([-200, 0, 200]);
    for (const tendon of stressed.tendons) {
      expect(tendon.forceKn).toBeCloseTo(150, 3);
      expect(tendon.verticalKn).toBeCloseTo(tendon.offsetMm === 0 ? 2 * 150 * slope : 0, 2);
    }
  });

  test("stretches an unbonded tendon by the length of its path, and a bonded one by the strain beside it", () => {
    const [unbonded, bonded] = [false, true].map((bonded) =>
      follow({ ...STRIP, tendons: [{ ...TENDONS, bonded }] }, 4),
    );
    const moment = ({ steps }, x: number) => 500 * steps[3].loadKn * Math.max(0, 1400 - x);
    const opening = integral((x) => (moment(unbonded, x) * eccentricity(x)) / (E * inertia));
    const flexibility = a / (195e3 * 450) + a / (E * area) + integral((x) => eccentricity(x) ** 2 / (E * inertia));
    const gainKn = unbonded.steps[3].tendons.reduce((sum, { gainKn }) => sum + gainKn, 0);
    within(1000 * gainKn, opening / flexibility, 0.01);
    const along = unbonded.steel(unbonded.steps[3], CableRole.tendon).subarray(0, 20);
    expect(Math.max(...along) - Math.min(...along)).toBeLessThan(0.01);
    const perKn = ({ steps }) => steps[3].tendons[0].gainKn / steps[3].loadKn;
    expect(perKn(bonded)).toBeGreaterThan(2 * perKn(unbonded));
  });

  test("is stiffened by an overlay from the load at which that is added, as a composite section", () => {
    const overlay = { thickness: 100, fc: 25, installedAt: 10 };
    const { steps, stress } = follow({ ...STRIP, "slab.overlay": overlay });
    const [before, after] = steps.slice(-2);
    expect(before.loadKn).toBeCloseTo(10, 6);
    expect(stress(before, 0, [600, 150, 300])).toBe(0);
    const added = 500 * (after.loadKn - 10) * (1400 - 600);
    within(stress(after, 0, [600, 150, 300]), added / ((b * 300 ** 2) / 6), 0.01);
    within(stress(after, 0, [600, 150, 0]), -added / ((b * 300 ** 2) / 6) - (5000 * 800) / ((b * h ** 2) / 6), 0.01);
  });

  test("bends more where its concrete is weaker, by the ratio of the moduli", () => {
    const [sound, weak] = [{}, { "slab.damage": [{ size: 4000, fc: 25 / 2 }] }].map((set) =>
      follow({ ...STRIP, ...set }),
    );
    const compliance = ({ steps }) => steps[1].deflectionMm / steps[1].loadKn;
    within(compliance(weak) / compliance(sound), Math.cbrt(2), 0.01);
  });
});

describe("an elastic slab", () => {
  const SMALL_COLUMN = { ...ELASTIC, column: { size: 20, type: "concrete", height: 20 } };

  test("takes an in-plane stress whole, whatever restrains it afterwards", () => {
    const { steps, stress } = follow({ ...SMALL_COLUMN, "slab.inPlane": { stress: [2, -1], stiffness: 3 } });
    within(stress(steps[0], 0, [400, 200, 50]), -2, 0.01);
    within(stress(steps[0], 1, [400, 200, 50]), 1, 0.01);
  });

  test.each(["square", "circle"])(
    "that is a %s shares an in-plane force with a restraint, by their stiffnesses",
    (shape) => {
      const model = modelOf({
        ...SMALL_COLUMN,
        "slab.shape": shape,
        "mesh.sectors": 4,
        "slab.inPlane": { stress: 2, stiffness: 3 },
      });
      const slab = new SlabTest(
        singleThreadPool(),
        model,
        buildMesh(model),
        { elastic: false, fields: true },
        new Stopwatch(),
      );
      slab.structure.restraint.installation.isWaiting.fill(0);
      const { fields } = slab.accept(slab.solution.solveStep());
      within(fields.stress[6 * 8 * 10], -2 / (1 + 3), 0.01);
    },
  );

  const ADDED = {
    ...ELASTIC,
    "column.type": "concrete",
    "slab.overlay": { thickness: 60, fc: 40, tension: { diameter: 10, spacing: 150, cover: 20 } },
    "column.collar": { size: 400 },
    shearReinforcement: { type: "bolts", diameter: 12, perRing: 8, rings: 2, first: 200 },
  };
  const installedAt = (force: number) =>
    Object.fromEntries(
      ["slab.overlay", "column.collar", "shearReinforcement"].map((part) => [`${part}.installedAt`, force]),
    );

  test("has no stress in the parts that are added at a load, until the next step", () => {
    const { mesh, steps, steel } = follow({ ...ADDED, ...installedAt(100), "column.collar.unloadedFrom": 150 });
    const inPart = ({ stress }, part) => stress.filter((_, k) => mesh.bricks.part[Math.floor(k / 48)] === part);
    const largest = (step) =>
      [BrickPart.overlay, BrickPart.collar]
        .map((part) => inPart(step, part))
        .concat([CableRole.overlay, CableRole.shear].map((role) => steel(step, role)))
        .map((values) => Math.max(...values.map(Math.abs)));
    const [before, after] = steps.slice(-2);
    expect(Math.max(...steps.slice(0, -1).map(({ loadKn }) => loadKn))).toBeCloseTo(150, 6);
    expect(before.loadKn).toBeCloseTo(100, 6);
    expect(largest(before)).toEqual([0, 0, 0, 0]);
    expect(Math.min(...largest(after))).toBeGreaterThan(0.01);
  });

  test("is as stiff with parts added at no load as with the same cast in", () => {
    // A first step's inertia acts from the shape that the factor predicts. Attaching a frame gives both a new one.
    const framed = { ...ADDED, "support.control": "displacement" };
    const [cast, added] = [{}, installedAt(0)].map((set) => follow({ ...framed, ...set }).steps.at(-1));
    within(added.loadKn / added.deflectionMm, cast.loadKn / cast.deflectionMm, 1e-4);
  });

  test("has its bolts tightened to their prestress, which squeezes it, and each keeps one force", () => {
    const bolts = { ...ADDED.shearReinforcement, prestress: 200, installedAt: 100 };
    const { steps, steel, moved } = follow({ ...ELASTIC, shearReinforcement: bolts });
    const [before, tightened, after] = steps.slice(-3);
    expect(new Set(steel(tightened, CableRole.shear))).toEqual(new Set([200]));
    const thickness = (step) => moved(step, 2, [300, 0, 200]) - moved(step, 2, [300, 0, 0]);
    expect(thickness(tightened)).toBeLessThan(thickness(before) - 1e-3);
    const [lower, upper] = steel(after, CableRole.shear);
    expect(lower).not.toBe(200);
    expect(upper).toBeCloseTo(lower, 3);
  });

  test("that thins under in-plane tension leaves its bolts slack", () => {
    const thinning = { "concrete.nu": 0.2, "slab.inPlane.stress": -2, shearReinforcement: ADDED.shearReinforcement };
    const { steps, steel } = follow({ ...ELASTIC, ...thinning });
    // Bonded, they would take 2 ν σ Es/E = 5.3 MPa.
    expect(Math.max(...steel(steps[0], CableRole.shear).map(Math.abs))).toBeLessThan(0.05);
  });

  test.each(["force", "displacement"])("on supports of equal %ss sways under a held force", (control) => {
    const swaying = {
      ...ELASTIC,
      "column.type": "concrete",
      "support.control": control,
      load: { gravity: 80, drift: "-y" },
    };
    const last = follow(swaying).steps.at(-1);
    expect(last.loadKn).toBeCloseTo(80, 6);
    expect(last.driftRatio).toBeCloseTo(0.001, 6);
    expect(last.momentKnm[1]).toBeLessThan(0);
    // All of the drift but the bending of the column's stubs.
    expect(last.columnRotationMrad[1]).toBeGreaterThan(-1);
    expect(last.columnRotationMrad[1]).toBeLessThan(-0.3);
  });

  test.each([false, true])("of a narrow floor sways as a frame of beams does (restrained: %s)", (restrained) => {
    const [span, width, storey, depth] = [4000, 1000, 2000, 200];
    const { steps } = follow({
      ...ELASTIC,
      support: null,
      slab: { thickness: depth },
      column: { size: [depth, 500] },
      floor: { span: [span, width], storey, restrained },
      load: { gravity: 20, drift: "x" },
      mesh: { layers: 1, sectors: 4, size: 200, maxSize: 800 },
    });
    const { driftRatio, momentKnm } = steps.at(-1);
    const flexibility = (joint: number) =>
      ((span / width) * (1 - joint / span) ** 3 + (storey / 500) * (1 - joint / storey) ** 3) / (E * depth ** 3);
    // Between a rigid joint and one of no size.
    expect(driftRatio / (1e6 * momentKnm[0])).toBeGreaterThan(flexibility(depth));
    expect(driftRatio / (1e6 * momentKnm[0])).toBeLessThan(flexibility(0));
  });
});

test("soil presses evenly or linearly on a footing, never pulls, and carries its weight directly", () => {
  const pressures = (e: number) => {
    const model = modelOf({ "column.type": "concrete", support: { shape: "soil" }, "load.eccentricity": [e, 0] });
    const mesh = buildMesh(model);
    const bearings = bearingsOf(mesh);
    expect(buildStructure(model, mesh, false).weight).toBe(0);
    expect(mesh.sets.columnHead).toHaveLength(0);
    return balancingForces(model, bearings).map((force, k) => [bearings.points[k][0], force / bearings.shares[k]]);
  };
  for (const [, pressure] of pressures(0)) expect(pressure).toBeCloseTo(1, 9);
  // Each brick's face takes one pressure, so the slope is a little more than that of a plane.
  for (const [x, pressure] of pressures(100)) expect(pressure).toBeCloseTo(1 + (12 * 100 * x) / 1500 ** 2, 1);
  // The soil bears over three times the load's distance from the edge.
  for (const [x, pressure] of pressures(450)) if (Math.abs(x + 150) > 100) expect(pressure > 0).toBe(x > -150);
});

describe("a run to failure", () => {
  const BOLTS = { type: "bolts", diameter: 12, perRing: 8, rings: 3, prestress: 50 };

  function run(set: Settings, options: Partial<AnalysisOptions> = {}) {
    const defaults = { elastic: false, fields: false, checkpoints: false, resumeFrom: null };
    return analysePunching(singleThreadPool(), modelOf(set), { ...defaults, ...options });
  }

  test("records its stages, takes no unloading for a failure, and resumes in any of them", () => {
    const set = { shearReinforcement: { ...BOLTS, installedAt: 150, unloadedFrom: 350 }, "solver.maxSteps": 22 };
    const checkpoints = new Map();
    const onStep = ({ record, checkpoint }) => checkpoint && checkpoints.set(record.stage, checkpoint);
    const whole = run(set, { checkpoints: true, onStep });
    expect(whole.stages.map(({ title, installs }) => [title, ...installs])).toEqual([
      ["Self-weight"],
      ["Loading to 350 kN"],
      ["Unloading to 150 kN"],
      ["Tightening to 50 MPa"],
      ["Loading to failure", "shearReinforcement"],
    ]);
    expect(whole.trust.statement).toMatch(/Runs with bolts have been compared with the critical shear crack theory/);
    for (const stage of [2, 3]) expect(run(set, { resumeFrom: checkpoints.get(stage) }).curve).toEqual(whole.curve);
  });

  test("that ends before a part is added says so", () => {
    const { failure, warnings } = run({ shearReinforcement: { ...BOLTS, installedAt: 5000 } });
    within(failure.loadKn, run({ "mesh.refinedZone": 700 }).failure.loadKn, 0.1);
    expect(warnings).toContainEqual(expect.stringMatching(/reached before shearReinforcement was added/));
  });
});

const FLOOR = {
  support: null,
  "slab.size": null,
  "column.type": "concrete",
  floor: { span: 3000, storey: 2000 },
  "reinforcement.compression": { diameter: 12, spacing: 200, cover: 25 },
};
const DRIFT = { load: { gravity: 100, drift: "x" } };

test.each([
  [{ ...FLOOR, support: { shape: "soil" } }, "support.shape", /pads only/],
  [DRIFT, "column.type", /loading plate/],
  [{ ...FLOOR, ...DRIFT, "column.position": "edge" }, "load.drift", /free edge/],
  [{ ...FLOOR, "floor.restrained": true, "slab.inPlane.stress": 1 }, "floor.restrained", /prestress/],
  [{ ...DRIFT, "column.type": "concrete", support: { at: [-600, 600].map((y) => [0, y]) } }, "load.drift", /one line/],
  [{ column: { size: 200, type: "steel", wall: 8, collar: { size: 400 } } }, "column.collar", /steel column/],
])("%j is refused by name", (set, field, cause) => {
  expect(problemsOf(() => refuseUnsupported(modelOf(set)))).toEqual([{ field, cause: expect.stringMatching(cause) }]);
});
