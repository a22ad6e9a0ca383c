import { extname } from "node:path";
import { writeAtomically } from "../analyses/results/atomic.js";
import type { CheckOptions, CheckResult } from "../design/types.js";
import { checkArgument, checkOptions } from "../model/arguments.js";
import { InputError, refuseUnknownWord } from "../model/errors.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import { SHEET_BASES, type SheetContent } from "../viewer/sheet/body.js";
import { UNIT_SYSTEMS } from "../viewer/sheet/figures.js";
import { SHEET_MARK } from "../viewer/sheet/page.js";
import { connectionSheet } from "./connection-sheet.js";
import { refuseUnlessOwn } from "./own-file.js";

export type SheetOptions = CheckOptions & SheetContent;

/** A sheet may replace an earlier sheet or an empty file, and nothing else. */
export function refuseAsSheet(file: string): void {
  if (!["", ".html", ".htm"].includes(extname(file).toLowerCase())) {
    const cause = "the sheet is an HTML page: give a name that ends in .html, and print it to PDF from a browser";
    throw new InputError({ file, field: "", cause });
  }
  refuseUnlessOwn(file, "calculation sheet", SHEET_MARK);
}

/** Checks a connection, writes its calculation sheet as one offline HTML page, and returns the checks. */
export function writeSheet(source: ModelSource, file: string, options: SheetOptions = {}): CheckResult {
  checkArgument("file", file, "path");
  checkOptions(options, { methods: "texts" });
  refuseUnknownWord("units", options.units, UNIT_SYSTEMS);
  refuseUnknownWord("basis", options.basis, SHEET_BASES);
  refuseAsSheet(file);
  const { checks, page } = connectionSheet(modelFrom(source), options);
  writeAtomically(file, page);
  return checks;
}
