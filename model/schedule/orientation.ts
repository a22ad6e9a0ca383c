// A model has its free edge at −x, and a corner's second at −y. A row that has them elsewhere is turned until it does.
import { isRecord } from "../fields.js";
import type { Position } from "../types.js";

/** In the order in which quarter turns anticlockwise bring them to −x. */
const SIDES = [
  /^(-x|x-|w|west|left)$/,
  /^(\+y|y\+|n|north|top)$/,
  /^(\+x|x\+|e|east|right)$/,
  /^(-y|y-|s|south|bottom)$/,
];

/** `+x`, `-x +y`, `N` or `south-west`; undefined for anything else. */
export function freeSides(text: string): { position: Position; turns: number } | undefined {
  const plain = text
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/\band\b|[\s,;/&']|(?<=th|top|bottom)-/g, "");
  const words = plain.match(/[-+][xy]|[xy][-+]|north|south|east|west|left|right|top|bottom|./g) ?? [];
  const sides = words.map((word) => SIDES.findIndex((side) => side.test(word)));
  if (sides.includes(-1) || sides.length === 0 || sides.length > 2) return undefined;
  if (sides.length === 1) return { position: "edge", turns: sides[0] };
  const turns = sides.find((side) => sides.includes((side + 3) % 4));
  return turns === undefined ? undefined : { position: "corner", turns };
}

/** A model has a wall's end at +x. */
export function turnsOf(freeSide: string, position: string): number {
  const sides = freeSides(freeSide);
  return sides ? (sides.turns + (position === "wall-end" ? 2 : 0)) % 4 : 0;
}

export const turnRemark = (turns: number, position: string): string =>
  `It is checked and drawn turned by ${90 * turns}° anticlockwise, which brings its ${position === "wall-end" ? "end to +x" : "free side to −x"}.`;

/** The keys whose pairs are points or arms; any other pair is a size. */
const VECTORS = ["at", "eccentricity", "path"];
/** The keys whose lists have nothing to do with the plan. */
const UNTURNED = ["annex", "studs", "concrete", "mesh", "solver"];
const DIRECTIONS = ["x", "y", "-x", "-y"];
const OTHER: Record<string, string> = { x: "y", y: "x", MEdx: "MEdy", MEdy: "MEdx" };

function negative(value: unknown): unknown {
  if (typeof value === "number") return 0 - value;
  return typeof value === "string" ? `-${value.trim()}`.replace(/^-\+/, "-").replace(/^-[-−]/, "") : value;
}

/** (x, y) goes to (−y, x). */
function quarterTurn(value: unknown, key: string): unknown {
  if (UNTURNED.includes(key)) return value;
  if (key === "MEdy") return negative(value);
  if (key === "along") return OTHER[String(value).toLowerCase()] ?? value;
  if (key === "drift" && DIRECTIONS.includes(String(value)))
    return DIRECTIONS[(DIRECTIONS.indexOf(String(value)) + 1) % 4];
  if (Array.isArray(value)) {
    const [x, y, ...rest] = value;
    if (value.length < 2 || typeof x === "object") return value.map((item) => quarterTurn(item, key));
    if (VECTORS.includes(key)) return [negative(y), x, ...rest];
    return rest.length === 0 ? [y, x] : value;
  }
  if (!isRecord(value)) return value;
  // Tendons along x are offset along y.
  const given =
    String(value.along).toLowerCase() === "x" && value.offset != null
      ? { ...value, offset: negative(value.offset) }
      : value;
  return Object.fromEntries(
    Object.entries(given).map(([inner, item]) => [OTHER[inner] ?? inner, quarterTurn(item, inner)]),
  );
}

/** A model or a section of one, after so many quarter turns anticlockwise. */
export const turned = <Part>(part: Part, turns: number): Part =>
  turns === 0 ? part : turned(quarterTurn(part, "") as Part, turns - 1);
