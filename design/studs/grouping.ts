// Fewer kinds of layout and of rail on a floor, for some more steel. The cheapest pair of groups is merged again and
// again; a column takes another's studs only if they pass its own check in every load case.
import { group, sum } from "d3-array";
import type { Model, ShearReinforcement } from "../../model/types.js";
import type { Method } from "../method.js";
import { planOf } from "../plan.js";
import { isOnSoil } from "../relief.js";
import { servesAll } from "../stud-design.js";
import { betweenCovers } from "./heights.js";
import { railMassKg, railsOf } from "./rails.js";

export interface StuddedColumn {
  cases: Model[];
  studs: ShearReinforcement;
}

/** What the columns of a group have in common. */
interface Sharing {
  /** Only groups of one family may merge. */
  family(model: Model): string;
  keys: (keyof ShearReinforcement)[];
}

type Shared = Partial<ShearReinforcement>;

interface Merger {
  groups: StuddedColumn[][];
  shared: Shared;
  extraKg: number;
}

const sectionOf = (model: Model): string =>
  JSON.stringify([model.slab.thickness, model.slab.drop, isOnSoil(model), model.design.studs]);

/** Equal for columns that one drawing can show. */
export const geometryOf = (model: Model): string =>
  JSON.stringify([planOf({ ...model, shearReinforcement: null }), model.slab.capital, sectionOf(model)]);

const RAIL: Sharing["keys"] = ["diameter", "head", "fy", "bottom", "top", "rings", "spacing"];
const LAYOUT: Sharing["keys"] = [...RAIL, "first", "perRing", "layout", "railsAlike", "sideCover"];

export const steelKg = (model: Model, studs: ShearReinforcement): number =>
  sum(railsOf(model, studs), ({ make }) => railMassKg(make));

export const groupedBy = <Item>(items: Item[], keyOf: (item: Item) => string): Item[][] => [
  ...group(items, keyOf).values(),
];

const picked = (studs: ShearReinforcement, keys: Sharing["keys"]): Shared =>
  Object.fromEntries(keys.map((key) => [key, studs[key]]));

/** The thicker stud of two layouts, on as many rails as either has, as close and as far out. */
function envelope(a: ShearReinforcement, b: ShearReinforcement): ShearReinforcement {
  const spacing = Math.min(a.spacing, b.spacing);
  const length = Math.max(...[a, b].map((studs) => (studs.rings - 1) * studs.spacing));
  return {
    ...(a.diameter >= b.diameter ? a : b),
    ...{ spacing, rings: Math.ceil(length / spacing - 1e-6) + 1, perRing: Math.max(a.perRing, b.perRing) },
  };
}

/** Studs that were chosen for another column must fit between this one's covers. */
function keepsCovers({ cases: [model], studs: own }: StuddedColumn, studs: ShearReinforcement): boolean {
  const { bottom, top, sideCover = 0 } = { ...own, ...betweenCovers(model) };
  return studs.top <= top && studs.bottom >= Math.min(bottom, own.bottom) && (studs.sideCover ?? 0) >= sideCover;
}

/** Merges groups that share `keys`, each within its family, and gives the steel that this adds. */
function merge(families: StuddedColumn[][], keys: Sharing["keys"], method: Method, allowedKg: number): number {
  const geometries = new Map(families.flat().map((column) => [column, geometryOf(column.cases[0])]));
  const masses = new Map<string, number>();
  const massOf = (column: StuddedColumn, studs: ShearReinforcement): number => {
    const key = `${geometries.get(column)}${LAYOUT.map((key) => studs[key])}`;
    const mass = masses.get(key) ?? steelKg(column.cases[0], studs);
    masses.set(key, mass);
    return mass;
  };
  const mergersOf = (a: StuddedColumn[], b: StuddedColumn[]): Merger[] =>
    [a[0].studs, b[0].studs, envelope(a[0].studs, b[0].studs)].map((studs) => {
      const shared = picked(studs, keys);
      const extras = [...a, ...b].map((one) => massOf(one, { ...one.studs, ...shared }) - massOf(one, one.studs));
      return { groups: [a, b], shared, extraKg: sum(extras) };
    });
  const accepts = (column: StuddedColumn, shared: Shared): boolean => {
    const studs = { ...column.studs, ...shared };
    const isSame = keys.every((key) => studs[key] === column.studs[key]);
    return isSame || (keepsCovers(column, studs) && servesAll(column.cases, method, studs));
  };

  const kin = families.map((family) => groupedBy(family, ({ studs }) => JSON.stringify(picked(studs, keys))));
  let mergers = kin.flatMap((groups) => groups.flatMap((a, k) => groups.slice(0, k).flatMap((b) => mergersOf(a, b))));
  let addedKg = 0;
  for (;;) {
    mergers.sort((a, b) => a.extraKg - b.extraKg);
    const isAffordable = ({ extraKg }: Merger): boolean => addedKg + extraKg <= allowedKg + 1e-9;
    const at = mergers.findIndex(
      (merger) => isAffordable(merger) && merger.groups.flat().every((column) => accepts(column, merger.shared)),
    );
    if (at < 0) return addedKg;
    const { groups, shared, extraKg } = mergers[at];
    const merged = groups.flat();
    for (const column of merged) column.studs = { ...column.studs, ...shared };
    addedKg += extraKg;
    const family = kin.findIndex((family) => family.includes(groups[0]));
    const others = kin[family].filter((group) => !groups.includes(group));
    kin[family] = [...others, merged];
    mergers = mergers.slice(at).filter((merger) => !merger.groups.some((group) => groups.includes(group)));
    mergers.push(...others.flatMap((other) => mergersOf(merged, other)));
  }
}

/**
 * Changes the columns' studs: first columns that look alike take one layout, then layouts take one rail.
 * `extraSteel` is the most that this may add, as a part of what the columns have.
 */
export function shareStuds(columns: StuddedColumn[], method: Method, extraSteel: number): void {
  let allowedKg = extraSteel * sum(columns, ({ cases, studs }) => steelKg(cases[0], studs));
  const sharings: Sharing[] = [
    { family: geometryOf, keys: LAYOUT },
    { family: sectionOf, keys: RAIL },
  ];
  for (const { family, keys } of sharings) {
    const families = groupedBy(columns, ({ cases }) => family(cases[0]));
    allowedKg -= merge(families, keys, method, allowedKg);
  }
}
