import { beforeAll, describe, expect, it } from "vitest";
import { buildMesh } from "../../mesh/build.js";
import { steelSlab } from "../../mesh/testing/steel-slab.js";
import { createAssembler } from "../../solver/assembly.js";
import { createLinearSolver } from "../../solver/sparse/index.js";
import { singleThreadPool } from "../../solver/worker-pool.js";
import { describeShearhead } from "./arms.js";
import { shearheadGroupData, shellFields } from "./steel.js";

const ARMS = { section: "I", armLength: 600, depth: 70, width: 76, flange: 6, web: 10, level: 80, fy: 300 };
const TUBE = { shape: "circle", size: 180, type: "steel", wall: 10, fy: 300 };

const slabWith = (column, shearhead) => steelSlab(column, shearhead, { size: 70 });

/** The steel without its concrete, so that the arms are cantilevers. Point p has the nodes 2p and 2p + 1. */
function bareSteel(model) {
  const { shells, fixed, symmetry } = buildMesh(model);
  const own = [...shells.rotationNode.keys()];
  const places = own.map((point) => [...shells.points.subarray(3 * point, 3 * point + 3)]);
  const isHeldUp = ([x, y, z]) => (model.column.type === "steel" ? z === -model.column.height : x + y === 0);
  const held = places.flatMap((place, point) => [
    ...[place[0] === 0, place[1] === 0, isHeldUp(place)],
    ...fixed.subarray(3 * shells.rotationNode[point], 3 * shells.rotationNode[point] + 3),
  ]);
  const translation = {
    start: Int32Array.from([...own, own.length]),
    nodes: Int32Array.from(own, (point) => 2 * point),
    weights: Float64Array.from(own, () => 1),
  };
  return {
    places,
    symmetry,
    coordinates: Float64Array.from(places.flatMap((place) => [...place, ...place])),
    fixed: Uint8Array.from(held, Number),
    shells: { ...shells, translation, rotationNode: Int32Array.from(own, (point) => 2 * point + 1) },
  };
}

/** Each whole arm takes `down` kN at its tip and `pull` kN on the tip of its top flange, 32 mm above its axis. */
function loadTips(model, down, pull) {
  const mesh = bareSteel(model);
  const data = shearheadGroupData(model, mesh, true);
  const loads = new Float64Array(mesh.fixed.length);
  for (const side of [0, 1]) {
    const tip = mesh.places.findIndex((at) => Math.hypot(at[side] - 600, at[1 - side], at[2] - 112) < 1e-6);
    loads[6 * tip + 2] = -500 * down[side];
    loads[6 * tip + side] = 500 * pull[side];
  }
  const pool = singleThreadPool();
  const assembler = createAssembler(pool, [data], mesh.fixed);
  const solver = createLinearSolver(pool, { ...assembler, coordinates: mesh.coordinates }, "embedded", "double");
  assembler.stiffness();
  solver.factorize();
  solver.solve(assembler.u, loads);
  solver.dispose();
  return { mesh, data, u: assembler.u };
}

describe.each([
  ["a hollow column with gussets", TUBE, { gusset: { size: 366, thickness: 8 } }, [183, 183]],
  ["a hollow column alone", TUBE, {}, [90, 90]],
  ["a concrete column", { shape: "rectangle", size: [200, 300], type: "concrete" }, {}, [100, 150]],
])("bare arms on %s", (_, column, extra, roots) => {
  const model = slabWith(column, { ...ARMS, ...extra });
  const down = [2, 3];
  const pull = [10, -4];
  let solved: ReturnType<typeof loadTips>;
  let result: ReturnType<typeof describeShearhead>;
  beforeAll(() => {
    solved = loadTips(model, down, pull);
    result = describeShearhead(model, solved.mesh, solved.data, solved.u, 40);
  });

  it("carry the forces of statics at every station", () => {
    for (const [side, { stations }] of result.arms.entries()) {
      expect([stations[0].distanceMm, stations.at(-1).distanceMm]).toEqual([expect.closeTo(roots[side]), 600]);
      for (const station of stations) {
        const moment = (down[side] * (600 - station.distanceMm)) / 1000;
        expect(station.shearKn).toBeCloseTo(down[side], 5);
        expect(station.axialKn).toBeCloseTo(pull[side], 5);
        expect(station.momentFromShearKnm).toBeCloseTo(moment, 2);
        expect(station.momentFromStressKnm).toBeCloseTo(moment + pull[side] * 0.032, 5);
      }
    }
    expect(result).toMatchObject({ armsShearKn: expect.closeTo(10), loadShare: expect.closeTo(0.25), yielded: false });
  });

  it("have the flange strains of beam theory away from their ends", () => {
    const inertia = (76 * 70 ** 3 - 66 * 58 ** 3) / 12;
    const area = 76 * 70 - 66 * 58;
    const station = result.arms[0].stations.find(({ distanceMm }) => distanceMm > 300);
    const axial = 10_000 / area / model.shearhead.Es;
    const bending = (1e6 * station.momentFromStressKnm * 32) / inertia / model.shearhead.Es;
    const { topFlangeStrain: top, bottomFlangeStrain: bottom } = station;
    expect(Math.abs((top + bottom) / 2 / axial - 1)).toBeLessThan(0.02);
    expect(Math.abs((top - bottom) / 2 / bending - 1)).toBeLessThan(0.02);
  });

  it("count as elastic if only a tip is bent too far", () => {
    const sections = solved.data.sections.map((section) => ({ ...section, steel: { ...section.steel, fy: 300 } }));
    const largest = Math.max(...solved.u.map(Math.abs));
    const u = solved.u.map((value, dof) => (Math.abs(value) > 0.97 * largest && dof % 6 === 2 ? 8 * value : value));
    const { yielded, arms } = describeShearhead(model, solved.mesh, { ...solved.data, sections }, u, 40);
    expect(Math.max(...arms.map(({ stations }) => stations.at(-1).plasticStrain))).toBeGreaterThan(0);
    expect(yielded).toBe(false);
  });

  it("yield near the root, and not at the tip, when bent too far", () => {
    const sections = solved.data.sections.map((section) => ({ ...section, steel: { ...section.steel, fy: 300 } }));
    const [data, u] = [{ ...solved.data, sections }, solved.u.map((value) => 8 * value)];
    const { yielded, arms } = describeShearhead(model, solved.mesh, data, u, 320);
    expect(yielded).toBe(true);
    expect(arms[1].stations[0].plasticStrain).toBeGreaterThan(0);
    expect(arms[1].stations.find(({ distanceMm }) => distanceMm > 400).plasticStrain).toBe(0);
    const fields = shellFields(solved.mesh, data, u);
    expect(Math.max(...fields.shellStress)).toBeGreaterThan(300);
    expect([...fields.shellDisplacement]).toEqual([...u.filter((_, dof) => dof % 6 < 3)].map(Math.fround));
  });
});

it("has nothing to say of a slab with no steelwork", () => {
  const model = slabWith({ shape: "square", size: 200, type: "concrete" }, null);
  const mesh = buildMesh(model);
  const u = new Float64Array(mesh.fixed.length);
  expect(shearheadGroupData(model, mesh)).toBeNull();
  expect(describeShearhead(model, mesh, null, u, 100)).toBeNull();
  expect(Object.values(shellFields(mesh, null, u)).map(({ length }) => length)).toEqual([0, 0, 0]);
});
