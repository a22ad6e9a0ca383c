// How far a result can be trusted: what the tests showed, and where this model leaves them.
import { findMaterial } from "../../materials/catalogue.js";
import type { TestRecord, Validation } from "../../materials/material.js";
import { resolveConcrete, SOLVER_DEFAULTS } from "../../model/concrete-defaults.js";
import { isSame } from "../../model/numbers.js";
import { isEccentric } from "../../model/plan.js";
import { hasSteelBars } from "../../model/resolve-steel.js";
import { changedStructureDefaults } from "../../model/structure-defaults.js";
import type { Concrete, Model } from "../../model/types.js";
import type { Trust } from "../results/types.js";
import { otherComparisons, unvalidatedKinds } from "./kinds.js";
import { slabConcrete } from "./scales.js";
import { defaultStep } from "./stepping.js";
import { slabTraits, TRAITS } from "./traits.js";

const FAMILIES: Record<TestRecord["family"], string> = {
  plain: "plain slabs",
  studs: "slabs with studs",
  shearhead: "slabs with shearheads",
  frp: "slabs with FRP bars",
  opening: "slabs with an opening",
  moment: "slabs with a moment",
};
/** Fewer tests give no scatter that a safety format could rest on. */
const FEWEST_TESTS = 20;
const NUMERICAL_SCATTER = "The mesh alone moves some loads by 10 %; where the load matters, run another density too.";

const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

export function describeTrust(model: Model): { trust: Trust; warnings: string[] } {
  const { name, disclaimer, validation } = findMaterial(slabConcrete(model));
  const families = familiesOf(model);
  const cautions = families.flatMap((family) => validation?.cautions?.[family] ?? []);
  const records = validation?.records.filter(({ family }) => families.length === 1 && family === families[0]) ?? [];
  const none = (statement: string, warnings: string[]) => ({ trust: { statistics: null, statement }, warnings });

  // A law that has no tests at all says so itself, and is warned of only the connection's layout.
  const doubted = validation ? families : families.filter((family) => family === "opening" || family === "moment");
  const untested = records.length === 0 ? doubted.map((family) => FAMILIES[family]) : [];
  const kinds = [...unvalidatedKinds(model), ...untested, ...untestedBars(model)];
  if (kinds.length > 0) {
    const statement = `The analysis is not validated for ${list(kinds)}.`;
    const warnings = [`${statement} Compare its load with the checks.`, ...cautions];
    return none([statement, otherComparisons(model), disclaimer ?? []].flat().join(" "), warnings);
  }
  if (!validation) return none(disclaimer ?? `The law ${name} has not been compared with tests.`, []);

  const outside = outsideTheTests(model, validation.ranges);
  const warnings = [...outside, ...cautions];
  const changed = changedSettings(model);
  if (changed.length > 0) {
    return none(
      `No validated figures apply, because these differ from the validated settings: ${changed.join(", ")}.`,
      warnings,
    );
  }
  const own = records.find(({ density }) => density === model.mesh.density);
  const record = own ?? records[records.length - 1];
  const { n, mean, cov, density, isBlind } = record;
  const statement = [
    describeRecord(record),
    validation.remark ?? [],
    own ? [] : `Those figures are for the ${density} mesh; the ${model.mesh.density} mesh has no figures of its own.`,
    NUMERICAL_SCATTER,
    outside.length > 0 ? "This slab lies outside those tests; see the warnings." : [],
  ];
  return {
    trust: {
      statistics: isBlind && n >= FEWEST_TESTS ? { n, mean, cov, density } : null,
      statement: statement.flat().join(" "),
    },
    warnings,
  };
}

function describeRecord({ family, n, mean, cov, least, isBlind }: TestRecord): string {
  const tests = `${n} published ${n === 1 ? "test" : "tests"} of ${FAMILIES[family]}`;
  if (!isBlind) {
    const figures = `${mean.toFixed(2)}${n > 1 ? ` on average, with a COV of ${cov.toFixed(2)}, and at least ${least.toFixed(2)}` : ""}`;
    return `No blind figure exists: on ${tests}, some or all in view when the law was calibrated, test/predicted is ${figures}.`;
  }
  return (
    `On ${tests} that had no part in the calibration, test/predicted has a mean of ${mean.toFixed(2)}, ` +
    `a COV of ${cov.toFixed(2)} and a lowest value of ${least.toFixed(2)}.`
  );
}

function familiesOf(model: Model): TestRecord["family"][] {
  const { shearReinforcement, shearhead, reinforcement, slab, column } = model;
  const isCast = shearReinforcement?.type === "studs" || shearReinforcement?.type === "links";
  const has = {
    studs: isCast ? shearReinforcement : null,
    shearhead,
    frp: reinforcement.type === "frp",
    opening: slab.openings.length > 0,
    moment: isEccentric(model) && column.position === "interior",
  };
  const families = (Object.keys(has) as (keyof typeof has)[]).filter((family) => has[family]);
  return families.length > 0 ? families : ["plain"];
}

function untestedBars({ reinforcement }: Model): string[] {
  return reinforcement.type === "frp" || hasSteelBars(reinforcement) ? [] : ["bars that yield but are not steel"];
}

/** The paths at which a model differs from what the tests were run with. */
export function changedSettings(model: Model): string[] {
  const { concrete, mesh, solver } = model;
  const { fc, aggregate, density } = concrete;
  const defaults = resolveConcrete({ model: concrete.model, fc, aggregate, density });
  const keys = [...Object.keys(defaults), "parameters"] as (keyof Concrete)[];
  const sizes = (["size", "maxSize", "layers", "sectors", "refinedZone"] as const).filter((key) => mesh[key] !== null);
  const looser = (["energyTolerance", "forceTolerance"] as const).filter((key) => solver[key] > SOLVER_DEFAULTS[key]);
  return [
    ...keys.filter((key) => !isSame(concrete[key], defaults[key])).map((key) => `concrete.${key}`),
    ...sizes.map((key) => `mesh.${key}`),
    ...changedStructureDefaults(model),
    ...looser.map((key) => `solver.${key}`),
    ...((solver.step ?? 0) > defaultStep(model) ? ["solver.step"] : []),
  ];
}

function outsideTheTests(model: Model, covered: Validation["ranges"]): string[] {
  const traits = slabTraits(model);
  const ranges = (Object.keys(TRAITS) as (keyof typeof TRAITS)[]).flatMap((trait) => {
    const [least, most] = covered[trait];
    if (traits[trait] >= least && traits[trait] <= most) return [];
    return [
      `Outside the validated range: ${TRAITS[trait]} is ${traits[trait].toPrecision(3)}, and the tests cover ${least} to ${most}.`,
    ];
  });
  const features = Object.entries({
    links: model.shearReinforcement?.type === "links",
    "a hollow steel column without a shearhead": model.column.type === "steel" && !model.shearhead,
    "an oblong column": model.column.size[0] !== model.column.size[1],
    "lightweight concrete": model.concrete.density < 2000,
  }).flatMap(([feature, has]) => (has ? [`Outside the validated range: none of the tests has ${feature}.`] : []));
  return [...ranges, ...features];
}
