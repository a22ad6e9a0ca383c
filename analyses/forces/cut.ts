// The forces across a vertical cut through the whole depth, by virtual work on the elements' nodal forces.
// The part on the cut's left is moved as a rigid body, and the movement fades to nothing across a band about two bricks
// wide. Each element is in equilibrium, so only those in the band do work. Round a closed cut that work is the load
// inside, which integrated stresses would miss by far more.
import { vec2 } from "gl-matrix";
import type { Triple } from "../../mesh/brick-map.js";
import { mirrored, mirrorImages } from "../../mesh/symmetry.js";
import type { Mesh } from "../../mesh/types.js";
import { distanceFrom } from "../../model/outline.js";
import { TOUCH } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import type { NodalForces } from "../results/types.js";
import type { Line, Place } from "./line.js";
import { type Action, mirroredAction, type Resultant, resultantOf, scaledAction, sumAbout } from "./resultant.js";

/** A piece of a cut, with its mean forces per length. */
export interface CutStation {
  /** Its middle, and how far along the cut that is. */
  at: Pair;
  alongMm: number;
  /** Positive where the right side, or the outside, pulls the other down. */
  shearKnPerM: number;
  /** In the slab's plane, positive in tension. */
  normalKnPerM: number;
  /** About mid-depth, positive where it stretches the tension face. */
  momentKnmPerM: number;
}

/** The resultant is what the right side exerts on the left; for a closed cut, the outside on the inside. */
export interface CutForces extends Resultant {
  lengthMm: number;
  /** The downward part of `forceKn`. */
  shearKn: number;
  /** Of equal length. Those in an opening, or beyond a free edge, carry nothing. */
  stations: CutStation[];
}

/** The force that one vertical stack of elements carries across the cut, and the length of the cut that it acts on. */
interface Share {
  action: Action;
  from: number;
  to: number;
}

/** The band's width, in multiples of the shortest side in plan of the bricks at a node. */
const BAND = 2;

const planOf = ({ coordinates }: Mesh, node: number): Pair => [coordinates[3 * node], coordinates[3 * node + 1]];

const entriesOf = ({ stackStart }: NodalForces): number[][] =>
  Array.from(stackStart.subarray(1), (end, stack) =>
    Array.from({ length: end - stackStart[stack] }, (_, k) => stackStart[stack] + k),
  );

/** The band's width at each node of the plan. It is zero under the column and the supports, whose force must count whole on its own side. */
function bandWidths(model: Model, mesh: Mesh, forces: NodalForces): Map<number, number> {
  const isSpread = model.floor !== null || model.support.soil;
  const loaded = new Set(isSpread ? [] : Array.from(mesh.sets.supports, (node) => planOf(mesh, node).join()));
  const widths = new Map<number, number>();
  for (const entries of entriesOf(forces)) {
    const nodes = entries.map((entry) => forces.stackNodes[entry]);
    const places = nodes.map((node) => planOf(mesh, node));
    const halfSide = Math.min(...places.flatMap((a, k) => places.slice(0, k).map((b) => vec2.distance(a, b))));
    for (const [k, node] of nodes.entries()) {
      const isLoaded = loaded.has(places[k].join()) || distanceFrom(model.column, places[k]) < TOUCH;
      widths.set(node, isLoaded ? 0 : Math.min(widths.get(node) ?? Infinity, 2 * BAND * halfSide));
    }
  }
  return widths;
}

/** 1 on the left, 0 on the right. A loaded node on the cut itself counts as inside. */
const weightAt = ({ offset }: Place, band: number): number =>
  band > 0 ? Math.max(0, Math.min(1, 0.5 - offset / band)) : Number(offset < TOUCH);

function sharesOf(model: Model, mesh: Mesh, forces: NodalForces, line: Line): Share[] {
  const bands = bandWidths(model, mesh, forces);
  const stacks = entriesOf(forces);
  return mirrorImages(mesh.symmetry).flatMap((mirror) => {
    const places = new Map([...bands.keys()].map((node) => [node, line.placeOf(mirrored(planOf(mesh, node), mirror))]));
    return stacks.flatMap((entries): Share[] => {
      const nodes = entries.map((entry) => forces.stackNodes[entry]);
      const own = nodes.map((node) => places.get(node) as Place);
      const weights = nodes.map((node, k) => weightAt(own[k], bands.get(node) as number));
      if (weights.every((weight) => weight === weights[0])) return [];
      const actions = entries.map((entry, k) => {
        const [force, couple] = [0, 3].map(
          (at) => [...forces.stackForces.subarray(6 * entry + at, 6 * entry + at + 3)] as Triple,
        );
        return scaledAction(mirroredAction({ at: [...planOf(mesh, nodes[k]), 0], force, couple }, mirror), -weights[k]);
      });
      const turns = (along: number): number => (line.isClosed ? Math.round((along - own[0].along) / line.length) : 0);
      const alongs = own.map(({ along }) => along - turns(along) * line.length);
      const [from, to] = [Math.min(...alongs), Math.max(...alongs) + TOUCH];
      const about: Triple = [...line.at((from + to) / 2).point, model.slab.thickness / 2];
      return [{ action: sumAbout(about, actions), from, to }];
    });
  });
}

/** The part of a share that lies between two places on the cut. */
function partWithin({ from, to }: Share, start: number, end: number, { isClosed, length }: Line): number {
  const overlap = (shift: number): number => Math.max(0, Math.min(to, end + shift) - Math.max(from, start + shift));
  return (overlap(0) + (isClosed ? overlap(-length) + overlap(length) : 0)) / (to - from);
}

export function forcesAcross(model: Model, mesh: Mesh, forces: NodalForces, line: Line, spacing: number): CutForces {
  const shares = sharesOf(model, mesh, forces, line);
  const tangents = shares.map(({ from, to }) => line.at((from + to) / 2).tangent);
  const count = Math.max(1, Math.round(line.length / spacing));
  const length = line.length / count;
  const stations = Array.from({ length: count }, (_, k): CutStation => {
    let [shear, normal, moment] = [0, 0, 0];
    for (const [index, share] of shares.entries()) {
      const part = partWithin(share, k * length, (k + 1) * length, line) / length;
      const [{ force, couple }, [tx, ty]] = [share.action, tangents[index]];
      shear -= part * force[2];
      normal += part * (force[0] * ty - force[1] * tx);
      moment += part * (couple[0] * tx + couple[1] * ty);
    }
    const alongMm = (k + 0.5) * length;
    return {
      at: line.at(alongMm).point,
      alongMm,
      shearKnPerM: shear,
      normalKnPerM: normal,
      momentKnmPerM: moment / 1000,
    };
  });
  const within = shares.map((share) => scaledAction(share.action, partWithin(share, 0, line.length, line)));
  const resultant = resultantOf(within, model.slab.thickness);
  return { lengthMm: line.length, shearKn: -resultant.forceKn[2], ...resultant, stations };
}
