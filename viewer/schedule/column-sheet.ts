// The sheet of one column of a schedule.
import { type CheckedColumn, caseLabel } from "../../analyses/schedule/column.js";
import { SCHEDULE_PAGE } from "../../analyses/schedule/file-names.js";
import { utilisationText } from "../../design/utilisation.js";
import type { Load } from "../../model/schedule/loads.js";
import { sheetBody } from "../sheet/body.js";
import { figureWriter, type UnitSystem } from "../sheet/figures.js";
import { type Content, html, list, table } from "../sheet/markup.js";
import { printablePage, SHEET_SUBJECT } from "../sheet/page.js";

/** Each converted figure beside the rows that it comes from, as they were exported. */
function sourceTable({ cases }: CheckedColumn["column"], units: UnitSystem): Content {
  const loads = cases.map(({ load }) => load).filter((load): load is Required<Load> => load.source !== undefined);
  if (loads.length === 0) return false;
  const figure = figureWriter(units);
  const rows = loads.map(({ name, VEd, MEdx = 0, MEdy = 0, source }): Content[] => [
    name,
    source.rows.map(
      ({ line, role, cells }) =>
        html`<div>${role}, line ${line}: <span class="numbers">${cells.map((cell) => cell.join(" ")).join("; ")}</span></div>`,
    ),
    figure(VEd, "kN"),
    ...[MEdx, MEdy].map((moment) => figure(moment, "kNm")),
  ]);
  const { file, rule } = loads[0].source;
  return [
    html`<h2>Forces from ${file}</h2>\n<p class="lead">${rule}. They are along the axes of c1 and c2 in the schedule.</p>`,
    table(["Load case", "As exported", ">VEd", ">MEdx", ">MEdy"], rows),
  ];
}

function caseTable({ column, entries, outcomes, governing }: CheckedColumn, units: UnitSystem): Content {
  const figure = figureWriter(units);
  const hasMoments = column.cases.some(({ model: { design } }) => (design.MEdx ?? design.MEdy) != null);
  const rows = column.cases.map((loadCase, at): Content[] => {
    const { VEd, MEdx, MEdy } = loadCase.model.design;
    const moments = hasMoments ? [MEdx, MEdy].map((moment) => (moment == null ? "–" : figure(moment, "kNm"))) : [];
    const uses = outcomes.map(({ [at]: outcome }, k) => {
      if (!outcome.applicable) return "–";
      const text = `${utilisationText(outcome.utilisation)}${outcome.passes ? "" : " ✗"}`;
      return governing.some(
        (worst) =>
          worst.loadCase === loadCase && worst.checks.methods.some(({ method }) => method === entries[k].method),
      )
        ? html`<b>${text}</b>`
        : text;
    });
    return [caseLabel(loadCase), figure(VEd ?? 0, "kN"), ...moments, ...uses];
  });
  const header = [
    "Load case",
    ">VEd",
    ...(hasMoments ? [">MEdx", ">MEdy"] : []),
    ...entries.map(({ method }) => `>${method}`),
  ];
  return [
    html`<h2>Load cases</h2>\n<p class="lead">Utilisations; ✗ fails. The governing one is bold, and is worked below. Moments are along the axes of its plan.</p>`,
    table(header, rows),
  ];
}

export function columnSheet(checked: CheckedColumn, tableName: string, units: UnitSystem): string {
  const { column, governing } = checked;
  const bodies = governing.map(({ loadCase, checks }) => [
    html`<p class="source">From ${tableName}, line ${loadCase.line}${loadCase.name && html`: load case <b>${loadCase.name}</b>`}</p>\n`,
    list([...column.remarks, ...loadCase.remarks], "warnings"),
    sheetBody(loadCase.model, checks, { units, basis: "design" }),
  ]);
  return printablePage(column.name, SHEET_SUBJECT, [
    html`<nav><a href="../${SCHEDULE_PAGE}">← ${tableName}</a></nav>\n`,
    sourceTable(column, units),
    column.cases.length > 1 && caseTable(checked, units),
    bodies,
  ]);
}
