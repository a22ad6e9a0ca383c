import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { punchfe, scratch, snapshot } from "../analyses/testing/runs.js";
import type { ValidationResult } from "../analyses/validation/types.js";
import { DEFAULT_METHODS } from "../analyses/validation/types.js";

const HEADER =
  "series,specimen,slab_shape,slab_mm,support_shape,support_mm,support_points,h_mm,d_mm,column_shape,c1_mm,rho_pct,fc_mpa,fy_mpa,v_test_kn";
const row = (series: string, name: string, load: number, fc = "27") =>
  `${series},${name},square,1500,circle,1400,8,200,160,square,200,1,${fc},550,${load}`;
const table = (...rows: string[]) => ({ "t.csv": [HEADER, ...rows].join("\n") });

/** 0.18 × 2 × 27^(1/3) × u1 × d */
const EC2_KN = 1.08 * (800 + 640 * Math.PI) * 0.16;

test("a bad row is reported by line while the rest give ratios and statistics by series", async () => {
  const cwd = scratch(table(row("A", "1", 400), row("A", "2", 500, "x"), row("A", "3", 600), row("B", "1", 500)));
  const { code, stdout, stderr } = await punchfe(cwd, "validate", "t.csv", "--method", "ec2,csct", "--json");
  const result: ValidationResult = JSON.parse(stdout);
  expect(code).toBe(2);
  expect(stderr).toContain("t.csv:3: fc_mpa");
  expect(result.rows).toHaveLength(6);
  expect(result.rows[0]).toMatchObject({
    specimen: "1",
    method: "ec2",
    testKn: 400,
    predictedKn: expect.closeTo(EC2_KN),
  });
  expect(result.statistics.ec2).toMatchObject({
    n: 3,
    mean: expect.closeTo(500 / EC2_KN, 6),
    cov: expect.closeTo(0.2, 6),
  });
  expect(result.series.map(({ name, statistics }) => [name, statistics.csct?.n])).toEqual([
    ["A", 2],
    ["B", 1],
  ]);
});

test("the tables hold no formula, and a folder of other files is left alone", async () => {
  const cwd = scratch(table(row("=1+1", "@x", 400), row("B", "1", 500)));
  const before = snapshot(cwd);
  expect(await punchfe(cwd, "validate", "t.csv", "--out", ".")).toMatchObject({ code: 2, stdout: "" });
  expect(snapshot(cwd)).toEqual(before);

  const { code, stdout } = await punchfe(cwd, "validate", "t.csv", "--series", "=", "--csv", "--out", "out");
  expect(code).toBe(0);
  expect(stdout).toBe(readFileSync(join(cwd, "out", "rows.csv"), "utf8"));
  const rows = parse(stdout, { columns: true });
  expect(rows).toHaveLength(DEFAULT_METHODS.length);
  expect(rows[0]).toMatchObject({ series: "'=1+1", specimen: "'@x", method: "ec2" });
  expect(readFileSync(join(cwd, "out", "statistics.csv"), "utf8")).toContain("series,'=1+1,ec2,1,0,");
});

test("a filter that matches nothing is refused", async () => {
  const ended = await punchfe(scratch(table(row("Tolf", "1", 400))), "validate", "t.csv", "--series", "Tolv");
  expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining('did you mean "Tolf"') });
});

test("fe gives mode and rotation, reuses its runs, and lists a row without a load with its cause", async () => {
  const cwd = scratch(table(row("A", "1", 400)));
  const mesh = ["--set", "mesh={layers: 2, sectors: 2, size: 150}", "--set", "column.type=plate", "--threads", "1"];
  const validate = (...more: string[]) => punchfe(cwd, "validate", "t.csv", "--method", "fe", ...mesh, ...more);
  const first = await validate("--json");
  const [result] = (JSON.parse(first.stdout) as ValidationResult).rows;
  const path = join(cwd, "results", "t-validation", result.folder ?? "", "summary.json");
  const { loadKn, mode, rotationMrad } = JSON.parse(readFileSync(path, "utf8")).failure;
  expect(first.code).toBe(0);
  expect(result).toMatchObject({ predictedKn: loadKn, mode, rotationMrad, ratio: 400 / loadKn });

  const finishedAt = statSync(path).mtimeMs;
  expect((await validate("--json")).stdout).toBe(first.stdout);
  expect(statSync(path).mtimeMs).toBe(finishedAt);

  const stopped = await validate("--set", "solver.maxSteps=1");
  expect(stopped).toMatchObject({ code: 1, stdout: expect.stringMatching(/No load, fe, A 1 \(line 2\): \w.*0 of 1/s) });
  expect(existsSync(path)).toBe(true);
});
