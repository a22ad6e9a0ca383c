// The published tests, by family, as models with the default laws.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { applyOverrides } from "../../model/overrides.js";
import { readModel } from "../../model/read.js";
import { resolveModel } from "../../model/resolve.js";
import { readSpecimens } from "../../model/specimens.js";
import type { Model } from "../../model/types.js";
import { ROOT } from "../pages.js";

type Settings = Record<string, unknown>;
type Row = Record<string, string>;

export interface Test {
  series: string;
  specimen: string;
  /** Null for a layout that was never tested. */
  testKn: number | null;
  rotationMrad: number | null;
  /** The slab did not punch. */
  isLowerBound: boolean;
  /** What was not read from a source. */
  assumed: string;
  /** Its row of the table. */
  row?: Row;
  model(set?: Settings): Model;
}

/** Chosen before the default law was written, and never run in a search for its form or constants. */
const SET_ASIDE = [
  "Forssell & Holmberg",
  "Hallgren",
  "Manterola",
  "Ozden",
  "Ramdane",
  "Swamy & Ali",
  "Tolf",
  "Yooprasertchai 2021",
  "Matthys",
  "Banthia",
];

export const isSetAside = ({ series }: Test): boolean => SET_ASIDE.includes(series);

export const readRows = (data: string, file: string): Row[] => parse(readFileSync(join(data, file)), { columns: true });

const numberOrNull = (cell: string | undefined): number | null => (cell ? Number(cell) : null);

function testOf(row: Row, input: unknown): Test {
  return {
    series: row.series,
    specimen: row.specimen,
    testKn: Number(row.v_test_kn),
    rotationMrad: numberOrNull(row.psi_mrad),
    isLowerBound: row.v_is_lower_bound === "1",
    assumed: row.assumed ?? "",
    row,
    model: (set = {}) => resolveModel(applyOverrides(input, set)),
  };
}

/** The rows of a table that `punchfe validate` reads, with whatever else their other columns say. */
function tableTests(
  data: string,
  file: string,
  more: (row: Row) => Settings = () => ({}),
  isWanted: (row: Row) => boolean = () => true,
): Test[] {
  const { specimens, problems } = readSpecimens(join(data, file));
  return readRows(data, file).flatMap((row, k) => {
    if (!isWanted(row)) return [];
    const [specimen, problem] = [specimens, problems].map((own) => own.findIndex(({ line }) => line === k + 2));
    if (specimen < 0) throw new Error(`${file}, line ${k + 2}: ${problems[problem].cause}`);
    const { input, assumed = "" } = specimens[specimen];
    return { ...testOf(row, applyOverrides(input, more(row))), assumed };
  });
}

/** With their controls, each of which comes before its slabs. */
export const openingTests = (data: string): Test[] => tableTests(data, "opening-tests.csv");

/** Twelve tie rods held each slab down, and each had a stub on both faces. */
export const momentTests = (data: string): Test[] =>
  tableTests(data, "eccentric-tests.csv", () => ({
    "column.above": 120,
    "support.control": "displacement",
    "support.lift": true,
  }));

/** El-Salakawy replaced the bars that an opening cut. Two rows with bolts and openings say neither where nor how many. */
export const recalledTests = (data: string): Test[] =>
  tableTests(
    data,
    "recalled-tests.csv",
    (row) => (row.opening_place ? { "slab.openings.0.trimmers": "replace" } : {}),
    (row) => !row.opening_mm || row.opening_place !== "",
  );

export function plainTests(data: string): Test[] {
  const rotations = readRows(data, "marzouk-1991-rotations.csv");
  return ["slab-tests.csv", "more-slab-tests.csv"]
    .flatMap((file) => tableTests(data, file))
    .map((test) => {
      const listed = test.series.startsWith("Marzouk") && rotations.find(({ id }) => id === test.specimen);
      return listed ? { ...test, rotationMrad: numberOrNull(listed.psi_u_mrad) } : test;
    });
}

