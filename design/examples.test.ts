// Worked examples of walls, footings, prestress, integrity, drift, the annexes and the further codes.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { ANNEXES } from "../model/annexes.js";
import { readModel } from "../model/read.js";
import { resolveModel } from "../model/resolve.js";
import { problemsOf, SLAB, scratch } from "../model/testing/slab.js";
import type { Model } from "../model/types.js";
import { UNITS } from "../model/units.js";
import { designChecks, designResistance } from "./check.js";
import { figures, near, type Overrides, slab } from "./testing/slabs.js";
import { CHECK_METHODS, type CheckMethod, type DesignResistance } from "./types.js";

function check(model: Model, method: CheckMethod): DesignResistance {
  const design = designResistance(model, method);
  if (!design.applicable) throw new Error(design.reason);
  return design;
}

const lines = (model: Model, method: CheckMethod) => figures(check(model, method));
const proposal = (model: Model, method: CheckMethod) => designChecks(model, [method]).methods[0].reinforcement;
const withVerdict = (model: Model) => CHECK_METHODS.filter((method) => designResistance(model, method).applicable);
const required = (model: Model) => figures(proposal(model, "ec2") ?? { calculation: [] });

const dlubal = (more: Overrides) => slab(300, 210, 0.5, { "column.shape": "circle", ...more });
const square = (design: object, more: Overrides = {}) => slab(400, 200, 0.8, { design, ...more });

describe("published", () => {
  test("Germany's annex: Dlubal's verification example 1028", () => {
    const model = dlubal({ design: { VEd: 500, annex: "de" } });
    const expected = { u1: near(3581), vEd: near(0.731), "vRd,c": near(0.585), "vRd,max": near(0.819) };
    expect(lines(model, "ec2")).toMatchObject(expected);
    expect(required(model).uout).toEqual(near(5372));
    expect(proposal(model, "ec2")?.check?.passes).toBe(true);
  });

  test("the UK's annex allows the studs of the JRC's column B2, and the recommended kmax does not", () => {
    const model = (annex?: string) => slab(500, 164, 0.83, { design: { VEd: 705, fck: 25, annex } });
    expect(lines(model("uk"), "ec2")).toMatchObject({ vEd: near(1.22), "vRd,c": near(0.66) });
    expect(required(model("uk")).uout).toEqual(near(7490));
    expect([model("uk"), model()].map((one) => proposal(one, "ec2")?.status)).toEqual(["designed", "impossible"]);
  });

  test("ACI 318: CSI's example RC-PN-001", () => {
    const share = (along: number, across: number) => 1 - 1 / (1 + (2 / 3) * Math.sqrt(along / across));
    const [MEdx, MEdy] = [91.54 / share(20.5, 44.5), 156.39 / share(44.5, 20.5)].map((moment) => `${moment} kip in`);
    const model = slab([12 * 25.4, 36 * 25.4], 8.5 * 25.4, 1, {
      design: { VEd: "189.45 kip", fck: "4000 psi", MEdx, MEdy },
    });
    const { vu, vc } = lines(model, "aci318");
    expect([vu, 0.75 * vc].map((stress) => stress / UNITS.stress.psi)).toEqual([near(193), near(158)]);
  });

  test("AS 3600: the same slab", () => {
    const model = slab([300, 900], 218, 1, { design: { VEd: 1126.5, MEdx: 45.72 } });
    expect(lines(model, "as3600")).toMatchObject({ "v*": near(1.811), φvuo: near(1.086) });
  });

  test("CSA A23.3: the edge column of Dlubal's example 9962", () => {
    // The centroid is 292 from the inner face of the section, which is 405 from the column's centre.
    const design = { VEd: 333.56, MEdx: 129.89 + 333.56 * 0.113, fck: 25 };
    const values = lines(
      slab([600, 400], 210, 1, { "column.position": "edge", "column.overhang": 100, design }),
      "csa-a23.3",
    );
    expect(values).toMatchObject({ b0: near(2220), x0: near(113), vf: near(1.191), vc: near(1.235) });
  });

  test("integrity bars to EN 1992-1-1:2023", () => {
    const model = (load: number) =>
      square(
        { VEd: 300, integrity: { count: 3, diameter: 16, topBars: 16, load } },
        { "reinforcement.tension": { diameter: 12, spacing: 150, cover: 30 } },
      );
    expect(lines(model(500), "ec2-2023")).toMatchObject({ "VRd,int": near(446.4), "VRd,add": near(65.8) });
    expect([500, 520].map((load) => check(model(load), "ec2-2023").passes)).toEqual([true, false]);
  });
});

