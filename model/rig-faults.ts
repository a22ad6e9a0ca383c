// Rigs and hollow columns whose keys do not go together.
import { type Faults, gapBetween, mm } from "./geometry-faults.js";
import { holeOf, TOUCH } from "./plan.js";
import type { Model } from "./types.js";

export function* rigFaults({ column, support, floor, load }: Model): Faults {
  const ground = floor ? "floor" : support.soil && "soil";
  if (support.sides && (support.shape === "circle" || support.points > 0 || support.at)) {
    yield ["support.sides", "is for a square or rectangular line; give points by support.at"];
  }
  if (!column.fixed) return;
  const moment = load.drift ? "load.drift" : load.eccentricity && "load.eccentricity or a design moment";
  if (ground) yield ["column.fixed", `is for a specimen on supports, and cannot be given with ${ground}`];
  else if (moment) yield ["column.fixed", `the rig then decides the moment, so it cannot be given with ${moment}`];
  else if (support.control === "force") {
    yield ["column.fixed", "given forces leave the slab free to turn; use support.control: displacement"];
  }
}

export function* hollowColumnFaults(model: Model): Faults {
  const { column, slab, shearhead, shearReinforcement } = model;
  const given = (["diaphragm", "bars", "gap"] as const).filter((key) => column[key]);
  for (const key of given) {
    if (column.type !== "steel") yield [`column.${key}`, "is for a hollow column, type: steel"];
    else if (!shearhead && key === "diaphragm") yield ["column.diaphragm", "lies at a shearhead's flanges; give one"];
  }
  if (!column.gap || column.type !== "steel") return;
  const hole = holeOf(column);
  const causes = [
    !shearhead && "only a shearhead can carry the slab across it; give one",
    shearhead && shearhead.armLength <= Math.max(...hole.size) / 2 && "the shearhead's arms end in the gap",
    column.bars && "the bars end at the gap; remove column.bars",
    column.position !== "interior" && "is for an interior column",
    slab.openings.some((opening) => gapBetween(opening, hole) < -TOUCH) && "an opening cuts into the gap",
    shearReinforcement &&
      shearReinforcement.first < column.gap + shearReinforcement.diameter &&
      `the first ring of legs, ${mm(shearReinforcement.first)} from the column's face, stands in the gap`,
  ];
  for (const cause of causes) if (cause) yield ["column.gap", cause];
}
