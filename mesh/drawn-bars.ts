// Bars that are given by their corners. They are steel of the slab, like the mats.
import {
  clipped,
  fractionsInside,
  lengthOf,
  pointAlong,
  type Segment,
  segmentsOf,
  uBarsOf,
} from "../model/bar-paths.js";
import { barArea } from "../model/bars.js";
import { TOUCH } from "../model/plan.js";
import type { DrawnBar, Model } from "../model/types.js";
import { corroded, type Interval } from "./corrosion.js";
import type { Bar } from "./embed.js";
import type { Symmetry } from "./symmetry.js";
import { CableRole } from "./types.js";

export function drawnBars(model: Model, symmetry: Symmetry): Bar[] {
  const bars = [...uBarsOf(model), ...(model.reinforcement.bars ?? [])];
  return inMeshedPart(
    bars.flatMap((bar) => lengthsOf(model, bar)),
    symmetry,
  );
}

/** A length that reaches the upper half of the slab counts as a tension bar. */
function lengthsOf({ slab }: Model, bar: DrawnBar): Bar[] {
  return segmentsOf(bar)
    .flatMap((segment) => {
      const length = lengthOf(segment);
      const losses = (slab.damage ?? []).map((region) => ({
        interval: fractionsInside(segment, region, region.at).map((fraction) => fraction * length) as Interval,
        part: region.barLoss,
      }));
      return corroded([0, length], losses).map(({ interval: [from, to], part }) => ({
        start: pointAlong(segment, from / length),
        end: pointAlong(segment, to / length),
        area: barArea(bar.diameter) * (1 - part),
        role: Math.max(segment[0][2], segment[1][2]) > slab.thickness / 2 ? CableRole.tension : CableRole.compression,
      }));
    })
    .map((length, k) => ({ ...length, continues: k > 0 }));
}

/** Of bars laid over the whole slab. One in a mirror plane is halved. */
export function inMeshedPart(bars: Bar[], { x, y }: Symmetry): Bar[] {
  return [x, y].reduce((kept, mirrors, axis) => (mirrors ? onPositiveSide(kept, axis) : kept), bars);
}

function onPositiveSide(bars: Bar[], axis: number): Bar[] {
  const parts = bars.map((bar): Bar | null => {
    const segment: Segment = [bar.start, bar.end];
    if (segment.every((end) => Math.abs(end[axis]) < TOUCH)) return { ...bar, area: bar.area / 2 };
    const part = clipped(segment, axis, 0, Infinity);
    return part && { ...bar, start: part[0], end: part[1] };
  });
  return parts.flatMap((bar, k) => (bar ? { ...bar, continues: !!bar.continues && !!parts[k - 1] } : []));
}

/** Whether the plane across `axis` takes the bars into one another. */
export function barsMirror(axis: number, bars: DrawnBar[]): boolean {
  const agree = (a: number[][], b: number[][]): boolean =>
    a.length === b.length && a.every((corner, k) => corner.every((at, i) => Math.abs(at - b[k][i]) < TOUCH));
  return bars.every(({ diameter, path }) => {
    const count = (wanted: number[][]): number =>
      bars.filter(
        (bar) => bar.diameter === diameter && [bar.path, bar.path.toReversed()].some((one) => agree(one, wanted)),
      ).length;
    return count(path.map((corner) => corner.with(axis, -corner[axis]))) === count(path);
  });
}
