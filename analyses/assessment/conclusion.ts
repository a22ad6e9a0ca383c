// From the runs of the safety formats to a design resistance and a verdict.
import { DEFAULT_CODES, designChecks } from "../../design/check.js";
import type { DesignChecks } from "../../design/types.js";
import { Worksheet } from "../../design/worksheet.js";
import type { Model } from "../../model/types.js";
import type { Quote } from "../convergence/quote.js";
import type { CurvePoint, Trust } from "../results/types.js";
import { VERSION } from "../version.js";
import type { Loaded } from "./actions.js";
import { favourableChoices, standingAssumptions } from "./assumptions.js";
import { BASIS_OF_DESIGN, FORMATS, LOAD_SYMBOLS, modelUncertainty } from "./formats.js";
import { whyNoMoment, whyTrial } from "./reservations.js";
import { describeStrengths, LEVEL_NAMES, strengthsAt } from "./strengths.js";
import type { Assessment, AssessmentRun, FormatResult, Loading, SafetyFormat } from "./types.js";

export interface FinishedRun {
  run: AssessmentRun;
  trust: Trust | null;
  firstLoss?: CurvePoint | null;
  warnings: string[];
}

/** All that is known once the runs have ended. */
export interface Evidence extends Loaded {
  model: Model;
  finished: FinishedRun[];
  givenUncertainty?: number;
  convergence?: Quote | null;
}

export function modeOf({ failure }: AssessmentRun): string {
  if (!failure) return "no failure";
  return failure.location ? `${failure.mode}, ${failure.location}` : failure.mode;
}

function runWarnings(finished: FinishedRun[]): string[] {
  const failed = finished.map(({ run }) => run).filter(({ failure }) => failure);
  const modes = failed.map((run) => `${modeOf(run)} with ${LEVEL_NAMES[run.name]}`);
  const differ = `The failure modes differ: ${modes.join("; ")}. A safety format assumes one mode, so check each on its own.`;
  const own = [...new Set(finished.flatMap(({ warnings }) => warnings))].map((warning) => {
    const runs = finished.filter(({ warnings }) => warnings.includes(warning));
    return runs.length === finished.length ? warning : `With ${LEVEL_NAMES[runs[0].run.name]}: ${warning}`;
  });
  return [...(new Set(failed.map(modeOf)).size > 1 ? [differ] : []), ...own];
}

function reserves(finished: FinishedRun[]): string[] {
  return finished.flatMap(({ run: { name, failure }, firstLoss }) =>
    failure && firstLoss && firstLoss.step < failure.step
      ? `With ${LEVEL_NAMES[name]} the slab first loses load at ${firstLoss.loadKn.toFixed(0)} kN, and its ` +
        `${failure.loadKn.toFixed(0)} kN rest on the reserve beyond that. solver.stopAt: first-loss leaves it out.`
      : [],
  );
}

function describeRuns(model: Model, runs: AssessmentRun[], sheet: Worksheet): void {
  describeStrengths(model, sheet);
  for (const { name } of runs) strengthsAt(name, model, sheet);
  sheet.step("Failure loads");
  for (const { name, loadKn } of runs) {
    if (loadKn !== null) sheet.given(LOAD_SYMBOLS[name], "kN", `the run with ${LEVEL_NAMES[name]}`, 1000 * loadKn);
  }
}

const resistanceSymbol = (format: SafetyFormat): string => `Rd,${format}`;

function formatResult(
  format: SafetyFormat,
  runs: AssessmentRun[],
  { factor }: Loading,
  sheet: Worksheet,
): FormatResult {
  const { title, levels, conclude } = FORMATS[format];
  if (runs.some(({ name, loadKn }) => levels.includes(name) && loadKn === null)) {
    return { format, resistanceKn: null, resistanceFactor: null };
  }
  sheet.step(title);
  const resistanceFactor = conclude(sheet, resistanceSymbol(format));
  return { format, resistanceKn: sheet.value(resistanceSymbol(format)) / factor / 1000, resistanceFactor };
}

function describeLeast(formats: readonly SafetyFormat[], { factor }: Loading, sheet: Worksheet): void {
  sheet.step("Design resistance");
  const terms = formats.map((format) => `{${resistanceSymbol(format)}}`).join(", ");
  const least = formats.length > 1 ? `min(${terms})` : terms;
  if (factor !== 1) sheet.given("βe", "", "for an eccentricity that the runs do not carry", factor);
  sheet.derive("Rd", "kN", factor === 1 ? least : `${least}/{βe}`);
}

