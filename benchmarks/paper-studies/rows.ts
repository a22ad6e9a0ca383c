// The CSV files beside the page. A run replaces only its own rows, since the parts are too dear to run at once.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import Papa from "papaparse";
import { SOLVER_REVISION } from "../../analyses/results/revision.js";

/** What is run at once. `mesh` is a density, or "own" where a study sets its meshes. */
export type Batch = { part: string; law: "eder2010" | "default"; mesh: string };
export type Row = Batch & Record<string, string>;

export const readRows = (file: string): Row[] =>
  existsSync(file) ? parse(readFileSync(file, "utf8"), { columns: true }) : [];

/** Keeps the file in the order of `parts`. */
export function replaceRows(file: string, fresh: Row[], parts: string[]): void {
  if (fresh.length === 0) return;
  const [{ part, law, mesh }] = fresh;
  const others = readRows(file).filter((row) => row.part !== part || row.law !== law || row.mesh !== mesh);
  const stamped = fresh.map((row) => ({ ...row, solver_revision: String(SOLVER_REVISION) }));
  const rows = [...others, ...stamped].sort((a, b) => parts.indexOf(a.part) - parts.indexOf(b.part));
  writeFileSync(file, Papa.unparse(rows, { columns: Object.keys(stamped[0]), newline: "\n" }).concat("\n"));
}
