import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { readSchedule, type ScheduleSource } from "../schedule/read.js";
import { scratch } from "../testing/slab.js";
import { workbook } from "../testing/workbook.js";

const BASE = {
  slab: { thickness: 250 },
  column: { size: [300, 500] as [number, number] },
  reinforcement: { tension: { ratio: 0.01, depth: 210 } },
  design: { fck: 30 },
};

function read(columns: string, forces: string | Buffer, options: ScheduleSource = {}) {
  const path = scratch({ "columns.csv": columns, forces });
  return readSchedule(path("columns.csv"), { base: BASE, forces: path("forces"), ...options });
}

/** Of the first column: VEd, MEdx and MEdy as they are checked, or why it is refused. */
function loads(...given: Parameters<typeof read>) {
  const [{ cases, problems }] = read(...given).columns;
  if (problems.length > 0) return problems[0].cause;
  return cases.map(({ model: { design } }) =>
    [design.VEd, design.MEdx, design.MEdy].map((value) => Number((value ?? 0).toFixed(1)) + 0),
  );
}

const COLUMNS = `TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m`;
const REACTIONS = `TABLE:  Joint Reactions
Story,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ
,,,,,,,kN,kN,kN,kN-m,kN-m,kN-m`;

const section = (story: string, station: number, P: number, M2 = 0, M3 = 0, loadCase = "ULS,Combination,") =>
  `\n${story},C1,1,${loadCase},${station},${P},0,0,0,${M2},${M3}`;

/*
 * The frame, by moment distribution. A slab strip of 6 m under 60 kN/m is fixed at its far end, and meets a column
 * below and one above, each as stiff as itself and fixed at its far end. The fixed-end moment is 60·6²/12 = 180 kNm.
 * Each column takes a third, 60, and carries 30 over. The slab keeps 120, and has 180 + 30 = 210 at its far end, so
 * its shear is 180 − (210 − 120)/6 = 165 kN. The joint turns towards the slab: the column below is compressed on the
 * slab's side at its top, and the column above on the free side at its foot. The upper column brings 200 kN.
 */
function frame([x, y]: number[]): string {
  const storey = (name: string, top: number): string =>
    section(name, 0, -top - 10, (name === "L2" ? -60 : -30) * y, (name === "L2" ? -60 : -30) * x) +
    section(name, 3, -top, (name === "L2" ? 30 : 60) * y, (name === "L2" ? 30 : 60) * x);
  return COLUMNS + storey("L2", 190) + storey("L1", 365);
}

/** The support balances 165 kN that act 120/165 m towards the slab. */
function reaction([x, y]: number[]): string {
  const [MX, MY] = vec3.cross([0, 0, 0], [(120 / 165) * x, (120 / 165) * y, 0], [0, 0, 165]);
  return `${REACTIONS}\nL1,C1,1,ULS,Combination,,,0,0,165,${MX},${MY},0`;
}

test.each([
  ["-x", [1, 0], [300, 500]],
  ["+x", [-1, 0], [300, 500]],
  ["-y", [0, 1], [500, 300]],
  ["+y", [0, -1], [500, 300]],
  ["-x -y", [1, 1], [300, 500]],
  ["+x -y", [-1, 1], [500, 300]],
  ["+x +y", [-1, -1], [300, 500]],
  ["NW", [1, -1], [500, 300]],
])("the frame with its free side at %s shifts the load into the slab", (side, towardsSlab, size) => {
  const table = `Level,Column,Free side\nL1,C1,${side}`;
  const expected = [[165, 120, towardsSlab.includes(0) ? 0 : 120]];
  expect(loads(table, frame(towardsSlab))).toEqual(expected);
  expect(loads(table, reaction(towardsSlab))).toEqual(expected);
  expect(read(table, frame(towardsSlab)).columns[0].cases[0].model.column.size).toEqual(size);
});

