// A schedule's folder: its result, a table, a page, and a sheet and perhaps a model for each column.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { InputError, unlessRefused } from "../../model/errors.js";
import { writeAtomically } from "../results/atomic.js";
import { claimFolder, contents, defaultFolder, describeFiles, makeFolder } from "../results/folder.js";
import type { Lock } from "../results/lock.js";
import { readRecord, writeRecord } from "../results/record.js";
import { SCHEDULE_PAGE, SCHEDULE_TABLE } from "./file-names.js";
import type { ScheduleResult } from "./types.js";

const RESULT_FILE = "schedule.json";
const COLUMN_FILE = /^(sheets\/[^/\\]+\.html|models\/[^/\\]+\.yaml|dxf\/[^/\\]+\.dxf|order\.csv)$/;
/** A model file ends with the digest of what is above it, which tells whether someone has edited it since. */
const SEAL = "# Written by punchfe schedule: ";

const sealed = (text: string): string =>
  `${text}${SEAL}${createHash("sha256").update(text).digest("hex").slice(0, 16)}\n`;

function isEdited(file: string): boolean {
  if (!existsSync(file)) return false;
  const text = readFileSync(file, "utf8");
  return text !== sealed(text.slice(0, text.lastIndexOf(SEAL)));
}

/** While the folder is being written, its result is only a list of the files that it may hold. */
type Stored = Partial<ScheduleResult> & { files?: string[] };

const storedResult = (folder: string): Stored | null => readRecord<Stored>(join(folder, RESULT_FILE), ["table"]);

function storedFiles(folder: string): string[] {
  const { files, columns, order } = unlessRefused(() => storedResult(folder)) ?? {};
  const listed = Array.isArray(columns) ? columns.flatMap((entry) => [entry?.sheet, entry?.model]) : [files].flat();
  const drawings = Array.isArray(order?.types) ? order.types.map((type) => `dxf/${type?.name}.dxf`) : [];
  return [...new Set([...listed, ...drawings, drawings.length > 0 && "order.csv"])].filter(
    (file): file is string => typeof file === "string" && COLUMN_FILE.test(file),
  );
}

/** A folder may be written again for the same table, unless a model in it would be lost. */
function objection(folder: string, table: string, wanted: string[] = []): string | null {
  const stored = storedResult(folder);
  if (!stored) return describeFiles(contents(folder));
  if (stored.table !== basename(table)) return `the checks of another schedule (${stored.table})`;
  const own = new Set(storedFiles(folder));
  const foreign = wanted.filter(
    (file) => /^(dxf|order)/.test(file) && !own.has(file) && existsSync(join(folder, file)),
  );
  if (foreign.length > 0) return describeFiles(foreign);
  const edited = wanted.find((file) => file.startsWith("models/") && isEdited(join(folder, file)));
  return edited ? `a model that has been edited (${edited})` : null;
}

export function defaultScheduleFolder(table: string): string {
  return defaultFolder(
    parse(table).name,
    (folder) => unlessRefused(() => storedResult(folder))?.table === basename(table),
  );
}

export class ScheduleFolder {
  private constructor(
    private readonly path: string,
    private readonly lock: Lock,
  ) {}

  /** `files` are those to come, and `inputs` begin with the table. An earlier call's files are removed first, so that no stale sheet stays. */
  static async claim(path: string, inputs: string[], files: string[], force: boolean): Promise<ScheduleFolder> {
    const [table] = inputs;
    const own = [SCHEDULE_TABLE, "order.csv"].map((file) => join(path, file)).filter(existsSync);
    const replaced = inputs.find((input) => own.some((file) => realpathSync(file) === realpathSync(input)));
    if (replaced)
      throw new InputError({ field: "--out", cause: `the result would replace ${replaced}; choose another folder` });
    const folder = new ScheduleFolder(path, await claimFolder(path, () => objection(path, table, files), force));
    try {
      const earlier = storedFiles(path).filter((file) => !file.startsWith("models/") || !isEdited(join(path, file)));
      for (const file of [SCHEDULE_PAGE, SCHEDULE_TABLE, ...earlier]) rmSync(join(path, file), { force: true });
      const unfinished = { formatVersion: 1, table: basename(table), files };
      writeRecord(join(path, RESULT_FILE), unfinished);
      for (const name of new Set(files.map((file) => parse(file).dir))) makeFolder(join(path, name));
      return folder;
    } catch (error) {
      folder.release();
      throw error;
    }
  }

  write(file: string, text: string): void {
    writeAtomically(join(this.path, file), file.startsWith("models/") ? sealed(text) : text);
  }

  writeResult(result: ScheduleResult): void {
    writeRecord(join(this.path, RESULT_FILE), result);
  }

  release(): void {
    this.lock.release();
  }
}
