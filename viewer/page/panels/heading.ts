// The top of a page: its name, its verdict and its warnings.
import type { RunSummary } from "../../../analyses/results/format.js";
import { type Headline, headline } from "../../data/run-text.js";
import { type Child, element, list } from "../dom.js";
import type { RunPane } from "../run-pane.js";

export function setTitle(name: string): void {
  document.title = `${name} · punchfe`;
}

export function banner(name: string, { tone, title, detail }: Headline): HTMLElement {
  const verdict = [element("strong", {}, title), element("span", { class: "faint" }, detail)];
  return element(
    "div",
    { class: "banner" },
    element("h1", { title: name }, name),
    element("div", { class: `headline ${tone}`, role: "status" }, ...verdict),
  );
}

/** `sections` are ids and their labels. */
export function navigation(warnings: number, sections: Record<string, string | false>): HTMLElement {
  return element(
    "nav",
    {},
    warnings > 0 &&
      element("a", { href: "#warnings", class: "warning" }, `${warnings} warning${warnings > 1 ? "s" : ""}`),
    ...Object.entries(sections).map(([id, label]) => label && element("a", { href: `#${id}` }, label)),
  );
}

export const section = (id: string, title: string, ...content: Child[]): HTMLElement =>
  element("section", { id }, element("h2", {}, title), ...content);

export const warningsSection = (warnings: string[]): Child =>
  warnings.length > 0 && section("warnings", "Warnings", list(warnings));

const ownWarnings = ({ warnings, model }: RunSummary): string[] => [...new Set([...warnings, ...model.warnings])];

export const warningsOf = (panes: RunPane[]): string[] =>
  panes.flatMap(({ summary, letter }) =>
    ownWarnings(summary).map((warning) => (letter ? `${letter}: ${warning}` : warning)),
  );

export function heading(panes: RunPane[], live: boolean): HTMLElement[] {
  const alone = panes.length === 1;
  return [
    ...panes.map(({ title, summary }) => banner(title, headline(summary, live))),
    navigation(warningsOf(panes).length, {
      comparison: !alone && "Comparison",
      result: alone && "Result",
      stages: alone && panes[0].summary.stages !== undefined && "Stages",
      checks: "Code checks",
      arms: alone && panes[0].summary.shearhead !== null && "Arms",
      inputs: alone && "Inputs",
    }),
  ];
}
