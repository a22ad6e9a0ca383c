// The page's tables, from the rows of its CSV files.
import { markdownTable } from "../pages.js";
import { largestReversal, spread } from "./measures.js";
import type { Row } from "./rows.js";

const COARSE_TO_FINE = ["draft", "standard", "fine", "reference", "own"];

function tableOfWhatRan(header: string[], rows: string[][]): string {
  const filled = (cells: string[]): string[] => cells.filter((_, column) => rows.some((row) => row[column]));
  return markdownTable(filled(header), rows.map(filled));
}

function finest(rows: Row[], law: Row["law"]): Row | undefined {
  const rank = ({ mesh }: Row): number => COARSE_TO_FINE.indexOf(mesh);
  return rows.filter((row) => row.law === law).sort((a, b) => rank(b) - rank(a))[0];
}

const atDraft = (rows: Row[], law: Row["law"]): Row | undefined =>
  rows.find((row) => row.law === law && row.mesh === "draft");

/** Each finding is judged at `draft`, and on the finest mesh that it has been run on. */
export function findingsSection(rows: Row[]): string {
  const findings = [...new Set(rows.map(({ paper }) => paper))].flatMap((paper) => {
    const runs = rows.filter((row) => row.paper === paper);
    const judged = finest(runs, "eder2010");
    return judged ? [{ judged, draft: atDraft(runs, "eder2010"), byDefault: finest(runs, "default") }] : [];
  });
  const verdict = (row?: Row): string => (row ? `${row.ours} ${row.reproduced === "true" ? "✓" : "✗"}` : "");
  const cells = findings.map(({ judged, draft, byDefault }) => [
    `[${judged.paper}](images/${judged.part}-curves.svg)`,
    verdict(draft),
    judged === draft ? "" : verdict(judged),
    byDefault?.ours === "no result" ? "" : verdict(byDefault),
  ]);
  const revisions = [...new Set(rows.map((row) => row.solver_revision))].sort().join(" or ");
  const count = (judged: Row[]): number => judged.filter(({ reproduced }) => reproduced === "true").length;
  const onCoarsest = count(findings.map(({ draft, judged }) => draft ?? judged));
  const onFinest = count(findings.map(({ judged }) => judged));
  const table = tableOfWhatRan(["The paper found", "`draft`", "Finer", "Default law"], cells);
  const verdicts = `${onCoarsest} of the ${findings.length} findings are reproduced (✓) at \`draft\`, and ${onFinest} on the finer mesh`;
  return `**${verdicts}**, with solver revision ${revisions}. The mesh study counts in both.\n\n${table}`;
}

const loadCell = (row?: Row): string =>
  row ? `${row.load_kn}${row.result === "punching" ? "" : ` (${row.result})`}` : "";

/** The slab, its part and case, and its loads in the test and in the paper. */
const SLABS = [
  ["S1", "s1-shearhead", "S1", "614", "642"],
  ["S1 with a shearhead", "s1-shearhead", "S1 with a shearhead", "", "800"],
  ["H1", "h1", "base", "453", "432"],
  ["H1, arms cut", "h1", "arms cut at the gusset", "", "255"],
  ["BN1", "corley-hawkins", "BN1", "266", "258"],
  ["BH2", "corley-hawkins", "BH2", "301", "313"],
  ["BH3", "corley-hawkins", "BH3", "402", "405"],
];

export function slabsSection(cases: Row[], fits: Row[]): string {
  const cells = SLABS.map(([slab, part, name, test, paper]) => {
    const runs = cases.filter((row) => row.part === part && row.case === name);
    const fit = fits.find((row) => row.slab === slab && row.mesh === "draft");
    const fitted = fit ? `${loadCell(fit)}${fit.role === "predicted" ? "" : ` (β ${fit.beta}, ${fit.role})`}` : "";
    const standard = runs.find(({ law, mesh }) => law === "eder2010" && mesh === "standard");
    const withPapersBeta = [atDraft(runs, "eder2010"), standard].map(loadCell);
    return [slab, test, paper, ...withPapersBeta, fitted, loadCell(atDraft(runs, "default"))];
  });
  return tableOfWhatRan(["kN", "Test", "Paper", "The paper's β", "At `standard`", "Our β", "Default law"], cells);
}

export function steadinessSection(cases: Row[]): string {
  const own = cases.filter(({ law }) => law === "eder2010");
  const runsOf = (part: string, mesh: string): Row[] => own.filter((row) => row.part === part && row.mesh === mesh);
  const percent = (measure: (loads: number[]) => number, runs: Row[]): string =>
    runs.length > 0 ? `${(100 * measure(runs.map((row) => Number.parseFloat(row.load_kn)))).toFixed(1)} %` : "";
  const meshes = COARSE_TO_FINE.filter((mesh) => runsOf("s1-beta", mesh).length > 0);
  const cells = meshes.map((mesh) => [
    `\`${mesh}\``,
    ...runsOf("s1-beta", mesh).map(loadCell),
    percent(largestReversal, runsOf("s1-beta", mesh)),
    percent(spread, runsOf("s1-steadiness", mesh)),
  ]);
  const betas = runsOf("s1-beta", meshes[0]).map((row) => row.case.replace("beta = ", ""));
  return tableOfWhatRan(["β", ...betas, "Largest reversal", "Range for fc ± 0.4 %"], cells);
}
