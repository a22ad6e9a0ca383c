// The studies that come with the package, by name.
import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { InputError } from "../../model/errors.js";
import { EXAMPLES } from "../../model/examples.js";
import { isFolder } from "../results/folder.js";

const STUDIES = join(EXAMPLES, "studies");

export const shippedStudies = (): string[] =>
  readdirSync(STUDIES)
    .map((file) => parse(file).name)
    .sort();

/** The file of a study. A bare name that is no file of the user's is that of a shipped study. */
export function studyFile(name: string): string {
  if (!/^[\w-]+$/.test(name) || (existsSync(name) && !isFolder(name))) return name;
  const names = shippedStudies();
  if (names.includes(name.toLowerCase())) return join(STUDIES, `${name.toLowerCase()}.yaml`);
  throw new InputError({
    file: name,
    field: "",
    cause: `is no file, and none of punchfe's studies: ${names.join(", ")}`,
  });
}
