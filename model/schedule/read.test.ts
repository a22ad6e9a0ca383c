import { expect, test } from "vitest";
import { barArea } from "../bars.js";
import { SLAB, scratch } from "../testing/slab.js";
import { workbook } from "../testing/workbook.js";
import { readHeader } from "./headers.js";
import { readSchedule, type ScheduleSource } from "./read.js";

const ROW = {
  Column: "B2",
  Position: "interior",
  "c1 (mm)": 300,
  "c2 (mm)": 400,
  "h (mm)": 250,
  "d (mm)": 200,
  "rho (%)": "1,2",
  "fck (MPa)": 30,
  "VEd (kN)": 500,
};

type Row = Record<string, string | number | undefined>;

/** Each row changes `ROW`; a header that is undefined in the first is left out. */
function read(changes: Row[], source?: ScheduleSource) {
  const rows = changes.map((change): Row => ({ ...ROW, ...change }));
  const headers = Object.keys(rows[0]).filter((header) => rows[0][header] !== undefined);
  const text = [headers, ...rows.map((row) => headers.map((header) => `"${row[header] ?? ""}"`))].map((line) =>
    line.join(";"),
  );
  return readSchedule(scratch({ "t.csv": text.join("\n") })("t.csv"), source);
}

function modelOf(change: Row, source?: ScheduleSource) {
  const [{ cases, problems }] = read([change], source).columns;
  expect(problems).toEqual([]);
  return cases[0].model;
}

const BARE = { Position: "", "c1 (mm)": "", "c2 (mm)": "", "h (mm)": "", "d (mm)": "", "rho (%)": "", "fck (MPa)": "" };

test.each([
  ["V_Ed [kN]", "VEd", "kN"],
  ["Vu, kips", "VEd", "kips"],
  ["rho_pct", "rho", "%"],
  ["ρl%", "rho", "%"],
  ["f′c (psi)", "fck", "psi"],
  ["Effective depth d\n(cm)", "d", "cm"],
  ["MEd,y / kNm", "MEdy", "kNm"],
  ["Span (y)", "Span y", ""],
  ["As,x mm²/m", "As x", "mm²/m"],
  ["design.gammaC", "design.gammaC", ""],
])("the header %j is %s", (header, column, unit) => {
  expect(readHeader(header)).toEqual({ column, unit });
});

test("a row gives characteristic strengths, mean ones for a run, and says what it assumed", () => {
  const [{ model, remarks }] = read([{}]).columns[0].cases;
  expect(model).toMatchObject({
    name: "B2",
    column: { size: [300, 400], position: "interior" },
    concrete: { fc: 38 },
    reinforcement: { fy: 550 },
    design: { fck: 30, fyk: 500, VEd: 500 },
    floor: { span: [8750, 8750] },
  });
  const { diameter, spacing, depth } = model.reinforcement.tension.y;
  expect(barArea(diameter) / spacing / depth).toBeCloseTo(0.012, 10);
  expect(remarks).toEqual([expect.stringMatching(/No Span/), expect.stringMatching(/No fyk/)]);
});

