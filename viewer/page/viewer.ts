// The page of one run, or of two side by side with one camera, one scale and one plot.
import type { RunSummary } from "../../analyses/results/format.js";
import { describeMatch, matchingStep, runTitles } from "../data/comparison.js";
import { firstSection } from "../data/cut.js";
import { extentOf } from "../data/extent.js";
import { button, downloadPng, downloadSvg, element, setChildren } from "./dom.js";
import { Controls } from "./panels/controls.js";
import { CurvePanel } from "./panels/curve.js";
import { Details } from "./panels/details.js";
import { heading, setTitle, warningsOf, warningsSection } from "./panels/heading.js";
import { RunPane } from "./run-pane.js";
import { joinSpans, steelLegend } from "./scene/contours.js";
import type { RunSource } from "./source.js";
import { defaultSettings, type Settings } from "./state.js";
import { onKeys, ViewController } from "./view-controller.js";

function firstSettings(summaries: RunSummary[]): Settings {
  const [{ model, status }] = summaries;
  const deflectionMm = Math.max(...summaries.map(({ curve }) => curve.at(-1)?.deflectionMm ?? 0));
  const visible =
    status !== "running" && deflectionMm > 0 ? Math.round((0.25 * model.slab.thickness) / deflectionMm) : 3;
  return {
    ...defaultSettings(model),
    ...firstSection(summaries.find((summary) => summary.model.shearhead) ?? summaries[0]),
    ...(summaries.every((summary) => summary.status === "elastic") && { field: "deflection" }),
    deformation: Math.max(1, Math.min(10, visible)),
  };
}

export class Viewer {
  private readonly header = element("header");
  private readonly warnings = element("div", { id: "cautions", class: "text" });
  private readonly matched = element("p", { id: "matched", role: "status" });
  private readonly panes: RunPane[];
  private readonly view: ViewController;
  private readonly controls: Controls;
  private readonly curve: CurvePanel;
  private readonly details: Details;
  /** The pane that the keys change the step of. */
  private active: RunPane;

  constructor(
    root: HTMLElement,
    private readonly sources: RunSource[],
    summaries: RunSummary[],
  ) {
    const models = summaries.map(({ model }) => model);
    const owner = {
      settings: () => this.view.settings,
      chosen: (pane: RunPane) => this.match(pane),
      probed: () => this.view.remember(),
      loaded: () => this.paint(),
    };
    const titles = runTitles(summaries);
    const panes = sources.map(
      (source, run) => new RunPane(source, summaries[run], sources.length > 1 ? "AB"[run] : "", titles[run], owner),
    );
    [this.panes, this.active] = [panes, panes[0]];
    this.view = new ViewController({
      viewports: panes.map(({ viewport }) => viewport),
      home: {
        settings: firstSettings(summaries),
        camera: "Oblique",
        steps: panes.map(() => null),
        probes: panes.map(() => null),
      },
      extent: () => extentOf(models),
      paint: () => this.paint(),
      chosen: () => ({ steps: panes.map(({ pinned }) => pinned), probes: panes.map(({ probe }) => probe) }),
      goTo: ({ steps, probes }) => {
        for (const [run, pane] of panes.entries()) {
          void pane.pin(steps[run]);
          pane.setProbe(probes[run]);
        }
        const leader = panes[steps[0] === null && steps[1] != null ? 1 : 0];
        if (this.view.settings.match !== "off" && steps.includes(null)) this.match(leader);
      },
    });
    this.controls = Controls.forRuns(models, (changes) => {
      this.view.change(changes);
      if (changes.match) this.match(this.active);
    });
    this.curve = new CurvePanel(panes, (curve) => this.view.change({ curve }));
    this.details = new Details(panes, sources);

    const save = button("PNG", () => this.savePicture(), { id: "save-picture", title: "Save the picture" });
    const saveSection = button("SVG", () => this.saveSections(), {
      id: "save-section",
      title: "Save the cracks on the section as a drawing",
    });
    const tools = element(
      "div",
      { class: "bar" },
      this.view.tabs,
      element("div", { class: "tabs" }, this.view.presets(), save, saveSection),
    );
    const pictures = element(
      "section",
      { id: "slab" },
      element("div", {}, tools, this.matched),
      element("div", { id: "panes" }, ...panes.map(({ node }) => node)),
    );
    const side = element("aside", {}, this.curve.node, this.controls.node);
    const screen = element("div", { id: "screen" }, this.header, this.details.dateline, pictures, side);
    root.replaceChildren(this.view.notice, screen, this.warnings, this.details.node);
    onKeys({
      ",": () => this.active.steps.move(-1),
      ".": () => this.active.steps.move(1),
      p: () => this.active.steps.toggle(),
      Escape: () => {
        for (const pane of panes) pane.setProbe(null);
        this.view.remember();
      },
    });
    this.describe();
    this.view.open();
  }

