// The design codes and mechanical models at a glance. Each value links to its place in the calculation sheet.
import type { Failure } from "../../../analyses/results/types.js";
import { NO_DESIGN_FORM } from "../../../design/method.js";
import { PROVENANCE_LEGEND } from "../../../design/provenance.js";
import type { CheckMode, CheckResult, MethodResult } from "../../../design/types.js";
import { utilisationText } from "../../../design/utilisation.js";
import { figure } from "../../data/run-text.js";
import type { PageDocuments } from "../../data/served.js";
import { sheetAnchor } from "../../sheet/anchor.js";
import { type Child, element, list, table } from "../dom.js";
import { section } from "./heading.js";

const MODES: Record<CheckMode, string> = {
  punching: "punching",
  inside: "punching, inside",
  outside: "punching, outside",
  crushing: "crushing",
  flexure: "flexure",
};

const remarks = (sentences: string[]): Child =>
  sentences.length > 0 && element("span", { class: "faint remark" }, sentences.join(" "));

function linked({ method, mean, design }: MethodResult, basis: "mean" | "design"): Child {
  const load = basis === "mean" ? mean.applicable && mean.loadKn : design.applicable && design.resistanceKn;
  return load === false
    ? "–"
    : element("a", { href: `#${sheetAnchor(method, basis)}`, title: "Show the calculation" }, figure(load));
}

/** The recalled clauses on which a value rests. */
function recalledClauses(result: MethodResult["mean" | "design"]): string[] {
  const cited = result.applicable
    ? [...result.calculation, ...(("verifications" in result && result.verifications) || [])]
    : [];
  const recalled = cited.filter(({ source, provenance = "recalled" }) => source && provenance === "recalled");
  return [...new Set(recalled.map(({ source }) => source))];
}

function titled(method: MethodResult, basis: "mean" | "design"): Child {
  const clauses = recalledClauses(method[basis]);
  const marked =
    clauses.length > 0 && element("span", { class: "faint remark recalled" }, `Recalled: ${clauses.join("; ")}`);
  return element("span", {}, method.title, marked);
}

function verdict({ design }: MethodResult): Child {
  if (!design.applicable || design.passes === null) return "–";
  const words = design.passes ? "✓ passes" : `✗ FAILS${(design.utilisation ?? 0) > 1 ? "" : " a rule"}`;
  return element(
    "span",
    { class: design.passes ? "passes" : "fails" },
    `${utilisationText(design.utilisation)} ${words}`,
  );
}

type Column = [head: string, isNumeric: boolean, cell: (method: MethodResult) => Child];

function tableOf(methods: MethodResult[], given: (Column | false)[], first: Child[][] = []): HTMLElement {
  const columns = given.filter((column) => column !== false);
  const rows = methods.map((method) => columns.map(([, , cell]) => cell(method)));
  const numeric = columns.flatMap(([, isNumeric], at) => (isNumeric ? [at] : []));
  return table(
    columns.map(([head]) => head),
    [...first, ...rows],
    numeric,
  );
}

const ratio = (load: number, { mean }: MethodResult): string =>
  mean.applicable ? (load / mean.loadKn).toFixed(2) : "–";

function meanTable({ methods, testKn }: CheckResult, failure: Failure | null): HTMLElement {
  const own = failure && [
    element("b", {}, "This analysis"),
    figure(failure.loadKn),
    MODES[failure.location ?? failure.mode],
    "",
    ...(testKn === null ? [] : [(testKn / failure.loadKn).toFixed(2)]),
    "",
  ];
  return tableOf(
    methods,
    [
      ["Method", false, (method) => titled(method, "mean")],
      ["Mean (kN)", true, (method) => linked(method, "mean")],
      ["Mode", false, ({ mean }) => (mean.applicable ? MODES[mean.mode] : "does not apply")],
      failure !== null && ["Analysis / mean", true, (method) => ratio(failure.loadKn, method)],
      testKn !== null && ["Test / mean", true, (method) => ratio(testKn, method)],
      ["Remarks", false, ({ mean }) => remarks(mean.applicable ? mean.warnings : [mean.reason])],
    ],
    own ? [own] : [],
  );
}

function designTable(checks: CheckResult): HTMLElement {
  const proposal = ({ method, reinforcement }: MethodResult): string[] => {
    const studs = reinforcement ?? (method === "ec2" ? checks.reinforcement : null);
    return studs && studs.status !== "not-needed" ? [`Studs: ${studs.message}`] : [];
  };
  const notes = (method: MethodResult): string[] =>
    method.design.applicable
      ? [...method.design.violations, ...method.design.warnings, ...proposal(method)]
      : [method.design.reason];
  return tableOf(
    checks.methods.filter(
      ({ mean, design }) => design.applicable || (mean.applicable && design.reason !== NO_DESIGN_FORM),
    ),
    [
      ["Method", false, (method) => titled(method, "design")],
      ["Design (kN)", true, (method) => linked(method, "design")],
      ["Mode", false, ({ design }) => (design.applicable ? MODES[design.mode] : "no verdict")],
      checks.actionKn !== null && ["Utilisation", false, verdict],
      ["Remarks", false, (method) => remarks(notes(method))],
    ],
  );
}

export function checkTables(checks: CheckResult, failure: Failure | null): Child[] {
  const action = checks.actionKn === null ? "" : `, for VEd = ${figure(checks.actionKn)} kN`;
  return [
    element("h3", {}, "Mean values: no safety factors, to compare with a test or the analysis"),
    element("div", { id: "mean-values", class: "stacking" }, meanTable(checks, failure)),
    element("h3", {}, `Design values${action}`),
    element("div", { id: "design-values", class: "stacking" }, designTable(checks)),
    list([...checks.notes, PROVENANCE_LEGEND]),
  ];
}

/** Narrow enough to stand beside the picture. */
export function briefChecks({ methods, actionKn }: CheckResult): HTMLElement {
  const restsOnRecall = ({ mean, design }: MethodResult): boolean => [mean, design].flatMap(recalledClauses).length > 0;
  const brief = tableOf(
    methods.filter(({ mean, design }) => mean.applicable || design.applicable),
    [
      ["Method", false, (each) => element("span", { title: each.title }, each.method, restsOnRecall(each) && " †")],
      ["Mean, kN", true, (method) => linked(method, "mean")],
      ["Design", true, (method) => linked(method, "design")],
      actionKn !== null && [`VEd ${figure(actionKn)} kN`, false, verdict],
    ],
  );
  return element("div", {}, brief, methods.some(restsOnRecall) && remarks(["† Rests on a clause that was recalled."]));
}

/** The sheet is the one piece of markup that the page takes as it is: Node wrote it, and escaped the model's words. */
export function sheetSection({ sheet, style }: PageDocuments): HTMLElement {
  const paper = element("div", { class: "paper" });
  paper.innerHTML = sheet;
  return section("sheet", "Calculation sheet", element("style", {}, style), paper);
}
