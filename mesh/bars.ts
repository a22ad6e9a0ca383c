// Flexural bars. One lies on the column's axis and the rest at whole spacings from it. Each stands for the
// strip of slab nearest to it, so the steel is right per unit width and in total.
import { barArea } from "../model/bars.js";
import { InputError } from "../model/errors.js";
import { columnEnds, freeEdges, TOUCH } from "../model/plan.js";
import type { AddedBars, BarLayer, Model, Opening, Outline, Pair } from "../model/types.js";
import { bentAtEdge } from "./bent-ends.js";
import type { Bar } from "./embed.js";
import { halfSize, onSide, SIDES, type Side } from "./rays.js";
import type { Symmetry } from "./symmetry.js";
import { CableRole } from "./types.js";

/** In one layer, on each side of the column's axis. */
const MAX_BARS = 1000;

type Interval = [low: number, high: number];

/** Bars that fill an outline. */
interface Mat {
  field: string;
  outline: Outline;
  layers: AddedBars;
  role: number;
}

export function flexuralBars(model: Model, symmetry: Symmetry): Bar[] {
  return barsOf(model, matsOf(model), symmetry);
}

export function overlayBars(model: Model, symmetry: Symmetry): Bar[] {
  const layers = model.slab.overlay?.tension;
  if (!layers) return [];
  return barsOf(
    model,
    [{ field: "slab.overlay.tension", outline: model.slab, layers, role: CableRole.overlay }],
    symmetry,
  );
}

function barsOf(model: Model, mats: Mat[], symmetry: Symmetry): Bar[] {
  const edges = freeEdges(model.column);
  const least: Pair = [symmetry.x ? 0 : edges[0], symmetry.y ? 0 : edges[1]];
  return mats.flatMap((mat) =>
    SIDES.flatMap((side) => {
      const layer = side === 0 ? mat.layers.x : mat.layers.y;
      return layer === null ? [] : layerBars(model, mat, layer, side, least);
    }),
  );
}

function matsOf({ slab, reinforcement }: Model): Mat[] {
  const zones = reinforcement.zones.map((zone, index) => {
    const size: Pair = [Math.min(zone.size[0], slab.size[0]), Math.min(zone.size[1], slab.size[1])];
    return { bars: zone, field: `reinforcement.zones.${index}`, outline: { shape: "rectangle", size } as const };
  });
  return [{ bars: reinforcement, field: "reinforcement", outline: slab }, ...zones].flatMap(
    ({ bars, field, outline }) =>
      (["tension", "compression"] as const).flatMap((face) => {
        const layers = bars[face];
        return layers === null ? [] : [{ field: `${field}.${face}`, outline, layers, role: CableRole[face] }];
      }),
  );
}

/** `least` holds the least x and y of the meshed part. */
function layerBars(model: Model, { field, outline, role }: Mat, layer: BarLayer, side: Side, least: Pair): Bar[] {
  const [start, lowest] = onSide(side, least);
  const width = onSide(side, halfSize(outline))[1];
  return strips(field, layer.spacing, [Math.max(lowest, -width), width]).flatMap(({ offset, low, high }) => {
    const end = reach(outline, side, offset);
    const whole: Interval = [Math.max(start, -end), end];
    const stripArea = areaUpTo(outline, side, high, -start) - areaUpTo(outline, side, low, -start);
    const area = ((barArea(layer.diameter) / layer.spacing) * stripArea) / (whole[1] - whole[0]);
    const damage = role === CableRole.overlay ? [] : (model.slab.damage ?? []);
    const losses = damage.map((region) => ({ interval: across(region, side, offset), part: region.barLoss }));
    return gapsAlong(model, side, offset, role)
      .reduce((pieces, gap) => pieces.flatMap((piece) => without(piece, gap)), [whole])
      .flatMap((piece) => corroded(piece, losses))
      .map(
        ({ interval: [from, to], part, continues }): Bar => ({
          start: [...onSide(side, [from, offset]), layer.depth],
          end: [...onSide(side, [to, offset]), layer.depth],
          area: area * (1 - part),
          role,
          ...(continues && { continues }),
        }),
      )
      .flatMap((bar) => (role === CableRole.tension ? bentAtEdge(model, bar, side, layer.diameter) : bar));
  });
}

