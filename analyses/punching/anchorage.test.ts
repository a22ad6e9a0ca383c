import { expect, test } from "vitest";
import { AxialGroup } from "../../elements/axial.js";
import { gather } from "../../elements/group.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { buildMesh } from "../../mesh/build.js";
import { applyOverrides } from "../../model/overrides.js";
import { resolveModel } from "../../model/resolve.js";
import { runAnalysis } from "../run.js";
import { TINY } from "../testing/runs.js";
import { buildStudHeads } from "./stud-heads.js";
import { supportZone } from "./support-zone.js";
import { verticalsOf } from "./verticals.js";

const tiny = (set) => resolveModel(applyOverrides(TINY, set));
const STUDS = { shearReinforcement: { diameter: 10, perRing: 8, rings: 2 } };
const SLENDER = { "slab.size": 2600, "support.size": 2400, mesh: { layers: 3, sectors: 4, size: 100 } };

test("a head resists its end's slip from the concrete round it, and no rigid movement", () => {
  const model = tiny({ ...STUDS, mesh: { layers: 2, sectors: 8, size: 50, symmetry: "none" } });
  const mesh = buildMesh(model);
  const heads = buildStudHeads(model, mesh);
  const slips = (rise) => {
    const u = mesh.coordinates.map((_, dof) => (dof % 3 === 2 ? rise(...mesh.coordinates.slice(dof - 2, dof)) : 0));
    return Array.from(heads.steel, (_, head) => {
      const local = new Float64Array(3 * heads.nodes.length);
      gather(local, heads, head, u);
      return 10 * new AxialGroup(heads).strain(head, 0, local);
    });
  };
  expect(heads.steel.length).toBe(2 * 16);
  for (const slip of slips((x, y) => 1 + 0.01 * x - 0.02 * y)) expect(slip).toBeCloseTo(0, 6);
  // The mean of r² over a ring between diameters of 10 and 30 mm is 125 mm².
  for (const slip of slips((x, y) => x * x + y * y)) expect(slip / -125).toBeCloseTo(1, 1);
});

test.each([
  [{ "concrete.model": "predictive" }, true],
  [{ "shearReinforcement.head": 0 }, false],
  [{ "shearReinforcement.type": "links" }, false],
])("legs with %j have heads: %s", (set, hasHeads) => {
  const model = tiny({ ...STUDS, ...set });
  expect(buildStudHeads(model, buildMesh(model)) !== null).toBe(hasHeads);
});

test.each([
  ["under the cover over studs", STUDS, 175],
  ["to the face without studs", {}, 200],
  ["alike with a total-strain law", { ...STUDS, "concrete.model": "predictive" }, 175],
])("thickening is read %s", (_, set, level) => {
  const model = tiny({ ...set, "mesh.layers": 8 });
  const mesh = buildMesh(model);
  for (const { top, at } of verticalsOf(model, mesh)) {
    expect([...mesh.coordinates.slice(3 * top, 3 * top + 3)]).toEqual([...at, level]);
  }
});

test("strengthened supports end a failure there, and leave one at the column as it was", async () => {
  const run = (set, strengthened) =>
    runAnalysis(tiny({ ...set, "support.strengthened": strengthened }), { threads: 1 });
  const splitting = {
    concrete: { fc: 25, cracks: "rotating", softening: "hordijk" },
    support: { shape: "square", size: 1450, points: 4, pad: 40 },
    "mesh.radialCracks": 0,
  };
  expect((await run(splitting, false)).status).toBe("support-failure");
  expect((await run(splitting, true)).status).toBe("failure");
  const [bare, strengthened] = [await run(SLENDER, false), await run(SLENDER, true)];
  expect(strengthened.failure.loadKn / bare.failure.loadKn).toBeCloseTo(1, 1);
});

test.each([
  ["the line of contraflexure", {}, 0.22 * 6000],
  ["the refined zone round a wide drop", { "slab.drop": { size: 2600, depth: 60 } }, 1300 + 2 * 200],
  ["that line with a total-strain law too", { "concrete.model": "predictive" }, 0.22 * 6000],
])("a floor's span keeps its shear beyond %s", (_, set, radius) => {
  const model = tiny({
    ...{ support: null, "slab.size": null, floor: { span: 6000, storey: 3000 }, mesh: "draft" },
    ...{ "reinforcement.compression": { diameter: 12, spacing: 200, cover: 25 }, ...set },
  });
  const mesh = buildMesh(model);
  const radii = [...supportZone(model, mesh)].flatMap((keeps, brick) =>
    keeps ? [Math.hypot(...brickCentre(mesh, brick).slice(0, 2))] : [],
  );
  expect(Math.min(...radii)).toBeGreaterThanOrEqual(radius);
  expect(Math.min(...radii)).toBeLessThanOrEqual(1.5 * radius);
});

test("a slab with weak FRP bars fails as they rupture, where steel would only begin to yield", async () => {
  const tension = { ratio: "1 %", depth: 165 };
  const run = (bars) =>
    runAnalysis(tiny({ ...SLENDER, reinforcement: { ...bars, Es: "150 GPa", tension } }), { threads: 1 });
  const [frp, yielding] = [await run({ type: "frp", fu: 200 }), await run({ fy: 200 })];
  expect(frp.failure.evidence[0]).toMatch(/ruptured/);
  expect(frp.failure.step).toBe(yielding.firstYield.step);
  expect(frp.failure.loadKn).toBeLessThan(yielding.failure.loadKn);
});