test("a turned column takes the plan's moments into its own axes, and keeps a member's", () => {
  const table = "Level,Column,Free side,Rotation\nL1,C1,-x,30";
  expect(loads(table, reaction([Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)]))).toEqual([[165, 120, 0]]);
  expect(loads(table, frame([1, 0]))).toEqual([[165, 120, 0]]);
});

test("the roof has no column above it, whichever way the storeys are listed", () => {
  const lines = frame([1, 0]).split("\n");
  for (const forces of [lines, [...lines.slice(0, 3), ...lines.slice(3).reverse()]])
    expect(loads("Level,Column\nL2,C1", forces.join("\n"))).toEqual([[190, 30, 0]]);
});

const B2 = "Column,Support\nB2,7";

test.each<[string, string, number[][], string?]>([
  [
    "RFEM",
    "Node;;Support Forces [kN];;;Support Moments [kNm];;\nNo.;;PX';PY';PZ';MX';MY';MZ'\n7;Max PZ';0;0;500,5;10;20;0\n;Min MY';0;0;400;5;-30;0",
    [
      [500.5, -20, 10],
      [400, 30, 5],
    ],
  ],
  ["RFEM, Z up", "Node No.,PZ [kN],MX [kNm],MY [kNm]\n7,-500,10,20", [[500, 20, -10]], "rfem-z-up"],
  [
    "SCIA",
    "Reactions\nName;Case;Rx [kN];Ry [kN];Rz [kN];Mx [kNm];My [kNm];Mz [kNm]\nSn1/7;ULS/1;0;0;500;10;20;0",
    [[500, -20, 10]],
  ],
  [
    "Robot",
    "Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm)\n7/ 1;0;0;300;1;1\n7/ 101 (C);0;0;500,5;10;20",
    [[500.5, -20, 10]],
  ],
  [
    "SAFE",
    "Point,Location,Combo,Vu,Mu2,Mu3,UnbalMu2\n,,,kip,kip-ft,kip-ft,kip-ft\n7,Interior,ULS,100,10,20,4",
    [[444.8, 27.1, 13.6]],
  ],
  ["RAM Concept", "ID,Context,Fr (kN),Fs (kN),Fz (kN),Mr (kN-m),Ms (kN-m)\n7,Max Fz,0,0,500,10,20", [[500, 20, 10]]],
  [
    "ETABS, in tonnes",
    `${REACTIONS.replaceAll("kN", "tonf")}\nBase,7,1,ULS,Combination,,,0,0,50,0,0,0`,
    [[490.3, 0, 0]],
  ],
])("%s is read", (_, forces, expected, forcesFormat) => {
  expect(loads(B2, forces, { forcesFormat })).toEqual(expected);
});

test("Robot's members are paired by name, and a moment whose sign is not known takes both", () => {
  const forces =
    "Member/Node/Case;FX (kN);MY (kNm);MZ (kNm)\n1/10/9 (C);375;-30;0\n1/11/9 (C);365;60;0\n2/11/9 (C);200;-60;0\n2/12/9 (C);190;30;0";
  expect(loads("Column,Support,Above,Free side\nA1,1,2,W", forces)).toEqual([
    [165, 120, 0],
    [165, -120, 0],
  ]);
  expect(loads("Column,Support\nA1,1", forces)).toMatch(/name the one above/);
});

test("a user's format is a few headers and signs, and a fault in it is named by its line", () => {
  const text = "title: Office\nrows: supports\nname: Pier\nVEd: -N\nMEdy: +Ma\nunits: { force: MN, moment: kNm }\n";
  const path = scratch({ "good.yaml": text, "bad.yaml": text.replace("VEd", "Ved") });
  const forces = "Pier,N,Ma\n7,-0.5,12";
  expect(loads(B2, forces, { forcesFormat: path("good.yaml") })).toEqual([[500, 0, 12]]);
  expect(() => loads(B2, forces, { forcesFormat: path("bad.yaml") })).toThrow(/bad.yaml:4: Ved.*VEd/);
});

