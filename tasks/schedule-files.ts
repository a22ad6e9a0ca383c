// A schedule's checks and the text of each of its files. It writes none itself, so it runs in a browser too.
import { basename } from "node:path";
import { byFallingUtilisation, checkColumn, uncheckedEntries } from "../analyses/schedule/column.js";
import { fileStems, SCHEDULE_PAGE, SCHEDULE_TABLE } from "../analyses/schedule/file-names.js";
import { scheduleMethods } from "../analyses/schedule/methods.js";
import { modelFile } from "../analyses/schedule/model-file.js";
import { scheduleOrder } from "../analyses/schedule/order.js";
import { scheduleCsv } from "../analyses/schedule/tables.js";
import type { ScheduleEntry, ScheduleResult } from "../analyses/schedule/types.js";
import { VERSION } from "../analyses/version.js";
import type { OrderOptions } from "../design/studs/order.js";
import type { CheckOptions } from "../design/types.js";
import type { ScheduledColumn } from "../model/schedule/column-list.js";
import { readSchedule, type Schedule, type ScheduleSource } from "../model/schedule/read.js";
import { withStockFor } from "../model/stud-catalogue.js";
import { columnSheet } from "../viewer/schedule/column-sheet.js";
import { schedulePage } from "../viewer/schedule/page.js";
import type { UnitSystem } from "../viewer/sheet/figures.js";
import { orderFiles } from "../viewer/studs/order.js";

export interface ScheduleSettings extends ScheduleSource, CheckOptions, OrderOptions {
  /** Writes a model file for each column too, under its governing load case. */
  models?: boolean;
  /** Of the pages, and of the studs unless `design.studs` says; `si` by default. */
  units?: UnitSystem;
  signal?: AbortSignal;
}

/** `file` is a path within the schedule's folder. */
export type FileWriter = (file: string, text: string) => void;

export interface PlannedSchedule {
  /** The files that depend on the table: sheets, models, the order list and drawings. */
  files: string[];
  /** Each sheet is written before the next column is begun. Without `write` none is made. */
  check(write?: FileWriter): Promise<ScheduleResult>;
}

/** How long a run may keep an interrupt waiting, in ms. */
const TURN = 100;

const withStock = (column: ScheduledColumn, units: UnitSystem): ScheduledColumn => ({
  ...column,
  cases: column.cases.map((loadCase) => ({ ...loadCase, model: withStockFor(loadCase.model, units) })),
});

function linesOf({ columns, noData }: Schedule, entries: ScheduleEntry[]): ScheduleResult["lines"] {
  const judged = new Set(entries.filter(({ utilisation }) => utilisation !== null).map(({ name }) => name));
  const lines = (isJudged: boolean): number[] =>
    columns.flatMap(({ name, lines }) => (judged.has(name) === isJudged ? lines : [])).sort((a, b) => a - b);
  return { checked: lines(true), refused: lines(false), noData };
}

/** Reads the table and orders the studs, which takes every column. */
export function planSchedule(table: string, settings: ScheduleSettings = {}): PlannedSchedule {
  const { models = false, units = "si", signal } = settings;
  const schedule = readSchedule(table, settings);
  const columns = schedule.columns.map((column) => withStock(column, units));
  const methods = scheduleMethods(columns, settings.methods);
  const sound = columns.filter(({ problems }) => problems.length === 0);
  const unsound = columns.filter(({ problems }) => problems.length > 0);
  const order = scheduleOrder(sound, unsound, methods, settings);
  const ofOrder = order ? orderFiles(order) : [];
  const ofColumns = fileStems(sound.map(({ name }) => name)).map((stem) => ({
    sheet: `sheets/${stem}.html`,
    model: models ? `models/${stem}.yaml` : null,
  }));

  function entriesOf(k: number, write?: FileWriter): ScheduleEntry[] {
    const checked = checkColumn(sound[k], methods, order);
    if (!write) return checked.entries;
    const { sheet, model } = ofColumns[k];
    write(sheet, columnSheet(checked, basename(table), units));
    if (model) {
      const { text, objection } = modelFile(checked.governing[0].loadCase);
      write(model, text);
      if (objection) for (const entry of checked.entries) entry.warnings.push(objection);
    }
    return checked.entries.map((entry) => ({ ...entry, sheet, model }));
  }

  async function check(write?: FileWriter): Promise<ScheduleResult> {
    const entries: ScheduleEntry[] = [];
    let lastTurn = 0;
    for (const k of sound.keys()) {
      if (Date.now() - lastTurn > TURN)
        lastTurn = await new Promise((resolve) => setTimeout(() => resolve(Date.now())));
      signal?.throwIfAborted();
      entries.push(...entriesOf(k, write));
    }
    const all = [...entries, ...unsound.flatMap((column) => uncheckedEntries(column, methods))].sort(
      byFallingUtilisation,
    );
    const result: ScheduleResult = {
      formatVersion: 1,
      version: VERSION,
      table: basename(table),
      columns: all,
      passes: all.every(({ passes }) => passes),
      problems: unsound.flatMap(({ problems }) => problems).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      lines: linesOf(schedule, entries),
      warnings: schedule.warnings,
      places: columns.flatMap(({ name, level, at }) => (at ? { name, level, atMm: at } : [])),
      order,
    };
    for (const [file, text] of ofOrder) write?.(file, text);
    write?.(SCHEDULE_TABLE, scheduleCsv(result));
    write?.(SCHEDULE_PAGE, schedulePage(result, units));
    return result;
  }

  const files = [
    ...ofColumns.flatMap(({ sheet, model }) => (model ? [sheet, model] : sheet)),
    ...ofOrder.map(([file]) => file),
  ];
  return { files, check };
}
