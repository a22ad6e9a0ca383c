import { expect, test } from "vitest";
import { dissect } from "./dissection.js";
import { adjacency, coverWithCliques } from "./graph.js";
import { brickGrid, randomSystem } from "./testing/systems.js";

const graphOf = (coordinates, elements) => adjacency(randomSystem(coordinates, elements, 1).pattern);
const sorted = (nodes) => `${[...nodes].sort((a, b) => a - b)}`;

test("the cliques of a brick mesh are its bricks", () => {
  const { coordinates, elements } = brickGrid(4, 3, 3);
  const { start, items } = coverWithCliques(graphOf(coordinates, elements), new Uint8Array(coordinates.length / 3));
  const cliques = Array.from(start.slice(1), (end, clique) => sorted(items.slice(start[clique], end)));
  expect(cliques.sort()).toEqual(elements.map(sorted).sort());
});

test("a beam is first cut across its middle", () => {
  const { coordinates, elements } = brickGrid(8, 2, 2);
  const separator = dissect(graphOf(coordinates, elements), coordinates).at(-1);
  // A face of 2 × 2 bricks has 9 corners and 12 edges.
  expect(separator.map((node) => coordinates[3 * node])).toEqual(new Array(21).fill(8));
});

test("a node tied to all others comes last, and does not disturb their order", () => {
  const { coordinates, elements } = brickGrid(6, 5, 2);
  const hub = coordinates.length / 3;
  const points = Float64Array.of(...coordinates, 1, 1, 1);
  const tied = graphOf(points, [...elements, ...Array.from({ length: hub }, (_, node) => [node, hub])]);
  const plain = dissect(graphOf(coordinates, elements), coordinates);
  expect(dissect(tied, points).map(sorted)).toEqual([...plain, [hub]].map(sorted));
});

test("so does a node that is tied only to one face", () => {
  const { coordinates, elements } = brickGrid(4, 8, 7);
  const hub = coordinates.length / 3;
  const points = Float64Array.of(...coordinates, 0, 1, 1);
  const face = [...Array(hub).keys()].filter((node) => coordinates[3 * node] === 0);
  const tied = graphOf(points, [...elements, ...face.map((node) => [node, hub])]);
  const plain = dissect(graphOf(coordinates, elements), coordinates);
  expect(face.length).toBeLessThan(10 * Math.sqrt(hub));
  expect(dissect(tied, points).slice(-3).map(sorted)).toEqual([...plain.slice(-2), [hub]].map(sorted));
});
