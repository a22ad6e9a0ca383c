// A schedule checked into a folder.
import { ScheduleFolder } from "../analyses/schedule/folder.js";
import type { ScheduleResult } from "../analyses/schedule/types.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError, refuseUnknownWord } from "../model/errors.js";
import { UNIT_SYSTEMS } from "../viewer/sheet/figures.js";
import { planSchedule, type ScheduleSettings } from "./schedule-files.js";

export interface ScheduleOptions extends ScheduleSettings {
  /** The folder for the table, the page, the order list, the drawings and each column's sheet. Without it nothing is written. */
  out?: string;
  /** Writes into `out` although it holds something else. Only files of punchfe's names are replaced. */
  force?: boolean;
}

/**
 * Checks every column of a CSV file or workbook by each method, under each of its load cases. A bad row is listed in
 * `problems` and its column does not pass; the rest go on.
 */
export async function checkSchedule(table: string, options: ScheduleOptions = {}): Promise<ScheduleResult> {
  checkArgument("table", table, "path");
  const pathOrSection = (value: unknown) => (typeof value === "string" ? "path" : "section");
  checkOptions(options, {
    out: "path",
    methods: "texts",
    base: pathOrSection(options?.base),
    set: "section",
    sheet: "text",
    ignore: "texts",
    forces: "path",
    forcesFormat: pathOrSection(options?.forcesFormat),
    forcesSheet: "text",
    cases: "texts",
    extraSteel: "number",
    models: "flag",
    force: "flag",
    signal: "signal",
  });
  const { out, forces, force = false } = options;
  refuseUnknownWord("units", options.units, UNIT_SYSTEMS);
  refuseUnknownWord("envelopes", options.envelopes, ["refuse", "safe"]);
  if (options.models && out === undefined) throw new InputError({ field: "models", cause: "needs a folder; give out" });
  const { files, check } = planSchedule(table, options);
  if (out === undefined) return check();
  const folder = await ScheduleFolder.claim(out, [table, ...(forces ? [forces] : [])], files, force);
  try {
    const result = await check((file, text) => folder.write(file, text));
    folder.writeResult(result);
    return result;
  } finally {
    folder.release();
  }
}
