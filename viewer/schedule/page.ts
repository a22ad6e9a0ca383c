// The page of a floor.
import { SCHEDULE_TABLE } from "../../analyses/schedule/file-names.js";
import { groupedRemarks, lineTally, studsNeeded, tally } from "../../analyses/schedule/tables.js";
import type { ScheduleEntry, ScheduleResult } from "../../analyses/schedule/types.js";
import { utilisationText } from "../../design/utilisation.js";
import { sheetAnchor } from "../sheet/anchor.js";
import { digits, figureWriter, inUnits, type UnitSystem } from "../sheet/figures.js";
import { type Content, html, list, Markup, table, verdict } from "../sheet/markup.js";
import { printablePage } from "../sheet/page.js";
import { orderSection, typeAnchor } from "../studs/order.js";
import { floorPlans, PLAN_STYLE } from "./floor-plan.js";

const SUBJECT = "Punching shear schedule";

function entryRow(entry: ScheduleEntry, units: UnitSystem): Content[] {
  const { name, method, utilisation, passes, sheet, violations, studType } = entry;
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
    [studType && html`<a href="#${typeAnchor(studType)}">${studType}</a>: `, studsNeeded(entry, length)],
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
    html`<style>${new Markup(PLAN_STYLE)}</style>\n`,
    html`<p class="result"><b>${tally(result)}</b> ${lineTally(result)}</p>\n`,
    unchecked.length > 0 && [html`<h2>Not checked, or no verdict</h2>\n`, list(unchecked, "warnings")],
    floorPlans(result),
    html`<h2>Design values, by utilisation</h2>
<p class="lead">Each verdict is for the column as the table gives it. The same rows are in <a href="${SCHEDULE_TABLE}">${SCHEDULE_TABLE}</a>.</p>\n`,
    table(header, rows),
    remarks.length > 0 && [html`<h2>Remarks</h2>\n`, list(remarks)],
    result.order && orderSection(result.order),
  ]);
}
