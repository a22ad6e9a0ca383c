/** Text that cannot be read as a value. The caller knows the field and turns this into an input problem. */
export class ValueError extends Error {}

export type DecimalMark = "." | ",";

const ONE_GROUP = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
/** Digits in threes with one separator, then perhaps decimals after a different mark: 1 500, 1.500,5, 1,500,000. */
const GROUPED = /^([-+]?[1-9]\d{0,2}([\s'’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Reads a number with a decimal point or comma. `mark` is the one that the rest of the file is known to use. */
export function parseNumber(text: string, mark?: DecimalMark): number {
  const plain = text.trim().replace("−", "-");
  if (ONE_GROUP.test(plain) && !plain.includes(mark ?? ".")) {
    if (!mark) refuseLoneGroup(plain);
    return Number(plain.replace(/[.,]/, ""));
  }
  const value = UNGROUPED.test(plain) ? Number(plain.replace(",", ".")) : ungroup(plain);
  if (!Number.isFinite(value)) throw new ValueError(`"${text}" is not a number`);
  return value;
}

/** The number that a text begins with, without its unit. */
const leadingNumber = (text: string): string => /^[-+\d.,'’ ]*/.exec(text.replace("−", "-"))?.[0].trim() ?? "";

/** Throws for a number such as 1.250 or 1,250, which is one of two until the decimal mark is known. */
export function refuseLoneGroup(text: string): void {
  const number = leadingNumber(text);
  if (!ONE_GROUP.test(number)) return;
  const [whole, group] = number.split(/[.,]/);
  const decimal = `${whole}.${group.endsWith("0") ? group.replace(/0+$/, "") || "0" : `${group}0`}`;
  const sign = number.includes(",") ? "comma" : "point";
  throw new ValueError(
    `"${text}" is ambiguous: the ${sign} may separate thousands or decimals; write ${whole}${group} or ${decimal}`,
  );
}

function ungroup(text: string): number {
  const parts = GROUPED.exec(text);
  return parts ? Number(`${parts[1].replaceAll(parts[2], "")}.${parts[3] ?? 0}`) : Number.NaN;
}

/** The decimal mark that a text proves: `1,54`, `1,54 %` and `1.500,5` do, `1,540` and `154` do not. */
export function provenMark(text: string): DecimalMark | undefined {
  if (!/[.,．，]/.test(text)) return undefined;
  const number = leadingNumber(halfWidth(text));
  const hasDecimals = UNGROUPED.test(number) ? !ONE_GROUP.test(number) : GROUPED.exec(number)?.[3] !== undefined;
  return hasDecimals ? (/([.,])\d+$/.exec(number)?.[1] as DecimalMark | undefined) : undefined;
}

/** East Asian keyboards type digits, letters and brackets at full width. */
export const halfWidth = (text: string): string => text.replace(/[！-～]/g, (character) => character.normalize("NFKC"));

/** Without the last digits, in which `**`, exp and log differ from one JavaScript engine to another. */
export const settled = (value: number): number => Number(value.toPrecision(12));

/** Equal, or numbers that are equal once settled. */
export function isSame(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? settled(a) === settled(b) : a === b;
}

/** A number for a message. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
