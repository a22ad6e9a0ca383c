import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { problemsOf, SLAB, scratch, slabWith } from "../model/testing/slab.js";
import { checkModel } from "./check.js";
import { CODES } from "./testing/connections.js";
import { designOf, figures, meanOf, near, type Overrides, resultOf, slab } from "./testing/slabs.js";
import type { CheckMethod } from "./types.js";

const STUDS = { diameter: 12, perRing: 16, rings: 5, first: 80, spacing: 100 };
const model = (more: Overrides, column: number | number[] = 300) => slab(column, 200, 1, more);

test("checkModel takes a path, an input or a resolved model, and validates each", () => {
  const named = { ...SLAB, name: "a" };
  const expected = checkModel(slabWith({ name: "a" }));
  expect(checkModel(named)).toEqual(expected);
  expect(checkModel(scratch({ "a.yaml": stringify(SLAB) })("a.yaml"))).toEqual(expected);
  const edited = slabWith();
  edited.concrete.fc = 4000;
  expect(problemsOf(() => checkModel(edited))).toMatchObject([{ field: "concrete.fc" }]);
  expect(problemsOf(() => checkModel(named, { methods: "ec2" as never }))).toMatchObject([{ field: "methods" }]);
});

test.each([
  [{}, 420],
  [{ "shearReinforcement.fy": 480 }, 480],
  [{ "design.fywk": 450 }, 450],
])("with fyk = 420, legs with %j have a characteristic strength of %d", (more, fyw) => {
  expect(figures(designOf(model({ shearReinforcement: STUDS, "design.fyk": 420, ...more }), "ec2")).fyw).toBe(fyw);
});

describe("no method passes over an input in silence", () => {
  test.each([
    ["a low Es", { "reinforcement.Es": 48_000 }, /assumes steel/],
    ["in-plane stress", { "design.sigmaCp": 2 }, /sigmaCp/],
    ["an opening", { "slab.openings": [{ size: 200, at: [500, 0] }] }, /opening/],
    ["a drop", { "slab.drop": { size: 2000, depth: 100 } }, /drop/],
    ["a capital", { "slab.capital": { size: 900, depth: 300 } }, /capital/],
    ["an eccentricity", { "load.eccentricity": [100, 0] }, /concentric/],
    ["an edge", { "column.position": "edge" }, /interior/],
    ["a zone", { "reinforcement.zones": [{ size: 3000, tension: { diameter: 16, spacing: 200 } }] }, /zones/],
  ])("%s", (what, change, said) => {
    const before = checkModel(model({})).methods;
    for (const [index, { method, mean }] of checkModel(model(change)).methods.entries()) {
      const was = before[index].mean;
      // The shear strengths of ACI, CSA and AS do not depend on the bars.
      if (!was.applicable || (what === "a zone" && /^(aci|csa|as3)/.test(method))) continue;
      const counted = mean.applicable && mean.loadKn !== was.loadKn && what !== "a low Es";
      if (!counted) expect(mean.applicable ? mean.warnings.join() : mean.reason, method).toMatch(said);
    }
  });

  test("bars that are not steel pass no check", () => {
    for (const { design } of checkModel(model({ "reinforcement.Es": 48_000, "design.VEd": 10 })).methods) {
      expect(design.applicable && design.passes).toBe(false);
    }
  });

  test("FRP bars have a mean value with a warning, and no design value", () => {
    const frp = {
      "reinforcement.type": "frp",
      "reinforcement.fy": null,
      "reinforcement.fu": 800,
      "reinforcement.Es": 190_000,
    };
    for (const { mean, design } of checkModel(model(frp)).methods) {
      expect(design.applicable).toBe(false);
      if (mean.applicable) expect(mean.warnings.join()).toContain("assumes steel");
    }
  });

  test("in-plane tension leaves a design value only where it is counted", () => {
    const { methods } = checkModel(model({ "design.sigmaCp": -1 }));
    expect(methods.filter(({ design }) => design.applicable).map(({ method }) => method)).toEqual([
      "ec2",
      "ec2-2023",
      "tr060",
    ]);
  });

  test("a long column is warned of wherever its whole perimeter counts", () => {
    const warned = (column: number | number[]) =>
      checkModel(model({}, column))
        .methods.filter(({ mean }) => mean.applicable && /long column/.test(mean.warnings.join()))
        .map(({ method }) => method);
    expect(warned([1800, 200])).toEqual([
      "ec2",
      "aci318",
      "csct",
      "crack-sliding",
      "compression-zone",
      "aci318-19",
      "csa-a23.3",
      "as3600",
    ]);
    expect(warned(600)).toEqual([]);
  });

  test("what a code does not count leaves it no verdict and no proposal, and is named", () => {
    const given = model({ shearReinforcement: { ...STUDS, prestress: 100 }, "design.VEd": 100 });
    const { mean, design, reinforcement } = resultOf(given, "ec2");
    expect(design).toEqual({ applicable: false, reason: expect.stringContaining("shearReinforcement.prestress") });
    expect(mean).toMatchObject({ warnings: ["It does not count shearReinforcement.prestress."] });
    expect(reinforcement).toBeNull();
  });

  test("a β that overrules the moments", () => {
    const design = { VEd: 400, MEdx: 200, ec2: { beta: 1.1 } };
    expect(designOf(model({ design }), "ec2").warnings.join()).toContain("in place of");
  });
});

