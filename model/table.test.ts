import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readCurve } from "./curve.js";
import { readTable } from "./table.js";
import { scratch } from "./testing/slab.js";
import { workbook } from "./testing/workbook.js";

const LAYOUT = { required: ["name", "load"], optional: ["ratio"], words: ["name"] };

const read = (content: string | Buffer, sheet?: string) =>
  readTable(scratch({ t: content })("t"), { ...LAYOUT, sheet });
const loads = (content: string | Buffer, sheet?: string) => {
  const table = read(content, sheet);
  return table.rows.map((row) => table.quantity(row, "load", "force"));
};

test.each([
  ['name,load,ratio\nA,"1,023",1.5', 1023],
  ["name;load;ratio\nA;1.023;1,5", 1023],
  ["name;load;ratio\nA;1,023;1,5 %", 1.023],
  ["name\tload\nA\t1.023\nB\t1.500,5", 1023],
  ["name,load\nA,1.023", 1.023],
])("other cells prove the decimal mark of %j", (text, load) => {
  expect(loads(text)[0]).toBe(load);
});

test.each([
  'name,load,ratio\nA,"1,023",1',
  "name;load\nA;1.023",
  "name;load\n1.5;1.023",
  "name;load;ratio\nA;1,023;1.5\nB;1;1,5",
  workbook({
    a: [
      ["name", "load", "ratio"],
      ["A", "1,023", 1.5],
    ],
  }),
])("a group of three digits is ambiguous without proof (%#)", (content) => {
  expect(() => loads(content)).toThrow(/ambiguous.*1023 or 1.0230/);
});

test("a header may have a line break, or its units in the row below", () => {
  const columnOf = (header: string) => /^(name|load)\b/.exec(header)?.[1];
  const headers = (text: string) => readTable(scratch({ t: text })("t"), { ...LAYOUT, columnOf }).headers.load;
  expect(headers('name;"load\n(kip)"\nA;1')).toBe("load\n(kip)");
  expect(headers("name;load [kip]\n;kip\nA;1")).toBe("load [kip]");
  expect(headers("name;load\n-;[kip]\nA;1")).toBe("load (kip)");
});

test("a cell is named as a spreadsheet shows it", () => {
  const table = read(`sep=;\n${";".repeat(26)}name;load\n${";".repeat(26)}"A\nB";1\n${";".repeat(26)}C;2`);
  expect(table.problem(table.rows[1], "load", "")).toMatchObject({ line: 5, cell: "AB3" });
});

test("a line of millions of commas is refused", () => {
  expect(() => read(",".repeat(4e6))).toThrow(/:1: the line is longer than the limit/);
});

test("a workbook that XlsxWriter wrote: cover sheet, title, rich text, merged cells, formats and formulas", () => {
  const table = read(readFileSync(new URL("fixtures/xlsxwriter.xlsx", import.meta.url)));
  expect(table.rows.map((row) => [row.cells.name, row.cells.load])).toEqual([
    ["A & B", "1.125"],
    ["A & B", "600"],
    ["F", "1250 mm"],
  ]);
  expect(table.rows.slice(0, 2).map((row) => table.quantity(row, "ratio", "ratio", "%"))).toEqual([0.0154, 0.012]);
  expect(table.problems.map(({ cell, cause }) => `${cell} ${cause}`)).toEqual([
    expect.stringMatching(/^C6 is a formula with no stored value/),
    expect.stringMatching(/^C7 holds a date/),
    "C8 holds the error #DIV/0!",
  ]);
});

test("an empty shared string is blank, and a formula without a value is never 0", () => {
  const shared = (index: number) => `<c t="s"><v>${index}</v></c>`;
  const strings = "<si><t/></si><si/><si><r><t>lo</t></r><r><t>ad</t></r><rPh><t>x</t></rPh></si>";
  const cells = [shared(0), shared(1), '<c t="str"><f>""</f><v></v></c>', "<c><f>1-1</f><v>0</v></c>"];
  const unknown = ["<c><f>B2</f></c>", "<c><f>B2</f><v/></c>", '<c t="str"><f t="shared" si="0"/></c>'];
  const table = read(
    workbook({ a: [["name", shared(2)], ...[...cells, ...unknown].map((cell) => ["A", cell])] }, strings),
  );
  expect(table.rows.map(({ cells }) => cells.load)).toEqual(["", "", "", "0"]);
  expect(table.problems.map(({ cell }) => cell)).toEqual(["B6", "B7", "B8"]);
});

