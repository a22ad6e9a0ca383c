// The supports in plan: where each bears on the slab, and its part of the load.
import { bearsOn, freeEdges, isInSlab, supportPoints } from "../model/plan.js";
import type { Model, Outline, Pair } from "../model/types.js";
import { between, halfSize, onSide, polar, type Side } from "./rays.js";
import { intoMeshedPart, meshedShare, mirrored, mirrorImages, type Symmetry } from "./symmetry.js";

export interface Patch {
  centre: Pair;
  /** Points that bear equally. */
  samples: Pair[];
  share: number;
}

/** Sample positions across a patch, between −1 and 1. */
export const SPREAD = [-5, -3, -1, 1, 3, 5].map((sixths) => sixths / 6);
const SIDES: Side[] = [0, 1];
/** A piece of a line is tried at this many places for a free edge or an opening; an odd multiple of the samples. */
const PLACES = 11 * SPREAD.length;

/** Those of the meshed part, anticlockwise. */
export function supportPatches(model: Model, symmetry: Symmetry, sectors: Pair): Patch[] {
  const { support, slab } = model;
  const patches =
    support.at || support.points > 0
      ? supportPoints(model).map((centre) => ({
          centre,
          samples: padSamples(model, centre),
          share: meshedShare(symmetry, centre),
        }))
      : linePieces(model, symmetry, sectors);
  const total = patches.reduce((sum, { share }) => sum + share, 0);
  const angle = ({ centre: [x, y] }: Patch): number => Math.atan2(y, x);
  return patches
    .filter(({ share }) => share > 0)
    .map(({ centre, samples, share }) => ({
      centre,
      // What reaches over a mirror plane comes back as the image's overhang.
      samples: samples.map((point) => intoMeshedPart(symmetry, intoOutline(slab, point))),
      share: share / total,
    }))
    .sort((a, b) => angle(a) - angle(b));
}

/** A square pad, narrowed from both sides near the slab's edge so that its centroid stays on the support. */
function padSamples(model: Model, centre: Pair): Pair[] {
  const { slab, support, column } = model;
  const fit = (room: number): number => Math.max(0, Math.min(support.pad / 2, room));
  const [x, y] = centre;
  const [edgeX, edgeY] = halfSize(slab);
  const [radius, tangential] = [Math.hypot(x, y), fit(edgeX)];
  const radial = fit(Math.sqrt(edgeX ** 2 - tangential ** 2) - radius);
  const offset = (a: number, b: number): Pair =>
    slab.shape === "circle"
      ? [(a * radial * x - b * tangential * y) / radius, (a * radial * y + b * tangential * x) / radius]
      : [a * fit(edgeX - Math.abs(x)), b * fit(edgeY - Math.abs(y))];
  const offsets = SPREAD.flatMap((a) => SPREAD.map((b) => offset(a, b)));
  const [scaleX, scaleY] = freeEdges(column).map((edge, axis) => {
    const room = Math.max(0, centre[axis] - edge);
    const reach = Math.max(...[-1, 1].map((b) => Math.abs(offset(1, b)[axis])));
    return room < reach ? room / reach : 1;
  });
  const at = ([dx, dy]: Pair, sign: number): Pair => [x + sign * scaleX * dx, y + sign * scaleY * dy];
  const bears = (to: Pair): boolean => [1, -1].every((sign) => isInSlab(model, intoOutline(slab, at(to, sign))));
  const samples = offsets.filter(bears).map((to) => at(to, 1));
  return samples.length > 0 ? samples : [centre];
}

/** As many pieces as sectors: with more than two in a brick, their displacements would not be independent. */
function linePieces(model: Model, symmetry: Symmetry, sectors: Pair): Patch[] {
  const { support, slab } = model;
  return mirrorImages({ x: !symmetry.x, y: !symmetry.y }).flatMap((image) =>
    SIDES.flatMap((side) => {
      if (!bearsOn(support, side, image[side])) return [];
      const [along, across] = onSide(side, halfSize(support));
      const count = sectors[side];
      const pointAt = (pieces: number): Pair => {
        const turn = pieces / count;
        const point: Pair = support.shape === "circle" ? polar(along, (Math.PI / 4) * turn) : [along, across * turn];
        return mirrored(onSide(side, point), image);
      };
      return Array.from({ length: count }, (_, piece): Patch[] => {
        const places = Array.from({ length: PLACES }, (_, k) => piece + (k + 0.5) / PLACES);
        const left = places.filter((place) => isInSlab(model, intoOutline(slab, pointAt(place))));
        if (left.length === 0) return [];
        const samples = SPREAD.map((offset) => pointAt(left[Math.floor(((1 + offset) / 2) * left.length)]));
        const middle = (left[Math.floor((left.length - 1) / 2)] + left[Math.floor(left.length / 2)]) / 2;
        return [{ centre: pointAt(middle), samples, share: left.length / count }];
      }).flat();
    }),
  );
}

function intoOutline(slab: Outline, [x, y]: Pair): Pair {
  const [edgeX, edgeY] = halfSize(slab);
  if (slab.shape === "circle") return between([0, 0], [x, y], Math.min(1, edgeX / Math.hypot(x, y)));
  return [Math.max(-edgeX, Math.min(x, edgeX)), Math.max(-edgeY, Math.min(y, edgeY))];
}
