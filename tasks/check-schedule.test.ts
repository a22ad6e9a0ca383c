import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { refuseUnsupported } from "../analyses/punching/unsupported.js";
import { groupedRemarks } from "../analyses/schedule/tables.js";
import { punchfe } from "../analyses/testing/runs.js";
import { checkModel } from "../design/check.js";
import { countMeshNodes } from "../mesh/count.js";
import { EXAMPLES } from "../model/examples.js";
import { readModel } from "../model/read.js";
import { scratch } from "../model/testing/slab.js";
import { checkSchedule } from "./check-schedule.js";

const HEADER = "Column;Position;c1 (mm);c2 (mm);h (mm);d (mm);rho (%);fck (MPa);VEd (kN);Case;MEdx (kNm)";
const row = (name: string, load: number | string, rest = ";") =>
  `${name};interior;300;300;250;200;1;30;${load};${rest}`;

/** EN 1992-1-1:2004, (6.47) and (6.38) with β = 1.15, for these rows; kN. */
const RESISTANCE = (0.12 * 2 * Math.cbrt(30) * (1200 + 800 * Math.PI) * 200) / 1.15 / 1000;

const floor = (...rows: string[]) => scratch({ "floor.csv": [HEADER, ...rows].join("\n") });
const methods = ["ec2"] as const;

test("columns are sorted by utilisation, each under its governing case, and a bad row never passes", async () => {
  const path = floor(
    row("A", 300),
    row("B", 400, "dead;"),
    row("B", 550, "live;"),
    row("C", 100, "dead;"),
    row("C", "?", "live;"),
  );
  const { columns, problems, passes } = await checkSchedule(path("floor.csv"), { methods });
  expect(columns).toMatchObject([
    {
      name: "B",
      method: "ec2",
      case: "live",
      utilisation: expect.closeTo(550 / RESISTANCE, 4),
      passes: false,
      reinforcement: { status: "designed" },
    },
    {
      name: "A",
      utilisation: expect.closeTo(300 / RESISTANCE, 4),
      passes: true,
      reinforcement: { status: "not-needed" },
    },
    { name: "C", utilisation: null, passes: false, cause: expect.stringContaining("cell I6") },
  ]);
  expect([problems.length, passes]).toEqual([1, false]);
  expect(readdirSync(path(""))).toEqual(["floor.csv"]);
});

test("the studs that a column needs pass under each of its load cases, by every code", async () => {
  const cases = [
    [560, 0],
    [400, 90],
    [480, -40],
  ];
  const path = floor(...cases.map(([load, moment], k) => row("A", load, `${k};${moment}`)));
  const { columns } = await checkSchedule(path("floor.csv"), { out: path("out"), models: true });
  const designed = columns.filter(({ reinforcement }) => reinforcement?.status === "designed");
  expect(designed.length).toBeGreaterThan(1);
  for (const { method, reinforcement } of designed) {
    for (const [load, moment] of cases) {
      const set = { shearReinforcement: reinforcement?.shearReinforcement, "design.VEd": load, "design.MEdx": moment };
      expect(
        checkModel(readModel(path("out/models/a.yaml"), set), { methods: [method] }).methods[0].design,
      ).toMatchObject({ passes: true });
    }
  }
});

test("names stay text and stay apart; a second call leaves no stale sheet and loses no edited model", async () => {
  const path = floor(row("../a<b>", 300), row("A/B", 310), row("=1+1", 320));
  const check = () => checkSchedule(path("floor.csv"), { methods, out: path("out"), models: true });
  await check();
  expect(readdirSync(path("out/sheets"))).toEqual(["1-1.html", "a-b.html", "a-b_2.html"]);
  expect(readFileSync(path("out/index.html"), "utf8")).not.toContain("a<b>");
  expect(readFileSync(path("out/utilisation.csv"), "utf8")).toContain("\n'=1+1,");

  appendFileSync(path("out/models/a-b.yaml"), "mesh: fine\n");
  await expect(check()).rejects.toThrow(/has been edited \(models\/a-b.yaml\)/);
  writeFileSync(path("floor.csv"), [HEADER, row("=1+1", ""), row("D", 300)].join("\n"));
  await check();
  expect([readdirSync(path("out/sheets")), readdirSync(path("out/models"))]).toEqual([
    ["d.html"],
    ["a-b.yaml", "d.yaml"],
  ]);
});

