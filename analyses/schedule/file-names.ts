// The names of a schedule's files.
import { folderName } from "../results/folder-name.js";

export const SCHEDULE_PAGE = "index.html";
export const SCHEDULE_TABLE = "utilisation.csv";

/** A file name for each column, unique even where the file system ignores case. */
export function fileStems(names: string[]): string[] {
  const counts = new Map<string, number>();
  return names.map(folderName).map((stem) => {
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    // No stem has an underscore before its end.
    return count === 1 ? stem : `${stem}_${count}`;
  });
}
