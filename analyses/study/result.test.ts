import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvText } from "../../model/csv-writer.js";
import { resultOf } from "../testing/studies.js";
import { remarks, studyCsv } from "./tables.js";

test("a mesh study gives the change between its two finest meshes, if every mesh gave a load", () => {
  const study = { vary: { "mesh.layers": [4, 2, 3] } };
  // biome-ignore format: one case a pair
  const text = (finest: number | null) => remarks(resultOf(study, [[400, finest], [200, 700], [300, 500]])).join();
  expect(text(490)).toMatch(/from mesh.layers = 3 .* to mesh.layers = 4 .* by -2\.0 %/);
  expect(text(null)).not.toContain("refinement");
});

test("cases that differ in more than their mesh are no mesh study", () => {
  // biome-ignore format: one case a pair
  expect(resultOf({ vary: { "slab.thickness": [200, 250] } }, [[100, 500], [200, 600]]).meshChanges).toEqual([]);
});

test("text stays text in the table", () => {
  const name = '=HYPERLINK("x"),<script>';
  // biome-ignore format: one case a pair
  const result = resultOf({ name, notes: name, cases: [{ name }, {}] }, [[1, 500], [1, null]]);
  expect(parse(studyCsv(result), { columns: true })).toMatchObject([
    { case: `'${name}`, load_kn: "500" },
    { status: "error", load_kn: "", message: "<b>died" },
  ]);
});

test("no text starts a formula, whichever separator a spreadsheet splits on", () => {
  const text = fc.string({ unit: fc.constantFrom(..."=+-@ \t\r\n;,\"'a1") });
  const property = fc.property(text, (value) => {
    const [[, cell]] = parse(csvText([["x", value]]), { record_delimiter: "\n" });
    expect(cell.replaceAll("'", "")).toBe(value.replaceAll("'", ""));
    for (const part of cell.split(/[;\t\r\n]/)) expect(part).not.toMatch(/^[\s"]*[=+\-@]/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(csvText([[-1.5]])).toBe("-1.5\n");
});
