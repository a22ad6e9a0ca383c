// Studs from a catalogue for V_Ed. One search serves every code: it tries a layout against the code's own check, and
// changes what fails that check.
import { clearance } from "../model/outline.js";
import { legRoom } from "../model/plan.js";
import { type StudCatalogue, type StudSize, studCatalogueOf, tidy } from "../model/stud-catalogue.js";
import type { Model, Pair, ShearReinforcement } from "../model/types.js";
import { wallPart } from "../model/walls.js";
import { actionOn, type Connection, connectionOf, spansOf } from "./connection.js";
import { distanceBetween } from "./line.js";
import type { Code, Method } from "./method.js";
import { brokenRules, inSlabAlone, legsInDrop, type Outcome, onPerimeter, outcomeOf, withHeads } from "./sections.js";
import { ringsOf } from "./stud-rings.js";
import { betweenCovers, type Ends, endsFor } from "./studs/heights.js";
import { type Remedy, ROUND_OFF } from "./verdict.js";

/** What a model accepts. */
const MOST_RINGS = 50;
const MOST_LEGS = 200;

const DO_NOT_FIT = "The studs that it would take do not fit round the column";

/** What must change, or why nothing will help; an empty list if the layout passes. */
type Changes = Remedy[] | string;

type Check = (connection: Connection, method: Method) => Outcome | string;
type Trial = (studs: ShearReinforcement) => Changes;

/** A size of stud where it stands in the slab. */
type Stud = Ends & Omit<StudSize, "heights">;

const passes = (changes: Changes): boolean => typeof changes !== "string" && changes.length === 0;

function changesFor(outcome: Outcome | string, action: number): Changes {
  if (typeof outcome === "string") return outcome.replace(/\.$/, "");
  const { load, ceiling, remedy } = outcome.verdict;
  const broken = brokenRules(outcome);
  const fixed = broken.findIndex((rule) => !rule.remedy);
  if (fixed >= 0) return outcome.sheets.flatMap(({ violations }) => violations)[fixed].replace(/\.$/, "");
  const isShort = action > load * (1 + ROUND_OFF);
  if (isShort && (action > ceiling * (1 + ROUND_OFF) || !remedy)) {
    return `No shear reinforcement raises the resistance above ${(ceiling / 1000).toFixed(0)} kN`;
  }
  return [...broken.flatMap((rule) => rule.remedy ?? []), ...(isShort && remedy ? [remedy] : [])];
}

/** The connection with these studs, at their own strength, in place of any that the model has. */
export const withStuds = (model: Model, studs: ShearReinforcement): Connection => ({
  ...connectionOf({ ...model, shearReinforcement: studs }, "design"),
  fyw: studs.fy,
});

/**
 * Gives the changes that the first failing load case asks for, and tries that case first the next time. A schedule
 * cannot state `railsAlike`, so such a layout must pass without it too.
 */
function trialOf(cases: Model[], method: Method, check: Check): Trial {
  const queue = [...cases];
  const trial: Trial = (studs) => {
    for (const [k, model] of queue.entries()) {
      const connection = withStuds(model, studs);
      const changes = changesFor(check(connection, method), actionOn(connection) ?? 0);
      if (passes(changes)) continue;
      queue.unshift(...queue.splice(k, 1));
      return changes;
    }
    return studs.railsAlike ? trial({ ...studs, railsAlike: false, sideCover: undefined }) : [];
  };
  return trial;
}

/** The heads stand clear of each other and of the column. */
function headsFit(model: Model, studs: ShearReinforcement): boolean {
  const head = studs.head ?? 3 * studs.diameter;
  const [{ legs }] = ringsOf(withStuds(model, studs), studs);
  const gaps = legs.slice(1).map((leg, index) => distanceBetween(legs[index], leg));
  return Math.min(2 * studs.first, studs.spacing, ...gaps) >= head;
}

