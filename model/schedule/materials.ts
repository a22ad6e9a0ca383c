// The bars and the strengths, from a schedule's row.
import { barArea, DIRECTIONS } from "../bars.js";
import { rounded } from "../numbers.js";
import { MEAN_OVER_CHARACTERISTIC_YIELD, STRENGTH_MARGIN } from "../strength-class.js";
import type { Model } from "../types.js";
import type { Cells } from "./cells.js";
import type { Draft } from "./draft.js";

const MAT = "reinforcement.tension";
const LAYERS = [MAT, ...DIRECTIONS.map((axis) => `${MAT}.${axis}`)];
const SUFFIXES = ["", " x", " y"];
const ASSUMED_FYK = 500;
/** How far a rounded figure may be from the one that the row's other cells give. */
const AGREEMENT = 0.03;

const inEveryLayer = (...keys: string[]): string[] => LAYERS.flatMap((layer) => keys.map((key) => `${layer}.${key}`));

/** A schedule often has a figure beside those that it follows from: d beside dx and dy, or ρ beside the bars. */
export interface Restated {
  column: string;
  value: number;
  of(model: Model): number;
}

function setDepths(draft: Draft): Restated[] {
  const given = (path: string): boolean => draft.isFromRow(path);
  if (inEveryLayer("depth", "cover").some(given)) draft.clear(...inEveryLayer("depth", "cover"));
  const hasBoth = DIRECTIONS.every((axis) => given(`${MAT}.${axis}.depth`));
  if (given(`${MAT}.cover`) && (hasBoth || given(`${MAT}.depth`))) {
    draft.unset(`${MAT}.cover`);
    draft.remarks.push("Cover is not used, because d is given.");
  }
  if (!hasBoth || !given(`${MAT}.depth`)) return [];
  const value = draft.length(`${MAT}.depth`);
  draft.unset(`${MAT}.depth`);
  return [{ column: "d", value, of: ({ reinforcement: { tension } }) => (tension.x.depth + tension.y.depth) / 2 }];
}

/** Of one direction, or the geometric mean of the two. */
function steelOf({ reinforcement: { tension } }: Model, layer: number, perDepth: boolean): number {
  const axes = layer === 0 ? DIRECTIONS : [DIRECTIONS[layer - 1]];
  const amounts = axes.map(
    (axis) => barArea(tension[axis].diameter) / tension[axis].spacing / (perDepth ? tension[axis].depth : 0.001),
  );
  return amounts.reduce((a, b) => a * b) ** (1 / amounts.length);
}

function setAmounts(cells: Cells, draft: Draft): Restated[] {
  for (const [k, layer] of LAYERS.entries()) {
    const column = `Bars${SUFFIXES[k]}`;
    const bars = cells.bars(column);
    if (bars && ["diameter", "spacing"].some((key) => draft.isFromRow(`${layer}.${key}`))) {
      cells.refuse(column, "is given with a bar diameter or spacing; give one or the other");
    }
    draft.set(`${layer}.diameter`, bars?.diameter, column);
    draft.set(`${layer}.spacing`, bars?.spacing, column);
  }
  const given = (k: number, key: string): boolean => [0, k].some((layer) => draft.isFromRow(`${LAYERS[layer]}.${key}`));
  const hasBars = (k: number): boolean => given(k, "diameter") && given(k, "spacing");
  const hasOwn = (k: number): boolean => hasBars(k) || cells.has(`rho${SUFFIXES[k]}`) || cells.has(`As${SUFFIXES[k]}`);
  // A whole description replaces the base model's; a part of one, such as the spacing, changes it.
  if ([0, 1, 2].some(hasOwn)) draft.clear(...inEveryLayer("diameter", "spacing", "ratio"));
  const restated: Restated[] = [];
  for (const [k, layer] of LAYERS.entries()) {
    const isSettled = hasBars(k) || (k === 0 && hasOwn(1) && hasOwn(2));
    const [rho, As] = ["rho", "As"].map((name) => name + SUFFIXES[k]);
    const [ratio, area] = [cells.has(rho) ? Number(draft.value(`${layer}.ratio`)) : undefined, cells.number(As)];
    if (ratio !== undefined && (isSettled || area !== undefined)) {
      draft.unset(`${layer}.ratio`);
      restated.push({ column: rho, value: 100 * ratio, of: (model) => 100 * steelOf(model, k, true) });
    }
    if (area === undefined) continue;
    if (isSettled) restated.push({ column: As, value: area, of: (model) => steelOf(model, k, false) });
    else setArea(draft, layer, area, As);
  }
  return restated;
}

