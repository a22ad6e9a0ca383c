// A schedule of columns: its files, the options of `punchfe schedule`, and its pages.
import { html, nothing, type TemplateResult } from "lit-html";
import { CHECK_METHODS } from "../../design/types.js";
import type { ScheduleSettings } from "../../tasks/schedule-files.js";
import { download } from "../../viewer/page/download.js";
import { floor } from "./floor.js";
import { button, chooseFiles, typedIn } from "./ui.js";

/** examples/schedule.csv, which the build writes into the bundle. */
declare const EXAMPLE_SCHEDULE: string;

export const TABLE_ENDINGS = [".csv", ".tsv", ".txt", ".xlsx"];

interface Option {
  key: keyof ScheduleSettings;
  /** With the command's flag, by which messages name it. */
  label: string;
  /** The first stands for the default. */
  choices?: readonly string[];
  isList?: boolean;
}

const OPTIONS: Option[] = [
  { key: "methods", label: "Method", choices: ["every code", ...CHECK_METHODS], isList: true },
  { key: "units", label: "Units of the pages", choices: ["si", "us"] },
  { key: "sheet", label: "Worksheet (--sheet)" },
  { key: "ignore", label: "Headers to leave out (--ignore), parted by ;", isList: true },
];
const OF_FORCES: Option[] = [
  { key: "cases", label: "Load cases (--case), parted by ;", isList: true },
  { key: "forcesFormat", label: "Format (--forces-format)" },
  { key: "forcesSheet", label: "Worksheet (--forces-sheet)" },
  { key: "envelopes", label: "Envelopes (--envelopes)", choices: ["refuse", "safe"] },
];

const example = (): File => new File([EXAMPLE_SCHEDULE], "schedule.csv");

/** The forces and the options that named parts of the last table do not carry over to a new one. */
export function openSchedule(tables: File[]): Promise<void> {
  if (tables.length > 1) throw new Error("Open the schedule by itself, and then add its forces under Options.");
  const { methods, units } = floor.input.settings;
  return floor.check({ table: tables[0], forces: undefined, base: undefined, settings: { methods, units } });
}

function control({ key, label, choices, isList }: Option): TemplateResult {
  const value = [floor.input.settings[key] ?? []].flat().join("; ");
  const change = (event: Event): void => {
    const text = typedIn(event).trim();
    const given = isList ? text.split(/\s*;\s*/).filter(Boolean) : text;
    void floor.check({
      settings: { ...floor.input.settings, [key]: text && text !== choices?.[0] ? given : undefined },
    });
  };
  const options = choices?.map((choice) => html`<option .selected=${choice === value}>${choice}</option>`);
  return html`<label>${label}
    ${options ? html`<select @change=${change}>${options}</select>` : html`<input .value=${value} @change=${change}>`}</label>`;
}

function secondFile(key: "forces" | "base", label: string, endings: string[]): TemplateResult {
  const file = floor.input[key];
  if (!file)
    return button(`Add ${label}`, () => chooseFiles(endings, ([chosen]) => floor.check({ [key]: chosen }), false));
  const settings = { ...floor.input.settings };
  if (key === "forces") for (const option of OF_FORCES) delete settings[option.key];
  return button(`Remove ${file.name}`, () => floor.check({ [key]: undefined, settings }));
}

export function floorPane(): TemplateResult {
  const { state, input } = floor;
  const choose = () => chooseFiles(TABLE_ENDINGS, openSchedule, false);
  if (state === "empty") {
    return html`<div class="empty">
      <p>Drop a schedule on this page: a CSV file or a workbook, with a row for each column and load case. Every column
        is checked by the design codes, and gets its calculation sheet.</p>
      ${button("Choose a schedule", choose)} ${button("Try the example", () => openSchedule([example()]))}
      ${button("Save the example", () => download("schedule.csv", example()))}
    </div>`;
  }
  const isChecked = state === "checked";
  return html`<div class="actions">
      <span role="status">${state === "checking" ? "Checking " : nothing}${input.table?.name}${state === "checking" ? "…" : nothing}</span>
      ${isChecked ? [button("Print", () => floor.frame.contentWindow?.print()), button("Save all as ZIP", () => floor.saveAll())] : nothing}
      ${button("Another schedule", choose)}
    </div>
    <details class="options" ?open=${floor.refusal !== ""}><summary>Options</summary><div class="line">
      ${OPTIONS.map(control)}
      ${secondFile("base", "shared values (--base)", [".yaml", ".yml", ".json"])}
      ${secondFile("forces", "exported forces (--forces)", TABLE_ENDINGS)}
      ${input.forces ? OF_FORCES.map(control) : nothing}
    </div></details>
    ${state === "refused" ? html`<p class="error" role="alert">${floor.refusal}</p>` : nothing}
    ${isChecked ? floor.frame : nothing}`;
}
