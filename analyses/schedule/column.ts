// One column of a schedule, by each method under each of its load cases.
import { designChecks, designResistance } from "../../design/check.js";
import { METHODS } from "../../design/methods.js";
import { proposalOf } from "../../design/results.js";
import { designStuds } from "../../design/stud-design.js";
import { type StudOrder, typeProposal } from "../../design/studs/order.js";
import type {
  CheckMethod,
  DesignChecks,
  DesignResistance,
  NotApplicable,
  ReinforcementDesign,
} from "../../design/types.js";
import { InputError } from "../../model/errors.js";
import type { ScheduledColumn } from "../../model/schedule/column-list.js";
import type { LoadCase } from "../../model/schedule/row.js";
import type { Model } from "../../model/types.js";
import type { ScheduleEntry } from "./types.js";

type Outcome = DesignResistance | NotApplicable;

export interface CheckedColumn {
  column: ScheduledColumn;
  entries: ScheduleEntry[];
  /** For each entry, its method's outcome under each load case. */
  outcomes: Outcome[][];
  /** The load cases that govern, worst first, each with the calculations of the methods that it governs. */
  governing: { loadCase: LoadCase; checks: DesignChecks }[];
}

export const caseLabel = ({ name, line }: LoadCase): string => name || `line ${line}`;

const NOT_CHECKED = {
  utilisation: null,
  passes: false,
  case: null,
  line: null,
  actionKn: null,
  resistanceKn: null,
  mode: null,
};

function notChecked(name: string, method: CheckMethod, cause: string): ScheduleEntry {
  return {
    name,
    method,
    ...NOT_CHECKED,
    violations: [],
    warnings: [],
    reinforcement: null,
    cause,
    sheet: null,
    model: null,
  };
}

/** The positions of the outcomes: those without a value, then those that fail, each by falling utilisation. */
function worstFirst(outcomes: Outcome[]): number[] {
  const rank = (outcome: Outcome): number => (outcome.applicable ? Number(!outcome.passes) : 2);
  const use = (outcome: Outcome): number => (outcome.applicable ? (outcome.utilisation ?? 0) : 0);
  return [...outcomes.keys()].sort(
    (a, b) => rank(outcomes[b]) - rank(outcomes[a]) || use(outcomes[b]) - use(outcomes[a]),
  );
}

/** The case with the highest utilisation need not be the one that needs the most studs. */
function studsForAll(
  first: ReinforcementDesign,
  worst: Model,
  cases: LoadCase[],
  name: CheckMethod,
): ReinforcementDesign {
  const method = METHODS[name];
  if (cases.length === 1 || !method.code || first.status === "impossible") return first;
  const plain = (model: Model): Outcome => designResistance({ ...model, shearReinforcement: null }, name);
  const models = [worst, ...cases.map(({ model }) => model).filter((model) => model !== worst)];
  const isPass = (outcome: Outcome): boolean => outcome.applicable && outcome.passes === true;
  // Without studs of its own, a column that needs none in its worst case needs none in any.
  if (first.status === "not-needed" && (!worst.shearReinforcement || models.map(plain).every(isPass))) return first;
  const studs = designStuds(models, method, method.code);
  const { calculation } = first;
  if (typeof studs !== "string") return { ...proposalOf(worst, method, studs), calculation };
  return {
    status: "impossible",
    message: `No one proposal serves every load case. ${studs}.`,
    shearReinforcement: null,
    calculation,
  };
}

function entryOf(
  column: ScheduledColumn,
  loadCase: LoadCase,
  { method, design, reinforcement }: DesignChecks["methods"][number],
): ScheduleEntry {
  if (!design.applicable) return notChecked(column.name, method, design.reason);
  const { utilisation, passes, resistanceKn, mode, violations } = design;
  const ofInput = column.cases.flatMap(({ remarks, model }) => [...remarks, ...model.warnings]);
  return {
    name: column.name,
    method,
    utilisation,
    passes: passes === true,
    case: loadCase.name || null,
    line: loadCase.line,
    actionKn: loadCase.model.design.VEd ?? null,
    resistanceKn,
    mode,
    violations,
    warnings: [...new Set([...column.remarks, ...ofInput, ...design.warnings])],
    reinforcement: reinforcement
      ? {
          status: reinforcement.status,
          message: reinforcement.message,
          shearReinforcement: reinforcement.shearReinforcement,
        }
      : null,
    cause: null,
    sheet: null,
    model: null,
  };
}

export const byFallingUtilisation = (a: ScheduleEntry, b: ScheduleEntry): number =>
  (b.utilisation ?? -1) - (a.utilisation ?? -1) || 0;

/** A column with a bad row is not checked: the row that is missing may be the one that governs. */
export function uncheckedEntries(
  { name, problems }: ScheduledColumn,
  methods: readonly CheckMethod[],
): ScheduleEntry[] {
  const cause = new InputError(
    problems.map(({ file, line, ...rest }) => (rest.cell ? rest : { ...rest, file: `line ${line}` })),
  ).message;
  return methods.map((method) => ({
    ...notChecked(name, method, cause.replaceAll("\n", "; ")),
    line: problems[0].line ?? null,
  }));
}

export function checkColumn(
  column: ScheduledColumn,
  methods: readonly CheckMethod[],
  order: StudOrder | null,
): CheckedColumn {
  const type = order?.types.find(({ columns }) => columns.some(({ name }) => name === column.name));
  const { cases } = column;
  // With one load case there is nothing to rank, and its calculations are made once, below.
  const ranked = methods.map((method) =>
    cases.length > 1 ? cases.map(({ model }) => designResistance(model, method)) : null,
  );
  const orders = ranked.map((outcomes) => (outcomes ? worstFirst(outcomes) : [0]));
  const entries: ScheduleEntry[] = [];
  const outcomes: Outcome[][] = [];
  const governing = [...new Set(orders.map(([worst]) => worst))].map((worst) => {
    const loadCase = cases[worst];
    const checks = designChecks(
      loadCase.model,
      methods.filter((_, k) => orders[k][0] === worst),
    );
    let utilisation = 0;
    for (const result of checks.methods) {
      const k = methods.indexOf(result.method);
      const ordered = result.method === order?.method ? type : undefined;
      const { reinforcement: own } = result;
      if (own && order && ordered && !ordered.asGiven)
        result.reinforcement = { ...typeProposal(loadCase.model, order, ordered), calculation: own.calculation };
      else if (own) result.reinforcement = studsForAll(own, loadCase.model, cases, result.method);
      entries[k] = { ...entryOf(column, loadCase, result), ...(ordered && { studType: ordered.name }) };
      outcomes[k] = ranked[k] ?? [result.design];
      utilisation = Math.max(utilisation, entries[k].utilisation ?? 0);
    }
    return { loadCase, checks, utilisation };
  });
  return { column, entries, outcomes, governing: governing.sort((a, b) => b.utilisation - a.utilisation) };
}
