// Shows each material the bricks that are made of it, so that it can do what it needs within a step.
import { findMaterial } from "../materials/catalogue.js";
import { type Body, hooksOf, type StepHooks } from "../materials/material.js";
import type { BrickSize } from "../materials/solid.js";
import { BrickGroup } from "./brick.js";
import { type BrickData, SIZE_LENGTH, SIZE_STRIDE } from "./brick-data.js";
import { BRICK_NODES } from "./brick-shape.js";
import { gather } from "./group.js";

interface Surroundings extends Pick<Body, "mirrors" | "evaluate"> {
  coordinates: Float64Array;
  u: Float64Array;
}

export function brickSize({ sizes }: BrickData, brick: number): BrickSize {
  const at = SIZE_STRIDE * brick;
  return { edges: sizes.subarray(at, at + SIZE_LENGTH), length: sizes[at + SIZE_LENGTH] };
}

export function bodyOf(data: BrickData, material: number, { coordinates, u, mirrors, evaluate }: Surroundings): Body {
  const group = new BrickGroup(data);
  const local = new Float64Array(3 * BRICK_NODES);
  const faceMiddle = (brick: number, first: number, axis: number): number =>
    [0, 1, 2, 3].reduce((sum, k) => sum + coordinates[3 * data.nodes[BRICK_NODES * brick + first + k] + axis] / 4, 0);
  const bricks = [...data.material.keys()].filter((brick) => data.material[brick] === material);
  return {
    bricks: bricks.map((brick) => {
      const [bottom, top] = [faceMiddle(brick, 0, 2), faceMiddle(brick, 4, 2)];
      return {
        brick,
        centre: [faceMiddle(brick, 0, 0), faceMiddle(brick, 0, 1), (bottom + top) / 2],
        planArea: brickSize(data, brick).length ** 3 / (top - bottom),
      };
    }),
    mirrors,
    evaluate,
    visitStrains(brick, visit) {
      gather(local, data, brick, u);
      group.visitStrains(brick, local, visit);
    },
  };
}

/** The step hooks of all the materials, as one. */
export function hooksOfMaterials(data: BrickData, surroundings: Surroundings): StepHooks {
  const all = data.materials.flatMap((solid, index) => {
    const { stepHooks } = hooksOf(findMaterial(solid));
    return stepHooks?.(solid.properties, data.memories[index], bodyOf(data, index, surroundings)) ?? [];
  });
  return {
    predicted(size, progress) {
      for (const hooks of all) hooks.predicted(size, progress);
    },
    iterated(iterations) {
      for (const hooks of all) hooks.iterated(iterations);
    },
    used: () => [...new Set(all.flatMap((hooks) => hooks.used()))],
  };
}
