import { checkOptions } from "../model/arguments.js";
import { InputError } from "../model/errors.js";
import { nearest } from "../model/fields.js";
import { designEccentricity } from "../model/plan.js";
import { type ModelSource, modelFrom } from "../model/read.js";
import { STRENGTH_MARGIN } from "../model/strength-class.js";
import type { Model, Pair } from "../model/types.js";
import { connectionOf, spansOf } from "./connection.js";
import { csctCurves } from "./csct/resistance.js";
import { modelCodeAt } from "./mc2010/resistance.js";
import { levelFour } from "./mc2010/rotation.js";
import { METHODS } from "./methods.js";
import { planOf } from "./plan.js";
import { designValue, meanLoad, meanValue, reinforcementFor } from "./results.js";
import {
  CHECK_METHODS,
  type CheckMethod,
  type CheckOptions,
  type CheckResult,
  type DesignChecks,
  type DesignResistance,
  type MeanLoad,
  type MethodResult,
  type NotApplicable,
} from "./types.js";

/** The design codes that are used where none is named. */
export const DEFAULT_CODES: CheckMethod[] = ["ec2", "aci318", "mc2010", "ec2-2023", "aci318-19"];

/** The names without repeats; throws an `InputError` for any that is not `known`. */
export function knownMethods<Name extends string>(names: readonly string[], known: readonly Name[]): Name[] {
  const list = `the methods are ${known.join(", ")}`;
  if (names.length === 0) throw new InputError({ field: "method", cause: `none is named; ${list}` });
  const problems = names
    .filter((name) => !known.includes(name as Name))
    .map((name) => ({ field: "method", cause: `did you mean "${nearest(name, [...known])}" for "${name}"? ${list}` }));
  if (problems.length > 0) throw new InputError(problems);
  return [...new Set(names as Name[])];
}

/** One method with mean strengths and every safety factor 1, without its calculation. */
export function meanResistance(model: Model, method: CheckMethod): MeanLoad | NotApplicable {
  return meanLoad(model, METHODS[method]);
}

/** One method with characteristic strengths and safety factors. */
export function designResistance(model: Model, method: CheckMethod): DesignResistance | NotApplicable {
  return designValue(model, METHODS[method]);
}

function designCheck(model: Model, method: CheckMethod): DesignChecks["methods"][number] {
  const level = method === "mc2010" ? `, level ${"I".repeat(model.design.mc2010.level)}` : "";
  const design = designResistance(model, method);
  const reinforcement = design.applicable ? reinforcementFor(model, METHODS[method]) : null;
  return { method, title: METHODS[method].title + level, design, reinforcement };
}

function generalNotes(model: Model): string[] {
  const { design, support, slab, column, concrete, floor, load, tendons } = model;
  const isOnEdge = !floor && !support.soil && String(support.size) === String(slab.size);
  const { fc, fy, d } = connectionOf(model, "design");
  const shearSpan = Math.min(support.size[0] - column.size[0], support.size[1] - column.size[1]) / 2;
  const assumed = [
    ...(design.fck == null ? [`fck = fc − ${STRENGTH_MARGIN} = ${Number(fc.toFixed(1))} MPa`] : []),
    ...(design.fyk == null ? [`fyk = fy = ${Number(fy.toFixed(1))} MPa`] : []),
  ];
  const ofMoments = designEccentricity(design);
  const differ = !!ofMoments && !!load.eccentricity?.some((e, axis) => Math.abs(e - ofMoments[axis]) > 0.5);
  const notes: [holds: boolean, text: string][] = [
    [assumed.length > 0, `Design values assume ${assumed.join(" and ")}; set them under design.`],
    [fc > concrete.fc, "design.fck is above concrete.fc, the mean strength."],
    [differ, "Mean values are at load.eccentricity, and design values at MEd/VEd."],
    [floor !== null && design.span != null, "floor.span is used, and design.span is not."],
    [!!floor?.restrained, "No code gives credit for floor.restrained."],
    [!floor && design.span != null && !spansOf(model), "A pad has no span, so design.span is not used."],
    [
      !!(design.sigmaCp || design.Vp || design.ep) && !!(tendons?.length || slab.inPlane),
      "Where design states a prestress that the model has too, the lesser counts.",
    ],
    [design.annex != null, "design.annex is for ec2 alone; ec2-2023 keeps the recommended values."],
    [
      isOnEdge && design.VEd != null,
      "It is checked as a slab on a line of supports, with no soil under it. For a footing, give support: { shape: soil }.",
    ],
    [
      !support.soil && shearSpan < 2 * d,
      "The supports are within 2d of the column; the methods are for slender slabs.",
    ],
  ];
  return notes.filter(([holds]) => holds).map(([, text]) => text);
}

/** The design values and stud proposals alone, for a model that has been resolved. */
export function designChecks(model: Model, names: readonly CheckMethod[]): DesignChecks {
  const methods = names.map((method) => designCheck(model, method));
  return {
    formatVersion: 1,
    name: model.name,
    testKn: model.measured?.loadKn ?? null,
    actionKn: model.design.VEd ?? null,
    methods,
    reinforcement: methods.find(({ method }) => method === "ec2")?.reinforcement ?? null,
    notes: generalNotes(model),
    plan: planOf(model),
  };
}

/** As `checkModel`, for a model that has been resolved. */
export function checkResolved(model: Model, options: CheckOptions = {}): CheckResult {
  const names = knownMethods(options.methods ?? CHECK_METHODS, CHECK_METHODS);
  const checks = designChecks(model, names);
  const methods = checks.methods.map((result, index) => ({ ...result, mean: meanValue(model, METHODS[names[index]]) }));
  const hasCurves = methods.some(({ method, mean }) => method === "csct" && mean.applicable);
  return { ...checks, methods, curves: hasCurves ? csctCurves(model) : null };
}

/**
 * Every design code and mechanical model on one connection; one that does not apply says why. Throws an
 * `InputError` for a model that is not valid.
 */
export function checkModel(source: ModelSource, options: CheckOptions = {}): CheckResult {
  checkOptions(options, { methods: "texts" });
  return checkResolved(modelFrom(source), options);
}

/** Model Code 2010 at level IV: where a nonlinear analysis's curve, with mean strengths, meets the criterion. */
export function modelCodeLevelFour(model: Model, curve: { rotationMrad: number; loadKn: number }[]): MethodResult {
  const method = modelCodeAt(
    levelFour(curve.map(({ rotationMrad, loadKn }): Pair => [rotationMrad / 1000, 1000 * loadKn])),
  );
  return {
    method: "mc2010-iv",
    title: `${method.title}, level IV`,
    mean: meanValue(model, method),
    design: { applicable: false, reason: "The analysis has mean strengths; assess gives a design value." },
    reinforcement: null,
  };
}
