// An assessment as the terminal shows it.
import { modeOf } from "../analyses/assessment/conclusion.js";
import type { Assessment, ModelUncertainty } from "../analyses/assessment/types.js";
import { comparisons, meshesOf, resistanceName, validationCaveat } from "../analyses/assessment/wording.js";
import { utilisationText } from "../design/utilisation.js";
import { alignColumns } from "./columns.js";

function originOf({ source, statistics, byDefault }: ModelUncertainty): string {
  if (source === "given") return `as given; the default is ${byDefault.toFixed(3)}`;
  if (!statistics) return "uncalibrated: no validated scatter covers these runs";
  const { n, mean, cov } = statistics;
  return `no less than ${n} tests ask for, with test/predicted ${mean.toFixed(2)} and COV ${cov.toFixed(3)}`;
}

const verdictOf = (passes: boolean): string => (passes ? "passes" : "FAILS");

function headlines(assessment: Assessment): string[] {
  const { name, resistanceKn, message, actionKn, utilisation, passes, reservations } = assessment;
  const figure =
    resistanceKn === null ? "no design resistance" : `${resistanceName(assessment)} ${resistanceKn.toFixed(1)} kN`;
  const verdict = passes === null ? "NO VERDICT" : verdictOf(passes);
  return [
    `${validationCaveat(assessment)}${name}: ${figure}. ${message}`,
    ...(utilisation === null ? [] : [`VEd = ${actionKn} kN, utilisation ${utilisationText(utilisation)}: ${verdict}.`]),
    ...reservations,
    assessment.loading.description,
  ];
}

function comparisonLines(assessment: Assessment): string[] {
  const rows = comparisons(assessment).map(({ name, resistanceKn, utilisation, passes }) => [
    name,
    resistanceKn?.toFixed(1) ?? "–",
    utilisation,
    passes === null ? "" : verdictOf(passes),
  ]);
  return alignColumns([["Method", "Resistance, kN", "Utilisation"], ...rows], (column) => column === 1 || column === 2);
}

function runLines({ runs }: Assessment): string[] {
  const rows = runs.map((run) => [
    run.name,
    ...[run.values["concrete.fc"], run.values["reinforcement.fy"], run.loadKn].map((value) => value?.toFixed(1) ?? "–"),
    modeOf(run),
  ]);
  const header = ["Strengths", "fc, MPa", "fy, MPa", "Load, kN", "Mode"];
  return alignColumns([header, ...rows], (column) => column > 0 && column < 4);
}

export function assessmentText(assessment: Assessment): string {
  const { resistanceFactor, modelUncertainty, convergence, warnings } = assessment;
  const basis = [
    ...meshesOf(assessment).map((mesh) => `Mesh ${mesh}`),
    ...(convergence?.converged ? [`With mean strengths: ${convergence.message}`] : []),
    ...(resistanceFactor === null ? [] : [`Resistance factor γR = ${resistanceFactor.toFixed(3)}`]),
    `Model uncertainty γRd = ${modelUncertainty.factor.toFixed(3)}, ${originOf(modelUncertainty)}`,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  return [headlines(assessment), comparisonLines(assessment), runLines(assessment), basis]
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
