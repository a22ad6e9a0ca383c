// From a study's description to its cases. Every case's model is resolved, and so checked, before any runs.
import { dirname, isAbsolute, join, parse } from "node:path";
import { refuseHugeMesh } from "../../mesh/count.js";
import { locating, readDocument } from "../../model/document.js";
import { InputError, type InputProblem, unlessRefused } from "../../model/errors.js";
import { withCurves } from "../../model/measured-files.js";
import { applyOverrides, pathProblems } from "../../model/overrides.js";
import { withLawOf } from "../../model/parameter.js";
import { parseWith, refuseNewerFormat } from "../../model/parse.js";
import { readModelInput } from "../../model/read.js";
import { type ModelInput, resolveModel } from "../../model/resolve.js";
import type { Model } from "../../model/types.js";
import { refuseUnusableLaw } from "../punching/own-law.js";
import { refuseHeldLoad, refuseUnsupported } from "../punching/unsupported.js";
import { latinColumn, quantileOf } from "./sampling.js";
import {
  DEFAULT_SAMPLES,
  type Distribution,
  type Find,
  MAX_CASES,
  type ParsedStudy,
  STUDY_FORMAT_VERSION,
  type StudyInput,
  studySchema,
} from "./schema.js";
import { type Search, searchOf } from "./search.js";

export type Settings = Record<string, unknown>;

export interface PlannedCase {
  name: string;
  /** The listed case that it is, or is a variation of; empty if the study lists none. */
  group: string;
  /** The varied paths, with this case's values as they were given. */
  values: Settings;
  /** What the listed case sets. */
  set: Settings;
  /** Of a sample: the case and variation that it is drawn round, and where it lies in each distribution. */
  sample: { family: string; probabilities: Record<string, number> } | null;
  /** The model's own name, without the case's. */
  testName: string;
  model: Model;
}

/** How a scatter study's samples are drawn: its distributions by path, as they were given. */
export interface Sampling {
  seed: number;
  distributions: Record<string, Distribution>;
}

export interface StudyPlan {
  name: string;
  notes: string;
  fields: boolean;
  parameters: string[];
  sampling?: Sampling;
  cases: PlannedCase[];
  /** Each base with the settings that every case has. */
  models: Model[];
  /** Of a study that finds a value. Its cases are then the ends of the range, and `at` plans any others. */
  search?: Search & { at(values: number[]): StudyPlan };
}

type ListedCase = NonNullable<ParsedStudy["cases"]>[number];
type Draft = Omit<PlannedCase, "model" | "testName">;
/** Settings, with the place where the study gives them. */
type Section = [name: string, settings: Settings];

const DEFAULT_SEED = 1;
const REPORTED_PROBLEMS = 20;

const joinNames = (...names: string[]): string => names.filter(Boolean).join(", ");

export const showValue = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));

/** The concrete's keys are known without their section, which keeps names and legends short. */
export function describeSettings(settings: Settings): string {
  return Object.entries(settings)
    .map(([path, value]) => `${path.replace(/^concrete\./, "")} = ${showValue(value)}`)
    .join(", ");
}

function countVariations({ vary = {}, grid = {} }: ParsedStudy): number {
  const oneAtATime = Object.values(vary).reduce((sum, values) => sum + values.length, 0);
  return Math.max(1, oneAtATime) * Object.values(grid).reduce((product, values) => product * values.length, 1);
}

/** Each value under `vary` on its own, at each point of `grid`. */
function variations({ vary = {}, grid = {} }: ParsedStudy): Settings[] {
  const singles = Object.entries(vary).flatMap(([path, values]) => values.map((value) => ({ [path]: value })));
  return Object.entries(grid).reduce<Settings[]>(
    (points, [path, values]) => points.flatMap((point) => values.map((value) => ({ ...point, [path]: value }))),
    singles.length > 0 ? singles : [{}],
  );
}

const isSampled = ({ scatter = {} }: ParsedStudy): boolean => Object.keys(scatter).length > 0;

/** For each sample, where it lies in each distribution. A study without scatter has one sample of nothing. */
function samplePoints(study: ParsedStudy): Record<string, number>[] {
  const { scatter = {}, samples = isSampled(study) ? DEFAULT_SAMPLES : 1, seed = DEFAULT_SEED } = study;
  const columns = Object.keys(scatter).map((path) => [path, latinColumn(path, samples, seed)] as const);
  return Array.from({ length: samples }, (_, k) =>
    Object.fromEntries(columns.map(([path, column]) => [path, column[k]])),
  );
}

