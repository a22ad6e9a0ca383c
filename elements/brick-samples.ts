// The state of the bricks' Gauss points, reduced to one sample for each octant of a brick.
import { sharedBytes, sharedFloats } from "../materials/shared-memory.js";
import { createPointDamage, readDamage, type SolidLaw } from "../materials/solid.js";
import { BRICK_NATURAL } from "./brick-shape.js";
import { brickRule } from "./quadrature.js";

/** [brick][8][component] */
export type BrickFields = Record<"stress" | "strain" | "crackWidth" | "crackStrain" | "crackNormal", Float32Array>;

export interface Samples {
  /** [brick]: the volume that has cracked, and that is past its peak in compression. */
  cracked: Float64Array;
  crushed: Float64Array;
  fields: BrickFields | null;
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

export function createSamples(bricks: number, withFields: boolean): Samples {
  const array = (width: number): Float32Array => new Float32Array(sharedBytes(4 * 8 * width * bricks));
  const fields = withFields
    ? { stress: array(6), strain: array(6), crackWidth: array(1), crackStrain: array(1), crackNormal: array(3) }
    : null;
  return { cracked: sharedFloats(bricks), crushed: sharedFloats(bricks), fields };
}

/** One thread's writer of the samples. `stress` and `strain` are those of the point that it is shown. */
export class Sampler {
  private readonly damage = createPointDamage();
  private brick = 0;
  private octants = OCTANTS[0];

  constructor(
    private readonly samples: Samples,
    private readonly stress: Float64Array,
    private readonly strain: Float64Array,
  ) {}

  beginBrick(brick: number, order: number): void {
    const { cracked, crushed, fields } = this.samples;
    this.brick = brick;
    this.octants = OCTANTS[order - 2];
    cracked[brick] = crushed[brick] = 0;
    if (!fields) return;
    for (let at = 48 * brick; at < 48 * (brick + 1); at++) fields.stress[at] = fields.strain[at] = 0;
    for (let at = 8 * brick; at < 8 * (brick + 1); at++) fields.crackWidth[at] = fields.crackStrain[at] = 0;
    for (let at = 24 * brick; at < 24 * (brick + 1); at++) fields.crackNormal[at] = 0;
  }

  addPoint(point: number, volume: number, law: SolidLaw): void {
    const { brick, damage } = this;
    const { cracked, crushed, fields } = this.samples;
    readDamage(damage, law);
    if (damage.cracked) cracked[brick] += volume;
    if (damage.crushed) crushed[brick] += volume;
    if (!fields) return;
    const { corners, part } = this.octants[point];
    for (const octant of corners) this.addToOctant(fields, 8 * brick + octant, part);
  }

  private addToOctant(out: BrickFields, sample: number, part: number): void {
    const { damage, stress, strain } = this;
    for (let i = 0; i < 6; i++) {
      out.stress[6 * sample + i] += part * stress[i];
      out.strain[6 * sample + i] += part * strain[i];
    }
    if (damage.crackWidth <= out.crackWidth[sample]) return;
    out.crackWidth[sample] = damage.crackWidth;
    out.crackStrain[sample] = damage.crackStrain;
    for (let i = 0; i < 3; i++) out.crackNormal[3 * sample + i] = damage.crackNormal[i];
  }
}
