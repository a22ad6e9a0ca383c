// The list of runs, from which two are compared.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { figure, headline } from "../../viewer/data/run-text.js";
import { type Run, runs } from "./runs.js";
import { sweepCharts, sweepForm } from "./sweep-pane.js";
import { button, focusOn, redraw } from "./ui.js";

/** The last two that were ticked. */
let ticked: number[] = [];

function tick(id: number): void {
  ticked = ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id].slice(-2);
  redraw();
}

async function remove({ id, summary }: Run): Promise<void> {
  if (!confirm(`Delete run ${id}, ${summary.name}?`)) return;
  await runs.delete(id);
  ticked = ticked.filter((other) => other !== id);
  focusOn("tab-Runs");
}

function row(run: Run): TemplateResult {
  const { id, summary, startedAt } = run;
  const { slab, concrete, mesh } = summary.model;
  const { title, tone } = headline(summary, true);
  const warnings = summary.warnings.length;
  const when = new Date(startedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return html`<li>
    <input type="checkbox" aria-label="Compare run ${id}" .checked=${live(ticked.includes(id))} @change=${() => tick(id)}>
    <div><b>${id} · ${summary.name}</b>
      <span class="help">h ${figure(slab.thickness)} mm · fc ${figure(concrete.fc)} MPa · ${mesh.density} mesh · ${when}</span></div>
    <div class=${tone}><b>${title}</b>
      ${warnings > 0 ? html`<span class="help">${warnings} ${warnings > 1 ? "warnings" : "warning"}</span>` : nothing}</div>
    <div>${button("Open", () => runs.show([id]), `Open run ${id}`)}
      ${runs.solving?.id === id ? nothing : button("Delete", () => remove(run), `Delete run ${id}`)}</div>
  </li>`;
}

export function runsPane(): TemplateResult {
  return html`<div class="sheet-of-paper">
    ${sweepForm()}${sweepCharts()}
    <div class="heading"><h2>Runs kept in this browser</h2>
      <button type="button" ?disabled=${ticked.length < 2} @click=${() => runs.show(ticked)}>Compare the two ticked</button></div>
    ${runs.all.length === 0 ? html`<p class="help">There are none yet.</p>` : nothing}
    <ul id="runs">${repeat(runs.all, ({ id }) => id, row)}</ul>
  </div>`;
}
