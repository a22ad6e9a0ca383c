// The control section of EN 1992-1-1:2004: at 2d in a slab, and on soil wherever within 2d it is weakest.
import { AXES, actionOn, type Connection } from "../connection.js";
import { controlPerimeter, type OpeningRule } from "../control-perimeters.js";
import { borrowedLimits, type SideLimits } from "../long-sides.js";
import type { Perimeter } from "../perimeter.js";
import { uplift } from "../prestress.js";
import { isOnSoil, OFF_THE_PAD, type Relief, reliefOf, roomOnPad } from "../relief.js";
import { findLeast } from "../roots.js";
import type { Verdict } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { eccentricityFactor } from "./beta.js";
import { ANNEX, type Rules } from "./rules.js";

export const RELIEF_CLAUSES: [string, string] = ["(6.48)", "6.4.3(9), 9.4.3(2)"];

const STEPS = 8;

/** One check in progress. */
export interface Check {
  connection: Connection;
  sheet: Worksheet;
  rules: Rules;
  limits: SideLimits | undefined;
}

export interface Section {
  u1: Perimeter;
  relief: Relief;
  /** What the concrete resists there, as an equation. */
  stress: string;
}

export const openingRule = (d: number): OpeningRule => ({
  within: 6 * d,
  words: "6d",
  source: "6.4.2(3)",
  widened: true,
});

/** Writes lx and ly where they limit the perimeters. */
export function sideLimits(connection: Connection, sheet: Worksheet, { longColumns }: Rules): SideLimits | undefined {
  const { support, wall } = connection;
  if (support.shape === "circle" || (!longColumns && !wall)) return borrowedLimits(connection, sheet);
  const short = wall || support.size[1] < support.size[0] ? 1 : 0;
  const [b, a] = [AXES[short], AXES[1 - short]];
  sheet.derive(`l${b}`, "mm", `min({c${b}}, 3 × {d})`, ANNEX);
  // A wall's end has one half of the length that counts of a long column.
  sheet.derive(`l${a}`, "mm", wall ? "min({cx}, {cy})" : `min({c${a}}, 2 × {c${b}}, 6 × {d} − {l${b}})`, ANNEX);
  return ["{lx}", "{ly}"];
}

/** Null if the openings leave it no strength. */
function sectionAt(check: Check, distance: 2 | "{a}"): Section | null {
  const { connection, sheet, rules, limits } = check;
  const u1 = controlPerimeter(connection, sheet, "u1", {
    distance,
    limits,
    source: "6.4.2",
    openings: openingRule(connection.d),
  });
  if (!(eccentricityFactor(connection, sheet, u1, rules) > 0)) return null;
  const lift = uplift(connection, distance === 2 ? 2 * connection.d : sheet.value("a"));
  const relief = reliefOf(connection, sheet, { factor: "{β}", line: u1.whole, uplift: lift, sources: RELIEF_CLAUSES });
  if (actionOn(connection) !== null)
    sheet.derive("vEd", "MPa", `${relief.action}/({u1} × {d})`, distance === 2 ? "(6.38)" : "(6.51)");
  if (distance === 2) return { u1, relief, stress: "{vRd,c}" };
  sheet.derive("vRd", "MPa", "{vRd,c} × 2 × {d}/{a}", "(6.50)");
  return { u1, relief, stress: "{vRd}" };
}

/** The section at which `resistance` gives the least, or why there is none. */
export function weakestSection(
  check: Check,
  resistance: (check: Check, section: Section) => Verdict,
): [Section, Verdict] | string | null {
  const { connection, sheet } = check;
  const on = (trial: Check, distance: 2 | "{a}"): [Section, Verdict] | null => {
    const section = sectionAt(trial, distance);
    return section && [section, resistance(trial, section)];
  };
  sheet.step("Control perimeter");
  if (!isOnSoil(connection.model)) return on(check, 2);
  const at = (trial: Check, a: number): [Section, Verdict] | null => {
    trial.sheet.given("a", "mm", "from the column to the weakest perimeter within 2d, by search", a, "6.4.4(2)");
    return on(trial, "{a}");
  };
  const loadAt = (a: number): number => at({ ...check, sheet: sheet.copy() }, a)?.[1].load ?? 0;
  const farthest = Math.min(2 * connection.d, roomOnPad(connection));
  // With legs there may be more than one dip, so the search starts from the least of some steps.
  const step = farthest / STEPS;
  const loads = Array.from({ length: STEPS }, (_, k) => loadAt((k + 1) * step));
  const least = loads.indexOf(Math.min(...loads)) + 1;
  const inner = findLeast(loadAt, (least - 1) * step, Math.min(least + 1, STEPS) * step);
  if (loadAt(inner) < loads[STEPS - 1]) return at(check, inner);
  return farthest < 2 * connection.d ? OFF_THE_PAD : at(check, farthest);
}
