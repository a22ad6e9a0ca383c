// Reads the user's input files and the package's own. In a browser, files.browser.ts takes this file's place.
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError } from "./errors.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EACCES: "no permission to read it",
  EPERM: "no permission to read it",
};

export function readBytes(file: string, maxBytes: number): Buffer {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw refuse(stats.isDirectory() ? "is a folder, not a file" : "is not an ordinary file");
    if (stats.size > maxBytes) throw refuse(`is larger than the limit of ${maxBytes / 1024} kB`);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw refuse(SYSTEM_CAUSES[code] ?? `cannot be read: ${message}`);
  }
}

/** A text that the build made, by its path under dist/. */
export const readBuilt = (path: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`#dist/${path}`), "utf8");
