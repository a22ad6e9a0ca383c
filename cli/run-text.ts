// A run's result as the terminal shows it: one screen, or with `verbose` its evidence and every footnote too.
import { ELASTIC_LOAD_KN } from "../analyses/engine-types.js";
import type { RunSummary } from "../analyses/results/format.js";
import type { CurvePoint, Failure } from "../analyses/results/types.js";
import { describeShare } from "../analyses/shearhead/share.js";
import type { CheckResult } from "../design/types.js";
import { figure, placeOf, pointFacts } from "../viewer/data/run-text.js";
import { checkTableLines, formatCheckTable } from "./check-table.js";
import { textPlot } from "./text-plot.js";

type Fact = [label: string, text: string];

export interface TextOptions {
  verbose: boolean;
  /** Of the terminal, in characters. */
  width: number;
}

const LABEL_WIDTH = 16;
/** One screen has no room for these codes. */
const VERBOSE_ONLY = ["tr060", "csa-a23.3", "as3600"];
/** One screen has room for this many warnings; the rest are counted. */
const MOST_WARNINGS = 4;

/** Explains the terms that summaries stored by release 0.1.0 use. */
const GLOSSARY: [RegExp, string][] = [
  [/thickening/, "Thickening is the growth of the slab's depth at one place: the opening of the shear crack."],
  [/propped/, "Propped means that a collapse was stabilised to find equilibrium; such a load is an upper bound."],
];

const firstSentence = (text: string): string =>
  text.split(/(?<!\b(?:al|eq|e\.g|i\.e))\. (?=[^a-z\d])/)[0].replace(/\.?$/, ".");

/** `text` after `lead`, with its later lines indented as far. */
function wrap(lead: string, text: string, width: number): string[] {
  const room = Math.max(20, width - lead.length);
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, "g")) ?? [""];
  return lines.map((line, at) => (at === 0 ? lead : " ".repeat(lead.length)) + line);
}

function describePoint(point: CurvePoint | null): string {
  return point ? `${point.loadKn.toFixed(0)} kN at ${point.deflectionMm.toFixed(1)} mm` : "not reached";
}

function howItFails(failure: Failure): string {
  if (failure.residualKn !== undefined) return "as it cracks, without warning,";
  return failure.mode === "punching" ? "by punching" : "in flexure";
}

function headline({ name, failure, status, curve, message }: RunSummary): string[] {
  if (failure?.driftRatio !== undefined) {
    const drift = `${(100 * failure.driftRatio).toFixed(2)} %`;
    const place = placeOf(failure).replace(/^ /, ", ");
    return [
      `${name} fails ${howItFails(failure)} at a drift of ${drift} under ${failure.loadKn.toFixed(0)} kN${place}`,
    ];
  }
  if (failure)
    return [
      `${name} fails ${howItFails(failure)} at ${failure.loadKn.toFixed(0)} kN${placeOf(failure).replace(/^ /, ", ")}`,
    ];
  if (status !== "elastic") return [`${name}: no failure load was found`, message];
  const deflection = curve.at(-1)?.deflectionMm.toPrecision(4);
  return [`${name} deflects ${deflection} mm under ${ELASTIC_LOAD_KN} kN (elastic run: no failure load)`];
}

function resultFacts({ failure, firstLoss, residual, status, curve, model }: RunSummary): Fact[] {
  const point = failure ?? (status === "elastic" ? curve.at(-1) : undefined);
  if (!point) return [];
  const figures = pointFacts(point)
    .filter(([label]) => failure || label !== "Deflection")
    .map(([label, text]) => `${label.toLowerCase()} ${text}`);
  const facts: Fact[] = [[failure ? "At failure" : "At that load", figures.join("; ")]];
  if (failure?.residualKn !== undefined) facts.push(["Afterwards", `the bars carry ${figure(failure.residualKn)} kN`]);
  if (failure && firstLoss && firstLoss.step < failure.step)
    facts.push(["First loss", `${describePoint(firstLoss)}, then regained`]);
  if (residual !== undefined && model.solver.stopAt === "residual") facts.push(["Residual", describePoint(residual)]);
  if (failure?.peakMomentKnm !== undefined) facts.push(["Peak moment", `${figure(failure.peakMomentKnm)} kNm`]);
  const measured = model.measured?.loadKn;
  if (failure && measured && failure.driftRatio === undefined) {
    facts.push(["Measured", `${measured.toFixed(0)} kN; test/predicted ${(measured / failure.loadKn).toFixed(2)}`]);
  }
  return facts;
}

function stagedFacts({ stages, tendons }: RunSummary): Fact[] {
  const facts: Fact[] = [];
  const story = stages?.flatMap(({ title, installs }) => [...installs.map((part) => `${part} acts`), title]);
  if (story) facts.push(["Stages", story.join("; ")]);
  if (tendons) {
    const most = tendons.reduce((a, b) => (b.gainKn > a.gainKn ? b : a));
    const lift = tendons.reduce((sum, { verticalKn }) => sum + verticalKn, 0);
    const gain = `the largest gain is ${figure(most.gainKn)} kN, to ${figure(most.forceKn)} kN`;
    facts.push(["Tendons", `${gain}; they lift ${figure(lift)} kN at d/2 from the column`]);
  }
  return facts;
}

