// Drawn bars, U-bars and zones off the column's centre that cannot exist.
import { lengthOf, segmentsOf, uBarsOf, whereOutside } from "./bar-paths.js";
import { at, type Faults, gapBetween, mm } from "./geometry-faults.js";
import { freeEdges } from "./plan.js";
import type { Model } from "./types.js";

/** Drawings are to the millimetre. */
const SHORTEST = 1;

export function* drawnBarFaults(model: Model): Faults {
  const { slab, column, reinforcement } = model;
  for (const [k, bar] of (reinforcement.bars ?? []).entries()) {
    const field = `reinforcement.bars.${k}.path`;
    const repeated = segmentsOf(bar).findIndex((segment) => lengthOf(segment) < SHORTEST);
    const outside = whereOutside(model, bar);
    if (repeated >= 0) yield [field, `corners ${repeated} and ${repeated + 1} are less than ${mm(SHORTEST)} apart`];
    else if (outside) yield [field, `the bar ${outside}; x and y are from the column's centre, and z from the soffit`];
  }
  for (const [k, { size, at: centre }] of reinforcement.zones.entries()) {
    if (!centre) continue;
    const isBeyondEdge = freeEdges(column).some((edge, axis) => centre[axis] + size[axis] / 2 <= edge);
    if (isBeyondEdge || gapBetween({ shape: "rectangle", size, at: centre }, slab) >= 0) {
      yield [`reinforcement.zones.${k}.at`, `the zone at ${at(centre)} is outside the slab`];
    }
  }
  const uBars = reinforcement.edges?.uBars;
  if (uBars && uBars.spacing < uBars.diameter) {
    yield ["reinforcement.edges.uBars", `bars of ${mm(uBars.diameter)} overlap at a spacing of ${mm(uBars.spacing)}`];
  } else if (uBars && uBarsOf(model).length === 0) {
    yield ["reinforcement.edges.uBars", "the slab has room for none of them; check their length and diameter"];
  }
}
