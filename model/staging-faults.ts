// Strengthening, tendons, damage and sway that cannot exist.
import { matExtent, matProblems } from "./bars.js";
import type { InputProblem } from "./errors.js";
import { at, type Faults, gapBetween, mm } from "./geometry-faults.js";
import { rounded } from "./numbers.js";
import { clearance, distanceFrom } from "./outline.js";
import { columnEnds, freeEdges, holeOf, supportPoints, TOUCH } from "./plan.js";
import type { ParsedModel } from "./schema/model.js";
import { addableParts } from "./strengthening.js";
import { headDiameter } from "./structure-defaults.js";
import { axisOf, slabExtent, tendonOffsets } from "./tendons.js";
import type { Collar, Model, Overlay, ShearReinforcement, TendonGroup } from "./types.js";

/** What must be given before anything can be derived. */
export function stagingOmissions({ slab, load, reinforcement }: ParsedModel): InputProblem[] {
  const { overlay } = slab;
  const causes = {
    "load.gravity": load?.drift && !load.gravity && "is missing or 0; give the column force that is held under drift",
    "load.drift": load?.gravity != null && !load.drift && "is missing; load.gravity is held while the storey sways",
    "slab.overlay.fy":
      overlay && overlay.fy == null && reinforcement.type === "frp" && "is missing; its bars are steel, not FRP",
  };
  return [
    ...Object.entries(causes).flatMap(([field, cause]) => (cause ? [{ field, cause }] : [])),
    ...(overlay?.tension ? matProblems(overlay.tension, "slab.overlay.tension") : []),
  ];
}

export function* stagingFaults(model: Model): Faults {
  const { slab, column, shearReinforcement, floor, support, load } = model;
  for (const [field, { installedAt, unloadedFrom }] of addableParts(model)) {
    if (unloadedFrom === undefined) continue;
    if (installedAt === undefined) yield [`${field}.installedAt`, "is missing; give the force after unloading"];
    else if (unloadedFrom <= installedAt) {
      yield [`${field}.unloadedFrom`, `must be above installedAt (${rounded(installedAt)} kN)`];
    }
  }
  if (shearReinforcement) yield* legFaults(model, shearReinforcement);
  if (slab.overlay) yield* overlayFaults(model, slab.overlay);
  if (column.collar) yield* collarFaults(model, column.collar);
  yield* damageFaults(model);
  for (const [k, group] of (model.tendons ?? []).entries()) yield* tendonFaults(model, group, `tendons.${k}`);
  if (floor?.restrained && slab.inPlane?.stiffness) {
    yield ["slab.inPlane.stiffness", "cannot be given with floor.restrained, which is rigid; remove one of them"];
  }
  if (load.drift && support.lift) yield ["support.lift", "under load.drift the supports must hold the slab both ways"];
}

function* legFaults(model: Model, legs: ShearReinforcement): Faults {
  const [underBars] = matExtent(model.reinforcement.tension);
  if (legs.type === "bonded" && legs.top > underBars + TOUCH) {
    yield ["shearReinforcement.top", `a drilled hole ends below the tension bars, at ${mm(underBars)} or less`];
  }
  if (legs.type !== "bolts") return;
  if (headDiameter(model) <= legs.diameter) {
    yield ["shearReinforcement.head", `a bolt holds by its plates, which must be wider than its ${mm(legs.diameter)}`];
  }
  if (legs.surface === "deformed") yield ["shearReinforcement.surface", "a bolt is unbonded; use type: bonded"];
}

function* overlayFaults(model: Model, { thickness, tension }: Overlay): Faults {
  const base = model.slab.thickness;
  const stub = columnEnds(model)[1] - base;
  if (stub > 0 && stub <= thickness) {
    yield ["slab.overlay.thickness", `the overlay buries the column, which stands ${mm(stub)} above the slab`];
  }
  if (!tension) return;
  const [bottom, top] = matExtent(tension);
  const field = "slab.overlay.tension";
  if (bottom < base - TOUCH || top > base + thickness + TOUCH) {
    const extent = `from ${rounded(bottom)} to ${mm(top)} above the compression face`;
    yield [field, `the bars reach ${extent}, and the overlay from ${rounded(base)} to ${mm(base + thickness)}`];
  } else if ([tension.x, tension.y].some(({ spacing, diameter }) => spacing < diameter)) {
    yield [field, "the bars overlap: their spacing is less than their diameter"];
  }
}

