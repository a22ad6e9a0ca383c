// The safety formats for nonlinear analysis of Model Code 2010, 7.11.3, and EN 1992-1-1:2023, annex F.
import { OWN } from "../../design/provenance.js";
import type { Worksheet } from "../../design/worksheet.js";
import type { Trust } from "../results/types.js";
import type { ModelUncertainty, SafetyFormat, StrengthLevel } from "./types.js";

export const MODEL_CODE = "MC2010 7.11.3";
const ANNEX_F = "EC2:2023 annex F";
const ANNEX_A = "EC2:2023 annex A";
export const BASIS_OF_DESIGN = "EN 1990";
const OWN_RULE = `${OWN}'s own rule`;

/**
 * Annex F's factor for a model that has not been calibrated. Tests may raise it and never lower it: they are a few
 * series of small slabs, and the slabs of a series err together.
 */
const LEAST_MODEL_FACTOR = 1.3;
/** The global format's γR. It is ECOV's least too, since fck = fc − 8 MPa understates a strong concrete's scatter. */
const GLOBAL_FACTOR = 1.2;
/** The target for 50 years in consequence class 2. */
const RELIABILITY_INDEX = 3.8;
/** The coefficient of variation of a slab's effective depth, and the power of that depth with which the load grows. */
const [DEPTH_SCATTER, DEPTH_POWER] = [0.05, 1.5];

/** The line of each run's failure load. */
export const LOAD_SYMBOLS: Record<StrengthLevel, string> = {
  mean: "Rm",
  characteristic: "Rk",
  global: "RG",
  design: "RP",
};

interface Format {
  title: string;
  levels: StrengthLevel[];
  /** From the lines of the loads and γRd to the line `symbol`, the resistance. Gives γR. */
  conclude(sheet: Worksheet, symbol: string): number | null;
}

function estimateOfVariation(sheet: Worksheet, symbol: string): number {
  sheet.warn(
    sheet.value("Rk") >= sheet.value("Rm"),
    "The run with characteristic strengths is no weaker than that with mean strengths, so numerical error hides their scatter.",
  );
  sheet.derive("VR", "", "ln({Rm}/{Rk})/1.65", MODEL_CODE);
  sheet.given("αR", "", "the sensitivity factor of a resistance", 0.8, MODEL_CODE);
  sheet.given("γR,min", "", "at least that of the global format", GLOBAL_FACTOR, OWN_RULE);
  const factor = sheet.derive("γR", "", "max(exp({αR} × {β} × {VR}), {γR,min})", MODEL_CODE);
  sheet.derive(symbol, "kN", "{Rm}/({γR} × {γRd})", MODEL_CODE);
  return factor;
}

function globalFactor(sheet: Worksheet, symbol: string): number {
  const factor = sheet.given("γR", "", "the global resistance factor", GLOBAL_FACTOR, MODEL_CODE);
  sheet.derive(symbol, "kN", "{RG}/({γR} × {γRd})", MODEL_CODE);
  return factor;
}

function partialFactors(sheet: Worksheet, symbol: string): null {
  sheet.derive(symbol, "kN", "{RP}/{γRd}", ANNEX_F);
  return null;
}

export const FORMATS: Record<SafetyFormat, Format> = {
  ecov: {
    title: "ECOV, the estimate of the coefficient of variation",
    levels: ["mean", "characteristic"],
    conclude: estimateOfVariation,
  },
  global: { title: "The global resistance factor", levels: ["global"], conclude: globalFactor },
  partial: { title: "Partial factors", levels: ["design"], conclude: partialFactors },
};

type Statistics = NonNullable<Trust["statistics"]>;

/**
 * The default γRd has a part for the model, and one for the geometry, which is nominal in every run. The scatter on
 * tests counts only if every run is of a kind that those tests cover.
 */
export function modelUncertainty(
  ofRuns: (Statistics | null)[],
  given: number | undefined,
  sheet: Worksheet,
): ModelUncertainty {
  sheet.step("Model uncertainty");
  sheet.given("β", "", "the reliability index for 50 years", RELIABILITY_INDEX, BASIS_OF_DESIGN);
  const severity = ({ mean, cov }: Statistics): number => Math.exp(0.32 * RELIABILITY_INDEX * cov) / mean;
  const covered = ofRuns.filter((statistics) => statistics !== null);
  const worst = covered.length < ofRuns.length ? undefined : covered.sort((a, b) => severity(b) - severity(a))[0];
  const symbol = given === undefined ? "γRd" : "γRd,0";
  if (worst) {
    sheet.given("μθ", "", `the mean of test/predicted on ${worst.n} tests`, worst.mean);
    sheet.given("Vθ", "", "its coefficient of variation", worst.cov);
    sheet.given("γθ,min", "", "at least that of an uncalibrated model", LEAST_MODEL_FACTOR, OWN_RULE);
    sheet.derive("γθ", "", "max(exp(0.32 × {β} × {Vθ})/{μθ}, {γθ,min})", ANNEX_F);
  } else sheet.given("γθ", "", "uncalibrated: no validated scatter covers these runs", LEAST_MODEL_FACTOR, ANNEX_F);
  sheet.given("Vd", "", "the coefficient of variation of the effective depth", DEPTH_SCATTER, ANNEX_A);
  sheet.derive("γa", "", `exp(0.32 × {β} × ${DEPTH_POWER} × {Vd})`, OWN_RULE);
  sheet.derive(symbol, "", "{γθ} × {γa}", OWN_RULE);
  const byDefault = sheet.value(symbol);
  const statistics = worst ? { n: worst.n, mean: worst.mean, cov: worst.cov } : null;
  if (given === undefined)
    return { factor: byDefault, byDefault, source: worst ? "tests" : "uncalibrated", statistics };
  sheet.given("γRd", "", "as given, in place of the default above", given);
  sheet.warn(
    given < byDefault,
    `The model uncertainty ${given} is below the default of ${byDefault.toFixed(3)}: it needs evidence of your own.`,
  );
  return { factor: given, byDefault, source: "given", statistics };
}
