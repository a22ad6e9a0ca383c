// The studs of a whole floor: a few types of layout, and the rails to order for them.
import { sum } from "d3-array";
import { InputError } from "../../model/errors.js";
import { type StudStock, studCatalogueOf } from "../../model/stud-catalogue.js";
import type { Model, ShearReinforcement } from "../../model/types.js";
import type { Method } from "../method.js";
import { METHODS } from "../methods.js";
import { designValue, proposalOf } from "../results.js";
import { designStuds } from "../stud-design.js";
import type { CheckMethod, DesignResistance, NotApplicable, ReinforcementDesign } from "../types.js";
import { CHECK_METHODS } from "../types.js";
import { railMarker, type StudDetail, studDetail } from "./detail.js";
import { geometryOf, groupedBy, type StuddedColumn, shareStuds, steelKg } from "./grouping.js";
import { betweenCovers } from "./heights.js";
import { proposedKeys } from "./proposal.js";
import { type RailMake, railMassKg } from "./rails.js";

/** A column with a resolved model for each of its load cases. */
export interface StudColumn {
  name: string;
  cases: Model[];
}

export interface StudType extends StudDetail {
  /** T1, T2, … */
  name: string;
  /** Each with its highest utilisation under these studs. */
  columns: { name: string; utilisation: number }[];
  /** The layout is the one that the columns were given, and no proposal. */
  asGiven: boolean;
  /** For all its columns: with this layout, and with each one's own. Shanks only. */
  steelKg: number;
  ungroupedSteelKg: number;
}

export interface OrderedRail extends RailMake {
  mark: string;
  count: number;
  steelKg: number;
  types: string[];
}

export interface StudOrder {
  method: CheckMethod;
  title: string;
  stock: StudStock;
  types: StudType[];
  rails: OrderedRail[];
  /** Columns that may need shear reinforcement, and have none in this order. */
  omitted: { name: string; reason: string }[];
  /** What it would take if each column had its own layout. */
  ungrouped: { types: number; rails: number };
}

export interface OrderOptions {
  /** The most steel that grouping may add, as a part of what the columns need: 0 to 10, by default 0.2. */
  extraSteel?: number;
}

/** The methods that can propose studs. */
export const STUD_CODES = CHECK_METHODS.filter((name) => METHODS[name].code?.pitches(1).length);

const EXTRA_STEEL = { usual: 0.2, most: 10 };

type Member = StudColumn & StuddedColumn & { own: ShearReinforcement; asGiven: boolean };

const isPass = (design: DesignResistance | NotApplicable): boolean => design.applicable && design.passes === true;

/** Null if the column needs none, and a reason if it can have none. */
function ownStuds(cases: Model[], method: Method): ShearReinforcement | string | null {
  const [{ shearReinforcement: given, shearhead }] = cases;
  const designs = cases.map((model) => designValue(model, method));
  for (const design of designs) {
    if (!design.applicable) return design.reason;
    if (design.passes === null) return "It has no verdict.";
  }
  if (designs.every(isPass)) {
    const isOrdered = !given || (given.type === "studs" && given.angle === 90);
    return isOrdered ? given : "It passes with the legs that it was given, which are not upright studs.";
  }
  if (!method.code || shearhead) return "No studs are proposed for it.";
  if (given && cases.every((model) => isPass(designValue({ ...model, shearReinforcement: null }, method)))) {
    return "It needs no studs, and fails with those that it was given.";
  }
  const studs = designStuds(cases, method, method.code);
  return typeof studs === "string" ? `${studs}.` : studs;
}

function typesOf(members: Member[], studsOf: (member: Member) => ShearReinforcement): Member[][] {
  const keyOf = (member: Member): string =>
    JSON.stringify([geometryOf(member.cases[0]), proposedKeys(studsOf(member)), member.asGiven]);
  return groupedBy(members, keyOf).sort((a, b) => b.length - a.length);
}

function utilisationOf({ cases, studs, asGiven }: Member, method: Method): number {
  const checks = cases.map((model) => (asGiven ? designValue(model, method) : proposalOf(model, method, studs).check));
  return Math.max(...checks.map((check) => (check?.applicable && check.utilisation) || 0));
}

function orderedRails(types: StudType[]): OrderedRail[] {
  const all = types.flatMap((type) => type.rails.map((rail) => ({ ...rail, type })));
  const rails = groupedBy(all, ({ mark }) => mark).map((alike): OrderedRail => {
    const [{ mark, make }] = alike;
    const count = sum(alike.map(({ type }) => type.columns.length));
    const types = [...new Set(alike.map(({ type }) => type.name))];
    return { mark, ...make, count, steelKg: count * railMassKg(make), types };
  });
  return rails.sort((a, b) => a.mark.localeCompare(b.mark, "en", { numeric: true }));
}

/** Studs for every column that needs them by one code. Studs that a column was given are kept if it passes. */
export function studOrder(columns: StudColumn[], name: CheckMethod, options: OrderOptions = {}): StudOrder {
  const { extraSteel = EXTRA_STEEL.usual } = options;
  if (!(extraSteel >= 0 && extraSteel <= EXTRA_STEEL.most)) {
    throw new InputError({ field: "extraSteel", cause: `must be from 0 to ${EXTRA_STEEL.most}, such as 0.2 for 20 %` });
  }
  const method = METHODS[name];
  const members: Member[] = [];
  const omitted: StudOrder["omitted"] = [];
  for (const column of columns) {
    const own = ownStuds(column.cases, method);
    if (typeof own === "string") omitted.push({ name: column.name, reason: own });
    else if (own) members.push({ ...column, own, studs: own, asGiven: own === column.cases[0].shearReinforcement });
  }
  shareStuds(
    members.filter(({ asGiven }) => !asGiven),
    method,
    extraSteel,
  );
  const markOf = railMarker();
  const types = typesOf(members, ({ studs }) => studs).map((alike, k): StudType => {
    const [{ cases, studs, asGiven }] = alike;
    return {
      name: `T${k + 1}`,
      columns: alike.map((member) => ({ name: member.name, utilisation: utilisationOf(member, method) })),
      asGiven,
      steelKg: alike.length * steelKg(cases[0], studs),
      ungroupedSteelKg: sum(alike.map(({ own }) => steelKg(cases[0], own))),
      ...studDetail(cases[0], studs, markOf),
    };
  });
  const ownMark = railMarker();
  const ungrouped = typesOf(members, ({ own }) => own).map(([{ cases, own }]) => studDetail(cases[0], own, ownMark));
  return {
    method: name,
    title: method.title,
    stock: studCatalogueOf(columns[0]?.cases[0] ?? { design: {} }).stock,
    types,
    rails: orderedRails(types),
    omitted,
    ungrouped: {
      types: ungrouped.length,
      rails: new Set(ungrouped.flatMap(({ rails }) => rails.map(({ mark }) => mark))).size,
    },
  };
}

export interface TypeProposal extends ReinforcementDesign {
  studType: StudType;
}

/** A type's layout as the proposal for one load case of one of its columns, to stand on that column's sheet. */
export function typeProposal(model: Model, order: StudOrder, type: StudType): TypeProposal {
  const proposal = proposalOf(model, METHODS[order.method], { ...betweenCovers(model), ...type.shearReinforcement });
  return { ...proposal, message: `Type ${type.name}. ${proposal.message}`, studType: type };
}
