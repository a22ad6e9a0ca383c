// One row of a schedule as a model.
import { InputError } from "../errors.js";
import { applyOverrides } from "../overrides.js";
import { type ModelInput, resolveModel } from "../resolve.js";
import type { Model } from "../types.js";
import { inPerCent } from "../units.js";
import type { Cells } from "./cells.js";
import { Draft } from "./draft.js";
import { setGeometry } from "./geometry.js";
import { HEADINGS } from "./headers.js";
import { ACTIONS, type Load, type SupportKind, supportKind } from "./loads.js";
import { refuseDisagreements, setBars, setStrengths } from "./materials.js";
import { turned, turnRemark, turnsOf } from "./orientation.js";
import { withShortWall } from "./wall.js";

export interface LoadCase {
  name: string;
  /** Of its row in the schedule. */
  line: number;
  /** Before the row is turned to bring its free side to −x. */
  load: Load;
  /** As a model file would have it. */
  input: ModelInput;
  model: Model;
  /** What was assumed, or was not used. */
  remarks: string[];
}

export interface Common {
  base: unknown;
  /** Model paths and values that hold over every row's own. */
  set: Record<string, unknown>;
}

const mat = (...keys: string[]): string[] =>
  keys.flatMap((key) => [key, `x.${key}`]).map((key) => `reinforcement.tension.${key}`);

/** What every connection needs: from one of these columns, or at one of these paths of the base model. */
export const NEEDS: { columns: string[]; paths: string[] }[] = [
  { columns: ["c1", "Diameter", "column.size"], paths: ["column.size"] },
  { columns: ["h"], paths: ["slab.thickness"] },
  { columns: ["d", "dx", "Cover"], paths: mat("depth", "cover") },
  { columns: ["rho", "rho x", "As", "As x", "Bars", "Bars x", "Bar", "Bar x"], paths: mat("ratio", "diameter") },
  { columns: ["fck", "Class", "concrete.fc"], paths: ["design.fck", "concrete.class", "concrete.fc"] },
];

/** Parts that a table without empty cells leaves out with a zero. */
const OPTIONAL_PARTS = ["shearReinforcement", "slab.drop", "slab.capital"];

function setSingleValues(cells: Cells, draft: Draft, columns: string[]): void {
  for (const column of columns) {
    const { path, kind } = HEADINGS[column];
    if (!path || !cells.has(column) || ACTIONS.includes(column)) continue;
    // An office writes the class where the header says fck.
    if (column === "fck" && /^C\s*\d/i.test(cells.text(column)))
      draft.set("concrete.class", cells.text(column), column);
    else {
      const value = kind ? cells.number(column) : cells.text(column);
      const part = value === 0 && OPTIONAL_PARTS.find((part) => path.startsWith(`${part}.`));
      if (part) draft.clear(part);
      else draft.set(path, value, column);
    }
  }
}

function refuseOmissions(cells: Cells, draft: Draft): void {
  for (const { columns, paths } of NEEDS) {
    if (columns.some((column) => cells.has(column)) || paths.some((path) => draft.has(path))) continue;
    cells.refuse(columns.find((column) => cells.isInTable(column)) ?? columns[0], "is empty");
  }
}

function refuseAsCells(error: InputError, cells: Cells, draft: Draft, columns: string[], load: Load): void {
  for (const { field, cause } of error.problems) {
    const column = draft.originOf(field) ?? columns.find((column) => HEADINGS[column].path === field) ?? field;
    const isRepeat = cells.problems.some((problem) => problem.field === cells.header(column));
    const where = load.source && /^design\.[VM]Ed/.test(field) ? `under ${load.name}, ` : "";
    if (!isRepeat) cells.refuse(column, where + (column.startsWith("rho") ? inPerCent(cause) : cause));
  }
}

/**
 * The row's connection under each load. `columns` are those that the table has. If the row is bad, `cells.problems`
 * says why.
 */
export function casesOfRow(
  name: string,
  cells: Cells,
  columns: string[],
  { base, set }: Common,
  loadsOn: (support: SupportKind) => Load[],
): LoadCase[] {
  const draft = new Draft(base);
  draft.set("name", name);
  refuseOmissions(cells, draft);
  setSingleValues(cells, draft, columns);
  setGeometry(cells, draft);
  const restated = setBars(cells, draft);
  const support = supportKind(draft);
  const loads = loadsOn(support);
  const turns = turnsOf(cells.text("Free side"), support.position);
  if (cells.problems.length > 0) return [];
  setStrengths(cells, draft);
  if (turns > 0) draft.remarks.push(turnRemark(turns, support.position));
  const connection = draft.input(set);
  const cases: LoadCase[] = [];
  for (const load of loads) {
    const { VEd, MEdx, MEdy } = load;
    const actions = Object.entries({ "design.VEd": VEd, "design.MEdx": MEdx, "design.MEdy": MEdy });
    const given = actions.filter(([path, value]) => value !== undefined && !(path in set));
    const whole = turned(applyOverrides(connection, Object.fromEntries(given)), turns);
    const cut = support.position.startsWith("wall") ? withShortWall(whole) : undefined;
    const input = cut?.input ?? whole;
    try {
      const model = resolveModel(input);
      if (cases.length === 0)
        refuseDisagreements(cells, restated, { ...model, reinforcement: turned(model.reinforcement, (4 - turns) % 4) });
      cases.push({
        name: load.name,
        line: load.line,
        load,
        input,
        model,
        remarks: [...draft.remarks, ...load.remarks, ...(cut ? [cut.remark] : [])],
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refuseAsCells(error, cells, draft, columns, load);
    }
    if (cells.problems.length > 0) return [];
  }
  return cases;
}
