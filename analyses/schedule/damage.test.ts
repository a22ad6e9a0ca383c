import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { designResistance } from "../../design/check.js";
import { unlessRefused } from "../../model/errors.js";
import type { ScheduledColumn } from "../../model/schedule/column-list.js";
import { readSchedule } from "../../model/schedule/read.js";
import { scratch } from "../../model/testing/slab.js";
import { type Cell, workbook } from "../../model/testing/workbook.js";

const HEADER = ["Column", "Case", "Position", "c1", "h", "d", "rho", "fck", "VEd", "MEdx", "Opening"];
const [POSITION, LOAD, MOMENT, OPENING] = ["Position", "VEd", "MEdx", "Opening"].map((name) => HEADER.indexOf(name));
const KIP = 4.448222;

/** A line of the table, and the column whose load case it is. */
interface Line {
  cells: Cell[];
  owner?: string;
}

const connection = fc.record({
  position: fc.constantFrom("interior", "interior", "edge"),
  opening: fc.constantFrom("", "", "400x400 @ 450/0"),
  cases: fc.array(fc.tuple(fc.integer({ min: 150, max: 700 }), fc.constantFrom(0, 0, 120)), {
    minLength: 1,
    maxLength: 2,
  }),
});

const cleanTable = fc.array(connection, { minLength: 2, maxLength: 4 }).map((connections): Line[] => [
  { cells: HEADER },
  ...connections.flatMap(({ position, opening, cases }, k) =>
    cases.map(([load, moment], at) => ({
      owner: ["B1", "B2", "Total", "Sum"][k],
      cells: [
        ["B1", "B2", "Total", "Sum"][k],
        ["Dead", "Total"][at],
        position,
        400,
        250,
        210,
        1,
        30,
        load,
        moment || "",
        opening,
      ],
    })),
  ),
]);

const withCell = (line: Line, k: number, cell: Cell): Line => ({ ...line, cells: line.cells.with(k, cell) });
const changeLoad = (line: Line, change: (kips: number) => Cell): Line =>
  line.owner && typeof line.cells[LOAD] === "number"
    ? withCell(line, LOAD, change(Number((line.cells[LOAD] / KIP).toFixed(4))))
    : line;
const inKips = (lines: Line[]): Line[] => lines.map((line) => changeLoad(line, (kips) => kips));
const only = (k: number, text: Cell): Line => ({ cells: HEADER.map((_, at) => (at === k ? text : "")) });
const renamed = (k: number, name: string) => (lines: Line[]) => lines.with(0, withCell(lines[0], k, name));
const from = (change: (rest: Line[], header: Line) => Line[]) => (lines: Line[], at: number) => [
  ...lines.slice(0, at),
  ...change(lines.slice(at), lines[0]),
];

/** Each keeps what the table says to a reader. `at` is a row under the header. One of each group is applied, in turn. */
const DAMAGE: ((lines: Line[], at: number) => Line[])[][] = [
  [
    (lines, at) =>
      lines.with(
        at,
        changeLoad(lines[at], (kips) => `${kips} kip`),
      ),
    (lines) => lines.map((line) => changeLoad(line, (value) => ({ value, format: '0.0 "kip"' }))),
    from((rest, header) => [withCell(header, LOAD, "VEd (kip)"), ...inKips(rest)]),
    from((rest, header) => [header, only(LOAD, "[kip]"), ...inKips(rest)]),
    from((rest) => [only(LOAD, "kip"), ...inKips(rest)]),
    from((rest) => [only(0, "Loads below are in kips"), ...inKips(rest)]),
    from((rest, header) => [withCell(header, LOAD, "Last (kip)"), ...inKips(rest)]),
    ([header, ...rest]) => [header, only(LOAD, "kips"), ...inKips(rest)],
  ],
  [
    renamed(POSITION, "Col kind"),
    renamed(MOMENT, "Msc"),
    renamed(MOMENT, ""),
    renamed(OPENING, "Riser"),
    renamed(MOMENT, "My"),
  ],
  [
    from((rest) => [only(0, ""), ...rest]),
    from((rest) => [withCell(only(0, "Total"), LOAD, 1234), ...rest]),
    from((rest) => [only(0, "Note: see the drawing"), ...rest]),
    (lines) => lines.map((line, k) => (line.owner && line.owner === lines[k - 1].owner ? withCell(line, 0, "") : line)),
  ],
  [
    from((rest, header) => [header, ...rest]),
    from((rest, { cells }) => [{ cells: cells.map((cell) => String(cell).toUpperCase()) }, ...rest]),
    from((rest, header) => [header, ...rest].map((line) => ({ ...line, cells: line.cells.toReversed() }))),
    from((rest, header) =>
      [header, ...rest].map((line) => ({ ...line, cells: [...line.cells, line.owner ? "B/2" : "Grid"] })),
    ),
    ([header, ...rest], at) => rest.toSpliced(at, 0, header),
  ],
];

const damage = fc.tuple(
  ...DAMAGE.map((group) => fc.tuple(fc.option(fc.constantFrom(...group), { freq: 3 }), fc.nat())),
);

function passes({ cases, problems }: ScheduledColumn): boolean {
  const outcomes = cases.map(({ model }) => designResistance(model, "ec2"));
  return problems.length === 0 && outcomes.every((outcome) => outcome.applicable && outcome.passes);
}

test("no column that fails in the clean table passes or vanishes in a damaged one, and the lines add up", () => {
  const file = scratch()("table");
  const read = (lines: Line[], isWorkbook: boolean) => {
    const rows = lines.map(({ cells }) => cells);
    const needsWorkbook = isWorkbook || rows.flat().some((cell) => typeof cell === "object");
    writeFileSync(file, needsWorkbook ? workbook({ a: rows }) : rows.map((cells) => cells.join()).join("\n"));
    return readSchedule(file);
  };
  const seen = { failsStill: 0, passesStill: 0 };
  fc.assert(
    fc.property(cleanTable, damage, fc.boolean(), (clean, steps, isWorkbook) => {
      const failing = read(clean, false)
        .columns.filter((column) => !passes(column))
        .map(({ name }) => name);
      const lines = steps.reduce((all, [step, at]) => step?.(all, 1 + (at % (all.length - 1))) ?? all, clean);
      const schedule = unlessRefused(() => read(lines, isWorkbook));
      if (!schedule) return;
      const { columns, noData } = schedule;
      const counted = [...columns.flatMap((column) => column.lines), ...noData.map(({ line }) => line)];
      expect(counted.sort((a, b) => a - b)).toEqual(
        lines.flatMap(({ cells }, k) => (cells.some(Boolean) ? k + 1 : [])),
      );
      for (const column of columns) {
        const isFailing = failing.includes(column.name);
        if (isFailing) expect(passes(column), column.name).toBe(false);
        if (column.problems.length === 0) seen[isFailing ? "failsStill" : "passesStill"]++;
      }
      for (const { line } of noData) expect(lines[line - 1].owner).toBeUndefined();
    }),
    { seed: 34, numRuns: 300 },
  );
  // A reader that refused everything would keep the property too.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
