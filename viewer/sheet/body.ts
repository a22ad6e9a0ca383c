// The calculation sheet of one connection. Design and mean values each have a part of their own.
import type { Basis } from "../../design/connection.js";
import { METHODS } from "../../design/methods.js";
import { studDetail } from "../../design/studs/detail.js";
import { betweenCovers } from "../../design/studs/heights.js";
import type { TypeProposal } from "../../design/studs/order.js";
import type {
  CalculationLine,
  CheckMode,
  CheckResult,
  DesignResistance,
  MeanResistance,
  MethodResult,
  Plan,
  ReinforcementDesign,
} from "../../design/types.js";
import { utilisationText } from "../../design/utilisation.js";
import { withLaterKeys } from "../../model/later-keys.js";
import type { Model } from "../../model/types.js";
import { detailFigures, railPositions } from "../studs/svg.js";
import { sheetAnchor } from "./anchor.js";
import { calculationTable, verificationTable } from "./calculation.js";
import { type FigureWriter, figureWriter, type UnitSystem } from "./figures.js";
import { basisRows, geometryRows, inputTable, studsText } from "./inputs.js";
import { type Content, html, list, type Markup, table, verdict } from "./markup.js";
import { planFigure } from "./plan.js";

export const SHEET_BASES = ["design", "mean", "both"] as const;

export interface SheetContent {
  /** `si` by default. */
  units?: UnitSystem;
  /** By default `design` if there is a V_Ed to verify, and otherwise `both`. */
  basis?: (typeof SHEET_BASES)[number];
}

/** A method's results as far as a sheet prints them. */
export type SheetMethod = Omit<MethodResult, "mean"> & Partial<Pick<MethodResult, "mean">>;
export type SheetChecks = Pick<CheckResult, "actionKn" | "testKn" | "plan" | "reinforcement" | "notes"> & {
  methods: SheetMethod[];
};

interface Context {
  model: Model;
  checks: SheetChecks;
  units: UnitSystem;
  figure: FigureWriter;
}

const MODES: Record<CheckMode, string> = {
  punching: "punching",
  inside: "punching within the reinforced zone",
  outside: "punching beyond the reinforced zone",
  crushing: "crushing at the column",
  flexure: "flexure",
};

const STUD_VERDICTS = { "not-needed": "none needed", designed: "proposed below", impossible: "none will do" };

const linkTo = ({ method, title }: SheetMethod, basis: Basis): Markup =>
  html`<a href="#${sheetAnchor(method, basis)}">${title}</a>`;

/** Older results have a proposal for `ec2` only, and keep it apart. */
const proposalOf = ({ method, reinforcement }: SheetMethod, checks: SheetChecks): ReinforcementDesign | null =>
  reinforcement ?? (method === "ec2" ? checks.reinforcement : null);

function planOf(
  { perimeters = [] }: MeanResistance | DesignResistance,
  plan: Plan | undefined,
  units: UnitSystem,
  legsName?: string,
): Content {
  return plan && perimeters.length > 0 && planFigure(plan, perimeters, units, legsName);
}

function designWorking(design: DesignResistance, { units, figure }: Context, above: CalculationLine[] = []): Content {
  const { calculation, verifications = [], resistanceKn, utilisation, passes, violations, warnings, mode } = design;
  const resistance = figure(resistanceKn, "kN");
  const action = figure((utilisation ?? 0) * resistanceKn, "kN");
  const broken = violations.length > 0 && ", and a rule of the code is not met";
  const use =
    utilisation !== null &&
    html` Utilisation ${action} / ${resistance} = ${utilisationText(utilisation)}${broken}: ${verdict(passes)}.`;
  return [
    calculationTable(calculation, units, above),
    verifications.length > 0 && verificationTable(verifications, calculation, units),
    html`<p class="result">Design resistance <b>${resistance}</b>, by ${MODES[mode]}.${use}</p>\n`,
    list([...violations, ...warnings], "warnings"),
  ];
}

/** A floor's type brings the marks of its order list. */
function studDrawings(proposal: ReinforcementDesign | TypeProposal, model: Model): Content {
  const studs = proposal.shearReinforcement;
  if (!studs) return false;
  const detail = "studType" in proposal ? proposal.studType : studDetail(model, { ...betweenCovers(model), ...studs });
  return [detailFigures(detail), railPositions(detail)];
}

function proposalSection(method: SheetMethod & { design: DesignResistance }, context: Context): Content {
  const { title, design } = method;
  const proposal = proposalOf(method, context.checks);
  if (!proposal || proposal.status === "not-needed") return false;
  const { checks, units, figure } = context;
  const { message, shearReinforcement: studs, calculation, check, legs = [] } = proposal;
  return [
    html`<h4>Shear reinforcement to ${title}</h4>\n<p>${message}</p>\n`,
    studs &&
      html`<p class="result">Proposal: ${studsText(studs, units)}; f<sub>ywk</sub> = ${figure(studs.fy, "MPa")}.</p>\n`,
    studDrawings(proposal, context.model),
    calculationTable(calculation, units, design.calculation),
    check && [
      html`<h4>Check with the proposed studs</h4>\n`,
      planOf(check, checks.plan && { ...checks.plan, legs }, units, "proposed studs"),
      designWorking(check, context, design.calculation),
    ],
  ];
}

