// The form, made from the schema: a new key of the model appears in it by itself.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { type Field, isRecord, valueAt } from "../../model/fields.js";
import { baseUnit } from "../../model/units.js";
import { plain, rangeOf } from "../editing/completion.js";
import { keysOf, MODEL_FIELDS, type Path, pathOf, readValue, shorthandKey, showValue } from "../editing/model-text.js";
import { edited } from "./edited-model.js";
import { attempt, button, focusOn, redraw, showEditor, typedIn } from "./ui.js";

const FIRST_OPEN = ["slab", "column", "concrete", "reinforcement", "reinforcement.tension"];

/** By dotted path: the sections that are open, those that show all their keys, and the keys that have been shown. */
const state = { of: 0, open: new Set<string>(), whole: new Set<string>(), seen: new Set<string>() };
/** What is being typed is left as it is typed. */
let typing: { id: string; text: string } | null = null;

const idOf = (path: Path): string => path.join(".");
const isWithin = (id: string, section: string): boolean => `${id}.`.startsWith(`${section}.`);

/** `armLength` becomes "Arm length"; a symbol such as `fc` or `VEd` stays. */
function titleOf(key: string | number): string {
  if (typeof key === "number") return `No. ${key + 1}`;
  if (!/^([a-z]{4}|[a-z]+[A-Z][a-z]{3}|at$|top$|pad$|law$|web$|low$)/.test(key) || /\d|[A-Z]$/.test(key)) return key;
  return key[0].toUpperCase() + key.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Opens the sections round a field, and goes to it or to the nearest that there is. */
export function goToField(dotted: string): void {
  const path = pathOf(dotted);
  const ids = path.map((_, at) => idOf(path.slice(0, at + 1)));
  for (const id of ids) state.open.add(id);
  showEditor(edited.input && MODEL_FIELDS.keys?.has(String(path[0])) ? "Form" : "YAML");
  queueMicrotask(() => focusOn(ids.findLast((id) => document.getElementById(id)) ?? "yaml-text"));
}

/** The errors and warnings at a path and below it, but for those that a key in `below` shows. */
function remarks(id: string, below: string[] = []): { errors: string[]; warnings: string[] } {
  const own = (all: { field: string; cause: string }[]): string[] =>
    all
      .filter(({ field }) => isWithin(field, id) && !below.some((inner) => isWithin(field, inner)))
      .map(({ field, cause }) => (field === id ? cause : `${field.slice(id.length + 1)}: ${cause}`));
  const warnings = (edited.shown?.stale ? [] : (edited.shown?.model.warnings ?? [])).map((warning) => {
    const [, field = "", cause = ""] = /^([\w.]+): (.*)$/s.exec(warning) ?? [];
    return { field, cause };
  });
  return { errors: own(edited.problems), warnings: own(warnings) };
}

const remarkLines = ({ errors, warnings }: ReturnType<typeof remarks>): TemplateResult =>
  html`${errors.map((text) => html`<p class="error">${text}</p>`)}${warnings.map((text) => html`<p class="doubt">${text}</p>`)}`;

/** The value that is used while none is given. */
function defaultOf(field: Field, path: Path): string {
  const used = valueAt(edited.shown?.model, path) ?? field.default;
  if (typeof used === "number") return String(Number(used.toPrecision(4)));
  return isRecord(used) || (Array.isArray(used) && used.length === 0) ? "" : showValue(used);
}

function control(field: Field, path: Path, value: unknown, isInvalid: boolean): TemplateResult {
  const id = idOf(path);
  const isText = path.at(-1) === "name" || id === "notes";
  const text = typing?.id === id ? typing.text : showValue(value);
  const fallback = value == null ? defaultOf(field, path) : "";
  const change = (event: Event): void => {
    const typed = typedIn(event);
    typing = { id, text: typed };
    void attempt(() => edited.set(path, isText ? typed || undefined : readValue(typed)));
  };
  const leave = (): void => {
    typing = null;
    redraw();
  };
  const { choices } = field;
  if (choices && !field.kind && !field.isList) {
    const options = ["", ...choices, ...(text === "" || choices.includes(text) ? [] : [text])];
    const label = (option: string): string => option || (field.required ? "Choose…" : `${fallback} (default)`);
    return html`<select id=${id} aria-describedby="${id}-help" aria-invalid=${isInvalid} class=${text ? "" : "unset"}
      @change=${change} @blur=${leave}>
      ${options.map((option) => html`<option value=${option} .selected=${live(option === text)}>${label(option)}</option>`)}
    </select>`;
  }
  if (id === "notes") {
    return html`<textarea id=${id} rows="2" .value=${live(text)} @input=${change} @blur=${leave}></textarea>`;
  }
  // A value that carries a unit of its own is not given a second.
  const unit = field.kind && !/[a-z%°"']\s*\]?$/i.test(text) ? baseUnit(field.kind) : "";
  return html`<span class="with-unit"><input id=${id} .value=${live(text)} placeholder=${fallback}
      aria-describedby="${id}-help" aria-invalid=${isInvalid} aria-required=${field.required} list=${choices ? `${id}-choices` : nothing}
      autocomplete="off" autocapitalize="off" spellcheck="false" @input=${change} @blur=${leave}><span>${unit}</span></span>
    ${choices ? html`<datalist id="${id}-choices">${choices.map((choice) => html`<option>${choice}</option>`)}</datalist>` : nothing}`;
}

function row(field: Field, path: Path, value: unknown): TemplateResult {
  const id = idOf(path);
  const said = remarks(id);
  const rule = field.rule && value == null && (field.rule.includes("required") ? field.rule : `default: ${field.rule}`);
  const help = [field.description, rangeOf(field).replaceAll(" ", "\u00a0"), rule].filter(Boolean).join(" · ");
  return html`<div class="field">
    <label for=${id} title=${id}>${titleOf(path.at(-1) ?? "")}</label>
    ${control(field, path, value, said.errors.length > 0)}
    <div id="${id}-help" class="help">${remarkLines(said)}<p>${plain(help)}</p></div>
  </div>`;
}

function add(path: Path, value: unknown): void {
  edited.set(path, value);
  state.whole.add(idOf(path));
  goToField(idOf(path));
}

function remove(path: Path): void {
  edited.set(path, undefined);
  focusOn(document.getElementById(idOf(path.slice(0, -1))) ? idOf(path.slice(0, -1)) : "tab-Form");
}

/** What is given, needed or wrong comes first; the rest is a click away. */
function keysIn(section: Field, path: Path, value: unknown): TemplateResult {
  const id = idOf(path);
  const short = shorthandKey(section, value);
  const given = short ? { [short]: value } : value;
  const all = keysOf(section).map(([key, field]) => ({ field, path: [...path, key], value: valueAt(given, [key]) }));
  for (const [at, entry] of all.entries()) {
    const inner = idOf(entry.path);
    const isWrong = edited.problems.some(({ field }) => isWithin(field, inner));
    const leads = at < 3 && Object.keys(given ?? {}).length === 0;
    if ((path.length === 0 && inner !== "notes") || entry.field.required || entry.value != null || isWrong || leads)
      state.seen.add(inner);
  }
  const rest = all.filter((entry) => !state.seen.has(idOf(entry.path)));
  const isWhole = state.whole.has(id);
  const shown = isWhole ? all : all.filter((entry) => !rest.includes(entry));
  const toggle = (): void => {
    state.whole[isWhole ? "delete" : "add"](id);
    redraw();
  };
  const names = rest.map((entry) => titleOf(entry.path.at(-1) ?? "")).join(", ");
  return html`${
    id
      ? remarkLines(
          remarks(
            id,
            shown.map((entry) => idOf(entry.path)),
          ),
        )
      : nothing
  }
    ${repeat(
      shown,
      (entry) => idOf(entry.path),
      (entry) => entryOf(entry.field, entry.path, entry.value),
    )}
    ${rest.length === 0 ? nothing : html`<button type="button" class="more" aria-expanded=${isWhole} @click=${toggle}>${isWhole ? "Fewer" : `More: ${names}`}</button>`}`;
}

function itemsIn(list: Field, path: Path, items: unknown[]): TemplateResult {
  const item = { ...list, isList: false, required: false, description: undefined };
  const ids = items.map((_, at) => idOf([...path, at]));
  return html`${remarkLines(remarks(idOf(path), ids))}
    ${items.map((value, at) => entryOf(item, [...path, at], value ?? {}))}
    ${button("Add one", () => add([...path, items.length], {}), `Add one to ${idOf(path)}`)}`;
}

function entryOf(field: Field, path: Path, value: unknown): TemplateResult {
  const id = idOf(path);
  const title = titleOf(path.at(-1) ?? "");
  const fits = field.isList ? Array.isArray(value) : isRecord(value) || shorthandKey(field, value) !== undefined;
  // A key that takes a word or a number as well as a section is typed, until it is given as a section.
  const takesWord = field.kind || (field.choices && !shorthandKey(field, field.choices[0]));
  if (!field.keys || (!fits && (value != null || takesWord))) return row(field, path, value);
  const isOptional = !field.required && field.default === undefined;
  if (value == null && isOptional) {
    return html`<div class="absent">
      <span><b>${title}</b> <span class="help">${plain(field.description)}</span></span>
      <button type="button" id=${id} aria-label="Add ${id}" @click=${() => add(field.isList ? [...path, 0] : path, {})}>Add</button>
      ${remarkLines(remarks(id))}
    </div>`;
  }
  const isOpen = state.open.has(id);
  const toggle = (event: Event): void => {
    event.preventDefault();
    state.open[isOpen ? "delete" : "add"](id);
    redraw();
  };
  const errors = remarks(id).errors.length;
  const content = () => html`<div class="section">
    ${field.description ? html`<p class="help">${plain(field.description)}</p>` : nothing}
    ${field.isList ? itemsIn(field, path, (value ?? []) as unknown[]) : keysIn(field, path, value)}
    ${isOptional ? html`<p class="end">${button(`Remove ${typeof path.at(-1) === "number" ? "this one" : title.toLowerCase()}`, () => remove(path), `Remove ${id}`)}</p>` : nothing}
  </div>`;
  return html`<details .open=${live(isOpen)}>
    <summary id=${id} @click=${toggle}>${title}
      ${errors > 0 ? html`<span class="count">${errors} ${errors > 1 ? "errors" : "error"}</span>` : nothing}</summary>
    ${isOpen ? content() : nothing}
  </details>`;
}

export function form(): TemplateResult {
  if (state.of !== edited.file.openedAt) {
    Object.assign(state, { of: edited.file.openedAt, open: new Set(FIRST_OPEN), whole: new Set(), seen: new Set() });
    typing = null;
  }
  if (edited.input) return html`<div class="form">${keysIn(MODEL_FIELDS, [], edited.input)}</div>`;
  return html`<div class="empty"><p>The form needs YAML that can be read.</p>
    ${button("Mend the YAML", () => goToField(""))}</div>`;
}
