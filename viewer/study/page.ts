// A study's one page.
import type { StudyCase, StudyResult } from "../../analyses/study/result.js";
import type { ScatterResult } from "../../analyses/study/scatter.js";
import { SCATTER_HEADER, scatterRemarks, scatterRows, scatterTitle } from "../../analyses/study/scatter-text.js";
import { caseTable, remarks, TEXT_COLUMNS } from "../../analyses/study/tables.js";
import type { Model } from "../../model/types.js";
import type { Chart } from "../chart.js";
import { figure, link, staticPage } from "../document.js";
import { basisRows, geometryRows, inputTable } from "../sheet/inputs.js";
import { type Content, html, list, table } from "../sheet/markup.js";
import { armForceCharts, meshCharts } from "./details.js";
import { gaugeCharts, rotationChart } from "./histories.js";
import { curvesChart, curvesOfEachPath, histogramChart, loadCharts } from "./plots.js";
import { samplingSection } from "./sampling.js";

const CAUTION = "These are mean failure loads from a numerical model, with no safety factor: not design resistances.";
const MODELS_SHOWN = 12;

const numeric = (header: string[], from: number): string[] => header.map((text, k) => (k < from ? text : `>${text}`));

function scatterSection(scatter: ScatterResult): Content {
  return html`<h2>${scatterTitle(scatter)}</h2>
${scatter.mean && table(numeric(SCATTER_HEADER, 1), scatterRows(scatter))}
${list(scatterRemarks(scatter))}
${scatter.mean && figure(histogramChart(scatter))}`;
}

const overallCharts = (result: StudyResult): Chart[] => [
  curvesChart(result),
  ...curvesOfEachPath(result),
  rotationChart(result),
  ...loadCharts(result),
  ...meshCharts(result),
  ...armForceCharts(result),
  ...gaugeCharts(result),
];

/** Every chart of its page. */
export const studyCharts = (result: StudyResult): Chart[] => [
  ...result.scatter.flatMap((scatter) => (scatter.mean ? histogramChart(scatter) : [])),
  ...overallCharts(result),
];

function modelSection(model: Model): Content {
  const { concrete, mesh } = model;
  const rows = [...geometryRows(model, "si"), ...basisRows(model, "mean", "si")];
  rows.push(["Analysis", `${concrete.law ?? concrete.model} concrete, ${mesh.density} mesh`]);
  return html`<h2>Base model: ${model.name}</h2>
${inputTable(rows)}`;
}

/** `viewerOf` gives the address of a case's viewer, if it has one. `finding` is what the cases add up to. */
export function studyPage(result: StudyResult, viewerOf: (item: StudyCase) => string | null, finding?: string): string {
  const { name, notes, cases, models, trust, scatter } = result;
  const [header, ...rows] = caseTable(result);
  const links = (item: StudyCase): Content => {
    const viewer = viewerOf(item);
    return [viewer && link(viewer, "viewer"), " ", item.curve.length > 0 && link(`${item.folder}/curve.csv`, "curve")];
  };
  const listing = [
    html`<h2>Cases</h2>`,
    table(
      [...numeric(header, TEXT_COLUMNS), "Open"],
      rows.map((cells, k) => [...cells, links(cases[k])]),
    ),
    list(remarks(result)),
  ];
  const charts = overallCharts(result).map(figure);
  const body = html`<p>${notes}</p>${finding && html`<p><b>${finding}</b></p>`}
<p class="caution">${[CAUTION, ...trust].join(" ")}</p>
${scatter.length > 0 ? [samplingSection(result), scatter.map(scatterSection), charts, listing] : [listing, charts]}
<p>A dot on a curve marks its failure.</p>
${models.slice(0, MODELS_SHOWN).map(modelSection)}
${models.length > MODELS_SHOWN && html`<p>study.json has the other ${models.length - MODELS_SHOWN} base models.</p>`}`;
  return staticPage(name, body, result.version, ["study.csv", "study.json", "curves.svg"]);
}
