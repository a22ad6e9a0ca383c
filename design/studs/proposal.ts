// A layout of studs as it is proposed: the keys to paste into a model, and the same in words.
import { distanceFrom } from "../../model/outline.js";
import { remainingStuds } from "../../model/plan.js";
import { type StudStock, studCatalogueOf } from "../../model/stud-catalogue.js";
import type { Model, Outline, ShearReinforcement } from "../../model/types.js";
import { UNITS } from "../../model/units.js";
import { isWallPosition, wallPart } from "../../model/walls.js";
import { roundedPoint } from "../line.js";
import { isOnSoil } from "../relief.js";
import type { ProposedReinforcement, ReinforcementDesign } from "../types.js";
import { betweenCovers } from "./heights.js";
import { railsOf } from "./rails.js";

/** A length as it is ordered or set out, without its unit: to 0.1 mm, or in inches and sixteenths. */
export function shopLength(length: number, stock: StudStock): string {
  if (stock === "metric") return String(Number(length.toFixed(1)));
  const sixteenths = Math.round((16 * length) / UNITS.length.in);
  const [whole, part] = [Math.floor(sixteenths / 16), sixteenths % 16];
  const divisor = [8, 4, 2, 1].find((divisor) => part % divisor === 0) ?? 1;
  return part === 0 ? String(whole) : `${whole || ""} ${part / divisor}/${16 / divisor}`.trim();
}

export const shopUnit = (stock: StudStock): string => (stock === "metric" ? "mm" : "in");

export function proposedKeys(studs: ShearReinforcement): ProposedReinforcement {
  const { type, layout, railsAlike, diameter, fy, perRing, rings, first, spacing, bottom, top, head, sideCover } =
    studs;
  return {
    ...{ type, layout, ...(railsAlike && { railsAlike }), diameter, fy, perRing, rings, first, spacing },
    ...{ bottom, top, head, ...(sideCover !== undefined && { sideCover }) },
  };
}

export function describeProposal(
  model: Model,
  studs: ShearReinforcement,
): Pick<Required<ReinforcementDesign>, "message" | "shearReinforcement" | "legs"> {
  const { layout, diameter, perRing, rings, first, spacing, bottom } = studs;
  const { stock } = studCatalogueOf(model);
  const text = (length: number): string => `${shopLength(length, stock)} ${shopUnit(stock)}`;
  const legs = remainingStuds({ ...wallPart(model), shearReinforcement: studs }).map(({ at }) => at);
  const makes = railsOf(model, studs).map(({ make }) => make);
  const heights = [...new Set(makes.map(({ height }) => text(height)))].join(" and ");
  const passes = (outline: Outline): boolean =>
    !model.floor && legs.some((leg) => distanceFrom(outline, leg) + diameter > 0);
  const message = [
    `Provide ${rings} rings of ${perRing} studs of ${text(diameter)}, the first at ${shopLength(first, stock)} and then every ${text(spacing)}.`,
    `They are ${heights} high, on ${layout} rails.`,
    makes.some(({ inStock }) => !inStock) && "No stock height suits, so they are made to length.",
    bottom < betweenCovers(model).bottom &&
      `The code leaves them ${text(bottom)} of ${isOnSoil(model) ? "top" : "bottom"} cover, less than the bars'.`,
    legs.length < perRing * rings &&
      `${isWallPosition(model.design.position) ? "The wall and any" : "Edges and"} openings leave ${legs.length} of the ${perRing * rings}.`,
    passes(model.support) && "They reach past this model's supports.",
    passes(model.slab) && "Enlarge its slab to hold them.",
  ];
  return {
    message: message.filter(Boolean).join(" "),
    shearReinforcement: proposedKeys(studs),
    legs: legs.map(roundedPoint),
  };
}
