// A wall may be longer than a bay, which a model's cannot. Only the part at its end or corner counts.
import { asPair } from "../outline.js";
import type { ModelInput } from "../resolve.js";

/** Of the span. It leaves more than any code counts. */
const LONGEST_WALL = 1 / 3;

const isPair = (value: unknown): value is [number, number] =>
  Array.isArray(value) && value.every((part) => typeof part === "number");

/** The model with its wall cut short, and its openings where they were from the wall's end; undefined if it is short. */
export function withShortWall(input: ModelInput): { input: ModelInput; remark: string } | undefined {
  const { column, slab, floor } = input;
  const span = typeof floor?.span === "number" ? asPair(floor.span) : floor?.span;
  const openings = slab.openings ?? [];
  if (!isPair(column.size) || !isPair(span) || !openings.every(({ at }) => isPair(at))) return undefined;
  const [whole, thickness] = column.size;
  const length = Math.max(Math.round(LONGEST_WALL * span[0]), 4 * thickness, 4 * Number(slab.thickness) || 0);
  if (whole <= length) return undefined;
  const moved = openings.map((hole) => ({
    ...hole,
    at: [Number(hole.at[0]) - (whole - length) / 2, hole.at[1]] as [number, number],
  }));
  return {
    input: {
      ...input,
      column: { ...column, size: [length, thickness] },
      slab: { ...slab, ...(slab.openings && { openings: moved }) },
    },
    remark: "A long wall is shown cut short, at the end that is not checked.",
  };
}
