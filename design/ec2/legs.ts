// Shear reinforcement to EN 1992-1-1:2004, 6.4.5 and 9.4.3.

import { hasAddedBars } from "../../model/bars.js";
import type { ShearReinforcement } from "../../model/types.js";
import type { Connection } from "../connection.js";
import { barRatios, stripBeside } from "../flexure/ratios.js";
import { resistance } from "../method.js";
import { type Perimeter, perimeterOf } from "../perimeter.js";
import { uplift } from "../prestress.js";
import { OWN } from "../provenance.js";
import { isOnSoil, type Relief, reliefOf } from "../relief.js";
import {
  beyondLegs,
  checkAnchorage,
  describeLegs,
  legArea,
  outermost,
  type Ring,
  ringsBetween,
  widestGap,
} from "../stud-rings.js";
import { type Verdict, weakest } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { shearStress } from "./concrete.js";
import { ANNEX } from "./rules.js";
import { type Check, openingRule, RELIEF_CLAUSES, type Section, weakestSection } from "./section.js";

/** kmax as A1:2014 recommends it. */
const MOST_GAIN = 1.5;

function checkDetailing(connection: Connection, sheet: Worksheet, rings: Ring[]): void {
  sheet.given(
    "st,1",
    "mm",
    "the widest gap between legs within u1",
    widestGap(ringsBetween(rings, 0, 2 * connection.d)),
  );
  sheet.given("st", "mm", "the widest gap in the last ring", outermost(rings).widestGap);
  sheet.derive("Aleg", "mm²", "π × {φw}²/4");
  const slope = "(1.5 × sin({α}) + sin(90° − {α}))";
  sheet.empirical("Asw,min", "mm²", `0.08 × √{fc}/{fyw} × {sr} × min({st}, 2 × {d})/${slope}`, "(9.11)");
  sheet.atLeast("With shear reinforcement, the slab's thickness", "h", "200 mm", "9.3.2(1)");
  sheet.atLeast("The number of rings", "nr", "2", "9.4.3", "rings");
  sheet.atLeast("The distance to the first ring", "s0", "0.3 × {d}", "Figure 9.10");
  sheet.atMost("The distance to the first ring", "s0", "0.5 × {d}", "9.4.3");
  sheet.atMost("The spacing of the rings", "sr", "0.75 × {d}", "9.4.3");
  sheet.atMost("The gap between legs within u1", "st,1", "1.5 × {d}", "9.4.3", "legs");
  sheet.atLeast("The area of a leg", "Aleg", "{Asw,min}", "9.4.3", "thicker");
  sheet.atLeast("The legs' angle", "α", "45°", "9.2.2(1)");
  checkAnchorage(connection, sheet);
}

export function legStress(sheet: Worksheet): void {
  sheet.empirical("fywd,ef", "MPa", "min(250 + 0.25 × {d}, {fyw}/{γs})", "(6.52)");
}

/** The most that legs can give where it is a multiple of the concrete's stress, without σcp. */
export function ceilingOnGain({ sheet }: Check, { stress, relief }: Section, gain: number, source: string): Verdict {
  sheet.given("kmax", "", "the most that legs gain", gain, source);
  const unstressed = sheet.has("σcp") ? `${stress} × min(1 − {k1} × {σcp}/{vRd,c}, 1)` : stress;
  sheet.derive("vRd,max", "MPa", `{kmax} × ${unstressed}`, source);
  return relief.atColumn(resistance(sheet, "crushing", "VRd,max", "{vRd,max} × {u1} × {d}/{β}", source));
}

/** The legs up to `reach` depths from the column carry all the shear, at the stress `stress`. */
export function legsAlone(
  check: Check,
  { u1, relief }: Section,
  rings: Ring[],
  reach: number,
  stress: string,
  source: string,
): Verdict {
  const { connection, sheet } = check;
  const near = ringsBetween(rings, 0, reach * connection.d);
  sheet.given("nC", "", `the rings within ${reach}d`, near.length);
  sheet.atLeast(`The number of rings within ${reach}d`, "nC", "2", source);
  legArea(connection, sheet, "Asw", near, `the column to ${reach}d`, ["u1", u1]);
  return relief.atColumn(resistance(sheet, "inside", "VRd,s", `{Asw} × ${stress} × sin({α})/{β}`, source, "thicker"));
}

