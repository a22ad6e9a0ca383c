// A title, a note or an earlier header may give the unit of a table's bare numbers: "All loads in kips".
import type { QuantityKind } from "./units.js";

const FORCES = String.raw`kips?|k(?=-ft|\s*[)\]])|lbf?s?|MN|ton(?:ne|f)?s?|tf|kgf|t(?=\s*[)\]])`;

/** The units that are not those of a bare number. */
const OTHER_UNITS: Partial<Record<QuantityKind, string>> = {
  force: FORCES,
  moment: `${FORCES}|MNm|tm|(?:ft|in)-(?:kips?|k|lb)`,
  length: String.raw`inch(?:es)?|feet|ft|cm|met(?:re|er)s|(?:in|m)(?=\s*[)\]])`,
  stress: "psi|ksi|kgf?/cm[2²]",
};

/** These are units wherever they stand. The others may be initials or words, unless a bracket or "in" is before them. */
const PLAINLY_UNITS = String.raw`(?<!\d\s*|from )\b(?=kips?|[kp]si|lbf|tonnes|inches|imperial|US cust)`;

const PATTERNS = new Map(
  Object.entries(OTHER_UNITS).map(([kind, units]) => [
    kind,
    new RegExp(
      String.raw`(?:^|\b(?:in|units?|are|and)\s|[([:=,;_]|${PLAINLY_UNITS})\s*(${units}|imperial units|US customary)(?![\p{L}\d])`,
      "iu",
    ),
  ]),
);

/** A longer text is searched no further. */
const LONGEST_REMARK = 500;

/** The unit of that kind which a text names, unless it is that of a bare number. */
export const otherUnitIn = (text: string, kind: QuantityKind): string | undefined =>
  PATTERNS.get(kind)?.exec(text.slice(0, LONGEST_REMARK))?.[1];

export const namesOtherUnit = (text: string): boolean =>
  [...PATTERNS.values()].some((pattern) => pattern.test(text.slice(0, LONGEST_REMARK)));
