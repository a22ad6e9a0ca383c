// Connections that cannot exist.
import { DIRECTIONS, matExtent, spaceBetweenMats } from "./bars.js";
import { drawnBarFaults } from "./drawn-bar-faults.js";
import type { InputProblem } from "./errors.js";
import { gaugeFaults } from "./gauges.js";
import { at, type Faults, geometryFaults, mm } from "./geometry-faults.js";
import { rounded } from "./numbers.js";
import { distanceFrom, extremePoints } from "./outline.js";
import { isInSlab, TOUCH } from "./plan.js";
import { hollowColumnFaults, rigFaults } from "./rig-faults.js";
import { stagingFaults } from "./staging-faults.js";
import { isInPlaceBy } from "./strengthening.js";
import { studPositions } from "./stud-layout.js";
import type { Gusset, Model, Pair, Shearhead, ShearReinforcement } from "./types.js";

export function impossibilities(model: Model): InputProblem[] {
  const bars = [...barFaults(model)];
  const faults = [
    ...geometryFaults(model),
    ...bars,
    ...zoneFaults(model),
    ...(bars.length === 0 ? drawnBarFaults(model) : []),
    ...materialFaults(model),
    ...stagingFaults(model),
    ...rigFaults(model),
    ...hollowColumnFaults(model),
  ];
  // Both take their defaults from the bars, and would only repeat a fault there.
  if (bars.length === 0 && model.shearhead) faults.push(...shearheadFaults(model, model.shearhead));
  if (bars.length === 0 && model.shearReinforcement) faults.push(...studFaults(model, model.shearReinforcement));
  return [...faults, ...profileFaults(model), ...gaugeFaults(model)].map(([field, cause]) => ({ field, cause }));
}

function* barFaults({ reinforcement, slab }: Model): Faults {
  for (const face of ["tension", "compression"] as const) {
    const mat = reinforcement[face];
    if (!mat) continue;
    const [bottom, top] = matExtent(mat);
    const crowded = DIRECTIONS.map((direction) => mat[direction]).find((bars) => bars.spacing < bars.diameter);
    const widest = Math.max(mat.x.spacing, mat.y.spacing);
    const field = `reinforcement.${face}`;
    if (bottom < -TOUCH || top > slab.thickness + TOUCH) {
      const extent = `from ${rounded(bottom)} to ${mm(top)} above the compression face`;
      yield [
        field,
        `the bars lie outside the concrete: they reach ${extent}, and the slab is ${mm(slab.thickness)} thick`,
      ];
    } else if (crowded) {
      yield [field, `bars of ${mm(crowded.diameter)} overlap at a spacing of ${mm(crowded.spacing)}`];
    } else if (widest > Math.min(...slab.size) / 2) {
      yield [field, `a spacing of ${mm(widest)} is more than half the slab's width`];
    } else if (face === "tension" && mat.x.depth + mat.y.depth < slab.thickness) {
      yield [field, "the bars lie in the compression half of the slab; depth is measured from the compression face"];
    }
  }
  const [bottom, top] = spaceBetweenMats(reinforcement);
  if (reinforcement.compression && bottom > top + TOUCH) {
    yield ["reinforcement.compression", `the bars reach ${mm(bottom)}, into the tension bars that begin at ${mm(top)}`];
  }
}

function* zoneFaults({ reinforcement, slab, column }: Model): Faults {
  for (const [k, zone] of reinforcement.zones.entries()) {
    const field = `reinforcement.zones.${k}`;
    if (!zone.at && zone.size.some((width, axis) => width <= column.size[axis])) {
      yield [`${field}.size`, "the zone ends inside the column"];
    }
    for (const face of ["tension", "compression"] as const) {
      const faults = DIRECTIONS.flatMap((direction, axis) => {
        const bars = zone[face]?.[direction];
        if (!bars) return [];
        const { diameter, spacing, depth } = bars;
        if (depth < diameter / 2 - TOUCH || depth + diameter / 2 > slab.thickness + TOUCH) {
          return `the bars lie outside the concrete, at ${mm(depth)} above the compression face`;
        }
        if (spacing < diameter) return `bars of ${mm(diameter)} overlap at a spacing of ${mm(spacing)}`;
        if (spacing > zone.size[1 - axis]) return `a spacing of ${mm(spacing)} is more than the zone's width`;
        const isMisplaced = face === "tension" ? depth < slab.thickness / 2 : depth > slab.thickness / 2;
        return isMisplaced ? "the bars lie in the other half of the slab; depth is from the compression face" : [];
      });
      if (faults.length > 0) yield [`${field}.${face}`, faults[0]];
    }
  }
}

function* materialFaults({ concrete, reinforcement, shearhead }: Model): Faults {
  if (concrete.ft >= concrete.fc) yield ["concrete.ft", `${rounded(concrete.ft)} MPa is not below fc`];
  for (const [part, steel] of Object.entries({ reinforcement, shearhead })) {
    if (steel && steel.hardening >= steel.Es) yield [`${part}.hardening`, "must be less than Es"];
  }
}

