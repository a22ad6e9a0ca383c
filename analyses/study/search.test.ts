import { expect, test } from "vitest";
import { TINY } from "../testing/runs.js";
import { planStudy } from "./plan.js";
import type { Find } from "./schema.js";
import { nextValue, type Probe, searchOf, searchResult } from "./search.js";
import { studyFile } from "./shipped.js";

function found(find: Find, loadOf: (value: number) => number | null) {
  const search = searchOf(find);
  const probe = (value: number): Probe => ({ value, loadKn: loadOf(value), status: "failure", message: "Why." });
  const probes = [search.values[0], Number(search.values.at(-1))].map(probe);
  for (let next = nextValue(search, probes); next !== null; next = nextValue(search, probes)) {
    probes.push(probe(next));
    probes.sort((a, b) => a.value - b.value);
  }
  return { ...searchResult(search, probes), runs: probes.length };
}

const RINGS: Find = { path: "shearReinforcement.rings", between: [1, 9], loadKn: 730 };

test("the fewest rings are a whole number, found in five runs", () => {
  expect(found(RINGS, (rings) => 500 + 50 * rings)).toMatchObject({ value: 5, loadKn: 750, monotonic: true, runs: 5 });
});

test("where the load falls, the largest value that reaches the target is found, in the key's unit", () => {
  const find: Find = { path: "reinforcement.tension.spacing", between: ["0.3 m", 100], step: "5 mm", loadKn: 600 };
  expect(found(find, (spacing) => 100_000 / spacing)).toMatchObject({
    value: 165,
    message: expect.stringMatching(/largest/),
  });
  expect(found({ ...find, step: undefined }, (spacing) => 100_000 / spacing).value).toBe(160);
});

test.each<[(rings: number) => number | null, string, RegExp]>([
  [(rings) => 500 + rings, "not-bracketed", /not bracketed: neither end/],
  [(rings) => 800 + rings, "not-bracketed", /not bracketed: both ends/],
  [(rings) => (rings === 5 ? null : 100 * rings), "no-load", /rings = 5, which has no load. Why/],
  [(rings) => (rings === 5 ? 990 : 100 * rings), "found", /not monotonic: they fall by 9.1 % from 5 to 9/],
])("a search says what it met (%#)", (loadOf, status, message) => {
  const result = found(RINGS, loadOf);
  expect([result.status, result.value === null, result.message]).toEqual([
    status,
    status !== "found",
    expect.stringMatching(message),
  ]);
});

test.each([
  [{ path: "concrete.fcc" }, {}, /find.path: concrete.fcc is not a path/],
  [{ path: "slab.shape" }, {}, /find.path: slab.shape holds no number/],
  [{ between: [20, "20 MPa"] }, {}, /find.between: give two different/],
  [{ between: [20, 4000] }, {}, /find.between: concrete.fc.*outside the range/],
  [{ step: 1e-6 }, {}, /find.step: .* the limit is/],
  [{ path: "support.points", between: [4, 12] }, {}, /support.points = 5/],
  [{}, { vary: { "slab.thickness": [200] } }, /vary: cannot be given with find/],
])("a search with %j %j is refused before it runs", (find, others, cause) => {
  const study = { base: TINY, find: { path: "concrete.fc", between: [20, 40], loadKn: 500, ...find }, ...others };
  expect(() => planStudy(study as never)).toThrow(cause);
});

test("a shipped study is known by its name", () => {
  expect(planStudy(studyFile("s1-beta")).parameters).toEqual(["concrete.beta"]);
  expect(() => studyFile("s1-betta")).toThrow(/none of punchfe's studies: .*s1-beta/);
});
