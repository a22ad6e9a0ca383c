// The column, the slab round it and the bay, from a schedule's row.
import { halfWidth } from "../numbers.js";
import { asPair } from "../outline.js";
import type { Pair } from "../types.js";
import type { Cells, Shaped } from "./cells.js";
import type { Draft } from "./draft.js";
import { MOST_OPENING_COLUMNS } from "./headers.js";
import { freeSides } from "./orientation.js";

const POSITIONS = {
  interior: /^(i|int|interior|internal|inner|middle|centre|center|central)( column)?$/i,
  edge: /^(e|edge)( column)?$/i,
  corner: /^(c|cor|corner)( column)?$/i,
  "wall-end": /^(wall[\s_-]*end|end of (a )?wall)$/i,
  "wall-corner": /^(wall[\s_-]*corner|corner of (a )?wall)$/i,
  footing: /^(footing|pad|pad footing)$/i,
  raft: /^(raft|mat)$/i,
};
const SHAPES = { circle: /^(circle|circular|circ|round)$/i, rectangle: /^(rectangle|rectangular|rect)$/i };

/** More slender than floors are built, so that no method gains by the assumption. */
const ASSUMED_SPAN_OVER_THICKNESS = 35;
const ASSUMED_STOREY = 3000;
const LONGEST_SPAN = 30_000;

const wordFor = (text: string, words: Record<string, RegExp>): string =>
  Object.keys(words).find((word) => words[word].test(halfWidth(text).replace(/\.$/, ""))) ?? text;

const positionWord = (cells: Cells): string | undefined =>
  cells.has("Position") ? wordFor(cells.text("Position"), POSITIONS) : undefined;

/** The position that the row's Free side stands for. That of a wall is the way its end faces. */
function sidedPosition(cells: Cells, given: string | undefined): string | undefined {
  if (!cells.has("Free side")) return undefined;
  const { position } = freeSides(cells.text("Free side")) ?? {};
  const expected = given === "wall-end" ? "edge" : (given ?? position);
  if (!position) cells.refuse("Free side", "give +x, -x, +y or -y, or two of them for a corner; or N, E, S, W");
  else if (given === "wall-corner")
    cells.refuse("Free side", "is not for a wall's corner, which is at +x and +y; leave it empty");
  else if (position !== expected) cells.refuse("Free side", `is that of the position ${position}, not ${given}`);
  return position;
}

function setPosition(cells: Cells, draft: Draft): void {
  const word = positionWord(cells);
  const isOnSoil = word === "footing" || word === "raft";
  const given = isOnSoil ? undefined : word;
  const sided = sidedPosition(cells, given);
  const position = given ?? sided ?? (isOnSoil || cells.has("Footing") ? "interior" : undefined);
  if (position) {
    draft.set("column.position", position, "Position");
    draft.clear("design.position");
  } else if (!draft.has("column.position") && !draft.has("design.position")) {
    if (cells.isInTable("Position"))
      cells.refuse("Position", "is empty; give interior, edge, corner, wall end, wall corner, footing or raft");
    else draft.remarks.push("No Position is given: the column is taken as interior.");
  }
  const [x, y] = [cells.number("Overhang"), cells.number("Overhang y")];
  if (y !== undefined) draft.set("column.overhang", [x ?? 0, y], "Overhang y");
  // One length alone would hold at both edges of a corner.
  else if (x && /x/i.test(cells.header("Overhang"))) draft.set("column.overhang", [x, 0], "Overhang");
  else if (x === undefined && draft.value("column.position") === "interior") draft.clear("column.overhang");
  else draft.set("column.overhang", x, "Overhang");
}

/** The cell at fault and why, where the cells of the column's size do not go together. */
function sizeFault(
  cells: Cells,
  given: Shaped | undefined,
  shape: unknown,
): [column: string, cause: string] | undefined {
  const [c1, c2] = [cells.has("c1"), cells.has("c2")];
  if (cells.has("Diameter") && (c1 || c2)) return ["Diameter", "is given with c1 or c2; give one or the other"];
  if (c2 && !c1) return ["c1", "is empty, but c2 is given"];
  if (c2 && Array.isArray(given?.size)) return ["c2", "is given, but c1 has both sides already"];
  if (given?.shape && shape && shape !== "circle") return ["Shape", `is ${shape}, but the size is a diameter`];
  if (shape === "rectangle" && !c2 && typeof given?.size === "number")
    return ["c2", "is empty, but the column is a rectangle"];
  return undefined;
}

function setColumn(cells: Cells, draft: Draft): void {
  const [diameter, c2] = [cells.number("Diameter"), cells.number("c2")];
  const given: Shaped | undefined = diameter === undefined ? cells.outline("c1") : { shape: "circle", size: diameter };
  const named = cells.has("Shape") ? wordFor(cells.text("Shape"), SHAPES) : undefined;
  const fault = sizeFault(cells, given, named);
  if (fault) cells.refuse(...fault);
  draft.set("column.shape", named ?? given?.shape, "Shape");
  if (!given) return;
  const isOneSide = c2 === undefined && typeof given.size === "number";
  // One side may be the diameter of a base model's round column; two are a rectangle's.
  if (!isOneSide) draft.clear("column.shape");
  else if (!draft.has("column.shape") && cells.isInTable("c2")) {
    draft.remarks.push("c2 is empty: the column is taken as square. For a round one give Shape, or write Ø400.");
  }
  draft.set(
    "column.size",
    c2 === undefined ? given.size : [given.size, c2],
    diameter === undefined ? "c1" : "Diameter",
  );
  if (c2 !== undefined) draft.blame("column.size.1", "c2");
}