test("envelopes are not subtracted unless the safe reading is asked for", () => {
  const bounds = (story: string, station: number, [least, most]: number[], [low, high]: number[]) =>
    section(story, station, -least, 0, high, "ENV,Combination,Max") +
    section(story, station, -most, 0, low, "ENV,Combination,Min");
  const forces =
    COLUMNS +
    bounds("L2", 0, [150, 200], [-60, -40]) +
    bounds("L2", 3, [140, 190], [0, 0]) +
    bounds("L1", 0, [310, 375], [0, 0]) +
    bounds("L1", 3, [300, 365], [40, 60]);
  const table = "Level,Column\nL1,C1";
  expect(loads(table, forces)).toMatch(/cannot be subtracted.*--envelopes safe.* 215 kN/);
  expect(loads(table, forces, { envelopes: "safe" })).toEqual([
    [215, 120, 0],
    [215, 80, 0],
    [100, 120, 0],
    [100, 80, 0],
  ]);
  expect(loads(table, forces.replace(/\n.*Min.*/g, ""), { envelopes: "safe" })).toMatch(/only one side of an envelope/);
});

test("the combinations are used, or the cases that are named, and every line is counted", () => {
  const rows = [
    "Dead,LinStatic,,,0,0,300",
    "Modal,LinModEigen,Mode,1,0,0,-2",
    "ULS 1,Combination,,,0,0,500",
    "SLS,Combination,,,0,0,350",
  ];
  const forces = [REACTIONS, ...[7, 8].flatMap((label) => rows.map((row) => `Base,${label},1,${row},0,0,0`))].join(
    "\n",
  );
  expect(loads(B2, forces)).toEqual([
    [500, 0, 0],
    [350, 0, 0],
  ]);
  expect(loads(B2, forces, { cases: ["uls*"] })).toEqual([[500, 0, 0]]);
  expect(() => loads(B2, forces, { cases: ["ULS"] })).toThrow(/no load case "ULS"/);
  expect(read(B2, forces).warnings.join(" ")).toMatch(
    /11 lines: 2 joined to a column, 2 of other supports, 4 of other load cases, 3 no data.*not checked: Base 8.*not used: Dead, Modal/,
  );
});

test.each([
  ["Level,Column,Position\nL1,C1,edge", frame([1, 0]), /is needed to turn exported moments/],
  ["Level,Column\nL1,C2", frame([1, 0]), /nothing is named "C2"; is it "C1"/],
  ["Column\nC1", frame([1, 0]), /may be L2\/C1 or L1\/C1/],
  ["Level,Column\nL1,C1", frame([1, 0]).replace("-200", "tbc"), /not a number/],
  ["Level,Column\nL1,C1", frame([1, 0]).replace("L2,C1,1,ULS", "L2,C1,1,WIND"), /no rows for|a row at each end/],
  ["Level,Column\nL1,C1", reaction([1, 0]).replace("165", "-165"), /no downward load/],
  ["Level,Column\nL1,C1", reaction([1, 0]).replace(/\n,.*/, ""), /has no unit/],
])("%j is refused with forces that do not suit it (%#)", (table, forces, cause) => {
  expect(loads(table, forces)).toMatch(cause);
});

test("an export is told from a schedule, and a workbook with two exports asks which", () => {
  expect(() => readSchedule(scratch({ t: reaction([1, 0]) })("t"))).toThrow(
    /ETABS joint reactions, not a schedule.*--forces/,
  );
  const cells = (text: string) => text.split("\n").map((line) => line.split(","));
  const book = workbook({ A: cells(frame([1, 0])), B: cells(reaction([1, 0])) });
  expect(() => loads("Level,Column\nL1,C1", book)).toThrow(/etabs-columns and etabs-reactions/);
  expect(loads("Level,Column\nL1,C1", book, { forcesSheet: "B" })).toEqual([[165, 120, 0]]);
});
