// Tendons, as chords of their parabolas.
import { TOUCH } from "../model/plan.js";
import { axisOf, tendonEnds, tendonOffsets, tendonProfile } from "../model/tendons.js";
import type { Model, TendonGroup } from "../model/types.js";
import type { Triple } from "./brick-map.js";
import type { Bar } from "./embed.js";
import { onSide } from "./rays.js";
import { meshedShare, type Symmetry } from "./symmetry.js";
import { CableRole } from "./types.js";

/** On each parabola. A kink stands for the curvature round it, so over the column they lie within a slab's depth. */
const CHORDS = 8;

export interface MeshedTendon {
  group: TendonGroup;
  offset: number;
  /** 1, or half in a mirror plane. */
  share: number;
}

/** In the order of their cables. */
export function meshedTendons({ tendons = [] }: Model, symmetry: Symmetry): MeshedTendon[] {
  return tendons.flatMap((group) =>
    tendonOffsets(group)
      .map((offset) => (Math.abs(offset) < TOUCH ? 0 : offset))
      .map((offset) => ({ group, offset, share: meshedShare(symmetry, onSide(axisOf(group), [1, offset])) }))
      .filter(({ share }) => share > 0),
  );
}

/** The distances of the kinks from the column's line, out to mid-span. */
function kinks({ slab }: Model, group: TendonGroup): number[] {
  const divided = (from: number, to: number, count: number): number[] =>
    Array.from({ length: count }, (_, k) => from + ((to - from) * (k + 1)) / count);
  const { inflection } = group;
  const overColumn = Math.max(CHORDS, Math.ceil((2 * inflection) / slab.thickness));
  return [...divided(0, inflection, overColumn), ...divided(inflection, slab.size[axisOf(group)] / 2, 2 * CHORDS)];
}

export function tendonBars(model: Model, symmetry: Symmetry): Bar[] {
  return meshedTendons(model, symmetry).flatMap(({ group, offset, share }) => {
    const [least, to] = tendonEnds(model, group, offset);
    const from = symmetry[group.along] ? 0 : least;
    const outwards = kinks(model, group);
    const shortest = outwards[0] / 4;
    const all = [...outwards.map((at) => -at).reverse(), 0, ...outwards];
    const stops = [from, ...all.filter((at) => at > from + shortest && at < to - shortest), to];
    const points = stops.map(
      (at): Triple => [...onSide(axisOf(group), [at, offset]), tendonProfile(model, group, at).height],
    );
    const area = share * group.area;
    return points.slice(1).map((end, k) => ({ start: points[k], end, area, role: CableRole.tendon, continues: k > 0 }));
  });
}
