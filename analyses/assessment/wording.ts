// An assessment in words, for the terminal and the sheet alike.
import type { DesignChecks } from "../../design/types.js";
import { utilisationText } from "../../design/utilisation.js";
import type { Assessment } from "./types.js";

/** What the first line must say before any figure; empty if tests stand behind the runs. */
export const validationCaveat = ({ modelUncertainty }: Assessment): string =>
  modelUncertainty.statistics ? "" : "Not validated: no test statistics cover this connection as it is analysed. ";

export const resistanceName = ({ trial }: Assessment): string =>
  trial ? "trial figure, not a design value:" : "design resistance";

export const meshesOf = ({ runs }: Assessment): string[] => [...new Set(runs.flatMap(({ mesh }) => mesh ?? []))];

export interface Comparison {
  name: string;
  title: string;
  resistanceKn: number | null;
  utilisation: string;
  passes: boolean | null;
  remarks: string[];
}

function codeRow({ method, title, design }: DesignChecks["methods"][number]): Comparison {
  const named = { name: method, title };
  if (!design.applicable)
    return { ...named, resistanceKn: null, utilisation: "–", passes: null, remarks: [design.reason] };
  const { resistanceKn, utilisation, passes, violations, warnings } = design;
  return {
    ...named,
    resistanceKn,
    utilisation: utilisationText(utilisation),
    passes,
    remarks: [...violations, ...warnings],
  };
}

/** The formats, and the codes below them. Only the format that governs has a verdict. */
export function comparisons({ formats, format: governing, actionKn, passes, checks }: Assessment): Comparison[] {
  const analyses = formats.map(({ format, resistanceKn, resistanceFactor }) => ({
    name: `analysis, ${format}`,
    title: `Analysis, ${format}`,
    resistanceKn,
    utilisation: utilisationText(actionKn && resistanceKn && actionKn / resistanceKn),
    passes: format === governing ? passes : null,
    remarks: [
      ...(resistanceFactor === null ? [] : [`γR = ${resistanceFactor.toFixed(3)}.`]),
      ...(formats.length > 1 && format === governing ? ["Governs."] : []),
    ],
  }));
  return [...analyses, ...checks.methods.map(codeRow)];
}
