// Chooses the colours. One step sets the scale for all, so that a colour keeps its meaning while the steps play.
import { BrickPart, type Mesh } from "../../../mesh/types.js";
import type { Model } from "../../../model/types.js";
import { punchingReach } from "../../data/extent.js";
import { FIELDS, fieldAtNodes, fieldSamples, isCrackField, quantile, roundUp, scaleFor } from "../../data/fields.js";
import type { Frame } from "../../data/frame.js";
import type { Surface } from "../../geometry/surface.js";
import type { Settings } from "../state.js";
import { type Palette, paletteFor } from "./colours.js";

export interface Legend {
  title: string;
  palette: Palette;
  /** The extremes of the field at the step shown, which may lie beyond the palette. */
  lowest: number;
  highest: number;
  /** Of steel: what its hatching means. */
  hatched?: string;
}

/** What an automatic scale has to cover: low … high in the field's unit, and the width of a wide crack in mm. */
export interface Span {
  low: number;
  high: number;
  wideCrack: number;
}

export const joinSpans = (spans: Span[]): Span => ({
  low: Math.min(0, ...spans.map(({ low }) => low)),
  high: Math.max(0, ...spans.map(({ high }) => high)),
  wideCrack: Math.max(0, ...spans.map(({ wideCrack }) => wideCrack)),
});

/** Beside a column's corner a few values are far beyond the rest; this part of them is left off the scale. */
const OUTLIERS = 0.005;

const extremes = (values: Float32Array): Pick<Legend, "lowest" | "highest"> => ({
  lowest: values.reduce((least, value) => Math.min(least, value), Infinity),
  highest: values.reduce((most, value) => Math.max(most, value), -Infinity),
});

const pick = (values: Float32Array, places: Int32Array): Float32Array =>
  new Float32Array(places.length).map((_, at) => values[places[at]]);

/** Which samples and nodes set the scales. */
export class Zones {
  private readonly concrete: Int32Array;
  private readonly concreteNodes: Int32Array;
  private readonly core: Int32Array;
  private readonly tensionFace: Int32Array;

  constructor({ bricks }: Mesh, model: Model, { sample: samples, position }: Surface) {
    const reach = punchingReach(model);
    const isConcrete = (brick: number): boolean => bricks.part[brick] !== BrickPart.steelPlate;
    this.concrete = samples.filter((sample) => isConcrete(sample >> 3));
    this.concreteNodes = Int32Array.from(new Set(bricks.nodes.filter((_, slot) => isConcrete(Math.floor(slot / 20)))));
    const slab = samples.filter((sample) => bricks.part[sample >> 3] === BrickPart.slab);
    // The scale is taken at mid-depth, which the shear crack crosses. The wider flexural cracks at the
    // tension face would otherwise leave it pale.
    this.core = slab.filter((sample) => {
      const [x, y, z] = position.subarray(3 * sample, 3 * sample + 3);
      return Math.hypot(x, y) < reach && Math.abs(z / model.slab.thickness - 0.45) < 0.25;
    });
    this.tensionFace = slab.filter((sample) => position[3 * sample + 2] > 0.8 * model.slab.thickness);
  }

  /** The values that the concrete is coloured by. */
  private values(frame: Frame, { field, slope, smooth }: Settings): Float32Array {
    const nodal = (smooth || field === "deflection") && fieldAtNodes(frame, field);
    return nodal
      ? pick(nodal, this.concreteNodes)
      : pick(fieldSamples(frame, field, slope) as Float32Array, this.concrete);
  }

  /** The size of a wide crack in the part of the slab that is seen; never far below the widest of all. */
  private wideCrack(frame: Frame, field: "crackWidth" | "crackStrain", settings: Settings): number {
    const samples = fieldSamples(frame, field, settings.slope) as Float32Array;
    const closed = settings.section === "off" && settings.whole && !settings.transparent;
    const seen = pick(samples, closed ? this.tensionFace : this.core);
    return Math.max(quantile(seen, 0.96), extremes(pick(samples, this.concrete)).highest / 8);
  }

  span(frame: Frame, settings: Settings): Span {
    const { field } = settings;
    const wideCrack = this.wideCrack(frame, "crackWidth", settings);
    if (isCrackField(field)) return { low: 0, high: this.wideCrack(frame, field, settings), wideCrack };
    const values = this.values(frame, settings);
    if (field === "deflection") {
      const { lowest, highest } = extremes(values);
      // Under a moment one side may rise.
      return { low: lowest < -highest / 20 ? lowest : 0, high: highest, wideCrack };
    }
    if ("negative" in FIELDS[field]) return { low: quantile(values, OUTLIERS), high: 0, wideCrack };
    return { low: 0, high: quantile(values, 1 - OUTLIERS), wideCrack };
  }

  legend(frame: Frame, span: Span, settings: Settings): Legend {
    const { field, limit } = settings;
    const { label, unit, ramp } = FIELDS[field];
    const negative = "negative" in FIELDS[field];
    const scale = negative ? scaleFor(limit === null ? span.low : -limit, 0) : scaleFor(span.low, limit ?? span.high);
    const palette = paletteFor(scale, ramp, negative);
    return { title: `${label} (${unit})`, palette, ...extremes(this.values(frame, settings)) };
  }
}

/** It ends at the strength of the strongest steel that is shown; null if none is. */
export function steelLegend(models: Model[], shown: Settings): Legend | null {
  const strengths = models.flatMap(({ reinforcement, shearhead, column, shearReinforcement, slab, tendons = [] }) => [
    shown.bars && slab.overlay?.fy,
    ...tendons.map(({ fy }) => shown.tendons && fy),
    shown.bars && reinforcement.fy,
    shown.studs && shearReinforcement?.fy,
    shown.shearhead && shearhead?.fy,
    shown.shearhead && column.type === "steel" && column.fy,
  ]);
  const strongest = Math.max(...strengths.map((fy) => fy || 0));
  if (strongest === 0) return null;
  const width = roundUp(strongest / 7);
  const palette = paletteFor({ low: 0, width, bands: Math.ceil(strongest / width) }, "steel");
  const hasFrp = models.some(({ reinforcement }) => reinforcement.type === "frp");
  const [title, hatched] = hasFrp ? ["Bar stress (MPa)", "at its limit"] : ["Steel stress (MPa)", "yielded"];
  return { title, hatched, palette, lowest: 0, highest: 0 };
}
