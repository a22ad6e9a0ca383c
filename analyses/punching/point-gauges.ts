// Reads the model's named gauges. All but a crack's width are weighted sums of the displacements.
import { AxialGroup } from "../../elements/axial.js";
import { BrickGroup } from "../../elements/brick.js";
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { gather } from "../../elements/group.js";
import { brickRule, GAUSS } from "../../elements/quadrature.js";
import { createPointDamage, readDamage } from "../../materials/solid.js";
import type { Triple } from "../../mesh/brick-map.js";
import { createLocator, type Location, type Locator, pointWeights } from "../../mesh/locate.js";
import { intoMeshedPart } from "../../mesh/symmetry.js";
import { CableRole, type Mesh } from "../../mesh/types.js";
import { InputError } from "../../model/errors.js";
import { gaugeDirection, gaugePoint } from "../../model/gauges.js";
import { soffitAt } from "../../model/plan.js";
import type { Gauge, Model, Pair } from "../../model/types.js";
import type { Structure } from "./structure.js";

/** The slab at a step. `moved` is the displacement since it took its own weight. */
export interface SlabState {
  u: Float64Array;
  moved: Float64Array;
  /** How far the column's centre has risen, and how far the column leans towards +x and +y. */
  centreRise: number;
  lean: Pair;
}

type Reader = (state: SlabState) => number;

const UP: Triple = [0, 0, 1];
/** A point on a face is moved this far inside, so that it is not taken from the column; mm. */
const INSET = 1e-6;
/** The places along a crack gauge's base at which the nearest Gauss point is read. */
const CRACK_STATIONS = 41;