test("of several sheets with the table, one must be named; a hidden one is read only by name", () => {
  const sheet = (load: number) => [
    ["name", "load"],
    ["A", load],
  ];
  expect(() => loads(workbook({ One: sheet(1), Two: sheet(2) }))).toThrow(/"One", "Two" each have/);
  expect(loads(workbook({ One: sheet(1), Two: sheet(2) }), "two")).toEqual([2]);
  expect(loads(workbook({ ".old": sheet(1), Two: sheet(2) }))).toEqual([2]);
  expect(() => loads(workbook({ One: sheet(1) }), "Three")).toThrow(/name one of its sheets: "One"/);
});

test.each([
  [workbook({ a: [["name", "<c><v>"]] }), /damaged workbook/],
  [workbook({ a: [["name"]] }).subarray(0, 300), /damaged workbook/],
  [workbook({}), /not an .xlsx workbook/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /.xls workbook or has a password/],
])("a file that is no usable workbook is refused (%#)", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

const formatted = (value: number, format: string | number) =>
  workbook({
    a: [
      ["name", "load"],
      ["A", { value, format }],
    ],
  });

test.each([
  [150, '0 "kip"', 667.23],
  [150, "#,##0.0\\ \\k\\i\\p\\s;[Red]-#,##0.0", 667.23],
  [1.5, 'General" MN"', 1500],
  [150_400, '0,"kN"', 150.4],
  [150, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', 150],
  [150, "0.00E+00", 150],
])("%d in the format %s is %d kN", (value, format, load) => {
  expect(loads(formatted(value, format))).toEqual([expect.closeTo(load, 2)]);
});

test.each([
  [58, /holds a date/],
  [50, /holds a date/],
  ["#,##0,", /leaves its value or unit in doubt/],
  ['[<1000]0 "kN";0 "kip"', /leaves its value or unit in doubt/],
])("a number in the format %s spoils its row", (format, cause) => {
  expect(read(formatted(150, format)).problems).toMatchObject([{ cell: "B2", cause: expect.stringMatching(cause) }]);
});

test("a workbook's parts may be in UTF-16", () => {
  expect(
    loads(
      workbook(
        {
          a: [
            ["name", "load"],
            ["A", 5],
          ],
        },
        "",
        (xml) => Buffer.from(`\ufeff${xml}`, "utf16le"),
      ),
    ),
  ).toEqual([5]);
});

test("reading stops at the limit of rows, before the damage that lies beyond it", () => {
  const rows = [["name", "load"], ...Array.from({ length: 3000 }, () => ["A", 1]), ["<c><v>"]];
  const file = scratch({ t: workbook({ a: rows }) })("t");
  expect(() => readTable(file, { ...LAYOUT, mostRows: 10 })).toThrow(/more than the limit of 10 rows/);
});

test("each row is read under the nearest header above it, and every line is accounted for", () => {
  const table = read(
    "Tests\nname,load\nA,1\nNAME,LOAD\nB,2\n# second day\nratio,load,name\n1,3,C\nname,weight,ratio\nD,4,1",
  );
  expect(table.rows.map(({ cells }) => cells.name + cells.load)).toEqual(["A1", "B2", "C3"]);
  expect(table.broken.map(({ line }) => line)).toEqual([9, 10]);
  expect(table.noData.map(({ line }) => line).sort()).toEqual([1, 2, 4, 6, 7]);
});

test("two stray quotation marks do not hide a row in a cell", () => {
  const table = read('name,load,note\nA,1,"old\nB,2,12"\nC,3,');
  expect([table.broken, table.rows].map((rows) => rows.map(({ line }) => line))).toEqual([[2], [3, 4]]);
});

test("a row of units may repeat the per cent of a header", () => {
  const file = scratch({ t: "name,rho_pct\n-,%\nA,1.2" })("t");
  expect(readTable(file, { required: ["name", "rho_pct"] }).rows[0].cells.rho_pct).toBe("1.2");
});

test("a measured curve's units may be in full-width brackets", () => {
  expect(readCurve(scratch({ t: "load（MN）,deflection（cm）\n1,2" })("t"), "length")).toEqual([[20, 1000]]);
});

test("a measured curve follows a second header into other units", () => {
  const file = scratch({ t: "load (kN),deflection (mm)\n100,1\ndeflection (in),load (kip)\n1,100" })("t");
  expect(readCurve(file, "length")).toEqual([
    [1, 100],
    [25.4, expect.closeTo(444.82, 2)],
  ]);
});
