// What a laboratory would measure on the slab, read from the displacements and the material points.

import { SIZE_LENGTH, SIZE_STRIDE } from "../../elements/brick-data.js";
import type { Samples } from "../../elements/brick-samples.js";
import { weightsRow } from "../../elements/group.js";
import { BarState } from "../../materials/bar-steel.js";
import { brickCentre } from "../../mesh/brick-map.js";
import { createLocator, pointWeights } from "../../mesh/locate.js";
import { intoMeshedPart, meshedShare } from "../../mesh/symmetry.js";
import { BrickPart, CableRole, type Mesh } from "../../mesh/types.js";
import { axisBeyond, distanceFrom, radiusTowards } from "../../model/outline.js";
import { isInSlab, soffitAt } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import { dot } from "../../solver/vectors.js";
import type { StepRecord } from "../results/types.js";
import { Joint, type Probe, rise } from "./joint.js";
import { isLopsided } from "./kinds.js";
import type { Structure } from "./structure.js";
import { type Vertical, verticalsOf } from "./verticals.js";

type Readings = Pick<StepRecord, "thickeningMm" | "thickeningDistanceMm"> &
  Pick<StepRecord, "deflectionMm" | "rotationMrad" | "momentKnm" | "columnRotationMrad"> &
  Pick<StepRecord, "crackedFraction" | "crushedFraction" | "yieldedFraction" | "yieldedAt" | "sagging">;

type Growth = Pick<Vertical, "at" | "distance"> & { growth: number };

interface Inclinometer {
  direction: Pair;
  inner: Probe;
  outer: Probe;
  base: number;
}

// biome-ignore format: anticlockwise
const AXES: Pair[] = [[1, 0], [0, 1], [-1, 0], [0, -1]];
/** Where an opening is in the way of an inclinometer, it is turned by the first of these angles that clears it. */
const TURNS = [0, 15, 30, 45].map((degrees) => (degrees * Math.PI) / 180);
/** How far short of the supports its ends are, in shear spans. */
const [INNER_END, OUTER_END] = [0.4, 0.05];
/** mm */
const SAME_PLACE = 1e-4;

export class Gauges {
  private readonly model: Model;
  private readonly mesh: Mesh;
  private readonly structure: Structure;
  private readonly joint: Joint;
  private readonly pads: Probe[];
  /** The nodes of the compression face that are nearest the column's axis. */
  private readonly centre: Probe;
  private readonly verticals: Vertical[];
  private readonly inclinometers: Inclinometer[];
  private readonly slabBricks: number[] = [];
  /** Beside the column's faces at +x, +y, −x and −y; all are one group if the slab is alike all round. */
  private readonly besideColumn: number[][] = AXES.map(() => []);

  constructor(model: Model, mesh: Mesh, structure: Structure) {
    this.model = model;
    this.mesh = mesh;
    this.structure = structure;
    this.joint = new Joint(model, mesh, structure.rig);
    const { supports } = mesh;
    this.pads = Array.from(supports.share, (_, pad) => weightsRow(supports.pads, pad));
    this.verticals = verticalsOf(model, mesh);
    this.centre = this.findCentre();
    this.inclinometers = this.placeInclinometers();
    this.sortBricks();
  }

  private findCentre(): Probe {
    const least = this.verticals.reduce((nearest, { at }) => Math.min(nearest, Math.hypot(...at)), Infinity);
    const nearest = this.verticals.filter(({ at }) => Math.hypot(...at) < least + SAME_PLACE);
    const shares = nearest.map(({ at }) => meshedShare(this.mesh.symmetry, at));
    const total = shares.reduce((sum, share) => sum + share);
    return { nodes: nearest.map(({ bottom }) => bottom), weights: shares.map((share) => share / total) };
  }

  /** On each axis, over the outer part of the shear span, where the slab turns as a rigid body. */
  private placeInclinometers(): Inclinometer[] {
    const { model, mesh } = this;
    const { slab, support, column } = model;
    const locate = createLocator(mesh);
    const along = (direction: Pair): Inclinometer[] => {
      const reach = Math.min(radiusTowards(support, direction), radiusTowards(slab, direction));
      const span = reach - radiusTowards(column, direction);
      const [inner, outer] = [INNER_END, OUTER_END].map((short) => {
        const at: Pair = [(reach - short * span) * direction[0], (reach - short * span) * direction[1]];
        const found = isInSlab(model, at) && locate([...intoMeshedPart(mesh.symmetry, at), slab.thickness / 2]);
        return found && pointWeights(mesh, found);
      });
      return inner && outer ? [{ direction, inner, outer, base: (INNER_END - OUTER_END) * span }] : [];
    };
    return AXES.flatMap(([x, y]) => {
      const turned = (angle: number): Inclinometer[] =>
        along([x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]);
      return TURNS.map((angle) => [...turned(angle), ...turned(-angle)]).find((found) => found.length > 0) ?? [];
    });
  }

