// How far the things worth seeing reach from the column's centre, mm.
import { freeEdges, headDepth } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";

/** To the end of the shearhead or the studs; to the column's face if there are none. */
function steelReach({ column, shearhead, shearReinforcement: studs }: Model): number {
  const lastRing = studs ? studs.first + (studs.rings - 1) * studs.spacing : 0;
  return Math.max(Math.max(...column.size) / 2 + lastRing, shearhead?.armLength ?? 0);
}

/** To where a punching crack has reached the tension face. */
export function punchingReach(model: Model): number {
  const { thickness, size } = model.slab;
  const { drop, capital } = model.slab;
  const fromFace = Math.max(...(drop ?? capital ?? model.column.collar ?? model.column).size) / 2 + 2.4 * thickness;
  return Math.min(Math.max(fromFace, steelReach(model) + 1.5 * thickness), Math.max(...size) / 2);
}

/** What the camera and the sliders have to cover. */
export interface Extent {
  /** The corners of the slab's plan. */
  low: Pair;
  high: Pair;
  /** With an overlay. */
  thickness: number;
  /** Of a drop, a capital and a collar together. */
  headDepth: number;
  punching: number;
  /** Null for a slab with neither studs nor a shearhead. */
  steel: number | null;
}

export function extentOf(models: Model[]): Extent {
  const most = (measure: (model: Model) => number): number => Math.max(...models.map(measure));
  const half = (axis: number): number => most(({ slab }) => slab.size[axis] / 2);
  const cut = (axis: number): number =>
    most(({ slab, column }) => Math.min(slab.size[axis] / 2, -freeEdges(column)[axis]));
  return {
    low: [-cut(0), -cut(1)],
    high: [half(0), half(1)],
    thickness: most(({ slab }) => slab.thickness + (slab.overlay?.thickness ?? 0)),
    headDepth: most(({ slab, column }) => headDepth(slab) + (column.collar?.depth ?? 0)),
    punching: most(punchingReach),
    steel: models.some((model) => model.shearhead || model.shearReinforcement) ? most(steelReach) : null,
  };
}
