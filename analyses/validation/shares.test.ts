import { expect, test } from "vitest";
import { resolveModel } from "../../model/resolve.js";
import { readSpecimens } from "../../model/specimens.js";
import { scratch } from "../../model/testing/slab.js";
import { validateTable } from "./validate.js";

const PLAIN = {
  ...{ series: "Made up", specimen: "A", slab_shape: "square", slab_mm: 2000, support_shape: "square" },
  ...{ support_mm: 1800, support_points: 0, h_mm: 160, d_mm: 130, column_shape: "square", c1_mm: 200 },
  ...{ rho_pct: 1.2, fc_mpa: 30, fy_mpa: 550, v_test_kn: 400 },
};

function table(...rows: object[]) {
  const columns = [...new Set([PLAIN, ...rows].flatMap(Object.keys))];
  const lines = rows.map((row) => columns.map((column) => ({ ...PLAIN, ...row })[column] ?? ""));
  return scratch({ "t.csv": [columns, ...lines].map((line) => line.join(",")).join("\n") })("t.csv");
}

const modelOf = (row) => resolveModel(readSpecimens(table(row)).specimens[0].input);

test("an edge or corner slab is read as it was cast", () => {
  const edge = { position: "edge", support_shape: "three sides", slab2_mm: 1200, m_test_knm: 100 };
  expect(modelOf({ ...edge, opening_mm: 100, opening_place: "side face", opening_gap_mm: 50 })).toMatchObject({
    slab: { size: [2200, 2000], openings: [{ at: [0, 200] }] },
    support: { size: [2000, 1800], lift: false },
    load: { eccentricity: [250, 0] },
    reinforcement: { compression: { x: { depth: 30 } } },
  });
  expect(modelOf({ ...edge, position: "corner", support_shape: "two sides", m2_test_knm: 60 })).toMatchObject({
    slab: { size: [2200, 3800] },
    load: { eccentricity: [250, 150] },
  });
});

test("a cell may be empty only where the row says that it assumes, and an opening needs its place", () => {
  const { specimens, problems } = readSpecimens(
    table({ fy_mpa: "" }, { fy_mpa: "", assumed: "fy unknown" }, { opening_mm: 100 }, { share_of_control: 0.5 }),
  );
  expect(problems.map(({ field }) => field)).toEqual(["fy_mpa", "opening_mm", "share_of_control"]);
  expect(specimens).toMatchObject([{ assumed: "fy unknown; taken: fy = 500 MPa" }]);
});

test("shares are of the control's load, and recalled rows and lower bounds are in no statistic", async () => {
  const holes = { opening_mm: 200, opening_centres_mm: "200 0;-200 0", share_of_control: 0.6, v_test_kn: 240 };
  const file = table({ share_of_control: 1 }, holes, { assumed: "recalled" }, { v_is_lower_bound: 1 });
  const { rows, statistics, recalled, shares } = await validateTable(file, { methods: ["aci318"] });
  // The openings' tangents take two sides of the square perimeter.
  expect(rows[1]).toMatchObject({ testShare: 0.6, share: expect.closeTo(0.5, 6) });
  expect(shares.aci318).toMatchObject({ n: 1, meanError: expect.closeTo(0.1, 6) });
  expect(rows.map(({ keptOut }) => keptOut)).toEqual([undefined, undefined, "recalled", "lower bound"]);
  expect([statistics.aci318.n, recalled[0].statistics.aci318.n]).toEqual([2, 1]);
});
