// The part of a floor within its line of contraflexure. An evenly loaded bay sets its own moment; this part takes any.
import { barsWithin } from "./bar-paths.js";
import { gapBetween } from "./geometry-faults.js";
import { studPositions } from "./stud-layout.js";
import type { Model, Opening, Outline } from "./types.js";

/** In slab thicknesses. A support nearer than about 3 d would carry load past the shear crack, by a direct strut. */
const CLEAR_SPAN = 2.5;

const reachOf = ({ shape, size }: Outline): number => (shape === "circle" ? size[0] : Math.hypot(...size)) / 2;

/** Of the circle that holds the column and all that strengthens the slab round it. */
function strengthenedRadius(model: Model): number {
  const { column, slab, shearhead, shearReinforcement } = model;
  const outlines = [column, column.collar, slab.drop, slab.capital].filter((outline) => outline != null);
  const legs = shearReinforcement ? studPositions(model) : [];
  const steel = (shearhead?.armLength ?? 0) * (shearhead?.layout === "enclosed" ? Math.SQRT2 : 1);
  return Math.max(...outlines.map(reachOf), ...legs.map((at) => Math.hypot(...at)), steel);
}

/**
 * The overrides that turn a floor into a slab held both ways round its line of contraflexure, or further out where a
 * drop or studs need the room. It has no restraint, nor the openings, bars and damage that lie wholly beyond it.
 */
export function withinContraflexure(model: Model): Record<string, unknown> {
  const { slab, support, floor, reinforcement } = model;
  const diameter = Math.ceil(Math.max(support.size[0], 2 * (strengthenedRadius(model) + CLEAR_SPAN * slab.thickness)));
  const least = diameter + 2 * slab.thickness;
  const isWithin = (region: Opening): boolean => gapBetween(region, { shape: "square", size: [least, least] }) < 0;
  const openings = slab.openings.filter(isWithin);
  const reaches = openings.flatMap(({ at, size }) => at.map((centre, axis) => 2 * Math.abs(centre) + size[axis]));
  const side = Math.round(Math.max(diameter, ...reaches) + 2 * slab.thickness);
  const zones = reinforcement.zones.filter(({ size, at }) => !at || isWithin({ shape: "rectangle", size, at }));
  return {
    floor: null,
    "slab.shape": null,
    "slab.size": side,
    ...(zones.length < reinforcement.zones.length && { "reinforcement.zones": zones }),
    ...(reinforcement.bars && { "reinforcement.bars": barsWithin(reinforcement.bars, side) }),
    ...(openings.length < slab.openings.length && { "slab.openings": openings }),
    ...(slab.damage?.some((region) => !isWithin(region)) && { "slab.damage": slab.damage.filter(isWithin) }),
    ...(slab.inPlane?.stiffness ? { "slab.inPlane.stiffness": 0 } : {}),
    "column.height": null,
    support: { shape: "circle", size: diameter, control: "displacement", lift: false },
    "support.strengthened": support.strengthened,
    "design.span": Math.max(...(floor?.span ?? [])),
  };
}
