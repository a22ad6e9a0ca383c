// The report below the picture. Of two runs it compares both, and then describes one at a time.
import type { RunSummary } from "../../../analyses/results/format.js";
import { describeStuds } from "../../../analyses/results/studs.js";
import type { StepRecord } from "../../../analyses/results/types.js";
import { profileChart } from "../../charts/diagrams.js";
import { describeEnergy, energyCharts } from "../../charts/energy.js";
import { gaugeCharts } from "../../charts/gauges.js";
import { capacityOf, describeStep, doubtsOf, figure, headline, meshedPart, pointFacts } from "../../data/run-text.js";
import type { PageDocuments } from "../../data/served.js";
import { differences } from "../../data/values.js";
import { button, type Child, element, list, messageOf, setChildren, table } from "../dom.js";
import type { RunPane } from "../run-pane.js";
import type { RunSource } from "../source.js";
import { checkTables, sheetSection } from "./checks.js";
import { armDiagrams, charts, studTable } from "./diagrams.js";
import { section } from "./heading.js";
import { inputTables, methodsTable } from "./inputs.js";
import { stageSection, tendonSection } from "./stages.js";

/** The steps that were stabilised, missed equilibrium, or needed a convergence measure of the law. */
function flaggedSteps(curve: StepRecord[]): string[] {
  const steps = new Map<string, number[]>();
  for (const record of curve) {
    for (const flag of [...doubtsOf(record), ...(record.aids ?? [])])
      steps.set(flag, [...(steps.get(flag) ?? []), record.step]);
  }
  return Array.from(steps, ([flag, found]) => `${found.length > 1 ? "Steps" : "Step"} ${found.join(", ")}: ${flag}.`);
}

function result(
  { message, failure, trust, mesh, model, curve, storedSteps, version }: RunSummary,
  part: Child,
): Child[] {
  const facts = [
    `${mesh.nodes} nodes and ${mesh.elements} elements; ${model.concrete.law ?? model.concrete.model} concrete.`,
    `Loads are for the whole slab. ${curve.length} ${curve.length === 1 ? "step" : "steps"}, ${storedSteps.length} with a picture.`,
    ...flaggedSteps(curve),
    `Analysed by punchfe ${version}.`,
  ];
  return [
    element("p", {}, message),
    failure && list(failure.evidence),
    trust && element("p", {}, trust.statement),
    element("p", { class: "faint" }, part, facts.join(" ")),
    model.notes && element("p", { id: "notes" }, model.notes),
  ];
}

function comparison(panes: RunPane[], inputs: HTMLElement): HTMLElement {
  const summaries = panes.map(({ summary }) => summary);
  const facts = summaries.map(({ failure }) => new Map(failure ? pointFacts(failure) : []));
  const [a, b] = summaries.map((summary) => capacityOf(summary)?.loadKn);
  const rows = [
    ["Result", ...summaries.map((summary) => headline(summary, false).title)],
    ...(a && b ? [["Load over that of A", "1", (b / a).toFixed(3)]] : []),
    ...[...new Set(facts.flatMap((each) => [...each.keys()]))].map((label) => [
      label,
      ...facts.map((each) => each.get(label) ?? "–"),
    ]),
    ["Nodes", ...summaries.map(({ mesh }) => figure(mesh.nodes))],
  ];
  const titles = panes.map(({ title }) => title);
  return section("comparison", "Comparison", table(["", ...titles], rows), inputs);
}

export class Details {
  readonly node = element("div", { id: "details", class: "text" });
  /** The date that the printed page carries. */
  readonly dateline = element("p", { id: "dateline" });
  private readonly part = element("span");
  private readonly studs = element("div");
  /** Says so where the picture is of another step than the diagrams. */
  private readonly otherStep = element("p", { id: "other-step", class: "faint" });
  private readonly energy = element("p");
  private readonly changed = element("div");
  private readonly documentsNode = element("div");
  private documents: PageDocuments | null = null;
  private run = 0;

  constructor(
    private readonly panes: RunPane[],
    private readonly sources: RunSource[],
  ) {}

  /** The step that the summary's studs, arms and profiles are of. */
  private get reported(): StepRecord | undefined {
    const { curve, failure } = this.panes[this.run].summary;
    return failure ? curve.find(({ step }) => step === failure.step) : curve.at(-1);
  }

