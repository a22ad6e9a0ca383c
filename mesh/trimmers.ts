// The bars that an opening cuts, and those that trim it. These lie beside it, along x and y, behind the cover.
import { ANCHORAGE, barArea, topCover } from "../model/bars.js";
import { TOUCH } from "../model/plan.js";
import type { Model, Opening } from "../model/types.js";
import { across, laid, type Run } from "./bar-runs.js";
import { flexuralRuns } from "./bars.js";
import type { Interval } from "./corrosion.js";
import { inMeshedPart } from "./drawn-bars.js";
import type { Bar } from "./embed.js";
import { halfSize, onSide, SIDES } from "./rays.js";
import type { Symmetry } from "./symmetry.js";
import { CableRole } from "./types.js";

/** Between neighbouring trimmers, in diameters. */
const PITCH = 3;

/** Steel of one layer; its area is that of all the bars together. */
type Steel = Omit<Run, "offset" | "extent">;

/** For each layer that the opening cuts. */
export function steelCutBy(model: Model, opening: Opening): Steel[] {
  return flexuralRuns(model).flatMap((layer) => {
    const cut = layer.filter(({ side, offset, extent }) => {
      const [low, high] = across(opening, side, offset);
      return Math.min(high, extent[1]) - Math.max(low, extent[0]) > TOUCH;
    });
    return cut.length > 0 ? { ...cut[0], area: cut.reduce((sum, { area }) => sum + area, 0) } : [];
  });
}

export function trimmingBars(model: Model, symmetry: Symmetry): Bar[] {
  const bars = model.slab.openings.flatMap((opening) => trimmersOf(model, opening)).flatMap((run) => laid(model, run));
  return inMeshedPart(bars, symmetry);
}

/** Cut steel is shared by the two sides, or goes to the one that has slab beside it. */
export function trimmersOf(model: Model, opening: Opening): Run[] {
  const { trimmers } = opening;
  if (!trimmers) return [];
  if (trimmers === "replace") {
    return steelCutBy(model, opening).flatMap((steel) => {
      const share = (sign: number, sides: number): Run[] =>
        beside(model, opening, { ...steel, area: steel.area / sides }, sign);
      const signs = [-1, 1].filter((sign) => share(sign, 2).every((run) => passes(model, opening, run)));
      return signs.flatMap((sign) => share(sign, signs.length)).filter((run) => passes(model, opening, run));
    });
  }
  const { count, diameter } = trimmers;
  return SIDES.flatMap((side) => {
    const { depth } = model.reinforcement.tension[side === 0 ? "x" : "y"];
    const steel = { side, depth, diameter, area: count * barArea(diameter), role: CableRole.tension };
    return [-1, 1].flatMap((sign) => beside(model, opening, steel, sign));
  }).filter((run) => passes(model, opening, run));
}

/** Whether the bar lies in the slab anywhere abreast of the opening. */
function passes(model: Model, { at, size }: Opening, run: Run): boolean {
  const extent: Interval = [at[run.side] - size[run.side] / 2, at[run.side] + size[run.side] / 2];
  return laid(model, { ...run, extent }).length > 0;
}

/** The fewest equal bars that hold the steel, on the low or the high side. */
function beside({ slab, reinforcement }: Model, opening: Opening, steel: Steel, sign: number): Run[] {
  const { side, diameter } = steel;
  const [[along, centre], [length, width]] = [onSide(side, opening.at), onSide(side, halfSize(opening))];
  const count = Math.ceil(steel.area / barArea(diameter) - TOUCH);
  const reach = length + ANCHORAGE * diameter;
  return Array.from({ length: count }, (_, k) => ({
    ...steel,
    area: steel.area / count,
    offset: centre + sign * (width + topCover(slab, reinforcement) + (0.5 + PITCH * k) * diameter),
    extent: [along - reach, along + reach],
  }));
}
