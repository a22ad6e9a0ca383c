// The ramps as the shaders take them.
import { Color, LinearSRGBColorSpace } from "three";
import type { Scale } from "../../data/fields.js";
import { bandColours, type RampName } from "../../data/ramps.js";

/** Yielded steel is hatched as well, so that it is not told by hue alone. */
export const YIELD_COLOURS = ["#3ee06b", "#0c7a35"];

/** The shaders write screen colours, so nothing is converted. */
export const screenColour = (hex: string): Color => new Color().setStyle(hex, LinearSRGBColorSpace);
export const cssColour = (colour: Color): string => `#${colour.getHexString(LinearSRGBColorSpace)}`;

export interface Palette extends Scale {
  colours: Color[];
}

/** With `reversed` the dark end lies at the lowest value. */
export function paletteFor(scale: Scale, ramp: RampName, reversed = false): Palette {
  const colours = bandColours(ramp, scale.bands).map(screenColour);
  return { ...scale, colours: reversed ? colours.reverse() : colours };
}
