// Slabs with bolts, which were recalled and not read, and slabs with a footing's proportions.
import { join } from "node:path";
import { applyOverrides } from "../../model/overrides.js";
import { type ModelInput, resolveModel } from "../../model/resolve.js";
import { readSpecimens } from "../../model/specimens.js";
import { loadOf, modeOf, type Options, runCached } from "../connections/cases.js";
import { markdownTable } from "../pages.js";
import { readRows } from "../validation/tests.js";
import { shown } from "./sweeps.js";

type Row = Record<string, string>;

/** Square openings at the column's faces, as many as the row's note says. */
function openingsOf(row: Row): { size: number; at: [number, number] }[] {
  if (!row.opening_mm) return [];
  const size = Number(row.opening_mm);
  const out = Number(row.c1_mm) / 2 + Number(row.opening_gap_mm) + size / 2;
  // biome-ignore format: opposite faces first
  const places: [number, number][] = [[out, 0], [-out, 0], [0, out], [0, -out]];
  return places.slice(0, row.note.includes("four") ? 4 : 2).map((at) => ({ size, at }));
}

/** The bars' diameter, the bottom bars and the held corners are those of the rows' `detailing`. */
function boltedSlab(row: Row): ModelInput {
  const value = (column: string): number => Number(row[column]);
  const bolts = { diameter: value("stud_mm"), fy: value("fyw_mpa"), first: value("s0_mm"), spacing: value("s1_mm") };
  return {
    name: row.specimen,
    slab: { size: value("slab_mm"), thickness: value("h_mm"), openings: openingsOf(row) },
    column: { size: value("c1_mm") },
    support: { size: value("support_mm"), lift: false },
    concrete: { fc: value("fc_mpa") },
    reinforcement: {
      fy: value("fy_mpa"),
      tension: { diameter: 11.3, ratio: value("rho_pct") / 100, depth: value("d_mm") },
      compression: { diameter: 11.3, spacing: 200, cover: 20 },
    },
    shearReinforcement: row.rails
      ? { type: "bolts", layout: "cruciform", perRing: value("rails"), rings: value("studs_per_rail"), ...bolts }
      : null,
  };
}

export async function testsTable(options: Options & { data: string }): Promise<string> {
  const bolted = readRows(options.data, "recalled-tests.csv").filter(({ family }) => family === "bolts");
  const squat = "squat-slab-tests.csv";
  const rows = [...bolted, ...readRows(options.data, squat)];
  const inputs = [
    ...bolted.map(boltedSlab),
    ...readSpecimens(join(options.data, squat)).specimens.map(({ input }) => input),
  ];
  const models = inputs.map((input) => resolveModel(applyOverrides(input, { "mesh.density": options.mesh })));
  const runs = await runCached(options, models);
  const cells = rows.map((row, k) => [
    row.specimen,
    `${row.v_test_kn} ${row.note?.match(/punching|flexure/)?.[0] ?? "punching"}`,
    `${shown(loadOf(runs[k]))} ${modeOf(runs[k])}`,
    shown(Number(row.v_test_kn) / loadOf(runs[k]), 2),
  ]);
  return markdownTable(["Slab", "Test, kN", "Analysis", "Ratio"], cells);
}
