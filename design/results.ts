// From a method's outcome to the plain JSON that the checks give.
import type { Model, ShearReinforcement } from "../model/types.js";
import { actionOn, type Connection, connectionOf } from "./connection.js";
import type { Code, Method } from "./method.js";
import { drawn } from "./perimeter.js";
import { brokenRules, governingSheet, type Outcome, outcomeOf } from "./sections.js";
import { designStuds, proposedStrength, withStuds } from "./stud-design.js";
import { describeProposal } from "./studs/proposal.js";
import type {
  CalculationLine,
  DesignResistance,
  MeanLoad,
  MeanResistance,
  NotApplicable,
  ReinforcementDesign,
} from "./types.js";
import { ROUND_OFF } from "./verdict.js";

const REMEDY = "change the slab, its bars or the column";

const distinct = (texts: string[]): string[] => [...new Set(texts)];

function failureOf({ verdict: { mode, rotation } }: Outcome): Pick<MeanLoad, "mode" | "rotationMrad"> {
  return { mode, rotationMrad: rotation === undefined ? null : 1000 * rotation };
}

function workingsOf({ sheets }: Outcome): Pick<MeanResistance, "calculation" | "perimeters"> {
  return {
    calculation: sheets.flatMap(({ lines }) => lines),
    perimeters: sheets.flatMap(({ perimeters }) => perimeters.map(([symbol, line]) => drawn(symbol, line))),
  };
}

function meanOutcome(outcome: Outcome): MeanLoad {
  // A test may break a code's detailing rules; it is then outside the code's range.
  const warnings = distinct(outcome.sheets.flatMap((sheet) => [...sheet.warnings, ...sheet.violations]));
  return { applicable: true, basis: "mean", loadKn: outcome.verdict.load / 1000, warnings, ...failureOf(outcome) };
}

export function meanLoad(model: Model, method: Method): MeanLoad | NotApplicable {
  const outcome = outcomeOf(connectionOf(model, "mean"), method);
  return typeof outcome === "string" ? { applicable: false, reason: outcome } : meanOutcome(outcome);
}

export function meanValue(model: Model, method: Method): MeanResistance | NotApplicable {
  const outcome = outcomeOf(connectionOf(model, "mean"), method);
  if (typeof outcome === "string") return { applicable: false, reason: outcome };
  return { ...meanOutcome(outcome), ...workingsOf(outcome) };
}

function designOutcome(outcome: Outcome, action: number | null): DesignResistance {
  const { verdict, sheets } = outcome;
  if (action !== null) governingSheet(outcome).verify("resistance", "The design shear force", "VEd", "≤", "{VRd}", "");
  const violations = distinct(sheets.flatMap((sheet) => sheet.violations));
  const utilisation = action === null ? null : action / verdict.load;
  return {
    ...{ applicable: true, basis: "design", resistanceKn: verdict.load / 1000, utilisation },
    passes: utilisation === null ? null : utilisation <= 1 + ROUND_OFF && violations.length === 0,
    violations,
    warnings: distinct(sheets.flatMap(({ warnings }) => warnings)),
    verifications: sheets.flatMap(({ verifications }) => verifications),
    ...failureOf(outcome),
    ...workingsOf(outcome),
  };
}

export function designValue(model: Model, method: Method): DesignResistance | NotApplicable {
  const connection = connectionOf(model, "design");
  const outcome = outcomeOf(connection, method);
  return typeof outcome === "string"
    ? { applicable: false, reason: outcome }
    : designOutcome(outcome, actionOn(connection));
}

/** A layout in place of any that the model has, with the code's check of it. */
export function proposalOf(model: Model, method: Method, studs: ShearReinforcement): ReinforcementDesign {
  const connection = withStuds(model, studs);
  const outcome = outcomeOf(connection, method);
  const check = typeof outcome === "string" ? null : designOutcome(outcome, actionOn(connection));
  return { status: "designed", ...describeProposal(model, studs), check, calculation: [] };
}

/** What V_Ed asks of studs, where the code gives it in closed form; it goes on from the plain slab's calculation. */
function requiredLines(connection: Connection, plain: Outcome, { required, pitches }: Code): CalculationLine[] {
  if (!required) return [];
  const sheet = governingSheet(plain);
  const before = sheet.lines.length;
  sheet.step("Shear reinforcement required");
  required(connection, sheet, Math.floor(pitches(sheet.value("d"))[0][1] + 1e-6));
  return sheet.lines.slice(before);
}

/** Null without V_Ed, or if the method is no code or gives the slab no design value. */
export function reinforcementFor(model: Model, method: Method): ReinforcementDesign | null {
  const { code } = method;
  const connection = { ...connectionOf(model, "design"), studs: null };
  const action = actionOn(connection);
  if (!code || action === null || model.shearhead) return null;
  const plain = outcomeOf(connection, method);
  if (typeof plain === "string") return null;
  const none = { shearReinforcement: null, check: null, legs: [] };
  if (action <= plain.verdict.load * (1 + ROUND_OFF) && !brokenRules(plain).some(({ remedy }) => remedy)) {
    return { status: "not-needed", message: "No shear reinforcement is needed.", ...none, calculation: [] };
  }
  if (code.pitches(connection.d).length === 0) {
    return { status: "impossible", message: `It has no rule for studs: ${REMEDY}.`, ...none, calculation: [] };
  }
  const calculation = requiredLines({ ...connection, fyw: proposedStrength(model) }, plain, code);
  const found = designStuds([model], method, code);
  if (typeof found === "string") return { status: "impossible", message: `${found}: ${REMEDY}.`, ...none, calculation };
  return { ...proposalOf(model, method, found), calculation };
}