function structureProblems(study: ParsedStudy): InputProblem[] {
  const { set = {}, vary = {}, grid = {}, scatter = {}, cases = [] } = study;
  const sections = {
    set,
    vary,
    grid,
    scatter,
    ...Object.fromEntries(cases.map((item, i) => [`cases.${i}.set`, item.set])),
  };
  const problems = Object.entries(sections).flatMap(([section, paths]) =>
    pathProblems(Object.keys(paths ?? {})).map(({ field, cause }) => ({ field: `${section}.${field}`, cause })),
  );
  for (const path of Object.keys(grid).filter((key) => Object.hasOwn(vary, key))) {
    problems.push({ field: `grid.${path}`, cause: "is under vary too; give it in one place" });
  }
  for (const [path, { mean, min, values, distribution }] of Object.entries(scatter)) {
    const isVaried = Object.hasOwn({ ...vary, ...grid }, path) || cases.some((item) => item.set?.[path] !== undefined);
    if (isVaried && (mean ?? values ?? (distribution === "uniform" ? min : undefined)) !== undefined) {
      problems.push({
        field: `scatter.${path}`,
        cause: "would replace the values given elsewhere; give only cov or sd",
      });
    }
  }
  for (const key of (["samples", "seed"] as const).filter((key) => study[key] !== undefined && !isSampled(study))) {
    problems.push({ field: key, cause: "has no effect without distributions under scatter" });
  }
  if (cases.length + Object.keys({ ...vary, ...grid, ...scatter }).length === 0) {
    problems.push({ field: "", cause: "varies nothing; give vary, grid, cases, scatter or find" });
  }
  if (study.base === undefined && (cases.length === 0 || cases.some((item) => item.base === undefined))) {
    problems.push({ field: "base", cause: "is missing; give the path of a model file" });
  }
  const count = Math.max(1, cases.length) * countVariations(study) * samplePoints(study).length;
  if (count > MAX_CASES) {
    const field = ["samples", "grid", "vary", "cases"].find((key) => key in study) ?? "";
    problems.push({ field, cause: `makes ${count.toLocaleString("en")} cases, and the limit is ${MAX_CASES}` });
  }
  return problems;
}

function readBase(base: ParsedStudy["base"], folder: string): unknown {
  if (typeof base !== "string") return base;
  return readModelInput(isAbsolute(base) ? base : join(folder, base.replaceAll("\\", "/")));
}

/** Points at the study's own line where one of its sections set the faulty field. */
function blame(problem: InputProblem, sections: Section[], caseName: string): InputProblem {
  if (problem.field.startsWith("scatter.")) return problem;
  for (const [section, settings] of sections.toReversed()) {
    const isSetHere = Object.keys(settings).some((path) => `${problem.field}.`.startsWith(`${path}.`));
    if (isSetHere && section === "find")
      return { field: "find.between", cause: `${problem.field}, in the case "${caseName}": ${problem.cause}` };
    const advice = section === "scatter" ? ` (in ${caseName}); bound it with min and max, or list its values` : "";
    if (isSetHere) return { ...problem, field: `${section}.${problem.field}`, cause: problem.cause + advice };
  }
  return { ...problem, cause: `${problem.cause} (in the case "${caseName}")` };
}

/** The name of a listed case; empty if the study lists none. */
function groupName(study: ParsedStudy, { name, base = study.base, set = {} }: ListedCase): string {
  const ownName = typeof base === "string" && base !== study.base ? parse(base).name : "";
  return study.cases ? (name ?? (joinNames(ownName, describeSettings(set)) || "base")) : "";
}

class Planner {
  readonly problems = new Map<string, InputProblem>();
  /** By base. */
  readonly models = new Map<unknown, Model>();
  private readonly points: Record<string, number>[];

  constructor(
    private readonly study: ParsedStudy,
    private readonly folder: string,
    private readonly overrides: Settings,
  ) {
    this.points = samplePoints(study);
  }

  casesOf(listed: ListedCase, index: number): PlannedCase[] {
    const { study } = this;
    const { base = study.base, set = {} } = listed;
    const input = readBase(base, this.folder);
    const group = groupName(study, listed);
    const common: Section[] = [
      ["set", study.set ?? {}],
      ["--set", this.overrides],
    ];
    const cases = variations(study).flatMap((values) => {
      const under = (section: Settings = {}): Settings =>
        Object.fromEntries(Object.entries(values).filter(([path]) => Object.hasOwn(section, path)));
      const own: Section[] = [
        [`cases.${index}.set`, set],
        [study.find ? "find" : "vary", under(study.vary)],
        ["grid", under(study.grid)],
      ];
      const planned = { name: joinNames(group, describeSettings(values)), group, values, set, sample: null };
      if (isSampled(study)) return this.samplesOf(planned, input, [...common, ...own]);
      return this.resolving(input, [...common, ...own], planned.name, (model) => [named(planned, model)]);
    });
    // A base may be no whole model without what its cases give it.
    const model = unlessRefused(() => resolveModel(this.changed(input, common))) ?? cases[0]?.model;
    if (model && !this.models.has(base)) this.models.set(base, model);
    return cases;
  }

