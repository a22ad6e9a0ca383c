// A schedule with its pages: the analyses check each column, and its sheet is written before the next is begun.
import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import { byFallingUtilisation, checkColumn, uncheckedEntries } from "../analyses/schedule/column.js";
import { fileStems, SCHEDULE_PAGE, ScheduleFolder } from "../analyses/schedule/folder.js";
import { scheduleMethods } from "../analyses/schedule/methods.js";
import { modelFile } from "../analyses/schedule/model-file.js";
import type { ScheduleEntry, ScheduleResult } from "../analyses/schedule/types.js";
import { VERSION } from "../analyses/version.js";
import type { CheckOptions } from "../design/types.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError, refuseUnknownWord } from "../model/errors.js";
import { readSchedule, type ScheduleSource } from "../model/schedule/read.js";
import { columnSheet, schedulePage } from "../viewer/schedule/pages.js";
import { UNIT_SYSTEMS, type UnitSystem } from "../viewer/sheet/figures.js";

export interface ScheduleOptions extends ScheduleSource, CheckOptions {
  /** The folder for the table, the page and each column's sheet. Without it nothing is written. */
  out?: string;
  /** Writes a model file for each column too, under its governing load case. */
  models?: boolean;
  /** Of the pages; `si` by default. */
  units?: UnitSystem;
  /** Writes into `out` although it holds something else. Only files of punchfe's names are replaced. */
  force?: boolean;
  signal?: AbortSignal;
}

/**
 * Checks every column of a CSV file or workbook by each method, under each of its load cases. A bad row is listed in
 * `problems` and its column does not pass; the rest go on.
 */
export async function checkSchedule(table: string, options: ScheduleOptions = {}): Promise<ScheduleResult> {
  checkArgument("table", table, "path");
  const base = typeof options?.base === "string" ? "path" : "section";
  checkOptions(options, {
    out: "path",
    methods: "texts",
    base,
    set: "section",
    sheet: "text",
    ignore: "texts",
    models: "flag",
    force: "flag",
    signal: "signal",
  });
  const { out, models = false, units = "si", force = false, signal } = options;
  refuseUnknownWord("units", units, UNIT_SYSTEMS);
  if (models && out === undefined) throw new InputError({ field: "models", cause: "needs a folder; give out" });
  const { columns, noData, warnings } = readSchedule(table, options);
  const methods = scheduleMethods(columns, options.methods);
  const sound = columns.filter(({ problems }) => problems.length === 0);
  const files = fileStems(sound.map(({ name }) => name)).map((stem) => ({
    sheet: out === undefined ? null : `sheets/${stem}.html`,
    model: models ? `models/${stem}.yaml` : null,
  }));
  const paths = files.flatMap(({ sheet, model }) => [sheet ?? [], model ?? []].flat());
  const folder = out === undefined ? undefined : await ScheduleFolder.claim(out, table, paths, force);
  try {
    const entries: ScheduleEntry[] = [];
    for (const [k, column] of sound.entries()) {
      // Lets an abort through.
      await setImmediate();
      signal?.throwIfAborted();
      const checked = checkColumn(column, methods);
      const { sheet, model } = files[k];
      if (sheet) folder?.write(sheet, columnSheet(checked, basename(table), units));
      if (model) {
        const { text, objection } = modelFile(checked.governing[0].loadCase);
        folder?.writeModel(model, text);
        if (objection) for (const entry of checked.entries) entry.warnings.push(objection);
      }
      entries.push(...checked.entries.map((entry) => ({ ...entry, sheet, model })));
    }
    const unchecked = columns.flatMap((column) =>
      column.problems.length > 0 ? uncheckedEntries(column, methods) : [],
    );
    const all = [...entries, ...unchecked].sort(byFallingUtilisation);
    const judged = new Set(entries.filter(({ utilisation }) => utilisation !== null).map(({ name }) => name));
    const linesOf = (isJudged: boolean): number[] =>
      columns.flatMap(({ name, lines }) => (judged.has(name) === isJudged ? lines : [])).sort((a, b) => a - b);
    const result: ScheduleResult = {
      formatVersion: 1,
      version: VERSION,
      table: basename(table),
      columns: all,
      passes: all.every(({ passes }) => passes),
      problems: columns.flatMap(({ problems }) => problems).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      lines: { checked: linesOf(true), refused: linesOf(false), noData },
      warnings,
    };
    folder?.write(SCHEDULE_PAGE, schedulePage(result, units));
    folder?.writeResult(result);
    return result;
  } finally {
    folder?.release();
  }
}
