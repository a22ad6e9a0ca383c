import { InputError } from "./errors.js";

/** The files that the page has been given, by name. A browser tells no folders. */
export const givenFiles = new Map<string, Uint8Array>();
/** The build's texts that the page has fetched, by their paths under dist/. */
export const builtFiles = new Map<string, string>();

export function readBytes(file: string, maxBytes: number): Buffer {
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  const bytes = givenFiles.get(file.split("/").at(-1) ?? file);
  if (!bytes) throw refuse("was not opened; choose or drop it together with the file that names it");
  if (bytes.length > maxBytes) throw refuse(`is larger than the limit of ${maxBytes / 1024} kB`);
  return Buffer.from(bytes);
}

export function readBuilt(path: string): string {
  const text = builtFiles.get(path);
  if (text === undefined) throw new Error(`${path} has not been fetched`);
  return text;
}