/** On soil, (6.52) is taken at each distance a, with the rings that a crack of that length crosses. */
function withConcrete({ connection, sheet, rules }: Check, { u1, relief, stress }: Section, rings: Ring[]): Verdict {
  legArea(connection, sheet, "Asw", rings, "one ring", ["u1", u1]);
  const onSoil = sheet.has("a");
  if (onSoil)
    sheet.derive("n", "", "min(max({a} − max({s0}, {a}/4), 0 mm)/{sr}, {nr})", `${OWN}'s count of the rings crossed`);
  else sheet.derive("n", "", "min(1.5 × {d}/{sr}, {nr})", "(6.52)");
  if (rules.ringFactor) sheet.given("κsw", "", "on the area that a ring needs", rules.ringFactor, ANNEX);
  const area = rules.ringFactor ? "{Asw}/{κsw}" : "{Asw}";
  sheet.derive("vRd,cs", "MPa", `0.75 × ${stress} + {n} × ${area} × {fywd,ef} × sin({α})/({u1} × {d})`, "(6.52)");
  return relief.atColumn(
    resistance(
      sheet,
      "inside",
      "VRd,cs",
      `${onSoil ? "max({vRd,cs}, {vRd})" : "{vRd,cs}"} × {u1} × {d}/{β}`,
      "(6.38)",
      "thicker",
    ),
  );
}

/** Writes what the concrete resists `distance` from the column, outside the legs, and gives its equation. */
export function stressOutside({ connection, sheet, rules }: Check, distance: number, keepsLeast: boolean): string {
  const ofBars = hasAddedBars(connection.model.reinforcement) ? ",out" : "";
  if (ofBars) barRatios(connection, sheet, stripBeside(connection, 3 * connection.d), distance, ofBars);
  if (rules.CRdcOut) {
    sheet.given("CRk,out", "", "national parameter", rules.CRdcOut, ANNEX);
    shearStress(sheet, ",out", ofBars, "{CRk,out}/{γc}", keepsLeast);
  } else if (ofBars) shearStress(sheet, ",out", ofBars);
  return rules.CRdcOut || ofBars ? "{vRd,c,out}" : "{vRd,c}";
}

/** Of the soil within the last ring, and of the tendons at `distance` from the column. */
export function reliefOutside({ connection, sheet }: Check, { legs }: Ring, distance: number, factor: string): Relief {
  const ring: Perimeter | null = isOnSoil(connection.model)
    ? perimeterOf(connection, { corners: legs, radius: 0 }, 0)
    : null;
  const rule = { factor, line: ring?.whole ?? [], uplift: uplift(connection, distance), sources: RELIEF_CLAUSES };
  return reliefOf(connection, sheet, { ...rule, tag: ",out" });
}

function outside(check: Check, rings: Ring[]): Verdict {
  const { connection, sheet, rules } = check;
  const { d } = connection;
  sheet.given("kout", "", "national parameter", rules.kOut, "6.4.5(4)");
  const [, remedy] = beyondLegs(connection, sheet, "uout,ef", rings, {
    ...{ distance: "{kout} × {d}", source: "Figure 6.22" },
    ...{ gap: [2 * d, "2d"], openings: openingRule(d) },
  });
  const distance = outermost(rings).distance + rules.kOut * d;
  const stress = stressOutside(check, distance, false);
  const relief = reliefOutside(check, outermost(rings), distance, "{β}");
  return relief.atColumn(
    resistance(sheet, "outside", "VRd,out", `${stress} × {uout,ef} × {d}/{β}`, "6.4.5(4)", remedy),
  );
}

export function withLegs(check: Check, section: Section, studs: ShearReinforcement): Verdict {
  const { connection, sheet, rules } = check;
  const onSoil = isOnSoil(connection.model);
  const rings = describeLegs(connection, sheet, studs);
  checkDetailing(connection, sheet, rings);
  if (rules.leastReach) {
    sheet.derive("ls", "mm", "{s0} + ({nr} − 1) × {sr}");
    sheet.given("kls", "", "national parameter", rules.leastReach, ANNEX);
    sheet.atLeast("The distance to the last ring", "ls", "{kls} × {d}", ANNEX, "rings");
  }
  legStress(sheet);
  const limits: Verdict[] = [];
  const gain = rules.kMax ?? (connection.basis === "design" ? MOST_GAIN : null);
  if (gain !== null && rules.faceCheck !== false) {
    sheet.given("kmax", "", "national parameter", gain, "6.4.5(1)");
    limits.push(section.relief.atColumn(resistance(sheet, "inside", "VRd,cs,max", "{kmax} × {VRd,c}", "(6.52)")));
  }
  limits.push(outside(check, rings));
  sheet.step("Within the shear reinforcement");
  if (!onSoil) return weakest([withConcrete(check, section, rings), ...limits]);
  if (rules.footingRings) return weakest([legsAlone(check, section, rings, 0.8, "{fywd,ef}", ANNEX), ...limits]);
  const found = weakestSection(check, (trial, at) => withConcrete(trial, at, rings));
  return weakest([Array.isArray(found) ? found[1] : withConcrete(check, section, rings), ...limits]);
}
