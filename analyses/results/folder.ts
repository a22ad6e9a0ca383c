// Decides whether an output folder may be written, and takes it.
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../model/errors.js";
import { systemCause } from "../errors.js";
import { TEMPORARY_SUFFIX } from "./atomic.js";
import { folderName } from "./folder-name.js";
import { isLocked, LOCK_FILE, type Lock, lockFolder } from "./lock.js";

export const RESULTS_FOLDER = "results";

/** What file managers and network file systems leave behind. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\.nfs[0-9a-f]+)$/i;

const REMEDY = "Choose another folder, or add --force to replace punchfe's files in it";

/** Says what a folder holds that would be lost or mixed up with the new results, or null if there is nothing. */
export type Objection = (folder: string) => string | null;

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The entries of a folder, without locks, half-written files and litter. */
export function contents(folder: string): string[] {
  const isLeftover = (name: string): boolean => [LOCK_FILE, TEMPORARY_SUFFIX, LITTER].some((kind) => kind.test(name));
  return readdirSync(folder).filter((name) => !isLeftover(name));
}

export function describeFiles(names: string[]): string {
  return `other files (${names.slice(0, 3).join(", ")}${names.length > 3 ? ", …" : ""})`;
}

/** Of results/name, results/name-2, …: the first that `fits`, or else the first that is not there or empty. */
export function defaultFolder(name: string, fits: (folder: string) => boolean): string {
  const base = join(RESULTS_FOLDER, folderName(name));
  const count = 1 + (isFolder(RESULTS_FOLDER) ? readdirSync(RESULTS_FOLDER).length : 0);
  const folders = Array.from({ length: count }, (_, index) => (index === 0 ? base : `${base}-${index + 1}`));
  const isFree = (folder: string): boolean =>
    !existsSync(folder) || (isFolder(folder) && contents(folder).length === 0 && !isLocked(folder));
  return folders.find((folder) => isFolder(folder) && fits(folder)) ?? folders.find(isFree) ?? base;
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const cause = existsSync(folder) ? "it is a file" : systemCause(error);
    throw new InputError({ field: "--out", cause: `cannot use ${folder} as a folder: ${cause}` });
  }
}

/** Makes and locks the folder. Unless `force` is set, one that draws an objection is refused and left as it is. */
export async function claimFolder(folder: string, objection: Objection, force: boolean): Promise<Lock> {
  makeFolder(folder);
  const lock = await lockFolder(folder);
  try {
    const held = force || contents(folder).length === 0 ? null : objection(folder);
    if (held === null) return lock;
    throw new InputError({ field: "--out", cause: `${folder} holds ${held}. ${REMEDY}` });
  } catch (error) {
    lock.release();
    const damage = error instanceof InputError && error.problems[0].file ? error.problems[0] : null;
    throw damage ? new InputError({ ...damage, cause: `${damage.cause}. ${REMEDY}` }) : error;
  }
}
