// The ways in which a model comes to the page: an example, a file, a link, or an earlier visit.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { modelInLink } from "../editing/link.js";
import type { ModelFile } from "../editing/model-text.js";
import { backend } from "./backend.js";
import { keptDrafts, lastDraft } from "./drafts.js";
import { edited } from "./edited-model.js";
import { openSchedule, TABLE_ENDINGS } from "./floor-pane.js";
import { notify, showEditor, tell, typedIn, ui } from "./ui.js";

/** The files of examples/, which the build writes into the bundle. */
declare const EXAMPLE_MODELS: ModelFile[];

const isTable = ({ name }: File): boolean =>
  [...TABLE_ENDINGS, ".xls", ".xlsm", ".ods"].some((ending) => name.toLowerCase().endsWith(ending));
const isExample = (file: ModelFile): boolean => EXAMPLE_MODELS.some(({ text }) => text === file.text);
const titleOf = ({ name, text }: ModelFile): string => /^name: *(.{1,40})/m.exec(text)?.[1] ?? name;

function open(file: ModelFile): void {
  const before = edited.file;
  edited.open(file, !isExample(file));
  ui.output = "Model";
  showEditor(edited.input ? ui.editor : "YAML");
  if (before.text === file.text || isExample(before)) notify(null);
  else
    tell("Your last model is kept under Examples.", {
      label: "Go back",
      act: () => open(before),
    });
}

export function openLast(): void {
  const starter = EXAMPLE_MODELS.find(({ name }) => name === "starter.yaml") ?? EXAMPLE_MODELS[0];
  edited.open(lastDraft() ?? { ...starter, name: "model.yaml" }, false);
}

export async function openLink(): Promise<void> {
  const { hash } = location;
  if (hash === "") return;
  // A reload must bring back the model as it has been edited since.
  history.replaceState(null, "", location.pathname + location.search);
  const file = await modelInLink(hash);
  if (file) open(file);
}

export async function openFiles(files: File[]): Promise<void> {
  const [models, tables] = [files.filter((file) => !isTable(file)), files.filter(isTable)];
  if (models.length > 1) throw new Error("Open one model at a time.");
  if (models.length === 0) await openSchedule(tables);
  else open(await backend().openModel(models[0], tables));
}

export function examplesMenu(): TemplateResult {
  const earlier = keptDrafts().filter(({ text }) => text !== edited.file.text);
  const choose = (event: Event): void => {
    const chosen = typedIn(event);
    const file =
      EXAMPLE_MODELS.find(({ name }) => name === chosen) ?? earlier.find(({ openedAt }) => `${openedAt}` === chosen);
    if (file) open(file);
  };
  const when = (time: number): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
  const current = EXAMPLE_MODELS.find(({ text }) => text === edited.file.text)?.name ?? "";
  const examples = EXAMPLE_MODELS.toSorted((a, b) => titleOf(a).localeCompare(titleOf(b)));
  return html`<select id="examples" aria-label="Examples and earlier models" @change=${choose}>
    <option value="" .selected=${live(current === "")}>Examples…</option>
    ${examples.map((file) => html`<option value=${file.name} .selected=${live(file.name === current)}>${titleOf(file)}</option>`)}
    ${
      earlier.length === 0
        ? nothing
        : html`<optgroup label="Your earlier models">
      ${earlier.map((draft) => html`<option value=${draft.openedAt}>${titleOf(draft)}, ${when(draft.openedAt)}</option>`)}</optgroup>`
    }
  </select>`;
}
