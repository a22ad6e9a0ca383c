// Joins an analysis program's forces to the columns of a schedule, by name.
import { basename } from "node:path";
import type { InputProblem } from "../errors.js";
import { nearest } from "../fields.js";
import { ValueError } from "../numbers.js";
import { type Cells, isBlank } from "../schedule/cells.js";
import { type ForceSource, type Load, type SupportKind, withEitherSign } from "../schedule/loads.js";
import { type ForceExport, key, type Member, readExport } from "./export.js";
import { findForces } from "./find.js";
import { type ForceFormat, TERMS, termOf } from "./formats.js";
import { columnTransfers, memberName, supportTransfers, type Transfer } from "./transfer.js";

export interface ForceOptions {
  /** A CSV file or workbook of column forces or reactions, as an analysis program exports them. */
  forces?: string;
  /** A built-in format's name, a file that describes one, or what that holds. By default it is told by the headers. */
  forcesFormat?: string | ForceFormat;
  /** The worksheet of `forces` to read. */
  forcesSheet?: string;
  /** The load cases of `forces` to check, with `*` for any text. By default its combinations. */
  cases?: readonly string[];
  /** `safe` takes the largest difference that the envelopes below and above allow; by default they are refused. */
  envelopes?: "refuse" | "safe";
}

/** The least that a model takes, in kN. */
const LEAST_LOAD = 1;

const greatestForce = ({ cases }: Member): number =>
  [...cases.values()].flat().reduce((most, { values }) => Math.max(most, values[0]), Number.NEGATIVE_INFINITY);

export class Forces {
  private readonly export: ForceExport;
  /** A name such as Sn1/N1 is found by either part too. */
  private readonly byName = new Map<string, Member[]>();
  private readonly levels = new Map<Member, string>();
  private readonly used = new Set<Member>();

  constructor(
    file: string,
    private readonly options: ForceOptions,
  ) {
    const { table, format } = findForces(file, options.forcesFormat, options.forcesSheet);
    this.export = readExport(table, format, options.cases);
    for (const member of this.export.members) {
      const names = [member.name, ...member.name.split("/"), `${member.level}/${member.name}`].map(key);
      for (const name of new Set(names)) if (!this.byName.get(name)?.push(member)) this.byName.set(name, [member]);
    }
  }

  has(name: string): boolean {
    return this.byName.has(key(name));
  }

  /** `name` and `level` are the schedule's. What is wrong goes to `cells.problems`. */
  loadsOn(cells: Cells, name: string, level: string, line: number, support: SupportKind): Load[] {
    const column = cells.has("Support") ? "Support" : "Column";
    if (["edge", "corner"].includes(support.position) && !cells.has("Free side"))
      cells.refuse(
        "Free side",
        "is needed to turn exported moments: give +x, -x, +y or -y, or two of them for a corner",
      );
    const degrees = cells.number("Rotation") ?? 0;
    try {
      if (support.position.startsWith("wall") && !cells.has("Support"))
        throw new ValueError(
          "is a wall, whose reaction is not the shear round its end; give VEd, or name a Support that has just that",
        );
      const members = this.membersAt(cells, cells.has("Support") ? cells.text("Support") : name, level, support);
      const problems = members.flatMap((member): InputProblem[] => member?.problems.slice(0, 3) ?? []);
      for (const member of members) if (member) this.used.add(member);
      cells.problems.push(...problems);
      if (problems.length > 0) return [];
      const [below, above] = members;
      if (below && !cells.has("Support")) this.claim(below, level);
      const isColumn = this.export.format.rows === "columns";
      const transfers =
        isColumn || !below ? columnTransfers(below, above, this.options.envelopes === "safe") : supportTransfers(below);
      if (transfers.length === 0) throw new ValueError("has none of the load cases that are used");
      const remarks =
        isColumn && !above && !cells.has("Above")
          ? ["The forces have no column above it: it is taken as the topmost."]
          : [];
      return transfers.flatMap((transfer) => this.loadsOf(transfer, { name: "", line, remarks }, degrees, support));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      cells.refuse(column, `in ${basename(this.export.file)}, ${error.message}`);
      return [];
    }
  }

  /** What was read, and what became of every line. */
  warnings(): string[] {
    const { file, format, members, otherCases, counts } = this.export;
    const some = (names: string[]): string => names.slice(0, 20).join(", ") + (names.length > 20 ? ", …" : "");
    const others = members.filter((member) => !this.used.has(member));
    const ofOthers = others.reduce((sum, { cases }) => sum + [...cases.values()].flat().length, 0);
    const { rows, ofOtherCases, noData } = counts;
    return [
      `${basename(file)} is read as ${format.title}: ${this.rule()}. ${format.note ?? ""}`.trim(),
      `Of its ${rows + noData} lines: ${rows - ofOtherCases - ofOthers} joined to a column, ${ofOthers} of other supports, ${ofOtherCases} of other load cases, ${noData} no data.`,
      ...(others.length > 0 ? [`Not in the schedule, and not checked: ${some(others.map(memberName))}.`] : []),
      otherCases.length > 0
        ? `These load cases are not used: ${some(otherCases)}. --case chooses others.`
        : "Every load case in it is taken as a design combination.",
    ];
  }