  /** Shows the runs as they now stand, and tries again for a picture that could not be read. */
  refresh(summaries: RunSummary[], retry: boolean): void {
    const changed = this.panes.filter((pane, run) => pane.summary !== summaries[run]);
    for (const [run, pane] of this.panes.entries()) pane.summary = summaries[run];
    if (changed.length > 0 || retry) this.describe();
    for (const pane of this.panes) if (changed.includes(pane) || retry || pane.isCutOff) void pane.pin(pane.pinned);
  }

  private describe(): void {
    const { panes } = this;
    setTitle(panes.map(({ title }) => title).join(" and "));
    setChildren(this.header, heading(panes, this.sources[0].live));
    setChildren(this.warnings, [warningsSection(warningsOf(panes))]);
    this.details.describe();
  }

  /** Takes the other run to the step that goes with the one chosen. */
  private match(leader: RunPane): void {
    this.active = leader;
    const { match } = this.view.settings;
    const { summary, record } = leader;
    for (const pane of this.panes) {
      if (pane === leader || match === "off" || !record) continue;
      const failed = record.step > (summary.failure?.step ?? Infinity);
      void pane.pin(matchingStep(pane.summary, record, match, failed));
    }
    this.curve.show(this.view.settings.curve);
    this.view.remember();
  }

  private paint(): void {
    const { panes } = this;
    const { settings } = this.view;
    const span = joinSpans(panes.flatMap((pane) => pane.span() ?? []));
    const steel = steelLegend(
      panes.map(({ summary }) => summary.model),
      settings,
    );
    for (const pane of panes) pane.paint({ span, steel });
    this.controls.show(
      settings,
      panes.flatMap(({ drawn }) => drawn?.slab.mesh.symmetry ?? []),
    );
    this.curve.show(settings.curve);
    this.details.showStep();
    const records = panes.flatMap(({ record }) => record ?? []);
    const matched = settings.match !== "off" && records.length > 1 ? describeMatch(settings.match, records) : null;
    this.matched.textContent = matched?.text ?? "";
    this.matched.classList.toggle("poor", matched?.holds === false);
  }

  /** Stops playing, and waits for the steps that are loading. */
  private async settle(): Promise<void> {
    for (const { steps } of this.panes) steps.choose(undefined);
    await Promise.all(this.panes.map((pane) => pane.settled()));
  }

  private async saveSections(): Promise<void> {
    await this.settle();
    for (const pane of this.panes) {
      const svg = pane.sectionDrawing();
      if (svg) downloadSvg(`${pane.title}-section-step-${pane.step}`, svg);
      this.view.notice.textContent = svg ? "" : "There is no section to save: it misses the slab, or has not loaded.";
    }
  }

  private async savePicture(): Promise<void> {
    const { panes } = this;
    await this.settle();
    const shown = panes.flatMap(({ viewport, summary, drawn }) => {
      const picture = viewport.snapshot();
      return picture && drawn ? [{ picture, name: `${summary.name}-step-${drawn.step}` }] : [];
    });
    if (shown.length > 0)
      downloadPng(
        shown.map(({ name }) => name).join("-and-"),
        shown.map(({ picture }) => picture),
      );
  }
}