/** A length of bar, and the part of its section that it has lost. */
interface Loss {
  interval: Interval;
  part: number;
}

/** Divides a bar where its loss changes, and leaves out what is lost wholly. */
function corroded([from, to]: Interval, losses: Loss[]): (Loss & { continues: boolean })[] {
  const crossed = losses.filter(({ interval: [low, high], part }) => part > 0 && high > low);
  const inner = crossed.flatMap(({ interval }) => interval).filter((at) => at > from + TOUCH && at < to - TOUCH);
  const stops = [from, ...inner.sort((a, b) => a - b), to];
  return stops
    .slice(1)
    .map((end, k): Loss => {
      const middle = (stops[k] + end) / 2;
      const here = crossed.filter(({ interval: [low, high] }) => middle > low && middle < high);
      return { interval: [stops[k], end], part: Math.max(0, ...here.map(({ part }) => part)) };
    })
    .filter(({ interval: [start, end], part }) => part < 1 && end - start > TOUCH)
    .map((length, k) => ({ ...length, continues: k > 0 }));
}

/** The last strip on each side takes what is left, and its bar lies in its middle. */
function strips(field: string, spacing: number, [lowest, highest]: Interval) {
  const [below, above] = [-lowest, highest].map((width) => Math.floor((width + TOUCH) / spacing));
  if (above > MAX_BARS) {
    throw new InputError({
      field,
      cause: `a spacing of ${spacing} mm gives ${2 * above} bars across the slab, and the limit is ${2 * MAX_BARS}`,
    });
  }
  return Array.from({ length: below + above + 1 }, (_, strip): Record<"offset" | "low" | "high", number> => {
    const index = strip - below;
    const low = index === -below ? lowest : (index - 0.5) * spacing;
    const high = index === above ? highest : (index + 0.5) * spacing;
    const isLast = index !== 0 && (index === -below || index === above);
    return { offset: isLast ? (low + high) / 2 : index * spacing, low, high };
  });
}

/** Where a line at `offset` from the side's axis is not in concrete. An overlay's bars end at the column above. */
function gapsAlong(model: Model, side: Side, offset: number, role: number): Interval[] {
  const { slab, column } = model;
  const meetsColumn = role === CableRole.overlay ? columnEnds(model)[1] > slab.thickness : column.type === "steel";
  const inSlab = reach(slab, side, offset);
  const inColumn = meetsColumn ? reach(column, side, offset) : 0;
  const gaps: Interval[] = [
    [-Infinity, -inSlab],
    [inSlab, Infinity],
    [-inColumn, inColumn],
    ...slab.openings.map((opening) => across(opening, side, offset)),
  ];
  return gaps.filter(([low, high]) => high > low);
}

/** A bar in the very face of a rectangular opening has no cover, and is cut too. */
function across(opening: Opening, side: Side, offset: number): Interval {
  const [along, centre] = onSide(side, opening.at);
  const half = reach(opening, side, Math.max(0, Math.abs(offset - centre) - (opening.shape === "circle" ? 0 : TOUCH)));
  return [along - half, along + half];
}

function without([from, to]: Interval, [low, high]: Interval): Interval[] {
  const rest: Interval[] = [
    [from, Math.min(to, low)],
    [Math.max(from, high), to],
  ];
  return rest.filter(([start, end]) => end - start > TOUCH);
}

/** How far a line at `offset` from the side's axis runs inside an outline from its middle; zero if it passes by. */
function reach(outline: Outline, side: Side, offset: number): number {
  const [along, across] = onSide(side, halfSize(outline));
  if (Math.abs(offset) >= across) return 0;
  return outline.shape === "circle" ? Math.sqrt(along ** 2 - offset ** 2) : along;
}

/** The signed area between the side's axis and a line at `offset` from it, reaching at most `back` behind the centre. */
function areaUpTo(outline: Outline, side: Side, offset: number, back: number): number {
  const [along] = onSide(side, halfSize(outline));
  const behind = Math.min(back, along);
  if (outline.shape !== "circle") return (along + behind) * offset;
  const ahead = (to: number): number => (to * reach(outline, side, to) + along ** 2 * Math.asin(to / along)) / 2;
  const cut = Math.sign(offset) * Math.min(Math.abs(offset), reach(outline, side, behind));
  return ahead(offset) + (behind * cut + (ahead(offset) - ahead(cut)));
}
