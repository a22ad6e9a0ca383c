// The calculation sheet of an assessment.
import { modeOf } from "../../analyses/assessment/conclusion.js";
import { LEVEL_NAMES } from "../../analyses/assessment/strengths.js";
import type { Assessment, AssessmentRun } from "../../analyses/assessment/types.js";
import { comparisons, meshesOf, resistanceName, validationCaveat } from "../../analyses/assessment/wording.js";
import { planOf } from "../../design/plan.js";
import type { CalculationUnit } from "../../design/types.js";
import { utilisationText } from "../../design/utilisation.js";
import type { Model } from "../../model/types.js";
import type { Series } from "../chart.js";
import { figure } from "../document.js";
import { connectionSection } from "../sheet/body.js";
import { calculationTable, verificationTable } from "../sheet/calculation.js";
import { figureWriter, inUnits, type UnitSystem } from "../sheet/figures.js";
import { actionRows, inputTable } from "../sheet/inputs.js";
import { type Content, html, list, type Markup, table, verdict } from "../sheet/markup.js";
import { printablePage } from "../sheet/page.js";
import { planFigure } from "../sheet/plan.js";

function curves(runs: AssessmentRun[], units: UnitSystem): Content {
  const shown = (value: number, unit: CalculationUnit): number => inUnits({ value, unit }, units).value;
  const point = (mm: number, kn: number): [number, number] => [shown(mm, "mm"), shown(kn, "kN")];
  const series = runs.flatMap(({ name, curve, failure }): Series[] =>
    curve.length === 0
      ? []
      : [
          {
            label: name,
            points: curve.map((step) => point(...step)),
            ...(failure && { mark: point(failure.deflectionMm, failure.loadKn) }),
          },
        ],
  );
  const [length, force] = (["mm", "kN"] as const).map((unit) => inUnits({ value: 1, unit }, units).unit);
  const chart = {
    title: "The runs, each with a dot at its failure",
    xLabel: `Deflection, ${length}`,
    yLabel: `Load, ${force}`,
    series,
  };
  return series.length > 0 && figure(chart);
}

function resultBox(assessment: Assessment, units: UnitSystem): Markup {
  const { resistanceKn, actionKn, utilisation, passes, message, reservations } = assessment;
  const caveat = html`<b>${validationCaveat(assessment)}</b>`;
  if (resistanceKn === null) {
    return html`<p class="result">${caveat}<b class="fails">No design resistance.</b> ${message}</p>\n`;
  }
  const [resistance, action] = [resistanceKn, actionKn ?? 0].map((force) => figureWriter(units)(force, "kN"));
  const name = resistanceName(assessment).replace(/^./, (first) => first.toUpperCase());
  const outcome = passes === null ? html`<b class="fails">NO VERDICT</b>` : verdict(passes);
  const use =
    utilisation !== null && html` Utilisation ${action} / ${resistance} = ${utilisationText(utilisation)}: ${outcome}.`;
  return html`<p class="result">${caveat}${name} <b>${resistance}</b>.${use} ${[message, ...reservations].join(" ")}</p>\n`;
}

function besideTheCodes(assessment: Assessment, units: UnitSystem): Content {
  const rows = comparisons(assessment).map(({ title, resistanceKn, utilisation, passes, remarks }): Content[] => [
    title,
    resistanceKn === null ? "–" : figureWriter(units)(resistanceKn, "kN"),
    utilisation,
    verdict(passes),
    html`<small>${remarks.join(" ")}</small>`,
  ]);
  return [
    html`<h2>The analysis beside the codes</h2>
<p class="lead">A run checks no detailing rule; the codes do. <code>punchfe check --report</code> prints their calculations.</p>\n`,
    table(["Method", ">Resistance", ">Utilisation", "Verdict", "Remarks"], rows),
    list(assessment.checks.notes),
  ];
}

function testsBehind({ trust, modelUncertainty: { statistics } }: Assessment): Content {
  const source = statistics
    ? "The manual's page on validation names the series, and its file data/plain-slabs.csv has every test."
    : "So no tests stand behind γRd.";
  return [html`<h2>The tests behind γ<sub>Rd</sub></h2>\n`, list([...trust, source])];
}

export function assessmentPage(assessment: Assessment, model: Model, units: UnitSystem): string {
  const { name, runs, calculation, verifications, warnings, loading, assumptions } = assessment;
  const figure = figureWriter(units);
  const rows = runs.map((run): Content[] => [
    LEVEL_NAMES[run.name],
    ...["concrete.fc", "reinforcement.fy"].map((path) => figure(run.values[path], "MPa")),
    run.loadKn === null ? "–" : figure(run.loadKn, "kN"),
    modeOf(run),
    run.folder,
  ]);
  const { concrete } = model;
  const plan = planOf(model);
  const showsMore =
    plan.drop || plan.capital || plan.freeEdges[0] !== null || plan.openings.length + plan.legs.length > 0;
  return printablePage(name, "Punching resistance by nonlinear analysis", [
    resultBox(assessment, units),
    list(warnings, "warnings"),
    besideTheCodes(assessment, units),
    connectionSection({ ...model, warnings: model.warnings.filter((warning) => !warnings.includes(warning)) }, units),
    inputTable([
      ...actionRows(model, units),
      ["In the runs", loading.description],
      ["Concrete law", concrete.law ?? concrete.model],
      ["Mesh", meshesOf(assessment).join(". ") || "none was built"],
      [
        "Numerical error",
        assessment.convergence?.message ?? "not known; punchfe converge finds it, with mean strengths",
      ],
    ]),
    showsMore && planFigure(plan, [], units),
    html`<h2>Assumptions that raise the load</h2>\n`,
    list(assumptions),
    testsBehind(assessment),
    html`<h2>Runs: not design values</h2>
<p class="lead">In each run the concrete's tensile strength, modulus and fracture energies follow its compressive strength. The geometry is nominal.</p>\n`,
    table(["Run with", ">Concrete", ">Bars", ">Failure load", "Mode", "Folder"], rows),
    curves(runs, units),
    html`<h2>${assessment.trial ? "Trial figure" : "Design value"}</h2>
<p class="lead">The safety formats follow Model Code 2010 and EN 1992-1-1:2023 as recalled: verify them against the standards.</p>\n`,
    calculationTable(calculation, units),
    verifications.length > 0 && verificationTable(verifications, calculation, units),
    resultBox(assessment, units),
  ]);
}