/** Short of the next column's half of the span, and within the covers of a pad. */
function isInBay(model: Model, studs: ShearReinforcement): boolean {
  const reach = studs.first + (studs.rings - 1) * studs.spacing;
  const { column } = wallPart(model);
  const isPad = model.support.soil && !model.floor;
  const room = legRoom({ ...studs, sideCover: model.slab.thickness - studs.top });
  if (isPad && reach + room > clearance(column, model.slab)) return false;
  return !spansOf(model)?.some((span, axis) => column.size[axis] + 2 * (reach + studs.diameter) > span);
}

/** Whether a layout can be placed, and passes the code in every load case of a column. */
export const servesAll = (cases: Model[], method: Method, studs: ShearReinforcement): boolean =>
  isInBay(cases[0], studs) && headsFit(cases[0], studs) && passes(trialOf(cases, method, outcomeOf)(studs));

/** The fewest rings, then the fewest rails, then the thinnest stud. */
function layOut(model: Model, trial: Trial, start: ShearReinforcement, sizes: Stud[]): ShearReinforcement | string {
  let [studs, thickest] = [start, sizes.length - 1];
  for (;;) {
    if (thickest < 0 || studs.rings > MOST_RINGS || studs.perRing > MOST_LEGS) return DO_NOT_FIT;
    studs = { ...studs, ...sizes[thickest] };
    const changes = headsFit(model, studs) ? trial(studs) : ["thinner"];
    if (typeof changes === "string") return changes;
    if (changes.length === 0) break;
    if (changes.includes("thinner")) thickest--;
    if (changes.includes("legs") || changes.every((change) => change === "thicker")) {
      studs = { ...studs, perRing: studs.perRing + 2 };
    } else if (changes.includes("rings")) studs = { ...studs, rings: studs.rings + 1 };
  }
  let tooThin = -1;
  while (thickest - tooThin > 1) {
    const middle = Math.floor((tooThin + thickest) / 2);
    if (passes(trial({ ...studs, ...sizes[middle] }))) thickest = middle;
    else tooThin = middle;
  }
  return { ...studs, ...sizes[thickest] };
}

/** Where the studs stand: each check is tried after the one before has passed, and `drop` adds to their height. */
interface Section {
  checks: Check[];
  d: number;
  drop: number;
}

/** Studs in a drop are spaced for its depth; if they will not do, those in the slab's own depth may. */
function sectionsOf({ model, d, edges }: Connection): Section[] {
  const { drop, capital } = model.slab;
  // The perimeter that runs to every free edge is quicker to check, and mostly governs.
  const alone: Section = { checks: edges[0] ? [onPerimeter, inSlabAlone] : [onPerimeter], d, drop: 0 };
  if (!drop || capital) return [alone];
  const inDrop: Check = (connection, method) =>
    legsInDrop(connection)?.rings === connection.studs?.rings ? withHeads(connection, method) : DO_NOT_FIT;
  return [{ checks: [inDrop], d: d + drop.depth, drop: drop.depth }, alone];
}

/** The sizes that have a height which the code accepts; or why there is none. */
function suitableSizes(
  trial: Trial,
  start: ShearReinforcement,
  { d, drop }: Section,
  { sizes, toLength }: StudCatalogue,
): Stud[] | string {
  // The Model Code wants the lower heads within d/6 of the soffit, whatever the cover of the bars.
  const bottoms = [...new Set([start.bottom, Math.min(start.bottom, Math.floor(d / 6))])];
  const rooms = bottoms.map((bottom) => ({ bottom, top: start.top }));
  const objections = new Map<string, Changes>();
  const tried = (stud: Stud): Changes => {
    const key = [stud.bottom, stud.top, stud.head >= 3 * stud.diameter].join();
    const changes = objections.get(key) ?? trial({ ...start, ...stud });
    objections.set(key, changes);
    return changes;
  };
  const suitable = sizes.flatMap((size) => {
    const { diameter, head } = size;
    const studs = rooms
      .flatMap((room) => endsFor(size, room, drop, toLength))
      .map((ends) => ({ diameter, head, ...ends }));
    return studs.find((stud) => typeof tried(stud) !== "string") ?? [];
  });
  if (suitable.length > 0) return suitable;
  const atFullHeight = tried({ diameter: sizes[0].diameter, head: sizes[0].head, ...rooms[rooms.length - 1] });
  const room = Number((start.top + drop - start.bottom).toFixed(1));
  return typeof atFullHeight === "string"
    ? atFullHeight
    : `The catalogue has no stud whose height suits the ${room} mm between the covers`;
}