describe("the model's own keys feed the checks", () => {
  const loads = (more: Overrides) => CODES.map((code) => near(designOf(model(more), code).resistanceKn, 1e-9));
  const plain = (more: Overrides) => CODES.map((code) => designOf(model(more), code).resistanceKn);

  test("a class, an eccentricity and a floor", () => {
    expect(plain({ concrete: { class: "C40/50" } })).toEqual(loads({ "design.fck": 40 }));
    expect(plain({ "load.eccentricity": [150, -50] })).toEqual(loads({ design: { VEd: 200, MEdx: 30, MEdy: -10 } }));
    const floor = { floor: { span: 7000, storey: 3200 }, "slab.size": null, support: null };
    expect(plain(floor)).toEqual(loads({ "design.span": 7000 }));
    expect(resultOf(model(floor), "yield-line").mean.applicable).toBe(false);
  });

  test.each([
    [4000, 1],
    [[4000, 750], 0.5],
    [[1300, 4000], 0.5],
    [[1100, 4000], 0],
  ])("a zone of %j adds %d of its bars along x to the strip of c + 6d", (size, share) => {
    const zones = [{ size, tension: { diameter: 16, spacing: 200, depth: 200 } }];
    const values = figures(designOf(model({ "reinforcement.zones": zones }), "ec2"));
    expect(values.ρx).toEqual(near(0.01 + (share * 64 * Math.PI) / 200 / 200, 1e-9));
  });

  test("a zone that ends among the studs adds nothing outside them", () => {
    const more = {
      shearReinforcement: STUDS,
      "reinforcement.zones": [{ size: 1600, tension: { diameter: 16, spacing: 200, depth: 200 } }],
    };
    const values = figures(designOf(model(more), "ec2"));
    expect(values.ρl).toBeGreaterThan(0.015);
    expect(values["ρl,out"]).toEqual(near(0.01, 1e-9));
  });
});

describe("detailing rules", () => {
  const ALL = [...CODES];
  const broken = (change: Overrides, more: Overrides = {}, d = 200) =>
    CODES.filter((code: CheckMethod) => {
      const given = slab(300, d, 1, { shearReinforcement: { ...STUDS, ...change }, "design.VEd": 100, ...more });
      return !designOf(given, code).passes;
    });

  test.each([
    [{}, []],
    [{ spacing: 155 }, ALL],
    [{ first: 160 }, ALL],
    [{ first: 110 }, ["ec2", "ec2-2023", "aci318", "aci318-19"]],
    [{ first: 50 }, ["ec2", "ec2-2023", "mc2010"]],
    [{ rings: 1 }, ["ec2", "ec2-2023", "mc2010"]],
    [{ perRing: 8, diameter: 14 }, ["ec2", "ec2-2023"]],
    [{ perRing: 4, diameter: 16, first: 100, spacing: 120 }, ["ec2", "ec2-2023", "mc2010"]],
    [{ diameter: 20 }, ["ec2-2023", "mc2010"]],
    [{ diameter: 4 }, ["ec2", "aci318", "aci318-19"]],
    [{ top: 150 }, ALL],
    [{ bottom: 90 }, ALL],
    [{ head: 30 }, ALL],
    [{ angle: 30 }, ALL],
    [{ type: "links", diameter: 14 }, ["ec2-2023", "aci318", "aci318-19"]],
  ])("%j fails %j", (change, codes) => expect(broken(change)).toEqual(codes));

  test("a slab of 170 may have no studs, and none are proposed", () => {
    expect(broken({ first: 60, spacing: 70, diameter: 10 }, {}, 130)).toEqual(["ec2", "ec2-2023", "mc2010"]);
    const { reinforcement } = checkModel(slab(300, 130, 1, { "design.VEd": 270 }));
    expect(reinforcement).toMatchObject({ status: "impossible", message: expect.stringContaining("less than 200") });
  });

  test("a test that breaks one still has a mean value", () => {
    const given = model({ shearReinforcement: { ...STUDS, spacing: 600, rings: 2 } });
    expect(meanOf(given, "mc2010").warnings).toContainEqual(expect.stringMatching(/600, more than 150/));
  });
});
