import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { releasedFiles } from "../../analyses/testing/released.js";
import { utilisationText } from "../../design/utilisation.js";
import { scratch, slabWith } from "../../model/testing/slab.js";
import { type SheetOptions, writeSheet } from "../../tasks/write-sheet.js";
import { sheetBody } from "./body.js";
import { digits } from "./figures.js";
import { printedEquations, textOf } from "./testing/reading.js";

const DESIGN = { "design.VEd": 560, "design.fck": 30, "design.fyk": 500, "concrete.fc": 41.5, "reinforcement.fy": 575 };
const OPENING = { "slab.openings": [{ size: [200, 300], at: [500, 100] }] };

function sheetOf(overrides: Record<string, unknown>, options: SheetOptions = {}): string {
  const file = scratch()("sheet.html");
  writeSheet(slabWith({ ...DESIGN, ...overrides }), file, options);
  return readFileSync(file, "utf8");
}

describe.each(["si", "us"] as const)("in %s units", (units) => {
  test.each<Record<string, unknown>>([
    {},
    { ...OPENING, "design.MEdx": 40, "design.MEdy": -25 },
    { "column.position": "edge", "column.overhang": 100, "design.VEd": 300, "design.MEdx": 50 },
    { "column.position": "corner", "design.VEd": 120, "design.MEdx": 20, "design.MEdy": 10 },
    { "slab.drop": { size: 1200, depth: 100 }, "column.shape": "circle" },
    { shearReinforcement: { diameter: 10, perRing: 12, rings: 4 } },
  ])("each printed result follows from the figures printed with it: %j", (overrides) => {
    const equations = printedEquations(sheetOf(overrides, { units, basis: "both" }));
    expect(equations.length).toBeGreaterThan(50);
    // Each figure is rounded to four digits.
    expect(
      equations.filter(({ worked, printed }) => !(Math.abs(worked - printed) <= 0.004 * Math.abs(printed) + 1e-9)),
    ).toEqual([]);
  });
});

test("design and mean values each keep to their own part", () => {
  const [design, mean] = sheetOf({}, { basis: "both" }).split('<section class="mean">').map(textOf);
  expect(design).toContain("fck = 30 MPa");
  expect(design).not.toMatch(/41\.5 MPa|575 MPa/);
  expect(mean).toContain("fc = 41.5 MPa");
  expect(mean).not.toMatch(/Utilisation|passes|FAILS|560 kN/);
  expect(sheetOf({})).not.toContain('<section class="mean">');
});

test("the plan is at the scale that it states, with the opening and the proposed studs", () => {
  const page = sheetOf({ ...OPENING, "design.VEd": 450 }, { methods: ["ec2"] });
  const [, scale, paper, slab] = /Plan at 1:(\d+)".*?<svg width="([\d.]+)".*?viewBox="\S+ \S+ (\d+)/.exec(page) ?? [];
  expect(Number(slab) / Number(paper)).toBeCloseTo(Number(scale), 6);
  const corners = /class="opening" d="M([^"Z]*)/.exec(page)?.[1].match(/\S+ \S+/g);
  expect(corners?.sort()).toEqual(["400 -250", "400 50", "600 -250", "600 50"]);
  expect(textOf(page)).toMatch(/proposed studs: \d+ legs/);
});

test("US units: 220 mm is 8.661 in, 30 MPa is 4351 psi and 560 kN is 125.9 kip", () => {
  expect(textOf(sheetOf({}, { units: "us", methods: ["aci318"] }))).toMatch(
    /h = 8.661 in.*fck = 4351 psi.*VEd = 125.9 kip/s,
  );
});

test("a user's text stays text, in the page and in its running header", () => {
  const page = sheetOf({ name: '"; } </style><script>', notes: "<img src=x>" }, { methods: ["ec2"] });
  expect(page).not.toMatch(/<script|<img/);
  expect(page.match(/<\/style>/g)).toHaveLength(1);
});

