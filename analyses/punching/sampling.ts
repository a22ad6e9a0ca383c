// Reads the state of the bricks' Gauss points on all threads, reduced to one sample for each octant of a brick.
import { BrickGroup } from "../../elements/brick.js";
import { type BrickData, POINT_SIZE, POINT_VOLUME } from "../../elements/brick-data.js";
import { BRICK_NATURAL, BRICK_NODES } from "../../elements/brick-shape.js";
import { gather } from "../../elements/group.js";
import { brickRule } from "../../elements/quadrature.js";
import { sharedBytes, sharedFloats } from "../../materials/shared-memory.js";
import { createPointDamage, readDamage } from "../../materials/solid.js";
import type { JobKind, WorkerPool } from "../../solver/worker-pool.js";
import type { StepFields } from "../results/types.js";

export type BrickFields = Pick<StepFields, "stress" | "strain" | "crackWidth" | "crackStrain" | "crackNormal">;

export interface Samples {
  /** [brick]: the volume that has cracked, and that is past its peak in compression. */
  cracked: Float64Array;
  crushed: Float64Array;
  fields: BrickFields | null;
}

interface SamplingData extends Samples {
  bricks: BrickData;
  u: Float64Array;
}

/** For each order and Gauss point: the octants it lies in, and its part of each one's mean. */
const OCTANTS = ([2, 3] as const).map((order) =>
  brickRule(order).map(({ at, weight }) => {
    const corners = BRICK_NATURAL.slice(0, 8).flatMap((corner, octant) =>
      corner.every((side, axis) => side * at[axis] >= 0) ? [octant] : [],
    );
    return { corners, part: weight / corners.length };
  }),
);

export const SAMPLING_JOB: JobKind<SamplingData> = {
  name: "sampling",
  create({ bricks, u, cracked, crushed, fields }, { rank, size }) {
    const group = new BrickGroup(bricks);
    const local = new Float64Array(3 * BRICK_NODES);
    const damage = createPointDamage();
    const addToOctant = (out: BrickFields, sample: number, part: number): void => {
      for (let i = 0; i < 6; i++) {
        out.stress[6 * sample + i] += part * group.stress[i];
        out.strain[6 * sample + i] += part * group.strain[i];
      }
      if (damage.crackWidth <= out.crackWidth[sample]) return;
      out.crackWidth[sample] = damage.crackWidth;
      out.crackStrain[sample] = damage.crackStrain;
      for (let i = 0; i < 3; i++) out.crackNormal[3 * sample + i] = damage.crackNormal[i];
    };
    const sampleBrick = (brick: number): void => {
      gather(local, bricks, brick, u);
      const count = group.load(brick, local);
      for (let point = 0; point < count; point++) {
        readDamage(damage, group.evaluate(brick, point));
        const volume = bricks.points[POINT_SIZE * (bricks.pointStart[brick] + point) + POINT_VOLUME];
        if (damage.cracked) cracked[brick] += volume;
        if (damage.crushed) crushed[brick] += volume;
        const { corners, part } = OCTANTS[bricks.order[brick] - 2][point];
        if (fields) for (const octant of corners) addToOctant(fields, 8 * brick + octant, part);
      }
    };
    // Runs of 32 keep the threads off each other's cache lines.
    return () => {
      for (let brick = 0; brick < cracked.length; brick++) if ((brick >> 5) % size === rank) sampleBrick(brick);
    };
  },
};

/** The function returned samples the bricks at `u`, into arrays that its next call overwrites. */
export function createSampler(
  pool: WorkerPool,
  bricks: BrickData,
  u: Float64Array,
  withFields: boolean,
): () => Samples {
  const count = bricks.order.length;
  const array = (width: number): Float32Array => new Float32Array(sharedBytes(4 * 8 * width * count));
  const fields = withFields
    ? { stress: array(6), strain: array(6), crackWidth: array(1), crackStrain: array(1), crackNormal: array(3) }
    : null;
  const samples: Samples = { cracked: sharedFloats(count), crushed: sharedFloats(count), fields };
  const job = pool.start(SAMPLING_JOB, { ...samples, bricks, u });
  return () => {
    for (const values of [samples.cracked, samples.crushed, ...Object.values(fields ?? {})]) values.fill(0);
    job(0);
    return samples;
  };
}
