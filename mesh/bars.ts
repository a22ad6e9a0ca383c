// Flexural bars. One lies on the column's axis and the rest at whole spacings from it. Each stands for the
// strip of slab nearest to it, so the steel is right per unit width and in total.
import { barArea } from "../model/bars.js";
import { InputError } from "../model/errors.js";
import { freeEdges, TOUCH } from "../model/plan.js";
import type { AddedBars, BarLayer, Model, Outline, Pair } from "../model/types.js";
import { laid, type Run, reach } from "./bar-runs.js";
import type { Interval } from "./corrosion.js";
import { inMeshedPart } from "./drawn-bars.js";
import type { Bar } from "./embed.js";
import { halfSize, onSide, SIDES, type Side } from "./rays.js";
import type { Symmetry } from "./symmetry.js";
import { CableRole } from "./types.js";

/** In one layer, on each side of the column's axis. */
const MAX_BARS = 1000;

/** Bars that fill an outline, which is centred on the column unless it has `at`. */
interface Mat {
  field: string;
  outline: Outline;
  at?: Pair;
  layers: AddedBars;
  role: number;
}

export function flexuralBars(model: Model, symmetry: Symmetry): Bar[] {
  return matsOf(model).flatMap((mat) => barsOf(model, mat, symmetry));
}

/** Those of the whole slab, layer by layer. */
export function flexuralRuns(model: Model): Run[][] {
  return matsOf(model).flatMap((mat) => runsOf(mat, freeEdges(model.column)));
}

export function overlayBars(model: Model, symmetry: Symmetry): Bar[] {
  const layers = model.slab.overlay?.tension;
  if (!layers) return [];
  return barsOf(
    model,
    { field: "slab.overlay.tension", outline: model.slab, layers, role: CableRole.overlay },
    symmetry,
  );
}

function barsOf(model: Model, mat: Mat, symmetry: Symmetry): Bar[] {
  const edges = freeEdges(model.column);
  const least: Pair = [symmetry.x ? 0 : edges[0], symmetry.y ? 0 : edges[1]];
  const bars = runsOf(mat, least)
    .flat()
    .flatMap((run) => laid(model, run));
  return mat.at ? inMeshedPart(bars, symmetry) : bars;
}

function matsOf({ slab, reinforcement }: Model): Mat[] {
  const zones = reinforcement.zones.map((zone, index) => {
    const size: Pair = zone.at
      ? zone.size
      : [Math.min(zone.size[0], slab.size[0]), Math.min(zone.size[1], slab.size[1])];
    const outline: Outline = { shape: "rectangle", size };
    return { bars: zone, field: `reinforcement.zones.${index}`, outline, at: zone.at };
  });
  return [{ bars: reinforcement, field: "reinforcement", outline: slab, at: undefined }, ...zones].flatMap(
    ({ bars, field, outline, at }) =>
      (["tension", "compression"] as const).flatMap((face) => {
        const layers = bars[face];
        return layers === null ? [] : [{ field: `${field}.${face}`, outline, at, layers, role: CableRole[face] }];
      }),
  );
}

/** `least` holds the least x and y of the meshed part. A zone with a centre of its own is laid whole, from there. */
function runsOf(mat: Mat, least: Pair): Run[][] {
  return SIDES.flatMap((side) => {
    const layer = side === 0 ? mat.layers.x : mat.layers.y;
    if (layer === null) return [];
    if (!mat.at) return [layerRuns(mat, layer, side, least)];
    const [along, across] = onSide(side, mat.at);
    const shifted = ({ offset, extent, ...run }: Run): Run => ({
      ...run,
      offset: offset + across,
      extent: [extent[0] + along, extent[1] + along],
    });
    return [layerRuns(mat, layer, side, [-Infinity, -Infinity]).map(shifted)];
  });
}

function layerRuns({ field, outline, role }: Mat, layer: BarLayer, side: Side, least: Pair): Run[] {
  const { diameter, spacing, depth } = layer;
  const [start, lowest] = onSide(side, least);
  const width = onSide(side, halfSize(outline))[1];
  return strips(field, spacing, [Math.max(lowest, -width), width]).map(({ offset, low, high }) => {
    const end = reach(outline, side, offset);
    const extent: Interval = [Math.max(start, -end), end];
    const stripArea = areaUpTo(outline, side, high, -start) - areaUpTo(outline, side, low, -start);
    const area = ((barArea(diameter) / spacing) * stripArea) / (extent[1] - extent[0]);
    return { side, offset, extent, depth, diameter, area, role };
  });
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

/** The signed area between the side's axis and a line at `offset` from it, reaching at most `back` behind the centre. */
function areaUpTo(outline: Outline, side: Side, offset: number, back: number): number {
  const [along] = onSide(side, halfSize(outline));
  const behind = Math.min(back, along);
  if (outline.shape !== "circle") return (along + behind) * offset;
  const ahead = (to: number): number => (to * reach(outline, side, to) + along ** 2 * Math.asin(to / along)) / 2;
  const cut = Math.sign(offset) * Math.min(Math.abs(offset), reach(outline, side, behind));
  return ahead(offset) + (behind * cut + (ahead(offset) - ahead(cut)));
}
