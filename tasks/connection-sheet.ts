import { checkResolved } from "../design/check.js";
import type { CheckOptions, CheckResult } from "../design/types.js";
import { withStockFor } from "../model/stud-catalogue.js";
import type { Model } from "../model/types.js";
import { type SheetContent, sheetBody } from "../viewer/sheet/body.js";
import { printablePage, SHEET_SUBJECT } from "../viewer/sheet/page.js";

/** One connection's checks, and its calculation sheet as a page. */
export function connectionSheet(
  given: Model,
  options: CheckOptions & SheetContent,
): { checks: CheckResult; page: string } {
  const model = withStockFor(given, options.units);
  const checks = checkResolved(model, { methods: options.methods });
  const subject = options.basis === "mean" ? "Mean values: not for design" : SHEET_SUBJECT;
  return { checks, page: printablePage(model.name, subject, sheetBody(model, checks, options)) };
}