function basisOf(governing: SafetyFormat, formats: readonly SafetyFormat[]): string {
  const { title, levels } = FORMATS[governing];
  if (formats.length > 1) return `The least of the formats governs: ${governing}.`;
  return `${title}, from ${levels.length === 1 ? "one run" : "two runs"}.`;
}

function disagreement({ methods }: DesignChecks): string[] {
  const failing = methods.filter(({ design }) => design.applicable && design.passes === false);
  if (failing.length === 0) return [];
  return [`The analysis carries VEd, but the connection FAILS by ${failing.map(({ method }) => method).join(", ")}.`];
}

/** The least of `formats` governs. `objections` are reasons against a pass that only the caller knows. */
export function conclude(evidence: Evidence, formats: readonly SafetyFormat[], objections: string[] = []): Assessment {
  const { model, analysed, loading, finished, givenUncertainty, convergence = null } = evidence;
  const sheet = new Worksheet();
  const needed = finished.filter(({ run }) => formats.some((format) => FORMATS[format].levels.includes(run.name)));
  const runs = needed.map(({ run }) => run);
  describeRuns(model, runs, sheet);
  const statistics = needed.map(({ trust }) => trust?.statistics ?? null);
  const uncertainty = modelUncertainty(statistics, givenUncertainty, sheet);
  const results = formats.map((format) => formatResult(format, runs, loading, sheet));
  // A format without a result might be the least, so it governs.
  const { format, resistanceKn, resistanceFactor } = results.reduce((a, b) =>
    (b.resistanceKn ?? 0) < (a.resistanceKn ?? 0) ? b : a,
  );
  const missing = runs.find(({ loadKn }) => loadKn === null);
  if (!missing) describeLeast(formats, loading, sheet);

  const actionKn = model.design.VEd ?? null;
  const utilisation = actionKn === null || resistanceKn === null ? null : actionKn / resistanceKn;
  const unconverged = convergence?.converged === false ? [convergence.message] : [];
  const ofTrial = [...whyTrial(model), ...unconverged];
  const reasons = [...ofTrial, whyNoMoment(loading, model, utilisation) ?? [], ...objections].flat();
  const isCarried = utilisation !== null && utilisation <= 1;
  if (actionKn !== null && resistanceKn !== null && !(isCarried && reasons.length > 0)) {
    sheet.given("VEd", "kN", "the design shear force", 1000 * actionKn);
    sheet.verify("resistance", "The design shear force", "VEd", "≤", "{Rd}", BASIS_OF_DESIGN);
  }
  const { lines: calculation, verifications } = sheet;
  const checks = designChecks(model, DEFAULT_CODES);
  const choices = [...favourableChoices(analysed), ...reserves(needed)];
  return {
    formatVersion: 1,
    version: VERSION,
    name: model.name,
    format,
    formats: results,
    resistanceKn,
    message: missing
      ? `The run with ${LEVEL_NAMES[missing.name]} gave no failure load. ${missing.message}`
      : basisOf(format, formats),
    trial: ofTrial.length > 0,
    actionKn,
    utilisation,
    passes: verifications[0]?.holds ?? null,
    reservations: reasons,
    resistanceFactor,
    modelUncertainty: uncertainty,
    runs: finished.map(({ run }) => run),
    calculation,
    verifications,
    warnings: [...(isCarried ? disagreement(checks) : []), ...choices, ...sheet.warnings, ...runWarnings(finished)],
    loading,
    assumptions: [...choices, ...standingAssumptions(analysed)],
    trust: [...new Set(needed.flatMap(({ trust }) => trust?.statement ?? []))],
    convergence,
    checks,
  };
}

/** Each format by itself. None passes unless the governing format does. */
export function concludeEach(evidence: Evidence, together: Assessment): Assessment[] {
  const objection = `The format ${together.format} governs, and gives no pass.`;
  return together.formats.map(({ format }) => {
    const { levels } = FORMATS[format];
    const finished = evidence.finished.filter(({ run }) => levels.includes(run.name));
    const isUndercut = format !== together.format && together.actionKn !== null && !together.passes;
    return conclude({ ...evidence, finished }, [format], isUndercut ? [objection] : []);
  });
}
