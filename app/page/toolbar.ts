// The top of the page: open, save, run and stop.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { fieldAt, valueAt } from "../../model/fields.js";
import { figure } from "../../viewer/data/run-text.js";
import { MODEL_FIELDS } from "../editing/model-text.js";
import { backend } from "./backend.js";
import { edited } from "./edited-model.js";
import { goToProblem } from "./editor-pane.js";
import { TABLE_ENDINGS } from "./floor-pane.js";
import { THREADS } from "./isolation.js";
import { examplesMenu, openFiles } from "./opening.js";
import { runs } from "./runs.js";
import { copyLink, saveModel, saveSheet } from "./saving.js";
import { attempt, button, chooseFiles, notify, typedIn } from "./ui.js";

const DENSITY = ["mesh", "density"];

async function runnable() {
  await edited.settle();
  const { file, problems } = edited;
  if (problems.length === 0) {
    await backend().identityOf(file, THREADS);
    return [{ file }];
  }
  goToProblem(problems[0]);
  throw new Error(`The model has ${problems.length > 1 ? `${problems.length} errors` : "an error"}, and was not run.`);
}

export function run(): Promise<void> {
  notify(null);
  return attempt(() => runs.solve(runnable));
}

function runOrStop({ detail: clicks }: MouseEvent): void {
  // The second half of a double click must not undo the first.
  if (clicks <= 1) void (runs.solving ? attempt(() => runs.stop()) : run());
}

function meshMenu(): TemplateResult {
  const field = fieldAt(MODEL_FIELDS, DENSITY);
  const mesh = valueAt(edited.input, ["mesh"]);
  const isShort = typeof mesh === "string";
  const density = String((isShort ? mesh : valueAt(mesh, ["density"])) ?? field?.default).toLowerCase();
  const choose = (event: Event): void => edited.set(isShort ? ["mesh"] : DENSITY, typedIn(event));
  return html`<select id="density" aria-label="Mesh" ?disabled=${!edited.input} @change=${choose}>
    ${field?.choices?.map((name) => html`<option value=${name} .selected=${live(name === density)}>${name} mesh</option>`)}
  </select>`;
}

function progress(): TemplateResult | typeof nothing {
  const { solving } = runs;
  if (!solving) return nothing;
  const { progress: now, done, count, isStopping } = solving;
  const step = now ? `Step ${now.step}: ${figure(now.loadKn)} kN` : "Meshing…";
  return html`<span id="progress">
    <span>${count > 1 ? `Case ${Math.min(done + 1, count)} of ${count} · ` : nothing}${isStopping ? "Stopping…" : step}</span>
    <progress aria-label="Progress of the run" value=${(done + (now?.fraction ?? 0)) / count}></progress>
  </span>`;
}

function saveMenu(): TemplateResult {
  const close = (event: Event): void => (event.currentTarget as HTMLElement).hidePopover();
  const place = (event: Event): void => {
    const { left, bottom } = (event.target as HTMLElement).getBoundingClientRect();
    document.getElementById("save")?.setAttribute("style", `top: ${bottom + 4}px; left: min(${left}px, 100vw - 250px)`);
  };
  return html`<button type="button" popovertarget="save" @click=${place}>Save</button>
    <div id="save" popover @click=${close}>
      ${button("Model file", () => saveModel(edited.file))}
      ${button("Calculation sheet", () => saveSheet(edited.file, "si"))}
      ${button("Calculation sheet, US units", () => saveSheet(edited.file, "us"))}
      ${button("Copy a link to the model", () => copyLink(edited.file))}
    </div>`;
}

export function toolbar(): TemplateResult {
  const { solving } = runs;
  return html`<header>
    <h1><img src="icon.svg" alt="">punchfe</h1>
    ${examplesMenu()}
    ${button("Open", () => chooseFiles([".yaml", ".yml", ".json", ...TABLE_ENDINGS], openFiles, true), "Open a model or a schedule")}
    ${saveMenu()}
    <span class="gap"></span>
    ${progress()}${meshMenu()}
    <button type="button" id="run" class=${solving ? "stop" : "primary"} aria-keyshortcuts=${solving ? nothing : "Control+Enter"}
      title=${solving ? nothing : `On ${THREADS} ${THREADS > 1 ? "threads" : "thread"} (Ctrl+Enter)`}
      @click=${runOrStop}>${solving ? "Stop" : "Run"}</button>
  </header>`;
}