  private sortBricks(): void {
    const { model } = this;
    const { thickness } = model.slab;
    this.mesh.bricks.part.forEach((part, brick) => {
      if (part !== BrickPart.slab) return;
      this.slabBricks.push(brick);
      const [x, y, z] = brickCentre(this.mesh, brick);
      const distance = distanceFrom(model.column, [x, y]);
      if (distance <= 0 || distance >= thickness / 2 || z - soffitAt(model, [x, y]) >= thickness / 3) return;
      const axis = axisBeyond(model.column, [x, y]);
      this.besideColumn[isLopsided(model) ? axis + ([x, y][axis] < 0 ? 2 : 0) : 0].push(brick);
    });
  }

  /** `moved` is the displacement since the slab took its own weight, and `internal` the nodal forces. */
  read(moved: Float64Array, internal: Float64Array, samples: Samples): Readings {
    const { growth, distance } = this.thickest(moved);
    return {
      deflectionMm: rise(this.centre, moved) - this.supportRise(moved),
      rotationMrad: this.rotationMrad(moved),
      momentKnm: this.joint.momentKnm(internal),
      columnRotationMrad: this.joint.rotationMrad(moved),
      thickeningMm: growth,
      thickeningDistanceMm: distance,
      crackedFraction: this.fraction(samples.cracked, this.slabBricks),
      crushedFraction: Math.max(...this.besideColumn.map((side) => this.fraction(samples.crushed, side))),
      ...this.yielding(),
    };
  }

  /** The column's own movement, against which the model's gauges read. */
  columnMotion(moved: Float64Array): { centreRise: number; lean: Pair } {
    return { centreRise: rise(this.centre, moved), lean: this.joint.lean(moved) };
  }

  /** Where the load acts. A corner that lifts off a level frame moves further than the supports that bear. */
  private supportRise(moved: Float64Array): number {
    const { ties, pattern } = this.structure.rig;
    if (!ties || isLopsided(this.model)) return -dot(pattern, moved);
    return Math.max(...this.pads.map((pad) => rise(pad, moved)));
  }

  /** Against the column: the mean all round, or the largest where the sides differ. */
  private rotationMrad(moved: Float64Array): number {
    const [leanX, leanY] = this.joint.lean(moved);
    const slopes = this.inclinometers.map(
      ({ direction: [x, y], inner, outer, base }) =>
        (rise(inner, moved) - rise(outer, moved)) / base - leanX * x - leanY * y,
    );
    if (slopes.length === 0) return 0;
    return 1000 * (isLopsided(this.model) ? Math.max(...slopes) : slopes.reduce((a, b) => a + b) / slopes.length);
  }

  /** Where the slab has thickened most outside the column, and by how much. */
  thickest(moved: Float64Array): Growth {
    let most: Growth = { growth: 0, distance: 0, at: [0, 0] };
    for (const { bottom, top, distance, at } of this.verticals) {
      const growth = moved[3 * top + 2] - moved[3 * bottom + 2];
      // Over the column the slab arches away from its seat, which is no shear crack.
      if (distance >= 0 && growth > most.growth) most = { growth, distance, at };
    }
    return most;
  }

  private fraction(volumes: Float64Array, bricks: number[]): number {
    const { sizes } = this.structure.bricks;
    const whole = bricks.reduce((sum, brick) => sum + sizes[SIZE_STRIDE * brick + SIZE_LENGTH] ** 3, 0);
    return whole > 0 ? Math.min(1, bricks.reduce((sum, brick) => sum + volumes[brick], 0) / whole) : 0;
  }

  /** The bars at the compression face count only where they yield in tension, as they do where the slab sags. */
  private yielding(): Pick<Readings, "yieldedFraction" | "yieldedAt" | "sagging"> {
    const { role, bar, points } = this.mesh.cables;
    const { trial, volume, pointsPerElement } = this.structure.cables;
    const [all, yielded] = [new Set<number>(), new Set<number>()];
    let most = { strain: 0, cable: 0 };
    for (let point = 0; point < volume.length; point++) {
      const cable = Math.floor(point / pointsPerElement);
      if (role[cable] !== CableRole.tension && role[cable] !== CableRole.compression) continue;
      const strain = trial[BarState.size * point + BarState.plasticStrain];
      if (strain > most.strain) most = { strain, cable };
      if (role[cable] !== CableRole.tension) continue;
      all.add(bar[cable]);
      if (trial[BarState.size * point + BarState.accumulated] > 0) yielded.add(bar[cable]);
    }
    const yieldedFraction = all.size > 0 ? yielded.size / all.size : 0;
    if (most.strain === 0) return { yieldedFraction };
    const middle = 9 * most.cable + 3;
    const sagging = role[most.cable] === CableRole.compression;
    return { yieldedFraction, yieldedAt: [points[middle], points[middle + 1]], ...(sagging && { sagging }) };
  }
}