/** A code that withholds its verdict stands in the table too, lest a reader take silence for a pass. */
const withheldRows = (methods: SheetMethod[]): Content[][] =>
  methods
    .filter(({ method, design }) => !design.applicable && method !== "mc2010-iv" && METHODS[method].code)
    .map((method) => [linkTo(method, "design"), "–", "–", "–", html`<b>no verdict</b>`, "–"]);

function notApplicable(methods: SheetMethod[], basis: Basis): Content {
  const reasons = methods.flatMap((method) => {
    const result = method[basis];
    return result?.applicable === false
      ? html`<span id="${sheetAnchor(method.method, basis)}">${method.title}</span>: ${result.reason}`
      : [];
  });
  return reasons.length > 0 && [html`<p class="lead">No ${basis} value from:</p>`, list(reasons)];
}

function designPart(context: Context): Markup {
  const { model, checks, units, figure } = context;
  const methods = checks.methods.flatMap((method) =>
    method.design.applicable ? { ...method, design: method.design } : [],
  );
  const summary = methods.map((method): Content[] => {
    const { resistanceKn, mode, utilisation, passes, violations } = method.design;
    const proposal = proposalOf(method, checks);
    return [
      linkTo(method, "design"),
      figure(resistanceKn, "kN"),
      MODES[mode],
      utilisationText(utilisation),
      [verdict(passes), violations.length > 0 && html`<div class="numbers">rules not met: ${violations.length}</div>`],
      proposal ? STUD_VERDICTS[proposal.status] : "–",
    ];
  });
  summary.push(...withheldRows(checks.methods));
  const sections = methods.map((method) => [
    html`<h3 id="${sheetAnchor(method.method, "design")}">${method.title}: design value</h3>\n`,
    planOf(method.design, checks.plan, units),
    designWorking(method.design, context),
    proposalSection(method, context),
  ]);
  return html`<section class="design"><h2>Design values</h2>
<p class="lead">From characteristic strengths and each code's safety factors.</p>
${inputTable(basisRows(model, "design", units))}
${summary.length > 0 && table(["Method", ">Resistance", "Governed by", ">Utilisation", "Verdict", "Studs"], summary)}
${list(checks.notes)}${notApplicable(checks.methods, "design")}${sections}</section>\n`;
}

function meanPart({ model, checks, units, figure }: Context): Markup {
  const methods = checks.methods.flatMap((method) => (method.mean?.applicable ? { ...method, mean: method.mean } : []));
  const { testKn } = checks;
  const summary = methods.map((method): Content[] => {
    const { loadKn, mode } = method.mean;
    return [
      linkTo(method, "mean"),
      figure(loadKn, "kN"),
      MODES[mode],
      ...(testKn === null ? [] : [(testKn / loadKn).toFixed(2)]),
    ];
  });
  const sections = methods.map(({ method, title, mean }) => [
    html`<h3 id="${sheetAnchor(method, "mean")}">${title}: mean value</h3>\n`,
    planOf(mean, checks.plan, units),
    calculationTable(mean.calculation, units),
    html`<p class="result">Mean failure load <b>${figure(mean.loadKn, "kN")}</b>, by ${MODES[mean.mode]}. Not for design.</p>\n`,
    list(mean.warnings, "warnings"),
  ]);
  const header = ["Method", ">Failure load", "Governed by", ...(testKn === null ? [] : [">Test / predicted"])];
  return html`<section class="mean"><h2>Mean values: not for design</h2>
<p class="lead">From mean strengths with every safety factor 1, to compare with a test or an analysis.</p>
${inputTable(basisRows(model, "mean", units))}
${summary.length > 0 && table(header, summary)}${notApplicable(checks.methods, "mean")}${sections}</section>\n`;
}

export function connectionSection(model: Model, units: UnitSystem): Markup {
  return html`<h2>Connection</h2>
${model.notes && html`<p>${model.notes}</p>`}${inputTable(geometryRows(model, units))}${list(model.warnings, "warnings")}`;
}

/** The sheet without its page: style it with `SHEET_STYLE`. It takes the model and checks of a stored result too. */
export function sheetBody(stored: Model, checks: SheetChecks, content: SheetContent = {}): Markup {
  const verifies =
    checks.actionKn !== null &&
    (checks.methods.some(({ design }) => design.applicable) || withheldRows(checks.methods).length > 0);
  const { units = "si", basis = verifies ? "design" : "both" } = content;
  const context: Context = { model: withLaterKeys(stored), checks, units, figure: figureWriter(units) };
  return html`<div class="sheet">${connectionSection(context.model, units)}
${basis !== "mean" && designPart(context)}${basis !== "design" && meanPart(context)}</div>\n`;
}
