// The stages that a run went through, and its tendons.
import type { TendonResult } from "../../../analyses/results/types.js";
import { figure } from "../../data/run-text.js";
import { describeStage } from "../../data/stages.js";
import { button, type Child, table } from "../dom.js";
import type { RunPane } from "../run-pane.js";
import { section } from "./heading.js";

export function stageSection({ summary, steps }: RunPane): Child {
  const rows = summary.stages?.map((stage) => {
    const { firstStep, lastStep } = stage;
    const { loadKn, deflectionMm } = summary.curve[lastStep];
    return [
      describeStage(summary, stage),
      firstStep === lastStep ? `${lastStep}` : `${firstStep} to ${lastStep}`,
      figure(loadKn),
      figure(deflectionMm),
      button("Show its end", () => steps.choose(lastStep)),
    ];
  });
  const head = ["Stage", "Steps", "Load at its end (kN)", "Deflection (mm)", ""];
  return rows && section("stages", "Stages", table(head, rows, [1, 2, 3]));
}

/** `when` names the step. */
export function tendonSection(tendons: TendonResult[], when: string): HTMLElement {
  const rows = tendons.map(({ along, offsetMm, forceKn, gainKn, verticalKn }) => [
    along,
    ...[offsetMm, forceKn, gainKn, verticalKn].map(figure),
  ]);
  const head = ["Along", "Offset (mm)", "Force (kN)", "Gain (kN)", "Lift at d/2 (kN)"];
  return section("tendon-forces", `Tendons. ${when}`, table(head, rows, [1, 2, 3, 4]));
}