function setHeads(cells: Cells, draft: Draft): void {
  for (const column of ["Drop", "Capital"]) {
    const head = cells.outline(column);
    const path = `slab.${column.toLowerCase()}`;
    if (head?.size === 0) continue;
    if (head) draft.clear(`${path}.shape`);
    draft.set(`${path}.shape`, head?.shape);
    draft.set(`${path}.size`, head?.size, column);
  }
}

const OPENING_COLUMNS = Array.from({ length: MOST_OPENING_COLUMNS }, (_, k) =>
  k === 0 ? "Opening" : `Opening ${k + 1}`,
);

/** One opening in four cells; without a length it is square, or round if its width has Ø. */
function spreadOpening(cells: Cells, name: string): object[] {
  const [width, length, x, y] = ["width", "length", "x", "y"].map((part) => `${name} ${part}`);
  if (![width, length, x, y].some((column) => cells.has(column))) return [];
  for (const column of [width, x, y]) if (!cells.has(column)) cells.refuse(column, "is needed for the opening");
  const [outline, side] = [cells.outline(width), cells.number(length)];
  const opening = {
    ...outline,
    ...(side === undefined ? {} : { size: [outline?.size, side] }),
    at: [cells.number(x), cells.number(y)],
  };
  // A table that may have no empty cells says "none" with zeros.
  return outline?.size === 0 && !side ? [] : [opening];
}

function setOpenings(cells: Cells, draft: Draft): void {
  const found = OPENING_COLUMNS.flatMap((name) => [
    ...(cells.text(name) === "0" ? [] : (cells.openings(name) ?? [])).map((opening) => ({ opening, column: name })),
    ...spreadOpening(cells, name).map((opening) => ({ opening, column: `${name} width` })),
  ]);
  if (found.length === 0) return;
  draft.set(
    "slab.openings",
    found.map(({ opening }) => opening),
    found[0].column,
  );
  for (const [k, { column }] of found.entries()) draft.blame(`slab.openings.${k}`, column);
}

/** Whether the row is of a pad, which has no bay. */
function setPad(cells: Cells, draft: Draft): boolean {
  const pad = cells.outline("Footing");
  if (!pad?.size) {
    if (positionWord(cells) === "footing" && !cells.has("Footing"))
      cells.refuse("Footing", "is needed: the size of the pad, such as 3000x3000");
    return false;
  }
  if (positionWord(cells) === "raft") cells.refuse("Footing", "is the size of a pad; for a raft give Span");
  if (cells.has("Span")) draft.remarks.push("Span is not used, because it is a pad footing.");
  draft.clear("floor", "slab.shape", "support", "design.span", "column.height", "column.above");
  draft.unset("floor.storey");
  draft.set("slab.shape", pad.shape);
  draft.set("slab.size", pad.size, "Footing");
  return true;
}

function setBay(cells: Cells, draft: Draft): void {
  const [given, y] = [cells.outline("Span")?.size, cells.number("Span y")];
  if (given === undefined && y !== undefined && !cells.has("Span"))
    cells.refuse("Span", "is empty, but the span along y is given");
  if (given !== undefined) {
    draft.set("floor.span", y === undefined ? given : ([asPair(given)[0], y] satisfies Pair), "Span");
    if (y !== undefined) draft.blame("floor.span.1", "Span y");
    draft.clear("slab.size", "slab.shape", "support", "column.height", "column.above", "design.span");
  } else if (!draft.has("floor.span") && !draft.has("support") && !draft.isFromRow("support.size")) {
    const thickness = draft.length("slab.thickness");
    draft.set(
      "floor.span",
      draft.value("design.span") ??
        Math.min(Math.max(ASSUMED_SPAN_OVER_THICKNESS * thickness, ASSUMED_STOREY), LONGEST_SPAN),
      "Span",
    );
    if (!draft.has("design.span")) {
      draft.remarks.push(
        `No Span is given: ${ASSUMED_SPAN_OVER_THICKNESS} h is assumed. It matters to the methods that use the slab's rotation, and to a run.`,
      );
    }
  }
  if (draft.has("floor.span") && !draft.has("floor.storey")) {
    // Only a run uses it. Under a thick slab it must still leave room for the column.
    const depth = draft.length("slab.thickness") + draft.length("slab.drop.depth") + draft.length("slab.capital.depth");
    draft.set("floor.storey", Math.max(ASSUMED_STOREY, 3 * depth));
  }
}

export function setGeometry(cells: Cells, draft: Draft): void {
  for (const step of [setPosition, setColumn, setHeads, setOpenings]) step(cells, draft);
  const isPad = setPad(cells, draft);
  const isRaft = positionWord(cells) === "raft";
  if (isRaft && !cells.has("Span") && !draft.has("floor.span")) cells.refuse("Span", "is needed for a raft");
  if (!isPad) setBay(cells, draft);
  if (isPad || isRaft) draft.set("support.shape", "soil", isPad ? "Footing" : "Position");
}
