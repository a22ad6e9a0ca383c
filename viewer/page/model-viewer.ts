// The page of a model before it is run: its mesh, steel, supports and perimeters, with the checks beside them.
import type { Model } from "../../model/types.js";
import { describeSection, sectionPlane } from "../data/cut.js";
import { extentOf } from "../data/extent.js";
import { gaugeMarks } from "../data/gauges.js";
import { openingMarks, perimeterMarks, perimetersOf } from "../data/marks.js";
import { addedConcreteMarks, damageMarks, freeEdgeMarks } from "../data/part-marks.js";
import { type Headline, meshedPart } from "../data/run-text.js";
import type { Preview, ShownProblem } from "../data/served.js";
import { button, downloadPng, element, setChildren } from "./dom.js";
import { briefChecks, checkTables, sheetSection } from "./panels/checks.js";
import { Controls } from "./panels/controls.js";
import { banner, navigation, section, setTitle, warningsSection } from "./panels/heading.js";
import { inputTables } from "./panels/inputs.js";
import { UnloadedSlab } from "./scene/unloaded-slab.js";
import { Viewport } from "./scene/viewport.js";
import { host, modelSource } from "./source.js";
import { defaultSettings } from "./state.js";
import { ViewController } from "./view-controller.js";

type Shown = NonNullable<Preview["shown"]>;

function status({ file, problems, shown }: Preview): Headline {
  if (problems.length === 0)
    return {
      tone: "neutral",
      title: "Not analysed yet",
      detail: host ? "The mesh, bars and checks follow each change." : `This page follows ${file} as it is saved.`,
    };
  const title = `${problems.length} ${problems.length === 1 ? "error" : "errors"} in ${file}`;
  if (!shown) return { tone: "warning", title, detail: host ? "Mend it in the editor." : "Mend the file and save it." };
  return {
    tone: "warning",
    title,
    detail: shown.stale ? "The picture and the checks are from before the error." : "It can be checked, but not run.",
  };
}

function problemItem({ line, field, cause, text, file }: ShownProblem): HTMLElement {
  const place = [text === undefined && file, line !== undefined && `Line ${line}`, field].filter(Boolean).join(", ");
  return element("li", {}, place && element("b", {}, `${place}: `), cause, text && element("pre", {}, text));
}

export class ModelViewer {
  private readonly header = element("header");
  private readonly problems = element("ul", { id: "problems", role: "alert" });
  private readonly meshing = element("p", { id: "meshing", role: "status" });
  private readonly tools = element("div", { class: "bar" });
  private readonly viewport = new Viewport();
  private readonly side = element("aside", { class: "model" });
  private readonly warnings = element("div", { id: "cautions", class: "text" });
  private readonly details = element("div", { id: "details", class: "text" });
  private readonly dateline = element("p", { id: "dateline" });
  private preview: Preview | null = null;
  private view: ViewController | null = null;
  private controls: Controls | null = null;
  private meshed: { id: string; slab: UnloadedSlab } | null = null;

  constructor(root: HTMLElement) {
    const picture = element(
      "section",
      { id: "slab" },
      element("div", {}, this.problems, this.tools),
      this.viewport.node,
    );
    this.viewport.node.append(this.meshing);
    root.replaceChildren(
      element("div", { id: "screen" }, this.header, this.dateline, picture, this.side),
      this.warnings,
      this.details,
    );
  }

  sayMeshing(isMeshing: boolean): void {
    this.meshing.textContent = isMeshing ? `Meshing the ${this.preview ? "changed " : ""}model…` : "";
  }

