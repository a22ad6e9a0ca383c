import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../model/errors.js";

function hasMark(file: string, mark: string): boolean {
  const start = Buffer.alloc(200);
  const descriptor = openSync(file, "r");
  try {
    return start.subarray(0, readSync(descriptor, start)).includes(mark);
  } finally {
    closeSync(descriptor);
  }
}

/** A file may be replaced only if it is empty, or has near its start the `mark` that punchfe gives to its `kind`. */
export function refuseUnlessOwn(file: string, kind: string, mark: string): void {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  if (!existsSync(dirname(file))) throw refuse("cannot be written: its folder does not exist");
  if (!existsSync(file)) return;
  const stats = statSync(file);
  if (!stats.isFile()) throw refuse(`is not a file; give the ${kind}'s file name`);
  if (stats.size > 0 && !hasMark(file, mark)) {
    throw refuse(`exists and is not a ${kind} as punchfe wrote it; move it, or choose another name`);
  }
}
