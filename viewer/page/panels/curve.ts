// The run's curve beside its picture. A click on it goes to a step.
import { curveCsv } from "../../../analyses/results/format.js";
import { type CurveKind, curveChart, curveKinds, placer } from "../../charts/curve.js";
import { button, element } from "../dom.js";
import type { RunPane } from "../run-pane.js";
import { CHOICES } from "../state.js";
import { Plot } from "./plot.js";

/** Two runs' curves are told apart by a first column. */
function curvesCsv(panes: RunPane[]): string {
  const gauges = [
    ...new Map(panes.flatMap(({ summary }) => summary.model.gauges).map((gauge) => [gauge.name, gauge])).values(),
  ];
  if (panes.length === 1) return curveCsv(panes[0].summary.curve, gauges);
  const [head, ...rows] = curveCsv(
    panes.flatMap(({ summary }) => summary.curve),
    gauges,
  )
    .trimEnd()
    .split("\n");
  const letters = panes.flatMap(({ letter, summary }) => summary.curve.map(() => letter));
  return [`run,${head}`, ...rows.map((row, at) => `${letters[at]},${row}`), ""].join("\n");
}

export class CurvePanel {
  readonly node: HTMLElement;
  private readonly plot = new Plot();
  private readonly tabs = new Map<CurveKind, HTMLElement>();
  private kind: CurveKind = "deflection";

  constructor(
    private readonly panes: RunPane[],
    choose: (kind: CurveKind) => void,
  ) {
    for (const kind of Object.keys(CHOICES.curve) as CurveKind[])
      this.tabs.set(
        kind,
        button(CHOICES.curve[kind], () => choose(kind)),
      );
    const tabs = element("div", { class: "tabs", role: "group", "aria-label": "Curve" }, ...this.tabs.values());
    const names = () => panes.map(({ summary }) => summary.name).join(" and ");
    const save = this.plot.saveButtons(
      () => `${names()}-curve`,
      () => curvesCsv(panes),
    );
    this.node = element("section", { id: "curve" }, element("div", { class: "bar" }, tabs, save), this.plot.node);
    const stored = () =>
      panes.flatMap(({ summary, steps }) =>
        summary.curve
          .filter(({ step }) => summary.storedSteps.includes(step))
          .map((record) => ({ at: placer(summary, this.kind)(record), choose: () => steps.choose(record.step) })),
      );
    this.plot.onPick(
      () => stored().map(({ at }) => at),
      (index) => stored()[index]?.choose(),
    );
  }

  show(kind: CurveKind): void {
    this.kind = kind;
    const offered = curveKinds(this.panes.map(({ summary }) => summary));
    for (const [own, tab] of this.tabs) {
      tab.setAttribute("aria-pressed", String(own === kind));
      tab.hidden = !offered.includes(own);
    }
    this.plot.set(curveChart(this.panes, kind));
  }
}