  private samplesOf(centre: Draft, input: unknown, sections: Section[]): PlannedCase[] {
    const quantiles = this.resolving(input, sections, centre.name || "base", (model, changed) =>
      Object.entries(this.study.scatter ?? {}).map(([path, given]) => ({
        path,
        at: quantileOf(path, given, changed, model),
      })),
    );
    return (quantiles.length > 0 ? this.points : []).flatMap((probabilities, k) => {
      const drawn = Object.fromEntries(quantiles.map(({ path, at }) => [path, at(probabilities[path])]));
      const name = joinNames(centre.name, `sample ${k + 1}`);
      const planned = {
        ...centre,
        name,
        values: { ...centre.values, ...drawn },
        sample: { family: centre.name, probabilities },
      };
      return this.resolving(input, [...sections, ["scatter", drawn]], name, (model) => [named(planned, model)]);
    });
  }

  private changed(input: unknown, sections: Section[]): ModelInput {
    const changed = sections.reduce(
      (model, [, settings]) => applyOverrides(model, settings),
      applyOverrides(input, {}),
    );
    return withLawOf(Object.keys(this.study.scatter ?? {}), withCurves(changed, this.folder));
  }

  /** What `use` makes of the model with these settings; nothing if either has a problem, which is then noted. */
  private resolving<Item>(
    input: unknown,
    sections: Section[],
    name: string,
    use: (model: Model, changed: ModelInput) => Item[],
  ): Item[] {
    try {
      const changed = this.changed(input, sections);
      const model = resolveModel(changed);
      refuseUnsupported(model);
      if (this.study.find || isSampled(this.study)) refuseHeldLoad(model, "to search or to sample");
      refuseUnusableLaw(model);
      refuseHugeMesh(model);
      return use(model, changed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) {
        const key = `${problem.field}: ${problem.cause}`;
        if (!this.problems.has(key)) this.problems.set(key, blame(problem, sections, name));
      }
      return [];
    }
  }
}

function named(planned: Draft, model: Model): PlannedCase {
  const { name } = planned;
  return {
    ...planned,
    testName: model.name,
    model: { ...model, name: name === model.name ? name : `${model.name}: ${name}` },
  };
}

function planCases(study: ParsedStudy, folder: string, overrides: Settings): Pick<StudyPlan, "cases" | "models"> {
  const planner = new Planner(study, folder, overrides);
  const cases = (study.cases ?? [{}]).flatMap((listed, index) => planner.casesOf(listed, index));
  if (planner.problems.size > 0) throw new InputError([...planner.problems.values()].slice(0, REPORTED_PROBLEMS));
  return { cases, models: [...planner.models.values()] };
}

function planInput(input: unknown, defaultName: string, folder: string, overrides: Settings): StudyPlan {
  refuseNewerFormat(input, STUDY_FORMAT_VERSION);
  if (typeof input === "object" && input !== null && "slab" in input) {
    throw new InputError({ field: "", cause: "is a model, not a study; a study names its model under base" });
  }
  const study = parseWith(studySchema, input);
  const plan = (changes: Partial<ParsedStudy>): StudyPlan =>
    planParsed({ ...study, ...changes }, defaultName, folder, overrides);
  return study.find ? planSearch(study, study.find, plan) : plan({});
}

/** A search is a study that varies one path, over more values as it goes. */
function planSearch(study: ParsedStudy, find: Find, plan: (changes: Partial<ParsedStudy>) => StudyPlan): StudyPlan {
  const others = (["vary", "grid", "cases", "scatter"] as const).filter((key) => study[key] !== undefined);
  const problems = [
    ...others.map((field) => ({ field, cause: "cannot be given with find; give the other values under set" })),
    ...pathProblems([find.path]).map(({ field, cause }) => ({ field: "find.path", cause: `${field} ${cause}` })),
  ];
  if (problems.length > 0) throw new InputError(problems);
  const search = searchOf(find);
  const at = (values: number[]): StudyPlan => plan({ vary: { [find.path]: values } });
  const { values } = search;
  // The value beside an end shows a step that the key does not take, before any case runs.
  at([values[0], values[1], values[values.length - 1]]);
  return { ...at([values[0], values[values.length - 1]]), search: { ...search, at } };
}

function planParsed(study: ParsedStudy, defaultName: string, folder: string, overrides: Settings): StudyPlan {
  const problems = structureProblems(study);
  if (problems.length > 0) throw new InputError(problems);
  return {
    name: study.name ?? defaultName,
    notes: study.notes ?? "",
    fields: study.fields ?? !isSampled(study),
    parameters: Object.keys({ ...study.vary, ...study.grid, ...study.scatter }),
    ...(isSampled(study) && { sampling: { seed: study.seed ?? DEFAULT_SEED, distributions: study.scatter ?? {} } }),
    ...planCases(study, folder, overrides),
  };
}

/** `overrides` apply to every case, after the study's own `set` and before what it varies. */
export function planStudy(source: string | StudyInput, overrides: Settings = {}): StudyPlan {
  const misspelt = pathProblems(Object.keys(overrides));
  if (misspelt.length > 0) throw new InputError(misspelt);
  if (typeof source !== "string") return planInput(source, "study", ".", overrides);
  const document = readDocument(source);
  return locating(document, () => planInput(document.value, parse(source).name, dirname(source), overrides));
}
