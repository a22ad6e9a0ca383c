// What the run reports for one step only: shearhead arms, studs and strain profiles.

import type { ShearheadResult, StudResult } from "../../../analyses/results/types.js";
import { describeShare } from "../../../analyses/shearhead/share.js";
import type { Chart } from "../../chart.js";
import { armCharts } from "../../charts/diagrams.js";
import { figure } from "../../data/run-text.js";
import { type Child, element, table } from "../dom.js";
import { Plot } from "./plot.js";

/** `source` names the run and the step in what is saved. */
export function charts(source: string, each: Chart[]): HTMLElement {
  const cards = each.map((chart) => {
    const plot = new Plot().set({ ...chart, title: `${source}: ${chart.title}` });
    const save = plot.saveButtons(() => `${source} ${chart.title}`);
    return element("div", {}, element("div", { class: "caption" }, element("h3", {}, chart.title), save), plot.node);
  });
  return element("div", { class: "charts" }, ...cards);
}

export function armDiagrams(shearhead: ShearheadResult, source: string): Child[] {
  const { rootMomentKnm, yielded } = shearhead;
  const summary =
    `The four arms carry ${describeShare(shearhead)}. ` +
    `The moment at an arm's root is ${figure(rootMomentKnm)} kNm. The steel there has ${yielded ? "" : "not "}yielded.`;
  return [element("p", {}, summary), charts(source, armCharts(shearhead))];
}

export function studTable(studs: StudResult[]): Child[] {
  const rows = studs
    .toSorted((a, b) => a.distanceMm - b.distanceMm)
    .map(({ at, distanceMm, stressMpa, yielded }) => [
      ...[distanceMm, ...at].map((mm) => figure(Math.round(mm))),
      figure(stressMpa),
      yielded ? "yielded" : "",
    ]);
  return [table(["From the column face (mm)", "x (mm)", "y (mm)", "Stress (MPa)", ""], rows, [0, 1, 2, 3])];
}
