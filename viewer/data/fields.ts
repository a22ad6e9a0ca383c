// The fields that can be contoured, and the range of their colours.
import { quantile as fractile } from "d3-array";
import { type CrackSlope, hasSlope } from "../geometry/cracks.js";
import type { Frame } from "./frame.js";
import type { RampName } from "./ramps.js";

interface Field {
  label: string;
  unit: string;
  /** From the stored value to `unit`. */
  factor: number;
  ramp: RampName;
  /** Whether the values of interest are the negative ones. */
  negative?: true;
}

export const FIELDS = {
  crackWidth: { label: "Crack width", unit: "mm", factor: 1, ramp: "damage" },
  crackStrain: { label: "Crack strain", unit: "‰", factor: 1000, ramp: "damage" },
  stressMax: { label: "Largest principal stress", unit: "MPa", factor: 1, ramp: "viridis" },
  stressMin: { label: "Smallest principal stress", unit: "MPa", factor: 1, ramp: "viridis", negative: true },
  strainMax: { label: "Largest principal strain", unit: "‰", factor: 1000, ramp: "viridis" },
  strainMin: { label: "Smallest principal strain", unit: "‰", factor: 1000, ramp: "viridis", negative: true },
  deflection: { label: "Deflection", unit: "mm", factor: 1, ramp: "viridis" },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

export const isCrackField = (name: FieldName): name is "crackWidth" | "crackStrain" =>
  name === "crackWidth" || name === "crackStrain";

/** [brick node], in the field's unit; null for cracks, which only the samples hold. */
export function fieldAtNodes(frame: Frame, name: FieldName): Float32Array | null {
  if (isCrackField(name)) return null;
  if (name === "deflection") return frame.displacement.filter((_, at) => at % 3 === 2).map((up) => -up);
  return frame[`${name}AtNodes`].map((value) => value * FIELDS[name].factor);
}

/** [brick][8], in the field's unit; null for the deflection, which the nodes hold. */
export function fieldSamples(frame: Frame, name: FieldName, slope: CrackSlope): Float32Array | null {
  if (name === "deflection") return null;
  const { factor } = FIELDS[name];
  const filter = isCrackField(name) ? slope : "all";
  return frame[name].map((value, sample) => (hasSlope(frame, sample, filter) ? value * factor : 0));
}

/** Bands of equal width. The first and the last also take what lies beyond them. */
export interface Scale {
  low: number;
  width: number;
  bands: number;
}

export const MAX_BANDS = 12;

/** The smallest of 1, 2, 2.5, 4 and 5 times a power of ten that is not below `value`. */
export function roundUp(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return Number(
    (decade * ([1, 2, 2.5, 4, 5].find((digit) => digit * decade >= value * (1 - 1e-9)) ?? 10)).toPrecision(2),
  );
}

/** Round bands that cover low … high and zero. */
export function scaleFor(low: number, high: number): Scale {
  const from = Math.min(low, 0);
  const to = Math.max(high, 0) || (from === 0 ? 1 : 0);
  const width = roundUp((to - from) / (from < 0 && to > 0 ? MAX_BANDS - 1 : MAX_BANDS));
  const first = Math.floor(from / width + 1e-9);
  return { low: first * width, width, bands: Math.ceil(to / width - 1e-9) - first };
}

/** The value that `part` of the values lie below; 0 if there are none. */
export const quantile = (values: Float32Array, part: number): number => fractile(values, part) ?? 0;