/** In the catalogue's steps if the code allows it, and otherwise in whole mm. */
function roundings([first, spacing]: Pair, step: number): Pair[] {
  const down = (length: number, by: number): number => tidy(by * Math.floor(length / by + 1e-6));
  const all: Pair[] = [
    [down(first, step), down(spacing, step)],
    [tidy(down(first, step) + step), down(spacing, step)],
    [down(first, 1), down(spacing, 1)],
  ];
  return all.filter((lengths) => Math.min(...lengths) > 0);
}

/** Rails that are all alike come first. Round a circle, those are the plain radial ones. */
function patternsOf({ column }: Model, { layouts }: StudCatalogue): Partial<ShearReinforcement>[] {
  const plain = layouts.includes("radial") ? [{ layout: "radial" } as const] : [];
  if (column.shape === "circle")
    return [...plain, ...layouts.filter((layout) => layout !== "radial").map((layout) => ({ layout }))];
  return [...layouts.map((layout) => (layout === "radial" ? { layout, railsAlike: true } : { layout })), ...plain];
}

/** Studs of the catalogue's steel, with the bars' cover at free edges and openings. */
function startOf(model: Model, catalogue: StudCatalogue): ShearReinforcement {
  const studs = { ...betweenCovers(model), fy: Math.min(catalogue.fy, model.design.fywk ?? catalogue.fy) };
  const isCut = model.column.position !== "interior" || model.slab.openings.length > 0;
  return isCut ? { ...studs, sideCover: tidy(model.slab.thickness - studs.top) } : studs;
}

/** The strength of the studs that would be proposed. */
export const proposedStrength = (model: Model): number => startOf(model, studCatalogueOf(model)).fy;

/** A layout that passes the code in every load case of one column, or why there is none. */
export function designStuds(cases: Model[], method: Method, code: Code): ShearReinforcement | string {
  const [model] = cases;
  const catalogue = studCatalogueOf(model);
  const search = (start: ShearReinforcement, section: Section, pitch: Pair): ShearReinforcement | string => {
    const trials = section.checks.map((check) => trialOf(cases, method, check));
    let reason = DO_NOT_FIT;
    for (const [first, spacing] of roundings(pitch, catalogue.step)) {
      const spaced = { ...start, first, spacing };
      const sizes = suitableSizes(trials[0], spaced, section, catalogue);
      if (typeof sizes === "string") reason = sizes;
      else {
        return trials.reduce<ShearReinforcement | string>(
          (studs, trial) => (typeof studs === "string" ? studs : layOut(model, trial, studs, sizes)),
          spaced,
        );
      }
    }
    return reason;
  };
  const reasons: string[] = [];
  for (const pattern of patternsOf(model, catalogue)) {
    for (const section of sectionsOf(connectionOf(model, "design"))) {
      let reason = "It has no rule for studs";
      for (const pitch of code.pitches(section.d)) {
        const studs = search({ ...startOf(model, catalogue), ...pattern }, section, pitch);
        if (typeof studs !== "string" && servesAll(cases, method, studs)) return studs;
        reason = typeof studs === "string" ? studs : DO_NOT_FIT;
      }
      reasons.push(reason);
    }
  }
  return reasons[0];
}