  /** An export without storeys has one set of forces for a name that the schedule may have on every level. */
  private claim(member: Member, level: string): void {
    const earlier = this.levels.get(member) ?? level;
    this.levels.set(member, earlier);
    if (earlier !== level)
      throw new ValueError(`${member.name} is that of ${earlier} already; give each level's name under Support`);
  }

  private rule(): string {
    const { format } = this.export;
    const terms = TERMS.map((term) => `${term} = ${format[term]?.replace(/^-/, "−") ?? 0}`).join(", ");
    return format.rows === "columns" ? `${terms}, below less above, or on a footing at the column's foot` : terms;
  }

  private stackOf(name: string): Member[] {
    const stack = this.byName.get(key(name));
    if (stack) return stack;
    const names = this.export.members.slice(0, 2000).map((member) => member.name);
    throw new ValueError(
      `nothing is named "${name}"; is it "${nearest(name, names)}"? Give its name there under Support`,
    );
  }

  private find(name: string, level: string): Member {
    const stack = this.stackOf(name);
    const isNamedInFull =
      stack.length === 1 &&
      (level === "" || stack[0].level === "" || key(name) === key(`${stack[0].level}/${stack[0].name}`));
    const [member, ...others] = isNamedInFull ? stack : stack.filter((other) => key(other.level) === key(level));
    if (member && others.length === 0) return member;
    const choices = stack.slice(0, 10).map((other) => [other.level, other.name].filter(Boolean).join("/"));
    throw new ValueError(`"${name}" may be ${choices.join(" or ")}; give that Level, or the whole name under Support`);
  }

  /** The storeys of a column from the top down: as the file has them or the other way round, whichever gains load. */
  private storeys(name: string): Member[] {
    const stack = this.stackOf(name);
    if (stack.some(({ problems }) => problems.length > 0))
      throw new ValueError(
        `line ${stack.flatMap(({ problems }) => problems)[0].line} of ${name} cannot be read: ${stack.flatMap(({ problems }) => problems)[0].cause}`,
      );
    const gains = (order: Member[]): boolean =>
      order.slice(1).every((member, k) => greatestForce(member) > greatestForce(order[k]));
    const order = [stack, stack.toReversed()].find(gains);
    if (order) return order;
    throw new ValueError(
      `the order of the storeys of ${name} is not clear; name the one above under Above, or give "none"`,
    );
  }

  private membersAt(
    cells: Cells,
    name: string,
    level: string,
    { isFooting }: SupportKind,
  ): [below?: Member, above?: Member] {
    if (this.export.format.rows === "supports") return [this.find(name, level)];
    if (isFooting) return [undefined, this.storeys(name).at(-1)];
    const below = this.find(name, level);
    const given = cells.text("Above");
    if (given !== "" && isBlank(given)) return [below];
    if (given !== "")
      return [below, this.stackOf(below.name).find((other) => key(other.level) === key(given)) ?? this.find(given, "")];
    if (below.level === "")
      throw new ValueError(`the columns have no storeys; name the one above ${name} under Above, or give "none"`);
    const storeys = this.storeys(below.name);
    return [below, storeys[storeys.indexOf(below) - 1]];
  }

  private loadsOf(
    { name, values, sources, isEnvelope }: Transfer,
    common: Load,
    degrees: number,
    support: SupportKind,
  ): Load[] {
    const { file, format } = this.export;
    const [VEd, MEdx, MEdy] = values.map((value) => Number(value.toFixed(6)));
    const isLowerBound = isEnvelope && /\(min V/.test(name);
    if (VEd < LEAST_LOAD && !isLowerBound) {
      throw new ValueError(
        `${name} on line ${sources[0].forces.row.line} gives VEd = ${Number(VEd.toFixed(1))} kN, which is no downward load; check the format's signs, or choose other cases with --case`,
      );
    }
    const angle = format.axes === "column" ? 0 : (degrees * Math.PI) / 180;
    const rows = sources.map(({ role, forces: { row } }): ForceSource["rows"][number] => ({
      line: row.line,
      role,
      cells: ["station", ...TERMS]
        .filter((column) => row.headers[column] !== "")
        .map((column) => [row.headers[column], row.cells[column]]),
    }));
    const rule = this.rule() + (angle === 0 ? "" : `; then turned into the column's axes, at ${degrees}°`);
    const remarks = [
      ...common.remarks,
      ...(isEnvelope ? ["An envelope's values need not occur together: every pairing of its bounds is checked."] : []),
    ];
    if (VEd < LEAST_LOAD) remarks.push("An envelope allows uplift, which is not checked.");
    const load = {
      ...common,
      name,
      remarks,
      VEd: Math.max(VEd, LEAST_LOAD),
      MEdx,
      MEdy,
      source: { file: basename(file), rows, rule },
    };
    const unsigned = (["MEdx", "MEdy"] as const).filter((term) => termOf(format[term] ?? "").sign === 0);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const along = (value: number): number => Number(value.toFixed(6)) + 0;
    return withEitherSign(load, support.isSymmetric && angle === 0 ? [] : unsigned).map(
      ({ MEdx: x = 0, MEdy: y = 0, ...rest }) => ({
        ...rest,
        ...(format.MEdx || format.MEdy ? { MEdx: along(x * cos + y * sin), MEdy: along(y * cos - x * sin) } : {}),
      }),
    );
  }
}
