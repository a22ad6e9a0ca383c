// One method on a whole connection: at every section that a drop or a capital gives, and on every perimeter that
// the free edges allow. The least resistance governs, so it does not jump where one takes over from another.
import { uncountedKeys, whyNoVerdict } from "../model/features.js";
import { clearance } from "../model/outline.js";
import { headDepth } from "../model/plan.js";
import type { ColumnHead, Outline, Pair, ShearReinforcement } from "../model/types.js";
import type { Connection } from "./connection.js";
import { checkModulus, describeInputs, objectionTo } from "./inputs.js";
import { checkIntegrity } from "./integrity.js";
import { type Method, NO_STRENGTH } from "./method.js";
import { inPlaneStress } from "./prestress.js";
import { isOnSoil, OFF_THE_PAD, roomOnPad } from "./relief.js";
import { ROUND_OFF, type Verdict } from "./verdict.js";
import { Worksheet } from "./worksheet.js";

export interface Outcome {
  verdict: Verdict;
  /** One for each section; the governing one is the last. */
  sheets: Worksheet[];
}

export const governingSheet = ({ sheets }: Outcome): Worksheet => sheets[sheets.length - 1];

export function onPerimeter(connection: Connection, method: Method, part = ""): Outcome | string {
  if (roomOnPad(connection) < connection.d / 2) return OFF_THE_PAD;
  const sheet = new Worksheet(part, method.reading);
  describeInputs(connection, sheet, method);
  checkModulus(connection, sheet);
  const verdict = method.run(connection, sheet);
  if (typeof verdict === "string") return verdict;
  // A load under 1 N is round-off, left where openings remove the whole perimeter.
  if (!(verdict.load > 1)) return NO_STRENGTH;
  checkIntegrity(connection, sheet, method.integrity);
  sheet.step("Resistance");
  sheet.derive(connection.basis === "mean" ? "VR" : "VRd", "kN", verdict.equation);
  return { verdict, sheets: [sheet] };
}

const isWeaker = (a: Outcome, b: Outcome): boolean => a.verdict.load < b.verdict.load * (1 - ROUND_OFF);

/** The weakest of several outcomes; or the first reason why there is none. */
function least(outcomes: (Outcome | string)[], merge: (weakest: Outcome, all: Outcome[]) => Outcome): Outcome | string {
  const all: Outcome[] = [];
  for (const outcome of outcomes) {
    if (typeof outcome === "string") return outcome;
    all.push(outcome);
  }
  return merge(
    all.reduce((a, b) => (isWeaker(b, a) ? b : a)),
    all,
  );
}

/** A perimeter may run to both free edges, to either, or to none. */
function onSection(connection: Connection, method: Method, part = ""): Outcome | string {
  const [toX, toY] = connection.edges.map((free) => (free && !connection.wall ? [true, false] : [free]));
  const choices = toX.flatMap((x) => toY.map((y): Connection => ({ ...connection, edges: [x, y] })));
  return least(
    choices.map((choice) => onPerimeter(choice, method, part)),
    (weakest, [open]) => {
      if (weakest === open) return open;
      const sheet = governingSheet(weakest);
      sheet.warnings.push("A perimeter that does not run to every free edge governs.");
      sheet.adoptBrokenRules(governingSheet(open));
      return weakest;
    },
  );
}

/** What lies within 45° of the column's faces. */
function withinCone(column: Outline, { shape, size, depth }: ColumnHead): Outline {
  const faces = shape === "circle" ? [0, 1].map(() => Math.min(...column.size)) : column.size;
  return { shape, size: size.map((side, axis) => Math.min(side, faces[axis] + 2 * depth)) as Pair };
}

/** EN 1992-1-1:2004, (6.34) and (6.35): a circle stands for a rectangular head that projects less than 2 hH. */
function asThickening({ column }: Connection["model"], head: ColumnHead): Outline {
  const isSmall = head.size.every((side, axis) => (side - column.size[axis]) / 2 < 2 * head.depth);
  if (!isSmall || head.shape === "circle" || column.position !== "interior") return head;
  const radius = Math.min(0.56 * Math.sqrt(head.size[0] * head.size[1]), 0.69 * Math.min(...head.size));
  return { shape: "circle", size: [2 * radius, 2 * radius] };
}

/** The rings that stand in a drop, and reach down into it. Those of a column with a capital do not count. */
export function legsInDrop({ model, studs }: Connection): ShearReinforcement | null {
  const { drop, capital } = model.slab;
  if (!studs || !drop || capital) return null;
  const room = clearance(model.column, drop) - studs.diameter;
  const rings = Math.min(Math.floor((room - studs.first) / studs.spacing) + 1, studs.rings);
  return rings > 0 ? { ...studs, rings, top: studs.top + drop.depth } : null;
}