const difference = (a: ArrayLike<number>, b: ArrayLike<number>): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export class PointGauges {
  private readonly locate: Locator;
  private readonly readers: [name: string, read: Reader][];

  constructor(
    private readonly model: Model,
    private readonly mesh: Mesh,
    private readonly structure: Structure,
  ) {
    this.locate = createLocator(mesh);
    this.readers = model.gauges.map((gauge) => [gauge.name, this.place(gauge)]);
  }

  read(state: SlabState): Record<string, number> {
    // Adding zero turns −0 into 0.
    return Object.fromEntries(this.readers.map(([name, read]) => [name, read(state) + 0]));
  }

  private place(gauge: Gauge): Reader {
    const [start, middle, end] = [-0.5, 0, 0.5].map((part) => gaugePoint(this.model, gauge, part));
    switch (gauge.type) {
      case "deflection": {
        const rise = this.movement(gauge, middle, UP);
        return (state) => state.centreRise - rise(state);
      }
      case "rotation": {
        const [x, y] = gaugeDirection(gauge);
        const fall = this.relative(gauge, end, start, UP);
        const base = Math.hypot(end[0] - start[0], end[1] - start[1]);
        return (state) => 1000 * (fall(state) / base - state.lean[0] * x - state.lean[1] * y);
      }
      case "concrete-strain": {
        const chord = difference(end, start);
        const stretch = this.relative(gauge, start, end, chord);
        return (state) => stretch(state) / dot(chord, chord);
      }
      case "thickening":
        return this.relative(gauge, [...gauge.at, -Infinity], [...gauge.at, Infinity], UP);
      case "crack-width":
        return this.crackWidth(gauge);
      default:
        return this.steelStrain(gauge, middle);
    }
  }

  /** The image of a point in the meshed part; z is kept within the concrete. */
  private find([x, y, z]: Triple): Location | null {
    const level = Math.min(Math.max(z, soffitAt(this.model, [x, y]) + INSET), this.model.slab.thickness - INSET);
    return this.locate([...intoMeshedPart(this.mesh.symmetry, [x, y]), level]);
  }

  private refusal(gauge: Gauge, cause: string): InputError {
    return new InputError({ field: `gauges.${this.model.gauges.indexOf(gauge)}.at`, cause });
  }

  /** The displacement of a point along `along`, times the length of that vector. */
  private movement(gauge: Gauge, point: Triple, along: Triple): Reader {
    const found = this.find(point);
    if (!found) throw this.refusal(gauge, "the mesh has no concrete there");
    const { nodes, weights } = pointWeights(this.mesh, found);
    const image = intoMeshedPart(this.mesh.symmetry, [point[0], point[1]]);
    const [x, y, z] = along.map((part, axis) => (axis < 2 && image[axis] !== point[axis] ? -part : part));
    return ({ moved }) =>
      nodes.reduce(
        (sum, node, k) => sum + weights[k] * (x * moved[3 * node] + y * moved[3 * node + 1] + z * moved[3 * node + 2]),
        0,
      );
  }

  private relative(gauge: Gauge, from: Triple, to: Triple, along: Triple): Reader {
    const [first, second] = [from, to].map((point) => this.movement(gauge, point, along));
    return (state) => second(state) - first(state);
  }

  /** The widest crack of any direction along the base. */
  private crackWidth(gauge: Gauge): Reader {
    const { bricks } = this.structure;
    const pointsOf = new Map<number, Set<number>>();
    for (let station = 0; station < CRACK_STATIONS; station++) {
      // The base may cross an opening.
      const found = this.find(gaugePoint(this.model, gauge, station / (CRACK_STATIONS - 1) - 0.5));
      if (!found) continue;
      const gaps = brickRule(bricks.order[found.brick] as 2 | 3).map(({ at }) =>
        Math.hypot(...difference(at, found.natural)),
      );
      pointsOf.set(found.brick, (pointsOf.get(found.brick) ?? new Set<number>()).add(gaps.indexOf(Math.min(...gaps))));
    }
    if (pointsOf.size === 0) throw this.refusal(gauge, "the mesh has no concrete there");
    const group = new BrickGroup(bricks);
    const local = new Float64Array(3 * BRICK_NODES);
    const damage = createPointDamage();
    return ({ u }) => {
      let widest = 0;
      for (const [brick, points] of pointsOf) {
        gather(local, bricks, brick, u);
        group.load(brick, local);
        for (const point of points) {
          readDamage(damage, group.evaluate(brick, point));
          widest = Math.max(widest, damage.crackWidth);
        }
      }
      return widest;
    };
  }

  /** Where the nearest bar or stud of the gauge's kind passes its point: the cable, and the place on it from −1 to 1. */
  private nearestCable(gauge: Gauge, [x, y, z]: Triple): { cable: number; place: number } {
    const { points, role } = this.mesh.cables;
    const isStud = gauge.type === "stud-strain";
    const wanted = isStud ? CableRole.shear : CableRole[gauge.face ?? "tension"];
    const target: Triple = [...intoMeshedPart(this.mesh.symmetry, [x, y]), z];
    let nearest = { cable: -1, place: 0, gap: Infinity };
    for (let cable = 0; cable < role.length; cable++) {
      const middle = points.subarray(9 * cable + 3);
      const half = difference(points.subarray(9 * cable + 6), middle);
      if (role[cable] !== wanted || (!isStud && dot(half, gaugeDirection(gauge)) ** 2 < dot(half, half) / 2)) continue;
      const offset = difference(target, middle);
      const place = Math.min(1, Math.max(-1, dot(offset, half) / dot(half, half)));
      const [dx, dy, dz] = offset.map((part, axis) => part - place * half[axis]);
      const gap = Math.hypot(dx, dy, isStud ? dz : 0);
      if (gap < nearest.gap) nearest = { cable, place, gap };
    }
    if (nearest.cable < 0) throw this.refusal(gauge, "the mesh has no such steel");
    return nearest;
  }

  /** A cable's strain is linear, so its two Gauss points give it everywhere. */
  private steelStrain(gauge: Gauge, point: Triple): Reader {
    const { cables } = this.structure;
    const { cable, place } = this.nearestCable(gauge, point);
    const group = new AxialGroup(cables);
    const local = new Float64Array(3 * (cables.nodeStart[cable + 1] - cables.nodeStart[cable]));
    // A leg that is added later is read from then on.
    const isAdded = gauge.type === "stud-strain" && this.model.shearReinforcement?.installedAt !== undefined;
    return ({ u, moved }) => {
      gather(local, isAdded ? cables : { ...cables, installation: undefined }, cable, isAdded ? u : moved);
      return GAUSS[2].reduce((sum, { at }, k) => sum + ((1 + place / at) / 2) * group.strain(cable, k, local), 0);
    };
  }
}