test.each<[Row, object]>([
  [{ "c1 (mm)": "Ø450", "c2 (mm)": "" }, { column: { shape: "circle", size: [450, 450] } }],
  [{ "c1 (mm)": "12 x 20 in", "c2 (mm)": undefined }, { column: { size: [304.8, 508] } }],
  [
    { Position: "Edge", "Overhang (m)": "0,2", MEdx: -20 },
    { column: { position: "edge", overhang: 200 }, design: { MEdx: -20 } },
  ],
  [{ "fck (MPa)": "C35/45" }, { concrete: { fc: 43 }, design: { fck: 35 } }],
  [{ "fck (MPa)": undefined, "f'c (ksi)": 5 }, { design: { fck: expect.closeTo(34.474, 3) } }],
  [
    { "rho (%)": undefined, "Bars x": "H16@100", "Bars y": "Ø20/150" },
    { reinforcement: { tension: { x: { diameter: 16, spacing: 100 }, y: { diameter: 20, spacing: 150 } } } },
  ],
  [{ "rho (%)": "1,0", Bars: "16@100" }, { reinforcement: { tension: { x: { diameter: 16, spacing: 100 } } } }],
  [
    { "rho (%)": undefined, "As (cm2/m)": "20,106", Bar: 16, "Span (m)": "7,5" },
    { reinforcement: { tension: { x: { spacing: expect.closeTo(100, 2) } } } },
  ],
  [{ dx: 208, dy: 192 }, { reinforcement: { tension: { x: { depth: 208 }, y: { depth: 192 } } } }],
  [
    { "Span (m)": "7,2", "Span y (m)": 6, Drop: 2000, "Drop depth": 100 },
    { floor: { span: [7200, 6000] }, slab: { drop: { size: [2000, 2000], depth: 100 } } },
  ],
  [
    { Openings: "300x400 @ 600/0; Ø150 at (0; -520)", "Opening 2 width": 200, "Opening 2 x": -500, "Opening 2 y": 0 },
    {
      slab: {
        openings: [
          { size: [300, 400], at: [600, 0] },
          { shape: "circle", at: [0, -520] },
          { size: [200, 200], at: [-500, 0] },
        ],
      },
    },
  ],
  [
    { "Stud diameter": 12, Rails: 12, Rings: 4 },
    {
      shearReinforcement: { diameter: 12, perRing: 12, rings: 4 },
      derived: expect.arrayContaining(["shearReinforcement.fy"]),
    },
  ],
  [{ "Stud diameter": 0, Rails: "-", Rings: 0 }, { shearReinforcement: null }],
  [
    { Position: "Wall end", "c1 (mm)": 250, "c2 (mm)": 9000, "Free side": "+y", Span: 6000, Opening: "200 @ 0/5000" },
    { column: { size: [2000, 250] }, slab: { openings: [{ at: [1500, 0] }] }, design: { position: "wall-end" } },
  ],
  [{ Position: "wall corner", "c1 (mm)": 3000 }, { design: { position: "wall-corner" } }],
  [
    { Position: "footing", Footing: "3000x2500", Span: 7000 },
    { slab: { size: [3000, 2500] }, support: { soil: true }, floor: null },
  ],
  [
    { Position: "raft", Span: 7000, "Soil pressure (kPa)": 9 },
    { support: { soil: true }, design: { soilPressure: 0.009 } },
  ],
  [{ fpc: "1,5", Vp: 40, ep: 60, Unbonded: "yes" }, { design: { sigmaCp: 1.5, Vp: 40, ep: 60, unbonded: true } }],
  [
    { "Integrity bars": "3Ø16", "Drift (%)": "1,2", Annex: "DE" },
    { design: { integrity: { count: 3, diameter: 16 }, drift: 0.012, annex: "de" } },
  ],
  [{ "design.gammaC": "1,4" }, { design: { gammaC: 1.4 } }],
])("the cells %j are read", (change, expected) => {
  expect(modelOf(change)).toMatchObject(expected);
});

test("a bare ratio is a fraction or a percentage by its size", () => {
  const bars = (rho: string) => modelOf({ "rho (%)": undefined, rho }).reinforcement.tension.x.diameter;
  expect(bars("0,012")).toBeCloseTo(bars("1,2"), 10);
});

test("a row's values replace the base model's, and the rest are the base model's", () => {
  const base = { ...SLAB, concrete: { fc: 60, aggregate: 20 }, design: { gammaC: 1.4, position: "edge" as const } };
  expect(modelOf({ Span: 7000 }, { base, set: { "design.gammaS": 1.1 } })).toMatchObject({
    column: { position: "interior" },
    concrete: { fc: 38, aggregate: 20 },
    reinforcement: { tension: { x: { depth: 200 } }, compression: { x: { diameter: 10 } } },
    floor: { span: [7000, 7000] },
    design: { gammaC: 1.4, gammaS: 1.1 },
  });
  expect(modelOf(BARE, { base })).toMatchObject({ floor: null, concrete: { fc: 60 }, column: { position: "edge" } });
});

test.each<[Row, string, RegExp]>([
  [{ "VEd (kN)": "" }, "I2", /is empty/],
  [{ "VEd (kN)": "tbc" }, "I2", /not a number/],
  [{ "VEd (kN)": -500 }, "I2", /outside the range/],
  [{ Position: "" }, "B2", /is empty/],
  [{ Position: "exterior" }, "B2", /one of interior, edge, corner/],
  [{ "c2 (mm)": "0,4" }, "D2", /outside the range/],
  [{ "d (mm)": 260 }, "F2", /outside the concrete/],
  [{ "rho (%)": 12 }, "G2", /^12 % is outside/],
  [{ "fck (MPa)": 4000 }, "H2", /outside the range/],
  [{ Bars: "12@200" }, "G2", /other cells give 0.2827/],
  [{ Opening: "300x400" }, "J2", /size and its centre/],
  [{ Opening: "300x400 @ 100/0" }, "J2", /into the column/],
  [{ "Stud diameter": 12, Rails: 12, Rings: "" }, "L2", /missing/],
  [{ Column: "" }, "A2", /give a name/],
])("the row %j is named by its cell, and the next goes on", (change, cell, cause) => {
  const { columns } = read([change, { Column: "B3" }]);
  expect(columns[0].problems).toMatchObject([{ cell, line: 2, cause: expect.stringMatching(cause) }]);
  expect(columns[1]).toMatchObject({ name: "B3", problems: [], cases: [{ line: 3 }] });
});

