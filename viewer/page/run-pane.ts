// One run's picture and step bar.
import type { RunSummary } from "../../analyses/results/format.js";
import type { StepRecord } from "../../analyses/results/types.js";
import { sectionPlane } from "../data/cut.js";
import type { Frame } from "../data/frame.js";
import { damageMarks } from "../data/part-marks.js";
import { collapseStep, describeStep, doubtsOf, openingStep } from "../data/run-text.js";
import { sectionSvg } from "../figures/section.js";
import { element, messageOf } from "./dom.js";
import { StepBar } from "./panels/steps.js";
import type { Span } from "./scene/contours.js";
import { LoadedSlab, type Scales } from "./scene/loaded-slab.js";
import type { Probe } from "./scene/slab.js";
import { Viewport } from "./scene/viewport.js";
import { describeMethod, describeProbe } from "./scene/wording.js";
import { ConnectionLost, type RunSource } from "./source.js";
import type { Settings } from "./state.js";

export interface PaneOwner {
  settings(): Settings;
  /** The user has chosen a step in this pane. */
  chosen(pane: RunPane): void;
  probed(): void;
  /** The pane has a new step to paint, or has lost its picture. */
  loaded(): void;
}

export interface Drawn {
  slab: LoadedSlab;
  frame: Frame;
  step: number;
}

export class RunPane {
  readonly viewport = new Viewport((ray) => {
    this.setProbe(this.drawn?.slab.probe(ray, this.owner.settings()) ?? null);
    this.owner.probed();
  });
  readonly steps = new StepBar(
    () => this.summary,
    (step) => this.choose(step),
  );
  readonly node = element("div", { class: "pane" }, this.viewport.node, this.steps.node);
  /** The step asked for, and the one that has loaded. */
  step: number | null = null;
  drawn: Drawn | null = null;
  /** The step that the user chose; null follows the run. */
  pinned: number | null = null;
  /** Whether that step could not be read because the server had gone. */
  isCutOff = false;
  private loading: Promise<void> = Promise.resolve();
  private requests = 0;
  private slab: Promise<LoadedSlab> | null = null;
  /** The step that sets the automatic scale, and the one that the failure surface is found in. */
  private reference: { step: number; frame: Frame } | null = null;
  private tracedStep: number | null = null;
  probe: Probe | null = null;

  /** `letter` tells one of two runs from the other. */
  constructor(
    private readonly source: RunSource,
    public summary: RunSummary,
    readonly letter: string,
    readonly title: string,
    private readonly owner: PaneOwner,
  ) {}

  get record(): StepRecord | undefined {
    return this.summary.curve.find(({ step }) => step === this.step);
  }

  private choose(step: number): Promise<void> {
    const keepsUp = this.source.live && this.summary.status === "running" && step === this.summary.storedSteps.at(-1);
    const done = this.pin(keepsUp ? null : step);
    this.owner.chosen(this);
    return done;
  }

  /** Shows a step, or the nearest that has a picture. */
  pin(step: number | null): Promise<void> {
    this.pinned = step;
    const gap = (stored: number): number => Math.abs(stored - (step ?? 0));
    const nearest =
      step === null ? openingStep(this.summary) : this.summary.storedSteps.toSorted((a, b) => gap(a) - gap(b))[0];
    this.step = nearest ?? null;
    this.steps.show(this.step);
    this.loading = this.load(this.step, ++this.requests);
    return this.loading;
  }

  /** Waits until the step that was last asked for has loaded. */
  async settled(): Promise<void> {
    for (let seen = -1; seen !== this.requests; await this.loading) seen = this.requests;
  }

  private async load(step: number | null, request: number): Promise<void> {
    this.viewport.node.setAttribute("aria-busy", "true");
    let drawn: Drawn | null = null;
    this.isCutOff = false;
    let fault: unknown = "";
    try {
      if (step === null) {
        const running = this.summary.status === "running" && this.source.live;
        throw new Error(running ? "Waiting for the first step." : "This run stored no fields, so there is no picture.");
      }
      if (this.viewport.canDraw) drawn = await this.read(step);
    } catch (error) {
      fault = error;
    }
    if (request !== this.requests) return;
    this.drawn = drawn;
    this.isCutOff = fault instanceof ConnectionLost;
    if (!drawn) this.viewport.say(messageOf(fault));
    this.owner.loaded();
    this.viewport.node.setAttribute("aria-busy", "false");
  }

