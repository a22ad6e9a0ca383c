// One run, or two side by side, in the viewer.
import { html, nothing, type TemplateResult } from "lit-html";
import { SUMMARY_FILE } from "../../analyses/results/format.js";
import { DOCUMENTS_FILE, OTHER_RUN } from "../../viewer/data/served.js";
import { storedFile } from "../storage.js";
import { backend } from "./backend.js";
import { edited } from "./edited-model.js";
import { type Run, runs } from "./runs.js";
import { saveModel, saveReport, saveSheet } from "./saving.js";
import { button, isShown, showEditor } from "./ui.js";
import { jsonBytes, ViewerFrame } from "./viewer-frame.js";

let framed: { ids: string; frame: ViewerFrame } | undefined;

function frameOf(ids: number[]): ViewerFrame {
  return new ViewerFrame("Curve and cracks", ids.length > 1 ? "comparison" : "run", async (path) => {
    const id = ids[path.startsWith(OTHER_RUN) ? 1 : 0];
    const file = path.replace(OTHER_RUN, "");
    if (file === SUMMARY_FILE) return jsonBytes(runs.find(id)?.summary);
    if (file === DOCUMENTS_FILE) return new TextEncoder().encode(await backend().documentsOf(id, ids));
    return storedFile(id, file);
  });
}

function editAgain({ file }: Run): void {
  edited.open(file, true);
  showEditor();
}

function actions(shown: Run[]): TemplateResult {
  const [run] = shown;
  const report = button("Save report", () => saveReport(shown));
  if (shown.length > 1) return html`<span>Runs ${shown[0].id} (A) and ${shown[1].id} (B)</span>${report}`;
  const isOther = run.file.text !== edited.file.text;
  return html`<span>Run ${run.id}${isOther ? html` <mark>not the model in the editor</mark>` : nothing}</span>
    ${isOther ? button("Edit its model", () => editAgain(run)) : nothing}
    ${report}${button("Save sheet", () => saveSheet(run.file, "si"))}${button("Save model", () => saveModel(run.file))}`;
}

export function resultPane(): TemplateResult {
  const shown = runs.shown.flatMap((id) => runs.find(id) ?? []);
  if (shown.length === 0) {
    framed?.frame.close();
    framed = undefined;
    return html`<p class="empty">Press <b>Run</b> to load the connection to failure. The curve and the cracks appear here
      as they come.</p>`;
  }
  if (isShown("Result")) {
    if (framed?.ids !== runs.shown.join()) {
      framed?.frame.close();
      framed = { ids: runs.shown.join(), frame: frameOf(runs.shown) };
    }
    framed.frame.follow(
      shown,
      shown.some(({ summary }) => summary.status === "running"),
    );
  }
  const [{ summary }] = shown;
  return html`<div class="actions">${actions(shown)}</div>
    ${summary.status === "error" ? html`<p class="error">${summary.message}</p>` : nothing}${framed?.frame.node}`;
}
