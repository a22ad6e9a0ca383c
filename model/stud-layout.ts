import type { Column, Model, Pair, ShearReinforcement } from "./types.js";

/**
 * Where every leg of the shear reinforcement stands in plan, ring by ring from the column outwards, for the
 * whole slab. The layout is symmetric about both axes, and legs may lie on them.
 */
export function studPositions({
  column,
  shearReinforcement: studs,
}: Pick<Model, "column" | "shearReinforcement">): Pair[] {
  if (!studs) return [];
  const ring = studs.layout === "cruciform" ? cruciformRing : studs.railsAlike ? fannedRing : radialRing;
  return Array.from({ length: studs.rings }, (_, k) => ring(column, studs, studs.first + k * studs.spacing)).flat();
}

/** Straight rails from the centre, the first along x, stretched with an oblong column to stay evenly spread. */
function radialRing(column: Column, studs: ShearReinforcement, offset: number): Pair[] {
  const reach = studs.first + (studs.rings - 1) * studs.spacing;
  const [a, b] = column.size.map((width) => width / 2);
  const perQuarter = studs.perRing / 4;
  const quarter = Array.from({ length: Math.floor(perQuarter) + 1 }, (_, k): Pair => {
    // Two sines, so that a rail on an axis has a coordinate of exactly zero.
    const x = (a + reach) * Math.sin((Math.PI / 2) * (1 - k / perQuarter));
    const y = (b + reach) * Math.sin((Math.PI / 2) * (k / perQuarter));
    const direction: Pair = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
    const radius = column.shape === "circle" ? a + offset : radiusToOffset(a, b, direction, offset);
    return [radius * direction[0], radius * direction[1]];
  });
  return fromQuarter(quarter);
}

/**
 * Rails square to the faces and fanning out from the corners, so that a distance from the column is also one along
 * the rail. They are evenly spread at 3/4 of their reach: the codes allow 1.5d between inner legs and 2d between outer.
 */
function fannedRing(column: Column, studs: ShearReinforcement, offset: number): Pair[] {
  const [a, b, radius] = column.shape === "circle" ? [0, 0, column.size[0] / 2] : [...column.size.map((c) => c / 2), 0];
  const spreadAt = radius + 0.75 * (studs.first + (studs.rings - 1) * studs.spacing);
  const [arc, perQuarter, out] = [(Math.PI / 2) * spreadAt, studs.perRing / 4, radius + offset];
  // With 12, 20, … rails, half a gap's turn puts one on each corner of a square column.
  const shift = studs.perRing % 8 === 4 ? 0.5 : 0;
  const quarter = Array.from({ length: Math.floor(perQuarter - shift) + 1 }, (_, k): Pair => {
    const part = (k + shift) / perQuarter;
    const [fromX, fromY] = [part, 1 - part].map((share) => share * (a + b + arc));
    if (fromX <= b) return [a + out, fromX];
    if (fromY <= a) return [fromY, b + out];
    const angle = (fromX - b) / spreadAt;
    return [a + out * Math.cos(angle), b + out * Math.sin(angle)];
  });
  return fromQuarter(quarter);
}

/** The whole ring, anticlockwise, from the legs at x ≥ 0 and y ≥ 0. */
function fromQuarter(quarter: Pair[]): Pair[] {
  const mirrored = quarter.filter(([, y]) => y > 0).map(([x, y]): Pair => [0 - x, y]);
  return withOpposites([...quarter.filter(([x]) => x > 0), ...mirrored.reverse()]);
}

/** How far a ray from the centre runs to the line at `offset` round a rectangle of half-widths a and b. */
function radiusToOffset(a: number, b: number, [cos, sin]: Pair, offset: number): number {
  if ((a + offset) * sin <= b * cos) return (a + offset) / cos;
  if ((b + offset) * cos <= a * sin) return (b + offset) / sin;
  const along = a * cos + b * sin;
  return along + Math.sqrt(offset ** 2 - (a * sin - b * cos) ** 2);
}

/**
 * Parallel rails on each face, the outer ones flush with its ends (a round column: its inscribed square's). Where
 * the faces cannot have as many each, the longer ones have one more.
 */
function cruciformRing(column: Column, studs: ShearReinforcement, offset: number): Pair[] {
  const round = column.shape === "circle";
  const arm = (halfLength: number, halfWidth: number, rails: number): Pair[] =>
    Array.from({ length: rails }, (_, k) => {
      const outermost = (round ? halfWidth * Math.SQRT1_2 : halfWidth) - studs.diameter / 2;
      const across = rails === 1 ? 0 : (outermost * (2 * k - rails + 1)) / (rails - 1);
      return [round ? Math.sqrt((halfLength + offset) ** 2 - across ** 2) : halfLength + offset, across];
    });
  const [a, b] = column.size.map((width) => width / 2);
  const alongX = (b > a ? Math.ceil : Math.floor)(studs.perRing / 4);
  const turned = arm(b, a, studs.perRing / 2 - alongX).map(([along, across]): Pair => [0 - across, along]);
  return withOpposites([...arm(a, b, alongX), ...turned]);
}

function withOpposites(half: Pair[]): Pair[] {
  return [...half, ...half.map(([x, y]): Pair => [0 - x, 0 - y])];
}
