// What a drawing of studs says in words.
import type { StudDetail } from "../../design/studs/detail.js";
import { groupedBy } from "../../design/studs/grouping.js";
import { shopLength, shopUnit } from "../../design/studs/proposal.js";
import type { RailMake } from "../../design/studs/rails.js";
import type { StudStock } from "../../model/stud-catalogue.js";
import { UNITS } from "../../model/units.js";

/** `3 × 140` where they are equal. */
function spacingsText({ spacings }: RailMake, stock: StudStock): string {
  const texts = spacings.map((spacing) => shopLength(spacing, stock));
  return texts.length > 1 && new Set(texts).size === 1 ? `${texts.length} × ${texts[0]}` : texts.join(" + ");
}

const strengthText = (fy: number, stock: StudStock): string =>
  stock === "us" ? `${Number((fy / UNITS.stress.psi / 1000).toFixed(1))} ksi` : `${Number(fy.toFixed(1))} MPa`;

export function makeText(make: RailMake, stock: StudStock): string {
  const [diameter, height] = [make.diameter, make.height].map((length) => shopLength(length, stock));
  const head = stock === "us" ? (make.head / UNITS.length.in).toFixed(2) : shopLength(make.head, stock);
  const count = make.spacings.length + 1;
  const studs = count === 1 ? "a single stud" : `${count} studs`;
  return [
    `${studs} Ø${diameter}, ${height} high${make.inStock ? "" : " (not a stock size)"}`,
    ...(count > 1 ? [`spaced ${spacingsText(make, stock)}`] : []),
    `heads Ø${head}`,
    `yield ${strengthText(make.fy, stock)}`,
  ].join(", ");
}

/** The rails of one column, and how to place them. */
export function detailNotes({
  rails,
  stock,
  plan,
  drop,
  column,
  isGeneric,
  shearReinforcement: studs,
}: StudDetail): string[] {
  const marks = groupedBy(rails, ({ mark }) => mark).sort((a, b) => b[0].studs.length - a[0].studs.length);
  const support = plan.isWall ? "wall" : "column";
  const isCut = plan.legs.length < studs.perRing * studs.rings && (!plan.isWall || plan.openings.length > 0);
  const length = (value: number): string => `${shopLength(value, stock)} ${shopUnit(stock)}`;
  const isOblique = studs.layout === "radial" && studs.perRing > 4;
  const origin = studs.railsAlike
    ? `start at the ${support}'s corners`
    : `point at the ${plan.isWall ? "origin" : "column's centre"}`;
  return [
    ...marks.map((alike) => `${alike.length} no. ${alike[0].mark}: ${makeText(alike[0].make, stock)}.`),
    `Dimensions in ${stock === "us" ? "inches" : "mm"}. Heights include the heads. The first studs stand ${length(studs.first)} from the ${support}.`,
    !!plan.isWall &&
      `The origin lies ${column.size.map((side) => length(side / 2)).join(" and ")} inside the wall's faces at +x and +y.`,
    isOblique && `Oblique rails ${origin}; their angles are from the horizontal.`,
    isCut &&
      `Rails stop at edges and openings${studs.sideCover ? `, with ${length(studs.sideCover)} of cover to the heads` : ""}.`,
    rails.some(({ ring }) => ring > 0) &&
      "A rail beyond an opening is marked with its first stud's distance from the column.",
    (!!plan.isWall || plan.freeEdges.some((edge) => edge !== null)) &&
      `Turn the plan to suit the ${plan.isWall ? "wall" : "free edges"}.`,
    drop !== null && `The drop is ${drop.size.map(length).join(" × ")}; the studs in it reach down into it.`,
    plan.capital !== null && "The section omits the capital; the studs do not reach into it.",
    isGeneric && "The stock sizes are generic and partly recalled: confirm them with the maker.",
  ].filter((note) => note !== false);
}
