// What a cell's format says of the number in it. A cell is read as it is shown, with all its digits.
import { getFormatFromId, getFormatInfo, isValidFormat, tokenize } from "numfmt";
import type { Archive } from "./archive.js";

export interface NumberFormat {
  /** A date is stored as a count of days. */
  isDate: boolean;
  /** What is shown over what is stored: 100 for a percentage. */
  scale: number;
  /** The text that is shown round a number, such as Ø or kip, and after a number that was typed as text. */
  before: string;
  after: string;
  afterText: string;
  fault?: string;
}

export const PLAIN: NumberFormat = { isDate: false, scale: 1, before: "", after: "", afterText: "" };

const LITERALS = ["STRING", "ESCAPED", "CHAR", "PERCENT"];
const DIGITS = ["ZERO", "HASH", "QMARK", "GENERAL", "TEXT"];

/** Each section of a format, with a null character for its digits and `@` for its text, and without signs and padding. */
function sectionsOf(code: string): string[] {
  const parts = tokenize(code).map(({ type, value }) => {
    if (DIGITS.includes(type)) return type === "TEXT" ? "@" : "\0";
    return type === "BREAK" ? "\n" : LITERALS.includes(type) ? String(value) : type === "SLASH" ? "/" : "";
  });
  return parts
    .join("")
    .replace(/[ \u00a0\u202f()+−\p{Sc}-]/gu, "")
    .replace(/\0[\0/.,'’]*/g, "\0")
    .split("\n");
}

function formatOf(code: string): NumberFormat {
  const unclear = {
    ...PLAIN,
    fault: `has the format ${code}, which leaves its value or unit in doubt; clear the format`,
  };
  if (!isValidFormat(code)) return unclear;
  const { isDate, scale } = getFormatInfo(code);
  const sections = sectionsOf(code);
  const [shown = "\0", ...others] = new Set(sections.filter((section) => section.includes("\0") && section !== "\0"));
  const [before, after, ...further] = shown.split("\0");
  if (!isDate && (others.length + further.length > 0 || (scale !== 1 && after === ""))) return unclear;
  const afterText = sections.find((section) => section.includes("@"))?.split("@")[1] ?? "";
  return { isDate, scale, before, after: /^\p{L}/u.test(after) ? ` ${after}` : after, afterText };
}

/** By the index of a cell's style. */
export function readFormats(archive: Archive, part: string): NumberFormat[] {
  const codes = new Map<string, string>();
  const ids: string[] = [];
  archive.walk(part, ({ name, parent, attributes }) => {
    if (parent?.name === "numFmts") codes.set(attributes.numFmtId, attributes.formatCode);
    if (name === "xf" && parent?.name === "cellXfs") ids.push(attributes.numFmtId);
  });
  const formats = new Map(
    [...new Set(ids)].map((id) => [id, formatOf(codes.get(id) || getFormatFromId(Number(id ?? 0)))]),
  );
  return ids.map((id) => formats.get(id) ?? PLAIN);
}
