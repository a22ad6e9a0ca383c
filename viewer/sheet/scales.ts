import type { UnitSystem } from "./figures.js";

const SCALES = {
  si: [5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000],
  us: [4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 384, 768],
};

/** The largest of the scales on a draughtsman's rule at which `size` takes no more than `paper`; both are mm. */
export const scaleFor = (size: number, paper: number, units: UnitSystem): number =>
  SCALES[units].find((scale) => size / scale <= paper) ?? Math.ceil(size / paper);
