// The forms that edit the settings.
import { type Symmetry, symmetryName } from "../../../mesh/symmetry.js";
import type { Model } from "../../../model/types.js";
import { extentOf } from "../../data/extent.js";
import { legsName } from "../../data/stages.js";
import { type Child, element, setChildren } from "../dom.js";
import { CHOICES, type Ranges, rangesOf, type Settings } from "../state.js";

type Name = keyof Settings;
type Change = (changes: Partial<Settings>) => void;

export class Controls {
  readonly node = element("section", { id: "controls", "aria-label": "Display" });
  private readonly updates: ((settings: Settings) => void)[] = [];
  private readonly ranges: Ranges;

  private constructor(
    private readonly models: Model[],
    private readonly change: Change,
  ) {
    this.ranges = rangesOf(extentOf(models));
  }

  static forRuns(models: Model[], change: Change): Controls {
    const form = new Controls(models, change);
    const limit = form.number("limit", "End of the colour scale", "to");
    const threshold = form.number("threshold", "Narrowest crack drawn, mm", "≥ mm");
    return form.fill([
      models.length > 1 && form.row("Steps", "match", form.select("match", CHOICES.match)),
      form.row("Contours", "field", form.select("field", CHOICES.field), limit),
      form.row("Cracks", "cracks", form.select("cracks", CHOICES.cracks), threshold),
      form.row("Crack slope", "slope", form.select("slope", CHOICES.slope)),
      ...form.section(CHOICES.behind),
      form.slider("Deformation", "deformation", 1, "×"),
      form.switches(form.toggle("Smooth", "smooth"), form.toggle("Failure surface", "failureSurface")),
    ]);
  }

  /** `methods` are the titles of those that have control perimeters. */
  static forModel(model: Model, methods: Record<string, string>, change: Change): Controls {
    const form = new Controls([model], change);
    return form.fill([
      form.row("Perimeters", "perimeters", form.select("perimeters", { ...methods, all: "All methods", none: "None" })),
      ...form.section({ plain: "Slab behind", nothing: CHOICES.behind.nothing }),
      form.switches(form.toggle("Supports, loads", "loads")),
    ]);
  }

  /** A slab that was meshed whole has no smaller part to show. */
  show(settings: Settings, symmetries: Symmetry[]): void {
    for (const update of this.updates) update(settings);
    const isWhole = symmetries.length > 0 && symmetries.every((symmetry) => symmetryName(symmetry) === "none");
    this.node.querySelector("#whole")?.parentElement?.toggleAttribute("hidden", isWhole);
  }

  private fill(rows: Child[]): this {
    setChildren(this.node, rows);
    return this;
  }

  private section(behindChoices: Record<string, string>): HTMLElement[] {
    const vertical = (settings: Settings) => settings.section === "vertical";
    const horizontal = (settings: Settings) => settings.section === "horizontal";
    const behind = this.select("behind", behindChoices, "Behind the section");
    this.updates.push(({ section }) => behind.toggleAttribute("hidden", section === "off"));
    return [
      this.row("Section", "section", this.select("section", CHOICES.section), behind),
      this.slider("Angle", "angle", 5, "°", vertical),
      this.slider("Position", "offset", 5, "mm", vertical),
      this.slider("Height", "level", 1, "mm", horizontal),
    ];
  }

  private switches(...others: HTMLElement[]): HTMLElement {
    const withLegs = this.models.find((model) => model.shearReinforcement);
    const hasPlates = this.models.some(({ shearhead, column }) => shearhead !== null || column.type === "steel");
    return element(
      "div",
      { class: "switches" },
      this.toggle("Whole slab", "whole"),
      this.toggle("Transparent", "transparent"),
      this.toggle("Mesh", "meshLines"),
      this.toggle("Bars", "bars"),
      withLegs && this.toggle(legsName(withLegs), "studs"),
      this.models.some(({ tendons }) => tendons) && this.toggle("Tendons", "tendons"),
      hasPlates && this.toggle("Steel plates", "shearhead"),
      ...others,
    );
  }

  private row(label: string, name: Name, ...inputs: Child[]): HTMLElement {
    return element("div", { class: "row" }, element("label", { for: name }, label), ...inputs);
  }

  private bind<Input extends HTMLInputElement | HTMLSelectElement>(
    name: Name,
    input: Input,
    read: () => unknown,
  ): Input {
    input.id = name;
    input.addEventListener("input", () => this.change({ [name]: read() }));
    this.updates.push((settings) => {
      // What is being typed, such as "0.", is left as it stands.
      if (input instanceof HTMLInputElement && input.type === "checkbox") input.checked = settings[name] === true;
      else if (read() !== settings[name] || input.type === "range") input.value = String(settings[name] ?? "");
    });
    return input;
  }

  private select(name: Name, options: Record<string, string>, title?: string): HTMLElement {
    const entries = Object.entries(options).map(([value, label]) => element("option", { value }, label));
    const input = element("select", title ? { "aria-label": title } : {}, ...entries);
    return this.bind(name, input, () => input.value);
  }

  /** Empty leaves the value to the page. */
  private number(name: "limit" | "threshold", title: string, prefix: string): HTMLElement {
    const input = element("input", {
      type: "number",
      min: 0,
      step: "any",
      placeholder: "auto",
      title,
      "aria-label": title,
    });
    const [min, max] = this.ranges[name];
    const read = () => [Math.abs(input.valueAsNumber)].find((size) => size >= min && size <= max) ?? null;
    return element("span", { class: "amount" }, prefix, this.bind(name, input, read));
  }

  /** A slider has fewer pixels than values, so the value can be typed too. */
  private slider(
    label: string,
    name: "angle" | "offset" | "level" | "deformation",
    step: number,
    unit: string,
    applies: (settings: Settings) => boolean = () => true,
  ): HTMLElement {
    const [min, max] = this.ranges[name];
    const input = element("input", { type: "range", min, max, step });
    const exact = element("input", { type: "number", min, max, step: "any", "aria-label": `${label}, ${unit}` });
    exact.addEventListener("input", () => {
      if (exact.valueAsNumber >= min && exact.valueAsNumber <= max) this.change({ [name]: exact.valueAsNumber });
    });
    const row = this.row(
      label,
      name,
      this.bind(name, input, () => input.valueAsNumber),
      element("span", { class: "amount" }, exact, element("span", { class: "unit" }, unit)),
    );
    this.updates.push((settings) => {
      if (exact.valueAsNumber !== settings[name]) exact.valueAsNumber = settings[name];
      row.hidden = !applies(settings);
    });
    return row;
  }

  private toggle(label: string, name: Name): HTMLElement {
    const input = element("input", { type: "checkbox" });
    return element(
      "label",
      {},
      this.bind(name, input, () => input.checked),
      label,
    );
  }
}