test("a sheet replaces a sheet, and no other file", () => {
  const path = scratch();
  const write = (name: string) => () => writeSheet(slabWith(), path(name), { methods: ["ec2"] });
  write("a.html")();
  expect(write("a.html")).not.toThrow();
  writeFileSync(path("b.html"), "mine");
  expect(write("b.html")).toThrow(/not a calculation sheet/);
  expect(readFileSync(path("b.html"), "utf8")).toBe("mine");
  expect(write("a.pdf")).toThrow(/print it to PDF/);
});

test("the checks that release 0.1.0 stored make a sheet", () => {
  const { model, checks } = JSON.parse(readFileSync(join(releasedFiles(), "finished", "summary.json"), "utf8"));
  const text = textOf(sheetBody(model, checks).text);
  expect(text).toContain(`Mean failure load ${digits(checks.methods[0].mean.loadKn)} kN`);
  expect(text).not.toMatch(/undefined|NaN/);
});

test("a utilisation just above 1 is never printed as 1.00", () => {
  expect([0.996, 1.0004, 1.004, 1.006].map(utilisationText)).toEqual(["1.00", "1.0004", "1.004", "1.01"]);
});

test("a proposal is drawn, with its positions, in the sizes that are sold where the units are used", () => {
  const page = sheetOf({}, { units: "us", methods: ["aci318-19"] });
  expect(page.match(/<figure class="detail">/g)).toHaveLength(2);
  expect(textOf(page)).toMatch(/studs of (3\/8|1\/2|5\/8|3\/4) in/);
  expect(textOf(page)).toMatch(/R1 \([\d /]+, −?[\d /]+\) to/);
});

test("the plan shows the whole of an opening, however long", () => {
  const page = sheetOf({ "slab.openings": [{ size: [900, 200], at: [900, 0] }] }, { methods: ["aci318"] });
  const [left, , width] = /<svg width[^>]*viewBox="([^"]*)"/.exec(page)?.[1].split(" ").map(Number) ?? [];
  expect(left + width).toBeGreaterThan(1350);
});

test.each<[Record<string, unknown>, RegExp]>([
  [
    { "column.size": [2000, 250], "column.position": "wall-end" },
    /Wall2000 mm × 250 mm; its end.*ACI 318-19–––no verdict/s,
  ],
  [{ support: { shape: "soil" } }, /Footingh = 220 mm; 3000 mm × 3000 mm in plan; on soil.*the footing's edge/s],
  [{ "design.sigmaCp": 2, "design.Vp": 40, "design.ep": 50 }, /Prestressσcp = 2 MPa; Vp = 40 kN; ep = 50 mm/],
  [
    { "design.integrity": { count: [2, 3], diameter: 16 }, "design.drift": "1.5 %", "design.annex": "uk" },
    /for ec2: UK.*drift1.5 %.*Ø 16 mm, 2 along x and 3 along y/s,
  ],
])("the sheet states %j", (overrides, words) => {
  const text = textOf(sheetOf(overrides, { methods: ["ec2-2023", "aci318-19"] }));
  expect(text).toMatch(words);
  expect(text).not.toMatch(/undefined|NaN/);
});

test("the plan of a proposal holds every ring of its studs", () => {
  const page = sheetOf({ "design.VEd": 480 }, { methods: ["mc2010"] });
  const plan = page.slice(page.indexOf("Check with the proposed studs"));
  const [left, top, width, height] = /<svg width[^>]*viewBox="([^"]*)"/.exec(plan)?.[1].split(" ").map(Number) ?? [];
  const legs = [...(/class="leg" d="([^"]*)"/.exec(plan)?.[1] ?? "").matchAll(/M(\S+) (\S+?)h/g)];
  expect(textOf(plan)).toContain(`proposed studs: ${legs.length} legs`);
  expect(legs.filter(([, x, y]) => +x <= left || +x >= left + width || +y <= top || +y >= top + height)).toEqual([]);
});
