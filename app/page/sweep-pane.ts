// Runs the model at several values of one key, and plots them.
import { html, nothing, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { until } from "lit-html/directives/until.js";
import { errorMessage } from "../../analyses/errors.js";
import type { CurvePoint } from "../../analyses/results/types.js";
import { InputError } from "../../model/errors.js";
import { type Field, fieldAt, valueAt } from "../../model/fields.js";
import type { Chart, Series, XY } from "../../viewer/chart.js";
import { download } from "../../viewer/page/download.js";
import { plain, rangeOf } from "../editing/completion.js";
import { keysOf, MODEL_FIELDS, type Path, pathOf } from "../editing/model-text.js";
import { MOST_SWEPT_VALUES, sweptModels } from "../editing/sweep.js";
import { backend } from "./backend.js";
import { edited } from "./edited-model.js";
import { THREADS } from "./isolation.js";
import { type Run, runs } from "./runs.js";
import { attempt, button, narrow, redraw, typedIn } from "./ui.js";

const USUAL: Record<string, string> = { "mesh.density": "draft, standard", "concrete.beta": "0.05, 0.1, 0.25" };

const sweep = { key: "mesh.density", values: USUAL["mesh.density"] };

/** The numbers and choices in the sections that the model has. */
function sweepable(section: Field, path: Path = []): string[] {
  return keysOf(section).flatMap(([key, field]) => {
    const inner = [...path, key];
    if (!field.keys) return field.kind || field.choices ? inner.join(".") : [];
    const given = valueAt(edited.input, inner);
    if (Array.isArray(given)) return given.flatMap((_, at) => sweepable(field, [...inner, at]));
    return given == null && field.default === undefined ? [] : sweepable(field, inner);
  });
}

/** Every case is checked before the first is solved. */
async function prepare() {
  const { key, values } = sweep;
  const cases = sweptModels(edited.file, key, values);
  const identities = new Set<string>();
  for (const { file, value } of cases) {
    const refuse = (error: unknown): never => {
      throw new InputError({ field: `With ${key} ${value}`, cause: errorMessage(error) });
    };
    identities.add(await backend().identityOf(file, THREADS).catch(refuse));
  }
  if (identities.size > 1) return cases;
  throw new InputError({ field: key, cause: "these values all give the same analysis" });
}

export function sweepForm(): TemplateResult {
  const keys = sweepable(MODEL_FIELDS).filter((key) => !/^(design|measured|gauges|profiles)\./.test(key));
  if (!keys.includes(sweep.key) && !(sweep.key in USUAL) && edited.input)
    Object.assign(sweep, { key: "mesh.density", values: USUAL["mesh.density"] });
  const field = fieldAt(MODEL_FIELDS, pathOf(sweep.key));
  const choose = (event: Event): void => {
    Object.assign(sweep, { key: typedIn(event), values: USUAL[typedIn(event)] ?? "" });
    redraw();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    void attempt(() => runs.solve(prepare, sweep.key));
  };
  const option = (key: string) => html`<option .selected=${live(key === sweep.key)}>${key}</option>`;
  const help = field && [plain(field.description), rangeOf(field) || field.choices?.join(", ")].join(" · ");
  return html`<h2>Sweep one key</h2>
    <form class="line" @submit=${submit}>
      <label>Key <select id="sweep-key" @change=${choose}>
        <optgroup label="Often swept">${Object.keys(USUAL).map(option)}</optgroup>
        <optgroup label="All">${keys.filter((key) => !(key in USUAL)).map(option)}</optgroup>
      </select></label>
      <label class="wide">Values, up to ${MOST_SWEPT_VALUES} <input id="sweep-values" autocomplete="off" autocapitalize="off"
        placeholder="parted by commas" .value=${live(sweep.values)} @input=${(event: Event) => {
          sweep.values = typedIn(event);
        }}></label>
      <button ?disabled=${runs.solving !== null}>Run the sweep</button>
    </form>
    <p class="help">${help}</p>`;
}

/** A slab that is swayed holds its load, so what it reaches is a drift. */
const MEASURES = {
  load: {
    labels: ["Deflection (mm)", "Load (kN)"],
    place: ({ deflectionMm, loadKn }: CurvePoint): XY => [deflectionMm, loadKn],
    reached: 1,
  },
  drift: {
    labels: ["Drift (%)", "Moment (kNm)"],
    place: ({ driftRatio = 0, momentKnm = [0, 0] }: CurvePoint): XY => [
      100 * Math.abs(driftRatio),
      Math.hypot(...momentKnm),
    ],
    reached: 0,
  },
};

function chartsOf(cases: Run[], key: string): Chart[] {
  const { labels, place, reached } = MEASURES[cases[0].summary.model.load.drift ? "drift" : "load"];
  const curves = cases.map(
    ({ summary: { curve, failure }, swept }): Series => ({
      label: swept?.value ?? "",
      points: curve.map(place),
      mark: failure ? place(failure) : undefined,
    }),
  );
  const resolved = cases.map(({ summary }) => valueAt(summary.model, pathOf(key)));
  const areNumbers = resolved.every((value) => typeof value === "number");
  const points = curves.flatMap(({ label, mark }, at): Series["points"] =>
    mark ? [[areNumbers ? Number(resolved[at]) : label, mark[reached]]] : [],
  );
  if (areNumbers) points.sort(([a], [b]) => Number(a) - Number(b));
  return [
    { title: "Curves; a dot marks failure", xLabel: labels[0], yLabel: labels[1], series: curves },
    {
      title: "At failure",
      xLabel: key,
      yLabel: labels[reached],
      series: [{ label: "", points, style: "line-points" }],
    },
  ];
}

async function picture(chart: Chart): Promise<TemplateResult> {
  const { chartSvg, svgAddress } = await import("../../viewer/chart.js");
  const svg = chartSvg(chart, { width: narrow.matches ? 360 : 440 });
  return html`<figure><img alt="${chart.title}: ${chart.yLabel} against ${chart.xLabel}" src=${svgAddress(svg)}>
    ${button("Save SVG", () => download(`${chart.title}.svg`, new Blob([svg])))}</figure>`;
}

/** Of the latest sweep. */
export function sweepCharts(): TemplateResult | typeof nothing {
  const latest = runs.all.find(({ swept }) => swept)?.swept;
  if (!latest) return nothing;
  const cases = runs.all.filter(({ swept }) => swept?.first === latest.first).reverse();
  return html`<div id="sweep">${guard(cases, () => chartsOf(cases, latest.key).map((chart) => until(picture(chart))))}</div>`;
}
