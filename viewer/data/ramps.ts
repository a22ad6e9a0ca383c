// Each ramp changes steadily in lightness, so that it reads in grey and with any colour blindness.
import { echarts } from "../echarts.js";

const RAMPS = {
  // The grey of sound concrete, then Matplotlib's inferno backwards.
  damage: ["#eceae4", "#f9dc7c", "#fca50a", "#f37819", "#dd513a", "#bc3754", "#932667", "#6a176e", "#420a68"],
  // Matplotlib's viridis backwards.
  viridis: ["#fde725", "#addc30", "#5ec962", "#28ae80", "#21918c", "#2c728e", "#3b528b", "#472d7b", "#440154"],
  // ColorBrewer's Blues.
  steel: ["#c6dbef", "#9ecae1", "#6baed6", "#4292c6", "#2171b5", "#08519c", "#08306b"],
};

export type RampName = keyof typeof RAMPS;

export const PLAIN_COLOUR = "#8d939b";
/** A hue that no ramp for cracks has. */
export const FAILURE_COLOUR = "#008c8c";

/** From the lightest to the darkest, as #rrggbb. */
export function bandColours(ramp: RampName, bands: number): string[] {
  const { lerp, toHex } = echarts.color;
  return Array.from({ length: bands }, (_, band) => `#${toHex(lerp(band / Math.max(1, bands - 1), RAMPS[ramp]))}`);
}
