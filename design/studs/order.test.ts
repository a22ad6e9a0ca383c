import { describe, expect, test } from "vitest";
import { distanceFrom } from "../../model/outline.js";
import { applyOverrides } from "../../model/overrides.js";
import { distanceToCut } from "../../model/plan.js";
import { resolveModel } from "../../model/resolve.js";
import { designChecks, designResistance } from "../check.js";
import { distanceBetween } from "../line.js";
import { floorColumn, PAD, WALL_END } from "../testing/floor.js";
import type { Overrides } from "../testing/slabs.js";
import type { CheckMethod } from "../types.js";
import { STUD_CODES, type StudColumn, type StudOrder, studOrder } from "./order.js";
import { shopLength } from "./proposal.js";

const INCH = 25.4;

function proposal(overrides: Overrides, method: CheckMethod = "ec2", VEd = 820) {
  const { reinforcement } = designChecks(floorColumn("B2", [VEd], overrides).cases[0], [method]).methods[0];
  return { message: reinforcement?.message, ...reinforcement?.shearReinforcement };
}

/** Each type is typed into the model of each of its columns' load cases, and checked from there. */
function failures(order: StudOrder, columns: StudColumn[]): string[] {
  return order.types.flatMap(({ shearReinforcement, columns: members }) =>
    columns
      .filter((column) => members.some(({ name }) => name === column.name))
      .flatMap(({ name, cases }) =>
        cases.flatMap((model) => {
          const typed = applyOverrides(model, { shearReinforcement, "design.fywk": shearReinforcement.fy });
          const design = designResistance(resolveModel(typed), order.method);
          return design.applicable && design.passes ? [] : name;
        }),
      ),
  );
}

describe("a proposal", () => {
  test("takes the tallest stock height between the covers, and spacings in the catalogue's steps", () => {
    // 260 − 2 × 25 = 210; d = 219, so 0.5 d = 109.5 and 0.75 d = 164.25.
    expect(proposal({})).toMatchObject({ bottom: 25, top: 230, first: 105, spacing: 160, fy: 500, head: 30 });
  });

  test("takes inch sizes of 51 ksi on cruciform rails from the US stock", () => {
    const studs = proposal({ "design.studs.stock": "us" }, "aci318-19");
    expect([3, 4, 5, 6]).toContain(Number(((8 * (studs.diameter ?? 0)) / INCH).toFixed(6)));
    expect(((studs.top ?? 0) - (studs.bottom ?? 0)) / INCH).toBeCloseTo(8.25, 6);
    expect(studs).toMatchObject({ layout: "cruciform", fy: expect.closeTo(351.6, 1), first: 107.95 });
    expect(studs.message).toMatch(/the first at 4 1\/4 and .* 8 1\/4 in high/);
  });

  test("keeps to a user's catalogue, or says that no height suits", () => {
    const sizes = (...heights: number[]) => ({ "design.studs": { fy: 450, sizes: [{ diameter: 18, heights }] } });
    expect(proposal(sizes(150, 198, 240))).toMatchObject({ diameter: 18, head: 54, bottom: 25, top: 223, fy: 450 });
    expect(proposal(sizes(120, 240)).message).toContain("no stud whose height suits the 210 mm between the covers");
    expect(proposal({ ...sizes(120, 240), "design.studs.toLength": true }).message).toContain("made to length");
  });

  test("says where the Model Code takes from the bottom cover", () => {
    // d = 204, and d/6 = 34.
    const studs = proposal({ "reinforcement.tension.cover": 40 }, "mc2010", 600);
    expect(studs.bottom).toBeLessThanOrEqual(34);
    expect(studs.message).toContain("of bottom cover, less than the bars'");
  });
});

test("rails round an oblong column are all alike, and their spacing is the checked one", () => {
  const { types, rails } = studOrder([floorColumn("C3", [880], { "column.size": [600, 250] })], "ec2");
  expect(rails).toMatchObject([{ count: types[0].shearReinforcement.perRing, inStock: true }]);
  for (const { studs } of types[0].rails) {
    for (let k = 1; k < studs.length; k++) expect(distanceBetween(studs[k - 1], studs[k])).toBeCloseTo(160, 9);
  }
});

test.each<Overrides>([
  { "slab.openings": [{ size: [200, 300], at: [450, 60] }] },
  // A slot that lies between two rings.
  { "slab.openings": [{ size: [20, 150], at: [385, 0] }], "design.studs.layout": "radial" },
  { "column.position": "edge", "column.overhang": 300, "design.VEd": 500 },
])("rails stop at what cuts the slab, and their heads keep the cover: %j", (overrides) => {
  const column = floorColumn("A1", [740], overrides);
  const [{ rails, plan }] = studOrder([column], "ec2").types;
  expect(rails.flatMap(({ studs }) => studs)).toHaveLength(plan.legs.length);
  expect(new Set(rails.map(({ mark }) => mark)).size).toBeGreaterThan(1);
  for (const { studs, make } of rails) {
    for (const stud of studs) expect(distanceToCut(column.cases[0], stud)).toBeGreaterThanOrEqual(make.head / 2 + 25);
    const [[x, y], [u, v]] = [studs[0], studs[studs.length - 1]];
    const along = Array.from({ length: 200 }, (_, k) =>
      distanceToCut(column.cases[0], [x + (k * (u - x)) / 200, y + (k * (v - y)) / 200]),
    );
    expect(Math.min(...along)).toBeGreaterThan(0);
  }
});