/** As bars at the given spacing, or of the given diameter, or else at 150 mm. */
function setArea(draft: Draft, layer: string, perMetre: number, column: string): void {
  const stated = (key: string): number => draft.length(`${layer}.${key}`) || draft.length(`${MAT}.${key}`);
  if (stated("diameter")) draft.set(`${layer}.spacing`, (1000 * barArea(stated("diameter"))) / perMetre, column);
  else {
    const spacing = stated("spacing") || 150;
    if (!stated("spacing")) draft.set(`${layer}.spacing`, spacing, column);
    draft.set(`${layer}.diameter`, Math.sqrt((perMetre * spacing) / 1000 / barArea(1)), column);
  }
}

function setIntegrity(cells: Cells, draft: Draft): void {
  const column = "Integrity bars";
  const bars = cells.countedBars(column);
  draft.set("design.integrity.count", bars?.count, column);
  draft.set("design.integrity.diameter", bars?.diameter, column);
}

/** Returns the figures to compare with the model once it is resolved. */
export function setBars(cells: Cells, draft: Draft): Restated[] {
  setIntegrity(cells, draft);
  return [...setDepths(draft), ...setAmounts(cells, draft)];
}

export function refuseDisagreements(cells: Cells, restated: Restated[], model: Model): void {
  for (const { column, value, of } of restated) {
    if (Math.abs(value / of(model) - 1) <= AGREEMENT) continue;
    cells.refuse(
      column,
      `is ${rounded(value)}, but the row's other cells give ${rounded(of(model))}; correct it or leave it empty`,
    );
  }
}

/** A schedule has characteristic strengths. A run needs the mean ones, which follow unless the row has them too. */
export function setStrengths(cells: Cells, draft: Draft): void {
  if (draft.isFromRow("concrete.class")) draft.clear("concrete.fc", "design.fck");
  else if (draft.isFromRow("design.fck")) {
    draft.clear("concrete.class");
    if (!draft.isFromRow("concrete.fc"))
      draft.set("concrete.fc", Number(draft.value("design.fck")) + STRENGTH_MARGIN, "fck");
  } else if (draft.isFromRow("concrete.fc")) draft.clear("concrete.class", "design.fck");
  else if (!draft.has("concrete.fc") && !draft.has("concrete.class") && draft.has("design.fck")) {
    draft.set("concrete.fc", draft.stress("design.fck") + STRENGTH_MARGIN);
  }
  if (!draft.has("design.fyk") && !draft.has("reinforcement.fy")) {
    draft.set("design.fyk", ASSUMED_FYK);
    draft.remarks.push(`No fyk is given: ${ASSUMED_FYK} MPa is assumed.`);
  }
  const follows = cells.has("fyk") ? !draft.isFromRow("reinforcement.fy") : !draft.has("reinforcement.fy");
  const mean = (path: string): number => rounded(MEAN_OVER_CHARACTERISTIC_YIELD * draft.stress(path));
  if (follows) draft.set("reinforcement.fy", mean("design.fyk"), "fyk");
  const hasStuds = draft.has("shearReinforcement.diameter");
  if (hasStuds && cells.has("fywk") && !draft.isFromRow("shearReinforcement.fy"))
    draft.set("shearReinforcement.fy", mean("design.fywk"), "fywk");
}
