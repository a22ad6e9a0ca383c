// The page of a floor, and the sheet of each of its columns.
import { type CheckedColumn, caseLabel } from "../../analyses/schedule/column.js";
import { SCHEDULE_TABLE } from "../../analyses/schedule/folder.js";
import { groupedRemarks, lineTally, studsNeeded, tally } from "../../analyses/schedule/tables.js";
import type { ScheduleEntry, ScheduleResult } from "../../analyses/schedule/types.js";
import { utilisationText } from "../../design/utilisation.js";
import { sheetAnchor } from "../sheet/anchor.js";
import { sheetBody } from "../sheet/body.js";
import { digits, figureWriter, inUnits, type UnitSystem } from "../sheet/figures.js";
import { type Content, html, list, table, verdict } from "../sheet/markup.js";
import { printablePage, SHEET_SUBJECT } from "../sheet/page.js";

const SUBJECT = "Punching shear schedule";

function caseTable({ column, entries, outcomes }: CheckedColumn, units: UnitSystem): Content {
  const figure = figureWriter(units);
  const hasMoments = column.cases.some(({ model: { design } }) => (design.MEdx ?? design.MEdy) != null);
  const rows = column.cases.map((loadCase, at): Content[] => {
    const { VEd, MEdx, MEdy } = loadCase.model.design;
    const moments = hasMoments ? [MEdx, MEdy].map((moment) => (moment == null ? "–" : figure(moment, "kNm"))) : [];
    const uses = outcomes.map(({ [at]: outcome }, k) => {
      if (!outcome.applicable) return "–";
      const text = `${utilisationText(outcome.utilisation)}${outcome.passes ? "" : " ✗"}`;
      return entries[k].line === loadCase.line ? html`<b>${text}</b>` : text;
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
    html`<h2>Load cases</h2>\n<p class="lead">Utilisations; ✗ fails. The governing one is bold, and is worked below.</p>`,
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
  return printablePage(column.name, SHEET_SUBJECT, [column.cases.length > 1 && caseTable(checked, units), bodies]);
}

function entryRow(entry: ScheduleEntry, units: UnitSystem): Content[] {
  const { name, method, utilisation, passes, sheet, violations } = entry;
  const force = (kn: number | null): string => figureWriter(units)(kn ?? 0, "kN");
  const length = (value: number): string => digits(inUnits({ value, unit: "mm" }, units).value);
  return [
    html`<a href="${encodeURI(sheet ?? "")}#${sheetAnchor(method, "design")}">${name}</a>`,
    method,
    entry.case ?? `line ${entry.line}`,
    force(entry.actionKn),
    force(entry.resistanceKn),
    utilisationText(utilisation),
    [verdict(passes), violations.length > 0 && html`<div class="numbers">rules not met: ${violations.length}</div>`],
    studsNeeded(entry, length),
  ];
}

export function schedulePage(result: ScheduleResult, units: UnitSystem): string {
  const unchecked = groupedRemarks(result, ({ cause }) => (cause === null ? [] : [cause]));
  const rows = result.columns.filter(({ utilisation }) => utilisation !== null).map((entry) => entryRow(entry, units));
  const studs = `Studs needed (${units === "us" ? "in" : "mm"})`;
  const header = ["Column", "Method", "Governing case", ">VEd", ">Resistance", ">Utilisation", "Verdict", studs];
  const remarks = [
    ...result.warnings,
    ...groupedRemarks(result, ({ violations, warnings }) => [...violations, ...warnings]),
  ];
  return printablePage(result.table, SUBJECT, [
    html`<p class="result"><b>${tally(result)}</b> ${lineTally(result)}</p>\n`,
    unchecked.length > 0 && [html`<h2>Not checked</h2>\n`, list(unchecked, "warnings")],
    html`<h2>Design values, by utilisation</h2>
<p class="lead">Each verdict is for the column as the table gives it. The same rows are in <a href="${SCHEDULE_TABLE}">${SCHEDULE_TABLE}</a>.</p>\n`,
    table(header, rows),
    remarks.length > 0 && [html`<h2>Remarks</h2>\n`, list(remarks)],
  ]);
}
