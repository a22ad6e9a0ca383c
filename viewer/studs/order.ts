// A floor's studs for the buyer and the site: the order list, and the page of its types.

import type { StudOrder, StudType } from "../../design/studs/order.js";
import { shopLength, shopUnit } from "../../design/studs/proposal.js";
import { utilisationText } from "../../design/utilisation.js";
import { spreadsheetCsv } from "../../model/csv-writer.js";
import { UNITS } from "../../model/units.js";
import { type Content, html, list, table } from "../sheet/markup.js";
import { typeDxf } from "./dxf.js";
import { makeText } from "./notes.js";
import { detailFigures } from "./svg.js";

const ORDER_LIST = "order.csv";

const POUND = 0.45359237;

const drawingOf = ({ name }: StudType): string => `dxf/${name}.dxf`;

/** The id of a type's heading. */
export const typeAnchor = (name: string): string => `type-${name}`;

/** A row for each make of rail. Inches are decimal, because a spreadsheet takes 3/8 for a date. */
export function orderCsv({ rails, stock }: StudOrder): string {
  const us = stock === "us";
  const [length, stress, mass] = us ? ["in", "ksi", "lb"] : ["mm", "mpa", "kg"];
  const size = (mm: number): number => Number((us ? mm / UNITS.length.in : mm).toFixed(us ? 4 : 1));
  const header = [
    ...["mark", "rails", "studs_per_rail", "studs", `diameter_${length}`, `head_${length}`, `height_${length}`],
    ...[`spacings_${length}`, `first_to_last_${length}`, `yield_${stress}`, "stock_size", `shanks_${mass}`, "types"],
  ];
  const rows = rails.map(({ mark, count, spacings, diameter, head, height, fy, inStock, steelKg, types }) => [
    ...[mark, count, spacings.length + 1, count * (spacings.length + 1), ...[diameter, head, height].map(size)],
    new Set(spacings).size === 1 ? size(spacings[0]) : spacings.map(size).join(" + "),
    size(spacings.reduce((sum, spacing) => sum + spacing, 0)),
    Number((us ? fy / UNITS.stress.psi / 1000 : fy).toFixed(1)),
    ...[inStock ? "yes" : "no", Number((us ? steelKg / POUND : steelKg).toFixed(1)), types.join(" ")],
  ]);
  return spreadsheetCsv([header, ...rows]);
}

/** The order list and a drawing of each type, by their paths in a schedule's folder; none if there are no studs. */
export function orderFiles(order: StudOrder): [path: string, text: string][] {
  if (order.types.length === 0) return [];
  return [
    [ORDER_LIST, orderCsv(order)],
    ...order.types.map((type): [string, string] => [drawingOf(type), typeDxf(order, type)]),
  ];
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

const massText = (kg: number, { stock }: StudOrder): string =>
  stock === "us" ? `${(kg / POUND).toFixed(1)} lb` : `${kg.toFixed(1)} kg`;

function extraText({ steelKg, ungroupedSteelKg }: Pick<StudType, "steelKg" | "ungroupedSteelKg">): string {
  const percent = Math.round(100 * (steelKg / ungroupedSteelKg - 1));
  return `${percent < 0 ? "−" : "+"}${Math.abs(percent)} %`;
}

/** One or two sentences: how many types there are, and what grouping them costs. */
export function orderSummary(order: StudOrder): string {
  const { types, rails, ungrouped, omitted } = order;
  const sum = (of: (type: StudType) => number): number => types.reduce((sum, type) => sum + of(type), 0);
  const left = omitted.length > 0 ? ` It leaves out ${counted(omitted.length, "column")} that may need some.` : "";
  if (types.length === 0) return `The order has no studs.${left}`;
  const steel = { steelKg: sum((type) => type.steelKg), ungroupedSteelKg: sum((type) => type.ungroupedSteelKg) };
  const kinds = (types: number, rails: number): string =>
    `${counted(types, "type")} and ${counted(rails, "make")} of rail`;
  const columns = counted(
    sum((type) => type.columns.length),
    "column",
  );
  const cost =
    types.length < ungrouped.types || rails.length < ungrouped.rails
      ? ` Ungrouped, they would take ${kinds(ungrouped.types, ungrouped.rails)}, and ${massText(steel.ungroupedSteelKg, order)}: grouping makes it ${extraText(steel)}.`
      : "";
  return `The order has ${kinds(types.length, rails.length)} for ${columns}, with ${massText(steel.steelKg, order)} of shanks.${cost}${left}`;
}

/** For the page of a schedule, whose folder has `orderFiles`. */
export function orderSection(order: StudOrder): Content {
  const { types, rails, omitted, stock, title } = order;
  if (types.length + omitted.length === 0) return false;
  const typeRows = types.map((type): Content[] => {
    const { diameter, rings, spacing, layout } = type.shearReinforcement;
    const [size, apart] = [diameter, spacing].map((length) => shopLength(length, stock));
    return [
      html`<a href="#${typeAnchor(type.name)}">${type.name}</a>`,
      type.columns.length,
      `${counted(type.rails.length, "rail")}, ${layout}; ${counted(rings, "ring")} of Ø${size} at ${apart}${type.asGiven ? "; as given" : ""}`,
      utilisationText(Math.max(...type.columns.map(({ utilisation }) => utilisation))),
      massText(type.steelKg, order),
      extraText(type),
    ];
  });
  const railRows = rails.map((rail) => [rail.mark, rail.count, makeText(rail, stock), rail.types.join(", ")]);
  const unit = shopUnit(stock);
  return [
    html`<h2>Studs to ${title}</h2>\n<p class="result">${orderSummary(order)}</p>\n`,
    list(
      omitted.map(({ name, reason }) => `${name} is not in the order: ${reason}`),
      "warnings",
    ),
    types.length > 0 && [
      table(["Type", ">Columns", `Layout (${unit})`, ">Utilisation", ">Shanks", ">By grouping"], typeRows),
      html`<p class="lead">The rails to order, as in <a href="${ORDER_LIST}">${ORDER_LIST}</a>:</p>\n`,
      table(["Mark", ">Rails", `Each has (${unit})`, "Types"], railRows),
    ],
    types.map((type) => [
      html`<h3 id="${typeAnchor(type.name)}">Type ${type.name}</h3>
<p class="lead">${type.columns.map(({ name }) => name).join(", ")} · <a href="${drawingOf(type)}">${drawingOf(type)}</a></p>\n`,
      detailFigures(type),
    ]),
  ];
}
