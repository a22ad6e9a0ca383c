// What is to be fitted, and to which tests. Everything is checked before any analysis starts.
import { refuseHugeMesh } from "../../mesh/count.js";
import { InputError, unlessRefused } from "../../model/errors.js";
import { negativeCurves } from "../../model/measured.js";
import { applyOverrides, pathProblems } from "../../model/overrides.js";
import { numberAt, numericField, readNumber, withLawOf } from "../../model/parameter.js";
import { type ModelSource, readModel, readModelInput } from "../../model/read.js";
import { type ModelInput, resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";
import { declaredParameter, refuseUnusableLaw } from "../punching/own-law.js";
import { refuseHeldLoad, refuseUnsupported } from "../punching/unsupported.js";
import { pathsLeftToDefault } from "../results/earlier-defaults.js";
import { inputHash } from "../results/identity.js";
import { measuredPoints, SPANS } from "./misfit.js";
import type { CalibrationTest, FittedParameter } from "./types.js";

export interface CalibrationSettings {
  /**
   * What to fit, each as `PATH` or `PATH=LOW:HIGH`. By default `concrete.beta`, and `concrete.ft` if there is a curve.
   * With a curve the last is fitted to the load, unless it is `concrete.ft` or `concrete.E`, and the rest to the curve.
   */
  fit?: string[];
  /** Model paths and values for every test. */
  set?: Record<string, unknown>;
  /** How near the load must come, as a part of the test's; 0.02 by default. */
  tolerance?: number;
}

export interface CalibrationPlan {
  name: string;
  tests: CalibrationTest[];
  /** The tests' models as written, so that what is derived from a fitted value follows it. */
  inputs: ModelInput[];
  parameters: FittedParameter[];
  tolerance: number;
  warnings: string[];
}

const LIMITS = { tests: 50, parameters: 6, tolerance: [0.001, 0.2] };
const DEFAULT_TOLERANCE = 0.02;
/** Without a range, a value may change by this factor. β has the range of the paper's study. */
const DEFAULT_REACH = 4;
const BETA = { path: "concrete.beta", range: [0.01, 1] };
const OF_STIFFNESS = ["concrete.ft", "concrete.E"];
const FEWEST_POINTS = 4;

const refuse = (field: string, cause: string): InputError => new InputError({ field, cause });

/** A resolved model is given back its defaults, so that they follow the law and the fitted values. */
function readInput(source: ModelSource, set: Record<string, unknown>): ModelInput {
  const model = typeof source === "string" ? readModel(source, set) : resolveModel(applyOverrides(source, set));
  const input = applyOverrides(typeof source === "string" ? readModelInput(source) : source, set);
  const open = "derived" in input ? pathsLeftToDefault(model) : [];
  return applyOverrides(input, Object.fromEntries([...open, "fitted"].map((path) => [path, null])));
}

function testOf({ name, measured }: Model): CalibrationTest {
  const byRotation = measured?.curve.length === 0 && measured.rotationCurve.length > 0;
  const key = byRotation ? "rotationCurve" : "curve";
  const curve = measured?.[key] ?? [];
  const negative = negativeCurves(measured).find(({ field }) => field === `measured.${key}`);
  if (negative) throw refuse(negative.field, `in ${name}, ${negative.cause}`);
  const loadKn = measured?.loadKn ?? curve.reduce((most, [, load]) => Math.max(most, load), 0);
  if (loadKn <= 0) throw refuse("measured", `${name} has nothing to fit to; give measured.loadKn or measured.curve`);
  const test: CalibrationTest = { name, loadKn, along: byRotation ? "rotationMrad" : "deflectionMm", curve };
  const points = measuredPoints(test, SPANS.cracked);
  if (curve.length > 0 && (points.length < FEWEST_POINTS || points.some(([deflection]) => deflection <= 0))) {
    throw refuse(`measured.${key}`, `that of ${name} must rise through 20 to 70 % of its load, at readings above 0`);
  }
  return test;
}

/** Why the analysis would not notice a change between these values, or null. */
function whyUnused(input: ModelInput, path: string, values: number[]): string | null {
  const models = values.map((value) => resolveModel(applyOverrides(input, { [path]: value })));
  for (const model of models) refuseUnusableLaw(model);
  const unused = models[0].warnings.find((warning) => warning.startsWith(`${path}: not used`));
  if (unused) return unused.slice(path.length + 2);
  return new Set(models.map((model) => inputHash(model, false))).size > 1 ? null : "not used by the analysis";
}

function readParameter(text: string, inputs: ModelInput[]): Omit<FittedParameter, "target"> {
  const [, path, limits] = /^\s*([^=]*?)\s*(?:=(.*))?$/s.exec(text) ?? [];
  const [misspelt] = pathProblems([path]);
  const field = `--fit ${path}`;
  if (misspelt) throw refuse(field, misspelt.cause);
  const numeric = numericField(path);
  if (!numeric) throw refuse(field, "is not a number; compare its choices in a study");
  const model = resolveModel(inputs[0]);
  const declared = declaredParameter(model, path);
  const { kind, range: allowed } = { ...numeric, ...declared };
  const own = numberAt(path, inputs[0], model) ?? declared?.default ?? null;
  if (limits === undefined && !own) throw refuse(field, `has no value to start from; write ${path}=LOW:HIGH`);
  const usual = path === BETA.path ? BETA.range : [Number(own) / DEFAULT_REACH, Number(own) * DEFAULT_REACH];
  const range = limits?.split(":").map((limit) => readNumber(limit, kind, field)) ?? [
    Math.max(allowed[0], Math.min(...usual)),
    Math.min(allowed[1], Math.max(...usual)),
  ];
  const [low, high] = range;
  if (range.length !== 2 || !(low < high))
    throw refuse(field, `write its range as LOW:HIGH, such as ${BETA.path}=0.05:0.5`);
  for (const input of inputs) {
    let unused: string | null;
    try {
      unused = whyUnused(input, path, range);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw refuse(field, `the model cannot take all of ${low}:${high}. ${error.message}`);
    }
    if (unused) throw refuse(field, unused);
  }
  return { path, start: own !== null && own >= low && own <= high ? own : (low + high) / 2, range: [low, high] };
}

/** The paper's β, or the fracture energy for a law that has no β. */
function defaultFit(inputs: ModelInput[], hasCurve: boolean): string[] {
  const hasBeta = inputs.every((input) => unlessRefused(() => whyUnused(input, BETA.path, BETA.range) === null));
  return [...(hasCurve ? ["concrete.ft"] : []), hasBeta ? BETA.path : "concrete.Gf"];
}

function withTargets(given: Omit<FittedParameter, "target">[], tests: CalibrationTest[]): FittedParameter[] {
  if (given.length > LIMITS.parameters) throw refuse("--fit", `at most ${LIMITS.parameters} values can be fitted`);
  if (new Set(given.map(({ path }) => path)).size < given.length) throw refuse("--fit", "names a path twice");
  if (tests.some(({ curve }) => curve.length > 0)) {
    const forLoad = given.findLast(({ path }) => !OF_STIFFNESS.includes(path));
    return given.map((parameter) => ({ ...parameter, target: parameter === forLoad ? "load" : "curve" }));
  }
  if (given.length <= tests.length) return given.map((parameter) => ({ ...parameter, target: "load" }));
  throw refuse("--fit", `${given.length} values need a measured.curve, or the loads of ${given.length} tests`);
}

export function planCalibration(sources: ModelSource[], settings: CalibrationSettings): CalibrationPlan {
  const { fit, set, tolerance = DEFAULT_TOLERANCE } = settings;
  const [least, most] = LIMITS.tolerance;
  if (!(tolerance >= least && tolerance <= most)) {
    throw refuse("--tolerance", `must be from ${100 * least} % to ${100 * most} %, such as 0.02 or 2%`);
  }
  if (sources.length < 1 || sources.length > LIMITS.tests) throw refuse("models", `give 1 to ${LIMITS.tests} tests`);
  const paths = (fit ?? []).map((text) => text.split("=")[0].trim());
  let inputs = sources.map((source) => withLawOf(paths, readInput(source, set ?? {})));
  const models = inputs.map((input) => resolveModel(input));
  for (const model of models) {
    refuseUnsupported(model);
    refuseHeldLoad(model, "to fit");
    refuseUnusableLaw(model);
    refuseHugeMesh(model);
  }
  const tests = models.map(testOf);
  const warnings: string[] = [];
  const fitsBeta = paths.length === 0 || paths.includes(BETA.path);
  if (fitsBeta && inputs.every(({ concrete }) => (concrete.model ?? concrete.law ?? concrete.dilation) == null)) {
    inputs = inputs.map((input) => applyOverrides(input, { "concrete.model": "eder2010" }));
    warnings.push("No concrete.model is given, so the paper's law, eder2010, is fitted. Name a law to fit another.");
  }
  const hasCurve = tests.some(({ curve }) => curve.length > 0);
  const given = (fit?.length ? fit : defaultFit(inputs, hasCurve)).map((text) => readParameter(text, inputs));
  const name = tests.map((test) => test.name).join(" + ");
  return { name, tests, inputs, parameters: withTargets(given, tests), tolerance, warnings };
}
