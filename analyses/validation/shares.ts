// What a slab carries of its control's load, in the test and by each method. It is free of a series' common errors.
import { max, mean } from "d3-array";
import type { Specimen } from "../../model/specimens.js";
import { groupBy } from "./statistics.js";
import type { ValidationResult, ValidationRow } from "./types.js";

/** A row whose control was not predicted has no share of its own. */
export function withShares(rows: ValidationRow[], specimens: Specimen[]): ValidationRow[] {
  const controls = new Map(specimens.map(({ line, control }) => [line, control]));
  const loads = new Map(rows.map(({ line, method, predictedKn }) => [`${line} ${method}`, predictedKn]));
  return rows.map((row) => {
    const control = controls.get(row.line);
    if (!control) return row;
    const controlKn = loads.get(`${control.line} ${row.method}`);
    const share = row.predictedKn !== null && controlKn ? row.predictedKn / controlKn : null;
    return { ...row, testShare: control.share, share };
  });
}

export function shareErrors(rows: ValidationRow[]): ValidationResult["shares"] {
  const errors = rows.flatMap(({ method, share, testShare }) =>
    share == null || testShare === undefined ? [] : { method, error: Math.abs(share - testShare) },
  );
  if (errors.length === 0) return undefined;
  const summary = (own: number[]) => ({ n: own.length, meanError: mean(own) ?? 0, largestError: max(own) ?? 0 });
  return Object.fromEntries(
    groupBy(errors, ({ method }) => method).map(([method, own]) => [method, summary(own.map(({ error }) => error))]),
  );
}