  describe(): void {
    const { panes, reported } = this;
    const { summary, title } = panes[this.run];
    const { model, shearhead, profiles, checks } = summary;
    const energy = energyCharts(summary.curve);
    const when = reported ? describeStep(summary, reported) : "";
    const source = `${title}, step ${reported?.step}`;
    setChildren(this.node, [
      ...(panes.length > 1 ? [comparison(panes, this.changed), this.tabs()] : []),
      section("result", "Result", ...result(summary, this.part)),
      stageSection(panes[this.run]),
      model.gauges.length > 0 &&
        section("gauge-histories", "Gauges, up to failure", charts(title, gaugeCharts(panes, model))),
      section("checks", "Code checks", ...checkTables(checks, capacityOf(summary))),
      this.studs,
      summary.tendons && tendonSection(summary.tendons, when),
      (shearhead || profiles.length > 0) && this.otherStep,
      shearhead && section("arms", `Shearhead arms. ${when}`, ...armDiagrams(shearhead, source)),
      profiles.length > 0 &&
        section("profiles", `Strains through the depth. ${when}`, charts(source, profiles.map(profileChart))),
      energy.length > 0 && section("energy", "Energy", this.energy, charts(title, energy)),
      this.documentsNode,
    ]);
    this.showStep();
    void this.fetchDocuments();
    if (panes.length > 1) void this.compareInputs();
  }

  private async compareInputs(): Promise<void> {
    const documents = await Promise.all(this.sources.map((source) => source.documents())).catch(messageOf);
    if (typeof documents === "string") return setChildren(this.changed, [element("p", {}, documents)]);
    const rows = differences(documents.map(({ values }) => values));
    const head = ["Inputs that differ", ...this.panes.map(({ title }) => title)];
    setChildren(this.changed, [rows.length > 0 ? table(head, rows) : element("p", {}, "The inputs are the same.")]);
  }

  private tabs(): HTMLElement {
    const tab = ({ title }: RunPane, run: number) => {
      const choose = () => {
        this.run = run;
        this.describe();
      };
      return button(title, choose, { "aria-pressed": String(run === this.run) });
    };
    return element(
      "div",
      { id: "runs", class: "tabs", role: "group", "aria-label": "The run described below" },
      ...this.panes.map(tab),
    );
  }

  private async fetchDocuments(): Promise<void> {
    const { run } = this;
    const documents = await this.sources[run].documents().catch(messageOf);
    if (run !== this.run || documents === this.documents) return;
    if (typeof documents === "string") {
      this.documents = null;
      return setChildren(this.documentsNode, [section("inputs", "Inputs", element("p", {}, documents))]);
    }
    this.documents = documents;
    this.dateline.textContent = documents.date;
    setChildren(this.documentsNode, [
      section("inputs", "Inputs", ...inputTables(documents), methodsTable(documents, this.panes[run].title)),
      sheetSection(documents),
    ]);
  }

  /** Brings what follows the picture to its step. */
  showStep(): void {
    const { summary, drawn, steps } = this.panes[this.run];
    const { reported } = this;
    const shown = summary.curve.find(({ step }) => step === drawn?.step) ?? reported;
    this.part.textContent = drawn ? `${meshedPart(drawn.slab.mesh.symmetry)}: ` : "";
    const energy = shown && describeEnergy(shown);
    this.energy.textContent = energy ? `Up to step ${shown.step}. ${energy}.` : "";
    const isOther = drawn && reported && shown !== reported;
    const goBack = button(`Show step ${reported?.step}`, () => steps.choose(reported?.step));
    setChildren(
      this.otherStep,
      isOther
        ? [`The diagrams below are of step ${reported.step}; the picture is of step ${drawn.step}. `, goBack]
        : [],
    );

    const studs =
      drawn && shown !== reported
        ? describeStuds(summary.model.column, drawn.slab.mesh.cables, drawn.frame.barStress, drawn.frame.barYielded)
        : summary.studs;
    const title = shown && `Shear reinforcement of the analysed part. ${describeStep(summary, shown)}`;
    setChildren(this.studs, [title && studs.length > 0 && section("stud-stresses", title, ...studTable(studs))]);
  }
}