describe("by hand", () => {
  test("TR 060 with eight rails", () => {
    const shearReinforcement = { diameter: 12, perRing: 8, rings: 5, first: 79, spacing: 138 };
    const values = lines(dlubal({ "design.VEd": 700, shearReinforcement }), "tr060");
    expect(values).toMatchObject({ vEd: near(1.024), "vRd,max": near(1.146), "VRd,s": near(779 / 1.1) });
    expect(values).toMatchObject({ ls: 631, "VRd,out": near(700) });
  });

  test("prestress", () => {
    const model = square({ sigmaCp: 2, MEdx: 0, VEd: 500, ec2: { beta: 1 } }, { "concrete.aggregate": 16 });
    expect(check(model, "ec2").resistanceKn).toEqual(near(734));
    expect(check(model, "aci318-19").resistanceKn).toEqual(near(788));
    expect(lines(square({ sigmaCp: 2, ec2: { beta: 1 } }), "ec2-2023")).toMatchObject({
      kpp: near(1.268),
      VRd: near(725),
    });
    // n = 480 N/mm, on an arm of h/2 − d/3 + ep.
    expect(lines(square({ sigmaCp: 2, ep: 60 }), "mc2010")["mP,x"]).toEqual(near(0.48 * (120 - 200 / 3 + 60), 1e-9));
  });

  test.each([
    ["ec2", 1],
    ["ec2-2023", 1],
    ["tr060", 1],
    ["aci318", 0.75],
    ["mc2010", 1],
    ["csct", 1],
  ] as const)("%s adds %d of the tendons' vertical component", (method, share) => {
    const load = (Vp: number) => check(square({ sigmaCp: 1.5, Vp }), method).resistanceKn;
    expect(load(100) - load(0)).toEqual(near(100 * share, 1e-9));
  });

  test("the model's tendons give what `design` would state", () => {
    const group = { count: 4, spacing: 150, area: 150, force: 180, high: 190, low: 40 };
    const floor = { floor: { span: 6000, storey: 3000 }, "slab.size": null, support: null };
    const tendons = ["x", "y"].map((along) => ({ ...group, along }));
    // The slope of a parabola that falls 150 × 600/3000 in 600, at 300 from its top.
    const Vp = 16 * 180 * Math.sin(Math.atan((2 * 30 * 300) / 600 ** 2));
    const stated = square({ sigmaCp: (4 * 180_000) / (6000 * 240), ep: 70, Vp }, floor);
    for (const method of ["ec2-2023", "mc2010", "csct"] as const) {
      expect(check(square({}, { ...floor, tendons }), method).resistanceKn).toEqual(
        near(check(stated, method).resistanceKn, 1e-9),
      );
    }
  });

  test("a wall's end and corner", () => {
    const wall = (position: string, more: object = {}) =>
      slab([3000, 250], 200, 0.8, { design: { position, ...more } });
    expect(lines(wall("wall-end"), "ec2-2023")).toMatchObject({ "b0,5": near(1164), kpb: near(1.87), VRd: near(209) });
    expect(lines(wall("wall-corner"), "ec2-2023")).toMatchObject({ "b0,5": near(600 + 50 * Math.PI), βe: 1.2 });
    expect(lines(wall("wall-end", { annex: "de" }), "ec2")).toMatchObject({ u1: near(750 + 400 * Math.PI), β: 1.35 });
    expect(withVerdict(wall("wall-end"))).toEqual(["mc2010", "ec2-2023", "tr060"]);
    expect(withVerdict(wall("wall-end", { VEd: 200, MEdx: 10 }))).toEqual([]);
    expect(resolveModel(wall("wall-end"))).toEqual(wall("wall-end"));
    const { check: studded, legs = [] } = proposal(wall("wall-end", { VEd: 260 }), "ec2-2023") ?? {};
    expect(studded?.passes).toBe(true);
    expect(legs.filter(([x, y]) => x < 150 && Math.abs(y) < 125)).toEqual([]);
  });

  test("at a wall's end only the added bars that lie there count", () => {
    const ratio = (at: number[]) => {
      const zones = [{ size: 2000, at, tension: { diameter: 16, spacing: 200, depth: 200 } }];
      const model = slab([3000, 250], 200, 0.8, { "design.position": "wall-end", "reinforcement.zones": zones });
      return lines(model, "ec2-2023").ρx;
    };
    expect([ratio([1350, 0]), ratio([-1350, 0])]).toEqual([near(0.008 + (64 * Math.PI) / 200 ** 2), near(0.008)]);
  });

  test("legs that are put in under 300 kN, to Model Code 2010", () => {
    // ρ gives mRd = 150 kNm/m.
    const rho = (100 * (1 - Math.sqrt(1 - (2 * 150_000) / (20 * 200 ** 2))) * 20) / (500 / 1.15);
    const legs = { type: "links", diameter: 12, perRing: 8, rings: 8, first: 100, spacing: 150, bottom: 0 };
    const values = (more: object) =>
      lines(slab(400, 200, rho, { design: { VEd: 700, MEdx: 0, span: 6000 }, ...more }), "mc2010");
    expect(values({}).VRd).toEqual(near(580));
    expect(values({ shearReinforcement: legs }).VRd).toEqual(near(830));
    const added = values({ shearReinforcement: { ...legs, installedAt: 300 } });
    expect(added).toMatchObject({ VRd: near(742), ψ0: near(0.00269), σsw: near(289) });
  });

  test.each(["csct", "mc2010"] as const)(
    "%s gives less the later the bolts go in, and less for bonded bars",
    (method) => {
      const load = (shearReinforcement: object | null) =>
        check(square({ span: 6000 }, { shearReinforcement }), method).resistanceKn;
      const legs = { diameter: 8, perRing: 12, rings: 10, first: 80, spacing: 125 };
      const loads = [...[0, 200, 400].map((installedAt) => load({ ...legs, type: "bolts", installedAt })), load(null)];
      expect(loads).toEqual([...new Set(loads)].sort((a, b) => b - a));
      expect(load({ ...legs, type: "bonded", top: 120 })).toBeLessThan(load({ ...legs, type: "bonded" }));
    },
  );

  test("ACI's drift limit at vuv = 0.5 φ vc", () => {
    const VEd = 0.5 * check(square({}), "aci318-19").resistanceKn;
    const passes = (drift: number, unbonded = false) => check(square({ VEd, drift, unbonded }), "aci318-19").passes;
    expect([passes(0.0099), passes(0.0101), passes(0.0149, true), passes(0.0151, true)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    const model = square({ VEd, drift: 0.02 });
    const { vs, ls } = figures(proposal(model, "aci318-19")?.check ?? { calculation: [] });
    expect([vs >= 1.59, ls >= 4 * 240]).toEqual([true, true]);
    expect(withVerdict(model)).toEqual(["aci318", "aci318-19"]);
  });

  test.each([
    ["ec2", 2, 1],
    ["aci318-19", 2, 1],
    ["mc2010", 3, 2],
    ["csa-a23.3", 2, 1],
    ["as3600", 3, 2],
  ] as const)("under 350 kN, %s needs %d bars of 16 each way through the column", (method, enough, few) => {
    const passes = (count: number) => check(square({ VEd: 350, integrity: { count, diameter: 16 } }), method).passes;
    expect([passes(enough), passes(few)]).toEqual([true, false]);
  });
});

describe("on soil", () => {
  const pad = (size: number, d: number, rho: number, design: object) =>
    slab(400, d, rho, { "slab.size": size, support: { shape: "soil" }, design });

  test("ec2 finds the weakest perimeter", () => {
    const values = lines(pad(3000, 500, 0.4, { VEd: 2500, MEdx: 0 }), "ec2");
    expect(values).toMatchObject({ a: near(506), "VEd,red": near(2007), vEd: near(0.84), vRd: near(0.886) });
    expect(lines(pad(3200, 530, 0.3, { VEd: 1800 }), "ec2")).toMatchObject({ a: near(540), VRd: near(2246) });
  });

  test("legs do not help a perimeter that lies within their first ring", () => {
    const shearReinforcement = { diameter: 25, perRing: 16, rings: 4, first: 265, spacing: 300 };
    const model = slab(400, 530, 0.3, { "slab.size": 3200, support: { shape: "soil" }, shearReinforcement });
    const area = 400 ** 2 + 1600 * 265 + Math.PI * 265 ** 2;
    const atFirstRing = (4 * 0.403 * (1600 + 530 * Math.PI) * 0.53) / (1 - area / 3200 ** 2) / 1.15;
    expect(check(model, "ec2").resistanceKn).toBeLessThan(atFirstRing);
    expect(check(model, "ec2").resistanceKn).toBeGreaterThan(2246);
  });

  test("ACI deducts the soil within d/2, and a moment is not relieved", () => {
    const plain = 0.75 * 4 * Math.sqrt(30 * UNITS.stress.psi) * 3600 * 0.5;
    expect(check(pad(3000, 500, 0.4, {}), "aci318-19").resistanceKn).toEqual(near(plain / (1 - 0.09), 1e-6));
    const { vu, Jcx } = lines(pad(3000, 500, 0.4, { VEd: 2000, MEdx: 300 }), "aci318");
    expect(vu).toEqual(near((0.91 * 2e6) / (3600 * 500) + (0.4 * 300e6 * 450) / Jcx, 1e-6));
  });

  test("a raft's pressure is a force that does not grow with the load", () => {
    const load = (soilPressure?: string) =>
      check(slab(400, 500, 0.4, { design: { soilPressure } }), "aci318").resistanceKn;
    expect(load("200 kPa") - load()).toEqual(near(200 * 0.81, 1e-6));
  });

  test("only methods with a rule give a verdict, and none on a pad that the perimeter leaves", () => {
    const model = pad(3000, 500, 0.4, { VEd: 3000 });
    expect(withVerdict(model)).toEqual(["ec2", "aci318", "mc2010", "ec2-2023", "aci318-19", "tr060"]);
    expect(resolveModel(model)).toEqual(model);
    expect(withVerdict(pad(850, 500, 0.4, {}))).toEqual([]);
    expect(problemsOf(() => pad(3000, 500, 0.4, { soilPressure: 0.5 }))).toMatchObject([
      { field: "design.soilPressure" },
    ]);
  });
});

describe("an annex as a file", () => {
  test.each(["de", "uk"] as const)("the example for %s is the annex itself", (name) => {
    expect(parse(readFileSync(`examples/annexes/${name}.yaml`, "utf8"))).toEqual(ANNEXES[name]);
  });

  test("is read from beside the model, and what the model states holds before it", () => {
    const path = scratch({
      "a.yaml": stringify({ ...SLAB, design: { annex: "mine.yaml", ec2: { vRdMax: 0.4 } } }),
      "mine.yaml": "CRdc: 0.15\nvRdMax: 0.5\nbeta: { interior: 1.2 }",
      "bad.yaml": "notes: x\nCRdc: 15",
    });
    expect(lines(readModel(path("a.yaml")), "ec2")).toMatchObject({ "CRk,c": 0.15, Cmax: 0.4, β: 1.2 });
    expect(problemsOf(() => readModel(path("a.yaml"), { "design.annex": "bad.yaml" }))).toMatchObject([
      { file: path("bad.yaml"), line: 2, field: "CRdc" },
    ]);
    expect(problemsOf(() => readModel(path("a.yaml"), { "design.annex": "fr" }))[0].cause).toContain("de, uk");
  });
});