test("the template is checked without a doubt, and each of its models gives the same check and a mesh", async () => {
  const path = scratch();
  const folder = dirname(path("x"));
  await punchfe(folder, "init", "schedule");
  const { code, stdout } = await punchfe(
    folder,
    "schedule",
    "schedule.csv",
    "--method",
    "ec2",
    "--out",
    "out",
    "--models",
    "--json",
  );
  const { columns } = JSON.parse(stdout);
  expect([code, columns.length]).toEqual([0, 5]);
  for (const { model: file, sheet, utilisation } of columns) {
    const model = readModel(path(`out/${file}`));
    expect(model.warnings).toEqual([]);
    expect(checkModel(model, { methods }).methods[0].design).toMatchObject({ utilisation });
    expect(() => refuseUnsupported(model)).not.toThrow();
    expect(countMeshNodes(model)).toBeGreaterThan(0);
    expect(existsSync(path(`out/${sheet}`))).toBe(true);
  }
});

test.each(["tr060", "csa-a23.3"] as const)("%s gives an order of studs too", async (method) => {
  const { order } = await checkSchedule(floor(row("A", 700))("floor.csv"), { methods: ["as3600", method] });
  expect(order).toMatchObject({ method, types: [{ columns: [{ name: "A" }] }] });
});

test("the example building gives its sheets, plans, drawings and order list, and a stale drawing goes", async () => {
  const path = scratch();
  const [table, forces] = ["columns.csv", "forces.csv"].map((file) => join(EXAMPLES, "building", file));
  const options = { forces, methods: ["ec2-2023"], out: path("out") } as const;
  const { columns, problems, order, lines } = await checkSchedule(table, options);
  expect([problems, lines?.checked.length, lines?.refused, order?.omitted]).toEqual([[], 58, [], []]);
  const failing = columns.filter(({ passes }) => !passes);
  expect(failing.length).toBeGreaterThan(order?.types.length ?? 0);
  expect(failing.filter(({ studType }) => !studType)).toEqual([]);
  expect(readdirSync(path("out/dxf"))).toEqual(order?.types.map(({ name }) => `${name}.dxf`));
  expect(readFileSync(path("out/index.html"), "utf8").match(/<circle r="17"/g)).toHaveLength(58);
  // 7.5 × 7.28 m at 1.35 × 8.75 + 1.5 × 3 kPa.
  expect(columns.find(({ name }) => name === "Story1 C8")?.actionKn).toBeCloseTo(890.66, 1);
  expect(readFileSync(path("out/sheets/story1-c8.html"), "utf8")).toMatch(
    /href="..\/index.html".*Foot of Story2 C8, line \d+/s,
  );

  writeFileSync(path("columns.csv"), [HEADER, row("A", 100)].join("\n"));
  await checkSchedule(path("columns.csv"), { methods, out: path("out") });
  expect([readdirSync(path("out/dxf")), existsSync(path("out/order.csv"))]).toEqual([[], false]);
});

test("a remark names its methods unless it holds for all, and a column without a verdict is no pass", async () => {
  const path = scratch({ "t.csv": `${HEADER};Drift (%)\n${row("A", 300)};\n${row("B", 300)};1` });
  const result = await checkSchedule(path("t.csv"), { methods: ["ec2", "aci318-19"] });
  expect(groupedRemarks(result, ({ cause }) => (cause ? [cause] : []))).toEqual([
    expect.stringMatching(/^B, by ec2: It does not count design.drift/),
  ]);
  expect(result.columns.at(-1)).toMatchObject({ name: "B", method: "ec2", passes: false, utilisation: null });
  expect(result.passes).toBe(false);
});
