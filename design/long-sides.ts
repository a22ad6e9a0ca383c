// Shear gathers at the ends of a long support, so the middle of its sides carries little.
import type { Connection } from "./connection.js";
import { OWN } from "./provenance.js";
import type { Worksheet } from "./worksheet.js";

/** The part of the perimeter at d/2 that straight sides beyond 3d may make up before they matter. */
const LONG_SHARE = 0.1;

/** The most that counts of a straight length along x and along y, as equations. */
export type SideLimits = [x: string, y: string];

/** In effective depths: of a side, and of a run from a corner towards a free edge. */
export function sidesUpTo({ edges }: Connection, side: number, run: number): SideLimits {
  return edges.map((free) => `${free ? run : side} × {d}`) as SideLimits;
}

function hasLongSides({ support, d }: Connection): boolean {
  if (support.shape === "circle") return false;
  const [cx, cy] = support.size;
  return Math.max(cx - 3 * d, 0) + Math.max(cy - 3 * d, 0) > LONG_SHARE * (cx + cy + (Math.PI * d) / 2);
}

/** EN 1992-1-1:2004, 9.5.1: a column is at most four times as long as it is wide. */
function isWall(connection: Connection): boolean {
  const { model, support } = connection;
  return (
    support === model.column && hasLongSides(connection) && Math.max(...support.size) > 4 * Math.min(...support.size)
  );
}

/** A wall, or a column with a side of which no more than half would count. */
function isLongColumn(connection: Connection): boolean {
  const { model, support, d } = connection;
  return (
    isWall(connection) || (support === model.column && hasLongSides(connection) && Math.max(...support.size) >= 6 * d)
  );
}

/** For the codes whose only rule for a long column is a factor on its strength. */
export function refusalOfWall(connection: Connection): string | null {
  return connection.basis === "design" && isWall(connection)
    ? "The column is more than four times as long as it is wide, and the code has no rule for walls."
    : null;
}

export function warnOfWholeSides(connection: Connection, sheet: Worksheet): void {
  const { model, support } = connection;
  const head = support === model.slab.drop || !model.slab.capital ? "the drop" : "the capital";
  sheet.warn(
    hasLongSides(connection),
    `It counts the whole perimeter of ${support === model.column ? "a long column" : head}, though shear gathers at the corners: compare mc2010 or ec2-2023.`,
  );
}

/** For a method that has no rule of its own. Writes lx and ly where they limit its design value. */
export function borrowedLimits(connection: Connection, sheet: Worksheet): SideLimits | undefined {
  if (connection.basis === "mean" || !isLongColumn(connection)) {
    warnOfWholeSides(connection, sheet);
    return undefined;
  }
  sheet.warnings.push("It has no rule for a long column, so only 3d of each side counts, as in mc2010 and ec2-2023.");
  for (const symbol of ["lx", "ly"]) sheet.derive(symbol, "mm", "3 × {d}", `${OWN}'s limit on a long side`);
  return ["{lx}", "{ly}"];
}
