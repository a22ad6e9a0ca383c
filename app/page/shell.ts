// The page as a whole. It is drawn from the state of its parts whenever one changes.
import { html, nothing, type TemplateResult } from "lit-html";
import { VERSION } from "../../analyses/version.js";
import { headline } from "../../viewer/data/run-text.js";
import { editorPane } from "./editor-pane.js";
import { floorPane } from "./floor-pane.js";
import { offline, THREADS, whyOneThread } from "./isolation.js";
import { modelPane } from "./model-pane.js";
import { resultPane } from "./result-pane.js";
import { runs } from "./runs.js";
import { runsPane } from "./runs-pane.js";
import { toolbar } from "./toolbar.js";
import {
  button,
  focusOn,
  isShown,
  narrow,
  notify,
  type OutputTab,
  redraw,
  showEditor,
  showOutput,
  tabs,
  ui,
} from "./ui.js";

const PANES: Record<OutputTab, () => unknown> = {
  Model: modelPane,
  Result: resultPane,
  Runs: () => (isShown("Runs") ? runsPane() : nothing),
  Floor: floorPane,
};
const NAMES = Object.keys(PANES) as OutputTab[];

function notice(): TemplateResult | typeof nothing {
  if (!ui.notice) return nothing;
  const { text, isError, action } = ui.notice;
  return html`<div id="notice" class=${isError ? "bad" : ""}><p>${text}</p>
    ${action ? button(action.label, action.act) : nothing}${button("Close", () => notify(null))}</div>`;
}

function outputTabs(): TemplateResult {
  if (!narrow.matches) return tabs("Show", NAMES, ui.output, showOutput);
  const choose = (name: OutputTab | "Edit"): void => (name === "Edit" ? showEditor() : showOutput(name));
  return tabs("Show", ["Edit", ...NAMES], ui.front === "editor" ? "Edit" : ui.output, choose);
}

function editorSwitch(): TemplateResult {
  const toggle = (): void => {
    ui.isEditorHidden = !ui.isEditorHidden;
    redraw();
  };
  return html`<button type="button" class="switch" @click=${toggle}>${ui.isEditorHidden ? "Show" : "Hide"} the editor</button>`;
}

/** A pane that is not shown is only hidden, so that its viewer keeps its camera. */
const pane = (name: OutputTab): TemplateResult =>
  html`<div id="pane-${name}" class="pane" role="tabpanel" aria-labelledby="tab-${name}" ?inert=${!isShown(name)}>${PANES[name]()}</div>`;

export function shell(): TemplateResult {
  const [latest] = runs.all;
  const threads = `Runs use ${THREADS} ${THREADS > 1 ? "threads" : "thread"}.`;
  return html`${toolbar()}
    <div role="alert">${notice()}</div>
    <main class="front-${ui.front} editing-${ui.editor} ${ui.isEditorHidden && !narrow.matches ? "no-editor" : ""}">
      ${narrow.matches ? html`<nav class="strip">${outputTabs()}</nav>` : nothing}
      ${narrow.matches ? nothing : html`<button type="button" class="skip" @click=${() => focusOn(`tab-${ui.output}`)}>Skip the editor</button>`}
      ${editorPane()}
      ${narrow.matches ? nothing : html`<nav class="strip">${outputTabs()}${editorSwitch()}</nav>`}
      ${NAMES.map(pane)}
    </main>
    <footer>
      <span id="threads" class=${whyOneThread() ? "doubt" : "aside"}>${whyOneThread() ?? threads}</span>
      <span id="privacy" class="aside">Nothing leaves this device.${offline.isReady ? " Works offline." : nothing}</span>
      <span>An analysis gives a mean strength, not a design resistance.</span>
      <a class="aside" href="licences.txt" target="_blank">punchfe ${VERSION}</a>
    </footer>
    <p id="outcome" role="status" class="unseen">${latest ? `Run ${latest.id}: ${headline(latest.summary, true).title}` : nothing}</p>`;
}
