// The step slider and the play button.
import type { RunSummary } from "../../../analyses/results/format.js";
import { collapseStep, describeStep, doubtsOf } from "../../data/run-text.js";
import { button, element } from "../dom.js";

const PLAY_MS = 220;

export class StepBar {
  private readonly slider = element("input", { class: "step", type: "range", min: 0, "aria-label": "Step" });
  private readonly play = button("Play", () => this.toggle(), { class: "play" });
  private readonly toFailure = button("At failure", () => this.choose(this.summary().failure?.step));
  private readonly toCollapse = button("After failure", () => this.choose(collapseStep(this.summary()) ?? undefined), {
    title: "The step after failure in which the crack is widest",
  });
  private readonly label = element("output", { class: "step-label" });
  readonly node = element(
    "div",
    { class: "steps bar" },
    this.play,
    this.slider,
    this.label,
    this.toFailure,
    this.toCollapse,
  );
  /** Identifies the playing that is under way. */
  private playing: symbol | null = null;

  constructor(
    private readonly summary: () => RunSummary,
    private readonly goTo: (step: number) => Promise<void>,
  ) {
    this.slider.addEventListener("input", () => this.choose(summary().storedSteps[this.slider.valueAsNumber]));
  }

  show(step: number | null): void {
    const summary = this.summary();
    const { storedSteps, curve, failure } = summary;
    const record = curve.find((each) => each.step === step);
    this.slider.max = String(Math.max(0, storedSteps.length - 1));
    this.slider.value = String(storedSteps.indexOf(step ?? -1));
    this.slider.setAttribute("aria-valuetext", record ? describeStep(summary, record) : "");
    this.slider.disabled = this.play.disabled = storedSteps.length < 2;
    this.toFailure.hidden = !failure || !storedSteps.includes(failure.step);
    this.toCollapse.hidden = collapseStep(summary) === null;
    this.label.textContent = record ? `Step ${record.step} of ${curve.at(-1)?.step}` : "";
    this.node.classList.toggle("poor", record !== undefined && doubtsOf(record).length > 0);
  }

  move(by: number): void {
    this.choose(this.summary().storedSteps[this.slider.valueAsNumber + by]);
  }

  choose(step: number | undefined): void {
    this.setPlaying(null);
    if (step !== undefined) void this.goTo(step);
  }

  async toggle(): Promise<void> {
    const own = this.playing ? null : Symbol();
    this.setPlaying(own);
    if (!own) return;
    const steps = () => this.summary().storedSteps;
    const next = this.slider.valueAsNumber + 1;
    for (let at = next < steps().length ? next : 0; this.playing === own && at < steps().length; at++) {
      await Promise.all([this.goTo(steps()[at]), new Promise((resolve) => setTimeout(resolve, PLAY_MS))]);
    }
    if (this.playing === own) this.setPlaying(null);
  }

  private setPlaying(playing: symbol | null): void {
    this.playing = playing;
    this.play.textContent = playing ? "Pause" : "Play";
  }
}
