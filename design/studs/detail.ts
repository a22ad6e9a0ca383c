// All that a drawing of one layout shows, as plain data.
import { type StudStock, studCatalogueOf } from "../../model/stud-catalogue.js";
import type { ColumnHead, Model, Outline, ShearReinforcement } from "../../model/types.js";
import { wallPart } from "../../model/walls.js";
import { planOf } from "../plan.js";
import { isOnSoil } from "../relief.js";
import type { Plan, ProposedReinforcement } from "../types.js";
import { proposedKeys } from "./proposal.js";
import { type PlacedRail, type RailMake, railsOf } from "./rails.js";

/** Lengths are in mm, whatever the stock. */
export interface StudDetail {
  stock: StudStock;
  /** The sizes are the built-in ones, and no maker's own. */
  isGeneric: boolean;
  shearReinforcement: ProposedReinforcement & Pick<ShearReinforcement, "bottom" | "top">;
  plan: Plan;
  /** Of a wall, the part that counts. Its centre is the origin. */
  column: Outline;
  /** The column then stands on the compression face, which `bottom` and `top` are measured from. */
  isOnSoil: boolean;
  thickness: number;
  drop: ColumnHead | null;
  rails: (PlacedRail & { mark: string })[];
}

/** Gives identical rails the same mark: R1, R2, … in the order in which they are met. */
export function railMarker(): (make: RailMake) => string {
  const marks = new Map<string, string>();
  return (make) => {
    const key = JSON.stringify(make);
    const mark = marks.get(key) ?? `R${marks.size + 1}`;
    marks.set(key, mark);
    return mark;
  };
}

export function studDetail(model: Model, studs: ShearReinforcement, markOf = railMarker()): StudDetail {
  const { column, slab } = wallPart(model);
  const rails = railsOf(model, studs);
  // The whole rails take the first marks.
  for (const { make } of [...rails].sort((a, b) => b.studs.length - a.studs.length)) markOf(make);
  return {
    stock: studCatalogueOf(model).stock,
    isGeneric: !model.design.studs?.sizes,
    shearReinforcement: { ...proposedKeys(studs), bottom: studs.bottom, top: studs.top },
    plan: planOf({ ...model, shearReinforcement: studs }),
    column: { shape: column.shape, size: column.size },
    isOnSoil: isOnSoil(model),
    thickness: slab.thickness,
    drop: slab.drop,
    rails: rails.map((rail) => ({ ...rail, mark: markOf(rail.make) })),
  };
}
