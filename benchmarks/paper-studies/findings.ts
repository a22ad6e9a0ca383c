// What Eder et al. (2010) found in each study, and the criterion by which it counts as reproduced.
// The criteria were set before any of the studies ran. A miss is reported: never move one to meet a result.
import type { RunSummary } from "../../analyses/results/format.js";
import type { StudyCase } from "../../analyses/study/result.js";
import { deflectionAt, loadOf, shareAtTip, slopeBetween, spread } from "./measures.js";

export interface Finding {
  paper: string;
  criterion: string;
  ours: string;
  reproduced: boolean;
}

type Judge = (cases: StudyCase[], summaryOf: (item: StudyCase) => RunSummary | null) => Finding[];

const show = (value: number, digits: number, unit = ""): string =>
  Number.isFinite(value) ? `${value.toFixed(digits)}${unit}` : "no result";
const percent = (ratio: number): string => show(100 * ratio, 1, " %");

function named(cases: StudyCase[], ending: string): StudyCase {
  const found = cases.find(({ name }) => name === ending || name.endsWith(` = ${ending}`));
  if (!found) throw new Error(`The study has no case "${ending}"`);
  return found;
}

function agreement(paper: string, values: number[], what: string, limit: number): Finding {
  const criterion = `${what}: the largest is at most ${100 * limit} % above the smallest`;
  return { paper, criterion, ours: percent(spread(values)), reproduced: spread(values) <= limit };
}

function nearPaper(paper: string, item: StudyCase, paperKn: number): Finding {
  const reproduced = Math.abs(loadOf(item) / paperKn - 1) <= 0.1;
  return { paper, criterion: `Within 10 % of ${paperKn} kN`, ours: show(loadOf(item), 0, " kN"), reproduced };
}

const beta: Judge = (cases) => {
  const ratio = loadOf(named(cases, "1")) / loadOf(named(cases, "0.01"));
  const lowest = Math.min(...cases.map(loadOf));
  const slopes = cases.map((item) => slopeBetween(item, 0.7 * lowest, 0.95 * lowest));
  return [
    {
      paper: "The load nearly doubles from β = 0.01 to 1",
      criterion: "A ratio of 1.7 to 2.3",
      ours: show(ratio, 2),
      reproduced: ratio >= 1.7 && ratio <= 2.3,
    },
    agreement("The cracked slope hardly changes", slopes, "Secants from 70 to 95 % of the lowest failure load", 0.25),
  ];
};

const tensileStrength: Judge = (cases) => {
  const loads = cases.map(loadOf);
  const deflections = cases.map((item) => deflectionAt(item, 0.75 * Math.min(...loads)));
  return [
    {
      paper: "Deflection changes much more than load",
      criterion: "Deflections at 75 % of the lowest failure load spread at least twice as much as the failure loads",
      ours: `${percent(spread(deflections))} against ${percent(spread(loads))}`,
      reproduced: spread(deflections) >= 2 * spread(loads),
    },
  ];
};

const softening: Judge = (cases) => {
  const loads = ["linear", "exponential", "hordijk"].map((law) => loadOf(named(cases, law)));
  const brittle = loadOf(named(cases, "brittle")) / loadOf(named(cases, "exponential"));
  const mode = named(cases, "plastic").failure?.mode ?? "no result";
  return [
    agreement("Linear, exponential and Hordijk agree", loads, "Failure loads", 0.05),
    {
      paper: "Brittle is much lower",
      criterion: "At most 0.8 of the exponential law's load",
      ours: show(brittle, 2),
      reproduced: brittle <= 0.8,
    },
    { paper: "Plastic fails in flexure", criterion: "The mode is flexure", ours: mode, reproduced: mode === "flexure" },
  ];
};

const mesh: Judge = (cases) => {
  const [coarse, original, fine] = ["coarse", "original", "fine depth"].map((name) => loadOf(named(cases, name)));
  return [
    agreement("The load converges", [original, fine], "Loads of the two fine meshes", 0.05),
    {
      paper: "The coarse mesh is stronger",
      criterion: "More than 1.01 times the original mesh's load",
      ours: show(coarse / original, 3),
      reproduced: coarse / original > 1.01,
    },
  ];
};

const compression: Judge = (cases) => {
  const loads = (path: string): number[] => cases.filter(({ values }) => path in values).map(loadOf);
  return [
    agreement("Gc has little effect", loads("concrete.Gc"), "Failure loads", 0.05),
    agreement("The peak strain has little effect", loads("concrete.peakStrain"), "Failure loads", 0.05),
  ];
};

const h1: Judge = (cases) => {
  const base = loadOf(named(cases, "base"));
  // A law without β has no such case.
  const sensitivity = loadOf(cases.find(({ name }) => name === "sensitivity"));
  return [
    nearPaper("The base analysis gives 432 kN", named(cases, "base"), 432),
    {
      paper: "The sensitivity analysis overestimates",
      criterion: "Above the test's 453 kN and above the base analysis",
      ours: show(sensitivity, 0, " kN"),
      reproduced: sensitivity > Math.max(453, base),
    },
    nearPaper("With the arms cut it gives 255 kN", named(cases, "arms cut at the gusset"), 255),
  ];
};

const corleyHawkins: Judge = (cases, summaryOf) => {
  const [short, long] = ["BH2", "BH3"].map((name) => {
    const summary = summaryOf(named(cases, name));
    if (!summary?.failure || !summary.shearhead || !summary.model.shearhead) return Number.NaN;
    const { column, shearhead } = summary.model;
    return shareAtTip(summary.shearhead.arms[0].stations, column.size[0] / 2, shearhead.armLength);
  });
  const measure = "of the arm's largest shear enters in the outer third of its length beyond the column";
  return [
    {
      paper: "Load enters at BH2's tips",
      criterion: `At least two thirds ${measure}`,
      ours: percent(short),
      reproduced: short >= 2 / 3,
    },
    {
      paper: "Load enters along BH3's arms",
      criterion: `Less than two thirds ${measure}`,
      ours: percent(long),
      reproduced: long < 2 / 3,
    },
  ];
};

/** By the name of the study's file in examples/studies. */
export const JUDGES: Record<string, Judge> = {
  "s1-beta": beta,
  "s1-tensile-strength": tensileStrength,
  "s1-softening": softening,
  "s1-mesh": mesh,
  "s1-compression": compression,
  h1,
  "corley-hawkins": corleyHawkins,
};
