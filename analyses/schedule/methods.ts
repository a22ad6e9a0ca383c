import { DEFAULT_CODES, designResistance, knownMethods } from "../../design/check.js";
import { CHECK_METHODS, type CheckMethod } from "../../design/types.js";
import type { ScheduledColumn } from "../../model/schedule/column-list.js";

/** Those that are named; by default each of the usual codes that covers any of the columns. */
export function scheduleMethods(columns: ScheduledColumn[], named?: readonly CheckMethod[]): CheckMethod[] {
  if (named) return knownMethods(named, CHECK_METHODS);
  const applies = (method: CheckMethod): boolean =>
    columns.some(({ cases: [first] }) => first && designResistance(first.model, method).applicable);
  const codes = DEFAULT_CODES.filter(applies);
  return codes.length > 0 ? codes : DEFAULT_CODES;
}
