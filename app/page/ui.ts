// What all parts of the page share: which tabs are open, the notice, and drawing again.
import { html, type TemplateResult } from "lit-html";
import { errorMessage } from "../../analyses/errors.js";

export type EditorTab = "Form" | "YAML" | "Plan";
export type OutputTab = "Model" | "Result" | "Runs" | "Floor";

interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; act(): void };
}

export const ui = {
  editor: "Form" as EditorTab,
  output: "Model" as OutputTab,
  /** A narrow screen has room for one of the two. */
  front: "editor" as "editor" | "output",
  /** On a wide screen, whether the editor has made way for the result. */
  isEditorHidden: false,
  notice: null as Notice | null,
  /** The entry sets these two, so that no part imports the whole. */
  draw: (): void => {},
  dropped: (_files: File[]): void => {},
};

export const narrow = matchMedia("(max-width: 860px)");

export const isShown = (tab: OutputTab): boolean => ui.output === tab && (ui.front === "output" || !narrow.matches);

let isDue = false;

/** Changes that come together are drawn once. */
export function redraw(): void {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    ui.draw();
  });
}

export function showEditor(editor: EditorTab = ui.editor): void {
  Object.assign(ui, { editor, front: "editor", isEditorHidden: false });
  redraw();
}

export function showOutput(output: OutputTab): void {
  Object.assign(ui, { output, front: "output" });
  // A narrow screen needs the room.
  if (narrow.matches && !ui.notice?.isError) ui.notice = null;
  redraw();
}

export function notify(notice: Notice | null): void {
  ui.notice = notice;
  redraw();
}

export const tell = (text: string, action?: Notice["action"]): void => notify({ text, action });

/** Does what the user asked for, and says why if it cannot be done. */
export async function attempt(work: () => unknown): Promise<void> {
  if (ui.notice?.isError) notify(null);
  try {
    await work();
  } catch (error) {
    notify({ text: errorMessage(error), isError: true });
  }
  redraw();
}

export const button = (label: string, work: () => unknown, title = label): TemplateResult =>
  html`<button type="button" aria-label=${title} @click=${() => attempt(work)}>${label}</button>`;

export const typedIn = (event: Event): string => (event.target as HTMLInputElement).value;

/** Moves the focus to an element that the next drawing brings. */
export function focusOn(id: string): void {
  redraw();
  requestAnimationFrame(() => {
    document.getElementById(id)?.focus({ preventScroll: true });
    document.getElementById(id)?.scrollIntoView({ block: "center" });
  });
}

export function chooseFiles(endings: string[], chosen: (files: File[]) => unknown, multiple: boolean): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple, accept: endings.join() });
  input.onchange = () => attempt(() => input.files?.length && chosen([...input.files]));
  input.click();
}

/** One stop for the Tab key; the arrow keys go from tab to tab. */
export function tabs<Name extends string>(
  label: string,
  names: Name[],
  chosen: Name,
  choose: (name: Name) => void,
): TemplateResult {
  const onKey = ({ key }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[key];
    if (!step) return;
    const next = names[(names.indexOf(chosen) + step) % names.length];
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  const tab = (name: Name) =>
    html`<button type="button" role="tab" id="tab-${name}" aria-selected=${name === chosen}
      tabindex=${name === chosen ? 0 : -1} @click=${() => choose(name)}>${name}</button>`;
  return html`<div role="tablist" aria-label=${label} @keydown=${onKey}>${names.map(tab)}</div>`;
}