describe("a floor", () => {
  const columns = [
    ...[620, 700, 740, 780, 820, 860].map((VEd, k) => floorColumn(`B${k}`, [VEd - 100, VEd])),
    ...[370, 420].map((VEd, k) => floorColumn(`A${k}`, [VEd], { "column.position": "edge" })),
    floorColumn("light", [300]),
    floorColumn("hopeless", [3000]),
  ];
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const steelOf = ({ types }: StudOrder) => sum(types.map(({ steelKg }) => steelKg));

  test("has fewer types for more steel, within what is allowed", () => {
    const [none, some, any] = [0, 0.2, 10].map((extraSteel) => studOrder(columns, "ec2", { extraSteel }));
    expect(some.types.length).toBeLessThan(none.types.length);
    expect(steelOf(some) / sum(some.types.map((type) => type.ungroupedSteelKg))).toBeLessThanOrEqual(1.2);
    expect([any.types.length, any.rails.length]).toEqual([2, 1]);
    expect(steelOf(any)).toBeGreaterThan(steelOf(some));
    // A Ø10 bar weighs 0.6165 kg/m.
    const [{ count, spacings, height, diameter, steelKg }] = any.rails;
    expect(steelKg / (count * (spacings.length + 1) * height * (diameter / 10) ** 2)).toBeCloseTo(0.6165e-3, 6);
    expect(steelKg).toBeCloseTo(steelOf(any), 9);
    expect(() => studOrder(columns, "ec2", { extraSteel: 20 })).toThrow(/extraSteel/);
  });

  test.each([...STUD_CODES, "as3600" as const])(
    "by %s: every column passes, has a type that passes, or is named as left out",
    (method) => {
      const order = studOrder(columns, method, { extraSteel: 1 });
      expect(failures(order, columns)).toEqual([]);
      const listed = [...order.types.flatMap((type) => type.columns), ...order.omitted].map(({ name }) => name);
      const failing = columns.filter(({ cases }) =>
        cases.map((model) => designResistance(model, method)).some((design) => !(design.applicable && design.passes)),
      );
      expect(listed.sort()).toEqual(failing.map(({ name }) => name).sort());
      expect(listed).toContain("hopeless");
    },
  );

  test("keeps the studs that a column was given if they pass, and says that they are no stock size", () => {
    const shearReinforcement = { diameter: 13, perRing: 18, rings: 4, first: 100, spacing: 150 };
    const { types, rails } = studOrder([floorColumn("given", [700], { shearReinforcement })], "ec2");
    expect(types).toMatchObject([{ asGiven: true, shearReinforcement }]);
    expect(rails.map(({ inStock }) => inStock)).not.toContain(true);
  });
});

test("inches are written in sixteenths", () => {
  const written = [0.375, 6, 8.25, 4.0625, 2.99].map((inches) => shopLength(inches * INCH, "us"));
  expect(written).toEqual(["3/8", "6", "8 1/4", "4 1/16", "3"]);
});

test.each<[string, Overrides]>([
  ["a wall's end", WALL_END],
  ["a wall's corner", { ...WALL_END, "column.position": "wall-corner" }],
  ["a pad", PAD],
])("%s has studs that pass, clear of the wall and inside the concrete", (name, overrides) => {
  const loaded = (VEd: number) => floorColumn(name, [VEd], { ...overrides, "design.annex": "de" });
  for (const method of ["ec2", "tr060", "ec2-2023", "mc2010"] as const) {
    const plain = designResistance(loaded(100).cases[0], method);
    const column = loaded(plain.applicable ? 1.1 * plain.resistanceKn : 100);
    const order = studOrder([column], method);
    expect([method, order.omitted, order.types.length]).toEqual([method, [], 1]);
    expect(failures(order, [column])).toEqual([]);
    const [{ plan, rails, column: part, shearReinforcement }] = order.types;
    const studs = rails.flatMap((rail) => rail.studs);
    expect(studs).toHaveLength(plan.legs.length);
    for (const stud of studs) {
      expect(distanceFrom(part, stud)).toBeGreaterThan(shearReinforcement.first - 1e-6);
      expect(plan.pad ? Math.max(...stud.map(Math.abs)) < 1700 : stud[0] > -part.size[0] / 2).toBe(true);
    }
  }
});
