// The left of the page: the model as a form, as text or in plan, and its errors.
import { html, type TemplateResult } from "lit-html";
import type { InputProblem } from "../../model/errors.js";
import { edited } from "./edited-model.js";
import { form, goToField } from "./form.js";
import { plan } from "./plan.js";
import { attempt, type EditorTab, showEditor, tabs, ui } from "./ui.js";
import type { YamlEditor } from "./yaml-editor.js";

/** Each model gets a new editor, so that undoing does not bring another back. */
let text: { openedAt: number; editor?: YamlEditor } = { openedAt: 0 };

async function loadEditor(): Promise<void> {
  const own: typeof text = { openedAt: edited.file.openedAt };
  text.editor?.view.destroy();
  text = own;
  const { YamlEditor } = await import("./yaml-editor.js");
  own.editor = new YamlEditor(edited.file.text, (typed) => edited.write(typed));
}

function yamlText(): TemplateResult {
  if (text.openedAt !== edited.file.openedAt) queueMicrotask(() => void attempt(loadEditor));
  else text.editor?.show(edited.file.text, edited.isSettled ? edited.problems : null);
  return html`<div class="yaml">${text.editor?.view.dom}</div>
    <p class="help foot">Ctrl+Space lists the keys and words that fit here.</p>`;
}

export function goToProblem({ field, line = 1 }: InputProblem): void {
  if (ui.editor !== "YAML") goToField(field);
  else showEditor();
  if (ui.editor === "YAML") requestAnimationFrame(() => text.editor?.goToLine(line));
}

function problemList(): TemplateResult {
  const item = (problem: InputProblem) => {
    const { field, line, cause, file } = problem;
    const place = [file !== edited.file.name && file, field || (line && `Line ${line}`)].filter(Boolean).join(", ");
    return html`<li><button type="button" @click=${() => goToProblem(problem)}><b>${place}</b> ${cause}</button></li>`;
  };
  return html`<ul id="problems" aria-label="Errors" aria-live="polite">${edited.problems.map(item)}</ul>`;
}

const CONTENT: Record<EditorTab, () => TemplateResult> = { Form: form, YAML: yamlText, Plan: plan };

export function editorPane(): TemplateResult {
  return html`<section id="editor" aria-label="Editor" aria-busy=${!edited.isSettled}>
    <div class="strip">
      ${tabs("Edit the model as", Object.keys(CONTENT) as EditorTab[], ui.editor, showEditor)}
      <span class="help">${edited.file.name}</span>
    </div>
    <div class="content" role="tabpanel" aria-labelledby="tab-${ui.editor}">${CONTENT[ui.editor]()}</div>
    ${problemList()}
  </section>`;
}