function* shearheadFaults({ column, slab, reinforcement }: Model, head: Shearhead): Faults {
  if (2 * head.flange >= head.depth) yield ["shearhead.flange", `two flanges fill the depth of ${mm(head.depth)}`];
  if (head.web > head.width)
    yield ["shearhead.web", `the web is thicker than the flanges are wide (${mm(head.width)})`];
  const face = Math.max(...column.size) / 2;
  if (head.armLength <= Math.max(face, head.width / 2)) {
    yield ["shearhead.armLength", "the arms end inside the column or each other; measure from the column's centre"];
  }
  const tipCorners: Pair[] = [
    [head.armLength, head.width / 2],
    [head.width / 2, head.armLength],
  ];
  if (tipCorners.some((corner) => distanceFrom(slab, corner) >= 0)) {
    yield ["shearhead.armLength", "the arms reach the slab's edge; measure from the column's centre to one tip"];
  }
  const [bottom, top] = spaceBetweenMats(reinforcement);
  const depth = head.depth + 2 * (head.gusset?.thickness ?? 0);
  if (depth > top - bottom + TOUCH) {
    const what = head.gusset ? `${mm(depth)} with its gussets` : mm(depth);
    const space = reinforcement.compression ? "between the bars" : "under the tension bars";
    yield ["shearhead.depth", `the shearhead (${what}) is deeper than the ${mm(top - bottom)} of space ${space}`];
  } else if (head.level - depth / 2 < bottom - TOUCH || head.level + depth / 2 > top + TOUCH) {
    const levels = `${rounded(bottom + depth / 2)} to ${mm(top - depth / 2)}`;
    yield ["shearhead.level", `the shearhead cuts the bars or the slab's face; it fits at levels from ${levels}`];
  }
  if (head.gusset) yield* gussetFaults(head.gusset, head, extremePoints(column));
}

function* gussetFaults({ outline, size }: Gusset, head: Shearhead, columnCorners: Pair[]): Faults {
  const edges = outline.slice(1).map((to, k): [Pair, Pair] => [outline[k], to]);
  const cross = (a: Pair, b: Pair): number => a[0] * b[1] - a[1] * b[0];
  const isBeyond = (point: Pair, [from, to]: [Pair, Pair]): boolean =>
    cross(from, point) >= 0 && cross(point, to) >= 0 && cross(from, point) + cross(point, to) >= cross(from, to);
  if (size <= head.width) {
    yield ["shearhead.gusset.size", `must be more than the arms' width of ${mm(head.width)}`];
  } else if (edges.some(([from, to]) => cross(from, to) <= 0)) {
    yield ["shearhead.gusset.outline", "the corners must go round the centre in order, from the x axis to the y axis"];
  } else if (Math.abs(2 * outline[0][0] - size) > TOUCH) {
    yield ["shearhead.gusset.size", `the outline is ${mm(2 * outline[0][0])} wide along x; give size or outline alone`];
  } else if (columnCorners.some((corner) => edges.some((edge) => isBeyond(corner, edge)))) {
    yield ["shearhead.gusset", "the gusset does not surround the column"];
  } else if (outline.flat().some((coordinate) => coordinate > head.armLength + TOUCH)) {
    yield ["shearhead.gusset", `the gusset reaches beyond the arms' tips at ${mm(head.armLength)}`];
  }
}

function* studFaults(model: Model, studs: ShearReinforcement): Faults {
  const { slab } = model;
  const field = (key: keyof ShearReinforcement): string => `shearReinforcement.${key}`;
  const thickness = slab.thickness + (slab.overlay && isInPlaceBy(slab.overlay, studs) ? slab.overlay.thickness : 0);
  if (studs.top > thickness + TOUCH) yield [field("top"), `is above the slab, which is ${mm(thickness)} thick`];
  if (studs.bottom >= studs.top) yield [field("bottom"), `must be below the top at ${mm(studs.top)}`];
  if (studs.prestress >= studs.fy) yield [field("prestress"), `must be below fy (${rounded(studs.fy)} MPa)`];
  if (studs.rings > 1 && studs.spacing < studs.diameter) yield [field("spacing"), "the rings overlap"];
  if (studs.railsAlike && studs.layout !== "radial") yield [field("railsAlike"), "is for the radial layout"];
  if (studs.perRing % 2 !== 0) {
    yield [field("perRing"), `${studs.perRing} legs cannot stand alike on opposite sides; use an even number`];
    return;
  }
  const legs = studPositions(model);
  const gap = (k: number): number => {
    const next = legs[(k + 1) % studs.perRing];
    return Math.hypot(legs[k][0] - next[0], legs[k][1] - next[1]);
  };
  if (legs.slice(0, studs.perRing).some((_, k) => !(gap(k) >= studs.diameter))) {
    yield [field("perRing"), `${studs.perRing} legs of ${mm(studs.diameter)} overlap in the first ring`];
  }
  const lean = Math.max(0, studs.top - studs.bottom) / 2 / Math.tan((studs.angle * Math.PI) / 180);
  const outside = legs.findIndex((leg) => distanceFrom(slab, leg) + lean + studs.diameter / 2 > 0);
  if (outside >= 0) {
    const ring = Math.floor(outside / studs.perRing) + 1;
    yield [field(ring === 1 ? "first" : "rings"), `ring ${ring} has a leg outside the slab, at ${at(legs[outside])}`];
  }
}

function* profileFaults(model: Model): Faults {
  const { profiles } = model;
  for (const [k, profile] of profiles.entries()) {
    if (!isInSlab(model, profile.at)) yield [`profiles.${k}.at`, `${at(profile.at)} is outside the slab`];
    if (profiles.findIndex(({ name }) => name === profile.name) < k) {
      yield [`profiles.${k}.name`, `"${profile.name}" is used twice`];
    }
  }
}