/** The sections in and outside a drop or a capital. */
export function withHeads(connection: Connection, method: Method): Outcome | string {
  const { d } = connection;
  const model = { ...connection.model, shearhead: null };
  const { column, slab } = model;
  const { drop, capital } = slab;
  const thickens = method.code?.capital === "thickening";
  const sections: [part: string, support: Outline, thickening: number][] = [];
  if (thickens || !capital) sections.push(["At the column", column, headDepth(slab)]);
  if (capital) {
    const outline = thickens ? asThickening(model, capital) : withinCone(column, capital);
    sections.push(["Outside the capital", outline, drop?.depth ?? 0]);
  }
  if (drop) sections.push(["Outside the drop", thickens ? asThickening(model, drop) : drop, 0]);
  return least(
    sections.map(([part, support, thickening]) => {
      const studs = support === column ? legsInDrop(connection) : null;
      return onSection({ ...connection, model, support, thickening, d: d + thickening, studs }, method, part);
    }),
    (weakest, all) => {
      const isCut = !thickens && capital?.size.some((side, axis) => side > withinCone(column, capital).size[axis]);
      governingSheet(weakest).warn(!!isCut, "Only the part of the capital within 45° of the column counts.");
      const sheets = [...all.filter((outcome) => outcome !== weakest), weakest].flatMap(({ sheets }) => sheets);
      return { verdict: weakest.verdict, sheets };
    },
  );
}

/** The slab's own depth, with its shear reinforcement, whatever drop or capital it has. */
export function inSlabAlone(connection: Connection, method: Method): Outcome | string {
  return objectionTo(connection) ?? onSection(connection, method);
}

function beyondModels({ model, eccentricity }: Connection): string | null {
  const { column, slab } = model;
  if (column.position !== "interior" || eccentricity?.some((e) => e !== 0)) {
    return "It covers interior columns under concentric load only.";
  }
  const isPlain = slab.openings.length === 0 && !slab.drop && !slab.capital;
  return isPlain ? null : "It has no rule for openings, drops or capitals.";
}

/** A wall or a footing is another problem than a column, so a method without a rule has no mean value either. */
function beyondSupports({ model, wall, eccentricity }: Connection, { counts }: Method): string | null {
  const { slab, tendons } = model;
  if (isOnSoil(model) && !counts.includes("footing")) return "It has no rule for footings or rafts.";
  if (!wall) return null;
  if (!counts.includes("walls")) return "It has no rule for the ends or corners of walls.";
  if (eccentricity) return "It has no rule for a moment at a wall: give the shear that acts on the part that counts.";
  const isPad = model.support.soil && !model.design.soilPressure;
  return slab.drop || slab.capital || tendons?.length || isPad
    ? "It has no rule for a wall with a drop, a capital, tendons or soil whose pressure is not given."
    : null;
}

export const brokenRules = ({ sheets }: Outcome): Worksheet["broken"] => sheets.flatMap(({ broken }) => broken);

/** A drop or a capital does no harm, so the slab may be checked with it or without: the better holds. */
function withOrWithoutHeads(connection: Connection, method: Method): Outcome | string {
  const { slab, shearhead } = connection.model;
  const alone = (method.code ? null : beyondModels(connection)) ?? inSlabAlone(connection, method);
  if (typeof alone === "string" || (!slab.drop && !slab.capital)) return alone;
  const headed = withHeads(connection, method);
  const breaksMore = (outcome: Outcome): boolean =>
    brokenRules(outcome).some(({ what }) => !brokenRules(alone).some((rule) => rule.what === what));
  const isBetter = (outcome: Outcome): boolean => isWeaker(alone, outcome) && !breaksMore(outcome);
  if (typeof headed === "string" || !isBetter(headed)) {
    governingSheet(alone).warnings.push("The drop or capital adds nothing by this code's rules, and is not counted.");
    return alone;
  }
  const sheet = governingSheet(headed);
  const uncounted = (connection.studs?.rings ?? 0) > (legsInDrop(connection)?.rings ?? 0);
  sheet.warn(uncounted, "Legs beside a capital or outside a drop are not counted together with it.");
  sheet.warn(shearhead !== null, "A shearhead is not counted together with a drop or capital.");
  return headed;
}

/** A design value needs all that the model states to be counted; a mean value says what is not. */
export function outcomeOf(connection: Connection, method: Method): Outcome | string {
  const outcome = beyondSupports(connection, method) ?? withOrWithoutHeads(connection, method);
  if (typeof outcome === "string") return outcome;
  const uncounted = uncountedKeys(connection.model, method.counts);
  if (!method.countsTension && inPlaneStress(connection).some((stress) => stress < 0)) {
    uncounted.push(
      `the in-plane tension of ${connection.model.design.sigmaCp < 0 ? "design.sigmaCp" : "slab.inPlane"}`,
    );
  }
  if (connection.basis === "design") return whyNoVerdict(uncounted) ?? outcome;
  governingSheet(outcome).warnings.push(...uncounted.map((key) => `It does not count ${key}.`));
  return outcome;
}
