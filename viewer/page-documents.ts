// The calculation sheet and the table of inputs that a page carries.

import type { RunSummary } from "../analyses/results/format.js";
import { statedInputs } from "../analyses/results/used.js";
import type { CheckResult } from "../design/types.js";
import { usedConcreteKeys } from "../model/concrete-defaults.js";
import type { Concrete, Model } from "../model/types.js";
import { runTitles } from "./data/comparison.js";
import { figure } from "./data/run-text.js";
import type { PageDocuments } from "./data/served.js";
import { methodRows, methodsMarkdown } from "./figures/methods.js";
import { inputValues } from "./input-values.js";
import { setUpRows } from "./set-up.js";
import { sheetBody } from "./sheet/body.js";
import { basisRows, geometryRows, type InputRow } from "./sheet/inputs.js";
import { runningHeads, today } from "./sheet/page.js";
import { SHEET_STYLE } from "./sheet/style.js";

const PARAMETERS = [
  ["ft", "tensile strength", " MPa"],
  ["E", "modulus", " MPa"],
  ["Gf", "fracture energy", " N/mm"],
  ["dilation", "dilation angle", "°"],
  ["beta", "shear retention", ""],
] as const;

/** What the analysis reads and the hand methods do not. A star marks a value that the model did not give. */
function analysisRows(model: Model): InputRow[] {
  const { concrete, mesh, derived } = model;
  const given = (key: keyof Concrete): string => (derived.includes(`concrete.${key}`) ? " *" : "");
  const parameters = PARAMETERS.flatMap(([key, name, unit]) =>
    usedConcreteKeys(concrete).includes(key) ? `${name} ${figure(concrete[key])}${unit}${given(key)}` : [],
  );
  const sizes = Object.entries(mesh).flatMap(([key, size]) => (typeof size === "number" ? `${key} ${size}` : []));
  return [
    ["Concrete law", [concrete.law ?? concrete.model, ...parameters].join("; ")],
    ...setUpRows(model),
    ["Mesh", [mesh.density, ...sizes].join("; ")],
  ];
}

/** `title` heads every printed page. `used` is what a run read of the model, or would. */
export function documentsOf(
  model: Model,
  checks: CheckResult,
  title: string,
  subject: string,
  used = statedInputs(model),
): PageDocuments {
  const date = today();
  const strengths = basisRows(model, "mean", "si").map(
    ([label, text]): InputRow => [
      label === "Shear reinforcement" || label === "Shearhead" ? `${label}, steel` : label,
      text,
    ],
  );
  return {
    sheet: sheetBody(model, checks, { basis: "both" }).text,
    style: runningHeads(title, subject, date) + SHEET_STYLE,
    inputs: [...geometryRows(model, "si"), ...strengths, ...analysisRows(model)],
    values: inputValues(model, used),
    date,
  };
}

/** `all` are the summaries of the page's runs. */
export function documentsOfRun(summary: RunSummary, all: RunSummary[]): PageDocuments {
  const { model, checks, used } = summary;
  const rows = methodRows(summary);
  return {
    ...documentsOf(model, checks, runTitles(all).join(" and "), "Punching analysis", used),
    methods: { rows, markdown: methodsMarkdown(rows) },
  };
}
