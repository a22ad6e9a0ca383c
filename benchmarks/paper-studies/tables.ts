// The CSV files beside the page. Each part replaces its own rows, since the parts are too dear to run at once.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import Papa from "papaparse";
import { markdownTable } from "../pages.js";

export type Row = { part: string } & Record<string, string>;

/** Returns all the rows of the file, in the order of `parts`. */
export function replaceRows(file: string, fresh: Row[], parts: string[]): Row[] {
  const earlier: Row[] = existsSync(file) ? parse(readFileSync(file, "utf8"), { columns: true }) : [];
  const rows = [...earlier.filter(({ part }) => part !== fresh[0].part), ...fresh].sort(
    (a, b) => parts.indexOf(a.part) - parts.indexOf(b.part),
  );
  const columns = Object.keys(fresh[0]);
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
  writeFileSync(file, Papa.unparse(lines, { newline: "\n" }).concat("\n"));
  return rows;
}

export function findingsSection(rows: Row[]): string {
  const cells = rows.map(({ part, paper, ours, reproduced, mesh }) => [
    `[${paper}](images/${part}-curves.svg)`,
    ours,
    reproduced === "true" ? "yes" : "**no**",
    mesh,
  ]);
  const count = rows.filter(({ reproduced }) => reproduced === "true").length;
  const table = markdownTable(["The paper found", "punchfe", "Reproduced", "Mesh"], cells);
  return `${count} of the ${rows.length} findings are reproduced.\n\n${table}`;
}

export function fitsSection(rows: Row[]): string {
  const cells = rows.map((row) => [
    `${row.slab}, ${row.role}`,
    row.beta,
    `${row.load_kn} ${row.mode === "punching" ? "" : `(${row.mode})`}`.trim(),
    ...[row.test_kn, row.off_test_pct, row.paper_kn, row.mesh],
  ]);
  return markdownTable(["Slab", "β", "Load, kN", "Test", "Off, %", "Paper", "Mesh"], cells);
}
