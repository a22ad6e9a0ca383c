import { expect, test } from "vitest";
import { slabModel } from "../../mesh/testing/models.js";
import { barNotes } from "./bar-notes.js";

test("a run says that it bent the ends, and how much steel an opening cut", () => {
  expect(barNotes(slabModel())).toEqual([]);
  expect(barNotes(slabModel({ column: { size: 300, position: "edge" } }))).toEqual([expect.stringMatching(/bent/)]);
  const notes = (trimmers) =>
    barNotes(slabModel({ slab: { size: 2000, thickness: 200, openings: [{ size: 300, at: [500, 0], trimmers }] } }));
  // Three bars of 16 mm one way, and two the other.
  expect(notes("none")).toEqual([expect.stringMatching(/603 mm² along x and 402 along y; no trimmers/)]);
  expect(notes("replace")).toEqual([expect.stringMatching(/trimmers add 603 mm² along x and 402 along y/)]);
});