/** One layer of bars lies on the other, about their mean depth. The studs reach the top of the outer one. */
export function studTests(data: string): Test[] {
  const diameter = 20;
  const layer = (row: Row, side: number): Settings => ({ depth: Number(row.d_mm) + (side * diameter) / 2 });
  return tableTests(data, "stud-tests.csv", (row) => ({
    "reinforcement.tension": { diameter, spacing: 100, x: layer(row, 1), y: layer(row, -1) },
    "reinforcement.compression": { diameter: 10, spacing: 100, cover: 20 },
  }));
}

/** Layouts that no test has, in the slab of one that does: too few studs, too short a zone, and one more of each. */
export function studLayouts(data: string): Test[] {
  const slab = named(studTests(data), "PL7");
  const layouts: Record<string, Settings> = {
    "Light: 5 rings of 8 × 8 mm": { diameter: 8, perRing: 8, rings: 5 },
    "Short: 2 rings of 16 × 14 mm": { rings: 2 },
    "5 rings of 12 × 10 mm": { diameter: 10, perRing: 12, rings: 5 },
    "3 rings of 16 × 14 mm": { rings: 3 },
  };
  return Object.entries(layouts).map(([specimen, studs]) => {
    const own = Object.fromEntries(Object.entries(studs).map(([key, value]) => [`shearReinforcement.${key}`, value]));
    const model = (set?: Settings): Model => slab.model({ ...own, name: specimen, measured: null, ...set });
    return { ...slab, series: "Untested", specimen, testKn: null, rotationMrad: null, assumed: "", model };
  });
}

export function frpTests(data: string): Test[] {
  return readRows(data, "frp-tests.csv").map((row) => {
    // One series gives its ratio on the whole depth, and notes it on d.
    const ratio = `${/on d it is ([\d.]+)/.exec(row.note)?.[1] ?? row.rho_pct} %`;
    const bars = row.ffu_mpa ? { type: "frp", fu: row.ffu_mpa } : { fy: row.fy_mpa };
    return testOf(row, {
      name: `${row.series} ${row.specimen}`,
      slab: { shape: row.slab_shape, size: row.slab_mm, thickness: row.h_mm },
      column: { shape: row.column_shape, size: row.c1_mm },
      support: { shape: row.support_shape, size: row.support_mm, points: Number(row.support_points) },
      concrete: { fc: row.fc_mpa },
      reinforcement: { ...bars, Es: `${row.e_gpa} GPa`, tension: { ratio, spacing: row.spacing_mm, depth: row.d_mm } },
    });
  });
}

/** Of both tables, without their controls, which have steel bars. */
export const frpSlabs = (data: string): Test[] =>
  [...frpTests(data), ...tableTests(data, "more-frp-tests.csv")].filter(
    (test) => test.model().reinforcement.type === "frp",
  );

/** The slabs of Eder et al. (2010). Corley and Hawkins' have the strength that the databases of tests give them. */
export function shearheadTests(): Test[] {
  const corley = {
    series: "Corley & Hawkins",
    fc: 20,
    control: "displacement",
    assumed: "equal displacements; the arms' section and origin",
  };
  const slabs = {
    bn1: corley,
    bh2: corley,
    bh3: corley,
    h1: { series: "Eder", fc: 38, control: "force", assumed: "channel walls; equal forces" },
  };
  return Object.entries(slabs).map(([file, { series, fc, control, assumed }]) => {
    const model = (set?: Settings): Model =>
      readModel(join(ROOT, "examples", `${file}.yaml`), {
        concrete: { fc },
        solver: null,
        "mesh.layers": null,
        "support.control": control,
        ...set,
      });
    const { name, measured } = model();
    return {
      series,
      specimen: name,
      testKn: measured?.loadKn ?? null,
      rotationMrad: null,
      isLowerBound: false,
      assumed,
      model,
    };
  });
}

export function named(tests: Test[], specimen: string): Test {
  const found = tests.find((test) => test.specimen === specimen);
  if (!found) throw new Error(`--data: the tables have no specimen ${specimen}`);
  return found;
}
