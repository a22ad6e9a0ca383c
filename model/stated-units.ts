// A table's bare numbers are not read where one of its other lines gives them another unit.
import { type GridRow, isNumeric } from "./grid.js";
import type { Section, Sections } from "./table-sections.js";
import { otherUnitIn } from "./unit-remarks.js";
import type { QuantityKind } from "./units.js";

interface Statement {
  line: number;
  unit: string;
}

function statementsIn(rows: Pick<GridRow, "line" | "cells">[], kind: QuantityKind): Statement[] {
  return rows.flatMap(({ line, cells }) => {
    const unit = cells.map((cell) => otherUnitIn(cell, kind)).find(Boolean);
    return unit ? { line, unit } : [];
  });
}

export class StatedUnits {
  private readonly remarks: GridRow[];
  private readonly sections: Section[];
  /** A remark below this line is a footnote to the whole table. */
  private readonly lastData: number;
  private readonly byColumn = new Map<string, Record<"inRemarks" | "inHeaders", Statement[]>>();

  constructor(rows: GridRow[], { sections, noData }: Sections) {
    const kinds = new Map(noData.map(({ line, kind }) => [line, kind]));
    this.remarks = rows.filter(({ line, cells }) =>
      kinds.has(line) ? kinds.get(line) !== "header" : !cells.some(isNumeric),
    );
    this.sections = sections;
    this.lastData = rows.findLast(({ cells }) => cells.some(isNumeric))?.line ?? 0;
  }

  /** `unit` is that of the row's header, which holds against a title, but not against a remark below it. */
  against(
    row: { line: number; section: Section },
    column: string,
    kind: QuantityKind,
    unit: string,
  ): Statement | undefined {
    const { inRemarks, inHeaders } = this.statements(column, kind);
    const isAbove = ({ line }: Statement): boolean => line < row.line;
    if (unit === "")
      return inRemarks.find((remark) => isAbove(remark) || remark.line > this.lastData) ?? inHeaders.find(isAbove);
    const nearest = inRemarks.findLast(isAbove);
    return nearest && nearest.line > row.section.header.rows[0].line && !otherUnitIn(`(${unit})`, kind)
      ? nearest
      : undefined;
  }

  private statements(column: string, kind: QuantityKind): Record<"inRemarks" | "inHeaders", Statement[]> {
    const known = this.byColumn.get(column);
    if (known) return known;
    // A moment beside a force in kips is hardly in kNm.
    const headers = this.sections.map(({ header: { rows, cells, columns } }) => ({
      line: rows[0].line,
      cells: cells.filter((_, k) => (kind === "moment" ? columns[k] : columns[k] === column)),
    }));
    const found = { inRemarks: statementsIn(this.remarks, kind), inHeaders: statementsIn(headers, kind) };
    this.byColumn.set(column, found);
    return found;
  }
}