test.each<[Row, RegExp]>([
  [{ "h (mm)": undefined, "ht (mm)": 250 }, /h: the header has no such column.*"ht \(mm\)"/],
  [{ "h (mm)": undefined, "h (kN)": 250 }, /h \(kN\): "kN" is not a unit/],
  [{ "MEdz (kNm)": 80 }, /MEdz \(kNm\): is not a known header, and may matter/],
  [{ Position: undefined, Type: "edge" }, /Type: is not a known header, and may matter/],
  [{ Opening: "", Openings: "" }, /Openings: is not a known header, and may matter/],
  [{ "D (mm)": 250 }, /2 columns have this meaning/],
])("the header %j is refused as a whole", (change, cause) => {
  expect(() => read([change])).toThrow(cause);
});

test("a further load case may leave out the connection and the name; levels part equal names", () => {
  const { columns, warnings } = read([
    { Case: "1.1", Level: "L1", ID: "17", Location: "B/2" },
    { ...BARE, Column: "", Case: "1.2", "VEd (kN)": 700 },
    { Case: "1.1", Level: "L2" },
    { ...BARE, Column: "Total", "VEd (kN)": 1700 },
  ]);
  const loads = columns.map(({ name, cases }) => [name, cases.map(({ model }) => model.design.VEd)]);
  expect(loads).toEqual([
    ["L1 B2", [500, 700]],
    ["L2 B2", [500]],
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/not read: ID, Location/),
    expect.stringMatching(/not checked: line 5/),
  ]);
});

test("a workbook's formula without a value spoils its column, and no other", () => {
  const row = (name: string, load: string | number) => [name, "edge", 300, 300, 250, 200, 1.125, 30, load];
  const file = scratch({
    "t.xlsx": workbook({ a: [Object.keys(ROW), row("A", 200), row("A", "<c><f>X1</f></c>"), row("B", 200)] }),
  });
  const { columns } = readSchedule(file("t.xlsx"));
  expect(columns.map(({ name, problems }) => [name, problems.map(({ cell }) => cell)])).toEqual([
    ["A", ["I3"]],
    ["B", []],
  ]);
});

test("a row may stop after its load, but not before", () => {
  const text = `${Object.keys(ROW).join(";")};MEdx\n${Object.values(ROW).join(";")}\nB3;edge;300`;
  const { columns, warnings } = readSchedule(scratch({ "t.csv": text })("t.csv"));
  expect(columns).toMatchObject([
    { problems: [] },
    { name: "B3", problems: [{ cause: expect.stringMatching(/3 cells/) }] },
  ]);
  expect(warnings[0]).toMatch(/Shorter than the header.*line 2/);
});

const lines = (...text: string[]) => readSchedule(scratch({ "t.csv": text.join("\n") })("t.csv"));
const HEAD = "Column,Case,c1,h,d,rho,fck,VEd";
const full = (name: string, load: number | string, loadCase = "") => `${name},${loadCase},400,250,210,1,30,${load}`;

/** Each column's loads, or that it is refused. */
const outcome = (...text: string[]) =>
  Object.fromEntries(
    lines(...text).columns.map(({ name, cases, problems }) => [
      name,
      problems.length > 0 ? "refused" : cases.map(({ model }) => Math.round(model.design.VEd ?? 0)).join(),
    ]),
  );

