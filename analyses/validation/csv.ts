import { csvText } from "../../model/csv-writer.js";
import type { ValidationResult } from "./types.js";

export function rowsCsv({ rows }: ValidationResult): string {
  return csvText([
    [
      ...[
        "line",
        "series",
        "specimen",
        "method",
        "test_kn",
        "predicted_kn",
        "ratio",
        "mode",
        "rotation_mrad",
        "remarks",
      ],
      ...["kept_out", "assumed", "test_share", "share"],
    ],
    ...rows.map((row) => [
      ...[row.line, row.series, row.specimen, row.method, row.testKn, row.predictedKn, row.ratio, row.mode],
      ...[row.rotationMrad, row.cause ?? row.warnings.join(" ")],
      ...[row.keptOut, row.assumed, row.testShare, row.share].map((cell) => cell ?? null),
    ]),
  ]);
}

export function statisticsCsv({ statistics, series }: ValidationResult): string {
  const groups = [{ scope: "all", name: "", statistics }, ...series.map((group) => ({ scope: "series", ...group }))];
  const rows = groups.flatMap(({ scope, name, statistics }) =>
    Object.entries(statistics).map(([method, of]) => [
      scope,
      name,
      method,
      of.n,
      of.missing,
      of.mean,
      of.cov,
      of.fractile,
    ]),
  );
  return csvText([["scope", "series", "method", "n", "missing", "mean", "cov", "fractile_5"], ...rows]);
}