function* collarFaults(model: Model, collar: Collar): Faults {
  const { slab, column, support } = model;
  const field = "column.collar.size";
  const meetsSupport = support.at
    ? supportPoints(model).some((point) => distanceFrom(collar, point) <= 0)
    : clearance(collar, support) <= 0;
  if (slab.capital) yield ["column.collar", "cannot be given with slab.capital, which stands in its place"];
  else if (clearance(column, collar) <= 0) yield [field, "the collar does not surround the column"];
  else if (slab.drop && clearance(collar, slab.drop) < -TOUCH) yield [field, "the collar reaches beyond the drop"];
  else if (clearance(collar, slab) <= 0) yield [field, "the collar reaches the slab's edge"];
  else if (meetsSupport) yield [field, `the collar reaches the ${model.floor ? "line of contraflexure" : "supports"}`];
  if (collar.depth > column.height + TOUCH) {
    yield ["column.collar.depth", `is more than the ${mm(column.height)} that the column reaches below the slab`];
  }
}

function* damageFaults({ slab, column, concrete }: Model): Faults {
  const edges = freeEdges(column);
  for (const [k, region] of (slab.damage ?? []).entries()) {
    const field = `slab.damage.${k}`;
    const isBeyondEdge = edges.some((edge, axis) => region.at[axis] + region.size[axis] / 2 <= edge);
    if (isBeyondEdge || gapBetween(region, slab) >= 0) {
      yield [field, `the region at ${at(region.at)} is outside the slab`];
    }
    if (region.fc !== null && region.fc > concrete.fc) {
      yield [`${field}.fc`, `is above concrete.fc (${rounded(concrete.fc)} MPa); damaged concrete is weaker`];
    }
  }
}

function* tendonFaults(model: Model, group: TendonGroup, field: string): Faults {
  const { slab, column } = model;
  const radius = Math.sqrt(group.area / Math.PI);
  const stress = (1000 * group.force) / group.area;
  if (stress >= group.fy) {
    yield [`${field}.force`, `gives ${rounded(stress)} MPa, not below fy (${group.fy} MPa); it is each tendon's force`];
  }
  for (const key of ["high", "low"] as const) {
    if (group[key] < radius || group[key] + radius > slab.thickness) {
      yield [`${field}.${key}`, `the tendons lie outside the slab, which is ${mm(slab.thickness)} thick`];
    }
  }
  if (group.low > group.high) yield [`${field}.low`, "is above high; both are heights above the compression face"];
  const half = slab.size[axisOf(group)] / 2;
  if (group.inflection > half) yield [`${field}.inflection`, `is beyond the tendons' ends at ${mm(half)}`];
  if (group.count > 1 && group.spacing < 2 * radius) yield [`${field}.spacing`, "the tendons overlap"];
  const across = 1 - axisOf(group);
  const [least, most] = slabExtent(model, across);
  const obstacleAt = (offset: number): string | null => {
    if (offset - radius < least || offset + radius > most) {
      return `lies outside the slab, which reaches from ${rounded(least)} to ${mm(most)}`;
    }
    if (column.type === "steel" && Math.abs(offset) < holeOf(column).size[across] / 2 + radius)
      return "cuts the steel column";
    const cut = slab.openings.findIndex(({ at, size }) => Math.abs(offset - at[across]) < size[across] / 2 + radius);
    return cut < 0 ? null : `crosses slab.openings.${cut}`;
  };
  const blocked = tendonOffsets(group).find(obstacleAt);
  if (blocked === undefined) return;
  const tendon = `the tendon at ${"xy"[across]} = ${mm(blocked)}`;
  yield [field, `${tendon} ${obstacleAt(blocked)}; change count, spacing or offset`];
}
