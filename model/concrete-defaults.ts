import { curveProperties } from "./softening-curve.js";
import type { Concrete, SolverSettings } from "./types.js";

/** What a user may say of the concrete. `peakStrain` is another way to give E. */
export type GivenConcrete = Pick<Concrete, "fc"> & Partial<Concrete> & { peakStrain?: number };

/** CEB-FIP Model Code 1990, as fitted by Eder et al. (2010), equations 15 and 16; N/mm. */
export function fractureEnergyMc90(fc: number, aggregate: number): number {
  return (0.0204 + (0.0053 * aggregate ** 0.95) / 8) * (fc / 10) ** 0.7;
}

/** Eder et al. (2010), equation 6. */
function modulusFromPeakStrain(fc: number, peakStrain: number): number {
  return (5 * fc) / (3 * Math.abs(peakStrain));
}

/** Calibrated: the dilation angle of `plastic-damage`, degrees. docs/validation.md has the tests it was set on. */
export const DILATION = 43;

/** A model that gives one of these is `predictive` by default. Every resolved model holds them, for older scripts. */
export const TOTAL_STRAIN_KEYS = [
  "cracks",
  "shear",
  "beta",
  "poisson",
  "band",
  "confinement",
  "confinementLaw",
  "lateralCracking",
] as const;

export const isTotalStrain = (model: Concrete["model"]): boolean => model === "predictive" || model === "eder2010";

/** Without a name, the keys that only one set of laws has choose it. A law of one's own may read `dilation`. */
export function impliedModel(given: GivenConcrete): Concrete["model"] {
  if ([...TOTAL_STRAIN_KEYS, "lateralFloor" as const].some((key) => given[key] !== undefined)) return "predictive";
  const { dilation, parameters, law = "fracture-plastic" } = given;
  return dilation === undefined && parameters?.fadingWidth === undefined && law === "fracture-plastic"
    ? law
    : "plastic-damage";
}

function unusedConcreteKeys({ model, law, shear, confinement, lateralCracking }: Concrete): readonly string[] {
  if (model === "fracture-plastic") return TOTAL_STRAIN_KEYS;
  if (model === "plastic-damage") return [...TOTAL_STRAIN_KEYS, ...(law === undefined ? ["aggregate"] : [])];
  return [
    ...(shear === "constant" || shear === "interlock" ? [] : ["beta"]),
    ...(confinement ? [] : ["confinementLaw"]),
    ...(lateralCracking ? [] : ["lateralFloor"]),
  ];
}

/** The keys of a resolved concrete that its set of laws reads. */
export function usedConcreteKeys(concrete: Concrete): (keyof Concrete)[] {
  const unused = unusedConcreteKeys(concrete);
  return (Object.keys(concrete) as (keyof Concrete)[]).filter((key) => !unused.includes(key));
}

type LawSet = Pick<
  Concrete,
  "ft" | "Gf" | "E" | "nu" | "cracks" | "shear" | "beta" | "poisson" | "band" | "confinementLaw"
> & { GcOverGf: number };

const LAW_SETS: Record<Concrete["model"], (fc: number, aggregate: number) => LawSet> = {
  eder2010: (fc, aggregate) => ({
    ft: 0.3 * Math.sqrt(fc),
    Gf: fractureEnergyMc90(fc, aggregate),
    E: modulusFromPeakStrain(fc, 0.003),
    nu: 0.15,
    cracks: "fixed",
    shear: "constant",
    beta: 0.25,
    poisson: "constant",
    band: "volume",
    confinementLaw: "hsieh-ting-chen",
    GcOverGf: 200,
  }),
  "fracture-plastic": (fc, aggregate) => LAW_SETS.predictive(fc, aggregate),
  "plastic-damage": (fc, aggregate) => LAW_SETS.predictive(fc, aggregate),
  predictive: (fc) => ({
    // Bresler and Scordelis (1963), as quoted by Eder et al. (2010)
    ft: 0.33 * Math.sqrt(fc),
    // fib Model Code 2010
    Gf: 0.073 * fc ** 0.18,
    E: 0.85 * 21500 * Math.cbrt(fc / 10),
    nu: 0.2,
    cracks: "rotating-to-fixed",
    shear: "interlock",
    beta: 0.25,
    poisson: "fading",
    band: "half-projected",
    confinementLaw: "kupfer-richart",
    GcOverGf: 250,
  }),
};

/** What `predictive` was calibrated with for cracks that are fixed as they form. Its own values make those too strong. */
function lawsOfFixedCracks(fc: number): Partial<LawSet> {
  return { ft: 0.5 * Math.sqrt(fc), band: "projected" };
}

/** Whether a fracture energy, N/mm, is that of concrete without fibres. Fibres raise Gf many times more than Gc. */
export const isPlainConcrete = (Gf: number): boolean => Gf >= 0.01 && Gf <= 0.5;

/** Fills in what was not given from fc, the aggregate size and the named set of laws. */
export function resolveConcrete(given: GivenConcrete): Concrete {
  const { fc, model = impliedModel(given), aggregate = 16 } = given;
  const hasOwnLaws = model === "predictive" && given.cracks === "fixed";
  const set = { ...LAW_SETS[model](fc, aggregate), ...(hasOwnLaws ? lawsOfFixedCracks(fc) : {}) };
  const tension = Array.isArray(given.softening) ? curveProperties(given.softening) : set;
  const Gf = given.Gf ?? tension.Gf;
  return {
    model,
    fc,
    aggregate,
    density: given.density ?? 2400,
    ft: given.ft ?? tension.ft,
    E: given.E ?? (given.peakStrain === undefined ? set.E : modulusFromPeakStrain(fc, given.peakStrain)),
    nu: given.nu ?? set.nu,
    Gf,
    Gc: given.Gc ?? set.GcOverGf * (isPlainConcrete(Gf) ? Gf : set.Gf),
    softening: given.softening ?? "exponential",
    cracks: given.cracks ?? set.cracks,
    shear: given.shear ?? set.shear,
    beta: given.beta ?? set.beta,
    poisson: given.poisson ?? set.poisson,
    band: given.band ?? set.band,
    confinement: given.confinement ?? true,
    confinementLaw: given.confinementLaw ?? set.confinementLaw,
    lateralCracking: given.lateralCracking ?? true,
    ...(given.lateralFloor !== undefined && { lateralFloor: given.lateralFloor }),
    ...(model === "plastic-damage" && { dilation: given.dilation ?? DILATION }),
    ...(given.law !== undefined && { law: given.law }),
    ...(given.law !== undefined && given.lawRevision !== undefined && { lawRevision: given.lawRevision }),
    ...(given.parameters && { parameters: given.parameters }),
  };
}

export const SOLVER_DEFAULTS: SolverSettings = {
  step: null,
  energyTolerance: 3e-4,
  forceTolerance: 0.1,
  maxIterations: 300,
  maxSteps: 1000,
  maxDeflection: null,
  selfWeight: true,
  linear: "auto",
};
