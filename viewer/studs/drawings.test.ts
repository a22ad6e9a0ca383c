import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { designResistance } from "../../design/check.js";
import { studOrder, typeProposal } from "../../design/studs/order.js";
import { floorColumn, PAD, WALL_END } from "../../design/testing/floor.js";
import { scratch } from "../../model/testing/slab.js";
import type { Pair } from "../../model/types.js";
import { html } from "../sheet/markup.js";
import { typeDxf } from "./dxf.js";
import { orderCsv, orderSection } from "./order.js";

const PYTHON = "/usr/bin/python3";
const hasEzdxf = spawnSync(PYTHON, ["-c", "import ezdxf"]).status === 0;

const READER = `
import ezdxf, json, sys
def read(path):
    doc = ezdxf.readfile(path)
    audit, space = doc.audit(), doc.modelspace()
    figure = lambda dimension: next(e.dxf.text for e in dimension.virtual_entities() if e.dxftype() == "TEXT")
    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes], "units": doc.units,
        "studs": [[c.dxf.center.x, c.dxf.center.y, 2 * c.dxf.radius] for c in space.query('CIRCLE[layer=="STUDS"]')],
        "dimensions": [[d.get_measurement(), figure(d)] for d in space.query("DIMENSION")],
        "text": " ".join(t.plain_text() for t in space.query("TEXT")),
    }
print(json.dumps([read(path) for path in sys.argv[1:]]))`;

const NAME = 'Süd <b>"1"\n0\nEOF %%c';

describe.each([
  { method: "ec2", stock: "metric", unit: 1, code: 4 },
  { method: "aci318-19", stock: "us", unit: 25.4, code: 1 },
] as const)("$stock studs to $method", ({ method, stock, unit, code }) => {
  const column = (name: string, VEd: number, more = {}) =>
    floorColumn(name, [VEd], { "design.studs.stock": stock, ...more });
  const padAlone = designResistance(column("pad", 100, PAD).cases[0], method);
  const columns = [
    column(NAME, 820),
    column("B3", 830),
    column("edge", 420, { "column.position": "edge", "design.MEdx": 150 * (stock === "us" ? 1 : 0.6) }),
    column("opening", 750, { "slab.openings": [{ size: [200, 300], at: [450, 60] }] }),
    column("pad", 1.1 * (padAlone.applicable ? padAlone.resistanceKn : 0), PAD),
    ...(stock === "us" ? [] : [column("wall", 320, { ...WALL_END, "design.annex": "de" })]),
    column("round", 780, { "column.shape": "circle" }),
    column("drop", 1250, { "slab.drop": { size: 3000, depth: 100 } }),
  ];
  const order = studOrder(columns, method);

  test.skipIf(!hasEzdxf)("ezdxf finds no fault, the studs that were checked, and true dimensions", () => {
    expect(order.types.flatMap((type) => type.columns)).toHaveLength(columns.length);
    const path = scratch();
    const files = order.types.map((type) => path(`${type.name}.dxf`));
    for (const [k, type] of order.types.entries()) writeFileSync(files[k], typeDxf(order, type));
    const drawings = JSON.parse(spawnSync(PYTHON, ["-c", READER, ...files], { encoding: "utf8" }).stdout);
    for (const [k, type] of order.types.entries()) {
      const { faults, units, studs, dimensions } = drawings[k];
      expect({ faults, units }).toEqual({ faults: [], units: code });
      for (const member of columns.filter(({ name }) => type.columns.some((one) => one.name === name))) {
        const { legs = [], check, shearReinforcement } = typeProposal(member.cases[0], order, type);
        expect(check?.passes).toBe(true);
        expect(studs).toHaveLength(legs.length);
        const isDrawn = ([x, y]: Pair) => studs.some(([u, v]: Pair) => Math.hypot(u * unit - x, v * unit - y) < 0.1);
        expect(legs.filter((leg) => !isDrawn(leg))).toEqual([]);
        expect(studs[0][2] * unit).toBeCloseTo(shearReinforcement?.diameter ?? 0, 6);
      }
      expect(dimensions.length).toBeGreaterThan(10);
      for (const [measured, figure] of dimensions) {
        const parts = (figure as string).split(" ").map((part) => part.split("/").map(Number));
        const printed = parts.reduce((sum, [above, below = 1]) => sum + above / below, 0);
        expect(Math.abs(printed - measured)).toBeLessThan(stock === "us" ? 1 / 31 : 0.06);
      }
    }
    expect(drawings[0].text).toContain('Columns: Süd <b>"1" 0 EOF % %c, B3.');
  });

  test("the order list has every stud of every column", () => {
    const rows: Record<string, string>[] = parse(orderCsv(order), { columns: true, bom: true });
    const drawn = order.types.reduce((sum, { plan, columns }) => sum + plan.legs.length * columns.length, 0);
    expect(rows.reduce((sum, row) => sum + Number(row.rails) * Number(row.studs_per_rail), 0)).toBe(drawn);
    expect(rows[0]).toMatchObject(stock === "us" ? { height_in: "8.25", yield_ksi: "51" } : { height_mm: "205" });
  });

  test("the page draws every stud, and a column's name stays text", () => {
    const page = html`${orderSection(order)}`.text;
    expect(page.match(/<circle class="studs"/g)).toHaveLength(order.types.flatMap(({ plan }) => plan.legs).length);
    expect(page).not.toMatch(/<b>|NaN|undefined/);
  });
});
