// An assessment's folder: a result and a sheet for each format and for all together, and the runs, which the formats share.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { unlessRefused } from "../../model/errors.js";
import { claimFolder, contents, defaultFolder, describeFiles } from "../results/folder.js";
import { readRecord, writeRecord } from "../results/record.js";
import { CASES_FOLDER } from "../study/result.js";
import { type Assessment, SAFETY_FORMATS } from "./types.js";

const ALL_FORMATS = "all";

const stemOf = ({ formats, format }: Assessment): string => (formats.length > 1 ? ALL_FORMATS : format);
export const sheetFile = (assessment: Assessment): string => `${stemOf(assessment)}.html`;

/** A folder may be written again for a model of the same name. A first call that was interrupted leaves only its cases. */
function objection(folder: string, name: string): string | null {
  const stored = [ALL_FORMATS, ...SAFETY_FORMATS].flatMap(
    (stem) => readRecord<Assessment>(join(folder, `${stem}.json`), ["name", "runs"]) ?? [],
  );
  const other = stored.find((assessment) => assessment.name !== name);
  if (other) return `the assessment of another model ("${other.name}")`;
  const others = contents(folder).filter((entry) => entry !== CASES_FOLDER);
  return stored.length === 0 && others.length > 0 ? describeFiles(others) : null;
}

export function defaultAssessmentFolder(name: string): string {
  return defaultFolder(
    `${name}-assessment`,
    (folder) => unlessRefused(() => objection(folder, name) === null) ?? false,
  );
}

/** Refuses a folder that holds something else; writes the results that are given, and removes their old sheets. */
export async function useAssessmentFolder(
  folder: string,
  name: string,
  force: boolean,
  results: Assessment[] = [],
): Promise<void> {
  const lock = await claimFolder(folder, () => objection(folder, name), force);
  try {
    for (const result of results) {
      rmSync(join(folder, sheetFile(result)), { force: true });
      writeRecord(join(folder, `${stemOf(result)}.json`), result);
    }
  } finally {
    lock.release();
  }
}