function steelFacts({ shearhead, studs }: RunSummary): Fact[] {
  const facts: Fact[] = [];
  if (shearhead) {
    const { rootMomentKnm, yielded } = shearhead;
    const share = `the arms carry ${describeShare(shearhead)}`;
    facts.push([
      "Shearhead",
      `${share}; root moment ${rootMomentKnm.toFixed(1)} kNm; ${yielded ? "yielded" : "elastic"}`,
    ]);
  }
  if (studs.length > 0) {
    const worst = studs.reduce((a, b) => (b.stressMpa > a.stressMpa ? b : a));
    const place = `${worst.distanceMm.toFixed(0)} mm from the column face`;
    const yielded = `${((100 * studs.filter((stud) => stud.yielded).length) / studs.length).toFixed(0)} % have yielded`;
    facts.push(["Studs", `largest stress ${worst.stressMpa.toFixed(0)} MPa, ${place}; ${yielded}`]);
  }
  return facts;
}

function analysisFact({ mesh, solver, curve, model }: RunSummary): Fact {
  const steps = `${curve.length} ${curve.length === 1 ? "step" : "steps"}`;
  const size = `${mesh.nodes.toLocaleString("en")} nodes`;
  return [
    "Analysis",
    `${model.concrete.law ?? model.concrete.model} concrete, ${size}, ${steps}, ${solver?.backend} solver`,
  ];
}

function energyFacts({ failure, curve }: RunSummary): Fact[] {
  const energy = failure && curve[failure.step]?.energyJ;
  if (!energy) return [];
  const { work, stored, dissipated, artificial } = energy;
  const parts = {
    stored,
    dissipated,
    "artificial inertia": artificial,
    unaccounted: work - stored - dissipated - artificial,
  };
  const shares = Object.entries(parts).map(([name, joules]) => `${name} ${((100 * joules) / work).toFixed(1)} %`);
  return [["Work at failure", `${figure(work)} J: ${shares.join(", ")}`]];
}

function footnotes(summary: RunSummary): Fact[] {
  const { failure, status, firstCrack, firstYield } = summary;
  if (status === "elastic") return [];
  const evidence = failure?.evidence ?? [];
  const terms = GLOSSARY.filter(([term]) => term.test(evidence.join(" "))).map(([, meaning]) => meaning);
  return [
    ...(failure ? steelFacts(summary) : []),
    ["First cracking", describePoint(firstCrack)],
    ["First yield", describePoint(firstYield)],
    ...energyFacts(summary),
    ...[...evidence, ...terms].map((sentence, index): Fact => [index === 0 ? "Evidence" : "", sentence]),
  ];
}

function warningLines(warnings: string[], { verbose, width }: TextOptions): string[] {
  const shown = verbose ? warnings : warnings.slice(0, MOST_WARNINGS).map(firstSentence);
  const rest = warnings.length - shown.length;
  return [
    ...shown.flatMap((warning) => wrap("Warning: ", warning, width)),
    ...(rest > 0 ? [`${rest} more ${rest === 1 ? "warning" : "warnings"}: see --verbose.`] : []),
  ];
}

/** A star stands for remarks that are left to `--verbose`. */
function briefChecks(checks: CheckResult): string[] {
  const remarked = checks.methods.filter(({ mean, design }) =>
    [mean, design].some((value) => value.applicable && value.warnings.length > 0),
  );
  const isRemarked = (line: string): boolean => remarked.some(({ method }) => line.startsWith(`${method} `));
  const lines = checkTableLines({
    ...checks,
    methods: checks.methods.filter(({ method }) => !VERBOSE_ONLY.includes(method)),
  });
  return lines.length > 1 ? lines.map((line) => `${isRemarked(line) ? "*" : " "} ${line}`) : [];
}

/** `folder` is where the results are. */
export function runText(summary: RunSummary, folder: string, options: TextOptions): string {
  const { verbose, width } = options;
  const { failure, status, trust, checks, warnings, curve } = summary;
  const facts = [
    ...resultFacts(summary),
    ...stagedFacts(summary),
    ...(verbose ? footnotes(summary) : []),
    analysisFact(summary),
  ];
  if (failure && trust) facts.push(["Trust", verbose ? trust.statement : firstSentence(trust.statement)]);
  const more = "Add --resume --verbose for the evidence, the curve and the remarks (*).";
  const blocks = [
    [
      ...headline(summary).flatMap((line) => wrap("", line, width)),
      ...facts.flatMap(([label, text]) =>
        wrap(`  ${label.padEnd(verbose ? LABEL_WIDTH : LABEL_WIDTH - 3)}`, text, width),
      ),
    ],
    verbose && status !== "elastic" ? textPlot(curve, failure).map((line) => `  ${line}`) : [],
    warningLines(warnings, options),
    verbose ? [formatCheckTable(checks)] : briefChecks(checks),
    [`Results are in ${folder}. See them with: punchfe view ${folder}`, ...(verbose ? [] : [more])],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
