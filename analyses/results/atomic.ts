import { randomBytes } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { retryifySync } from "stubborn-utils";
import { AnalysisError, errorCode, systemCause } from "../errors.js";

/** Ends the name of a file that is being written; one that stays was left by a killed process. */
export const TEMPORARY_SUFFIX = /\.[0-9a-f]{8}\.tmp$/;

/** What Windows answers while a reader, a virus scanner or an indexer holds a file. */
const HELD = ["EPERM", "EACCES", "EBUSY"];
const isRetriable = (error: unknown): boolean => HELD.includes(errorCode(error));

const onceReleased = (change: () => void): void => retryifySync(change, { isRetriable })({ timeout: 3000 })();

export function removeFile(path: string): void {
  onceReleased(() => rmSync(path, { force: true }));
}

/**
 * Readers see the old file or the new one, never a part. A `durable` file also survives a power cut. It calls Node
 * alone: write-file-atomic renames a file that a full disk cut short, and atomically repeats a script's Ctrl-C.
 */
export function writeAtomically(path: string, content: string | Uint8Array[], durable = false): void {
  const temporary = `${path}.${randomBytes(4).toString("hex")}.tmp`;
  let opened = false;
  try {
    const descriptor = openSync(temporary, "wx");
    opened = true;
    try {
      for (const chunk of [content].flat()) writeFileSync(descriptor, chunk);
      if (durable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    onceReleased(() => renameSync(temporary, path));
  } catch (error) {
    if (opened) rmSync(temporary, { force: true });
    throw new AnalysisError(`Cannot write ${path}: ${systemCause(error)}`, { cause: error });
  }
}