  async refresh(preview: Preview): Promise<void> {
    if (preview === this.preview) return;
    const { shown } = preview;
    this.viewport.node.setAttribute("aria-busy", "true");
    if (shown?.mesh && shown.mesh.id !== this.meshed?.id && this.viewport.canDraw) {
      const slab = new UnloadedSlab(await modelSource.mesh());
      this.meshed?.slab.release();
      this.meshed = { id: shown.mesh.id, slab };
    }
    this.preview = preview;
    const name = shown?.model.name ?? preview.file;
    const warnings = shown?.model.warnings ?? [];
    setTitle(name);
    setChildren(this.header, [
      banner(name, status(preview)),
      shown && navigation(warnings.length, { checks: "Code checks", inputs: "Inputs" }),
    ]);
    setChildren(this.problems, preview.problems.map(problemItem));
    setChildren(this.warnings, [warningsSection(warnings)]);
    for (const part of [this.side, this.details]) part.classList.toggle("stale", shown?.stale === true);
    if (shown) this.describe(shown);
    if (!shown?.mesh) this.viewport.say("There is no mesh to show.");
    this.viewport.node.setAttribute("aria-busy", "false");
  }

  private describe({ model, checks, papers }: Shown): void {
    const drawable = checks.methods.filter((method) => perimetersOf(method).length > 0);
    const titles = Object.fromEntries(drawable.map(({ method, title }) => [method, title]));
    this.controls = Controls.forModel(model, titles, (changes) => this.view?.change(changes));
    setChildren(this.side, [element("section", { id: "brief" }, briefChecks(checks)), this.controls.node]);
    this.dateline.textContent = papers.date;
    setChildren(this.details, [
      section("checks", "Code checks", ...checkTables(checks, null)),
      section("inputs", "Inputs", ...inputTables(papers)),
      sheetSection(papers),
    ]);
    if (this.view) this.view.aim();
    else this.openView(model, drawable[0]?.method ?? "none");
    this.paint();
  }

  private openView(model: Model, perimeters: string): void {
    const settings = {
      ...defaultSettings(model),
      section: "off",
      transparent: true,
      meshLines: true,
      perimeters,
    } as const;
    this.view = new ViewController({
      viewports: [this.viewport],
      home: { settings, camera: "3D", steps: [], probes: [] },
      extent: () => extentOf([this.preview?.shown?.model ?? model]),
      paint: () => this.paint(),
      chosen: () => ({ steps: [], probes: [] }),
      goTo: () => {},
    });
    const save = () => {
      const picture = this.viewport.snapshot();
      if (picture) downloadPng(`${this.preview?.shown?.model.name}-model`, [picture]);
    };
    this.problems.before(this.view.notice);
    setChildren(this.tools, [this.view.tabs, button("Save PNG", save, { id: "save-picture" })]);
    this.view.open();
  }

  private paint(): void {
    const { view, meshed } = this;
    const shown = this.preview?.shown;
    if (!view || !shown) return;
    const { settings } = view;
    this.controls?.show(settings, meshed ? [meshed.slab.mesh.symmetry] : []);
    if (!meshed || !shown.mesh) return;
    const { counts, loads } = shown.mesh;
    const size = `${meshedPart(meshed.slab.mesh.symmetry)}: ${counts.nodes} nodes, ${counts.bricks} bricks`;
    this.viewport.show(meshed.slab, {
      caption: `${shown.model.name} · ${shown.stale ? "before the error" : `${shown.model.mesh.density} mesh`}`,
      method: [size, describeSection(settings), settings.transparent && settings.bars && "bars drawn thin"]
        .filter(Boolean)
        .join(" · "),
      doubtful: shown.stale,
      field: null,
      steel: null,
      marks: [
        ...meshed.slab.show(settings),
        ...openingMarks(shown.checks, shown.model.slab.thickness),
        ...(settings.loads ? loads : []),
        ...freeEdgeMarks(shown.model, meshed.slab.mesh),
        ...addedConcreteMarks(shown.model),
        ...damageMarks(shown.model, sectionPlane(settings)),
        ...gaugeMarks(shown.model),
        ...perimeterMarks(shown.checks, settings.perimeters, shown.model.slab.thickness),
      ],
    });
  }
}