  private async read(step: number): Promise<Drawn> {
    const slab = await this.loadSlab();
    const frame = step === this.reference?.step ? this.reference.frame : await this.source.frame(step);
    // If another step cannot be read, this one is still drawn.
    const other = (wanted: number) => (wanted === step ? frame : this.source.frame(wanted).catch(() => null));
    const opening = openingStep(this.summary) ?? step;
    // While a run goes on, the colour scale is held if the user has chosen an earlier step.
    if (!this.reference || (this.reference.step !== opening && (this.pinned === null || this.summary.failure))) {
      const found = await other(opening);
      this.reference = found ? { step: opening, frame: found } : (this.reference ?? { step, frame });
    }
    const collapse = collapseStep(this.summary);
    const peak = this.reference.step === opening && this.reference.frame;
    const collapsed = peak && collapse !== null && collapse !== this.tracedStep && (await other(collapse));
    if (collapsed && collapse !== this.tracedStep) {
      slab.traceFailure(peak, collapsed);
      this.tracedStep = collapse;
    }
    return { slab, frame, step };
  }

  private loadSlab(): Promise<LoadedSlab> {
    this.slab ??= this.source.mesh().then(
      (mesh) => new LoadedSlab(mesh, this.summary.model),
      (error) => {
        this.slab = null;
        throw error;
      },
    );
    return this.slab;
  }

  /** What the automatic scale has to cover for this run. */
  span(): Span | null {
    return this.drawn && this.reference && this.drawn.slab.zones.span(this.reference.frame, this.owner.settings());
  }

  paint(scales: Scales): void {
    const { drawn, summary } = this;
    const settings = this.owner.settings();
    const record = summary.curve.find(({ step }) => step === drawn?.step);
    if (!drawn || !record) return;
    const key = drawn.slab.show(drawn.frame, settings, scales);
    const label = `Failure surface: where the slab split, from failure to step ${this.tracedStep}`;
    const missing = this.pinned !== null && this.pinned !== this.step && `Step ${this.pinned} has no picture · `;
    this.viewport.show(drawn.slab, {
      ...key,
      caption: `${this.title} · ${describeStep(summary, record)}`,
      method: `${missing || ""}${describeMethod(settings, key)}`,
      doubtful: doubtsOf(record).length > 0,
      marks: [
        ...drawn.slab.showFailure(this.showsFailure(drawn) ? drawn.frame : null, settings, label),
        ...damageMarks(summary.model, sectionPlane(settings)),
        ...drawn.slab.markMostStressedLeg(drawn.frame, settings),
      ],
    });
    this.readProbe();
  }

  private showsFailure({ step }: Drawn): boolean {
    return this.owner.settings().failureSurface && step >= (this.summary.failure?.step ?? Infinity);
  }

  /** With the section off it is the vertical one that was last set. */
  sectionDrawing(): string | null {
    const { drawn, summary, record } = this;
    if (!drawn || !record) return null;
    const settings = this.owner.settings();
    return sectionSvg({
      title: `${this.title} · ${describeStep(summary, record)}`,
      model: summary.model,
      mesh: drawn.slab.mesh,
      cracks: drawn.frame,
      absent: drawn.slab.absent,
      cut: settings.section === "off" ? { ...settings, section: "vertical" } : settings,
      limit: settings.field === "crackWidth" ? settings.limit : null,
      failure: this.showsFailure(drawn) ? drawn.slab.failureSurface : null,
    });
  }

  setProbe(probe: Probe | null): void {
    this.probe = probe;
    this.readProbe();
  }

  private readProbe(): void {
    const { drawn, probe } = this;
    const place = probe && drawn?.slab.locate(probe);
    if (!drawn || !probe || !place) {
      this.viewport.showProbe(null);
      return;
    }
    const settings = this.owner.settings();
    const reading = drawn.slab.read({ ...probe, ...place }, drawn.frame, settings);
    const text = describeProbe(probe, reading, drawn.slab, drawn.frame, settings);
    this.viewport.showProbe({ text: `${text}, step ${drawn.step}`, drawn: reading.drawn });
  }
}