test.each<[string, string[], object]>([
  ["a case named Total", [HEAD, full("A", 400, "Dead"), ",Total,,,,,,700"], { A: "400,700" }],
  [
    "a column named Total",
    [HEAD, full("A", 400), full("B", 500), full("Total", 900)],
    { A: "400", B: "500", Total: "900" },
  ],
  ["a true total", [HEAD, full("A", 400), full("B", 500), "Sum,,,,,,,900"], { A: "400", B: "500" }],
  [
    "the total of one column's cases",
    [HEAD, full("A", 400, "G"), ",Q,,,,,,300", "Total,,,,,,,700"],
    { A: "refused", Total: "refused" },
  ],
  ["a load without a name", [HEAD, full("A", 400), ",,,,,,,700"], { A: "refused", "line 3": "refused" }],
  ["a second header in kips", [HEAD, full("A", 400), `${HEAD} (kip)`, full("B", 150)], { A: "400", B: "667" }],
  [
    "a later row of units",
    [HEAD, full("A", 400), ",,,,,,,kip", full("B", 150)],
    { A: "400", "line 3": "refused", B: "refused" },
  ],
  [
    "a repeat without its units",
    [HEAD, ",,mm,mm,mm,%,MPa,kip", full("A", 100), HEAD, full("B", 150)],
    { A: "445", B: "667" },
  ],
  [
    "a later header without the unit",
    [`${HEAD} (kip)`, full("A", 100), HEAD, full("B", 150)],
    { A: "445", B: "refused" },
  ],
  ["a unit that is not known", [HEAD, ",,mm,mm,mm,%,MPa,tonnes", full("A", 90)], { "line 2": "refused", A: "refused" }],
  [
    "a unit in the title",
    ["All loads in kips", HEAD, full("A", 150), full("B", "150 kip")],
    { A: "refused", B: "667" },
  ],
  [
    "a unit in a remark",
    [`${HEAD} (kN)`, full("A", 400), "Loads below are in kips", full("B", 150)],
    { A: "400", B: "refused" },
  ],
  [
    "a wider second header",
    [HEAD, full("A", 900), `${HEAD},Position`, `${full("B", 200)},edge`],
    { A: "900", B: "200" },
  ],
  ["a unit in passing", ["Forces given as kips", HEAD, full("A", 150)], { A: "refused" }],
  [
    "a header in another language",
    [HEAD, full("A", 400), "Stütze,Fall,Seite,Dicke,Höhe,Grad,Beton,Last", full("B", 150)],
    { A: "400", Stütze: "refused", B: "refused" },
  ],
  ["a row above the header", [full("A", 900), HEAD, full("A", 200)], { A: "refused" }],
  [
    "a row with another delimiter",
    [HEAD, full("A", 200), full("B", 200), full("A", 900).replaceAll(",", "; ")],
    { A: "refused", B: "200", "A; ; 400; 250; 210; 1; 30; 900": "refused" },
  ],
])("%s", (_, text, expected) => {
  expect(outcome(...text)).toEqual(expected);
});

test.each([
  ["Col type", "edge"],
  ["Support", "E"],
  ["Lage", "Randstütze"],
  ["Msc", "150"],
  ["Duct", "400x400 @ 450/0"],
  ["Riser", "yes"],
  ["Info", "sleeve 150 mm from face"],
  ["Unit", "kip"],
  ["Msd", "about 150"],
  ["Notes", "400x400 opening by the face"],
  ["", "150"],
])("a row with %j: %j is refused, and no other", (header, cell) => {
  const { columns } = lines(`${HEAD},${header},Grid`, `${full("A", 400)},${cell},1`, `${full("B", 400)},,B/2`);
  expect(columns.map(({ problems }) => problems)).toMatchObject([
    [{ cell: "I2", cause: expect.stringMatching(/no verdict/) }],
    [],
  ]);
});

test("a header can be left out by name", () => {
  expect(modelOf({ Msc: 150 }, { ignore: ["msc"] }).design.MEdx ?? null).toBeNull();
  expect(() => modelOf({}, { ignore: ["Msc"] })).toThrow(/has no header "Msc"/);
});

test.each<[Row, (number | undefined)[][]]>([
  [{ Mx: 130, My: 0 }, [[0, 130]]],
  [
    { Position: "edge", Muy: 40 },
    [
      [40, undefined],
      [-40, undefined],
    ],
  ],
  [
    { Moment: 40 },
    [
      [40, undefined],
      [undefined, 40],
    ],
  ],
  [{ Position: "edge", Moment: 40 }, [[40, undefined]]],
])("the moments %j shift the load by %j", (change, moments) => {
  const { cases } = read([change]).columns[0];
  expect(cases.map(({ model: { design } }) => [design.MEdx, design.MEdy])).toEqual(moments);
});

test("US bars and lengths are read as drawings give them", () => {
  const model = modelOf({ "rho (%)": undefined, Bars: "#5@6", Span: `24'-6""`, Openings: "12 x 16 @ 30/0 in" });
  expect(model).toMatchObject({
    reinforcement: { tension: { x: { diameter: 15.875, spacing: 152.4 } } },
    floor: { span: [7467.6, 7467.6] },
    slab: { openings: [{ size: [304.8, 406.4], at: [762, 0] }] },
  });
});

test("a row with its free side elsewhere is turned, with all that has a direction", () => {
  const cells = {
    "Free side": "north",
    Position: "",
    dx: 208,
    dy: 192,
    Span: "7000x6000",
    Opening: "200x300 @ 700/-400",
  };
  expect(modelOf({ ...cells, MEdx: 10, MEdy: -50 })).toMatchObject({
    column: { position: "edge", size: [400, 300] },
    reinforcement: { tension: { x: { depth: 192 }, y: { depth: 208 } } },
    floor: { span: [6000, 7000] },
    slab: { openings: [{ size: [300, 200], at: [400, 700] }] },
    design: { MEdx: 50, MEdy: 10 },
  });
});

test("an overhang along x is not taken along y too", () => {
  const corner = { Position: "corner", "Overhang x": 300, "Overhang y": "" };
  expect(modelOf(corner).column.overhang).toEqual([300, 0]);
  expect(modelOf({ Position: "corner", Overhang: 300 }).column.overhang).toBe(300);
});
