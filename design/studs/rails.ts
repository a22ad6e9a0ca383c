// A layout as the rails that are delivered: each runs from the column outwards, and stops at an edge or an opening.
import { distanceFrom } from "../../model/outline.js";
import { distanceToCut, remainingStuds } from "../../model/plan.js";
import { studCatalogueOf, tidy } from "../../model/stud-catalogue.js";
import { studPositions } from "../../model/stud-layout.js";
import type { Model, Pair, ShearReinforcement } from "../../model/types.js";
import { wallPart } from "../../model/walls.js";
import { distanceBetween } from "../line.js";
import { isStocked } from "./heights.js";

/** kg/mm³ */
const STEEL_DENSITY = 7850e-9;

/** What a maker needs to know of a rail; mm and MPa. */
export interface RailMake {
  diameter: number;
  head: number;
  /** Overall, heads included. */
  height: number;
  fy: number;
  /** From each stud to the next, outwards, to 0.1 mm; none for a single stud. */
  spacings: number[];
  /** Whether the catalogue has this diameter and height. */
  inStock: boolean;
}

export interface PlacedRail {
  make: RailMake;
  /** In plan, from the column's centre; the nearest first. */
  studs: Pair[];
  /** The ring of its first stud, from 0. */
  ring: number;
  /** The unit vector along it, outwards. */
  bearing: Pair;
}

/** Those in a drop reach down into it. */
function studHeight({ slab: { drop } }: Model, studs: ShearReinforcement, at: Pair): number {
  const isInDrop = drop && -distanceFrom(drop, at) >= studs.diameter / 2;
  return tidy(studs.top - studs.bottom + (isInDrop ? drop.depth : 0));
}

/** An opening may be narrow enough to lie between two studs. */
function isCutBetween(model: Model, from: Pair, to: Pair, room: number): boolean {
  const steps = model.slab.openings.length > 0 ? Math.ceil(distanceBetween(from, to) / room) : 0;
  const along = (part: number): Pair => [from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])];
  return Array.from({ length: steps }, (_, k) => along(k / steps)).some((at) => distanceToCut(model, at) < room);
}

/** A rail ends where a stud is left out or the height changes, and another carries on beyond. */
export function railsOf(given: Model, studs: ShearReinforcement): PlacedRail[] {
  const model = wallPart(given);
  const { diameter, fy } = studs;
  const head = studs.head ?? tidy(3 * diameter);
  const size = studCatalogueOf(model).sizes.find((size) => Math.abs(size.diameter - diameter) < 1e-3);
  const legs = remainingStuds({ ...model, shearReinforcement: studs }).sort((a, b) => a.rail - b.rail);
  const all = studPositions({ ...model, shearReinforcement: { ...studs, rings: Math.max(studs.rings, 2) } });
  const bearingOf = (rail: number): Pair => {
    const [from, to] = [all[rail], all[rail + studs.perRing]];
    return to.map((value, axis) => (value - from[axis]) / distanceBetween(from, to)) as Pair;
  };
  const rails: PlacedRail[] = [];
  for (const [k, { at, rail, ring }] of legs.entries()) {
    const [before, last, height] = [legs[k - 1], rails[rails.length - 1], studHeight(model, studs, at)];
    const follows = before?.rail === rail && before.ring === ring - 1 && last.make.height === height;
    if (follows && !isCutBetween(model, before.at, at, diameter / 2)) {
      const spacing = distanceBetween(before.at, at);
      last.make.spacings.push(Math.abs(spacing - studs.spacing) < 0.05 ? studs.spacing : Number(spacing.toFixed(1)));
      last.studs.push(at);
    } else {
      const inStock = size !== undefined && isStocked(size, height);
      rails.push({
        make: { diameter, head, height, fy, spacings: [], inStock },
        studs: [at],
        ring,
        bearing: bearingOf(rail),
      });
    }
  }
  return rails;
}

/** Of the shanks at their overall height; heads and rails differ from maker to maker. */
export const railMassKg = ({ diameter, height, spacings }: RailMake): number =>
  (STEEL_DENSITY * (spacings.length + 1) * height * Math.PI * diameter ** 2) / 4;
